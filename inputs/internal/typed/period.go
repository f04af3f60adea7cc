package typed

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Span is the length of a period.
type Span string

// The spans.
const (
	Day      Span = "day"
	Month    Span = "month"
	Quarter  Span = "quarter"
	HalfYear Span = "half_year"
	Year     Span = "year"
)

// Period is a span of days that a text names.
type Period struct {
	Span     Span
	From, To time.Time // its first and its last day
	Text     string    // as it is written
	After    string    // the words between it and the period before it

	start int // of Text
}

// DateWithin finds what may be a day within a text.
var DateWithin = regexp.MustCompile(`\d{4}-\d\d-\d\d|\d{1,2}[./-]\d{1,2}[./-](\d{4}|\d\d\b)|` +
	`\d{1,2}[. -]{1,2}\pL{3,9}[. -]{1,2}\d{4}|\pL{3,9}\.? \d{1,2}, \d{4}|20\d\d[01]\d[0-3]\d`)

// codeWithin finds what holds digits and is no date: the code of a template, an ISIN, a version, a legal act.
var codeWithin = regexp.MustCompile(`(?i)(?:^|[^\pL\d])(S[ER]?[._ -]?\d\d[._ -]?\d\d(?:[._-]\d\d\b){0,2}|` +
	`[A-Z]{2}[A-Z\d]{9}\d\b|(?:v|version )\d+(?:\.\d+)+|\d{4}/\d{2,4}/E[GU]|\(EU\) \d{4}/\d+)`)

// WithoutCodes blanks out the codes in a text, such as S.06.02.01.01, and keeps its length.
func WithoutCodes(text string) string {
	for _, match := range codeWithin.FindAllStringSubmatchIndex(text, -1) {
		start, end := match[2], match[3]
		if !hasDigitAt(text, end) {
			text = blankOut(text, start, end)
		}
	}
	return text
}

func blankOut(text string, start, end int) string {
	return text[:start] + strings.Repeat("#", end-start) + text[end:]
}

func hasDigitAt(text string, i int) bool { return i >= 0 && i < len(text) && isDigit(text[i]) }

// periodForm is a way to write a period. The group y of its pattern is the year, and n is its number in the year.
type periodForm struct {
	span    Span
	pattern *regexp.Regexp
}

func form(span Span, pattern string) periodForm {
	return periodForm{span, regexp.MustCompile("(?i)" + pattern)}
}

// periodForms are tried in this order, each on what the earlier ones have left.
var periodForms = []periodForm{
	{Day, DateWithin},
	form(Day, `\d{4}[. ]\d\d[. ]\d\d|\d\d \d\d \d{4}|[0-3]\d[01]\d20\d\d`),
	form(Quarter, `(?P<y>20\d\d)[ ./-]*Q(?:uartal |uarter )?(?P<n>[1-4])`),
	form(Quarter, `\bQ(?:uartal |uarter )?(?P<n>[1-4])(?:[ ./'-]*(?P<y>20\d\d)|[./'-]? ?(?P<y>[1-3]\d))`),
	form(Quarter, `\b(?P<n>[1-4]|IV|I{1,3})(?:\.|st|nd|rd|th)?[ -]?Q(?:uartal|uarter|u?\.)?[ ./-]*(?P<y>(?:20)?\d\d)`),
	form(HalfYear, `(?P<y>20\d\d)[ ./-]*HJ?(?P<n>[12])`),
	form(HalfYear, `\b(?:HJ?(?P<n>[12])|(?P<n>[12])\.? ?(?:HJ|Halbjahr))[ ./-]*(?P<y>20\d\d)`),
	form(Month, `(?P<n>\pL{3,9})\.?[ -]?(?P<y>20\d\d)`),
	form(Month, `(?P<y>20\d\d)[ ./-]?(?P<n>0[1-9]|1[0-2])`),
	form(Month, `(?P<n>0[1-9]|1[0-2])[ ./-]?(?P<y>20\d\d)`),
	form(Month, `\b(?P<n>[1-9])[./](?P<y>20\d\d)`),
	form(Month, `(?P<y>20\d\d)[ -](?P<n>\pL{3,9})`),
	form(Month, `(?P<n>\pL{3,9})[ '-]?(?P<y>[23]\d)$`),
	form(Year, `(?P<y>20\d\d)`),
}

// PeriodsIn finds the days, months, quarters, half years and years in a title or a name, from left to right.
func PeriodsIn(text string) (periods []Period) {
	const longest = 500
	if len(text) > longest || !strings.ContainsAny(text, "0123456789") {
		return nil
	}
	rest := WithoutCodes(strings.ReplaceAll(text, "_", " "))
	for _, f := range periodForms {
		for _, match := range f.pattern.FindAllStringSubmatchIndex(rest, -1) {
			start, end := match[0], match[1]
			startsWithinNumber := hasDigitAt(rest, start-1) && hasDigitAt(rest, start)
			if p, valid := f.read(rest, match); valid && !startsWithinNumber && !hasDigitAt(rest, end) {
				p.Span, p.Text, p.start = f.span, text[start:end], start
				periods, rest = append(periods, p), blankOut(rest, start, end)
			}
		}
	}
	slices.SortFunc(periods, func(a, b Period) int { return a.start - b.start })
	from := 0
	for i, p := range periods {
		periods[i].After, from = text[from:p.start], p.start+len(p.Text)
	}
	return periods
}

var monthsIn = map[Span]int{Month: 1, Quarter: 3, HalfYear: 6, Year: 12}

func (f periodForm) read(text string, match []int) (p Period, valid bool) {
	if f.span == Day {
		day, valid := parseDayInName(text[match[0]:match[1]])
		return Period{From: day, To: day}, valid
	}
	year, number := 0, 1
	for i, name := range f.pattern.SubexpNames() {
		if match[2*i] < 0 {
			continue
		}
		switch part := text[match[2*i]:match[2*i+1]]; name {
		case "y":
			year, _ = strconv.Atoi(part[len(part)-2:])
		case "n":
			number = numberInYear(part, f.span)
		}
	}
	months := monthsIn[f.span]
	from := time.Date(2000+year, time.Month((number-1)*months+1), 1, 0, 0, 0, 0, time.UTC)
	return Period{From: from, To: from.AddDate(0, months, -1)}, number > 0
}

// numberInYear reads "3", the quarter "III" or the month "März". It is 0 for anything else.
func numberInYear(text string, span Span) int {
	if number, err := strconv.Atoi(text); err == nil {
		return number
	}
	if span == Quarter {
		return 1 + slices.Index([]string{"I", "II", "III", "IV"}, strings.ToUpper(text))
	}
	return monthOf(text)
}

// parseDayInName also takes the forms of a file's name: 31 12 2025, 31-12-25 and 31122025.
func parseDayInName(text string) (time.Time, bool) {
	forms := []string{text, strings.NewReplacer(" ", ".", "-", ".").Replace(text)}
	if len(text) == len("31122025") {
		forms = append(forms, text[:2]+"."+text[2:4]+"."+text[4:])
	}
	for _, form := range forms {
		if day, err := ParseDate(form); err == nil && day.Year() < 2100 {
			return day, true
		}
	}
	return time.Time{}, false
}
