package table

import (
	"math"
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// afterOldNames puts the rank of a name behind all that method 1 knew.
const afterOldNames = 1000

// assign gives each field its column, and never guesses between two that fit equally well. The rows are those below
// the header.
func (l *List) assign(rows []grid.Row) {
	for _, field := range l.sheet.Fields {
		best := l.preferEuros(l.bestColumns(field))
		if len(best) > 1 && field == layout.HoldingValue && l.file.Method.Has(rule.OrdinaryFundLists) {
			best = l.oneOfSeveralCurrencies(best, rows)
		}
		if len(best) > 1 && !field.Repeatable {
			best = l.refuseTwoColumns(best[0], best[1])
		}
		for _, c := range best {
			c.used = true
			if c.lenient {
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

// refuseTwoColumns gives the column that stands in, so that reading can go on. Of lenient columns neither is read.
func (l *List) refuseTwoColumns(a, b *column) []*column {
	err := diag.New("two_columns", diag.Text("field", a.field.Name),
		diag.Text("a", grid.ColumnName(a.index)), diag.Text("first", Shorten(a.header)),
		diag.Text("b", grid.ColumnName(b.index)), diag.Text("second", Shorten(b.header)))
	if a.lenient {
		l.file.Lenient().Fail(l.cell(b.index, l.headerRow), err)
		return nil
	}
	l.file.Fail(l.cell(b.index, l.headerRow), err)
	l.Faulty = true
	return []*column{a}
}

// bestColumns gives the columns with the best name for a field. A name that an earlier method knew beats a younger one.
// A column with a young name is lenient, unless the list cannot do without it.
func (l *List) bestColumns(field *layout.Field) (best []*column) {
	needed := slices.ContainsFunc(l.edition.Required, func(group []*layout.Field) bool {
		hasOldName := func(c *column) bool { return slices.Contains(group, c.field) && !c.fresh }
		return slices.Contains(group, field) && !slices.ContainsFunc(l.all, hasOldName)
	})
	for _, c := range l.all {
		if c.field != field {
			continue
		}
		c.lenient = !needed && (c.fresh && !l.file.Strict || c.newest)
		switch {
		case len(best) == 0 || c.order() < best[0].order():
			best = []*column{c}
		case c.order() == best[0].order():
			best = append(best, c)
		}
	}
	return best
}

// order is the lower, the better a column's name is for its field.
func (c *column) order() int {
	switch {
	case c.field.Repeatable && c.rank == 0:
		return 0
	case c.newest:
		return c.rank + 2*afterOldNames
	case !c.fresh:
		return 2 * c.rank
	case c.rank < 0: // a modified duration beats a plain one all the same
		return -1
	}
	return c.rank + afterOldNames
}

// oneOfSeveralCurrencies settles a fund's values that stand in several currencies and have the same proportions in
// each. It prefers the currency of the exposures, which are measured against them, and then the euro.
func (l *List) oneOfSeveralCurrencies(columns []*column, rows []grid.Row) []*column {
	if slices.ContainsFunc(columns[1:], func(c *column) bool { return !proportional(columns[0], c, rows) }) {
		return columns
	}
	wanted := []typed.Unit{"EUR"}
	if i := slices.IndexFunc(l.all, func(c *column) bool { return isExposure(c.field) }); i >= 0 {
		wanted = []typed.Unit{l.all[i].unit, "EUR"}
	}
	for _, unit := range wanted {
		if i := slices.IndexFunc(columns, func(c *column) bool { return c.unit == unit }); i >= 0 {
			return columns[i : i+1]
		}
	}
	return columns[:1]
}

// proportional tells whether two columns give each row the same share, within 0.5 % of the whole for all together.
func proportional(a, b *column, rows []grid.Row) bool {
	shares := func(c *column, mark int) (shares []float64) {
		gross := 0.0
		for _, row := range rows {
			x, _ := plainAmount(row.At(c.index))
			shares, gross = append(shares, x[mark]), gross+math.Abs(x[mark])
		}
		for i := range shares {
			shares[i] /= gross
		}
		return shares
	}
	for mark := range len(sums{}) {
		apart, others := 0.0, shares(b, mark)
		for i, share := range shares(a, mark) {
			apart += math.Abs(share - others[i])
		}
		if apart <= 0.005 {
			return true
		}
	}
	return false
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
	for _, field := range group {
		l.columns[field][0].reported = true
	}
	l.Faulty = true
	wanted := group[0]
	i := slices.IndexFunc(group, func(field *layout.Field) bool { return field.TPT != "" })
	tripartite := l.isTripartite() && i >= 0
	if tripartite {
		wanted = group[i]
	}
	l.file.Fail(l.Place(), l.showingHeader(diag.New("table_no_column", rowArg("row", l.headerRow),
		diag.Cause("names", eitherOf(group, tripartite)), diag.Cause("advice", l.adviceOnColumn(wanted)))))
}

func (l *List) adviceOnColumn(field *layout.Field) error {
	if field.TPT != "" && l.isTripartite() {
		return diag.New("table_ask_for_field")
	}
	if header := l.file.House.open[field.Name]; header != "" {
		return diag.New("table_take_suggestion", diag.Text("header", Shorten(header)), diag.Text("name", field.Name))
	}
	for _, header := range l.unknownHeaders() {
		if _, near := nearest.Header(header, []string{field.Name}); near {
			return diag.New("table_rename_column", diag.Text("header", Shorten(header)), diag.Text("name", field.Name))
		}
	}
	return diag.New("table_add_column")
}
