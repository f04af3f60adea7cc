package chart

import (
	"image/color"
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

var (
	fencePen = pen{shade: ink, width: 1.1}
	hatchPen = pen{shade: grey(0x78), width: 0.3}
	framePen = pen{shade: ink, width: 1.5}
)

// grid is a heat map in its place.
type grid struct {
	doc.HeatMap
	x, y     scale
	values   span
	darkest  float64 // the tint of the highest value
	textSize float64 // 0 if the fields carry no text
}

func (p *Picture) heatMap(c doc.HeatMap) {
	g := grid{HeatMap: c, darkest: 0.85}
	columns, rows := max(len(c.X.Labels), 1), max(len(c.Y.Labels), len(c.Cells), 1)
	widestText := 0.0 // at size 1
	for _, cells := range c.Cells {
		columns = max(columns, len(cells))
		for _, cell := range cells {
			g.values.cover(cell.Value)
			widestText = max(widestText, typeset.Width(doc.Text{{Text: cell.Text, Bold: cell.Marked}}, 1))
		}
	}
	g.values = g.values.opened()
	g.x, g.y = fields(c.X, columns), fields(c.Y, rows)
	p.yTitle(c.Y.Title)
	area := box{g.y.widestLabel() + 7, p.Height + 1, Width - 2, p.Height + 1 + min(16*float64(rows), 205)}
	g.x.from, g.x.to, g.y.from, g.y.to = area.left, area.right, area.bottom, area.top
	if b := g.field(0, 0); widestText > 0 {
		if size := min(textSize, (b.right-b.left-6)/widestText, b.bottom-b.top-3); size >= 5.5 {
			g.textSize, g.darkest = math.Floor(size*2)/2, 0.45
		}
	}

	p.shadeFields(g)
	p.stroke(gridPen, area.outline())
	p.flagFields(g)
	p.labelFields(g)
	p.yLabels(g.y, area.left)
	p.Height = area.bottom
	p.xLabels(g.x)
	p.xTitle(c.X.Title, g.x)
	if g.textSize == 0 && g.values.seen {
		p.shadeLegend(g)
	}
	p.legend([]entry{
		{c.FlaggedLabel, func(b box) {
			p.stroke(hatchPen, hatch(b, rising, 5)...)
			p.stroke(axisPen, b.outline())
		}},
		{c.MarkedLabel, func(b box) { p.stroke(framePen, b.outline()) }},
	}, area.left)
}

// fields is a scale with n fields, centred on 0, 1, 2, ….
func fields(axis doc.Axis, n int) scale {
	all := span{-0.5, float64(n) - 0.5, true}
	if len(axis.Labels) == 0 {
		return scale{span: all}
	}
	return newScale(axis, all, n, false)
}

func (g grid) field(x, y int) box {
	return box{g.x.place(float64(x) - 0.5), g.y.place(float64(y) + 0.5), g.x.place(float64(x) + 0.5),
		g.y.place(float64(y) - 0.5)}
}

func (g grid) shade(value float64) color.RGBA {
	if !usable(value) {
		return white
	}
	return Tint(0.04 + (g.darkest-0.04)*(value-g.values.low)/(g.values.high-g.values.low))
}

func (p *Picture) shadeFields(g grid) {
	margin := 0.3
	if g.textSize == 0 {
		margin = -0.15 // an overlap, or viewers show seams
	}
	for y, cells := range g.Cells {
		for x, cell := range cells {
			if usable(cell.Value) {
				p.fill(g.shade(cell.Value), g.field(x, y).inset(margin).outline())
			}
		}
	}
}

// flagFields hatches the flagged fields and draws a fence between them and the others.
func (p *Picture) flagFields(g grid) {
	var hatching, fence [][]point
	for y, cells := range g.Cells {
		for x, cell := range cells {
			b := g.field(x, y)
			if cell.Flagged {
				hatching = append(hatching, hatch(b, rising, 5)...)
			}
			if x > 0 && cells[x-1].Flagged != cell.Flagged {
				fence = append(fence, []point{{b.left, b.top - 0.5}, {b.left, b.bottom + 0.5}})
			}
			if y > 0 && x < len(g.Cells[y-1]) && g.Cells[y-1][x].Flagged != cell.Flagged {
				fence = append(fence, []point{{b.left, b.bottom}, {b.right, b.bottom}})
			}
		}
	}
	p.stroke(hatchPen, hatching...)
	p.stroke(fencePen, fence...)
}

func (p *Picture) labelFields(g grid) {
	for y, cells := range g.Cells {
		for x, cell := range cells {
			b := g.field(x, y)
			if g.textSize > 0 && cell.Text != "" {
				line, at := typeset.Fit(doc.Text{{Text: cell.Text, Bold: cell.Marked}}, g.textSize, Width), b.centre()
				if cell.Flagged { // keep the hatching off the text
					ground := box{at.x - line.Width/2, at.y - g.textSize/2, at.x + line.Width/2, at.y + g.textSize/2}
					p.fill(g.shade(cell.Value), ground.inset(-1).outline())
				}
				p.write(line, at, centred, ink)
			}
			if cell.Marked {
				if g.textSize > 0 {
					b = b.inset(1.2)
				} else {
					p.stroke(pen{shade: white, width: 3.2}, b.outline())
				}
				p.stroke(framePen, b.outline())
			}
		}
	}
}

// shadeLegend draws the range of shades with its scale.
func (p *Picture) shadeLegend(g grid) {
	const steps, length = 40, 200
	title := label(g.Scale.Title, 150)
	s := newScale(g.Scale, g.values, 5, false)
	s.from = g.x.from + title.Width + 8
	s.to = s.from + length
	top := p.Height + 5
	p.write(title, point{g.x.from, top + 3.5}, flushLeft, ink)
	for i := range steps {
		left := s.from + length*float64(i)/steps
		value := s.low + (s.high-s.low)*(float64(i)+0.5)/steps
		p.fill(g.shade(value), box{left, top, min(left+length/steps+0.3, s.to), top + 7}.outline())
	}
	for _, t := range s.across() {
		p.stroke(axisPen, []point{{s.place(t.value), top + 7}, {s.place(t.value), top + 9}})
	}
	p.Height = top + 7
	p.xLabels(s)
}
