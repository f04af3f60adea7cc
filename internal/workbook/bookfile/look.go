package bookfile

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/layout"
)

// role is what a cell is for.
type role int

const (
	value     role = iota // in a list
	input                 // in a form
	essay                 // an input of whole sentences
	openValue             // in a list, and still to be filled in
	exampleValue
	head
	requiredHead
	label
	requiredLabel
	hint
	prose
	title
)

// look decides a cell's style.
type look struct {
	role  role
	kind  layout.Kind
	ruled bool // with a strong line above
}

const (
	darkBlue  = "1F3864"
	lightBlue = "DDE5F2"
	cream     = "FFF9E5"
	grey      = "666666"
	lightGrey = "D9D9D9"
)

// The levels in Markt have no format, because they are percentages in some rows only.
var numberFormats = map[layout.Kind]string{
	layout.Text: "@", layout.DayOfYear: "@", layout.Date: `dd\.mm\.yyyy`, layout.Amount: "#,##0.00",
	layout.Weight: "#,##0.00",
	layout.Rate:   "0.00%", layout.Share: "0.00%", layout.Percent: "0.00", layout.Ratio: "0.00",
}

func (w *writer) style(l look) int {
	if id, known := w.styles[l]; known {
		return id
	}
	s := excelize.Style{Font: &excelize.Font{Family: "Calibri", Size: 11},
		Alignment: &excelize.Alignment{Vertical: "center"}}
	fill := func(color string) { s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}} }
	if format, has := numberFormats[l.kind]; has && l.role <= exampleValue {
		s.CustomNumFmt = &format
	}
	switch l.role {
	case input:
		fill(cream)
		s.Alignment.Horizontal = "right"
	case essay:
		fill(cream)
		s.Alignment.WrapText, s.Alignment.Vertical = true, "top"
	case openValue:
		fill(cream)
		s.Alignment.Horizontal, s.Alignment.Indent = "left", 1
	case exampleValue:
		s.Font.Italic, s.Font.Color, s.Alignment.Horizontal = true, grey, "right"
	case head:
		fill(lightBlue)
	case requiredHead:
		fill(darkBlue)
		s.Font.Bold, s.Font.Color = true, "FFFFFF"
	case requiredLabel:
		s.Font.Bold = true
	case hint:
		s.Font.Color, s.Alignment.WrapText, s.Alignment.Horizontal, s.Alignment.Indent = grey, true, "left", 1
	case prose:
		s.Alignment.WrapText, s.Alignment.Horizontal, s.Alignment.Indent = true, "left", 1
	case title:
		s.Font.Bold, s.Font.Size, s.Font.Color = true, 16, darkBlue
	case value, label:
	}
	if l.role == value || l.role == head || l.role == requiredHead {
		// The indent keeps a column of numbers apart from the text beside it.
		s.Alignment.Horizontal, s.Alignment.Indent = "left", 1
		if l.kind >= layout.Date {
			s.Alignment.Horizontal = "right"
		}
	}
	if l.role != value && l.role != title {
		s.Border = []excelize.Border{{Type: "bottom", Color: lightGrey, Style: 1}}
	}
	if l.ruled {
		s.Border = append(s.Border, excelize.Border{Type: "top", Color: darkBlue, Style: 2})
	}
	id, err := w.file.NewStyle(&s)
	w.check(err)
	w.styles[l] = id
	return id
}

// widthOf is in characters, and leaves room for what is likely to be typed.
func widthOf(c column, rows []layout.Row) float64 {
	longest := utf8.RuneCountInString(c.name)
	for _, choice := range c.field.Choices {
		longest = max(longest, utf8.RuneCountInString(choice))
	}
	for _, row := range rows {
		text, _ := row[c.name].(string)
		longest = max(longest, utf8.RuneCountInString(text))
	}
	switch {
	case c.field == layout.Meaning, c.field == layout.OwnName, c.field == layout.SourceFile,
		c.field == layout.SourceSheetName:
		longest = max(longest, 28)
	case c.field == layout.Description:
		longest = max(longest, 50)
	case c.field.Kind == layout.Amount, c.field.Kind == layout.Weight, c.field.Kind == layout.Text:
		longest = max(longest, 14)
	}
	return float64(min(max(longest, 9), 70) + 4)
}

// heightOf is in points. A row that is written as a stream does not grow with its wrapped text by itself.
func heightOf(text string, width float64) float64 {
	const excelsMost = 409
	return min(excelsMost, 5+15*(math.Ceil(float64(utf8.RuneCountInString(text))/width)+float64(strings.Count(text,
		"\n"))))
}
