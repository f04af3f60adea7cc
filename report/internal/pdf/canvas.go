package pdf

import (
	"image/color"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"anlagerisiko/report/internal/typeset"
)

// canvas shows a chart on a page, as vectors and real text.
type canvas struct {
	*sheet
	x, y, scale float64 // the chart's lower left corner, and its size on the page
	shade       color.RGBA
	thickness   float64
	dashes      []float64
}

func (c *canvas) SetColor(shade color.Color) {
	c.shade, _ = color.RGBAModel.Convert(shade).(color.RGBA)
}

func (c *canvas) SetLineWidth(thickness vg.Length) { c.thickness = thickness.Points() * c.scale }

func (c *canvas) SetLineDash(dashes []vg.Length, _ vg.Length) {
	c.dashes = nil
	for _, dash := range dashes {
		c.dashes = append(c.dashes, dash.Points()*c.scale)
	}
}

func (c *canvas) Stroke(path vg.Path) {
	c.pen(c.thickness, c.shade, c.dashes...)
	c.trace(path, "D")
}

func (c *canvas) Fill(path vg.Path) {
	c.file.SetFillColor(rgb(c.shade))
	c.trace(path, "F")
}

func (c *canvas) FillString(face font.Face, at vg.Point, text string) {
	run := typeset.Run{Text: text, Size: face.Font.Size.Points() * c.scale}
	if face.Font.Weight == xfont.WeightBold {
		run.Face = typeset.Bold
	}
	x, y := c.onPage(at)
	c.write(typeset.Line{Runs: []typeset.Run{run}}, x, y, c.shade)
}

func (c *canvas) trace(path vg.Path, style string) {
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			c.file.MoveTo(c.onPage(part.Pos))
		case vg.CloseComp:
			c.file.ClosePath()
		default:
			c.file.LineTo(c.onPage(part.Pos))
		}
	}
	c.file.DrawPath(style)
}

func (c *canvas) onPage(at vg.Point) (x, y float64) {
	return c.x + at.X.Points()*c.scale, c.y - at.Y.Points()*c.scale
}
