package chart

import (
	"bytes"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// SVG is the picture as a file, on white. It names the font and does not embed it. Margins and anchors keep
// the labels clear of the data where a viewer has only a wider font.
func (p *Picture) SVG() ([]byte, error) {
	const margin = 20
	canvas := &svgCanvas{Canvas: vgsvg.New(Width+2*margin, vg.Length(p.Height))}
	canvas.Translate(vg.Point{X: margin})
	canvas.SetColor(white)
	canvas.Fill(p.path(box{-margin, 0, Width + margin, p.Height}.outline()))
	p.Draw(canvas)
	var drawn bytes.Buffer
	if _, err := canvas.WriteTo(&drawn); err != nil {
		return nil, err
	}
	// vgsvg knows neither anchors nor a list of fonts. It escapes all text, so these tags are its own.
	const tag, family = "<text ", "font-family:Liberation Sans"
	names := map[anchor]string{flushLeft: "start", centred: "middle", flushRight: "end"}
	pieces := bytes.Split(drawn.Bytes(), []byte(tag))
	file := bytes.Clone(pieces[0])
	for i, piece := range pieces[1:] {
		file = append(file, tag+`text-anchor="`+names[canvas.anchors[i]]+`" `...)
		file = append(file, bytes.Replace(piece, []byte(family), []byte(family+",Arial,Helvetica,sans-serif"), 1)...)
	}
	return file, nil
}

// svgCanvas remembers the anchor of each text.
type svgCanvas struct {
	*vgsvg.Canvas
	anchors []anchor
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	c.fillAnchored(face, at, text, flushLeft)
}

func (c *svgCanvas) fillAnchored(face font.Face, at vg.Point, text string, align anchor) {
	c.anchors = append(c.anchors, align)
	c.Canvas.FillString(face, at, text)
}
