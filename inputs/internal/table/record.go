package table

import (
	"iter"
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// Record is a row of a list, with the rows of supplements that were joined to it.
type Record struct {
	list  *List
	row   *grid.Row
	links []link // in the order of the supplements
	ruled *ruleValue
}

func (l *List) record(row *grid.Row) Record { return Record{list: l, row: row} }

// Get is the record's cell for a field of its sheet: its own, else that of the first supplement that has one, else
// that of a rule.
func (r Record) Get(field *layout.Field) Value {
	if v := r.ruled.find(field); v != nil {
		return *v
	}
	columns := r.list.columns[field]
	switch c := columns[0]; {
	case field == layout.ID:
		return r.id(columns)
	case c.offeredBy == "" && field != layout.AccruedInterest || r.links == nil:
		return c.value(*r.row)
	case field == layout.AccruedInterest:
		return r.accrued()
	}
	own := columns[0].value(*r.row)
	if !own.Empty() {
		return own
	}
	for _, link := range r.links {
		c := link.list.columns[field][0]
		if c.index < 0 {
			continue
		}
		// Of empty cells, the first is where the value would belong.
		if v := link.value(c); !v.Empty() {
			return v
		} else if own.column.index < 0 && !c.lenient && !link.loose {
			own = v
		}
	}
	return own
}

// id falls back on the spare columns.
func (r Record) id(columns []*column) Value {
	for _, c := range columns {
		if v := c.value(*r.row); !v.Empty() {
			return v
		}
	}
	return columns[0].value(*r.row)
}

// accrued is the accrued interest of the list that gives the market value, since only that value includes it.
func (r Record) accrued() Value {
	from := r.Get(layout.MarketValue).column.list
	if i := slices.IndexFunc(r.links, func(l link) bool { return l.list == from }); i >= 0 {
		return r.links[i].value(from.columns[layout.AccruedInterest][0])
	}
	return r.list.columns[layout.AccruedInterest][0].value(*r.row)
}

// Each gives the record's cells for a field that several columns may hold. A supplement adds the ratings of
// further agencies. A rating that names no agency may repeat one that does, so those two never count together.
func (r Record) Each(field *layout.Field) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if v := r.ruled.find(field); v != nil {
			yield(*v)
			return
		}
		var buffer [8]*column
		taken := buffer[:0]
		for _, c := range r.list.columns[field] {
			v := c.value(*r.row)
			if !v.Empty() {
				taken = append(taken, c)
			}
			if !yield(v) {
				return
			}
		}
		for _, link := range r.links {
			earlier := taken
			for _, c := range link.list.columns[field] {
				if v := link.value(c); !v.Empty() && !slices.ContainsFunc(earlier, c.rivals) {
					if taken = append(taken, c); !yield(v) {
						return
					}
				}
			}
		}
	}
}

// rivals tells whether two columns for one field may say the same thing.
func (c *column) rivals(other *column) bool {
	return c.agency == "" || other.agency == "" || c.agency == other.agency
}

// Has tells whether the record's list, or any supplement to it, has a column for the field, or a rule has
// given it a value.
func (r Record) Has(field *layout.Field) bool {
	columns := r.list.columns[field]
	return len(columns) > 0 && (columns[0].index >= 0 || columns[0].offeredBy != "") || r.ruled.find(field) != nil
}

// Origin is the file, the sheet and the row.
func (r Record) Origin() (file, sheet string, row int) {
	return r.list.file.Name, r.list.grid.Sheet, r.row.Number
}

// Place names the row's first cell.
func (r Record) Place() diag.Place {
	return r.list.cell(int(r.row.Cells[0].Column), r.row.Number)
}

// Note counts the record in a warning about its list.
func (r Record) Note(code diag.Code, name string) {
	r.list.file.Count(string(r.list.Place()), r.Place, code, name)
}
