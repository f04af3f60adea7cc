package table

import (
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Words is a text that can be said in any language.
type Words func(*wording.Wording) string

// Plain is a name, which is the same in all languages.
func Plain(text string) Words { return func(*wording.Wording) string { return text } }

// Say is a phrase whose {name} is the given text.
func Say(key wording.Key, name string) Words {
	return func(w *wording.Wording) string { return w.Text(key, wording.Args{"name": name}) }
}

func sayCount(key wording.Key, count int, name string) Words {
	return func(w *wording.Wording) string {
		return w.Text(key, wording.Args{"count": w.Short(float64(count), 0), "name": name})
	}
}

// Summary says how a sheet or a file was understood.
type Summary struct {
	Title Words
	Lines []Line
	Notes []Words
}

// Line is what a column or a label was taken for.
type Line struct {
	Where, Written string
	Taken          Words
}

// Describe is complete once the records are read. The remark says what the list is, and may be nil.
func (l *List) Describe(remark Words) Summary {
	place, size := string(l.Place()), sayCount("reading.list", l.Len(), strconv.Itoa(l.headerRow))
	s := Summary{Title: func(w *wording.Wording) string {
		if remark == nil {
			return place + ": " + size(w)
		}
		return place + ": " + remark(w) + ", " + size(w)
	}}
	var unused []string
	for _, c := range l.all {
		if c.used {
			s.Lines = append(s.Lines, Line{grid.ColumnName(c.index), c.header, c.manner()})
		} else {
			unused = append(unused, c.header)
		}
	}
	if len(unused) > 0 && l.sheet == layout.HoldingsFileSheet && l.Coded(layout.CIC) {
		s.Notes = append(s.Notes, sayCount("reading.template_unused", len(unused), ""))
	} else if len(unused) > 0 {
		s.Notes = append(s.Notes, sayCount("reading.unused", len(unused), Names(unused, 30)))
	}
	for _, joined := range l.sections {
		s.Notes = append(s.Notes, Say("reading.section", strconv.Itoa(joined.headerRow)))
	}
	for _, kind := range []rowKind{totalRow, subtotalRow, textRow, exampleRow, otherDayRow} {
		var rows []string
		for _, b := range l.breaks {
			if b.kind == kind {
				rows = append(rows, strconv.Itoa(b.row.Number))
			}
		}
		if len(rows) > 0 {
			s.Notes = append(s.Notes, sayCount("reading.skipped_"+wording.Key(kind), len(rows), Names(rows, 12)))
		}
	}
	return s
}

// manner names a column's field, and says how its numbers were read.
func (c *column) manner() Words {
	var ways []Words
	switch kind := c.field.Kind; {
	case kind == layout.Amount && c.file.Unit != "":
		ways = append(ways, Say("reading.in_unit", string(c.file.Unit)))
	case c.percent || kind == layout.Percent || c.unit == typed.Percent && kind != layout.Number:
		ways = append(ways, Say("reading.as_percent", ""))
	case (kind == layout.Rate || kind == layout.Share) && c.unit == "" && c.mayBeBare:
		for v := range c.list.values(c) {
			if _, unit, _ := v.stated(); unit == "" && !v.Empty() {
				ways = append(ways, Say("reading.as_fraction", ""))
				break
			}
		}
	}
	if mark, decided := c.marks.only(); decided {
		ways = append(ways, func(w *wording.Wording) string {
			return Say("reading.as_text", w.Text(markNames[mark]))(w)
		})
	}
	name := c.field.Name
	return func(w *wording.Wording) string {
		var said []string
		for _, way := range ways {
			said = append(said, way(w))
		}
		return strings.TrimSuffix(name+" ("+strings.Join(said, "; ")+")", " ()")
	}
}

// Source leads from the list's values back to their cells.
func (l *List) Source(role stresstest.SourceRole) stresstest.Source {
	s := stresstest.Source{Role: role, File: l.file.Name, Sheet: l.grid.Sheet, Rows: l.Len(),
		Columns: map[stresstest.Column]string{}}
	s.Date, _ = l.Date()
	for field, columns := range l.columns {
		var letters []string
		for _, c := range columns {
			if c.index >= 0 {
				letters = append(letters, grid.ColumnName(c.index))
			}
		}
		if field == layout.ListedDuration {
			field = layout.Duration
		}
		if len(letters) > 0 {
			s.Columns[stresstest.Column(field.Name)] = strings.Join(letters, ", ")
		}
	}
	return s
}
