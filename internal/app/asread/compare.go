package asread

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/pack"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// Difference is a value that two readings of the same files give differently.
type Difference struct {
	Place     diag.Place // its cell; its row or its sheet where no cell is known
	Name      string     // of its column or entry; empty for a row that only one reading has
	Then, Now diag.Arg   // for the placeholders {then} and {now}
}

// Compare gives the values that a user can see in the files, and that the new reading gives otherwise. A field that
// the stored file lacks is no difference.
func (s *Stored) Compare(now *Values) []Difference { return s.compare(now, false) }

// CompareAll also compares what describes the reading, such as its warnings and where it found a value.
func (s *Stored) CompareAll(now *Values) []Difference { return s.compare(now, true) }

// descriptions are the fields that Compare passes over.
var descriptions = map[string][]string{
	"Values":   {"Warnings"},
	"Book":     {"Sources"},
	"Security": {"Supplied"},
	"Cell":     {"Place"},
	"Sheet":    {"Place"},
	"Facts":    {"Balance", "Tables", "MarketRows", "Prices", "AddedRows", "Periods", "Funds", "Rules"},
}

type comparison struct {
	then, now   *Values
	all         bool
	differences []Difference
	seen        map[spot]bool // lots share their fund's rows, and an entry is in the book and in the facts
}

func (s *Stored) compare(now *Values, all bool) []Difference {
	c := comparison{then: &s.Values, now: now, all: all, seen: map[spot]bool{}}
	c.value(s.shape, reflect.ValueOf(c.then).Elem(), reflect.ValueOf(now).Elem(), trail{})
	return c.differences
}

func (c *comparison) differ(at trail, then, now diag.Arg) {
	where := at.spot(c.then)
	if !c.seen[where] {
		c.seen[where] = true
		then.Name, now.Name = "then", "now"
		c.differences = append(c.differences, Difference{where.place, where.name, then, now})
	}
}

func (c *comparison) value(shape *pack.Shape, then, now reflect.Value, at trail) {
	at.notePlace(then, now)
	if isSingle(shape, then.Type()) {
		if !same(then, now) {
			a, b := showBoth(then, now)
			c.differ(at, a, b)
		}
		return
	}
	switch shape.Kind {
	case pack.Struct:
		c.fields(shape, then, now, at)
	case pack.Pointer:
		c.value(shape.Elem, orZero(then.Elem(), then), orZero(now.Elem(), now), at)
	case pack.Map:
		for _, key := range pack.SortedKeys(then, now) {
			at.key = fmt.Sprint(key)
			c.value(shape.Elem, orZero(then.MapIndex(key), then), orZero(now.MapIndex(key), now), at)
		}
	case pack.List:
		c.list(shape.Elem, then, now, at)
	case pack.Bool, pack.Int, pack.Float, pack.Time, pack.String: // these are single
	}
}

// orZero lets an element that a pointer, a map or a list lacks count as an empty one.
func orZero(element, container reflect.Value) reflect.Value {
	if element.IsValid() {
		return element
	}
	return reflect.Zero(container.Type().Elem())
}

func (c *comparison) fields(shape *pack.Shape, then, now reflect.Value, at trail) {
	at.owner = then.Type().Name()
	described := descriptions[at.owner]
	for _, f := range shape.Fields {
		at.field = f.Name
		if f.Index >= 0 && (c.all || !slices.Contains(described, f.Name)) {
			c.value(f.Shape, then.Field(f.Index), now.Field(f.Index), at)
		}
	}
}

// list pairs records by the row that they were read from, so that one row more does not shift all that follow.
// Other elements are paired by their index.
func (c *comparison) list(elem *pack.Shape, then, now reflect.Value, at trail) {
	waiting := map[stresstest.Origin][]int{} // the indexes of now's elements that have no partner yet
	for j := range now.Len() {
		row := originOf(now.Index(j))
		waiting[row] = append(waiting[row], j)
	}
	paired := make([]bool, now.Len())
	for i := range then.Len() {
		row := originOf(then.Index(i))
		at.index = i
		if len(waiting[row]) == 0 {
			c.unpaired(elem, then.Index(i), reflect.Value{}, at)
			continue
		}
		j := waiting[row][0]
		waiting[row], paired[j] = waiting[row][1:], true
		if c.all && i != j && then.Len() == now.Len() {
			c.differ(trail{row: row}, diag.Count("", i+1), diag.Count("", j+1))
		}
		c.value(elem, then.Index(i), now.Index(j), at)
	}
	for j := range now.Len() {
		at.index = j
		if !paired[j] {
			c.unpaired(elem, reflect.Value{}, now.Index(j), at)
		}
	}
}

// unpaired reports an element that only one reading has. The other of the two values is invalid.
func (c *comparison) unpaired(elem *pack.Shape, then, now reflect.Value, at trail) {
	only := cmp.Or(then, now)
	read, unread := diag.Phrase("", "verify.row_read"), diag.Phrase("", "verify.row_not_read")
	zero, row := reflect.Zero(only.Type()), originOf(only)
	switch {
	case row == stresstest.Origin{}:
		c.value(elem, cmp.Or(then, zero), cmp.Or(now, zero), at)
	case then.IsValid():
		c.differ(trail{row: row}, read, unread)
	default:
		c.differ(trail{row: row}, unread, read)
	}
}

// isSingle tells a value that stands in one cell.
func isSingle(shape *pack.Shape, t reflect.Type) bool {
	if shape.Kind == pack.Struct {
		return t == reflect.TypeFor[stresstest.Optional]() || t == reflect.TypeFor[facts.Value]()
	}
	return shape.Elem == nil
}

// same lets numbers differ as they do between processors, which is less than a cent in a thousand million.
func same(then, now reflect.Value) bool {
	switch {
	case then.CanFloat():
		a, b := then.Float(), now.Float()
		return a == b || math.Abs(a-b) <= 1e-12*max(1, math.Abs(b)) || math.IsNaN(a) && math.IsNaN(b)
	case then.Equal(now):
		return true
	case then.Kind() != reflect.Struct:
		return false
	case then.Type() == timeType:
		return timeOf(then).Equal(timeOf(now))
	}
	for i := range then.NumField() {
		if !same(then.Field(i), now.Field(i)) {
			return false
		}
	}
	return true
}
