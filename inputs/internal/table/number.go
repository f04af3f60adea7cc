package table

import (
	"math"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// observe learns from a cell what its column holds, and from a text number which decimal mark its file uses too.
func (c *column) observe(cell grid.Cell) {
	filled := cell.Kind != grid.Empty
	c.hasCells = c.hasCells || filled
	c.mayBeBare = c.mayBeBare || filled && cell.Kind != grid.Fraction && cell.Kind != grid.Points
	if cell.Kind != grid.Text {
		return
	}
	if n, ok := typed.ParseNumber(cell.Text); ok {
		c.marks.count(n)
		c.file.marks.count(n)
	}
}

var markNames = [2]wording.Key{typed.Comma: "reading.decimal_comma", typed.Point: "reading.decimal_point"}

func plainNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// textNumber reads text under the decimal mark of its column, or else of its file.
func (v Value) textNumber() (float64, typed.Unit, error) {
	n, ok := typed.ParseNumber(v.cell.Text)
	if !ok {
		return 0, "", diag.New("cell_no_number")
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
		return 0, "", diag.New("cell_ambiguous", diag.Text("large", plainNumber(max(n.Value[0], n.Value[1]))),
			diag.Number("small", min(n.Value[0], n.Value[1])))
	case !n.Valid[mark] && marks[mark] > 0:
		return 0, "", diag.New("cell_other_mark", diag.Phrase("own", markNames[1-mark]),
			diag.Phrase("usual", markNames[mark]))
	case !n.Valid[mark]:
		mark = 1 - mark
	}
	return n.Value[mark], n.Unit, nil
}

// stated gives the number as the user sees it, and the unit that the cell or else its header names.
func (v Value) stated() (x float64, unit typed.Unit, err error) {
	switch x = v.cell.Number; v.cell.Kind {
	case grid.Date:
		err = diag.New("cell_date_format")
	case grid.Fraction:
		x, unit = shift(x, 2), typed.Percent
	case grid.Points:
		unit = typed.Percent
	case grid.Text:
		x, unit, err = v.textNumber()
	case grid.Empty, grid.Number, grid.Failure, grid.NoResult:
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
	case unit == typed.Percent && isDuration(c.field) && !c.file.Method.First():
	case !fits(unit, c.field) || kind == layout.Number && unit != typed.Years:
		if kind == layout.Amount {
			return diag.New("cell_no_amount", diag.Text("unit", string(unit)), diag.Text("wanted", string(c.file.Unit)))
		}
		return diag.New("cell_unfit_unit", diag.Text("unit", string(unit)))
	case kind == layout.Amount && unit != c.file.Unit && unit != "EUR" && c.file.Unit != "":
		return diag.New("cell_other_unit", diag.Text("unit", string(unit)), diag.Text("wanted", string(c.file.Unit)))
	case kind == layout.Weight && c.money != "" && c.money != unit:
		return diag.New("cell_other_currency", diag.Text("unit", string(unit)), diag.Text("wanted", string(c.money)))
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
	if v.joined.Given {
		return v.joined.Value, nil
	}
	x, unit, err := v.stated()
	switch kind := v.column.field.Kind; {
	case err != nil:
		return 0, err
	case kind == layout.Amount:
		x = shift(x, v.column.file.exponent)
	case kind == layout.Number:
	case unit == typed.Percent, unit == "" && (barePercent || kind == layout.Percent):
		x = shift(x, -2)
	case unit == typed.BasisPoints, kind == layout.BasisPoints:
		x = shift(x, -4)
	}
	if math.Abs(x) > 1e15 {
		return 0, diag.New("cell_too_large")
	}
	return x, nil
}

// shift multiplies by a power of ten in decimal, so that 2.21 % gives the very number that 0.0221 does.
func shift(x float64, exponent int) float64 {
	if exponent == 0 {
		return x
	}
	// Most numbers have few digits. As a whole number they are exact, and one rounding then gives the result.
	const mostDigits = 1e15
	for _, decimals := range [...]int{2, 6} {
		scale := math.Pow10(decimals)
		if digits := math.Round(x * scale); math.Abs(digits) < mostDigits && digits/scale == x {
			return typed.Scale(digits, exponent-decimals)
		}
	}
	var buffer [48]byte
	text := strconv.AppendInt(append(strconv.AppendFloat(buffer[:0], x, 'f', -1, 64), 'e'), int64(exponent), 10)
	shifted, _ := strconv.ParseFloat(string(text), 64) // beyond the range it is infinite, and is refused as too large
	return shifted
}

// Number is the cell's number within its field's range: an amount in EUR, a rate or a share as a fraction.
func (v Value) Number() stresstest.Optional { return v.checked(v.column.percent) }

// Peek is the cell's number, whatever its range. It records nothing.
func (v Value) Peek() (float64, bool) {
	x, err := v.number(v.column.percent)
	return x, err == nil && !v.Empty()
}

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
		v.Fail(err)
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
	r, percentage := field.Range, field.Kind == layout.Rate || field.Kind == layout.Share ||
		field.Kind == layout.Percent
	switch {
	case math.IsInf(r.Max, 1):
		return diag.New("cell_negative")
	case percentage && (v.cell.Kind == grid.Fraction || strings.Contains(v.cell.Text, "%")):
		return diag.New("cell_outside", diag.Percent("min", r.Min), diag.Percent("max", r.Max))
	case percentage:
		return diag.New("cell_read_outside", diag.Percent("value", x), diag.Percent("min", r.Min),
			diag.Percent("max", r.Max))
	}
	return diag.New("cell_outside", diag.Number("min", r.Min), diag.Number("max", r.Max))
}

// formatPercent writes a fraction as its cell shows it.
func formatPercent(x float64) string { return plainNumber(math.Round(x*1e6)/1e4) + " %" }
