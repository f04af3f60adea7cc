package docx

import (
	"fmt"
	"strings"

	"anlagerisiko/internal/document/doc"
)

// format is a paragraph's style, and what sets the paragraph apart from it.
type format struct {
	style    style
	keepNext bool
	samePage bool   // although the style starts a new one
	list     string // XML
	rest     string // XML of the properties that follow the list in the schema
}

func (w *writer) paragraph(f format, runs string) {
	pageBreak := when(f.samePage, val("pageBreakBefore", 0))
	if w.newPage {
		pageBreak, w.newPage = "<w:pageBreakBefore/>", false
	}
	properties := val("pStyle", w.styles.id(f.style)) + when(f.keepNext, "<w:keepNext/>") + pageBreak + f.list + f.rest
	w.body.WriteString("<w:p>" + wrap("pPr", properties) + runs + "</w:p>")
}

func (w *writer) block(block doc.Block, following []doc.Block) error {
	_, isSigned := next(following).(doc.Signature) // nobody signs a page without text
	switch b := block.(type) {
	case doc.Heading:
		w.heading(b)
	case doc.Paragraph:
		f := format{style: bodyStyle, keepNext: isSigned ||
			strings.HasSuffix(b.Text.String(), ":"), rest: w.belowTable()}
		if b.Small {
			f.style = smallStyle
		}
		if b.Quoted {
			f.style = quoteStyle
		}
		w.paragraph(f, w.labels.runs(b.Text))
	case doc.List:
		w.list(b, isSigned)
	case doc.Callout:
		w.callout(b, isSigned)
	case doc.Table:
		w.table(b)
	case doc.Figure:
		return w.figure(b)
	case doc.Formula:
		w.paragraph(format{style: formulaStyle, rest: w.belowTable()}, run(b.Text, ""))
	case doc.Signature:
		w.signature(b)
	case doc.PageBreak:
		if b.Section {
			w.endSection()
		} else {
			w.newPage = true
		}
	}
	return nil
}

func next(blocks []doc.Block) doc.Block {
	if len(blocks) == 0 {
		return nil
	}
	return blocks[0]
}

func (w *writer) afterTable() bool { return strings.HasSuffix(w.body.String(), "</w:tbl>") }

// belowTable is the space that a paragraph needs after a table, which can have none of its own.
func (w *writer) belowTable() string { return when(w.afterTable(), `<w:spacing w:before="200"/>`) }

// endTable parts a table from the next one, which Word would join to it, or from the end of the text.
func (w *writer) endTable() {
	if w.afterTable() {
		w.paragraph(format{style: spaceStyle}, "")
	}
}

func (w *writer) list(list doc.List, isSigned bool) {
	if len(list.Items) == 0 {
		return
	}
	f := format{style: bulletStyle}
	if list.Ordered {
		f.style = numberStyle
	}
	houseList := w.listOf(bulletStyle)
	if list.Ordered || list.Depth > 0 || houseList == 0 {
		f.list = numbered(w.lists.items(list.Ordered, list.Skip+1, list.Skip+len(list.Items)),
			min(list.Depth, deepestHeading-1))
	} else {
		f.list = numbered(houseList, 0)
	}
	if list.Small {
		f.style = smallStyle
	}
	for i, item := range list.Items {
		f.rest, f.keepNext = w.belowTable(), isSigned && i == len(list.Items)-1
		w.paragraph(f, w.labels.runs(item))
	}
}

// callout is paragraphs with one border, which Word draws as one box.
func (w *writer) callout(c doc.Callout, isSigned bool) {
	look := boxes[c.Tone]
	if before, ok := w.previous.(doc.Callout); ok && before.Tone == c.Tone {
		w.paragraph(format{style: spaceStyle}, "")
	}
	if c.Title != "" {
		w.paragraph(format{style: look.style, keepNext: len(c.Text) > 0 || isSigned},
			run(c.Title, bold+shade(look.shade)))
	}
	if len(c.Text) > 0 {
		w.paragraph(format{style: look.style, keepNext: isSigned}, w.labels.runs(c.Text))
	}
}

// caption stands above its table or figure.
func (w *writer) caption(label, text string) {
	if label == "" && text == "" {
		return
	}
	var runs string
	if label != "" {
		look := when(w.styles.added[captionStyle], val("rStyle", w.styles.id(labelStyle)))
		runs = w.labels.caption(label, look) + run(when(text != "", ": "), look)
	}
	w.paragraph(format{style: captionStyle, keepNext: true, rest: w.belowTable()}, runs+run(text, ""))
}

// signature is a table without borders but for the two lines to write on.
func (w *writer) signature(s doc.Signature) {
	const room = 46.0
	shares := []float64{0.43, 0.14, 0.43}
	w.startTable(plainTableStyle, shares, true, "")
	for _, labels := range [][]string{{"", "", ""}, {s.PlaceAndDate, "", s.Signer}} {
		above := labels[0] == "" && labels[2] == ""
		w.body.WriteString("<w:tr><w:trPr><w:cantSplit/>" +
			when(above, fmt.Sprintf(`<w:trHeight w:val="%d"/>`, twips(room))) + "</w:trPr>")
		for i, label := range labels {
			line := when(above && i != 1, wrap("tcBorders", rule("bottom", 0.5, "auto")))
			w.cell(shares[i], line, format{style: signatureStyle, keepNext: above}, run(label, ""))
		}
		w.body.WriteString("</w:tr>")
	}
	w.body.WriteString("</w:tbl>")
}
