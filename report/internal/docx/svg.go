package docx

import (
	"bytes"
	"fmt"
	"image/color"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"anlagerisiko/report/internal/chart"
)

// brush is the state of a canvas.
type brush struct {
	shade  color.RGBA
	width  vg.Length
	dashes []vg.Length
}

func (b *brush) SetColor(shade color.Color) { b.shade, _ = color.RGBAModel.Convert(shade).(color.RGBA) }

func (b *brush) SetLineWidth(width vg.Length) { b.width = width }

func (b *brush) SetLineDash(dashes []vg.Length, _ vg.Length) { b.dashes = dashes }

// svgCanvas writes the plainest SVG, since Word knows only part of the format: no transforms and no style sheets.
// The font is Arial, which Word always has.
type svgCanvas struct {
	brush
	bytes.Buffer
	height float64
}

func vectorise(p *chart.Picture) []byte {
	c := &svgCanvas{height: p.Height}
	fmt.Fprintf(c,
		declaration+`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]gpt" height="%[2]gpt"`+
			` viewBox="0 0 %[1]g %[2]g" xml:space="preserve">`+
			`<rect width="%[1]g" height="%[2]g" fill="#FFFFFF"/>`, chart.Width, p.Height)
	p.Draw(c)
	c.WriteString("</svg>")
	return c.Bytes()
}

func (c *svgCanvas) Fill(path vg.Path) {
	c.trace(path)
	fmt.Fprintf(c, ` fill="#%s"/>`, hex(c.shade))
}

func (c *svgCanvas) Stroke(path vg.Path) {
	c.trace(path)
	if dashes := fmt.Sprint(c.dashes); len(c.dashes) > 0 {
		fmt.Fprintf(c, ` stroke-dasharray="%s"`, dashes[1:len(dashes)-1])
	}
	fmt.Fprintf(c, ` fill="none" stroke="#%s" stroke-width="%g"/>`, hex(c.shade), c.width)
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	fmt.Fprintf(c,
		`<text x="%.2f" y="%.2f" font-family="Arial, Liberation Sans, sans-serif"`+
			` font-size="%.3g"%s fill="#%s">%s</text>`,
		at.X, c.height-at.Y.Points(), face.Font.Size, when(face.Font.Weight == xfont.WeightBold, ` font-weight="bold"`),
		hex(c.shade), escape(text))
}

func (c *svgCanvas) trace(path vg.Path) {
	c.WriteString(`<path d="`)
	for _, step := range path {
		switch step.Type {
		case vg.CloseComp:
			c.WriteString("Z")
		case vg.MoveComp:
			fmt.Fprintf(c, "M%.5g %.5g", step.Pos.X, c.height-step.Pos.Y.Points())
		default:
			fmt.Fprintf(c, "L%.5g %.5g", step.Pos.X, c.height-step.Pos.Y.Points())
		}
	}
	c.WriteString(`"`)
}
