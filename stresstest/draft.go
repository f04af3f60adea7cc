package stresstest

import (
	"maps"
	"slices"
)

// draft is a book with some changes. It copies only the positions that change.
type draft struct {
	book       Book // its Positions are the unchanged ones, and must stay so
	parameters *Parameters
	changed    map[int]*Position // by index; a new position has one beyond the book's
}

func (t *test) draft() *draft {
	return &draft{book: *t.book, parameters: t.parameters, changed: map[int]*Position{}}
}

// position gives a position as the draft has it, for reading.
func (d *draft) position(i int) *Position {
	if p := d.changed[i]; p != nil {
		return p
	}
	return &d.book.Positions[i]
}

// edit gives the draft's own copy of a position. Its Holdings are still shared with the book.
func (d *draft) edit(i int) *Position {
	if d.changed[i] == nil {
		d.changed[i] = new(d.book.Positions[i])
	}
	return d.changed[i]
}

// add enters a new position.
func (d *draft) add(p *Position) { d.changed[len(d.book.Positions)+len(d.changed)] = p }

// revise gives the test of a draft. A condensed test must have kept the changed positions apart.
func (t *test) revise(d *draft) *test {
	count := 0
	for i := range t.parts {
		if d.changed[t.parts[i].Index] == nil {
			count++
		}
	}
	for _, p := range d.changed {
		count += p.partCount()
	}
	parts := make([]Part, 0, count)
	for kept := range byPosition(t.parts) {
		if d.changed[kept[0].Index] == nil {
			parts = append(parts, kept...)
		}
	}
	kept := len(parts)
	for _, i := range slices.Sorted(maps.Keys(d.changed)) {
		parts = d.book.appendParts(parts, i, d.changed[i])
	}
	r := newRater(d.parameters, 0)
	r.rate(parts[kept:])
	return newTest(&d.book, parts, r)
}

// try gives the test of a draft, with all that the draft leaves alone condensed.
func (t *test) try(d *draft) *test {
	return t.condense(slices.Collect(maps.Keys(d.changed))).revise(d)
}
