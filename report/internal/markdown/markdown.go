// Package markdown renders a document as GitHub-flavoured Markdown. No text of the document acts as markup.
package markdown

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/document/doc"
)

// Render gives the file. Each figure is a link to the file that doc.Document.FileName names.
func Render(d doc.Document) []byte {
	w := writer{document: d}
	w.part(running(doc.Plain(d.Kicker)))
	w.part("# " + single(doc.Plain(d.Title)))
	w.part(running(doc.Plain(strings.Join(d.Subtitle, "\n"))))
	for _, block := range d.Blocks {
		w.block(block)
	}
	if d.Footer != "" {
		w.part("---")
		w.part(running(doc.Plain(d.Footer)))
	}
	return []byte(strings.Join(w.parts, "\n\n") + "\n")
}

type writer struct {
	document doc.Document
	parts    []string // with an empty line between them
	indents  []string // of the text of the open list items
}

func (w *writer) part(text string) {
	if text != "" {
		w.parts, w.indents = append(w.parts, text), nil
	}
}

func (w *writer) block(block doc.Block) {
	switch b := block.(type) {
	case doc.Heading:
		w.part(strings.Repeat("#", 1+min(max(b.Level, 1), 3)) + " " + single(doc.Plain(b.Number+" "+b.Text)))
	case doc.Paragraph:
		if b.Quoted {
			w.part(quote(running(b.Text)))
		} else {
			w.part(running(b.Text))
		}
	case doc.List:
		w.list(b)
	case doc.Callout:
		w.part(quote(strings.TrimSpace(running(doc.Strong(b.Title)) + "\n\n" + running(b.Text))))
	case doc.Table:
		w.part(caption(b.Label, b.Caption))
		w.part(table(b.Rectangular()))
		w.part(running(b.Note))
	case doc.Figure:
		w.part(caption(b.Label, b.Caption))
		w.part("![" + single(doc.Plain(b.Caption)) + "](" + w.document.FileName(b) + ")")
	case doc.Formula:
		w.part(quote(running(doc.Plain(b.Text))))
	case doc.Signature:
		for _, label := range []string{b.PlaceAndDate, b.Signer} {
			w.part("&nbsp;")
			w.part(running(doc.Plain(strings.Repeat("…", 20) + "\n" + label)))
		}
	}
}

func caption(label, text string) string {
	if label != "" && text != "" {
		label += ":"
	}
	return running(doc.Text{{Text: label, Bold: true}, {Text: " " + text}})
}

func quote(text string) string {
	if text == "" {
		return ""
	}
	return strings.ReplaceAll("> "+strings.ReplaceAll(text, "\n", "\n> "), "> \n", ">\n")
}

func (w *writer) list(list doc.List) {
	if len(list.Items) == 0 {
		return
	}
	outer := w.indents[:min(list.Depth, len(w.indents))]
	margin := strings.Join(outer, "")
	var lines []string
	var indent string
	for i, item := range list.Items {
		marker := "- "
		if list.Ordered {
			marker = strconv.Itoa(list.Skip+i+1) + ". "
		}
		indent = strings.Repeat(" ", len(marker))
		lines = append(lines, margin+marker+strings.ReplaceAll(running(item), "\n", "\n"+margin+indent))
	}
	w.part(strings.Join(lines, "\n"))
	w.indents = append(outer, indent)
}

// table pads its cells, so that the file reads as text too. Pandoc takes the columns' widths from the dashes.
func table(t doc.Table) string {
	const widest = 48
	rows := [][]string{nil}
	for _, column := range t.Columns {
		rows[0] = append(rows[0], single(doc.Plain(column.Title)))
	}
	for _, row := range t.Rows {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			cells[i] = single(doc.Text{{Text: cell, Bold: row.Style.Bold()}})
		}
		if row.Style == doc.Indented {
			cells[0] = "\u2003" + cells[0]
		}
		rows = append(rows, cells)
	}
	lines := make([]string, len(rows)+1)
	for i, column := range t.Columns {
		width := 3
		for _, cells := range rows {
			width = max(width, min(utf8.RuneCountInString(cells[i]), widest))
		}
		for n, cells := range rows {
			padding := strings.Repeat(" ", max(0, width-utf8.RuneCountInString(cells[i])))
			if n > 0 {
				n++ // below the dashes
			}
			if column.Numeric {
				lines[n] += "| " + padding + cells[i] + " "
			} else {
				lines[n] += "| " + cells[i] + padding + " "
			}
		}
		if dashes := strings.Repeat("-", width-1); column.Numeric {
			lines[1] += "| " + dashes + ": "
		} else {
			lines[1] += "| :" + dashes + " "
		}
	}
	return strings.Join(lines, "|\n") + "|"
}
