package table

import (
	"slices"

	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Heading is a header as some file writes it, whether its column is read or not. Case, blanks and punctuation do not
// count. It remembers its column in each list, so one Heading should serve for all records.
type Heading struct {
	folded  string
	columns map[*List]*column // nil for a list that has no such header
}

// NewHeading is the heading with this text.
func NewHeading(text string) *Heading {
	return &Heading{folded: layout.Fold(text), columns: map[*List]*column{}}
}

// In tells whether a list has the heading.
func (h *Heading) In(l *List) bool { return h.columnIn(l) != nil }

func (h *Heading) columnIn(l *List) *column {
	c, known := h.columns[l]
	if !known {
		if i := slices.IndexFunc(l.all, func(c *column) bool { return layout.Fold(c.header) == h.folded }); i >= 0 {
			c = l.all[i]
		}
		h.columns[l] = c
	}
	return c
}

// Under is the text of the record's cell under a heading: in its own row, or else in the first row of a supplement
// that has one. It is empty if there is none, and records nothing.
func (r Record) Under(h *Heading) string {
	if c := h.columnIn(r.list); c != nil {
		if v := c.value(*r.row); !v.Empty() {
			return v.cell.String()
		}
	}
	for _, link := range r.links {
		if c := h.columnIn(link.list); c != nil {
			if v := link.firstFilled(c); !v.Empty() {
				return v.cell.String()
			}
		}
	}
	return ""
}

// firstFilled is the group's first filled cell in a column. It is looked for once, since many lots may share a group.
func (g *keyGroup) firstFilled(c *column) Value {
	if len(g.rows) == 1 {
		return c.value(*g.rows[0])
	}
	v, known := g.filled[c]
	if known {
		return v
	}
	for _, row := range g.rows {
		if v = c.value(*row); !v.Empty() {
			break
		}
	}
	if g.filled == nil {
		g.filled = map[*column]Value{}
	}
	g.filled[c] = v
	return v
}

// ruleValue is a value of the sheet Regeln that fills an empty cell of a record. A record's values form a chain.
type ruleValue struct {
	field *layout.Field
	value *Value
	next  *ruleValue
}

// find gives the value for a field, or nil.
func (chain *ruleValue) find(field *layout.Field) *Value {
	for ; chain != nil; chain = chain.next {
		if chain.field == field {
			return chain.value
		}
	}
	return nil
}

// Fill gives the record a rule's value for a field, unless the record, a supplement or an earlier rule has one.
// It tells whether it did. It comes after Join, and all records may share the one value.
func (r *Record) Fill(field *layout.Field, value *Value) bool {
	if len(r.list.columns[field]) == 0 || value.Empty() || !r.lacks(field) {
		return false
	}
	r.ruled = &ruleValue{field, value, r.ruled}
	return true
}

func (r Record) lacks(field *layout.Field) bool {
	if !field.Repeatable {
		return r.Get(field).Empty()
	}
	for v := range r.Each(field) {
		if !v.Empty() {
			return false
		}
	}
	return true
}

// AsGiven is the record without the values of rules.
func (r Record) AsGiven() Record {
	r.ruled = nil
	return r
}

// appendSupplies adds the rules' values in the order in which they were given.
func (chain *ruleValue) appendSupplies(supplies []stresstest.Supply) []stresstest.Supply {
	first := len(supplies)
	for ; chain != nil; chain = chain.next {
		supplies = append(supplies, chain.value.supply())
	}
	slices.Reverse(supplies[first:])
	return supplies
}
