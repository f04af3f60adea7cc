package audit

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// table is a sheet or a file that records were read from.
type table struct{ file, sheet string }

func tableOf(o stresstest.Origin) table { return table{o.File, o.Sheet} }

func (t table) String() string {
	if t.file != "" && t.sheet != "" {
		return t.file + ", " + t.sheet
	}
	return t.file + t.sheet
}

// origin adds the file or sheet and the row that each record was read from.
func (l *list) origin(of func(row int) stresstest.Origin) {
	l.fixed("audit.source", sheet.Words, func(i int) sheet.Value { return l.form.text(tableOf(of(i)).String()) })
	l.widen(24)
	l.fixed("audit.row", sheet.Whole, func(i int) sheet.Value {
		return optional(stresstest.Optional{Value: float64(of(i).Row), Given: of(i).Row > 0})
	})
	l.widen(8)
}

// provenance is origin, and then for each supplement its row and the values that it gave, and the values that
// are derived.
func (l *list) provenance(rows int, of func(row int) *stresstest.Security) {
	l.origin(func(i int) stresstest.Origin { return of(i).Origin })
	var supplements []table
	derived := false
	for i := range rows {
		for _, s := range of(i).Supplied {
			derived = derived || s.Derived
			if s.Origin.Row > 0 && !slices.Contains(supplements, tableOf(s.Origin)) {
				supplements = append(supplements, tableOf(s.Origin))
			}
		}
	}
	var names []string
	listed := func(key wording.Key, wanted func(stresstest.Supply) bool) {
		l.fixed(key, sheet.Words, func(i int) sheet.Value {
			names = names[:0]
			for _, s := range of(i).Supplied {
				if wanted(s) {
					names = append(names, l.form.supplied(s))
				}
			}
			return l.form.text(strings.Join(names, ", "))
		})
		l.widen(30)
	}
	for _, supplement := range supplements {
		from := func(s stresstest.Supply) bool { return s.Origin.Row > 0 && tableOf(s.Origin) == supplement }
		l.title(l.form.phrase("audit.row_in", wording.Args{"source": supplement.String()}), sheet.Whole)
		l.Values("", sheet.Style{Format: sheet.Whole}, func(i int) sheet.Value {
			if at := slices.IndexFunc(of(i).Supplied, from); at >= 0 {
				return sheet.Number(float64(of(i).Supplied[at].Origin.Row))
			}
			return sheet.Blank
		})
		l.widen(18)
		listed("audit.supplied", from)
	}
	if derived {
		listed("audit.derived", func(s stresstest.Supply) bool { return s.Derived })
	}
}

// supplied names a value, and says how an amount follows from several rows or is divided among lots.
func (b *builder) supplied(s stresstest.Supply) string {
	const mostRows = 20
	if s.Allotted == nil {
		return string(s.Column)
	}
	var rows []string
	for _, row := range s.Allotted.Rows[:min(len(s.Allotted.Rows), mostRows)] {
		rows = append(rows, strconv.Itoa(row))
	}
	count := len(s.Allotted.Rows) + s.Allotted.Unlisted
	return plain(b.words.Text("audit.allotted", wording.Args{
		"column": string(s.Column), "share": b.words.ShortPercent(s.Allotted.Share, 6),
		"count": strconv.Itoa(count), "rows": strings.Join(rows, " + ") + when(count > len(rows), " + …"),
	}))
}

// markDerived shows which values of an input the program has worked out from others.
func markDerived(c *sheet.Column, field *layout.Field, of func(row int) *stresstest.Security) {
	c.Mark(sheet.Derived, func(i int) bool { return isDerived(of(i), field) })
}

func isDerived(security *stresstest.Security, field *layout.Field) bool {
	return slices.ContainsFunc(security.Supplied, func(s stresstest.Supply) bool {
		return (s.Derived || s.Allotted != nil) && string(s.Column) == field.Name
	})
}

// sources gives the letters of each source's columns. With a record's row, they make a value's cell.
func (b *builder) sources() {
	all, known := b.Book.Sources, map[stresstest.Column]bool{}
	l := b.ledger("sources", len(all))
	l.fixed("audit.source", sheet.Words, func(i int) sheet.Value {
		return b.text(table{all[i].File, all[i].Sheet}.String())
	})
	l.widen(36)
	l.fixed("role", sheet.Words, func(i int) sheet.Value { return term(b, "audit_role", all[i].Role) })
	l.fixed("date", sheet.Day, func(i int) sheet.Value { return sheet.Date(all[i].Date) })
	l.fixed("rows", sheet.Whole, func(i int) sheet.Value { return sheet.Number(float64(all[i].Rows)) })
	l.group("columns")
	for _, source := range all {
		for column := range source.Columns {
			known[column] = true
		}
	}
	for _, column := range slices.Sorted(maps.Keys(known)) {
		l.title(b.text(string(column)), sheet.Words)
		l.Values("", listStyle(sheet.Plain, sheet.Words), func(i int) sheet.Value {
			return b.text(all[i].Columns[column])
		})
		l.widen(float64(max(10, len(column)+3)))
	}
}
