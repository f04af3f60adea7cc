package grid

import (
	"bytes"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"
	"time"

	"anlagerisiko/internal/messages/diag"
)

var errDisorder = diag.New("grid_disorder")

// sheetReader reads the XML of one sheet.
type sheetReader struct {
	*scanner
	*builder
	book    *Workbook
	grid    Grid
	number  int // of the row
	column  int
	scratch []byte
}

func (w *Workbook) readSheet(source io.Reader, b *builder) (*Grid, error) {
	r := sheetReader{scanner: newScanner(source), book: w, builder: b}
	hidden, inRow := false, false
	for t := r.next(); t != endOfFile; t = r.next() {
		switch name := r.name; {
		case t == startTag && string(name) == "c" && inRow:
			r.cell()
		case t == startTag && string(name) == "row" && !inRow:
			hidden, inRow = r.startRow(), true
		case t == startTag && (string(name) == "c" || string(name) == "row"):
			r.fail(errDisorder)
		case t == endTag && string(name) == "row":
			inRow = false
			if r.err == nil {
				r.err = r.endRow(Row{Number: r.number, Hidden: hidden})
			}
		case t == startTag && string(name) == "mergeCell":
			r.merge()
		}
		for more := inRow; more; {
			more = r.plainCell()
		}
	}
	if r.err != nil && r.number > 0 && !errors.As(r.err, new(*Error)) {
		return nil, diag.New("grid_near_row", diag.Text("row", strconv.Itoa(r.number)), diag.Cause("cause", r.err))
	}
	return &r.grid, r.err
}

func (r *sheetReader) startRow() (hidden bool) {
	number := r.number + 1
	for name, value, ok := r.attribute(); ok; name, value, ok = r.attribute() {
		switch string(name) {
		case "r":
			number = natural(value)
		case "hidden":
			hidden = isTrue(string(value))
		}
	}
	if number <= r.number {
		r.fail(errDisorder)
		return false
	}
	r.number, r.column = number, -1
	return hidden
}

func (r *sheetReader) merge() {
	for name, value, ok := r.attribute(); ok; name, value, ok = r.attribute() {
		if first, last, found := bytes.Cut(value, []byte(":")); found && string(name) == "ref" {
			column, top := reference(first)
			if _, bottom := reference(last); column >= 0 && top > 0 && bottom > top && len(r.grid.Merges) < maxCells {
				r.grid.Merges = append(r.grid.Merges, Merge{column, top, bottom})
			}
		}
	}
}

// cellTypes spares making a string of each cell's attribute t.
var cellTypes = []string{"n", "s", "inlineStr", "str", "b", "e", "d"}

// knownType is empty for a type that does not exist.
func knownType(value []byte) string {
	for _, known := range cellTypes {
		if known == string(value) {
			return known
		}
	}
	return ""
}

func (r *sheetReader) cellAttributes() (cellType string, style int) {
	column, row := r.column+1, r.number
	cellType = "n"
	for name, value, ok := r.attribute(); ok; name, value, ok = r.attribute() {
		switch string(name) {
		case "r":
			column, row = reference(value)
		case "s":
			style = natural(value)
		case "t":
			cellType = knownType(value)
		}
	}
	r.moveTo(column, row)
	return cellType, style
}

// moveTo goes to the cell that is read next.
func (r *sheetReader) moveTo(column, row int) {
	if column <= r.column || column >= maxColumns || row != r.number {
		r.fail(errDisorder)
	}
	r.column = column
}

func (r *sheetReader) cell() {
	cellType, style := r.cellAttributes()
	value, stored, formula := r.scratch[:0], false, false
	for depth := 1; depth > 0; {
		switch t := r.next(); {
		case t == endOfFile:
			return
		case t == endTag:
			depth--
		case t != startTag:
		case string(r.name) == "v":
			value, stored = r.content(value[:0]), true
		case string(r.name) == "is":
			value, stored, cellType = r.richText(value[:0]), true, "inlineStr"
		case string(r.name) == "c" || string(r.name) == "row":
			r.fail(errDisorder)
		default:
			formula = formula || string(r.name) == "f"
			depth++
		}
	}
	r.scratch = value
	cell, err := r.book.interpret(value, cellType, style)
	// Only a formula that gives text can have an empty result.
	if formula && len(value) == 0 && (!stored || cellType != "str" && cellType != "inlineStr") {
		cell = Cell{Kind: NoResult}
	}
	cell.Formula = formula
	r.grid.Formulas = r.grid.Formulas || formula
	r.grid.Calculated = r.grid.Calculated || formula && (cell.Number != 0 || cell.Kind == Text)
	r.keep(cell, err)
}

// keep adds the cell that was read, unless it could not be interpreted.
func (r *sheetReader) keep(cell Cell, err error) {
	cell.Column = int32(r.column)
	if err == nil {
		err = r.add(cell, r.number)
	}
	if err != nil {
		r.fail(err)
	}
}

func (w *Workbook) interpret(value []byte, cellType string, style int) (Cell, error) {
	if value = bytes.TrimSpace(value); len(value) == 0 {
		return Cell{}, nil
	}
	switch cellType {
	case "s":
		if i := natural(value); i >= 0 && i < len(w.shared) {
			return textCell(w.shared[i]), nil
		}
		return Cell{}, diag.New("grid_shared_text")
	case "str", "inlineStr":
		return w.inline(value), nil
	case "b":
		return Cell{Kind: Text, Text: strings.ToUpper(strconv.FormatBool(isTrue(string(value))))}, nil
	case "e":
		return Cell{Kind: Failure, Text: tidy(unescape(string(value)))}, nil
	case "d":
		return textCell(tidy(unescape(string(value[:min(len(value), len(time.DateOnly))])))), nil
	case "n":
		x, err := strconv.ParseFloat(string(value), 64)
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			//nolint:nilerr // A broken number is a problem only in a column that is read.
			return Cell{Kind: Failure, Text: tidy(unescape(string(value)))}, nil
		}
		if style >= 0 && style < len(w.styles) {
			cell := Cell{Kind: w.styles[style].kind, Number: x}
			if w.styles[style].label != "" && style < math.MaxUint16 { // Excel has fewer styles
				cell.Labelled = uint16(style + 1)
			}
			return cell, nil
		}
		return Cell{Kind: Number, Number: x}, nil
	}
	return Cell{}, diag.New("grid_cell_type")
}

// natural is -1 for anything but up to nine digits.
func natural(digits []byte) int {
	if len(digits) == 0 || len(digits) > 9 {
		return -1
	}
	n := 0
	for _, c := range digits {
		if c < '0' || c > '9' {
			return -1
		}
		n = 10*n + int(c-'0')
	}
	return n
}

// reference reads "F17" as column 5 and row 17. A part that is missing is -1.
func reference(text []byte) (column, row int) {
	i := 0
	for ; i < min(len(text), 3) && text[i]|0x20 >= 'a' && text[i]|0x20 <= 'z'; i++ {
		column = 26*column + int(text[i]|0x20-'a') + 1
	}
	return column - 1, natural(text[i:])
}

func isTrue(value string) bool { return value == "1" || value == "true" }
