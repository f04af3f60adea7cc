// Package preview renders a document as elements of a web page.
package preview

import (
	"strconv"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
)

// Render gives an article. Each figure stands for the file that doc.Document.FileName names.
func Render(d doc.Document) dom.Node {
	article := dom.New("article", text("p", d.Kicker).Class("small"), text("h2", d.Title),
		text("p", strings.Join(d.Subtitle, "\n")))
	for _, b := range d.Blocks {
		article.Add(block(d, b))
	}
	return article.With("lang", string(d.Language))
}

var tones = map[doc.Tone]string{doc.Neutral: "neutral", doc.Good: "good", doc.Caution: "caution", doc.Bad: "bad",
	doc.Gap: "gap"}

func block(d doc.Document, block doc.Block) dom.Node {
	switch b := block.(type) {
	case doc.Heading:
		return text(dom.Tag("h"+strconv.Itoa(2+min(max(b.Level, 1), 3))), strings.TrimSpace(b.Number+" "+b.Text))
	case doc.Paragraph:
		if b.Quoted {
			return running("blockquote", b.Text)
		}
		return running("p", b.Text).Class(small(b.Small))
	case doc.List:
		return list(b)
	case doc.Callout:
		return dom.New("div", text("strong", b.Title), running("p", b.Text)).Class("callout " + tones[b.Tone])
	case doc.Table:
		return table(b.Rectangular())
	case doc.Figure:
		image := dom.New("img").With(dom.File, d.FileName(b)).With("alt", doc.OneLine(b.Description()))
		return dom.New("figure", caption("figcaption", b.Label, b.Caption), image)
	case doc.Formula:
		return text("p", b.Text).Class("formula")
	case doc.Signature:
		return dom.New("div", text("p", b.PlaceAndDate), text("p", b.Signer)).Class("signature small")
	case doc.PageBreak:
		return dom.New("hr")
	}
	return dom.Node{}
}

func text(tag dom.Tag, s string) dom.Node { return dom.Text(tag, doc.Clean(s)) }

func small(is bool) string {
	if is {
		return "small"
	}
	return ""
}

func running(tag dom.Tag, spans doc.Text) dom.Node {
	node := dom.New(tag)
	for _, span := range spans {
		piece := text("", span.Text)
		if span.Italic {
			piece = dom.New("em", piece)
		}
		if span.Bold {
			piece = dom.New("strong", piece)
		}
		node.Add(piece)
	}
	return node
}

func list(l doc.List) dom.Node {
	node := dom.New("ul")
	if l.Ordered {
		node = dom.New("ol").With("start", strconv.Itoa(l.Skip+1))
	}
	for _, item := range l.Items {
		node.Add(running("li", item))
	}
	return node.Class(small(l.Small) + " depth-" + strconv.Itoa(min(l.Depth, 2)))
}

func caption(tag dom.Tag, label, words string) dom.Node {
	if label != "" && words != "" {
		label += ": "
	}
	return running(tag, doc.Text{{Text: label, Bold: true}, {Text: words}})
}

var rowStyles = map[doc.RowStyle]string{doc.Indented: "indented", doc.Subhead: "subhead", doc.Subtotal: "subtotal",
	doc.Total: "total"}

func table(t doc.Table) dom.Node {
	cell := func(tag dom.Tag, column int, s string) dom.Node {
		if t.Columns[column].Numeric {
			return text(tag, s).Class("number")
		}
		return text(tag, s)
	}
	head, body := dom.New("tr"), dom.New("tbody")
	for i, column := range t.Columns {
		head.Add(cell("th", i, column.Title).With("scope", "col"))
	}
	for _, row := range t.Rows {
		line := dom.New("tr").Class(rowStyles[row.Style])
		for i, s := range row.Cells {
			if row.Style == doc.Subhead {
				line.Add(text("td", s).With("colspan", strconv.Itoa(len(t.Columns))))
				break
			}
			line.Add(cell("td", i, s))
		}
		body.Add(line)
	}
	return dom.New("div",
		dom.New("table", caption("caption", t.Label, t.Caption), dom.New("thead", head), body),
		running("p", t.Note).Class("small"),
	).Class("scroll")
}
