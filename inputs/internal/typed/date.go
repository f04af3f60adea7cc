package typed

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

var (
	errNoDate    = diag.New("cell_no_date")
	errDateOrder = diag.New("cell_date_order")

	timeOfDay = regexp.MustCompile(`(?i)[ T,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?(Z|[AP]M|Uhr|[+-]\d\d:?\d\d)?$`)
	dateWords = regexp.MustCompile(`\d+|\pL+`)
	dateForm  = regexp.MustCompile(`^[\d\pL][\d\pL ,./-]*$`)
)

var monthNames = [12][]string{
	{"januar", "january", "jänner"}, {"februar", "february"}, {"märz", "march", "mrz"}, {"april"}, {"mai", "may"},
	{"juni", "june"}, {"juli", "july"}, {"august"}, {"september"}, {"oktober", "october"}, {"november"},
	{"dezember", "december"},
}

// monthOf takes a name or its first three letters or more, and is 0 for anything else.
func monthOf(word string) int {
	word = layout.Fold(word)
	for i, names := range monthNames {
		for _, name := range names {
			if len(word) >= 3 && strings.HasPrefix(layout.Fold(name), word) {
				return i + 1
			}
		}
	}
	return 0
}

// ParseDate reads a day in German, ISO or English form. The error's phrase needs {field} and {found}.
func ParseDate(text string) (time.Time, error) {
	text = timeOfDay.ReplaceAllString(plain(text), "")
	if len(text) > 40 || !dateForm.MatchString(text) {
		return time.Time{}, errNoDate
	}
	words := dateWords.FindAllString(text, -1)
	if len(words) == 1 && len(text) == len("20251231") {
		words = []string{text[:4], text[4:6], text[6:]}
	}
	if len(words) != 3 {
		return time.Time{}, errNoDate
	}
	number := func(i int) int {
		if n, err := strconv.Atoi(words[i]); err == nil {
			return n
		}
		return -1
	}
	day, month, year := number(0), max(number(1), monthOf(words[1])), number(2)
	switch {
	case len(words[0]) == 4 && day > 0:
		return date(day, month, year)
	case monthOf(words[0]) > 0:
		day, month = number(1), monthOf(words[0])
	case day < 0:
		return time.Time{}, errNoDate
	case number(1) < 0 || strings.Contains(text, "."):
	case len(words[2]) != 4: // 25-12-31 could begin with its year
		return time.Time{}, errDateOrder
	case month > 12:
		day, month = month, day
	case day <= 12 && day != month:
		return time.Time{}, errDateOrder
	}
	if len(words[2]) == 2 && year >= 0 {
		year += 2000
	}
	return date(year, month, day)
}

func date(year, month, day int) (time.Time, error) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 1950 || year > 9999 || t.Day() != day || int(t.Month()) != month {
		return time.Time{}, errNoDate
	}
	return t, nil
}

// DateOfNumber reads Excel's count of days, or a number such as 20251231.
func DateOfNumber(x float64, dates1904 bool) (time.Time, error) {
	const lastSerial = 2958465 // 31 December 9999
	if !(x >= 0 && x <= lastSerial+1) {
		return ParseDate(strconv.FormatFloat(x, 'f', -1, 64))
	}
	zero := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if dates1904 {
		zero = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	// A midnight that was calculated can fall a hair short.
	year, month, day := zero.AddDate(0, 0, int(math.Floor(x+1e-6))).Date()
	return date(year, int(month), day)
}

// ParseDayOfYear reads "31.12." or "30. Juni", and a whole date too.
func ParseDayOfYear(text string) (time.Time, error) {
	if day, err := ParseDate(text); err == nil {
		return day, nil
	}
	const leapYear = "2000"
	if day, err := ParseDate(text + " " + leapYear); err == nil {
		return day, nil
	}
	return time.Time{}, diag.New("cell_no_day")
}
