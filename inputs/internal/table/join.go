package table

import (
	"cmp"
	"math"
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// Match says how a supplement met the positions.
type Match struct {
	Reached   []bool            // for each position
	Unmatched []string          // the keys of the rows that met none
	Added     []facts.AddedRows // from rule.InputChecks on
}

// keyGroup is the rows of a supplement that share a key, with the positions (lots) that have it.
type keyGroup struct {
	list     *List
	rows     []*grid.Row
	lots     []int32
	merged   map[*column]Value // of several rows
	filled   map[*column]Value // see firstFilled
	numbers  []int             // of the rows, once they were asked for
	loose    bool              // the rows are those of other lots of the same security, so their amounts do not count
	hasTwins bool              // two of the rows are identical, and a doubt says so
}

// link joins a position to a group.
type link struct {
	*keyGroup
	firstLot         bool
	bookShare, share float64 // the lot's part of the group's Buchwert, and of its other amounts; NaN until it is known
}

// Join links the records of positions to the rows of each supplement, in linear time.
func Join(records []Record, supplements []*List) []Match {
	var groups []*keyGroup
	matches := make([]Match, len(supplements))
	for i, list := range supplements {
		list.check()
		list.offer(records)
		var met []*keyGroup
		met, matches[i] = list.match(records)
		groups = append(groups, met...)
	}
	// Book values are settled first, since they may divide all else.
	for _, g := range groups {
		g.divide(records, true)
	}
	for _, g := range groups {
		g.divide(records, false)
	}
	for _, g := range groups {
		g.compare(records)
	}
	return matches
}

// offer marks the columns of the positions that the supplement can fill, and marks as contested those of its own that
// an earlier table has too.
func (l *List) offer(records []Record) {
	for i, r := range records {
		if i > 0 && r.list == records[i-1].list {
			continue
		}
		for field, columns := range r.list.columns {
			if l.Has(field) && field != layout.ID {
				for _, c := range l.columns[field] {
					c.contested = c.contested || r.Has(field)
				}
				columns[0].offeredBy = cmp.Or(columns[0].offeredBy, l.Place())
			}
		}
	}
}

// match groups the supplement's rows by their keys, and links each group to its lots.
func (l *List) match(records []Record) (groups []*keyGroup, m Match) {
	x := newIndex(records)
	byKey := make(map[string]*keyGroup, l.Len())
	var others []*keyGroup // by ISIN, the rows that met a lot by its ID
	otherByKey := map[string]*keyGroup{}
	add := func(byKey map[string]*keyGroup, all *[]*keyGroup, key string, row *grid.Row) {
		if byKey[key] == nil {
			byKey[key] = &keyGroup{list: l, lots: x.lots[key]}
			*all = append(*all, byKey[key])
		}
		byKey[key].rows = append(byKey[key].rows, row)
	}
	for i := range l.records {
		row := l.record(&l.records[i])
		id, k := row.Get(layout.ID), row.keys()
		name := id.Text()
		if id.column.counting && len(l.columns[layout.ID]) > 1 {
			k.id = ""
		}
		key := x.resolve(k)
		if key == "" {
			m.Unmatched = append(m.Unmatched, cmp.Or(name, row.row.Cells[0].String()))
			continue
		}
		add(byKey, &groups, key, row.row)
		if key != k.isin && len(x.lots[k.isin]) > 1 {
			add(otherByKey, &others, k.isin, row.row)
		}
	}
	m.Reached = make([]bool, len(records))
	// A row for one lot comes before a row for all lots of its paper, and so wins.
	slices.SortStableFunc(groups, func(a, b *keyGroup) int { return min(len(a.lots), 2) - min(len(b.lots), 2) })
	for _, g := range groups {
		g.join(records, m.Reached)
		if !l.file.Method.Has(rule.InputChecks) {
			continue
		}
		if added, found := g.added(); found {
			m.Added = append(m.Added, added)
		}
	}
	for _, g := range others {
		g.loose, g.lots = true, slices.DeleteFunc(slices.Clone(g.lots), func(lot int32) bool { return m.Reached[lot] })
	}
	for _, g := range others {
		if len(g.lots) > 0 {
			g.join(records, m.Reached)
			groups = append(groups, g)
		}
	}
	return groups, m
}

func (g *keyGroup) join(records []Record, reached []bool) {
	share := 1.0
	if len(g.lots) > 1 {
		share = math.NaN()
	}
	g.merge()
	for _, lot := range g.lots {
		if reached[lot] { // by its ID and by its ISIN
			for _, c := range g.list.filling {
				c.contested = true
			}
		}
		records[lot].links = append(records[lot].links, link{g, lot == g.lots[0], share, share})
		reached[lot] = reached[lot] || !g.loose || !slices.ContainsFunc(g.list.filling, (*column).isAmount)
	}
}

func (c *column) isAmount() bool { return c.field.Kind == layout.Amount }

// whole is the group's value in a column, for all its lots together.
func (g *keyGroup) whole(c *column) Value {
	none := Value{column: c, row: g.rows[0].Number}
	if c.index < 0 || g.loose && c.isAmount() {
		return none
	}
	v, merged := g.merged[c]
	if !merged {
		v = c.value(*g.rows[0])
	}
	// A loan has no ISIN, so the column holds its number.
	if c.field == layout.ISIN && !IsISIN(v.cell.Text) {
		return none
	}
	return v
}

// value is the lot's value in a column. An amount is divided among the lots, and never copied.
func (l link) value(c *column) Value {
	v := l.whole(c)
	if len(l.lots) == 1 || !c.isAmount() {
		return v
	}
	share := l.shareOf(c)
	if math.IsNaN(share) {
		return Value{column: c, row: v.row}
	}
	if x, ok := v.Peek(); ok {
		v.joined.Value, v.joined.Given = x*share, true
	}
	return v
}

func (l link) shareOf(c *column) float64 {
	if c.field == layout.BookValue {
		return l.bookShare
	}
	return l.share
}

// divide sets each lot's share of the group's Buchwert, or else of its other amounts.
func (g *keyGroup) divide(records []Record, bookValue bool) {
	needed := func(c *column) bool {
		return c.isAmount() && (c.field == layout.BookValue) == bookValue && !g.whole(c).Empty()
	}
	if len(g.lots) == 1 || !slices.ContainsFunc(g.list.filling, needed) {
		return
	}
	shares := g.shares(records, bookValue)
	for i, lot := range g.lots {
		links := records[lot].links
		own := &links[slices.IndexFunc(links, func(l link) bool { return l.keyGroup == g })]
		if bookValue {
			own.bookShare = shares[i]
		} else {
			own.share = shares[i]
		}
	}
}

// shares go by the first of some amounts that all lots have. Without one they are equal, with a warning.
func (g *keyGroup) shares(records []Record, ofBookValue bool) []float64 {
	by := []*layout.Field{layout.BookValue, layout.MarketValue, layout.Nominal}
	if ofBookValue {
		by = by[1:]
	}
	if g.list.file.Method.Has(rule.LotsByNominal) && !g.lacksNominal(records) {
		by = slices.Insert(by, 0, layout.Nominal)
	}
	shares := make([]float64, len(g.lots))
	for _, field := range by {
		if sum := g.weigh(records, field, shares); sum > 0 {
			for i := range shares {
				shares[i] /= sum
			}
			return shares
		}
	}
	row := g.list.record(g.rows[0])
	row.Note("lots_equal", row.Get(layout.ID).cell.String())
	return slices.Repeat([]float64{1 / float64(len(g.lots))}, len(g.lots))
}

// lacksNominal tells whether a lot has a book value and no Nominal. A Nominal of 0 is then a lookup that missed.
func (g *keyGroup) lacksNominal(records []Record) bool {
	return slices.ContainsFunc(g.lots, func(lot int32) bool {
		nominal, _ := records[lot].Get(layout.Nominal).Peek()
		bookValue, _ := records[lot].Get(layout.BookValue).Peek()
		return nominal == 0 && bookValue != 0
	})
}

// weigh gives the sum of the lots' weights, or 0 if one of them has none.
func (g *keyGroup) weigh(records []Record, field *layout.Field, weights []float64) (sum float64) {
	for i, lot := range g.lots {
		x, ok := records[lot].Get(field).Peek()
		if !ok {
			return 0
		}
		weights[i] = math.Abs(x)
		sum += weights[i]
	}
	return sum
}
