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
		if !sheet.IsForm() && layout.Examples[sheet] != nil {
			content[sheet] = []layout.Row{layout.Examples[sheet]}
		}
	}
	return write(content, true, nil)
}

// Write gives the same bytes for the same content.
func Write(content Content) ([]byte, error) { return write(content, false, nil) }

// Copy is a user's sheet, cell by cell. It replaces our sheet Bilanz.
type Copy struct {
	Name string
	Rows [][]any // strings, numbers and dates; nil for an empty cell
}

// Start is a workbook that has its sources, and is still to be filled in.
func Start(content Content, balance []Copy) ([]byte, error) { return write(content, true, balance) }

// writer remembers the errors of excelize, so that the layout can be read without them.
type writer struct {
	file   *excelize.File
	blank  bool
	styles map[look]int
	lists  [][]string // of the drop-down lists
	err    error
}

func (w *writer) check(err error) { w.err = errors.Join(w.err, err) }

func write(content Content, blank bool, balance []Copy) ([]byte, error) {
	w := &writer{file: excelize.NewFile(), blank: blank, styles: map[look]int{}}
	w.check(w.file.SetDocProps(&excelize.DocProperties{Creator: "anlagerisiko", Title: "Bilanz und Kapitalanlagen",
		Language: "de-DE"}))
	w.check(w.file.SetSheetName(w.file.GetSheetName(0), layout.GuideSheet))
	w.writeGuide(content)
	for _, sheet := range layout.Sheets {
		switch {
		case sheet == layout.BalanceSheet && len(balance) > 0:
			for _, c := range balance {
				w.writeCopy(c)
			}
		case sheet.IsForm():
			values := layout.Row{}
			for _, row := range content[sheet] {
				maps.Copy(values, row)
			}
			if sheet == layout.FindingSheet {
				w.writeFindings(values)
			} else {
				w.writeForm(sheet, values)
			}
		default:
			w.writeList(sheet, content[sheet])
		}
		if rows, wanted := content[layout.OwnValuesSheet]; wanted && sheet == layout.MappingSheet {
			w.writeList(layout.OwnValuesSheet, rows)
		}
	}
	w.writeChoices()
	data, err := w.file.WriteToBuffer()
	w.check(errors.Join(err, w.file.Close()))
	if w.err != nil {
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
	w.check(w.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: &a4, Orientation: &landscape,
		FitToWidth: &onePage, FitToHeight: &anyPages}))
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
	p.check(p.stream.SetPanes(&excelize.Panes{Freeze: true, XSplit: columns, YSplit: 1,
		TopLeftCell: cellName(columns+1, 2), ActivePane: pane}))
}

func (w *writer) cell(l look, value any) excelize.Cell {
	return excelize.Cell{StyleID: w.style(l), Value: value}
}

// cellName counts from 1. It cannot fail for the few columns of these sheets.
func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row)
	return name
}
