package table

import (
	"strconv"

	"anlagerisiko/inputs/internal/grid"
)

// Summary is complete once the entries have their meanings.
func (f *Form) Summary() Summary {
	s := Summary{Title: Plain(string(f.Place()))}
	for _, e := range f.Entries {
		if e.Value.Empty() {
			continue
		}
		taken := Plain(e.Meaning)
		if e.Meaning == "" {
			taken = Say("reading.not_read", "")
		}
		s.Lines = append(s.Lines, Line{grid.ColumnName(e.Value.column.index) + strconv.Itoa(e.Value.row),
			e.Value.column.header, taken})
	}
	return s
}
