package doc

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Description says what a figure shows to those who cannot see it: its caption, and then the chart's own labels
// with their values. Of a line it gives both ends, and of a heat map the corners and the marked field.
func (f Figure) Description() string {
	facts := []string{f.Caption}
	switch c := f.Chart.(type) {
	case Bars:
		for _, bar := range c.Bars {
			var segments []string
			for _, s := range bar.Segments {
				segments = append(segments, join(" ", s.Name, c.Axis.write(s.Value)))
			}
			facts = append(facts, join(": ", join(" ", bar.Label, bar.Note), join("; ", segments...)))
		}
		facts = append(facts, c.Axis.marks(c.Marks)...)
	case Waterfall:
		for _, step := range c.Steps {
			if step.Note == "" {
				step.Note = c.Axis.write(step.Value)
			}
			facts = append(facts, join(": ", step.Label, step.Note))
		}
	case HeatMap:
		facts = append(facts, c.facts()...)
	case Lines:
		for _, s := range c.Series {
			facts = append(facts, join(": ", s.Name, c.ends(s.X, s.Y)))
		}
		for _, b := range c.Bands {
			facts = append(facts, join(": ", b.Name, join("; ", c.ends(b.X, b.Low), c.ends(b.X, b.High))))
		}
		facts = slices.Concat(facts, c.X.marks(c.XMarks), c.Y.marks(c.YMarks))
	}
	for i, fact := range facts {
		facts[i] = strings.TrimSuffix(fact, ".")
	}
	return OneLine(join(". ", facts...)) + "."
}

func (m HeatMap) facts() []string {
	var facts []string
	for y, row := range m.Cells {
		for x, cell := range row {
			corner := (x == 0 || x == len(row)-1) && (y == 0 || y == len(m.Cells)-1)
			if !corner && !cell.Marked {
				continue
			}
			fact := join(", ", m.X.at(float64(x)), m.Y.at(float64(y)))
			if cell.Marked {
				fact = join(", ", m.MarkedLabel, fact)
			}
			if cell.Text == "" {
				cell.Text = m.Scale.write(cell.Value)
			}
			if cell.Flagged {
				cell.Text = join(", ", cell.Text, m.FlaggedLabel)
			}
			facts = append(facts, join(": ", fact, cell.Text))
		}
	}
	return facts
}

// ends gives the first and the last point of a line.
func (l Lines) ends(xs, ys []float64) string {
	var points []string
	for i := range min(len(xs), len(ys)) {
		if value := l.Y.write(ys[i]); value != "" {
			points = append(points[:min(len(points), 1)], value+" ("+l.X.at(xs[i])+")")
		}
	}
	return join(" → ", points...)
}

func (a Axis) marks(marks []Mark) []string {
	var facts []string
	for _, m := range marks {
		facts = append(facts, join(": ", m.Label, a.write(m.Value)))
	}
	return facts
}

func (a Axis) at(x float64) string { return join(" ", a.Title, a.write(x)) }

func (a Axis) write(x float64) string {
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return ""
	case x >= 0 && x < float64(len(a.Labels)):
		return a.Labels[int(x)]
	case a.Format != nil:
		return a.Format(x)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// join leaves out what is empty.
func join(between string, pieces ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(pieces), func(s string) bool { return s == "" }), between)
}
