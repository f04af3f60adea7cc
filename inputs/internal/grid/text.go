package grid

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// failureText matches Excel's errors in English and German, LibreOffice's, and those of data add-ins, when they
// were pasted or exported as text.
var failureText = regexp.MustCompile(`(?i)^(#(N/A\b.*|NV|[A-ZÄÖÜ_/0 ]+[!?]|#+)|(Err|Fehler):\d{3})$`)

// textCell makes a cell of text that has passed through tidy.
func textCell(text string) Cell {
	switch {
	case text == "":
		return Cell{}
	case (text[0] == '#' || len(text) <= len("Fehler:502") && strings.Contains(text, ":")) &&
		failureText.MatchString(text):
		return Cell{Kind: Failure, Text: text}
	}
	return Cell{Kind: Text, Text: text}
}

// tidy puts text on one line with single spaces, composes its accents and drops invisible characters.
func tidy(text string) string {
	plain := true
	for i := 0; plain && i < len(text); i++ {
		c := text[i]
		plain = c > ' ' && c < 0x7f || c == ' ' && i > 0 && i < len(text)-1 && text[i-1] != ' '
	}
	if plain {
		return text
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// verbatim holds, by their tidy form, the few texts whose spacing matters: paragraphs and the paths of files.
type verbatim map[string]string

var tableFile = regexp.MustCompile(`(?i)\.(csv|xlsx|xlsm|txt|tsv)"?$`)

// tidy remembers such a text.
func (v verbatim) tidy(text string) string {
	const most = 100_000
	tidied := tidy(text)
	if tidied != text && len(v) < most && (strings.Contains(text, "\n") || tableFile.MatchString(tidied)) {
		v[tidied] = strings.TrimSpace(text)
	}
	return tidied
}

// Verbatim is a cell's text with its line breaks, and for a path with all its blanks.
func (g *Grid) Verbatim(c Cell) string {
	if text, kept := g.typed[c.Text]; kept {
		return text
	}
	return c.String()
}
