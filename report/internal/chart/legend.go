package chart

import "anlagerisiko/internal/document/doc"

// entry explains one fill or line. Its sample draws it into a small box.
type entry struct {
	name   string
	sample func(box)
}

// legend writes the named entries at the foot of the picture: from left on, if one line holds them there.
func (p *Picture) legend(entries []entry, left float64) {
	const sampleWidth, gap, between, rowHeight = 16.0, 4.0, 12.0, 12.0
	total := -between
	for _, e := range entries {
		if e.name != "" {
			total += sampleWidth + gap + label(e.name, Width).Width + between
		}
	}
	if total < 0 {
		return
	}
	left = max(1, min(left, Width-total-1))
	x := left
	p.Height += 2
	for _, e := range entries {
		if e.name == "" {
			continue
		}
		name := label(e.name, Width-sampleWidth-gap-1)
		if x > left && x+sampleWidth+gap+name.Width > Width {
			x, p.Height = left, p.Height+rowHeight
		}
		middle := p.Height + rowHeight/2
		e.sample(box{x, middle - 3.5, x + sampleWidth, middle + 3.5})
		p.write(name, point{x + sampleWidth + gap, middle}, flushLeft, ink)
		x += sampleWidth + gap + name.Width + between
	}
	p.Height += rowHeight
}

func (p *Picture) lineSample(with pen, b box) {
	p.stroke(with, []point{{b.left, b.centre().y}, {b.right, b.centre().y}})
}

// marks draws reference lines and gives their entries, whose pens are numbered from first on. Their names go
// into the legend, where they cannot collide with each other or with the data.
func (p *Picture) marks(marks []doc.Mark, first int, line func(value float64) []point) []entry {
	var entries []entry
	for i, mark := range marks {
		if usable(mark.Value) {
			with := markPen(first + i)
			p.stroke(with, line(mark.Value))
			entries = append(entries, entry{mark.Label, func(b box) { p.lineSample(with, b) }})
		}
	}
	return entries
}
