package grid

import (
	"bytes"
	"errors"
	"io"
	"strconv"
	"unicode/utf8"

	"anlagerisiko/internal/messages/diag"
)

var errBrokenXML = diag.New("grid_broken_xml")

// token is a piece of XML.
type token int

const (
	endOfFile token = iota
	startTag
	endTag
	characters
)

const (
	maxToken = 1 << 20 // bytes; a cell of the greatest length fits, even if written as character references
	maxDepth = 64
)

// scanner streams the XML of a sheet without allocating, since encoding/xml would take most of a run's time.
// It checks that tags nest and that the document ends, so that a damaged sheet cannot pass as a shorter one.
type scanner struct {
	source io.Reader
	buffer []byte
	rest   []byte // the part of buffer that is not yet scanned
	ended  bool   // source has no more
	err    error

	open       []byte // the names of the open elements, one after the other
	starts     []int  // where each begins in open
	rootClosed bool
	selfClosed bool

	// These are valid until the next token.
	name       []byte // without its prefix
	attributes []byte
	text       []byte
	literal    bool // text is a CDATA section
}

func newScanner(source io.Reader) *scanner {
	return &scanner{source: source, buffer: make([]byte, 1<<16)}
}

func (s *scanner) fail(err error) token {
	if s.err == nil {
		s.err = err
	}
	return endOfFile
}

// more reads on, keeping what is not yet scanned.
func (s *scanner) more() bool {
	if s.ended || s.err != nil {
		return false
	}
	if len(s.rest) == len(s.buffer) {
		if len(s.buffer) >= maxToken {
			s.fail(errLongCell)
			return false
		}
		s.buffer = make([]byte, 2*len(s.buffer))
	}
	filled := copy(s.buffer, s.rest)
	for filled < len(s.buffer) && !s.ended {
		n, err := s.source.Read(s.buffer[filled:])
		filled += n
		s.ended = err != nil
		if s.ended && !errors.Is(err, io.EOF) {
			s.fail(err)
		}
	}
	s.rest = s.buffer[:filled]
	return s.err == nil
}

// next gives endOfFile at the end and after a fault, which is then in err.
func (s *scanner) next() token {
	if s.selfClosed {
		s.selfClosed = false
		s.rootClosed = len(s.starts) == 0
		return endTag
	}
	for s.err == nil {
		length := tokenLength(s.rest)
		if length < 0 {
			if s.more() {
				continue
			}
			if !s.rootClosed || len(bytes.TrimSpace(s.rest)) > 0 {
				return s.fail(errBrokenXML)
			}
			return endOfFile
		}
		raw := s.rest[:length]
		s.rest = s.rest[length:]
		switch {
		case raw[0] != '<':
			s.text, s.literal = raw, false
			return characters
		case raw[1] == '/':
			return s.close(bytes.TrimSpace(raw[2 : length-1]))
		case raw[1] != '!' && raw[1] != '?':
			return s.start(raw[1 : length-1])
		case bytes.HasPrefix(raw, []byte("<![CDATA[")):
			s.text, s.literal = raw[len("<![CDATA["):length-len("]]>")], true
			return characters
		case raw[1] == '!' && !bytes.HasPrefix(raw, []byte("<!--")):
			return s.fail(errBrokenXML)
		}
	}
	return endOfFile
}

// tokenLength is -1 if the data end before the token does.
func tokenLength(data []byte) int {
	if len(data) < 2 {
		return -1
	}
	if data[0] != '<' {
		return bytes.IndexByte(data, '<')
	}
	if data[1] == '!' || data[1] == '?' {
		for _, marks := range [][2]string{{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}} {
			if inner, found := bytes.CutPrefix(data, []byte(marks[0])); found {
				if i := bytes.Index(inner, []byte(marks[1])); i >= 0 {
					return len(marks[0]) + i + len(marks[1])
				}
				return -1
			}
		}
	}
	var quote byte
	for i, c := range data {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '>':
			return i + 1
		case c == '"' || c == '\'':
			quote = c
		}
	}
	return -1
}

func (s *scanner) start(tag []byte) token {
	s.selfClosed = len(tag) > 0 && tag[len(tag)-1] == '/'
	if s.selfClosed {
		tag = tag[:len(tag)-1]
	}
	local, end := 0, 0
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '<'; end++ {
		if tag[end] == ':' {
			local = end + 1
		}
	}
	if end == local || s.rootClosed || len(s.starts) == maxDepth || bytes.IndexByte(tag[end:], '<') >= 0 {
		s.selfClosed = false
		return s.fail(errBrokenXML)
	}
	s.name, s.attributes = tag[local:end], tag[end:]
	if !s.selfClosed {
		s.starts = append(s.starts, len(s.open))
		s.open = append(s.open, tag[:end]...)
	}
	return startTag
}

func (s *scanner) close(name []byte) token {
	last := len(s.starts) - 1
	if last < 0 || !bytes.Equal(name, s.open[s.starts[last]:]) {
		return s.fail(errBrokenXML)
	}
	s.open, s.starts, s.rootClosed = s.open[:s.starts[last]], s.starts[:last], last == 0
	s.name = name[bytes.LastIndexByte(name, ':')+1:]
	return endTag
}

// attribute takes the next attribute of a start tag.
func (s *scanner) attribute() (name, value []byte, ok bool) {
	rest := skipSpace(s.attributes)
	if len(rest) == 0 {
		return nil, nil, false
	}
	end := 0
	for end < len(rest) && rest[end] > ' ' && rest[end] != '=' {
		end++
	}
	name, rest = rest[:end], skipSpace(rest[end:])
	if len(rest) > 0 && rest[0] == '=' {
		if rest = skipSpace(rest[1:]); len(rest) > 0 && (rest[0] == '"' || rest[0] == '\'') {
			if length := bytes.IndexByte(rest[1:], rest[0]); length >= 0 {
				s.attributes = rest[length+2:]
				return name, rest[1 : length+1], true
			}
		}
	}
	s.fail(errBrokenXML)
	return nil, nil, false
}

func skipSpace(data []byte) []byte {
	for len(data) > 0 && data[0] <= ' ' {
		data = data[1:]
	}
	return data
}

// content appends the text of the element that has just started, and reads to its end.
func (s *scanner) content(to []byte) []byte {
	for {
		switch s.next() {
		case characters:
			if to = s.appendText(to); len(to) > maxToken {
				s.fail(errLongCell)
			}
		case startTag:
			s.fail(errBrokenXML)
		case endTag, endOfFile:
			return to
		}
	}
}

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

func (s *scanner) appendText(to []byte) []byte {
	for text := s.text; ; {
		i := bytes.IndexByte(text, '&')
		if i < 0 || s.literal {
			return append(to, text...)
		}
		name, after, closed := bytes.Cut(text[i+1:], []byte(";"))
		r, known := entities[string(name)]
		if digits, numeric := bytes.CutPrefix(name, []byte("#")); numeric {
			base := 10
			if hex, found := bytes.CutPrefix(digits, []byte("x")); found {
				digits, base = hex, 16
			}
			code, err := strconv.ParseUint(string(digits), base, 21)
			r, known = rune(code), err == nil
		}
		if !closed || !known {
			s.fail(errBrokenXML)
			return to
		}
		to, text = utf8.AppendRune(append(to, text[:i]...), r), after
	}
}
