package start

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (t *found) has(field *layout.Field) bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return c.meant() == field })
}

// keys are the values of the table's columns that hold, or may hold, an ID or an ISIN.
func (t *found) keys(into map[string]string) {
	for _, c := range t.columns {
		if c.meant() == layout.ID || c.meant() == layout.ISIN {
			for _, cell := range c.Cells {
				into[table.Key(cell.String())] = cell.String()
			}
		}
	}
}

// meets tells whether most values of a column are among the keys. A running number meets any other.
func (c column) meets(keys map[string]string) bool {
	met := 0
	for _, cell := range c.Cells {
		if key := table.Key(cell.String()); keys[key] != "" && (len(key) > 3 || c.meant() == layout.ID) {
			met++
		}
	}
	return 2*met > len(c.Cells)
}

// giveRoles makes a Bestand of each table with book values, unless it repeats the positions of an earlier one.
func (s *starter) giveRoles() {
	keys := map[string]string{}
	meets := func(t *found) bool {
		return slices.ContainsFunc(t.columns, func(c column) bool { return c.meets(keys) })
	}
	for _, t := range s.tables {
		if t.has(layout.BookValue) && !meets(t) && !isTripartite(t) {
			t.role = stresstest.PositionSource
			t.keys(keys)
			s.log.Warn(t.place(), "start_positions")
		}
	}
	hasPositions := slices.ContainsFunc(s.tables, func(t *found) bool { return t.role != "" })
	for _, t := range s.tables {
		switch {
		case t.role != "":
		case isTripartite(t) || !meets(t) && isFundList(t):
			t.role = stresstest.HoldingSource
		case !hasPositions && table.HalfOf(t.grid) != table.AssetsHalf:
			t.role, hasPositions = stresstest.PositionSource, true
			t.keys(keys)
			s.log.Warn(t.place(), "start_positions_guessed")
		default:
			t.role = stresstest.SupplementSource
			t.suggestKey(keys)
			s.log.Warn(t.place(), "start_supplement")
		}
	}
	order := []stresstest.SourceRole{stresstest.PositionSource, stresstest.SupplementSource, stresstest.HoldingSource}
	slices.SortStableFunc(s.tables, func(a, b *found) int {
		return slices.Index(order, a.role) - slices.Index(order, b.role)
	})
}

// suggestKey finds a supplement's key by its values, whatever its header.
func (t *found) suggestKey(keys map[string]string) {
	if i := slices.IndexFunc(t.columns, func(c column) bool { return c.meant() == nil && c.meets(keys) }); i >= 0 &&
		!t.has(layout.ID) && !t.has(layout.ISIN) {
		t.columns[i].suggested = layout.ID
	}
}

// asHoldings surveys the table's first rows by the names of a holdings file.
func (t *found) asHoldings() []table.Surveyed {
	top := *t.grid
	top.Rows = top.Rows[:min(len(top.Rows), 120)]
	return t.file.Survey(&top, layout.HoldingsFileSheet)
}

func isTripartite(t *found) bool {
	return slices.ContainsFunc(t.asHoldings(), func(c table.Surveyed) bool {
		return c.Template && c.Field == layout.CIC
	})
}

// isFundList knows a provider's list by its weights, or by having no key that could join it to positions.
func isFundList(t *found) bool {
	columns := t.asHoldings()
	weighted := slices.ContainsFunc(columns, func(c table.Surveyed) bool { return c.Field == layout.HoldingShare })
	keyless := !t.has(layout.ID) && !t.has(layout.ISIN) && t.has(layout.Name) && t.has(layout.Class)
	return t.file.HasList(t.grid, layout.HoldingsFileSheet) && (weighted || keyless)
}

// fundOf gives the position that a holdings file names as its fund, in a column or in its own name, or "".
func (s *starter) fundOf(holdings *found) string {
	keys := map[string]string{}
	for _, t := range s.tables {
		if t.role == stresstest.PositionSource {
			t.keys(keys)
		}
	}
	words := strings.FieldsFunc(holdings.file.Name, func(r rune) bool { return strings.ContainsRune(" _-./", r) })
	words = slices.DeleteFunc(words, func(word string) bool { return len(word) < 6 }) // a year or a quarter is no ID
	for _, c := range holdings.asHoldings() {
		if c.Field == layout.Fund && len(c.Cells) > 0 {
			words = slices.Insert(words, 0, c.Cells[0].String())
		}
	}
	for _, word := range words {
		if id := keys[table.Key(word)]; id != "" {
			return id
		}
	}
	return ""
}
