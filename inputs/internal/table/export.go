package table

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// Part is List for the sheet Kapitalanlagen where supplements may have its required columns. RequireColumns follows.
func (f *File) Part(g *grid.Grid) *List {
	l := f.findList(g, layout.PositionSheet, true)
	if l != nil {
		f.checkTitles(g.Sheet, l.titles)
		l.prepareJoin()
		l.applyHeaderUnitsBesideEinheit()
	}
	return l
}

// Export is Part for a source, which has a unit of its own: the given one (in euros; 0 if none is given), else
// what its title says, else the file's. A column whose header names a unit is in that one.
func (f *File) Export(g *grid.Grid, euros float64) *List {
	own := *f
	own.Strict = true
	l := own.findList(g, layout.PositionSheet, true)
	if l == nil {
		return nil
	}
	l.prepareJoin()
	if euros != 0 {
		l.setUnit(euros)
		own.checkTitles(g.Sheet, l.titles)
		l.applyHeaderUnitsBesideEinheit()
		return l
	}
	if euros, known := layout.Units.Find(string(l.statedUnit())); known {
		l.setUnit(euros)
	}
	l.applyHeaderUnits()
	if l.titleUnit() == "" && f.Method.Has(rule.UnitPerColumn) {
		l.noteUnitOfOneColumn()
	}
	return l
}

var agencyWithin = regexp.MustCompile(`moody|fitch|dbrs|scope|creditreform|ambest|poor|^sp|sp(lt)?(ratings?)?$`)

// prepareJoin finds the columns that can fill the values of other lists.
func (l *List) prepareJoin() {
	if !l.Coded(layout.MarketValue) {
		l.Drop(layout.AccruedInterest)
	}
	for _, c := range l.columns[layout.ID] {
		c.counting = layout.Fold(c.header) == "lfdnr"
	}
	for _, c := range l.all {
		if !c.used || c.field == layout.ID {
			continue
		}
		l.filling, c.lenient = append(l.filling, c), c.lenient || l.file.lenient
		if agency := agencyWithin.FindString(layout.Fold(c.header)); c.field.Repeatable && agency != "" {
			c.agency = strings.Replace(agency, "poor", "sp", 1)[:2]
		}
	}
}

// RequireKey asks for the one column that a supplement must have.
func (l *List) RequireKey() {
	if !l.Has(layout.ID) {
		l.missColumns([]*layout.Field{layout.ID, layout.ISIN})
	}
}

// Fit is how well a grid suits as a source of positions.
type Fit int

// The degrees of fit.
const (
	Unfit    Fit = iota
	Keyless      // it has a header with known columns
	Keyed        // among them an ID or an ISIN
	Complete     // and a book value
)

// FitOf records nothing.
func (f *File) FitOf(g *grid.Grid) Fit {
	header, _ := f.findHeader(layout.PositionSheet, g)
	if header < 0 {
		return Unfit
	}
	switch fields := f.fieldsIn(layout.PositionSheet, g.Rows[header]); {
	case !slices.Contains(fields, layout.ID) && !slices.Contains(fields, layout.ISIN):
		return Keyless
	case slices.Contains(fields, layout.BookValue):
		return Complete
	}
	return Keyed
}

// DateOfName is the day that a file's name states, or the zero time.
func (f *File) DateOfName() time.Time {
	name := strings.NewReplacer("_", "-", " ", "-").Replace(f.Name[strings.LastIndex(f.Name, "/")+1:])
	for _, d := range f.datesIn(grid.Cell{Text: name}, false, new(string)) {
		d.words = ""
		if d.weight(f.AsOf) > 0 {
			return d.day
		}
	}
	return time.Time{}
}
