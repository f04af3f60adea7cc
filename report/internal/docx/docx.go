// Package docx renders a document as a Word file (ECMA-376), in its own look or in that of a house template.
//
// The file is made to be pasted into a longer report. So every look comes from a style, every number from a list
// or a field, and every width is a share of the page. Lengths are in points unless a name says otherwise.
package docx

import (
	"fmt"
	"strings"
	"time"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/chart"
)

// writer turns the blocks of a document into the body of a Word file.
type writer struct {
	*house
	document doc.Document
	pictures map[string]*chart.Picture
	outline  outline
	labels   labels
	body     strings.Builder

	previous doc.Block
	newPage  bool // the next paragraph starts one
	drawings int
}

// Render gives the same bytes for the same inputs. Pictures holds each figure's chart under the figure's name.
// The template is a .docx or .dotx file, or nil.
func Render(d doc.Document, pictures map[string]*chart.Picture, template []byte) ([]byte, error) {
	h, err := readHouse(template)
	if err != nil {
		return nil, err
	}
	w := &writer{house: h, document: d, pictures: pictures, outline: outlineOf(d), labels: labelsOf(d)}
	w.styles.complete(w.outline.depth(), language(d.Language))
	w.numberHeadings(w.outline.section)
	w.margins()
	w.title()
	for i, block := range d.Blocks {
		if err := w.block(block, d.Blocks[i+1:]); err != nil {
			return nil, err
		}
		w.previous = block
	}
	w.endTable()

	w.main.data = root("document", "<w:body>"+w.body.String()+text(w.page.section)+"</w:body>")
	w.main.add("styles", "styles.xml", file(w.styles.Element))
	w.main.link("numbering", &part{name: "word/numbering.xml", contentType: wordType + "numbering+xml",
		data: file(w.lists.Element), links: w.listLinks})
	return pack(w.main, properties(d))
}

// Check tells whether a file can serve as a template. Its error is a *diag.Error.
func Check(template []byte) error {
	_, err := readHouse(template)
	return err
}

func language(l locale.Language) string {
	if l == locale.English {
		return "en-GB"
	}
	return "de-DE"
}

func properties(d doc.Document) *part {
	var xml strings.Builder
	add := func(tag, value string) { fmt.Fprintf(&xml, "<%s>%s</%[1]s>", tag, escape(doc.OneLine(value))) }
	add("dc:title", d.Title)
	if len(d.Subtitle) > 0 {
		add("dc:subject", d.Subtitle[0])
	}
	add("dc:creator", d.Author)
	add("dc:language", language(d.Language))
	if !d.Date.IsZero() {
		fmt.Fprintf(&xml, `<dcterms:created xsi:type="dcterms:W3CDTF">%s</dcterms:created>`,
			d.Date.UTC().Format(time.RFC3339))
	}
	return &part{
		name: "docProps/core.xml", contentType: "application/vnd.openxmlformats-package.core-properties+xml",
		data: []byte(declaration + `<cp:coreProperties xmlns:cp="` + schemas +
			`package/2006/metadata/core-properties"` +
			` xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"` +
			` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">` + xml.String() + "</cp:coreProperties>"),
	}
}
