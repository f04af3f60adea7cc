package table

import (
	"fmt"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

var (
	errFailure  = diag.New("cell_failure")
	errNoResult = diag.New("cell_no_result")
)

// fault is the error of a cell that holds no value of any kind.
func (v Value) fault() error {
	switch v.cell.Kind {
	case grid.Failure:
		return errFailure
	case grid.NoResult:
		return errNoResult
	case grid.Empty, grid.Text, grid.Number, grid.Fraction, grid.Points, grid.Date:
	}
	return nil
}

// maxText bounds the characters of a text that is read, since the report has to print it.
const maxText = 4000

// Text is the cell as text.
func (v Value) Text() string {
	err := v.fault()
	if len(v.cell.Text) > maxText && utf8.RuneCountInString(v.cell.Text) > maxText {
		err = diag.New("cell_long_text")
	}
	if err != nil {
		v.Fail(err)
	}
	if err != nil || v.Empty() {
		return ""
	}
	return v.cell.String()
}

// Path is the cell as text, with all the blanks within it.
func (v Value) Path() string {
	if text := v.Text(); text == "" || v.column.file.Method.First() {
		return text
	}
	return v.column.grid.Verbatim(v.cell)
}

// StoresNumber tells a cell that Excel holds as a number from one that holds text.
func (v Value) StoresNumber() bool { return v.cell.Numeric() }

// Shown is the cell as a message quotes it: a date as a date, and a percentage as one. It records nothing.
func (v Value) Shown() string {
	if v.cell.Kind == grid.Fraction {
		return formatPercent(v.cell.Number)
	}
	if v.cell.Kind == grid.Date {
		if day, err := typed.DateOfNumber(v.cell.Number, v.column.grid.Dates1904); err == nil {
			return day.Format("02.01.2006")
		}
	}
	return v.cell.String()
}

// Parse reads a cell's text with a function, which sees each text of a column once. So for one column and one type T
// it must always be the same function. Its error completes a sentence about the text.
func Parse[T any](v Value, parse func(string) (T, error)) (value T, given bool) {
	text := v.Text()
	if text == "" {
		return value, false
	}
	result := v.column.parsed[text]
	if _, sameType := result.value.(T); !sameType {
		result.value, result.err = parse(v.column.file.House.Word(v.column.field, text))
		if v.column.parsed == nil {
			v.column.parsed = map[string]parsed{}
		}
		v.column.parsed[text] = result
	}
	if result.err != nil {
		v.Fail(result.err)
		return value, false
	}
	value, given = result.value.(T)
	return value, given
}

// Choose reads one of the words of a vocabulary.
func Choose[T comparable](v Value, words *layout.Vocabulary[T]) (value T, given bool) {
	return Parse(v, func(text string) (T, error) {
		value, known := words.In(v.column.file.Method).Find(text)
		if !known {
			return value, Unknown(text, words.In(v.column.file.Method).Names)
		}
		return value, nil
	})
}

// Unknown is the error of a text that is none of the names.
func Unknown(text string, names []string) error {
	return diag.New("cell_unknown", diag.Cause("advice", Suggest(text, names, oneOf("cell_use_one_of", names))))
}

// Date is the day in the cell, or the zero time.
func (v Value) Date() time.Time {
	dayOfYear := v.column.field.Kind == layout.DayOfYear
	day, _ := Parse(v, func(text string) (time.Time, error) {
		switch {
		case v.column.file.Method.Has(rule.OrdinaryValues) && lastDayOf99.MatchString(text):
			v.cell.Text = "31.12.99"
		case v.cell.Numeric() && dayOfYear && v.cell.Number < 32: // 31.12, which Excel took for a number
			return typed.ParseDayOfYear(fmt.Sprintf("%.2f", v.cell.Number))
		case dayOfYear && !v.cell.Numeric():
			return typed.ParseDayOfYear(text)
		}
		day, err := v.day()
		if err == nil && v.meansNever(day) {
			return time.Date(9999, time.December, 31, 0, 0, 0, 0, time.UTC), nil
		}
		return day, err
	})
	return day
}

// meansNever tells a maturity that is 31.12.9999 cut short to 31.12.99, of which Excel makes a day in 1999.
func (v Value) meansNever(day time.Time) bool {
	if v.column.field != layout.Maturity || !v.column.file.Method.Has(rule.OrdinaryValues) {
		return false
	}
	cutShort := day.Year() == 2099 && v.cell.Kind == grid.Text && !strings.Contains(v.cell.Text, "2099")
	return cutShort || day.Format(time.DateOnly) == "1999-12-31"
}

func (v Value) day() (time.Time, error) {
	if v.cell.Numeric() {
		return typed.DateOfNumber(v.cell.Number, v.column.grid.Dates1904)
	}
	if dayNumber.MatchString(v.cell.Text) && v.column.file.Method.Has(rule.OrdinaryValues) {
		x, _ := plainAmount(v.cell)
		return typed.DateOfNumber(x[0], false)
	}
	return typed.ParseDate(v.column.inOrder(v.cell.Text))
}

// dayNumber is Excel's count of days, which an unformatted cell leaves in a CSV file: from 1982 on, or 31.12.9999.
var dayNumber = regexp.MustCompile(`^([3-9]\d{4}|2958465)$`)

// lastDayOf99 is clear although its year has two digits and its parts may stand in either order.
var lastDayOf99 = regexp.MustCompile(`^(12[/-]31|31[/-]12)[/-]99$`)

var slashedDate = regexp.MustCompile(`^(\d\d?)[/-](\d\d?)[/-](\d{4})( .*)?$`)

// inOrder writes a date such as 03/04/2030 with its day first, if the other dates of its column show which part that
// is.
func (c *column) inOrder(text string) string {
	parts := slashedDate.FindStringSubmatch(text)
	if parts == nil || c.list == nil || c.file.Method.First() {
		return text
	}
	if c.isDay == nil {
		c.isDay = new([2]bool)
		for v := range c.list.values(c) {
			if other := slashedDate.FindStringSubmatch(v.cell.Text); other != nil {
				for i := range c.isDay {
					c.isDay[i] = c.isDay[i] || len(other[i+1]) == 2 && other[i+1] > "12"
				}
			}
		}
	}
	switch *c.isDay {
	case [2]bool{true, false}:
		return parts[1] + "." + parts[2] + "." + parts[3]
	case [2]bool{false, true}:
		return parts[2] + "." + parts[1] + "." + parts[3]
	}
	return text
}

func oneOf(advice diag.Code, names []string) error {
	return diag.New(advice, diag.Text("names", strings.Join(names, ", ")))
}
