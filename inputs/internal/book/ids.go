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
	lots     map[string][]int    // the indexes in Book.Positions
	loose    map[string][]string // the IDs by their looseID
	keyed    map[string][]string // the IDs by their key in a join; nil under method 1
	complete bool                // the sheet could be read, so an ID that is not here is unknown
	hints    int
}

// looseID ignores case and spaces, and the leading zeros that Excel drops from a number.
func looseID(id string) string {
	return strings.TrimLeft(strings.ToUpper(strings.ReplaceAll(id, " ", "")), "0")
}

func (s *ids) add(id string, index int) {
	if s.lots == nil {
		s.lots, s.loose = map[string][]int{}, map[string][]string{}
	}
	if s.lots[id] == nil {
		s.loose[looseID(id)] = append(s.loose[looseID(id)], id)
	}
	s.lots[id] = append(s.lots[id], index)
}

// find gives the ID as Kapitalanlagen writes it, or "".
func (s *ids) find(text string) string {
	if s.lots[text] != nil {
		return text
	}
	if like := s.loose[looseID(text)]; len(like) == 1 {
		return like[0]
	}
	if like := s.keyed[table.Key(text)]; len(like) == 1 {
		return like[0]
	}
	return ""
}

// addKeys lets DE0001 find the position ISIN/DE0001 of S.06.02. Most IDs need no key beside their looseID.
func (s *ids) addKeys() {
	s.keyed = map[string][]string{}
	for loose, like := range s.loose {
		if key := table.Key(like[0]); key != loose {
			s.keyed[key] = append(s.keyed[key], like...)
		}
	}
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
