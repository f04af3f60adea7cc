package docx

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/columns"
)

const (
	cellMargin = 3.25 // two of them are less than the gutter at the smallest size of type
	shortTable = 24   // up to so many rows, a table stays on one page
	whole      = 5000 // a width of 100 %
)

func cellMargins(side float64) string {
	const sides = `<w:left w:w="%d" w:type="dxa"/><w:right w:w="%[1]d" w:type="dxa"/>`
	return wrap("tblCellMar", fmt.Sprintf(sides, twips(side)))
}

// startTable opens a table across the type area. Unless its columns are fixed, Word may widen one that a word of
// another font would not fit into.
func (w *writer) startTable(in style, shares []float64, fixed bool, caption string) {
	w.endTable()
	fmt.Fprintf(&w.body, `<w:tbl><w:tblPr>%s<w:tblW w:w="%d" w:type="pct"/>%s`, val("tblStyle", w.styles.id(in)), whole,
		when(fixed, `<w:tblLayout w:type="fixed"/>`))
	w.body.WriteString(`<w:tblLook w:val="0620"/>` + when(caption != "", val("tblCaption", doc.OneLine(caption))) +
		"</w:tblPr><w:tblGrid>")
	for _, share := range shares {
		fmt.Fprintf(&w.body, `<w:gridCol w:w="%d"/>`, twips(share*w.page.width))
	}
	w.body.WriteString("</w:tblGrid>")
}

func (w *writer) cell(share float64, properties string, f format, runs string) {
	fmt.Fprintf(&w.body, `<w:tc><w:tcPr><w:tcW w:w="%.0f" w:type="pct"/>%s</w:tcPr>`, share*whole, properties)
	w.paragraph(f, runs)
	w.body.WriteString("</w:tc>")
}

// grid is a table with its layout.
type grid struct {
	doc.Table
	shares     []float64 // of the width, by column
	font, size string    // XML; empty for those of the style
	fixed      bool
}

func (w *writer) gridOf(t doc.Table) grid {
	g := grid{Table: t.Rectangular()}
	start := columns.Size
	if t.Lead {
		start = w.styles.bodySize()
	}
	breadth := w.styles.breadth()
	fit := columns.Fit(g.Table, w.page.width/breadth, start)
	if fit.Cuts && breadth > 1 { // a narrow font is better than broken words
		fit, g.font = columns.Fit(g.Table, w.page.width, start), arial
	}
	var sum float64
	for _, width := range fit.Widths {
		sum += width + columns.Gutter*fit.Size
	}
	for _, width := range fit.Widths {
		g.shares = append(g.shares, (width+columns.Gutter*fit.Size)/sum)
	}
	g.size, g.fixed = when(fit.Size != columns.Size, size(math.Max(fit.Size, 1))), fit.Cuts
	return g
}

func (g grid) format(column int) format {
	if g.Columns[column].Numeric {
		return format{style: amountStyle}
	}
	return format{style: cellStyle}
}

func (w *writer) table(t doc.Table) {
	g := w.gridOf(t)
	w.caption(t.Label, t.Caption)
	titled := slices.ContainsFunc(g.Columns, func(c doc.Column) bool { return c.Title != "" })
	if titled || len(g.Rows) > 0 { // Word refuses a table without a row
		w.startTable(tableStyle, g.shares, g.fixed, t.Caption)
		if titled {
			w.header(g)
		}
		for i := range g.Rows {
			w.row(g, i)
		}
		w.body.WriteString("</w:tbl>")
	}
	if len(t.Note) > 0 {
		w.paragraph(format{style: noteStyle}, w.labels.runs(t.Note))
	}
}

func (w *writer) header(g grid) {
	w.body.WriteString("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>")
	for i, column := range g.Columns {
		f := g.format(i)
		f.keepNext = true
		w.cell(g.shares[i], wrap("tcBorders", rule("bottom", 0.5, accent))+val("vAlign", "bottom"), f,
			run(column.Title, g.font+bold+shade(accent)+g.size))
	}
	w.body.WriteString("</w:tr>")
}

func (w *writer) row(g grid, index int) {
	const longRow = 2000 // bytes; a row with more may be taller than a page, and Word would cut it off
	row, last := g.Rows[index], index == len(g.Rows)-1
	keepNext := g.StaysWithNext(index) || !last && len(g.Rows) <= shortTable || last && len(g.Note) > 0
	w.body.WriteString("<w:tr>" + when(len(strings.Join(row.Cells, "")) < longRow, "<w:trPr><w:cantSplit/></w:trPr>"))
	defer w.body.WriteString("</w:tr>")
	if row.Style == doc.Subhead {
		w.cell(1, val("gridSpan", len(g.Columns)), format{style: cellStyle, keepNext: keepNext},
			run(row.Cells[0], g.font+bold+shade(accent)+g.size))
		return
	}
	look := when(row.Style.Bold(), wrap("tcBorders", rule("top", 0.5, accent))) +
		when(row.Style == doc.Total, ground(wash))
	for i, text := range row.Cells {
		f := g.format(i)
		f.keepNext = keepNext
		f.rest = when(i == 0 && row.Style == doc.Indented, fmt.Sprintf(`<w:ind w:left="%d"/>`, twips(columns.Indent))) +
			wrap("rPr", g.size)
		w.cell(g.shares[i], look, f, run(text, g.font+when(row.Style.Bold(), bold)+g.size))
	}
}
