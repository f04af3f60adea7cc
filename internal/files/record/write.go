package record

import (
	"bytes"
	"encoding/json"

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
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(file{Head: *h, Positions: []position{}}); err != nil {
		return nil, err
	}
	const end = "]\n}\n"
	out.Truncate(out.Len() - len(end))
	encoder.SetIndent("", "")
	out.Grow(positionsSize(r))
	var line position
	parts := r.Parts
	for i := range r.Book.Positions {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n  ")
		count := max(1, len(r.Book.Positions[i].Holdings))
		line = newPosition(r, parts[:count])
		if err := encoder.Encode(&line); err != nil {
			return nil, err
		}
		out.Truncate(out.Len() - len("\n"))
		parts = parts[count:]
	}
	out.WriteString("\n " + end)
	return out.Bytes(), nil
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
	return size + size/16
}
