package table

import (
	"fmt"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// Summary says how a sheet or a file was understood.
type Summary struct {
	Title string
	Lines [][3]string // where, what is written there, and what it was taken for
	Notes []string
}

// Summary is complete once the records are read. The remark says what the list is.
func (l *List) Summary(remark string) Summary {
	s := Summary{Title: fmt.Sprintf("%s: %sheader in row %d, %s", l.Place(), remark, l.headerRow, counted(len(l.records), "row"))}
	var unused []string
	for _, c := range l.all {
		if c.used {
			s.Lines = append(s.Lines, [3]string{grid.ColumnName(c.index), c.header, c.field.Name + c.manner()})
		} else {
			unused = append(unused, c.header)
		}
	}
	if len(unused) > 0 && l.sheet == layout.HoldingsFileSheet && l.Coded(layout.CIC) {
		s.Notes = append(s.Notes, counted(len(unused), "other column")+" of the template not read")
	} else if len(unused) > 0 {
		s.Notes = append(s.Notes, counted(len(unused), "column")+" not read: "+Names(unused, 30))
	}
	for _, kind := range []rowKind{totalRow, textRow, exampleRow} {
		var rows []string
		for _, b := range l.breaks {
			if b.kind == kind {
				rows = append(rows, strconv.Itoa(b.row.Number))
			}
		}
		if len(rows) > 0 {
			s.Notes = append(s.Notes, fmt.Sprintf("%s skipped as %s: %s", counted(len(rows), "row"), kind, Names(rows, 12)))
		}
	}
	return s
}

func counted(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return formatNumber(float64(n), 0) + " " + thing
}

// manner says how the numbers of a column were read.
func (c *column) manner() string {
	var ways []string
	switch kind := c.field.Kind; {
	case kind == layout.Amount && c.file.Unit != "":
		ways = append(ways, "in "+string(c.file.Unit))
	case c.percent || c.unit == typed.Percent && kind != layout.Number:
		ways = append(ways, "3.5 means 3.5 %")
	case (kind == layout.Rate || kind == layout.Share) && c.unit == "":
		for v := range c.list.values(c) {
			if _, unit, _ := v.stated(); unit == "" && !v.Empty() {
				ways = append(ways, "0.035 means 3.5 %")
				break
			}
		}
	}
	if mark, decided := c.marks.only(); decided {
		ways = append(ways, "text with a "+markNames[mark])
	}
	if len(ways) == 0 {
		return ""
	}
	return " (" + strings.Join(ways, "; ") + ")"
}

// Summary is complete once the entries have their meanings.
func (f *Form) Summary() Summary {
	s := Summary{Title: string(f.Place())}
	for _, e := range f.Entries {
		if e.Value.Empty() {
			continue
		}
		if e.Meaning == "" {
			e.Meaning = "not read"
		}
		s.Lines = append(s.Lines, [3]string{grid.ColumnName(e.Value.column.index) + strconv.Itoa(e.Value.row), e.Value.column.header, e.Meaning})
	}
	return s
}

// FormatPercent writes a fraction as a message shows it.
func FormatPercent(x float64) string { return formatNumber(100*x, 4) + " %" }
