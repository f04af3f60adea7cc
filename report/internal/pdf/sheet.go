package pdf

import (
	"bytes"
	"image/color"

	"codeberg.org/go-pdf/fpdf"

	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/typeset"
)

var (
	accent   = chart.Accent
	wash     = chart.Tint(0.07)
	ink      = color.RGBA{R: 0x1e, G: 0x1e, B: 0x1e}
	muted    = color.RGBA{R: 0x5a, G: 0x5a, B: 0x5a}
	hairline = color.RGBA{R: 0xc8, G: 0xcc, B: 0xd2}
	white    = color.RGBA{R: 0xff, G: 0xff, B: 0xff}
)

// sheet draws on the current page of a file.
type sheet struct {
	file     *fpdf.Fpdf
	embedded [4]bool // by face
	face     typeset.Face
	size     float64 // 0 until a font is chosen
}

// use embeds a face when it is first needed, since each costs time and space.
func (s *sheet) use(face typeset.Face, size float64) {
	const family = "LiberationSans"
	if face == s.face && size == s.size {
		return
	}
	style := [...]string{"", "B", "I", "BI"}[face]
	if !s.embedded[face] {
		s.file.AddUTF8FontFromBytes(family, style, bytes.Clone(face.TTF())) // fpdf writes into what it is given
		s.embedded[face] = true
	}
	s.file.SetFont(family, style, size)
	s.face, s.size = face, size
}

func (s *sheet) write(line typeset.Line, x, baseline float64, shade color.RGBA) {
	s.file.SetTextColor(rgb(shade))
	for _, run := range line.Runs {
		s.use(run.Face, run.Size)
		s.file.Text(x+run.X, baseline-run.Rise, run.Text)
	}
}

func (s *sheet) fill(x, y, w, h float64, shade color.RGBA) {
	s.file.SetFillColor(rgb(shade))
	s.file.Rect(x, y, w, h, "F")
}

func (s *sheet) pen(thickness float64, shade color.RGBA, dashes ...float64) {
	s.file.SetDrawColor(rgb(shade))
	s.file.SetLineWidth(thickness)
	s.file.SetDashPattern(dashes, 0)
}

func (s *sheet) rule(from, to, y, thickness float64, shade color.RGBA) {
	s.pen(thickness, shade)
	s.file.Line(from, y, to, y)
}

func rgb(c color.RGBA) (r, g, b int) { return int(c.R), int(c.G), int(c.B) }
