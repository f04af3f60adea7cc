package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/typeset"
)

// inspector is a canvas that objects to anything outside the picture, and to text on top of text.
type inspector struct {
	*testing.T
	height float64
	texts  []box
}

func (*inspector) SetColor(color.Color)               {}
func (*inspector) SetLineWidth(vg.Length)             {}
func (*inspector) SetLineDash([]vg.Length, vg.Length) {}
func (c *inspector) Stroke(path vg.Path)              { c.Fill(path) }

func (c *inspector) inside(x, y float64) bool {
	return x >= -0.1 && x <= Width+0.1 && y >= -0.1 && y <= c.height+0.1
}

func (c *inspector) Fill(path vg.Path) {
	for _, part := range path {
		if !c.inside(part.Pos.X.Points(), part.Pos.Y.Points()) {
			c.Fatalf("%v is outside the picture", part.Pos)
		}
	}
}

func (c *inspector) FillString(face font.Face, at vg.Point, text string) {
	size := face.Font.Size.Points()
	b := box{at.X.Points(), at.Y.Points(), at.X.Points() + typeset.Width(doc.Plain(text), size),
		at.Y.Points() + size*typeset.CapHeight}
	if !c.inside(b.left, b.top) || !c.inside(b.right, b.bottom) {
		c.Fatalf("%q is outside the picture", text)
	}
	for _, other := range c.texts {
		if b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom {
			c.Fatalf("%q lies on another text", text)
		}
	}
	c.texts = append(c.texts, b)
}

func chartsOf(values []float64, name string) []doc.Chart {
	axis := doc.Axis{Title: name, Format: func(x float64) string { return locale.German.Short(x, 1) }}
	marks := []doc.Mark{{Label: name, Value: 1}, {Label: name, Value: math.NaN()}}
	bars, fall, heat := doc.Bars{Axis: axis, Marks: marks}, doc.Waterfall{Axis: axis},
		doc.HeatMap{X: axis, Y: axis, Scale: axis, FlaggedLabel: name}
	for i, value := range values {
		bars.Bars = append(bars.Bars, doc.Bar{Label: name, Note: name,
			Segments: []doc.Segment{{Name: name, Value: value}, {Name: fmt.Sprint(i), Value: -value / 3}}})
		fall.Steps = append(fall.Steps, doc.Step{Label: name, Value: value, Level: i%5 == 0})
		heat.X.Labels, heat.Y.Labels, heat.Cells = append(heat.X.Labels, name), append(heat.Y.Labels, name),
			append(heat.Cells, nil)
		for _, value := range values[:i+1] {
			heat.Cells[i] = append(heat.Cells[i],
				doc.Cell{Value: value, Text: name, Flagged: value < 0, Marked: i == 1})
		}
	}
	lines := doc.Lines{X: axis, Y: axis, XMarks: marks, YMarks: marks,
		Series: []doc.Series{{Name: name, X: values, Y: values, Points: true}, {Name: name, X: values}},
		Bands:  []doc.Band{{Name: name, X: values, Low: values, High: values}}}
	unmarked, labelled := lines, lines
	unmarked.XMarks, unmarked.YMarks, labelled.X = nil, nil, heat.X
	return []doc.Chart{bars, fall, heat, lines, unmarked, labelled}
}

func TestAnyDataGivesATidyPicture(t *testing.T) {
	var many []float64
	for i := range 41 {
		many = append(many, float64(i*i-300))
	}
	for kind, values := range map[string][]float64{
		"empty": nil, "zero": {0, 0}, "constant": {7, 7, 7}, "negative": {-3, -1e6}, "many": many,
		"close":       {1e9, 1e9 + 1e-6},
		"not numbers": {math.NaN(), 1, math.Inf(1), math.Inf(-1)},
		"huge":        {1e18, -1e289, 9e289, 9e289, math.MaxFloat64}, "tiny": {5e-324, 1e-30},
	} {
		for _, name := range []string{"", "Zins", strings.Repeat("Bewertungsreserven <&> 😀 ", 12)} {
			for i, c := range chartsOf(values, name) {
				t.Run(fmt.Sprint(kind, len(name), "/", i), func(t *testing.T) {
					p := New(c)
					p.Draw(&inspector{T: t, height: p.Height})
				})
			}
		}
	}
}

func TestSVGIsWellFormedAndFallsBackToArial(t *testing.T) {
	file, err := New(chartsOf([]float64{1, 2}, "<b>&\x00")[0]).SVG()
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Texts []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal(file, &svg); err != nil || svg.Texts[0] != "<b>&□" {
		t.Errorf("%v, %q", err, svg.Texts)
	}
	if got := bytes.Count(file, []byte("Liberation Sans,Arial")); got != len(svg.Texts) {
		t.Errorf("%d of %d texts name Arial", got, len(svg.Texts))
	}
	if !bytes.Contains(file, []byte(`<text text-anchor="end" `)) {
		t.Error("no label is anchored at its end")
	}
}

func TestTicksAreRoundAndDiffer(t *testing.T) {
	whole := doc.Axis{Format: func(x float64) string { return locale.German.Number(x, 0) }}
	var got []float64
	for _, each := range newScale(whole, span{-0.2, 2.4, true}, 10, true).ticks {
		got = append(got, each.value)
	}
	if fmt.Sprint(got) != "[-1 0 1 2 3]" {
		t.Errorf("got %v", got)
	}
}
