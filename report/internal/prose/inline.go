package prose

import (
	"html"
	"regexp"

	"github.com/yuin/goldmark/ast"

	"anlagerisiko/internal/document/doc"
)

// inlines is the text within a node, in the given style and whatever emphasis it adds.
func (r *reader) inlines(parent ast.Node, style doc.Span) doc.Text {
	var words doc.Text
	add := func(text string) {
		if text != "" {
			words = append(words, doc.Span{Text: text, Bold: style.Bold, Italic: style.Italic})
		}
	}
	link := func(node ast.Node, address, title []byte) {
		label := r.inlines(node, style)
		words = append(words, label...)
		for _, more := range []string{unescape(address), unescape(title)} {
			if more != "" && more != label.String() {
				add(" (" + more + ")")
			}
		}
	}
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch n := node.(type) {
		case *ast.Text:
			if n.IsRaw() {
				add(doc.OneLine(string(n.Value(r.source))))
			} else {
				add(unescape(n.Value(r.source)))
			}
			if n.HardLineBreak() {
				add("\n")
			} else if n.SoftLineBreak() {
				add(" ")
			}
		case *ast.Emphasis:
			words = append(words, r.inlines(n,
				doc.Span{Bold: style.Bold || n.Level > 1, Italic: style.Italic || n.Level == 1})...)
		case *ast.AutoLink:
			add(string(n.Label(r.source)))
		case *ast.Link:
			link(n, n.Destination, n.Title)
		case *ast.Image:
			link(n, n.Destination, n.Title)
		default:
			words = append(words, r.inlines(n, style)...)
		}
	}
	return words
}

var escaped = regexp.MustCompile(`\\[[:punct:]]|&#?\w+;`)

func unescape(text []byte) string {
	return escaped.ReplaceAllStringFunc(string(text), func(match string) string {
		if match[0] == '\\' {
			return match[1:]
		}
		return html.UnescapeString(match)
	})
}
