package table

import (
	"math"
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// merge makes one value of each column of the rows that share a key.
func (g *keyGroup) merge() {
	if len(g.rows) == 1 {
		return
	}
	g.merged = map[*column]Value{}
	for _, c := range g.list.filling {
		switch {
		case !c.isAmount():
			g.merged[c] = g.agreed(c)
		case !g.loose:
			g.merged[c] = g.sum(c)
		}
	}
	if !g.loose {
		g.noteTwins()
	}
}

func (g *keyGroup) name() string { return g.list.record(g.rows[0]).Get(layout.ID).cell.String() }

func (g *keyGroup) sum(c *column) Value {
	total, gap := c.value(*g.rows[0]), Value{}
	sum := 0.0
	for _, row := range g.rows {
		v := c.value(*row)
		if v.Empty() {
			gap = v
			continue
		}
		sum += v.Number().Value
		if total.Empty() {
			total = v
		}
	}
	total.joined = stresstest.Some(sum)
	if !total.Empty() && gap.column != nil && c.field != layout.AccruedInterest {
		gap.Note("sum_with_gap", g.name(), diag.Text("field", c.field.Name))
	}
	return total
}

// agreed is the value that the rows have in common.
func (g *keyGroup) agreed(c *column) Value {
	first := c.value(*g.rows[0])
	for _, row := range g.rows[1:] {
		switch v := c.value(*row); {
		case first.Empty():
			first = v
		case v.Empty() || v.agrees(first):
		case g.loose:
			return Value{column: c, row: first.row}
		default:
			v.Fail(diag.New("rows_disagree", diag.Text("other", Shorten(first.cell.String())),
				diag.Text("at", string(first.Place())),
				diag.Text("name", Shorten(g.name()))))
			return first
		}
	}
	return first
}

// noteTwins doubts a row that stands twice, since its amounts then count twice.
func (g *keyGroup) noteTwins() {
	seen := map[string]bool{}
	for _, row := range g.rows {
		content, amount := "", 0.0
		for _, cell := range row.Cells {
			content += grid.ColumnName(int(cell.Column)) + cell.String() + "\n"
		}
		for _, c := range g.list.filling {
			if x, _ := c.value(*row).Peek(); c.isAmount() {
				amount = max(amount, math.Abs(x))
			}
		}
		if seen[content] && amount > 0 {
			g.hasTwins = true
			g.list.file.CountDoubt(string(g.list.Place()), g.list.record(row).Place, "rows_twice", g.name(), amount)
		}
		seen[content] = true
	}
}

// agrees tells whether two cells of one field say the same, however they write it.
func (v Value) agrees(other Value) bool {
	field := v.column.field
	if field.Kind.Numeric() {
		a, okA := v.Peek()
		b, okB := other.Peek()
		_, agreement := Compare(a, b)
		return okA == okB && agreement != Apart
	}
	if v.cell.Text == other.cell.Text && v.cell.Number == other.cell.Number {
		return true
	}
	if field.Kind == layout.Date {
		a, _ := v.day()
		b, _ := other.day()
		return a.Equal(b)
	}
	return v.gist() == other.gist()
}

// gist is a word in the one spelling of its meaning, such as DE for Deutschland. It records no error.
func (v Value) gist() string {
	field, house := v.column.field, v.column.file.House
	word := house.Word(field, v.cell.String())
	var gist string
	var known bool
	switch {
	case field == layout.Class:
		word, _ = house.Class(word)
		gist, known = field.Choice(word)
	case field.Kind == layout.Choice:
		gist, known = field.Choice(word)
	case field == layout.Country:
		gist, known = typed.Country(word)
	case field == layout.Currency:
		gist, known = typed.Currency(word)
	case field == layout.ISIN:
		gist, known = Key(word), true
	case field.Kind == layout.Rating:
		parse := typed.ParseRating
		if field == layout.Step {
			parse = typed.ParseStep
		}
		rating, err := parse(word)
		gist, known = rating.String(), err == nil
	}
	if !known {
		return layout.Fold(word)
	}
	return gist
}

// compare warns of each value of the group that lost to another one of an earlier source.
func (g *keyGroup) compare(records []Record) {
	for _, c := range g.list.filling {
		if !c.contested {
			continue
		}
		switch v := g.whole(c); {
		case v.Empty() || c.field == layout.AccruedInterest:
		case c.isAmount():
			g.compareAmount(records, v)
		default:
			for _, lot := range g.lots {
				if won := records[lot].winner(v); !won.is(v) && !v.agrees(won) {
					v.noteConflict(records[lot], won)
				}
			}
		}
	}
}

func (v Value) is(other Value) bool { return v.column == other.column && v.row == other.row }

// winner is the cell that counts where a supplement offers one.
func (r Record) winner(offered Value) Value {
	field := offered.column.field
	if !field.Repeatable {
		return r.Get(field)
	}
	won := offered
	for v := range r.Each(field) {
		if !v.Empty() && offered.column.rivals(v.column) && (won.is(offered) || v.agrees(offered)) {
			won = v
		}
		if v.is(offered) {
			return offered
		}
	}
	return won
}

// compareAmount takes all lots together, and market values without accrued interest.
func (g *keyGroup) compareAmount(records []Record, v Value) {
	field := v.column.field
	lost := slices.IndexFunc(g.lots, func(lot int32) bool { return !records[lot].Get(field).is(v) })
	if lost < 0 {
		return
	}
	net := func(amount, accrued Value) float64 {
		x, _ := amount.Peek()
		if interest, ok := accrued.Peek(); ok && field == layout.MarketValue {
			return x - interest
		}
		return x
	}
	sum := 0.0
	for _, lot := range g.lots {
		sum += net(records[lot].Get(field), records[lot].Get(layout.AccruedInterest))
	}
	if _, agreement := Compare(net(v, g.whole(g.list.columns[layout.AccruedInterest][0])), sum); agreement == Apart {
		record := records[g.lots[lost]]
		v.noteConflict(record, record.Get(field))
	}
}

func (v Value) noteConflict(record Record, won Value) {
	v.Note("sources_differ", record.Get(layout.ID).cell.String(), diag.Text("field", v.column.field.Name),
		diag.Text("found", Shorten(v.cell.String())), diag.Text("other", Shorten(won.cell.String())),
		diag.Text("at", string(won.Place())))
}

// Supplied lists the record's values that stand in a supplement or a rule.
func (r Record) Supplied() []stresstest.Supply {
	if r.links == nil && r.ruled == nil {
		return nil
	}
	var buffer [16]stresstest.Supply
	supplied := buffer[:0]
	for _, link := range r.links {
		for _, c := range link.list.filling {
			v := link.value(c)
			if v.Empty() || (c.contested || c.field == layout.AccruedInterest) && !r.winner(v).is(v) {
				continue
			}
			s := v.supply()
			if c.isAmount() && (len(link.rows) > 1 || len(link.lots) > 1) {
				s.Allotted = link.allotment(c)
			}
			if !c.field.Repeatable || !slices.Contains(supplied, s) { // as for the ratings of two agencies
				supplied = append(supplied, s)
			}
		}
	}
	return append([]stresstest.Supply(nil), r.ruled.appendSupplies(supplied)...)
}

func (v Value) supply() stresstest.Supply {
	c := v.column
	return stresstest.Supply{Column: stresstest.Column(c.field.Name),
		Origin: stresstest.Origin{File: c.file.Name, Sheet: c.grid.Sheet, Row: v.row}}
}

// allotment lists all the rows for the group's first lot, and only some for the others, or the results would grow with
// the product of rows and lots. Earlier methods list them all, as long as that can be stored.
func (l link) allotment(c *column) *stresstest.Allotment {
	const mostRows, mostEntries = 20, 1e8
	a := &stresstest.Allotment{Rows: l.rowNumbers(), Share: l.shareOf(c)}
	shortens := c.file.Method.Has(rule.LotsByNominal) || float64(len(l.rows))*float64(len(l.lots)) > mostEntries
	if shortens && !l.firstLot && len(a.Rows) > mostRows {
		a.Rows, a.Unlisted = a.Rows[:mostRows:mostRows], len(a.Rows)-mostRows
	}
	return a
}

func (g *keyGroup) rowNumbers() []int {
	if g.numbers == nil {
		for _, row := range g.rows {
			g.numbers = append(g.numbers, row.Number)
		}
	}
	return g.numbers
}
