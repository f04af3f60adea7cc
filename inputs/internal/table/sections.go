package table

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// section is a further table whose rows were joined to a list, with their cells moved into the list's columns.
type section struct {
	headerRow int
	inSheet   map[int]int // for each column of the list, the one in which this table has it
}

// listOfTables reads the tables of a grid that count as one list, and names the others.
func (f *File) listOfTables(tables []*stackedTable, best int) (l *List, rows []grid.Row) {
	main := tables[max(0, slices.IndexFunc(tables, func(t *stackedTable) bool { return t.first > best }))]
	counted, whole := chooseTables(tables, main, f.AsOf)
	first := counted[0]
	l, _ = f.listAt(first.grid, first.sheet, first.partial, first.header-len(first.titles), first.header)
	rows = l.joinTables(counted)
	for _, t := range tables {
		at := f.Cell(t.grid.Sheet, int(t.grid.Rows[t.header].Cells[0].Column), t.headerRow)
		span := []diag.Arg{rowArg("from", t.headerRow), rowArg("to", t.grid.Rows[t.end-1].Number),
			rowArg("row", l.headerRow)}
		isCounted := slices.Contains(counted, t)
		ofOtherDay := !first.day.IsZero() && first.day.Equal(f.AsOf) && !t.day.Equal(first.day)
		switch {
		case isCounted && t != first && l.sheet != layout.HoldingsFileSheet:
			f.Count(string(l.Place()), func() diag.Place { return at }, "tables_joined", strconv.Itoa(t.headerRow))
		case isCounted, t.header < first.header && t.summarises(first):
		case whole || ofOtherDay || t.summarises(first) || t.header < first.header && t.onlyStatesFacts():
			f.Warn(at, "table_left_out", span...)
		default:
			l.doubt(at, "table_not_counted", t.sizeIn(l), span...)
		}
	}
	for _, t := range counted {
		l.noteHeadedRuns(t.headedRuns)
	}
	return l, rows
}

func rowArg(name string, row int) diag.Arg { return diag.Text(name, strconv.Itoa(row)) }

// noteHeadedRuns names the tables that were read as more of the same. Positions need no word, since their sum is held
// against the balance sheet, and a check finds a supplement's rows that were added.
func (l *List) noteHeadedRuns(headers []grid.Row) {
	if l.sheet == layout.PositionSheet {
		return
	}
	for _, header := range headers {
		l.record(&header).Note("tables_joined", strconv.Itoa(header.Number))
	}
}

// chooseTables gives the tables that count, and tells whether their weights make a whole fund. Main is the table whose
// header names the most fields.
func chooseTables(tables []*stackedTable, main *stackedTable, asOf time.Time) (counted []*stackedTable, whole bool) {
	tables = slices.DeleteFunc(slices.Clone(tables), func(t *stackedTable) bool {
		return t != main && (t.Faulty || t.summarises(main) || t.header < main.header && !t.canReplace(main))
	})
	day := tables[0].day
	if !asOf.IsZero() && slices.ContainsFunc(tables, func(t *stackedTable) bool { return t.day.Equal(asOf) }) {
		day = asOf
	}
	// A table that states no day stands above all that state one, and is taken to be of the Stichtag.
	tables = slices.DeleteFunc(tables, func(t *stackedTable) bool { return !cmp.Or(t.day, day).Equal(day) })
	first := tables[0]
	if first.sheet != layout.HoldingsFileSheet {
		return slices.DeleteFunc(tables, func(t *stackedTable) bool { return !first.canJoin(t) }), false
	}
	var weights sums
	for i, t := range tables {
		if !first.canJoin(t) || !t.Has(layout.HoldingShare) {
			break
		}
		weights = weights.plus(t.weightsTo(t.end))
		if first.isWholeFund(weights) {
			return tables[:i+1], true
		}
	}
	if slices.Contains(tables, main) && main.isWholeFund(main.weightsTo(main.end)) {
		return []*stackedTable{main}, true // as below a table of the ten largest
	}
	return tables[:1], false
}

// canReplace tells whether a table above the main one is a list of the same kind, and not a few facts about it.
func (t *stackedTable) canReplace(main *stackedTable) bool {
	if t.sheet != layout.HoldingsFileSheet {
		return t.canJoin(main)
	}
	complete := hasAll(t.edition.Required, t.file.fieldsIn(t.sheet, t.grid.Rows[t.header]))
	return complete && !t.onlyStatesFacts()
}

// onlyStatesFacts tells a table of one row without a class, which gives a fund's name and its size.
func (t *stackedTable) onlyStatesFacts() bool {
	return t.sheet == layout.HoldingsFileSheet && !t.hasClasses() && t.end-t.first == 1
}

func (l *List) hasClasses() bool { return l.Has(layout.Class) || l.Has(layout.CIC) }

// canJoin tells whether the rows of another table can stand among this one's: both have the required columns or
// neither has, and their numbers are in the same units.
func (t *stackedTable) canJoin(other *stackedTable) bool {
	for _, group := range t.edition.Required {
		if slices.ContainsFunc(group, t.Has) != slices.ContainsFunc(group, other.Has) {
			return false
		}
	}
	for c := range t.numberColumns() {
		if other.Has(c.field) && other.columns[c.field][0].unit != c.unit {
			return false
		}
	}
	otherUnit := other.titleUnit()
	return t.hasClasses() == other.hasClasses() && (otherUnit == "" || otherUnit == t.titleUnit())
}

// joinTables gives the list, which has the header of the first table, the further columns of the others. It gives the
// rows of all.
func (l *List) joinTables(tables []*stackedTable) []grid.Row {
	var inList []map[int]int
	for _, t := range tables[1:] {
		inList = append(inList, l.addColumnsOf(t, tables[0]))
	}
	for _, t := range tables {
		t.fillMerged(t.rows())
	}
	rows := slices.Clip(tables[0].rows())
	for i, t := range tables[1:] {
		s := section{t.headerRow, map[int]int{}}
		for inSheet, index := range inList[i] {
			s.inSheet[index] = inSheet
		}
		l.sections = append(l.sections, s)
		// A repeat of the list's header parts the sections, for the sake of their totals.
		rows = append(rows, grid.Row{Cells: l.headers[len(l.headers)-1].Cells, Number: t.headerRow})
		for _, row := range t.rows() {
			if !t.repeatsHeader(row) && !t.repeatsTitle(row) {
				rows = append(rows, l.moved(row, inList[i]))
			}
		}
	}
	return rows
}

// addColumnsOf gives the list's column for each column of a further table, and adds those that the list lacks.
func (l *List) addColumnsOf(t, first *stackedTable) map[int]int {
	inList, taken := map[int]int{}, map[int]bool{}
	for _, c := range t.all {
		i := slices.IndexFunc(l.all, func(own *column) bool {
			if c.used && !c.field.Repeatable && c.field != layout.ID && first.Has(c.field) {
				return own.index == first.columns[c.field][0].index
			}
			return !taken[own.index] && layout.Fold(own.header) == layout.Fold(c.header)
		})
		if i < 0 && c.used && !c.field.Repeatable {
			i = slices.IndexFunc(l.all, func(own *column) bool { return !taken[own.index] && own.field == c.field })
		}
		if i < 0 {
			added := l.newColumn(l.all[len(l.all)-1].index+1, c.header)
			if c.used {
				added.meaning, added.newest = c.meaning, true
			}
			i, l.all = len(l.all), append(l.all, added)
		}
		inList[c.index], taken[l.all[i].index] = l.all[i].index, true
	}
	return inList
}

// moved is a row of a further table with its cells in the list's columns. A cell without a header stays beyond them.
func (l *List) moved(row grid.Row, inList map[int]int) grid.Row {
	row.Cells, row.Fields = slices.Clone(row.Cells), 0
	for i, cell := range row.Cells {
		index, headed := inList[int(cell.Column)]
		if !headed {
			index = l.all[len(l.all)-1].index + 1 + int(cell.Column)
		}
		row.Cells[i].Column = int32(index)
	}
	slices.SortFunc(row.Cells, func(a, b grid.Cell) int { return int(a.Column - b.Column) })
	return row
}

// cell names the cell in which a row has a column of the list. The row of the header names the header's cell.
func (l *List) cell(index, row int) diag.Place {
	if i := slices.IndexFunc(l.sections, func(s section) bool { return s.has(index) }); i >= 0 && row == l.headerRow &&
		!slices.ContainsFunc(l.headers, func(h grid.Row) bool { return h.At(index).Kind != grid.Empty }) {
		row = l.sections[i].headerRow
	}
	for _, s := range slices.Backward(l.sections) {
		if row >= s.headerRow {
			index = s.inSheet[index]
			break
		}
	}
	return l.file.Cell(l.grid.Sheet, max(0, index), row)
}

func (s section) has(index int) bool {
	_, has := s.inSheet[index]
	return has
}

// InLaterSection tells whether the record stands in a further table that was joined to its list.
func (r Record) InLaterSection() bool {
	return len(r.list.sections) > 0 && r.row.Number > r.list.sections[0].headerRow
}

// sizeIn measures the table's rows as a list measures its own, once that list knows its unit. It gives 0 where the two
// cannot be compared.
func (t *stackedTable) sizeIn(l *List) func() float64 {
	rows := slices.DeleteFunc(slices.Clone(t.rows()), t.isTotal)
	return func() float64 {
		if l.holdsWeights() && t.Has(layout.HoldingValue) != l.Has(layout.HoldingValue) {
			return 0
		}
		if euros, known := layout.Units.Find(string(cmp.Or(t.titleUnit(), l.file.Unit))); known {
			t.setUnit(euros)
		}
		t.applyHeaderUnits()
		for c := range t.numberColumns() {
			for _, row := range rows {
				c.observe(row.At(c.index))
			}
		}
		return t.sizeOf(rows)
	}
}
