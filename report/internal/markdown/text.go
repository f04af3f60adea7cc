package markdown

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/internal/document/doc"
)

// running writes text that begins a line of the file, with its line breaks.
func running(text doc.Text) string {
	var lines []string
	for _, line := range split(text) {
		written := inline(line)
		if written == "" {
			continue
		}
		if m := opensBlock.FindStringSubmatchIndex(written); m != nil {
			at := max(m[2], m[4])
			written = written[:at] + `\` + written[at:]
		}
		if rest, found := strings.CutSuffix(written, `\\`); found { // some readers mistake it for part of a line break
			written = rest + "&#92;"
		}
		lines = append(lines, written)
	}
	return strings.Join(lines, "\\\n")
}

// opensBlock finds the sign by which a line would become a list, a quotation, a rule, a definition, a table's
// dashes or the underline of a heading.
var opensBlock = regexp.MustCompile(`^(?:([-+=>:])|\d+([.)])(?: |$))`)

// single writes text within one line: a heading or a cell.
func single(text doc.Text) string {
	var line doc.Text
	for _, span := range text {
		span.Text = doc.OneLine(span.Text)
		line = append(line, span)
	}
	return inline(line)
}

func split(text doc.Text) []doc.Text {
	lines := []doc.Text{nil}
	for _, span := range text {
		for i, piece := range strings.Split(doc.Clean(span.Text), "\n") {
			if i > 0 {
				lines = append(lines, nil)
			}
			span.Text = doc.OneLine(piece)
			lines[len(lines)-1] = append(lines[len(lines)-1], span)
		}
	}
	return lines
}

// inline writes one line with its emphasis.
func inline(line doc.Text) string {
	// An empty comment shows nothing. It lets an asterisk count that would otherwise be read as text.
	const separator = "<!-- -->"
	var out strings.Builder
	spans := normalize(line)
	for i, span := range spans {
		stars := ""
		if span.Bold {
			stars = "**"
		}
		if span.Italic {
			stars += "*"
		}
		if i > 0 && clash(spans[i-1], span) {
			out.WriteString(separator)
		}
		out.WriteString(stars + escape(span.Text) + stars)
	}
	return strings.Trim(out.String(), " ")
}

// normalize joins neighbours of one style, and moves spaces out of the edges of emphasis.
func normalize(line doc.Text) doc.Text {
	add := func(to doc.Text, span doc.Span) doc.Text {
		switch last := len(to) - 1; {
		case span.Text == "":
		case last >= 0 && to[last].Bold == span.Bold && to[last].Italic == span.Italic:
			to[last].Text += span.Text
		default:
			to = append(to, span)
		}
		return to
	}
	var joined, spans doc.Text
	for _, span := range line {
		joined = add(joined, span)
	}
	for _, span := range joined {
		core := strings.TrimSpace(span.Text)
		before, after, _ := strings.Cut(span.Text, core)
		span.Text = core
		spans = add(add(add(spans, doc.Span{Text: before}), span), doc.Span{Text: after})
	}
	return spans
}

// clash says whether the asterisks between two spans would fail CommonMark's rules on flanking.
func clash(a, b doc.Span) bool {
	inner, _ := utf8.DecodeLastRuneInString(a.Text)
	outer, _ := utf8.DecodeRuneInString(b.Text)
	if b.Bold || b.Italic {
		if a.Bold || a.Italic {
			return true
		}
		inner, outer = outer, inner
	}
	return !alphanumeric(inner) && !unicode.IsSpace(outer) && !unicode.IsPunct(outer)
}

func alphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

var (
	entity = regexp.MustCompile(`^&#?\w+;`)
	emoji  = regexp.MustCompile(`^:(?://|[a-z+-][\w+-]*:)`) // or the colon of an address
)

// escape puts a backslash before each sign that could act as markup where it stands.
func escape(text string) string {
	var out strings.Builder
	before := ' '
	for i, r := range text {
		after, _ := utf8.DecodeRuneInString(text[i+utf8.RuneLen(r):])
		acts := false
		switch r {
		case '\\', '`', '*', '[', ']', '|', '$', '~', '{':
			acts = true
		case '_':
			acts = !alphanumeric(before) || !alphanumeric(after)
		case '<', '@':
			acts = !unicode.IsSpace(after)
		case '#':
			acts = before == ' '
		case '^':
			acts = strings.Count(text, "^") > 1
		case '&':
			acts = entity.MatchString(text[i:])
		case ':':
			acts = emoji.MatchString(text[i:])
		case '.':
			acts = i >= 3 && strings.EqualFold(text[i-3:i], "www")
		}
		if acts {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
		before = r
	}
	return out.String()
}
