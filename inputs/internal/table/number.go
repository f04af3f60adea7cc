package table

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// observe learns from a text number which decimal mark its column and its file use.
func (c *column) observe(cell grid.Cell) {
	if cell.Kind != grid.Text {
		return
	}
	if n, ok := typed.ParseNumber(cell.Text); ok {
		c.marks.count(n)
		c.file.marks.count(n)
	}
}

var markNames = [2]string{typed.Comma: "decimal comma", typed.Point: "decimal point"}

// textNumber reads text under the decimal mark of its column, or else of its file.
func (v Value) textNumber() (float64, typed.Unit, error) {
	n, ok := typed.ParseNumber(v.cell.Text)
	if !ok {
		return 0, "", errors.New("is not a number; write it like 1234,56")
	}
	marks := v.column.marks
	mark, decided := marks.only()
	if *marks == [2]int{} {
		mark, decided = v.column.file.marks.only()
		if v.column.lenient && !decided {
			mark, decided = v.column.list.file.marks.only()
		}
	}
	switch {
	case n.Ambiguous() && !decided:
		return 0, "", fmt.Errorf("is ambiguous: it can mean %v or %v, and the other cells do not decide it; "+
			"enter it as a number instead of text, or write it without a thousands separator and with two or four decimals",
			max(n.Value[0], n.Value[1]), min(n.Value[0], n.Value[1]))
	case !n.Valid[mark] && marks[mark] > 0:
		return 0, "", fmt.Errorf("has a %s, but other cells of its column have a %s; use one of them throughout", markNames[1-mark], markNames[mark])
	case !n.Valid[mark]:
		mark = 1 - mark
	}
	return n.Value[mark], n.Unit, nil
}

// stated gives the number as the user sees it, and the unit that the cell or else its header names.
func (v Value) stated() (x float64, unit typed.Unit, err error) {
	switch x = v.cell.Number; v.cell.Kind {
	case grid.Date:
		err = errors.New("is formatted as a date, so Excel may have changed what was typed; format the cell as a number and enter it again")
	case grid.Fraction:
		x, unit = shift(x, 2), typed.Percent
	case grid.Points:
		unit = typed.Percent
	case grid.Text:
		x, unit, err = v.textNumber()
	default:
		err = v.fault()
	}
	if err == nil && unit != "" {
		err = v.checkUnit(unit)
	}
	if unit == "" {
		unit = v.column.unit
	}
	return x, unit, err
}

func (v Value) checkUnit(unit typed.Unit) error {
	c := v.column
	kind := c.field.Kind
	switch {
	case !fits(unit, c.field) || kind == layout.Number && unit != typed.Years:
		if kind == layout.Amount {
			return fmt.Errorf("is in %s, where an amount in %s is expected; enter that, formatted as a number", unit, c.file.Unit)
		}
		return fmt.Errorf("is in %s, which does not suit this value; enter it without that unit or format", unit)
	case kind == layout.Amount && unit != c.file.Unit && unit != "EUR" && c.file.Unit != "":
		return fmt.Errorf("is in %s, but the Einheit is %s; give all amounts in the Einheit", unit, c.file.Unit)
	case kind == layout.Weight && c.money != "" && c.money != unit:
		return fmt.Errorf("is in %s, but other cells of its column are in %s; give all in the fund's currency", unit, c.money)
	case kind == layout.Weight:
		c.money = unit
	}
	return nil
}

// number gives an amount in EUR, and a rate or a share as a fraction. An empty cell is 0.
func (v Value) number(barePercent bool) (float64, error) {
	if v.Empty() {
		return 0, nil
	}
	x, unit, err := v.stated()
	switch kind := v.column.field.Kind; {
	case err != nil:
		return 0, err
	case kind == layout.Amount:
		x = shift(x, v.column.file.exponent)
	case kind == layout.Number:
	case unit == typed.Percent, unit == "" && barePercent:
		x = shift(x, -2)
	case unit == typed.BasisPoints, kind == layout.BasisPoints:
		x = shift(x, -4)
	}
	if math.Abs(x) > 1e15 {
		return 0, errors.New("is too large to be meant; check the value and its unit")
	}
	return x, nil
}

// shift multiplies by a power of ten in decimal, so that 2.21 % gives the very number that 0.0221 does.
func shift(x float64, exponent int) float64 {
	if exponent == 0 {
		return x
	}
	var buffer [48]byte
	text := strconv.AppendInt(append(strconv.AppendFloat(buffer[:0], x, 'f', -1, 64), 'e'), int64(exponent), 10)
	shifted, _ := strconv.ParseFloat(string(text), 64) // beyond the range it is infinite, and is refused as too large
	return shifted
}

// Number is the cell's number within its field's range: an amount in EUR, a rate or a share as a fraction.
func (v Value) Number() stresstest.Optional { return v.checked(v.column.percent) }

func (v Value) checked(barePercent bool) stresstest.Optional {
	if v.Empty() {
		return stresstest.Optional{}
	}
	c := v.column
	x, err := v.number(barePercent)
	if err == nil && !c.field.Range.Holds(x) {
		err = v.outOfRange(x)
	}
	if err != nil {
		v.Reject(err)
		return stresstest.Optional{}
	}
	if c.field.Kind == layout.Amount {
		v.noteOtherUnit()
	}
	return stresstest.Some(x + 0) // adding 0 turns -0 into 0
}

// noteOtherUnit warns of an amount that looks as if it were not in the Einheit. A number format is often just left
// over, so unlike a typed unit it is no error.
func (v Value) noteOtherUnit() {
	file := v.column.file
	if v.cell.Kind == grid.Text && file.exponent != 0 {
		if _, unit, _ := v.textNumber(); unit == "EUR" {
			v.Note("euro_sign_in_other_unit", "", diag.Text("unit", string(file.Unit)))
		}
	}
	if label := v.column.grid.Label(v.cell); label != "" && label != "€" && file.Unit != "" {
		if unit, _ := typed.ParseUnit(label); unit.Money() && unit != "EUR" && unit != file.Unit {
			v.Note("format_in_other_unit", string(unit), diag.Text("unit", string(file.Unit)))
		}
	}
}

func (v Value) outOfRange(x float64) error {
	field := v.column.field
	r, percentage := field.Range, field.Kind == layout.Rate || field.Kind == layout.Share
	switch {
	case math.IsInf(r.Max, 1):
		return errors.New("cannot be negative; correct the value")
	case percentage && (v.cell.Kind == grid.Fraction || strings.Contains(v.cell.Text, "%")):
		return fmt.Errorf("is outside %s to %s; correct the value", FormatPercent(r.Min), FormatPercent(r.Max))
	case percentage:
		return fmt.Errorf("is read as %s, which is outside %s to %s; correct it, and write it with a %% sign",
			FormatPercent(x), FormatPercent(r.Min), FormatPercent(r.Max))
	}
	return fmt.Errorf("is outside %v to %v; correct the value", r.Min, r.Max)
}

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
		if _, unit, _ := v.stated(); percent && numbers[i].Given && unit == "" && !slices.Contains(names, v.column.field.Name) {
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
		c.file.FailText(c.file.Cell(c.grid.Sheet, c.index, row), fmt.Sprintf(
			"%s says %s, but the Einheit in Stammdaten is %s; give all amounts in one unit, and name no other", Quote(c.header), c.unit, c.file.Unit))
	}
}

// checkCalculated finds formulas whose stored 0 is only what the program that wrote the file puts in place of a result.
func (c *column) checkCalculated(values iter.Seq[Value]) {
	var zeros, filled int
	var first Value
	for v := range values {
		if !v.Empty() {
			filled++
		}
		if v.cell.Formula && v.cell.Numeric() && v.cell.Number == 0 {
			if zeros++; zeros == 1 {
				first = v
			}
		}
	}
	value := c.field == layout.MarketValue || c.field == layout.BookValue || c.field == layout.HoldingValue
	switch {
	case zeros == 0:
	case zeros == filled && (value || zeros > 1 && !c.file.calculated):
		first.FailText(fmt.Sprintf("every %s is a formula with the stored result 0, so the file was never calculated; "+
			"open it in Excel or LibreOffice, recalculate it (Ctrl+Shift+F9) and save it", c.field.Name))
	case !c.file.calculated:
		c.file.Warn(first.Place(), "formulas_give_zero", diag.Text("name", c.field.Name))
	}
}

func formatNumber(x float64, decimals int) string {
	return strings.Replace(locale.English.Short(x, decimals), "−", "-", 1)
}
