// Package typeset measures text in Liberation Sans and breaks it into lines, for pages and charts alike.
// Lengths are in points. The font has the widths of Arial, so a viewer may show either.
package typeset

import (
	"math"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Face is one of the font's four cuts.
type Face uint8

// The faces. Bold|Italic is the fourth.
const (
	Regular Face = 0
	Bold    Face = 1
	Italic  Face = 2
)

// CapHeight is the height of a capital letter, as a share of the font size.
const CapHeight = 0.69

var files = [...][]byte{
	Regular:       liberationsansregular.TTF,
	Bold:          liberationsansbold.TTF,
	Italic:        liberationsansitalic.TTF,
	Bold | Italic: liberationsansbolditalic.TTF,
}

// metrics is a parsed face, with the widths of Latin-1 at hand.
type metrics struct {
	font  *sfnt.Font
	latin [256]float64
}

var faces = sync.OnceValue(func() (all [len(files)]*metrics) {
	for face, file := range files {
		parsed, err := sfnt.Parse(file)
		if err != nil {
			panic("the embedded font is damaged: " + err.Error())
		}
		m := &metrics{font: parsed}
		var buffer sfnt.Buffer
		for r := range m.latin {
			m.latin[r] = m.lookUp(&buffer, rune(r))
		}
		all[face] = m
	}
	return all
})

// TTF is the face's font file. It is shared and must not be changed.
func (f Face) TTF() []byte { return files[f] }

// Font is the parsed font file.
func (f Face) Font() *sfnt.Font { return faces()[f].font }

// advance is the width of a character as a share of the font size, or negative if the face lacks it.
func (f Face) advance(r rune) float64 {
	m := faces()[f]
	if int(r) < len(m.latin) {
		return m.latin[r]
	}
	return m.lookUp(nil, r)
}

func (m *metrics) lookUp(buffer *sfnt.Buffer, r rune) float64 {
	index, err := m.font.GlyphIndex(buffer, r)
	if err != nil || index == 0 {
		return -1
	}
	width, err := m.font.GlyphAdvance(buffer, index, fixed.I(1000), font.HintingNone)
	if err != nil {
		return -1
	}
	return math.Round(float64(width)/64) / 1000 // a PDF holds widths in whole thousandths
}
