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
	out.Grow(1<<16 + 600*len(r.Parts))
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(file{Head: *h, Positions: []position{}}); err != nil {
		return nil, err
	}
	const end = "]\n}\n"
	out.Truncate(out.Len() - len(end))
	encoder.SetIndent("", "")
	parts := r.Parts
	for i := range r.Book.Positions {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n  ")
		count := max(1, len(r.Book.Positions[i].Holdings))
		if err := encoder.Encode(newPosition(r, parts[:count])); err != nil {
			return nil, err
		}
		out.Truncate(out.Len() - len("\n"))
		parts = parts[count:]
	}
	out.WriteString("\n " + end)
	return out.Bytes(), nil
}
