package spreadsheet

import (
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// letters is the name of a column: A for 1, AA for 27.
func letters(number int) string {
	if number == 0 {
		return ""
	}
	return letters((number-1)/26) + string(rune('A'+(number-1)%26))
}

var simpleName = regexp.MustCompile(`^\pL{4,}$`)

// prefix leads a reference into the sheet.
func (s *Sheet) prefix() string {
	if simpleName.MatchString(s.name) {
		return s.name + "!"
	}
	return "'" + escape(s.name) + "'!"
}

// area is the column's cells, with the sign put before letters and numbers. Without rows, it is one empty cell.
func (c *Column) area(sign string) string {
	cell := func(row int) string { return sign + letters(c.number) + sign + strconv.Itoa(c.table.top+row) }
	if c.table.rows <= 1 {
		return cell(0)
	}
	return cell(0) + ":" + cell(c.table.rows-1)
}

// addressedRows is the most rows of a table whose cells all state their address, as the simplest of readers need.
const addressedRows = 1000

// flushSize is how many bytes of XML are gathered before they are handed on.
const flushSize = 1 << 16

// write streams the sheet, so that its XML is never in memory as a whole.
func (s *Sheet) write(to io.Writer) error {
	writers, lastRow := s.cellWriters(), 1
	for _, w := range writers {
		lastRow = max(lastRow, w.table.top+w.table.rows-1)
	}
	out, known := []byte(s.head(lastRow)), new(spellings)
	for row := 1; row <= lastRow; row++ {
		number := strconv.Itoa(row)
		out = append(append(out, `<row r="`...), number...)
		if height := s.Heights[row]; height > 0 {
			out = fmt.Appendf(out, `" ht="%g" customHeight="1`, height)
		}
		out = append(out, `">`...)
		previous := 0
		for i := range writers {
			w := &writers[i]
			if row < w.table.top || row >= w.table.top+w.table.rows {
				continue
			}
			out = append(out, "<c "...)
			// A cell that follows its neighbour needs no address. Addresses would double a long sheet's size.
			if w.number != previous+1 || w.table.rows <= addressedRows || row == w.table.top {
				out = append(append(append(append(out, `r="`...), w.letters...), number...), `" `...)
			}
			out, previous = w.appendCell(out, row-w.table.top, known), w.number
		}
		out = append(out, "</row>"...)
		if len(out) > flushSize {
			if _, err := to.Write(out); err != nil {
				return err
			}
			out = out[:0]
		}
	}
	for _, c := range s.columns { // they take more memory than the file that is yet to be put together
		c.cells, c.formula = nil, nil
	}
	if _, err := to.Write(out); err != nil {
		return err
	}
	if s.listing != nil {
		if err := s.writeListing(to, lastRow); err != nil {
			return err
		}
	}
	_, err := io.WriteString(to, s.tail())
	return err
}

func (s *Sheet) head(lastRow int) string {
	var out strings.Builder
	lastColumn := 1
	for _, c := range s.columns {
		lastColumn = max(lastColumn, c.number)
	}
	fmt.Fprintf(&out, `%s<worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="%t"/></sheetPr>`,
		declaration, mainSpace, s.FitWidth)
	if s.listing == nil { // whose length is not known yet
		fmt.Fprintf(&out, `<dimension ref="A1:%s%d"/>`, letters(lastColumn), lastRow)
	}
	fmt.Fprintf(&out, `<sheetViews><sheetView showGridLines="%t" tabSelected="%t" workbookViewId="0">`, !s.FitWidth,
		s == s.book.sheets[0])
	if s.FrozenRows > 0 {
		pane, split := "bottomLeft", ""
		if s.FrozenColumns > 0 {
			pane, split = "bottomRight", fmt.Sprintf(` xSplit="%d"`, s.FrozenColumns)
		}
		fmt.Fprintf(&out, `<pane%s ySplit="%d" topLeftCell="%s%d" activePane="%s" state="frozen"/>`,
			split, s.FrozenRows, letters(s.FrozenColumns+1), s.FrozenRows+1, pane)
	}
	out.WriteString(`</sheetView></sheetViews><sheetFormatPr defaultRowHeight="13.5"/>`)
	if len(s.Widths) > 0 {
		out.WriteString("<cols>")
		for _, number := range slices.Sorted(maps.Keys(s.Widths)) {
			fmt.Fprintf(&out, `<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, number, s.Widths[number])
		}
		out.WriteString("</cols>")
	}
	return out.String() + "<sheetData>"
}

func (s *Sheet) tail() string {
	var lists []string
	for _, c := range s.columns {
		if c.choices != "" && c.table.rows > 0 {
			lists = append(lists,
				fmt.Sprintf(`<dataValidation type="list" allowBlank="1" showErrorMessage="1" sqref="%s">`+
					`<formula1>%s</formula1></dataValidation>`, c.area(""), c.choices))
		}
	}
	out := "</sheetData>"
	if len(lists) > 0 {
		out += fmt.Sprintf(`<dataValidations count="%d">%s</dataValidations>`, len(lists), strings.Join(lists, ""))
	}
	return out + `<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>` +
		`<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/></worksheet>`
}

// address is the column's cells from anywhere in the book.
func (c *Column) address() string { return c.table.sheet.prefix() + c.area("$") }
