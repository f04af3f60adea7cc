package book

import (
	"maps"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
)

// ids finds the positions that a fund's rows, a hedge or a measure refer to.
type ids struct {
	lots     map[string][]int // the indexes in Book.Positions
	complete bool             // the sheet could be read, so an ID that is not here is unknown
	byKey    bool             // DE0001 finds the position ISIN/DE0001 of S.06.02, as in a join
	hints    int

	loose, keyed map[string][]string // the IDs by their looseID and by their key; made when they are first needed
}

// looseID ignores case and spaces, and the leading zeros that Excel drops from a number.
func looseID(id string) string {
	return strings.TrimLeft(strings.ToUpper(strings.ReplaceAll(id, " ", "")), "0")
}

func (s *ids) add(id string, index int) {
	if s.lots == nil {
		s.lots = map[string][]int{}
	}
	s.lots[id] = append(s.lots[id], index)
}

// like gives the IDs that a text may be another spelling of. All IDs must have been added.
func (s *ids) like(text string) []string {
	if s.keyed == nil {
		s.loose, s.keyed = make(map[string][]string, len(s.lots)), map[string][]string{}
		for id := range s.lots {
			loose, key := looseID(id), table.Key(id)
			if s.loose[loose] = append(s.loose[loose], id); key != loose {
				s.keyed[key] = append(s.keyed[key], id)
			}
		}
	}
	like := s.loose[looseID(text)]
	if key := table.Key(text); like == nil && s.byKey {
		return slices.Concat(s.loose[key], s.keyed[key])
	}
	return like
}

// find gives the ID as Kapitalanlagen writes it, or "".
func (s *ids) find(text string) string {
	if s.lots[text] != nil || text == "" {
		return text
	}
	if like := s.like(text); len(like) == 1 {
		return like[0]
	}
	return ""
}

// resolve is find for a cell, with an error for an unknown ID.
func (s *ids) resolve(cell table.Value, advice diag.Code) string {
	text := cell.Text()
	id := s.find(text)
	if id == "" && text != "" && s.complete {
		var candidates []string
		if s.hints++; s.hints <= 20 { // each compares with all IDs
			candidates = slices.Collect(maps.Keys(s.lots))
		}
		if name, near := nearest.Among(text, candidates); near {
			cell.Fail(diag.New("id_misspelt", named(name)))
		} else {
			cell.Fail(diag.New("id_unknown", diag.Cause("advice", diag.New(advice))))
		}
	}
	return id
}
