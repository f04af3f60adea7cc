package record

import (
	"slices"

	"anlagerisiko/stresstest"
)

// Source is a table that positions or parts were read from. A value's cell is its column here and its record's row.
type Source struct {
	Role    stresstest.SourceRole        `json:"role"`
	File    string                       `json:"file,omitempty"`
	Sheet   string                       `json:"sheet,omitempty"`
	Date    Day                          `json:"date,omitzero"`
	Rows    int                          `json:"rows"`
	Columns map[stresstest.Column]string `json:"columns"`

	Unreached      []string `json:"positions_not_reached,omitempty"`
	UnreachedValue Euro     `json:"book_value_not_reached,omitempty"`
	Unmatched      []string `json:"rows_not_matched,omitempty"`
}

func sources(all []stresstest.Source) []Source {
	return each(all, func(s stresstest.Source) Source {
		return Source{
			Role: s.Role, File: s.File, Sheet: s.Sheet, Date: Day(s.Date), Rows: s.Rows, Columns: s.Columns,
			Unreached: s.Unreached, UnreachedValue: euro(s.UnreachedValue), Unmatched: s.Unmatched,
		}
	})
}

// provenance names the values of a position or part that do not stand in its own row.
type provenance struct {
	Supplied []supplement        `json:"supplied,omitempty"`
	Derived  []stresstest.Column `json:"derived,omitempty"`
	Allotted []allotment         `json:"allotted,omitempty"`
}

// supplement is a row of another table, and the values that it gave.
type supplement struct {
	Origin
	Columns []stresstest.Column `json:"columns"`
}

// allotment is an amount that is a share of the sum of a supplement's rows.
type allotment struct {
	Column   stresstest.Column `json:"column"`
	Rows     []int             `json:"rows"`
	Share    float64           `json:"share"`
	Unlisted int               `json:"unlisted,omitempty"` // further rows, which only the paper's first lot lists
}

func newProvenance(supplied []stresstest.Supply) (p provenance) {
	for _, s := range supplied {
		if s.Derived {
			p.Derived = append(p.Derived, s.Column)
			continue
		}
		if a := s.Allotted; a != nil {
			p.Allotted = append(p.Allotted, allotment{s.Column, a.Rows, a.Share, a.Unlisted})
		}
		at := slices.IndexFunc(p.Supplied, func(row supplement) bool { return row.Origin == Origin(s.Origin) })
		if at < 0 {
			at, p.Supplied = len(p.Supplied), append(p.Supplied, supplement{Origin: Origin(s.Origin)})
		}
		p.Supplied[at].Columns = append(p.Supplied[at].Columns, s.Column)
	}
	return p
}
