package table

import (
	"iter"
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// barePercentages decides once for a group of cells whether numbers without any unit are percentages.
func barePercentages(values iter.Seq[Value]) bool {
	for v := range values {
		limit := 0.15
		if kind := v.column.field.Kind; kind == layout.Share {
			limit = 1.5
		} else if kind != layout.Rate {
			return false
		}
		if x, unit, err := v.stated(); err == nil && unit == "" && math.Abs(x) > limit {
			return true
		}
	}
	return false
}

// Together reads rates or shares that are not of one column, but are all percentages or all fractions.
func Together(values ...Value) []stresstest.Optional {
	percent := barePercentages(slices.Values(values))
	numbers := make([]stresstest.Optional, len(values))
	var names []string
	var at diag.Place
	for i, v := range values {
		numbers[i] = v.checked(percent)
		if _, unit, _ := v.stated(); percent && numbers[i].Given && unit == "" &&
			!slices.Contains(names, v.column.field.Name) {
			if names = append(names, v.column.field.Name); at == "" {
				at = v.Place()
			}
		}
	}
	if len(names) > 0 {
		values[0].column.file.Warn(at, "bare_percentages", diag.Text("name", strings.Join(names, ", ")))
	}
	return numbers
}

// checkUnit refuses a header whose unit is not the Einheit, since either of the two could be the mistake.
func (c *column) checkUnit(row int) {
	if c.field.Kind == layout.Amount && c.unit != "" && c.file.Unit != "" && c.unit != c.file.Unit {
		c.file.Fail(c.file.Cell(c.grid.Sheet, c.index, row), diag.New("table_header_unit",
			diag.Text("header", Shorten(c.header)), diag.Text("unit", string(c.unit)),
			diag.Text("wanted", string(c.file.Unit))))
	}
}

// checkCalculated finds formulas whose stored 0 is only what the program that wrote the file puts in place of a result.
func (c *column) checkCalculated(values iter.Seq[Value]) {
	if !c.grid.Formulas {
		return
	}
	var zeros, filled int
	var first Value
	for v := range values {
		if !v.Empty() {
			filled++
		}
		if v.cell.Formula && v.cell.Numeric() && v.cell.Number == 0 {
			zeros++
			if zeros == 1 {
				first = v
			}
		}
	}
	value := c.field == layout.MarketValue || c.field == layout.BookValue || c.field == layout.HoldingValue
	switch {
	case zeros == 0:
	case zeros == filled && (value || zeros > 1 && !c.file.calculated):
		first.Fail(diag.New("table_never_calculated"))
	case !c.file.calculated:
		c.file.Warn(first.Place(), "formulas_give_zero", diag.Text("name", c.field.Name))
	}
}
