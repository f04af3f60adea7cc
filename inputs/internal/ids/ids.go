// Package ids finds positions by the IDs that other sheets write, which may be spelt a little differently.
package ids

import (
	"maps"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
)

// Index finds the positions that a fund's rows, a hedge or a measure refer to.
type Index struct {
	Lots     map[string][]int // the indexes in Book.Positions
	Complete bool             // the sheet could be read, so an ID that is not here is unknown
	ByKey    bool             // DE0001 finds the position ISIN/DE0001 of S.06.02, as in a join
	hints    int

	loose, keyed map[string][]string // the IDs by their Loose form and by their key; made when they are first needed
}

// Loose ignores case and spaces, and the leading zeros that Excel drops from a number.
func Loose(id string) string {
	return strings.TrimLeft(strings.ToUpper(strings.ReplaceAll(id, " ", "")), "0")
}

// Add enters the position with that index in Book.Positions.
func (s *Index) Add(id string, index int) {
	if s.Lots == nil {
		s.Lots = map[string][]int{}
	}
	s.Lots[id] = append(s.Lots[id], index)
}

// Like gives the IDs that a text may be another spelling of. All IDs must have been added.
func (s *Index) Like(text string) []string {
	if s.keyed == nil {
		s.loose, s.keyed = make(map[string][]string, len(s.Lots)), map[string][]string{}
		for id := range s.Lots {
			loose, key := Loose(id), table.Key(id)
			s.loose[loose] = append(s.loose[loose], id)
			if key != loose {
				s.keyed[key] = append(s.keyed[key], id)
			}
		}
	}
	like := s.loose[Loose(text)]
	if key := table.Key(text); like == nil && s.ByKey {
		return slices.Concat(s.loose[key], s.keyed[key])
	}
	return like
}

// Find gives the ID as Kapitalanlagen writes it, or "".
func (s *Index) Find(text string) string {
	if s.Lots[text] != nil || text == "" {
		return text
	}
	if like := s.Like(text); len(like) == 1 {
		return like[0]
	}
	return ""
}

// Resolve is Find for a cell, with an error for an unknown ID.
func (s *Index) Resolve(cell table.Value, advice diag.Code) string {
	text := cell.Text()
	id := s.Find(text)
	if id == "" && text != "" && s.Complete {
		var candidates []string
		s.hints++
		if s.hints <= 20 { // each compares with all IDs
			candidates = slices.Collect(maps.Keys(s.Lots))
		}
		if name, near := nearest.Among(text, candidates); near {
			cell.Fail(diag.New("id_misspelt", table.NameArg(name)))
		} else {
			cell.Fail(diag.New("id_unknown", diag.Cause("advice", diag.New(advice))))
		}
	}
	return id
}
