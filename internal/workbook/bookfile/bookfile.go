// Package bookfile writes a workbook that explains itself, with drop-down lists, number formats and a hint on each
// column. It is the blank form of init, and the look of the example companies.
package bookfile

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/layout"
)

// Content holds the rows of each list, and one row for each form. A list without rows gets its header only.
// Agency ratings go into the columns "Rating S&P", "Rating Moody's" and "Rating Fitch".
type Content map[*layout.Sheet][]layout.Row

// Blank is the workbook to fill in. Its forms are empty, with an example beside each value, and each list has
// an example row that never counts.
func Blank() ([]byte, error) {
	content := Content{}
	for _, sheet := range layout.Sheets {
		if !sheet.IsForm() {
			content[sheet] = []layout.Row{layout.Examples[sheet]}
		}
	}
	return write(content, true)
}

// Write gives the same bytes for the same content.
func Write(content Content) ([]byte, error) { return write(content, false) }

// writer remembers the errors of excelize, so that the layout can be read without them.
type writer struct {
	file   *excelize.File
	blank  bool
	styles map[look]int
	lists  [][]string // of the drop-down lists
	err    error
}

func (w *writer) check(err error) { w.err = errors.Join(w.err, err) }

func write(content Content, blank bool) ([]byte, error) {
	w := &writer{file: excelize.NewFile(), blank: blank, styles: map[look]int{}}
	w.check(w.file.SetDocProps(&excelize.DocProperties{Creator: "anlagerisiko", Title: "Bilanz und Kapitalanlagen", Language: "de-DE"}))
	w.check(w.file.SetSheetName(w.file.GetSheetName(0), layout.GuideSheet))
	w.writeGuide()
	for _, sheet := range layout.Sheets {
		if sheet.IsForm() {
			values := layout.Row{}
			for _, row := range content[sheet] {
				maps.Copy(values, row)
			}
			w.writeForm(sheet, values)
		} else {
			w.writeList(sheet, content[sheet])
		}
	}
	w.writeChoices()
	data, err := w.file.WriteToBuffer()
	if w.check(errors.Join(err, w.file.Close())); w.err != nil {
		return nil, fmt.Errorf("cannot make the workbook: %w", w.err)
	}
	return sortParts(data.Bytes())
}

// sortParts packs a workbook anew, since excelize writes streamed sheets in the order of a map.
func sortParts(data []byte) ([]byte, error) {
	parts, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	slices.SortFunc(parts.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var sorted bytes.Buffer
	archive := zip.NewWriter(&sorted)
	for _, part := range parts.File {
		err = errors.Join(err, archive.Copy(part))
	}
	err = errors.Join(err, archive.Close())
	return sorted.Bytes(), err
}

// page is a sheet whose rows are being written.
type page struct {
	*writer
	stream *excelize.StreamWriter
	row    int
}

func (w *writer) addSheet(name string) {
	_, err := w.file.NewSheet(name)
	w.check(err)
	fit, landscape, a4, onePage, anyPages := true, "landscape", 9, 1, 0
	w.check(w.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: &fit}))
	w.check(w.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: &a4, Orientation: &landscape, FitToWidth: &onePage, FitToHeight: &anyPages}))
}

// fill writes the rows of a sheet. All else about the sheet must be set before.
func (w *writer) fill(name string, widths []float64, rows func(*page)) {
	stream, err := w.file.NewStreamWriter(name)
	if err != nil {
		w.check(err)
		return
	}
	for i, width := range widths {
		w.check(stream.SetColWidth(i+1, i+1, width))
	}
	rows(&page{writer: w, stream: stream})
	w.check(stream.Flush())
}

// add writes the next row. A height of 0 is the usual one.
func (p *page) add(height float64, cells ...any) {
	p.row++
	p.check(p.stream.SetRow(cellName(1, p.row), cells, excelize.RowOpts{Height: height}))
}

func (p *page) freeze(columns int) {
	pane := "bottomLeft"
	if columns > 0 {
		pane = "bottomRight"
	}
	p.check(p.stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: columns, YSplit: 1, TopLeftCell: cellName(columns+1, 2), ActivePane: pane}))
}

func (w *writer) cell(l look, value any) excelize.Cell {
	return excelize.Cell{StyleID: w.style(l), Value: value}
}

// cellName counts from 1. It cannot fail for the few columns of these sheets.
func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row)
	return name
}

func (w *writer) checkNames(sheet *layout.Sheet, row layout.Row, names []string) {
	for name := range row {
		if !slices.Contains(names, name) && w.err == nil {
			w.check(fmt.Errorf("the sheet %s has no %q", sheet.Name, name))
		}
	}
}

func (w *writer) writeForm(sheet *layout.Sheet, values layout.Row) {
	w.addSheet(sheet.Name)
	var names []string
	for i, field := range sheet.Fields {
		names = append(names, field.Name)
		w.offerChoices(sheet.Name, cellName(2, i+2), field)
	}
	w.checkNames(sheet, values, names)
	const hintWidth = 80
	heads, widths := []string{sheet.Heads[0], sheet.Heads[1], layout.HintColumn}, []float64{36, 34, hintWidth}
	if w.blank {
		heads, widths = slices.Insert(heads, 2, layout.ExampleColumn), slices.Insert(widths, 2, 30)
	}
	w.fill(sheet.Name, widths, func(p *page) {
		p.freeze(0)
		var cells []any
		for i, head := range heads {
			l := look{role: requiredHead}
			if i > 0 && i < len(heads)-1 {
				l.kind = layout.Amount // above values, which stand at the right
			}
			cells = append(cells, w.cell(l, head))
		}
		p.add(22, cells...)
		for _, field := range sheet.Fields {
			// In the balance sheet, a rule parts the liabilities from the assets.
			ruled := field == layout.Equity
			name := look{role: labelRole(sheet.Requires(field)), ruled: ruled}
			cells = []any{w.cell(name, field.Name), w.cell(look{input, field.Kind, ruled}, values[field.Name])}
			if w.blank {
				cells = append(cells, w.cell(look{exampleValue, field.Kind, ruled}, layout.Examples[sheet][field.Name]))
			}
			p.add(heightOf(field.Hint, hintWidth), append(cells, w.cell(look{role: hint, ruled: ruled}, field.Hint))...)
		}
	})
}

// column is a column of a new list.
type column struct {
	name  string
	field *layout.Field
}

func columnsOf(sheet *layout.Sheet) (columns []column) {
	for _, field := range sheet.Fields {
		switch {
		case field == layout.AgencyRating:
			columns = append(columns, column{"Rating S&P", field}, column{"Rating Moody's", field}, column{"Rating Fitch", field})
		case field.Hint != "":
			columns = append(columns, column{field.Name, field})
		}
	}
	return columns
}

func (w *writer) writeList(sheet *layout.Sheet, rows []layout.Row) {
	w.addSheet(sheet.Name)
	columns := columnsOf(sheet)
	var names []string
	var widths []float64
	for i, c := range columns {
		names, widths = append(names, c.name), append(widths, widthOf(c, rows))
		prompt := excelize.NewDataValidation(true)
		prompt.SetSqref(cellName(i+1, 1))
		prompt.SetInput(c.name, c.field.Hint)
		w.check(w.file.AddDataValidation(sheet.Name, prompt))
		w.offerChoices(sheet.Name, cellName(i+1, 2)+":"+cellName(i+1, excelize.TotalRows), c.field)
	}
	w.fill(sheet.Name, widths, func(p *page) {
		p.freeze(1)
		cells := make([]any, len(columns))
		for i, c := range columns {
			w.check(p.stream.SetColStyle(i+1, i+1, w.style(look{role: value, kind: c.field.Kind})))
			if cells[i] = w.cell(look{role: head, kind: c.field.Kind}, c.name); sheet.Requires(c.field) {
				cells[i] = w.cell(look{role: requiredHead, kind: c.field.Kind}, c.name)
			}
		}
		p.add(22, cells...)
		for _, row := range rows {
			w.checkNames(sheet, row, names)
			for i, c := range columns {
				// The example row has no look of its own, which a row typed over it would keep.
				if cells[i] = nil; row[c.name] != nil {
					cells[i] = w.cell(look{role: value, kind: kindIn(row, c.field)}, row[c.name])
				}
			}
			p.add(0, cells...)
		}
	})
}

// kindIn knows that the levels of Zins and Spread are rates.
func kindIn(row layout.Row, field *layout.Field) layout.Kind {
	if field == layout.PreviousLevel || field == layout.CurrentLevel {
		name, _ := row[layout.RiskFactor.Name].(string)
		if factor, _ := layout.RiskFactors.Find(name); layout.MarketRates[factor] != nil {
			return layout.Rate
		}
	}
	return field.Kind
}

// offerChoices adds a drop-down list that warns of other words but lets them in, since a company may have its own.
func (w *writer) offerChoices(sheet, cells string, field *layout.Field) {
	if len(field.Choices) == 0 {
		return
	}
	i := slices.IndexFunc(w.lists, func(list []string) bool { return slices.Equal(list, field.Choices) })
	if i < 0 {
		i, w.lists = len(w.lists), append(w.lists, field.Choices)
	}
	letter := string(rune('A' + i))
	list := excelize.NewDataValidation(true)
	list.SetSqref(cells)
	list.SetSqrefDropList(fmt.Sprintf("%s!$%s$1:$%[2]s$%d", layout.ListsSheet, letter, len(field.Choices)))
	list.SetError(excelize.DataValidationErrorStyleWarning, field.Name, "Dieser Wert steht nicht in der Liste. Trotzdem übernehmen?")
	w.check(w.file.AddDataValidation(sheet, list))
}

func (w *writer) writeChoices() {
	w.addSheet(layout.ListsSheet)
	for i, list := range w.lists {
		w.check(w.file.SetSheetCol(layout.ListsSheet, cellName(i+1, 1), &list))
	}
	w.check(w.file.SetSheetVisible(layout.ListsSheet, false))
}
