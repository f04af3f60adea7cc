// Package columns finds the widths of a table's columns, so that no word is cut and no number wrapped.
// Lengths are in points, for text in the widths of Arial.
package columns

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// Lengths in points.
const (
	Edge      = 4.0 // between a table's side and its text
	Indent    = 9.0 // of an "of which" row
	Size      = 8.5 // the usual font size
	leastSize = 6.5
)

// Widths in font sizes.
const (
	Gutter        = 1.1  // between the texts of two columns
	Air           = 0.7  // on top of the gutter, where there is room
	longestWord   = 15.0 // a longer one may be cut
	longestNumber = 16.0 // a longer cell is no number, and may wrap
	easyText      = 11.0 // a column of text is hard to read if it is narrower
	easyNumber    = 8.0
)

// Grid is the layout of a table.
type Grid struct {
	Widths []float64 // of each column's text
	Size   float64   // of the font
	Cuts   bool      // some word is wider than its column
}

// needs are the widths that a column would like, in font sizes, from the most urgent on.
type needs struct {
	word  float64 // the longest, however long
	least float64 // no word is cut and no number wrapped
	easy  float64 // text is not squeezed
	body  float64 // no cell wraps
	title float64 // nor does the title
}

func measure(t doc.Table) []needs {
	all := make([]needs, len(t.Columns))
	for i, c := range t.Columns {
		n := &all[i]
		n.word, n.title = typeset.Extent(doc.Strong(c.Title), 1)
		n.least = max(1, min(n.word, longestWord))
		for _, row := range t.Rows {
			if row.Style == doc.Subhead {
				continue
			}
			word, line := typeset.Extent(row.Text(i), 1)
			n.word, word = max(n.word, word), min(word, longestWord)
			if c.Numeric && line <= longestNumber {
				word = line
			}
			if i == 0 && row.Style == doc.Indented {
				word, line = word+Indent/leastSize, line+Indent/leastSize
			}
			n.least, n.body = max(n.least, word), max(n.body, line)
		}
		n.easy = max(n.least, min(n.body, easyText))
	}
	return all
}

// Fit shrinks the font from the given size until the columns are at ease, and then shares out the width by
// urgency. The table must be rectangular.
func Fit(t doc.Table, width, size float64) Grid {
	all := measure(t)
	gutters := Gutter * float64(len(all)-1)
	var least, easy float64
	for _, n := range all {
		least, easy = least+n.least, easy+n.easy
	}
	g := Grid{Size: size}
	roomAt := func(size float64) float64 { return (width-2*Edge)/size - gutters }
	for g.Size > leastSize && (least > roomAt(g.Size) || easy > roomAt(g.Size) && g.Size > size-1) {
		g.Size -= 0.5
	}
	for roomAt(g.Size) < 2*float64(len(all)) { // dozens of columns
		g.Size *= 0.9
	}
	widths, room := make([]float64, len(all)), roomAt(g.Size)
	text := slices.IndexFunc(t.Columns, func(c doc.Column) bool { return !c.Numeric })
	for _, wish := range []func(n needs, numeric bool) float64{
		func(n needs, numeric bool) float64 { return only(numeric && least < 1.3*room, n.least) },
		func(n needs, _ bool) float64 { return n.least },
		func(n needs, _ bool) float64 { return n.easy },
		func(n needs, _ bool) float64 { return only(n.word <= 2*longestWord, n.word) },
		func(n needs, _ bool) float64 { return min(n.title*0.6+Air, easyNumber) }, // about two lines
		func(n needs, numeric bool) float64 { return only(numeric, n.least+Air) },
		func(n needs, _ bool) float64 { return n.body },
		func(n needs, _ bool) float64 { return min(n.title+Air, easyNumber) },
		func(_ needs, numeric bool) float64 { return only(numeric, easyNumber-1) },
		func(n needs, _ bool) float64 { return min(n.title+Air, longestWord) },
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
	for i, w := range widths {
		w += only(takes(i), spare/takers)
		g.Widths, g.Cuts = append(g.Widths, w*g.Size), g.Cuts || w < all[i].word-0.01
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
