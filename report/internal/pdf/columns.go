package pdf

import (
	"slices"

	"anlagerisiko/report/internal/doc"
	"anlagerisiko/report/internal/typeset"
)

const (
	edge      = 4.0 // between a table's side and its text
	tableSize = 8.5 // the font size, if there is room
	leastSize = 6.5
)

// Widths in font sizes.
const (
	gutter        = 1.1
	air           = 0.7  // on top of the gutter, where there is room
	longestWord   = 15.0 // a longer one may be cut
	longestNumber = 16.0 // a longer cell is no number, and may wrap
	easyText      = 11.0 // a column of text is hard to read if it is narrower
	easyNumber    = 8.0
)

type column struct {
	x, width float64 // of its text
	numeric  bool
}

// grid is the columns of a table and its font size.
type grid struct {
	columns []column
	size    float64
}

// needs are the widths that a column would like, in font sizes, from the most urgent on.
type needs struct {
	least float64 // no word is cut and no number wrapped
	easy  float64 // text is not squeezed
	body  float64 // no cell wraps
	title float64 // nor does the title
}

func measure(t doc.Table) []needs {
	all := make([]needs, len(t.Columns))
	for i, c := range t.Columns {
		n := &all[i]
		n.least, n.title = typeset.Extent(doc.Strong(c.Title), 1)
		n.least = max(1, min(n.least, longestWord))
		for _, row := range t.Rows {
			if row.Style == doc.Subhead {
				continue
			}
			word, line := typeset.Extent(cellText(row, i), 1)
			word = min(word, longestWord)
			if c.Numeric && line <= longestNumber {
				word = line
			}
			if i == 0 && row.Style == doc.Indented {
				word, line = word+indent/leastSize, line+indent/leastSize
			}
			n.least, n.body = max(n.least, word), max(n.body, line)
		}
		n.easy = max(n.least, min(n.body, easyText))
	}
	return all
}

// fitColumns shrinks the font until the columns are at ease, and then shares out the room by urgency.
func fitColumns(t doc.Table) grid {
	all := measure(t)
	gutters := gutter * float64(len(all)-1)
	var least, easy float64
	for _, n := range all {
		least, easy = least+n.least, easy+n.easy
	}
	g := grid{size: tableSize}
	roomAt := func(size float64) float64 { return (width-2*edge)/size - gutters }
	for g.size > leastSize && (least > roomAt(g.size) || easy > roomAt(g.size) && g.size > tableSize-1) {
		g.size -= 0.5
	}
	for roomAt(g.size) < 2*float64(len(all)) { // dozens of columns
		g.size *= 0.9
	}
	widths, room := make([]float64, len(all)), roomAt(g.size)
	text := slices.IndexFunc(t.Columns, func(c doc.Column) bool { return !c.Numeric })
	for _, wish := range []func(n needs, numeric bool) float64{
		func(n needs, numeric bool) float64 { return only(numeric && least < 1.3*room, n.least) },
		func(n needs, _ bool) float64 { return n.least },
		func(n needs, _ bool) float64 { return n.easy },
		func(n needs, _ bool) float64 { return min(n.title*0.6+air, easyNumber) }, // about two lines
		func(n needs, numeric bool) float64 { return only(numeric, n.least+air) },
		func(n needs, _ bool) float64 { return n.body },
		func(n needs, _ bool) float64 { return min(n.title+air, easyNumber) },
		func(_ needs, numeric bool) float64 { return only(numeric, easyNumber-1) },
		func(n needs, _ bool) float64 { return min(n.title+air, longestWord) },
		func(_ needs, numeric bool) float64 { return only(numeric, easyNumber) },
	} {
		grow(widths, room, func(i int) float64 { return wish(all[i], t.Columns[i].Numeric) })
	}
	// The columns of text share what is left; without any, all do.
	spare, takers := room, 0.0
	takes := func(i int) bool { return text < 0 || !t.Columns[i].Numeric }
	for i, w := range widths {
		spare, takers = spare-w, takers+only(takes(i), 1)
	}
	x := left + edge
	for i, w := range widths {
		w = (w + only(takes(i), spare/takers)) * g.size
		g.columns = append(g.columns, column{x: x, width: w, numeric: t.Columns[i].Numeric})
		x += w + gutter*g.size
	}
	return g
}

func only(condition bool, x float64) float64 {
	if condition {
		return x
	}
	return 0
}

// grow widens columns towards their wishes, the narrowest first, while their sum stays within room.
func grow(widths []float64, room float64, wish func(i int) float64) {
	at := func(i int, level float64) float64 { return max(widths[i], min(wish(i), level)) }
	low, high := 0.0, room
	for range 40 {
		level, sum := (low+high)/2, 0.0
		for i := range widths {
			sum += at(i, level)
		}
		if sum <= room {
			low = level
		} else {
			high = level
		}
	}
	for i := range widths {
		widths[i] = at(i, low)
	}
}
