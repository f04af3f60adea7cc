package doc

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Clean makes any bytes fit to show. Line ends become line feeds, tabs become spaces, and accents join their
// letters. Broken UTF-8, control characters and marks that reverse the direction of writing become U+FFFD.
func Clean(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r == '\n', r == '\r', r == '\v', r == '\f', r == '\u0085', r == '\u2028', r == '\u2029':
			return '\n'
		case r == '\t':
			return ' '
		case r < 0x7f && r >= ' ':
			return r
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Noncharacter_Code_Point):
			return unicode.ReplacementChar
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n")))
}

// OneLine is Clean for a place where text is neither broken nor divided.
func OneLine(text string) string { return unbroken.Replace(Clean(text)) }

var unbroken = strings.NewReplacer("\n", " ", "\u00ad", "")

// String is the text without its emphasis.
func (t Text) String() string {
	var plain strings.Builder
	for _, span := range t {
		plain.WriteString(span.Text)
	}
	return plain.String()
}

// Strong is text in bold.
func Strong(text string) Text { return Text{{Text: text, Bold: true}} }

// FileName is the name of a figure's file.
func (d Document) FileName(f Figure) string { return d.Name + "-" + f.Name + ".svg" }
