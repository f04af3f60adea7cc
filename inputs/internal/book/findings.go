package book

import (
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// readFindings joins the texts of each theme. A row without a theme goes on with the one above it.
func (r *statementReader) readFindings(g *grid.Grid) {
	if g == nil {
		return
	}
	rows, themes, texts, found := r.findingColumns(g)
	if !found {
		r.leaveUnread(g)
		return
	}
	dates := r.findingDateColumn(g, len(g.Rows)-len(rows)-1)
	var theme stresstest.Theme
	var label string
	for _, row := range rows {
		if cell := row.At(themes); cell.Kind != grid.Empty {
			label = cell.String()
			theme = r.themeOf(label)
		}
		switch cell, at := row.At(texts), r.Cell(g.Sheet, texts, row.Number); {
		case cell.Kind == grid.Empty:
		case cell.Kind >= grid.Failure:
			r.Warn(at, "finding_no_text", diag.Text("theme", table.Shorten(label)))
		case theme == "":
			r.warnOfTheme(at, label)
		default:
			r.addFinding(theme, g.Verbatim(cell))
			if dates >= 0 {
				r.dateFinding(theme, g, row, dates)
			}
		}
	}
}

// findingColumns finds the header, or else takes the column of the first theme and the one beside it.
func (r *statementReader) findingColumns(g *grid.Grid) (rows []grid.Row, themes, texts int, found bool) {
	named := func(names ...string) func(string) bool {
		return func(text string) bool { return slices.Contains(names, layout.Fold(text)) }
	}
	header, themes, found := findCell(g, named("thema", "theme"))
	if !found {
		first, themes, found := findCell(g, func(text string) bool { return r.themeOf(text) != "" })
		return g.Rows[first:], themes, themes + 1, found
	}
	if _, texts, found = findCell(&grid.Grid{Rows: g.Rows[header : header+1]},
		named("text", "feststellung", "finding")); !found {
		texts = themes + 1
	}
	return g.Rows[header+1:], themes, texts, true
}

func (r *statementReader) themeOf(label string) stresstest.Theme {
	field, _ := r.Field(layout.FindingSheet, layout.Unnumbered(label))
	for _, t := range layout.Themes {
		if t.Field == field {
			return t.Theme
		}
	}
	return ""
}

func (r *statementReader) warnOfTheme(at diag.Place, label string) {
	var names []string
	for _, t := range layout.Themes {
		names = append(names, t.Field.Name)
	}
	if name, near := nearest.Among(label, names); near {
		names = []string{name}
	}
	r.Count(label, func() diag.Place { return at }, "theme_unknown", "", diag.Text("found", table.Shorten(label)),
		diag.Text("themes", strings.Join(names, ", ")))
}

// addFinding makes a paragraph of each line, and parts the paragraphs by an empty line.
func (r *statementReader) addFinding(theme stresstest.Theme, text string) {
	if r.Book.Findings == nil {
		r.Book.Findings = map[stresstest.Theme]string{}
	}
	for line := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == '\n' || c == '\r' }) {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			r.Book.Findings[theme] = strings.TrimPrefix(r.Book.Findings[theme]+"\n\n"+line, "\n\n")
		}
	}
}

// findingDateColumn is the column Stand in the row of the header, or -1.
func (r *statementReader) findingDateColumn(g *grid.Grid, header int) int {
	if header < 0 || !r.Method.Has(rule.CompanyInWorkbook) {
		return -1
	}
	for _, cell := range g.Rows[header].Cells {
		isName := func(name string) bool { return layout.Fold(name) == layout.Fold(cell.Text) }
		if isName(layout.FindingDate.Name) || slices.ContainsFunc(layout.FindingDate.Also, isName) {
			return int(cell.Column)
		}
	}
	return -1
}

// dateFinding takes the Stand of a row. Of a theme's rows, one for another day than the Stichtag counts.
func (r *statementReader) dateFinding(theme stresstest.Theme, g *grid.Grid, row grid.Row, column int) {
	cell := row.At(column)
	if cell.Kind == grid.Empty {
		return
	}
	day, err := typed.ParseDate(cell.Text)
	if cell.Numeric() {
		day, err = typed.DateOfNumber(cell.Number, g.Dates1904)
	}
	if err != nil {
		r.Warn(r.Cell(g.Sheet, column, row.Number), "finding_date_unreadable",
			diag.Text("found", table.Shorten(cell.String())))
		return
	}
	if r.Book.FindingDates == nil {
		r.Book.FindingDates = map[stresstest.Theme]time.Time{}
	}
	if _, dated := r.Book.FindingDates[theme]; !dated || !day.Equal(r.AsOf) {
		r.Book.FindingDates[theme] = day
	}
}
