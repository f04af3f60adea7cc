package pdf

import (
	"image/color"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

func blank(height float64) strip { return strip{height: height, bond: firm, draw: func(float64) {}} }

// tones have colours of their own, and each has a sign as well.
var tones = map[doc.Tone]struct{ shade, ground color.RGBA }{
	doc.Neutral: {accent, wash},
	doc.Good:    {accent, wash},
	doc.Caution: {color.RGBA{R: 0x8a, G: 0x5a, B: 0x00}, color.RGBA{R: 0xfb, G: 0xf5, B: 0xe8}},
	doc.Bad:     {color.RGBA{R: 0x96, G: 0x23, B: 0x23}, color.RGBA{R: 0xfa, G: 0xef, B: 0xee}},
	doc.Gap:     {muted, white},
}

func (l *layout) callout(c doc.Callout) {
	const padding = 8.0
	tone, x := tones[c.Tone], left+13
	signed := c.Tone == doc.Good || c.Tone == doc.Caution || c.Tone == doc.Bad
	if signed {
		x += 22
	}
	strips := []strip{blank(padding)}
	if c.Title != "" {
		s := style{11, 16, tone.shade}
		if !signed {
			s = style{10, 14, tone.shade}
		}
		strips = append(strips, bind(l.lines(doc.Strong(c.Title), s, x, right-12), firm)...)
	}
	if len(c.Text) > 0 {
		strips = append(strips, l.lines(c.Text, bodyStyle, x, right-12)...)
	}
	if signed {
		strips[0].also(func(y float64) { l.sign(c.Tone, left+19, y+padding+8) })
	}
	strips[len(strips)-1].bond = firm
	strips = append(bind(strips, group), blank(padding))
	strips[len(strips)-1].bond = free
	l.space(displaySpace - 2)
	l.add(behind(strips, func(top, bottom float64) {
		if c.Tone == doc.Gap {
			l.pen(0.8, tone.shade, 3, 2)
			l.file.Rect(left, top, width, bottom-top, "D")
			return
		}
		l.fill(left, top, width, bottom-top, tone.ground)
		l.fill(left, top, 3, bottom-top, tone.shade)
	})...)
	l.space(displaySpace - 2)
}

// sign draws a disc with a tick, an exclamation mark or a cross.
func (l *layout) sign(tone doc.Tone, x, y float64) {
	strokes := map[doc.Tone][][4]float64{
		doc.Good:    {{-3.3, 0.2, -1, 2.6}, {-1, 2.6, 3.4, -2.4}},
		doc.Caution: {{0, -3.6, 0, 0.8}, {0, 3.5, 0, 3.6}},
		doc.Bad:     {{-2.7, -2.7, 2.7, 2.7}, {-2.7, 2.7, 2.7, -2.7}},
	}
	l.file.SetFillColor(rgb(tones[tone].shade))
	l.file.Circle(x, y, 7.5, "F")
	l.pen(1.6, white)
	l.file.SetLineCapStyle("round")
	for _, s := range strokes[tone] {
		l.file.Line(x+s[0], y+s[1], x+s[2], y+s[3])
	}
	l.file.SetLineCapStyle("butt")
}

// caption stands above its table or figure. Without words it is no strips.
func (l *layout) caption(label, text string) []strip {
	if label == "" && text == "" {
		return nil
	}
	x, s := left, captionStyle
	name := typeset.Fit(doc.Strong(label), s.size, width/2)
	if label != "" {
		x += name.Width + 7
	}
	strips := l.lines(doc.Plain(text), s, x, right)
	strips[0].also(func(y float64) { l.write(name, left, s.baseline(y), accent) })
	return append(bind(strips, firm), blank(4))
}

func (l *layout) figure(f doc.Figure) {
	picture, caption := l.pictures[f.Name], l.caption(f.Label, f.Caption)
	scale := min(1, (bottom-top)*0.8/picture.Height) // a page keeps room for the caption and a heading
	l.space(displaySpace)
	l.add(caption...)
	l.add(strip{height: picture.Height * scale, draw: func(y float64) {
		picture.Draw(&canvas{sheet: l.sheet, x: left, y: y + picture.Height*scale, scale: scale})
	}})
	l.space(displaySpace - 2)
}

func (l *layout) formula(f doc.Formula) {
	l.space(paragraphSpace)
	strips := l.lines(doc.Plain(f.Text), bodyStyle, left+24, right)
	bind(strips[:len(strips)-1], group)
	l.add(strips...)
	l.space(paragraphSpace)
}

func (l *layout) signature(s doc.Signature) {
	const room, length = 46.0, 200.0
	labels := [][]typeset.Line{
		typeset.Wrap(doc.Plain(s.PlaceAndDate), smallStyle.size, length),
		typeset.Wrap(doc.Plain(s.Signer), smallStyle.size, length),
	}
	l.hold(group) // nobody signs a page without text
	if text := l.strips[l.lastHeading:]; heightOf(text) < (bottom-top)/2 {
		bind(text, group)
	}
	l.space(paragraphSpace)
	l.add(strip{height: room + 3 + smallStyle.leading*float64(max(len(labels[0]), len(labels[1]))),
		draw: func(y float64) {
			for i, x := range []float64{left, right - length} {
				l.rule(x, x+length, y+room, 0.6, ink)
				for n, line := range labels[i] {
					l.write(line, x, smallStyle.baseline(y+room+3+smallStyle.leading*float64(n)), muted)
				}
			}
		}})
	l.space(displaySpace)
}
