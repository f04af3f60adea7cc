package table

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Form is a sheet of labels, each with its value.
type Form struct {
	Entries []*Entry // from top to bottom, and a left side before a right one

	file  *File
	grid  *grid.Grid
	sheet *layout.Sheet
	known func(label string) bool
	marks marks
	heads map[int][]grid.Cell // by column, the cells above the first entry
}

// Entry is a label and its value. Either can be empty.
type Entry struct {
	Label   string // as the config's [columns] translates it
	Own     bool   // it was translated; several such labels may stand for one line
	At      diag.Place
	Meaning string // what it was taken for, for check
	Value   Value  // it can be read after As
}

// As sets what the entry's value is.
func (e *Entry) As(field *layout.Field) Value {
	c := e.Value.column
	c.field, e.Meaning = field, field.Name
	if _, unit := typed.CutUnit(c.header); unit != "" && fits(unit, field) {
		c.unit = unit
	} else if !fits(c.unit, field) {
		c.unit = ""
	}
	return e.Value
}

// Number reads the value of an entry, with the checks that a list makes of a whole column.
func (e *Entry) Number() stresstest.Optional {
	if c := e.Value.column; !e.Value.Empty() {
		before := c.file.Failures()
		c.checkUnit(e.Value.row)
		if c.file.lenient && c.file.Failures() > before {
			return stresstest.Optional{}
		}
		c.checkCalculated(slices.Values([]Value{e.Value}))
	}
	return e.Value.Number()
}

// block is one side of a form: the columns in which its labels may stand, and those of its values.
type block struct {
	from, to int // to is excluded
	values   []int
}

// Form finds the labels and the column of their values. Where there is a column for each period, the Stichtag picks
// one. It is nil after the error that they cannot be found.
func (f *File) Form(g *grid.Grid, sheet *layout.Sheet, known func(label string) bool) *Form {
	const mostRows = 5000
	f.calculated = f.calculated || g.Calculated
	if len(g.Rows) > mostRows {
		f.Fail(f.Sheet(g.Sheet), diag.New("form_too_long", diag.Count("most", mostRows)))
		return nil
	}
	form := &Form{file: f, grid: g, sheet: sheet, heads: map[int][]grid.Cell{},
		known: func(label string) bool { return known(f.House.Label(label)) }}
	rows := form.cutHeads()
	f.checkTitles(g.Sheet, g.Rows[:len(g.Rows)-len(rows)])
	blocks := form.findBlocks(rows)
	if len(blocks) == 0 {
		f.Fail(f.Sheet(g.Sheet), diag.New("form_no_values",
			diag.Text("labels", sheet.Heads[0]), diag.Text("example", sheet.Fields[0].Name),
			diag.Text("values", sheet.Heads[1])))
		return nil
	}
	for i := range blocks {
		if !form.narrow(&blocks[i], rows) {
			return nil
		}
		for _, row := range rows {
			form.addEntry(row, blocks[i])
		}
	}
	form.noteUnused(blocks)
	return form
}

var valueHead = regexp.MustCompile(`^(wert|betrag|value|amount|eingabe|buchwert|saldo)$`)

func isValueHead(text string) bool {
	name, _ := typed.CutUnit(text)
	return valueHead.MatchString(layout.Fold(name))
}

func (f *Form) isValueHead(cell grid.Cell) bool {
	return cell.Kind == grid.Text && isValueHead(f.file.House.Label(cell.Text))
}

func (f *Form) isLabel(cell grid.Cell) bool { return cell.Kind == grid.Text && f.known(cell.Text) }

// cutHeads gives the rows under the header, or from the first label on if there is no header.
func (f *Form) cutHeads() []grid.Row {
	rows := f.grid.Rows
	first := slices.IndexFunc(rows, func(r grid.Row) bool {
		return slices.ContainsFunc(r.Cells, f.isLabel) || len(r.Cells) > 1 && slices.ContainsFunc(r.Cells, isFigure)
	})
	header := slices.IndexFunc(rows, func(r grid.Row) bool { return slices.ContainsFunc(r.Cells, f.isValueHead) })
	// A header far down is that of a second part, such as the liabilities.
	figuresAbove := 0
	for _, row := range rows[:max(0, header)] {
		if slices.ContainsFunc(row.Cells, f.isLabel) && slices.ContainsFunc(row.Cells, isFigure) {
			figuresAbove++
		}
	}
	if header >= 0 && figuresAbove == 0 {
		first = header + 1
	}
	for _, row := range rows[:max(0, first)] {
		for _, cell := range row.Cells {
			f.heads[int(cell.Column)] = append(f.heads[int(cell.Column)], cell)
		}
	}
	return rows[max(0, first):]
}

// isFigure tells a value from a date or a year that heads a column.
func isFigure(cell grid.Cell) bool {
	return isNumber(cell) && cell.Kind != grid.Date && !yearAlone.MatchString(cell.String())
}

var (
	yearAlone     = regexp.MustCompile(`^20\d\d$`)
	yearWithin    = regexp.MustCompile(`\b20\d\d\b`)
	otherThanSums = regexp.MustCompile(`(?i)vorjahr|vorquartal|\bvj\b|previous|prior|veränderung|differenz|` +
		`change|%|anhang|\bnotes?\b|\btz\b|\bnr\b|beispiel`)
)

func (f *Form) findBlocks(rows []grid.Row) (blocks []block) {
	labels, numbers := map[int]int{}, map[int]bool{}
	for _, row := range rows {
		labelled := false
		for _, cell := range row.Cells {
			if f.isLabel(cell) && !slices.ContainsFunc(f.heads[int(cell.Column)], f.isValueHead) {
				labels[int(cell.Column)]++
				labelled = true
			}
		}
		for _, cell := range row.Cells {
			if labelled && (isNumber(cell) || cell.Kind >= grid.Failure) {
				numbers[int(cell.Column)] = true
			}
		}
	}
	var values []int
	for _, column := range slices.Sorted(maps.Keys(f.heads)) {
		if slices.ContainsFunc(f.heads[column], f.isValueHead) {
			values = append(values, column)
		}
	}
	if len(values) == 0 {
		values = slices.Sorted(maps.Keys(numbers))
	}
	if len(values) == 0 || len(labels) == 0 {
		return nil
	}
	labelColumns := slices.Sorted(maps.Keys(labels))
	from := 0
	for _, column := range values {
		switch {
		case slices.ContainsFunc(labelColumns, func(c int) bool { return c >= from && c < column }):
			blocks = append(blocks, block{from, column, []int{column}})
		case len(blocks) > 0:
			blocks[len(blocks)-1].values = append(blocks[len(blocks)-1].values, column)
		}
		from = column + 1
	}
	if len(blocks) == 0 { // the values stand left of their labels
		return []block{{from, labelColumns[len(labelColumns)-1] + 1, values}}
	}
	return blocks
}

// narrow drops the columns of other periods and of references. Several may remain only where they are staggered,
// as in a printed balance sheet, whose headings have their amounts further right than the lines under them.
func (f *Form) narrow(b *block, rows []grid.Row) bool {
	if wanted := slices.DeleteFunc(slices.Clone(b.values), func(column int) bool {
		return slices.ContainsFunc(f.heads[column], func(head grid.Cell) bool { return f.headsOtherColumn(head) })
	}); len(wanted) > 0 {
		b.values = wanted
	}
	var single, several int
	for _, row := range rows {
		switch filled := slices.DeleteFunc(slices.Clone(b.values),
			func(column int) bool { return !isNumber(row.At(column)) }); {
		case len(filled) == 1:
			single++
		case len(filled) > 1:
			several++
		}
	}
	if len(b.values) > 1 && (several >= single || f.sheet != layout.BalanceSheet) {
		f.file.Fail(f.Place(), diag.New("form_two_columns",
			diag.Text("first", grid.ColumnName(b.values[0])), diag.Text("second", grid.ColumnName(b.values[1])),
			diag.Text("values", f.sheet.Heads[1])))
		return false
	}
	return true
}

func (f *Form) headsOtherColumn(head grid.Cell) bool {
	asOf := f.file.AsOf
	day, err := typed.ParseDate(head.Text[strings.LastIndex(head.Text, " ")+1:])
	if head.Kind == grid.Date {
		day, err = typed.DateOfNumber(head.Number, f.grid.Dates1904)
	}
	year := yearWithin.FindString(head.String())
	switch {
	case otherThanSums.MatchString(head.Text):
		return true
	case asOf.IsZero():
		return false
	case err == nil:
		return !day.Equal(asOf)
	}
	return year != "" && year != strconv.Itoa(asOf.Year())
}

func (f *Form) addEntry(row grid.Row, b block) {
	var label grid.Cell
	for _, cell := range row.Cells {
		if column := int(cell.Column); column < b.from || column >= b.to || cell.Kind != grid.Text ||
			layout.Unnumbered(cell.Text+" ") == "" {
			continue
		}
		if label.Kind == grid.Empty || !f.isLabel(label) && f.isLabel(cell) {
			label = cell
		}
	}
	c := &column{file: f.file, grid: f.grid, index: b.values[0], header: label.Text, marks: &f.marks}
	if i := slices.IndexFunc(b.values, func(column int) bool { return row.At(column).Kind != grid.Empty }); i >= 0 {
		c.index = b.values[i]
	}
	value := c.value(row)
	for _, head := range f.heads[c.index] {
		if _, unit := typed.CutUnit("Betrag " + head.Text); unit.Money() {
			c.unit = unit
		}
		if !f.isLabel(label) && head.String() == value.cell.String() { // the header again, above the liabilities
			value.cell = grid.Cell{}
		}
	}
	if unit, ok := typed.ParseUnit(row.At(c.index + 1).Text); ok {
		c.unit = unit
	}
	if label.Kind == grid.Empty && value.Empty() || ignored(f.file.House.Label(label.Text)) {
		return
	}
	entry := &Entry{Label: f.file.House.Label(label.Text), At: value.Place(), Value: value}
	entry.Own = entry.Label != label.Text
	if label.Kind != grid.Empty {
		entry.At = f.file.Cell(f.grid.Sheet, int(label.Column), row.Number)
	}
	if row.Hidden && !value.Empty() {
		f.file.Count(f.grid.Sheet, value.Place, "hidden_rows", strconv.Itoa(row.Number))
	}
	// A name, a date or "31.12" says nothing about the decimal mark.
	if field := builtIn(f.sheet, entry.Label).field; f.sheet != layout.CompanySheet ||
		field != nil && field.Kind.Numeric() {
		c.observe(value.cell)
	}
	f.Entries = append(f.Entries, entry)
}

func (f *Form) noteUnused(blocks []block) {
	var unused []string
	for _, column := range slices.Sorted(maps.Keys(f.heads)) {
		head := f.heads[column][len(f.heads[column])-1]
		used := slices.ContainsFunc(blocks, func(b block) bool {
			return column >= b.from && column < b.to || slices.Contains(b.values, column)
		})
		if !used && head.Kind == grid.Text && head.Text != layout.ExampleColumn && head.Text != layout.HintColumn {
			unused = append(unused, head.Text)
		}
	}
	f.file.warnUnused(f.grid.Sheet, unused)
}

// Place names the sheet.
func (f *Form) Place() diag.Place { return f.file.Sheet(f.grid.Sheet) }
