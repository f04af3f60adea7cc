package record

import (
	"bytes"
	"encoding/json"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/stresstest"
)

// file is the whole of ergebnis.json.
type file struct {
	Head
	Positions []position `json:"positions"`
}

// Marshal writes ergebnis.json. Each position takes one line, which keeps a large file small and easy to search.
func (h *Head) Marshal(r *stresstest.Result) ([]byte, error) {
	var out bytes.Buffer
	encoder := newEncoder(&out)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(file{Head: *h, Positions: []position{}}); err != nil {
		return nil, err
	}
	const end = "]\n}\n"
	out.Truncate(out.Len() - len(end))
	out.Grow(positionsSize(r))

	// Each core encodes a block of positions, and then the blocks are appended in their order.
	buffers := make([]bytes.Buffer, runtime.GOMAXPROCS(0))
	for round := range slices.Chunk(blocks(r.Parts), len(buffers)) {
		var cores errgroup.Group
		for i, block := range round {
			cores.Go(func() error { return writePositions(&buffers[i], r, block) })
		}
		if err := cores.Wait(); err != nil {
			return nil, err
		}
		for i := range round {
			out.Write(buffers[i].Bytes())
			buffers[i].Reset()
		}
	}
	out.WriteString("\n " + end)
	return out.Bytes(), nil
}

func newEncoder(out *bytes.Buffer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

// blocks cuts the parts, between positions, into runs of about the same length.
func blocks(parts []stresstest.Part) (all [][]stresstest.Part) {
	const length = 1000
	for len(parts) > 0 {
		end := min(length, len(parts))
		for end < len(parts) && parts[end].Index == parts[end-1].Index {
			end++
		}
		all, parts = append(all, parts[:end]), parts[end:]
	}
	return all
}

// writePositions writes a line for each position that the parts belong to.
func writePositions(out *bytes.Buffer, r *stresstest.Result, parts []stresstest.Part) error {
	encoder := newEncoder(out)
	var line position
	for len(parts) > 0 {
		if parts[0].Index > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n  ")
		count := max(1, len(parts[0].Position.Holdings))
		line = newPosition(r, parts[:count])
		if err := encoder.Encode(&line); err != nil {
			return err
		}
		out.Truncate(out.Len() - len("\n"))
		parts = parts[count:]
	}
	return nil
}

// positionsSize estimates the bytes of all positions from an even sample of the parts, with a margin.
// A buffer that had to double would be the peak of a large run's memory.
func positionsSize(r *stresstest.Result) int {
	const stride = 97 // a prime, so that it falls in step with no pattern in the rows
	size := 0
	for i := 0; i < len(r.Parts); i += stride {
		var sample []byte // an error shows again when the line is written
		if len(r.Parts[i].Position.Holdings) == 0 {
			sample, _ = json.Marshal(newPosition(r, r.Parts[i:i+1]))
		} else {
			sample, _ = json.Marshal(newPart(r, &r.Parts[i]))
		}
		size += stride * len(sample)
	}
	const fundLine = 600
	for i := range r.Book.Positions {
		if len(r.Book.Positions[i].Holdings) > 0 {
			size += fundLine
		}
	}
	return size + size/32
}
