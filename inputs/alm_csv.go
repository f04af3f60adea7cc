package inputs

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/textfile"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// almColumn is a column of a scenario file or a mortality table.
type almColumn struct {
	names     []string // the first is the one for messages
	low, high float64
	whole     bool
	remedy    diag.Code // the advice for a value out of range

	index   int
	percent bool // its header says so
}

// almTable is the rows under the header of a CSV file.
type almTable struct {
	name   string
	log    *diag.Log
	header grid.Row
	rows   []grid.Row
}

var (
	// but not an error of Excel's, such as #NV
	commentLine       = regexp.MustCompile(`(?m)^"?#([^A-Z\n].*|[A-Z][a-z].*)?$`)
	headerPunctuation = strings.NewReplacer(" ", "", "_", "", "-", "", "(", "", ")", "")
)

// readALMTable finds the header that has all the columns, and notes where they are. It is nil after an error.
func readALMTable(file source.File, log *diag.Log, columns ...*almColumn) *almTable {
	t := &almTable{name: file.Name, log: log}
	text, _, err := textfile.Decode(file.Data)
	var sheet *grid.Grid
	if err == nil {
		sheet, err = grid.CSV([]byte(commentLine.ReplaceAllString(text, "")))
	}
	if err != nil {
		fault := &grid.Error{}
		errors.As(err, &fault)
		t.fail(fault.Row, err)
		return nil
	}
	const mostTitleRows = 30
	for i, row := range sheet.Rows[:min(len(sheet.Rows), mostTitleRows)] {
		if !slices.ContainsFunc(columns, func(c *almColumn) bool { return len(c.in(row)) == 0 }) {
			t.header, t.rows = row, sheet.Rows[i+1:]
			return t.locate(columns)
		}
	}
	var names []string
	for _, c := range columns {
		names = append(names, c.names[0])
	}
	t.fail(0, diag.New("model_csv_header", diag.Text("header", strings.Join(names, ","))))
	return nil
}

// in lists the cells of a row that name the column.
func (c *almColumn) in(row grid.Row) []grid.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool {
		name, unit := typed.CutUnit(cell.Text)
		return unit != "" && unit != typed.Percent && unit != typed.Years ||
			!slices.ContainsFunc(c.names, func(known string) bool {
				return strings.EqualFold(headerPunctuation.Replace(known), headerPunctuation.Replace(name))
			})
	})
}

func (t *almTable) locate(columns []*almColumn) *almTable {
	for _, c := range columns {
		cells := c.in(t.header)
		if len(cells) > 1 {
			t.fail(t.header.Number, diag.New("model_csv_two_columns",
				diag.Text("first", cells[0].Text), diag.Text("second", cells[1].Text), diag.Text("column", c.names[0])))
			return nil
		}
		_, unit := typed.CutUnit(cells[0].Text)
		c.index, c.percent = int(cells[0].Column), unit == typed.Percent
	}
	if len(t.rows) == 0 {
		t.fail(t.header.Number, diag.New("model_csv_empty"))
		return nil
	}
	// Decimal commas in a file that commas separate would shift every column.
	last := func(row grid.Row) int32 { return row.Cells[len(row.Cells)-1].Column }
	if i := slices.IndexFunc(t.rows, func(row grid.Row) bool { return last(row) > last(t.header) }); i >= 0 {
		t.fail(t.rows[i].Number, diag.New("model_csv_fields",
			diag.Count("fields", int(last(t.rows[i]))+1), diag.Count("header", int(last(t.header))+1)))
		return nil
	}
	return t
}

func (t *almTable) fail(line int, err error) {
	at := t.name
	if line > 0 {
		at += fmt.Sprintf(":%d", line)
	}
	t.log.Fail(diag.Place(at), err)
}

// number reads a cell, or gives 0 after an error.
// No figure in these tables reaches a thousand, so "1.234" and "1,234" both have decimals.
func (t *almTable) number(row grid.Row, c *almColumn) float64 {
	text := row.At(c.index).Text
	n, ok := typed.ParseNumber(text)
	x := n.Value[typed.Point]
	if n.Valid[typed.Comma] && (!n.Valid[typed.Point] || math.Abs(n.Value[typed.Comma]) < math.Abs(x)) {
		x = n.Value[typed.Comma]
	}
	if c.percent || n.Unit == typed.Percent {
		x /= 100
	}
	column, found := diag.Text("column", c.names[0]), diag.Text("found", fmt.Sprintf("%.60s", text))
	switch {
	case text == "":
		t.fail(row.Number, diag.New("model_csv_missing", column))
	case !ok || n.Unit != "" && n.Unit != typed.Percent:
		t.fail(row.Number, diag.New("model_csv_number", column, found))
	case x < c.low || x > c.high || c.whole && x != math.Trunc(x):
		t.fail(row.Number, diag.New("model_csv_range", column, found, diag.Cause("remedy", diag.New(c.remedy))))
	default:
		return x
	}
	return 0
}
