// Package pdf renders a document on A4 pages with embedded fonts.
//
// Each block is first cut into strips that cannot be divided, mostly single lines. Then the strips are dealt
// onto pages, and only then is anything drawn. Lengths are in points, and y runs down from the top of the page.
package pdf

import (
	"bytes"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/typeset"
)

// The type area.
const (
	left   = 68.0
	width  = chart.Width
	right  = left + width
	top    = 74.0
	bottom = 778.0
)

// Render gives the same bytes for the same document. Pictures holds each figure's chart under the figure's name.
func Render(d doc.Document, pictures map[string]*chart.Picture) ([]byte, error) {
	file := fpdf.New("P", "pt", "A4", "")
	describe(file, d)
	l := cut(d, pictures, file)
	pages := paginate(l.strips, bottom)
	for i, strips := range pages {
		file.AddPage()
		l.margins(i+1, len(pages))
		drawPage(strips)
	}
	var out bytes.Buffer
	err := file.Output(&out)
	return out.Bytes(), err
}

// Fits tells whether a document takes at most so many pages, with room to spare on each for a word processor, which
// sets the same text a little differently.
func Fits(d doc.Document, pages int) bool {
	const spare = 20.0
	pictures := map[string]*chart.Picture{}
	for _, block := range d.Blocks {
		if figure, ok := block.(doc.Figure); ok {
			pictures[figure.Name] = chart.New(figure.Chart)
		}
	}
	return len(paginate(cut(d, pictures, nil).strips, bottom-spare)) <= pages
}

// cut cuts a document into strips. The file is not touched until they are drawn.
func cut(d doc.Document, pictures map[string]*chart.Picture, file *fpdf.Fpdf) *layout {
	l := &layout{sheet: &sheet{file: file}, document: d, pictures: pictures}
	l.title()
	for i, block := range d.Blocks {
		l.block(block)
		if i > 0 && leadsToTable(d.Blocks[i-1:]) {
			l.hold(group)
		}
	}
	return l
}

func describe(file *fpdf.Fpdf, d doc.Document) {
	date := d.Date
	if date.IsZero() { // fpdf would take the time of the run
		date = time.Unix(0, 0).UTC()
	}
	file.SetCreationDate(date)
	file.SetModificationDate(date)
	file.SetCatalogSort(true)
	file.SetAutoPageBreak(false, 0)
	file.SetLang(string(d.Language))
	file.SetTitle(property(d.Title), true)
	file.SetAuthor(property(d.Author), true)
	file.SetCreator(property(d.Footer), true)
	if len(d.Subtitle) > 0 {
		file.SetSubject(property(d.Subtitle[0]), true)
	}
}

// property is text for the file's properties or bookmarks, where fpdf cannot take characters beyond U+FFFF.
func property(text string) string {
	runes := []rune(doc.OneLine(text))
	for i, r := range runes {
		if r > 0xffff {
			runes[i] = '\ufffd'
		}
	}
	return string(runes)
}

// margins writes the running header and the footer.
func (l *layout) margins(page, pages int) {
	const size, gap = 8.0, 24.0
	both := func(first, second string, baseline float64) {
		room := max(width/2, width-gap-typeset.Width(doc.Plain(first), size))
		end := typeset.Fit(doc.Plain(second), size, room)
		l.write(typeset.Fit(doc.Plain(first), size, width-gap-end.Width), left, baseline, muted)
		l.write(end, right-end.Width, baseline, muted)
	}
	if page > 1 {
		both(l.document.Header[0], l.document.Header[1], top-30)
		l.rule(left, right, top-24, 0.4, hairline)
	}
	number := ""
	if l.document.PageLabel != nil {
		number = l.document.PageLabel(page, pages)
	}
	l.rule(left, right, bottom+18, 0.4, hairline)
	both(l.document.Footer, number, bottom+30)
}
