package chart

import (
	"math"
	"slices"
	"strconv"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// usable also refuses values so large that sums and differences of them could overflow.
func usable(x float64) bool { return math.Abs(x) < 1e290 }

// span is the range of the usable values that it was shown.
type span struct {
	low, high float64
	seen      bool
}

func (s *span) cover(values ...float64) {
	for _, x := range values {
		switch {
		case !usable(x):
		case s.seen:
			s.low, s.high = min(s.low, x), max(s.high, x)
		default:
			*s = span{x, x, true}
		}
	}
}

func (s *span) coverMarks(marks []doc.Mark) {
	for _, mark := range marks {
		s.cover(mark.Value)
	}
}

// opened is the span with some room in it, even if its values are all alike.
func (s span) opened() span {
	size := max(math.Abs(s.low), math.Abs(s.high))
	switch {
	case size < 1e-100:
		s.low, s.high = 0, 1
	case s.high-s.low < size*1e-9:
		s.low, s.high = s.low-size/10, s.high+size/10
	}
	return s
}

type tick struct {
	value float64
	label typeset.Line
}

// scale maps values to places between from and to.
type scale struct {
	span
	ticks    []tick
	from, to float64
}

const widestTick = 100

// newScale has at most about the given number of round ticks, whose labels all differ. If rounded, it begins
// and ends at a tick. An axis with labels of its own has half a step to spare at each end.
func newScale(axis doc.Axis, values span, most int, rounded bool) scale {
	if len(axis.Labels) > 0 {
		values.cover(-0.5, float64(len(axis.Labels))-0.5)
		s := scale{span: values}
		for i, text := range axis.Labels {
			s.ticks = append(s.ticks, tick{float64(i), label(text, widestTick)})
		}
		return s
	}
	values = values.opened()
	for ; ; most-- {
		s, step := scale{span: values}, roundStep((values.high-values.low)/float64(most))
		first, last := math.Ceil(s.low/step-1e-9), math.Floor(s.high/step+1e-9)
		if rounded {
			first, last = math.Floor(s.low/step+1e-9), math.Ceil(s.high/step-1e-9)
			s.low, s.high = first*step, last*step
		}
		var texts []string
		for n := first; n <= last; n++ {
			value := n * step
			texts = append(texts, format(axis, value))
			s.ticks = append(s.ticks, tick{value, label(texts[len(texts)-1], widestTick)})
		}
		if most == 1 || len(slices.Compact(texts)) == len(s.ticks) {
			return s
		}
	}
}

// roundStep is the least of 1, 2 or 5 times a power of ten that reaches x.
func roundStep(x float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*unit >= x*(1-1e-9) {
			return factor * unit
		}
	}
	return 10 * unit
}

func format(axis doc.Axis, x float64) string {
	if x == 0 {
		x = 0 // not −0
	}
	if axis.Format == nil || math.Abs(x) >= 1e15 {
		return strconv.FormatFloat(x, 'g', 6, 64)
	}
	return axis.Format(x)
}

func (s scale) place(x float64) float64 { return s.from + (x-s.low)/(s.high-s.low)*(s.to-s.from) }

func (s scale) widestLabel() (width float64) {
	for _, t := range s.ticks {
		width = max(width, t.label.Width)
	}
	return width
}

// spaced leaves every n-th tick, so that they are at least the given distance apart.
func (s scale) spaced(distance float64) []tick {
	if len(s.ticks) < 2 {
		return s.ticks
	}
	apart := math.Abs(s.place(s.ticks[1].value) - s.place(s.ticks[0].value))
	every := int(min(math.Ceil(distance/apart), float64(len(s.ticks))))
	var ticks []tick
	for i := 0; i < len(s.ticks); i += max(every, 1) {
		ticks = append(ticks, s.ticks[i])
	}
	return ticks
}

// across is the ticks that have room on a horizontal axis.
func (s scale) across() []tick { return s.spaced(s.widestLabel() + 6) }

// down is the ticks that have room on a vertical axis.
func (s scale) down() []tick { return s.spaced(lineHeight + 1) }

// xLabels writes the ticks of a horizontal axis at the foot of the picture.
func (p *Picture) xLabels(s scale) {
	free := 0.0
	for _, t := range s.across() {
		if x := min(max(s.place(t.value)-t.label.Width/2, 0), Width-t.label.Width); x >= free {
			p.write(t.label, point{x + t.label.Width/2, p.Height + 8}, centred, muted)
			free = x + t.label.Width + 2
		}
	}
	p.Height += 13
}

// xTitle writes the title of a horizontal axis at the foot of the picture.
func (p *Picture) xTitle(title string, s scale) {
	if title != "" {
		p.write(label(title, s.to-s.from), point{(s.from + s.to) / 2, p.Height + 6}, centred, muted)
		p.Height += 12
	}
}

// yTitle writes the title of a vertical axis above it, where it can be read without turning the page.
func (p *Picture) yTitle(title string) {
	if title != "" {
		p.write(label(title, Width), point{0, p.Height + 4}, flushLeft, muted)
		p.Height += 13
	}
}

func (p *Picture) yLabels(s scale, right float64) {
	for _, t := range s.down() {
		p.write(t.label, point{right - 5, s.place(t.value)}, flushRight, muted)
	}
}
