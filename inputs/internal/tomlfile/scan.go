package tomlfile

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"

	"anlagerisiko/internal/messages/diag"
)

const (
	blanks   = " \t\u00a0\u202f\u200b"
	maxDepth = 16    // of lists in lists, and of the parts of a dotted key
	maxKeys  = 10000 // each is compared with the others, and with all that are known
)

// scanner takes the single values out of a file and leaves its outline: valid TOML with the same lines, in which
// each value is its index. The TOML library would stop at the first odd value, and would not tell a value's line
// or how it was typed.
type scanner struct {
	rest    string
	line    int
	keys    int
	scalars []scalar
	fail    func(line int, err error)
}

// document gives the outline. A faulty line is reported and left out; it is not ok if later lines depend on it.
func (s *scanner) document() (string, bool) {
	var outline strings.Builder
	for s.skipBlanks(); s.rest != ""; s.skipBlanks() {
		if s.atLineEnd() {
			s.skipLine()
			outline.WriteByte('\n')
			continue
		}
		start, line := s.rest, s.line
		statement, err := s.statement()
		s.skipBlanks()
		if err == nil && !s.atLineEnd() {
			err = diag.New("toml_line_goes_on")
		}
		if err == nil {
			outline.WriteString(statement + strings.Repeat("\n", s.line-line-strings.Count(statement, "\n")))
			continue
		}
		typed, _, _ := strings.Cut(start, "\n")
		s.fail(line, diag.New("toml_line", diag.Text("found", shorten(typed)), diag.Cause("cause", err)))
		if s.line > line || s.keys > maxKeys || strings.ContainsAny(typed, "[]{}") || strings.Contains(typed, `"""`) ||
			strings.Contains(typed, "'''") {
			return "", false
		}
		s.skipLine()
		outline.WriteByte('\n')
	}
	return outline.String(), true
}

func (s *scanner) statement() (string, error) {
	for _, brackets := range [][2]string{{"[[", "]]"}, {"[", "]"}} {
		if s.take(brackets[0]) {
			key, err := s.key()
			if err == nil && !s.take(brackets[1]) {
				err = diag.New("toml_table_open", diag.Text("closer", brackets[1]))
			}
			return brackets[0] + key + brackets[1], err
		}
	}
	return s.pair(0, "#\n")
}

// pair reads "key = value". An unquoted value runs up to one of the bytes in ends.
func (s *scanner) pair(depth int, ends string) (string, error) {
	key, err := s.key()
	if err != nil {
		return "", err
	}
	if !s.take("=") {
		return "", diag.New("toml_no_equals")
	}
	value, err := s.value(depth, ends)
	return key + "=" + value, err
}

func (s *scanner) key() (string, error) {
	s.keys++
	if s.keys > maxKeys {
		return "", diag.New("toml_many_keys", diag.Count("most", maxKeys))
	}
	var key toml.Key
	for len(key) < maxDepth {
		s.skipBlanks()
		part, quoted, err := s.quoted()
		if err != nil {
			return "", err
		}
		if !quoted {
			part.text = s.until(".=[]{},#\n")
			if part.text == "" {
				return "", diag.New("toml_no_key")
			}
		}
		key = append(key, part.text)
		s.skipBlanks()
		if !s.take(".") {
			return key.String(), nil
		}
	}
	return "", diag.New("toml_key_parts")
}

func (s *scanner) value(depth int, ends string) (string, error) {
	s.skipBlanks()
	switch {
	case depth == maxDepth:
		return "", diag.New("toml_nested")
	case s.take("["):
		return s.list(depth + 1)
	case s.take("{"):
		items, err := s.items("}", func() (string, error) { return s.pair(depth+1, ",}#\n") })
		return "{" + items + "}", err
	}
	line := s.line
	value, quoted, err := s.quoted()
	if !quoted {
		value.text = s.until(ends)
		if strings.Contains(ends, "}") && wholeNumber.MatchString(value.text) && decimalsInTable.MatchString(s.rest) {
			s.take(",")
			value.text += "," + s.until(ends)
		}
	}
	value.line = line
	s.scalars = append(s.scalars, value)
	return strconv.Itoa(len(s.scalars) - 1), err
}

var (
	wholeNumber     = regexp.MustCompile(`^[-+−–]?\d+$`)
	decimalsInTable = regexp.MustCompile(`^,\d[^=,}\n]*[,}\n]`) // what follows the comma is no key
)

// list refuses [0,5, 1], which would be three numbers where two are meant. [1,2,3] is three numbers.
func (s *scanner) list(depth int) (string, error) {
	var tight, spaced bool
	items, err := s.items("]", func() (string, error) {
		before := s.rest
		item, err := s.value(depth, ",]#\n")
		if after, ok := strings.CutPrefix(s.rest, ","); ok && after != "" {
			digit := '0' <= after[0] && after[0] <= '9'
			tight = tight || digit && wholeNumber.MatchString(before[:len(before)-len(s.rest)])
			spaced = spaced || !digit
		}
		return item, err
	})
	if err == nil && tight && spaced {
		err = diag.New("toml_list_comma")
	}
	return "[" + items + "]", err
}

func (s *scanner) items(closer string, item func() (string, error)) (string, error) {
	var items []string
	for s.skipSpace(); !s.take(closer); s.skipSpace() {
		text, err := item()
		if err != nil {
			return "", err
		}
		items = append(items, text)
		s.skipSpace()
		if !s.take(",") && !strings.HasPrefix(s.rest, closer) {
			return "", diag.New("toml_list_open", diag.Text("closer", closer))
		}
	}
	return strings.Join(items, ","), nil
}

func (s *scanner) advance(n int) {
	s.line += strings.Count(s.rest[:n], "\n")
	s.rest = s.rest[n:]
}

func (s *scanner) take(prefix string) bool {
	found := strings.HasPrefix(s.rest, prefix)
	if found {
		s.advance(len(prefix))
	}
	return found
}

func (s *scanner) until(ends string) string {
	n := strings.IndexAny(s.rest, ends)
	if n < 0 {
		n = len(s.rest)
	}
	text := s.rest[:n]
	s.advance(n)
	return strings.Trim(text, blanks)
}

func (s *scanner) atLineEnd() bool { return s.rest == "" || s.rest[0] == '\n' || s.rest[0] == '#' }

func (s *scanner) skipBlanks() { s.rest = strings.TrimLeft(s.rest, blanks) }

func (s *scanner) skipLine() {
	s.until("\n")
	s.take("\n")
}

// skipSpace skips blanks, comments and line ends.
func (s *scanner) skipSpace() {
	for s.skipBlanks(); s.rest != "" && s.atLineEnd(); s.skipBlanks() {
		s.skipLine()
	}
}
