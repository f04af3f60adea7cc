package table

import (
	"regexp"
	"slices"

	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// setUnit also reaches the lenient columns, each of which has a copy of the file.
func (l *List) setUnit(euros float64) {
	l.file.SetUnit(euros)
	for _, c := range l.all {
		c.file.SetUnit(euros)
	}
}

// applyHeaderUnits reads each column of amounts in the unit that its header names.
func (l *List) applyHeaderUnits() {
	for c := range l.numberColumns() {
		if euros, known := layout.Units.Find(string(c.unit)); known && c.isAmount() && c.unit != c.file.Unit {
			file := *c.file
			file.SetUnit(euros)
			c.file = &file
		}
	}
}

// applyHeaderUnitsBesideEinheit is for a list whose unit the user has given. If every header contradicts that unit,
// either may be the mistake, so they stay an error.
func (l *List) applyHeaderUnitsBesideEinheit() {
	if l.file.Method.Has(rule.UnitPerColumn) && l.amountsIn(l.file.Unit) != nil {
		l.applyHeaderUnits()
	}
}

// amountsIn gives the headers of the amounts that name the unit, or none.
func (l *List) amountsIn(unit typed.Unit) (headers []string) {
	for c := range l.numberColumns() {
		if c.isAmount() && (c.unit == "" || c.unit == unit) {
			headers = append(headers, c.header)
		}
	}
	return headers
}

// noteUnitOfOneColumn warns where a header's unit may have been meant for the other amounts too.
func (l *List) noteUnitOfOneColumn() {
	others := l.amountsIn("")
	for c := range l.numberColumns() {
		if c.isAmount() && c.unit != "" && c.unit != l.file.Unit && others != nil && l.file.Unit != "" {
			l.file.Warn(l.cell(c.index, l.headerRow), "unit_of_one_column", diag.Text("found", Shorten(c.header)),
				diag.Text("names", Names(others, listed)), diag.Text("unit", string(l.file.Unit)))
			return
		}
	}
}

var inEuros = regexp.MustCompile(`(?i)\bin (EUR\b|Euro\b|€)`)

var scaledUnit = regexp.MustCompile(`(?i)(?:^|[^\pL])(` +
	`(?:T|k|M|Tsd\.? ?|Tausend |Mio\.? ?|Millionen |thousand |million )(?:EUR|Euro|€)|` +
	`EUR (?:thousand|million|mn|m|k|'000))(?:$|[^\pL])`)

// titleUnit is the unit that the title names, or "".
func (l *List) titleUnit() (unit typed.Unit) {
	for _, row := range l.titles {
		for _, cell := range row.Cells {
			if match := scaledUnit.FindStringSubmatch(cell.Text); match != nil {
				if scaled, known := typed.ParseUnit(match[1]); known {
					return scaled
				}
			}
			if _, named := typed.CutUnit(" " + cell.Text); named == "EUR" || inEuros.MatchString(cell.Text) {
				unit = "EUR"
			}
		}
	}
	return unit
}

// statedUnit is that of the amounts whose headers name none. Method 2 takes it from the other headers if they agree and
// the title names no more than the currency.
func (l *List) statedUnit() typed.Unit {
	unit := l.titleUnit()
	if l.file.Method.Has(rule.UnitPerColumn) || unit != "" && unit != "EUR" {
		return unit
	}
	var inHeaders []typed.Unit
	for c := range l.numberColumns() {
		if c.isAmount() && c.unit != "" && !slices.Contains(inHeaders, c.unit) {
			inHeaders = append(inHeaders, c.unit)
		}
	}
	if len(inHeaders) == 1 {
		return inHeaders[0]
	}
	return unit
}
