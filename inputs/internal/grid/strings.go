package grid

import (
	"hash/crc32"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// recentText is a text that stood in a cell itself, with what it gave.
type recentText struct {
	raw  string
	cell Cell
}

// inline makes the cell of such a text. Most of them repeat, and then share their memory.
func (w *Workbook) inline(value []byte) Cell {
	recent := &w.recent[crc32.ChecksumIEEE(value)%uint32(len(w.recent))]
	if recent.raw != string(value) {
		recent.raw = string(value)
		recent.cell = textCell(w.typed.tidy(unescape(recent.raw)))
	}
	return recent.cell
}

// richText appends the runs of a string that has just started, without their phonetic guides.
func (s *scanner) richText(to []byte) []byte {
	phonetic := false
	for depth := 1; depth > 0; {
		switch t := s.next(); {
		case t == endOfFile:
			return to
		case t == characters:
		case t == endTag:
			phonetic = phonetic && string(s.name) != "rPh"
			depth--
		case string(s.name) == "t" && !phonetic:
			to = s.content(to)
		default:
			phonetic = phonetic || string(s.name) == "rPh"
			depth++
		}
	}
	return to
}

func readSharedStrings(source io.Reader, typed verbatim) ([]string, error) {
	var texts []string
	var text []byte
	s := newScanner(source)
	for t := s.next(); t != endOfFile; t = s.next() {
		if t == startTag && string(s.name) == "si" {
			text = s.richText(text[:0])
			if texts = append(texts, typed.tidy(unescape(string(text)))); len(texts) > maxCells {
				s.fail(errTooLarge)
			}
		}
	}
	return texts, s.err
}

// escaped is how a workbook writes a character that XML does not allow, such as _x000D_.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(match string) string {
		code, _ := strconv.ParseUint(match[2:6], 16, 16)
		return string(rune(code))
	})
}
