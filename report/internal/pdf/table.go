package pdf

import (
	"image/color"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/columns"
	"anlagerisiko/report/internal/typeset"
)

const rowPadding = 1.9 // above and below a row's text

type column struct {
	x, width float64 // of its text
	numeric  bool
}

// grid is the columns of a table and its font size.
type grid struct {
	columns []column
	size    float64
}

func fitColumns(t doc.Table) grid {
	size := columns.Size
	if t.Lead {
		size = bodyStyle.size
	}
	fit := columns.Fit(t, width, size)
	g, x := grid{size: fit.Size}, left+columns.Edge
	for i, w := range fit.Widths {
		g.columns = append(g.columns, column{x: x, width: w, numeric: t.Columns[i].Numeric})
		x += w + columns.Gutter*g.size
	}
	return g
}

func (l *layout) table(t doc.Table) {
	t = t.Rectangular()
	g := fitColumns(t)
	header := l.header(t, g)
	reprise := header
	if t.Label != "" {
		reprise = append(l.caption(t.Label, "("+l.document.Continued+")"), header...)
	}
	if heightOf(reprise) > (bottom-top)/2 { // it would crowd out the rows
		reprise = nil
	}
	var rows []strip
	for i, row := range t.Rows {
		strips := l.row(row, g, i == len(t.Rows)-1)
		for n := range strips {
			strips[n].reprise = reprise
		}
		if t.StaysWithNext(i) {
			bind(strips, group)
		}
		if row.Style == doc.Subhead && i+1 < len(t.Rows) {
			bind(strips, firm)
		}
		rows = append(rows, strips...)
	}
	if len(rows) > 0 && heightOf(rows) <= (bottom-top)*0.85 { // a table that fits on a page is not split
		bind(rows[:len(rows)-1], group)
	}
	l.space(displaySpace)
	l.add(slices.Concat(l.caption(t.Label, t.Caption), header, rows)...)
	if len(rows) == 0 {
		l.add(strip{draw: func(float64) {}})
	}
	if len(t.Note) > 0 {
		l.hold(group)
		l.space(4)
		l.add(l.lines(t.Note, noteStyle, left, right)...)
	}
	l.space(displaySpace)
}

func (l *layout) header(t doc.Table, g grid) []strip {
	cells := make([][]typeset.Line, len(t.Columns))
	tallest, titled := 0, false
	for i, column := range t.Columns {
		title, room := doc.Strong(column.Title), g.columns[i].width
		word, _ := typeset.Extent(title, g.size)
		cells[i] = typeset.Wrap(title, g.size, min(room, max(word, room-columns.Air*g.size+0.01)))
		tallest, titled = max(tallest, len(cells[i])), titled || column.Title != ""
	}
	if !titled {
		line := blank(0)
		line.draw = func(y float64) { l.rule(left, right, y, 0.7, accent) }
		return []strip{line}
	}
	for i, lines := range cells { // titles stand on the rule
		cells[i] = append(make([]typeset.Line, tallest-len(lines)), lines...)
	}
	return behind(bind(l.cells(cells, g.columns, g.size, accent), firm), func(top, bottom float64) {
		l.rule(left, right, top, 0.7, accent)
		l.rule(left, right, bottom-0.25, 0.5, accent)
	})
}

func (l *layout) row(row doc.Row, g grid, last bool) []strip {
	places, shade := slices.Clone(g.columns), ink
	switch row.Style {
	case doc.Subhead:
		places, shade = []column{{x: left + columns.Edge, width: width - 2*columns.Edge}}, accent
	case doc.Indented:
		places[0].x, places[0].width = places[0].x+columns.Indent, places[0].width-columns.Indent
	case doc.Normal, doc.Subtotal, doc.Total:
	}
	cells := make([][]typeset.Line, len(places))
	for i, c := range places {
		cells[i] = typeset.Wrap(row.Text(i), g.size, c.width)
	}
	strips := l.cells(cells, places, g.size, shade)
	if row.Style == doc.Subhead {
		strips = append([]strip{blank(2.5)}, strips...)
	}
	return behind(strips, func(top, bottom float64) {
		if row.Style == doc.Total {
			l.fill(left, top, width, bottom-top, wash)
		}
		if row.Style == doc.Total || row.Style == doc.Subtotal {
			l.rule(left, right, top, 0.5, accent)
		}
		if last {
			l.rule(left, right, bottom, 0.7, accent)
		} else {
			l.rule(left, right, bottom, 0.3, hairline)
		}
	})
}

// cells gives a strip for each line of a row, so that even a row taller than a page can be shown.
func (l *layout) cells(cells [][]typeset.Line, places []column, size float64, shade color.RGBA) []strip {
	s, tallest := style{size, size * 1.25, shade}, 0
	for _, lines := range cells {
		tallest = max(tallest, len(lines))
	}
	strips := []strip{blank(rowPadding)}
	for n := range tallest {
		strips = append(strips, strip{height: s.leading, bond: inRow, draw: func(y float64) {
			for i, lines := range cells {
				if n >= len(lines) {
					continue
				}
				x := places[i].x
				if places[i].numeric {
					x += places[i].width - lines[n].Width
				}
				l.write(lines[n], x, s.baseline(y), shade)
			}
		}})
	}
	strips[tallest].height += rowPadding
	strips[tallest].bond = free
	return strips
}
