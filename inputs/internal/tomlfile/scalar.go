package tomlfile

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/BurntSushi/toml"

	"anlagerisiko/internal/messages/diag"
)

// scalar is a single value as it was typed.
type scalar struct {
	line   int
	quoted bool
	text   string // without quotes, and with TOML's escapes resolved
	path   string // the same, but \n, \t and their like are two characters
}

// found is the value for a message.
func (s scalar) found() diag.Arg {
	switch {
	case s.quoted:
		return diag.Text("found", `"`+shorten(s.path)+`"`)
	case s.text == "":
		return diag.Phrase("found", "toml_found.empty")
	}
	return diag.Text("found", shorten(s.text))
}

func shorten(text string) string {
	const shown = 60
	text = strings.ReplaceAll(strings.Trim(text, blanks), "\n", " ")
	if runes := []rune(text); len(runes) > shown {
		return string(runes[:shown]) + "…"
	}
	return text
}

const quotes = `"'„“”‚‘’«»`

var (
	multiLine = regexp.MustCompile(`(?s)^(?:"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5})`)
	basic     = regexp.MustCompile(`^"(?:[^"\\\n]|\\.)*"`)
	// pathEscapes are the escapes that a program writes into a path. A person types none of them by chance,
	// but for the \\ of a network path, and that has a lone backslash further on.
	pathEscapes = regexp.MustCompile(`\\\\|\\"|\\u00[0-9a-fA-F]{2}`)
)

// quoted reads a text in quotes, if one begins here.
func (s *scanner) quoted() (scalar, bool, error) {
	opener, size := utf8.DecodeRuneInString(s.rest)
	if !strings.ContainsRune(quotes, opener) {
		return scalar{}, false, nil
	}
	if strings.HasPrefix(s.rest, `"""`) || strings.HasPrefix(s.rest, "'''") {
		literal := multiLine.FindString(s.rest)
		if literal == "" {
			return scalar{}, true, diag.New("toml_three_quotes")
		}
		s.advance(len(literal))
		return unquote(literal, strings.TrimPrefix(literal[3:len(literal)-3], "\n")), true, nil
	}
	if literal := basic.FindString(s.rest); literal != "" && endsValue(s.rest[len(literal):]) {
		s.advance(len(literal))
		return unquote(literal, literal[1:len(literal)-1]), true, nil
	}
	// Left are single quotes, a word processor's quotes, and a folder that ends in a backslash.
	body := s.rest[size:]
	end, ok := closingQuote(body, opener)
	if !ok {
		return scalar{}, true, diag.New("toml_quotes")
	}
	_, closerSize := utf8.DecodeRuneInString(body[end:])
	s.advance(size + end + closerSize)
	return scalar{quoted: true, text: body[:end], path: body[:end]}, true, nil
}

// closingQuote prefers the straight quote that TOML asks for to any other that ends the value.
func closingQuote(body string, opener rune) (int, bool) {
	straight := opener == '"' || opener == '\''
	other := -1
	for i, r := range body {
		switch {
		case r == '\n':
			return other, other >= 0
		case straight && r == opener:
			return i, endsValue(body[i+1:])
		case other < 0 && strings.ContainsRune(quotes, r) && endsValue(body[i+utf8.RuneLen(r):]):
			if other = i; !straight {
				return i, true
			}
		}
	}
	return other, other >= 0
}

func endsValue(rest string) bool {
	rest = strings.TrimLeft(rest, blanks)
	return rest == "" || strings.ContainsAny(rest[:1], ",]}#=.\n")
}

// unquote takes the body as it stands where TOML knows no such escapes, as in "C:\Users".
func unquote(literal, body string) scalar {
	s := scalar{quoted: true, text: body, path: body}
	var decoded struct{ V string }
	if _, err := toml.Decode("V="+literal, &decoded); err != nil {
		return s
	}
	s.text = decoded.V
	if !strings.Contains(pathEscapes.ReplaceAllString(body, ""), `\`) {
		s.path = s.text
	}
	return s
}
