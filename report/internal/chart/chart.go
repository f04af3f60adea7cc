// Package chart lays out the charts of a document once, as a Picture that any gonum/plot canvas can show.
// Fills differ in lightness or hatching and lines in their dashes, so that a chart reads in grey.
// A value that is not a finite number is left out.
package chart

import (
	"image/color"
	"math"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// Width is that of every chart in points: the width of a page's text.
const Width = 468.0

// Canvas is the part of vg.Canvas that a picture needs. Its paths have straight lines only.
type Canvas interface {
	SetColor(color.Color)
	SetLineWidth(vg.Length)
	SetLineDash(pattern []vg.Length, offset vg.Length)
	Stroke(vg.Path)
	Fill(vg.Path)
	FillString(face font.Face, at vg.Point, text string)
}

// Picture is a finished chart. While it is laid out, y runs down from its top.
type Picture struct {
	Height float64 // in points
	steps  []func(Canvas)
}

// New lays out a chart.
func New(chart doc.Chart) *Picture {
	p := &Picture{Height: 2}
	switch c := chart.(type) {
	case doc.Bars:
		p.bars(c)
	case doc.Waterfall:
		p.waterfall(c)
	case doc.HeatMap:
		p.heatMap(c)
	case doc.Lines:
		p.lines(c)
	}
	p.Height = math.Ceil(p.Height)
	return p
}

// Draw shows the picture on a canvas whose origin is the picture's lower left corner.
func (p *Picture) Draw(c Canvas) {
	for _, step := range p.steps {
		step(c)
	}
}

type point struct{ x, y float64 }

type box struct{ left, top, right, bottom float64 }

func (b box) outline() []point {
	return []point{{b.left, b.top}, {b.right, b.top}, {b.right, b.bottom}, {b.left, b.bottom}, {b.left, b.top}}
}

func (b box) inset(by float64) box { return box{b.left + by, b.top + by, b.right - by, b.bottom - by} }

func (b box) centre() point { return point{(b.left + b.right) / 2, (b.top + b.bottom) / 2} }

// onCanvas turns y upwards, which needs the final height: call it only in a step.
func (p *Picture) onCanvas(at point) vg.Point {
	round := func(x float64) vg.Length { return vg.Length(math.Round(x*100) / 100) }
	return vg.Point{X: round(at.x), Y: round(p.Height - at.y)}
}

func (p *Picture) path(lines ...[]point) vg.Path {
	var path vg.Path
	for _, line := range lines {
		for i, at := range line {
			switch {
			case i == 0:
				path.Move(p.onCanvas(at))
			case i == len(line)-1 && i > 1 && at == line[0]:
				path.Close()
			default:
				path.Line(p.onCanvas(at))
			}
		}
	}
	return path
}

func (p *Picture) fill(shade color.RGBA, outlines ...[]point) {
	if len(outlines) == 0 {
		return
	}
	p.steps = append(p.steps, func(c Canvas) {
		c.SetColor(shade)
		c.Fill(p.path(outlines...))
	})
}

func (p *Picture) stroke(with pen, lines ...[]point) {
	if len(lines) == 0 {
		return
	}
	p.steps = append(p.steps, func(c Canvas) {
		c.SetColor(with.shade)
		c.SetLineWidth(with.width)
		c.SetLineDash(with.dashes, 0)
		c.Stroke(p.path(lines...))
	})
}

// anchor is the share of a line's width that lies left of its place.
type anchor float64

const (
	flushLeft  anchor = 0
	centred    anchor = 0.5
	flushRight anchor = 1
)

// write draws a line of text whose capitals are centred on at.y.
func (p *Picture) write(line typeset.Line, at point, align anchor, shade color.RGBA) {
	p.steps = append(p.steps, func(c Canvas) {
		c.SetColor(shade)
		for _, run := range line.Runs {
			face := font.Face{Font: font.Font{Variant: "Sans", Size: vg.Length(run.Size)}, Face: run.Face.Font()}
			if run.Face&typeset.Bold != 0 {
				face.Font.Weight = xfont.WeightBold
			}
			baseline := at.y + line.Runs[0].Size*typeset.CapHeight/2 - run.Rise
			if svg, ok := c.(*svgCanvas); ok && len(line.Runs) == 1 {
				svg.fillAnchored(face, p.onCanvas(point{at.x, baseline}), run.Text, align)
			} else {
				c.FillString(face, p.onCanvas(point{at.x - float64(align)*line.Width + run.X, baseline}), run.Text)
			}
		}
	})
}

// label sets a text in one line of at most the given width.
func label(text string, width float64) typeset.Line {
	return typeset.Fit(doc.Plain(text), textSize, width)
}
