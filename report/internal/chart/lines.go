package chart

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
)

func (p *Picture) lines(c doc.Lines) {
	const plotHeight = 120
	var xs, ys span
	xs.coverMarks(c.XMarks)
	ys.coverMarks(c.YMarks)
	cover := func(x, y []float64) {
		for _, stretch := range stretches(x, y) {
			xs.cover(x[stretch[0]:stretch[1]]...)
			ys.cover(y[stretch[0]:stretch[1]]...)
		}
	}
	for _, series := range c.Series {
		cover(series.X, series.Y)
	}
	for _, band := range c.Bands {
		cover(band.X, band.Low)
		cover(band.X, band.High)
	}
	x, y := newScale(c.X, xs, 10, false), newScale(c.Y, ys, 6, true)
	p.yTitle(c.Y.Title)
	area := box{y.widestLabel() + 7, p.Height + 4, Width - 4, p.Height + 4 + plotHeight}
	if len(c.X.Labels) == 0 {
		area.right -= x.widestLabel() / 2
	}
	x.from, x.to, y.from, y.to = area.left, area.right, area.bottom, area.top
	horizontal := func(v float64) []point { return []point{{area.left, y.place(v)}, {area.right, y.place(v)}} }
	vertical := func(v float64) []point { return []point{{x.place(v), area.top}, {x.place(v), area.bottom}} }

	for _, t := range y.down() {
		p.stroke(gridPen, horizontal(t.value))
	}
	var bands, entries []entry
	for i, band := range c.Bands {
		shade := Tint(0.55 * float64(i+1) / float64(len(c.Bands)+1))
		for _, stretch := range stretches(band.X, band.Low, band.High) {
			back := trace(x, y, band.X, band.Low, stretch)
			slices.Reverse(back)
			p.fill(shade, append(trace(x, y, band.X, band.High, stretch), back...))
		}
		bands = append(bands, entry{band.Name, func(b box) { p.fill(shade, b.outline()) }})
	}
	if y.low < 0 && y.high > 0 {
		p.stroke(axisPen, horizontal(0))
	}
	p.stroke(axisPen, horizontal(y.low))
	for _, t := range x.across() {
		p.stroke(axisPen, []point{{x.place(t.value), area.bottom}, {x.place(t.value), area.bottom + 2.5}})
	}
	marks := append(p.marks(c.YMarks, 0, horizontal), p.marks(c.XMarks, len(c.YMarks), vertical)...)
	for i, series := range c.Series {
		entries = append(entries, p.series(i, series, x, y))
	}
	p.yLabels(y, area.left)
	p.Height = area.bottom + 1
	p.xLabels(x)
	p.xTitle(c.X.Title, x)
	p.legend(slices.Concat(entries, bands, marks), area.left)
}

func (p *Picture) series(i int, series doc.Series, x, y scale) entry {
	with := seriesPen(i)
	var lines, dots [][]point
	for _, stretch := range stretches(series.X, series.Y) {
		line := trace(x, y, series.X, series.Y, stretch)
		if len(line) > 1 {
			lines = append(lines, line)
		}
		if series.Points || len(line) == 1 {
			for _, at := range line {
				dots = append(dots, dot(i, at))
			}
		}
	}
	p.stroke(with, lines...)
	p.fill(with.shade, dots...)
	return entry{series.Name, func(b box) {
		if len(lines) > 0 || len(dots) == 0 {
			p.lineSample(with, b)
		}
		if len(dots) > 0 {
			p.fill(with.shade, dot(i, b.centre()))
		}
	}}
}

// stretches gives the ranges of indices [from, to) at which every one of the lists has a usable value.
func stretches(lists ...[]float64) [][2]int {
	var ranges [][2]int
	for i := range lists[0] {
		switch {
		case slices.ContainsFunc(lists, func(list []float64) bool { return i >= len(list) || !usable(list[i]) }):
		case len(ranges) > 0 && ranges[len(ranges)-1][1] == i:
			ranges[len(ranges)-1][1]++
		default:
			ranges = append(ranges, [2]int{i, i + 1})
		}
	}
	return ranges
}

// trace places a stretch of points, without those that no eye could tell from the one before.
func trace(x, y scale, xs, ys []float64, stretch [2]int) []point {
	var line []point
	for i := stretch[0]; i < stretch[1]; i++ {
		at := point{x.place(xs[i]), y.place(ys[i])}
		if n := len(line); n == 0 || math.Hypot(at.x-line[n-1].x, at.y-line[n-1].y) > 0.2 {
			line = append(line, at)
		}
	}
	return line
}
