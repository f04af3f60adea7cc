// Package prose reads the Markdown that a user wrote into blocks of a document.
//
// No word is dropped. What a document has no form for stays visible as it was typed: HTML, link definitions,
// and a table with more cells in a row than in its header. A link is its text with the address in brackets.
package prose

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"anlagerisiko/internal/document/doc"
)

// FromMarkdown converts a text. Its headings become unnumbered ones of the lowest level.
func FromMarkdown(markdown string) []doc.Block {
	r := reader{source: []byte(doc.Clean(strings.ReplaceAll(markdown, "\t", "    ")))}
	r.children(newParser().Parse(text.NewReader(r.source)), place{})
	return r.blocks
}

type reader struct {
	source []byte
	blocks []doc.Block
}

// place is what a block lies within.
type place struct {
	quoted bool
	depth  int // of lists
}

func (r *reader) children(parent ast.Node, within place) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		r.block(node, within)
	}
}

func (r *reader) block(node ast.Node, within place) {
	switch n := node.(type) {
	case *ast.Heading:
		r.blocks = append(r.blocks, doc.Heading{Level: 3, Text: r.inlines(n, doc.Span{}).String()})
	case *ast.Blockquote:
		within.quoted = true
		r.children(n, within)
	case *ast.List:
		r.list(n, within)
	case *table.Table:
		r.table(n)
	default:
		if words := r.words(n); len(words) > 0 {
			r.blocks = append(r.blocks, doc.Paragraph{Text: words, Quoted: within.quoted})
		}
	}
}

// words is the text of a paragraph or a block of code, and nothing for other nodes.
func (r *reader) words(node ast.Node) doc.Text {
	switch node.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		return r.inlines(node, doc.Span{})
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		var lines []string
		if fenced, ok := node.(*ast.FencedCodeBlock); ok && fenced.Info != nil {
			lines = append(lines, string(fenced.Info.Value(r.source)))
		}
		for i := range node.Lines().Len() {
			segment := node.Lines().At(i)
			line := strings.TrimRight(string(segment.Value(r.source)), "\n ")
			words := strings.TrimLeft(line, " ")
			lines = append(lines, strings.Repeat("\u00a0", len(line)-len(words))+words)
		}
		return doc.Plain(strings.Join(lines, "\n"))
	}
	return nil
}

// list gives a doc.List for each stretch of items between which nothing is nested.
func (r *reader) list(n *ast.List, within place) {
	list := doc.List{Ordered: n.IsOrdered(), Depth: within.depth}
	if list.Ordered {
		list.Skip = n.Start - 1
	}
	flush := func() {
		if len(list.Items) > 0 {
			r.blocks = append(r.blocks, list)
			list.Skip, list.Items = list.Skip+len(list.Items), nil
		}
	}
	within.depth++
	for item := n.FirstChild(); item != nil; item = item.NextSibling() {
		var words doc.Text
		child := item.FirstChild()
		for ; child != nil; child = child.NextSibling() {
			more := r.words(child)
			if more == nil {
				break
			}
			if len(words) > 0 {
				words = append(words, doc.Span{Text: "\n"})
			}
			words = append(words, more...)
		}
		list.Items = append(list.Items, words)
		for ; child != nil; child = child.NextSibling() {
			flush()
			r.block(child, within)
		}
	}
	flush()
}

func (r *reader) table(n *table.Table) {
	var t doc.Table
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []string
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, r.inlines(cell, doc.Span{}).String())
		}
		if row != n.FirstChild() {
			t.Rows = append(t.Rows, doc.Row{Cells: cells})
			continue
		}
		for i, title := range cells {
			t.Columns = append(t.Columns, doc.Column{Title: title, Numeric: n.Alignments[i] == table.AlignRight})
		}
	}
	r.blocks = append(r.blocks, t)
}
