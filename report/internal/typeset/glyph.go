package typeset

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/document/doc"
)

const (
	softHyphen = '\u00ad'
	missing    = '□' // stands for a character that cannot be shown
)

// script is a character's place on the line.
type script uint8

const (
	level script = iota
	raised
	lowered
)

// The size and rise of each script as shares of the font size, to match the font's own ² and ₂.
var (
	scriptSize = [...]float64{level: 1, raised: 0.62, lowered: 0.62}
	scriptRise = [...]float64{level: 0, raised: 0.28, lowered: -0.14}
)

// glyph is a character that its face can show.
type glyph struct {
	r      rune
	face   Face
	script script
	joined bool    // no line ends after it, although it looks like a hyphen
	width  float64 // as a share of the font size
}

// lookalikes stand in for signs that the font lacks and that have no plainer form in Unicode.
var lookalikes = map[rune]string{
	'⋅': "·", '∗': "*", '∣': "|", '∼': "~", '≔': ":=", '⇒': "=>", '⇔': "<=>", '⩽': "≤", '⩾': "≥", '⟨': "‹", '⟩': "›",
}

func glyphsOf(text doc.Text) []glyph {
	var glyphs []glyph
	for _, span := range text {
		face := Regular
		if span.Bold {
			face |= Bold
		}
		if span.Italic {
			face |= Italic
		}
		for _, r := range doc.Clean(span.Text) {
			glyphs = appendGlyph(glyphs, r, face)
		}
	}
	return glyphs
}

func appendGlyph(glyphs []glyph, r rune, face Face) []glyph {
	switch {
	case r == '\n' || r == softHyphen:
		return append(glyphs, glyph{r: r, face: face})
	case r > 0xff && unicode.In(r, unicode.Cf, unicode.Variation_Selector): // invisible by nature
		return glyphs
	case r == '\u2011':
		return append(glyphs, glyph{r: '-', face: face, joined: true, width: face.advance('-')})
	}
	if width := face.advance(r); width >= 0 {
		return append(glyphs, glyph{r: r, face: face, width: width})
	}
	standIn, place := lookalikes[r], scriptOf(r)
	if standIn == "" {
		standIn = norm.NFKC.String(string(r))
	}
	if strings.ContainsFunc(standIn, func(r rune) bool { return face.advance(r) < 0 }) {
		standIn, place = string(missing), level
	}
	for _, r := range standIn {
		glyphs = append(glyphs, glyph{r: r, face: face, script: place, width: face.advance(r) * scriptSize[place]})
	}
	return glyphs
}

// Lacks tells whether a character is shown as a box, since the font has neither it nor a stand-in.
func Lacks(r rune) bool {
	if r < unicode.MaxASCII || r == missing {
		return false
	}
	glyphs := appendGlyph(nil, r, Regular)
	return len(glyphs) > 0 && glyphs[0].r == missing
}

// scriptOf knows the superscripts and subscripts that the font lacks, such as the minus of Φ⁻¹.
func scriptOf(r rune) script {
	switch {
	case r >= '⁰' && r <= 'ⁿ':
		return raised
	case r >= '₀' && r <= 'ₜ', r == 'ⱼ':
		return lowered
	}
	return level
}
