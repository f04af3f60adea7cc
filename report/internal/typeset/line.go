package typeset

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"anlagerisiko/internal/document/doc"
)

// Run is a stretch of a line in one face and size. The font has every character of it.
type Run struct {
	Text string
	Face Face
	Size float64
	X    float64 // from the start of the line
	Rise float64 // above the baseline
}

// Line is text that is ready to be drawn.
type Line struct {
	Runs  []Run
	Width float64
}

// slack forgives rounding when text is set in exactly the width that was measured for it.
const slack = 1e-6

// Wrap breaks text into at least one line. A line ends at a space, a soft hyphen, or after a hyphen or slash
// within a word. Only a word that is longer than the line is cut elsewhere.
func Wrap(text doc.Text, size, width float64) []Line {
	var lines []Line
	for rest := glyphsOf(text); ; {
		end := lineEnd(rest, width/size+slack)
		lines = append(lines, set(rest[:end], size, end < len(rest)))
		if rest = trimStart(rest[end:]); len(rest) == 0 {
			return lines
		}
	}
}

// Fit sets text in one line, and shortens it with an ellipsis if it is too wide.
func Fit(text doc.Text, size, width float64) Line {
	glyphs := glyphsOf(text)
	for i, g := range glyphs {
		if g.r == '\n' {
			glyphs[i] = glyph{r: ' ', face: g.face, width: g.face.advance(' ')}
		}
	}
	if line := set(glyphs, size, false); line.Width <= width+slack || len(glyphs) == 0 {
		return line
	}
	face := glyphs[0].face
	room, end := width/size-face.advance('…'), 0
	for ; end < len(glyphs) && glyphs[end].width <= room; end++ {
		room -= glyphs[end].width
	}
	return set(appendGlyph(trimEnd(glyphs[:end]), '…', face), size, false)
}

// Width is the width of text in one line.
func Width(text doc.Text, size float64) float64 { return Fit(text, size, math.Inf(1)).Width }

// Extent gives the widths between which Wrap is at ease: that of the longest piece that it would rather
// not cut, and that of the longest line if there is room enough.
func Extent(text doc.Text, size float64) (word, line float64) {
	var inWord, inLine float64
	glyphs := glyphsOf(text)
	for i, g := range glyphs {
		inWord, inLine = inWord+g.width, inLine+g.width
		if g.r != ' ' {
			word, line = max(word, inWord+g.hyphenWidth()), max(line, inLine)
		}
		if g.r == '\n' {
			inLine = 0
		}
		if g.r == '\n' || mayBreakAfter(glyphs, i) {
			inWord = 0
		}
	}
	return word * size, max(word, line) * size
}

// lineEnd is the number of glyphs in the first line; room is in font sizes.
func lineEnd(glyphs []glyph, room float64) int {
	used, lastBreak := 0.0, 0
	for i, g := range glyphs {
		if g.r == '\n' {
			return i + 1
		}
		used += g.width
		if used > room && g.r != ' ' {
			if lastBreak > 0 {
				return lastBreak
			}
			return max(i, 1)
		}
		if mayBreakAfter(glyphs, i) && (g.r == ' ' || used+g.hyphenWidth() <= room) {
			lastBreak = i + 1
		}
	}
	return len(glyphs)
}

func mayBreakAfter(glyphs []glyph, i int) bool {
	switch g := glyphs[i]; g.r {
	case ' ', softHyphen:
		return true
	case '-', '/':
		return !g.joined && i > 1 && i+1 < len(glyphs) && glyphs[i-1].r != ' ' && glyphs[i-2].r != ' ' &&
			unicode.IsLetter(glyphs[i+1].r)
	}
	return false
}

// hyphenWidth is what a glyph adds to a line by ending it.
func (g glyph) hyphenWidth() float64 {
	if g.r == softHyphen {
		return g.face.advance('-')
	}
	return 0
}

func trimStart(glyphs []glyph) []glyph {
	for len(glyphs) > 0 && glyphs[0].r == ' ' {
		glyphs = glyphs[1:]
	}
	return glyphs
}

func trimEnd(glyphs []glyph) []glyph {
	for len(glyphs) > 0 && (glyphs[len(glyphs)-1].r == ' ' || glyphs[len(glyphs)-1].r == '\n') {
		glyphs = glyphs[:len(glyphs)-1]
	}
	return slices.Clip(glyphs)
}

// set turns glyphs into a line. If the text goes on, a soft hyphen at the end is shown.
func set(glyphs []glyph, size float64, goesOn bool) Line {
	if n := len(glyphs); goesOn && glyphs[n-1].r == softHyphen {
		glyphs = appendGlyph(slices.Clip(glyphs), '-', glyphs[n-1].face)
	}
	var line Line
	for glyphs = trimEnd(glyphs); len(glyphs) > 0; {
		first := glyphs[0]
		run := Run{Face: first.face, Size: size * scriptSize[first.script], X: line.Width,
			Rise: size * scriptRise[first.script]}
		var text strings.Builder
		for ; len(glyphs) > 0 && glyphs[0].face == first.face && glyphs[0].script == first.script; glyphs = glyphs[1:] {
			if glyphs[0].r != softHyphen {
				text.WriteRune(glyphs[0].r)
				line.Width += glyphs[0].width * size
			}
		}
		run.Text = text.String()
		line.Runs = append(line.Runs, run)
	}
	return line
}
