package table

import (
	"slices"
	"strconv"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// afterOldNames puts the rank of a name behind all that method 1 knew.
const afterOldNames = 1000

// assign gives each field its column, and never guesses between two that fit equally well.
func (l *List) assign() {
	for _, field := range l.sheet.Fields {
		best := l.bestColumns(field)
		if len(best) > 1 && !field.Repeatable {
			file := l.file
			if best[0].lenient {
				file = file.Lenient()
			}
			file.Fail(file.Cell(l.grid.Sheet, best[1].index, l.headerRow),
				diag.New("two_columns", diag.Text("field", field.Name),
					diag.Text("a", grid.ColumnName(best[0].index)), diag.Text("first", Shorten(best[0].header)),
					diag.Text("b", grid.ColumnName(best[1].index)), diag.Text("second", Shorten(best[1].header))))
			if best = best[:1]; best[0].lenient {
				best = nil
			} else {
				l.Faulty = true
			}
		}
		for _, c := range best {
			if c.used = true; c.lenient {
				c.file = c.file.Lenient()
			}
		}
		if len(best) == 0 {
			best = []*column{l.newColumn(-1, "")}
			best[0].field = field
		}
		l.columns[field] = best
	}
	if !l.file.Method.First() && l.sheet == layout.PositionSheet {
		l.addSpareIDs()
	}
}

// bestColumns gives the columns with the best name for a field. A name that method 1 knew beats a younger one.
func (l *List) bestColumns(field *layout.Field) (best []*column) {
	needed := slices.ContainsFunc(l.edition.Required, func(group []*layout.Field) bool {
		return slices.Contains(group, field) && !slices.ContainsFunc(l.all, func(c *column) bool {
			return slices.Contains(group, c.field) && !c.fresh
		})
	})
	order := func(c *column) int {
		switch {
		case !c.fresh || field.Repeatable && c.rank == 0:
			return 2 * c.rank
		case c.rank < 0: // a modified duration beats a plain one all the same
			return -1
		}
		return c.rank + afterOldNames
	}
	for _, c := range l.all {
		if c.field != field {
			continue
		}
		if c.lenient = c.fresh && !needed && !l.file.Strict; len(best) == 0 || order(c) < order(best[0]) {
			best = []*column{c}
		} else if order(c) == order(best[0]) {
			best = append(best, c)
		}
	}
	return l.preferEuros(best)
}

// preferEuros settles an amount that a list with a column Währung gives both in that currency and in euros.
func (l *List) preferEuros(columns []*column) []*column {
	if len(columns) != 2 || l.file.Method.First() || !columns[0].isAmount() || columns[0].field == layout.Nominal ||
		!slices.ContainsFunc(l.all, func(c *column) bool { return c.field == layout.Currency }) {
		return columns
	}
	if i := slices.IndexFunc(columns, func(c *column) bool { return c.unit != "" }); i >= 0 && columns[1-i].unit == "" {
		return columns[i : i+1]
	}
	return columns
}

// addSpareIDs lets an empty ID fall back on the ISIN, and then on another number.
func (l *List) addSpareIDs() {
	var ids []*column
	for _, c := range l.all {
		isin := c.field == layout.ISIN
		if c.field == layout.ID || isin {
			id := *c
			c.used = true
			if id.fresh && !isin {
				id.rank += afterOldNames
			}
			if isin {
				id.file, id.lenient, id.field, id.rank = l.file, false, layout.ID,
					1+slices.Index(layout.ID.Else, "ISIN")
			}
			ids = append(ids, &id)
		}
	}
	if len(ids) == 0 {
		return
	}
	slices.SortStableFunc(ids, func(a, b *column) int { return a.rank - b.rank })
	if i := slices.IndexFunc(ids, func(c *column) bool { return layout.Fold(c.header) == "isin" }); i > 1 {
		isin := ids[i]
		ids = slices.Insert(slices.Delete(ids, i, i+1), 1, isin)
	}
	l.columns[layout.ID] = ids
}

func (l *List) unknownHeaders() (headers []string) {
	for _, c := range l.all {
		if c.field == nil && !c.ignored && !isMacaulay(c.header) {
			headers = append(headers, c.header)
		}
	}
	return headers
}

// RequireColumns asks for the sheet's required columns, which any of the supplements may have too.
func (l *List) RequireColumns(supplements ...*List) {
	for _, group := range l.edition.Required {
		offered := func(other *List) bool { return group[0] != layout.ID && slices.ContainsFunc(group, other.Has) }
		if !slices.ContainsFunc(group, l.Has) && !slices.ContainsFunc(supplements, offered) &&
			!l.columns[group[0]][0].reported {
			l.missColumns(group)
		}
	}
}

func (l *List) missColumns(group []*layout.Field) {
	var names error
	for _, field := range slices.Backward(group) {
		if name := diag.Text("name", field.Name); names == nil {
			names = diag.New("table_name", name)
		} else {
			names = diag.New("table_name_or", name, diag.Cause("others", names))
		}
		l.columns[field][0].reported = true
	}
	l.Faulty = true
	l.file.Fail(l.Place(), diag.New("table_no_column", diag.Text("row", strconv.Itoa(l.headerRow)),
		diag.Cause("names", names), diag.Cause("advice", l.adviceOnColumn(group[0]))))
}

func (l *List) adviceOnColumn(field *layout.Field) error {
	if header := l.file.House.open[field.Name]; header != "" {
		return diag.New("table_take_suggestion", diag.Text("header", Shorten(header)), diag.Text("name", field.Name))
	}
	if header, near := nearest.Among(field.Name, l.unknownHeaders()); near {
		return diag.New("table_rename_column", diag.Text("header", Shorten(header)), diag.Text("name", field.Name))
	}
	return diag.New("table_add_column")
}
