package security

import (
	"cmp"
	"math"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest/credit"
)

// ReadStanding reads all ratings of a row. Those of a provider's list may be several in one cell, or unreadable.
func (r *Reader) ReadStanding(record table.Record, listed bool) (s credit.Standing) {
	var best, second int // notches
	for cell := range record.Each(layout.AgencyRating) {
		for _, grade := range r.readGrades(cell, listed) {
			s.Agencies = append(s.Agencies, grade.Class)
			r.anyNational = r.anyNational || grade.National
			if best == 0 {
				best = grade.Notch
			} else {
				best, second = min(best, grade.Notch), min(cmp.Or(second, math.MaxInt), max(best, grade.Notch))
			}
		}
	}
	s.Notch = cmp.Or(second, best)
	s.Step, _ = table.Parse(record.Get(layout.Step), r.parseStep)
	s.Comparable, _ = table.Parse(record.Get(layout.ComparableRating), r.parseRating)
	cell := record.Get(layout.CDSSpread)
	spread := cell.Number()
	s.CDSSpread, s.HasCDS = spread.Value, spread.Given
	if spread.Value > 0 && spread.Value < 0.0003 || spread.Value > 0.5 {
		cell.Note("cds_unusual", cell.Text())
	}
	return s
}

// readGrades gives the ratings in a cell. A provider's rating that cannot be read is none, with a warning.
func (r *Reader) readGrades(cell table.Value, listed bool) []typed.Grade {
	type result struct {
		grades []typed.Grade
		failed bool
	}
	read, _ := table.Parse(cell, func(text string) (result, error) {
		grades, err := r.parseGrades(text, listed)
		if listed {
			return result{grades, err != nil}, nil
		}
		return result{grades: grades}, err
	})
	if read.failed {
		cell.Note("rating_not_read", cell.Text())
	}
	return read.grades
}

// parseGrades leaves out "not rated". Before method 3 a grade has its class only.
func (r *Reader) parseGrades(text string, several bool) (grades []typed.Grade, err error) {
	var grade typed.Grade
	switch full := r.Method.Has(rule.RatingsByKind); {
	case full && several:
		return typed.ParseGrades(text)
	case full:
		grade, err = typed.ParseGrade(text)
	case several:
		classes, err := typed.ParseRatings(text)
		for _, class := range classes {
			grades = append(grades, typed.Grade{Class: class})
		}
		return grades, err
	default:
		grade.Class, err = r.parseRating(text)
	}
	if err != nil || grade.Class == credit.Unrated {
		return nil, err
	}
	return []typed.Grade{grade}, nil
}

func (r *Reader) parseRating(text string) (credit.Rating, error) {
	if !r.Method.First() {
		text = typed.RespellRating(text)
	}
	return typed.ParseRating(text)
}

func (r *Reader) parseStep(text string) (credit.Rating, error) {
	if !r.Method.First() {
		text = typed.RespellStep(text)
	}
	return typed.ParseStep(text)
}

// doubtNationalScale finds a rating that ranks the debtors of one country only, and so flatters.
func (r *Reader) doubtNationalScale(p *Part, value float64) {
	if !r.anyNational {
		return
	}
	national := func(g typed.Grade) bool { return g.National }
	for cell := range p.Record.Each(layout.AgencyRating) {
		if grades, _ := typed.ParseGrades(cell.Shown()); slices.ContainsFunc(grades, national) {
			cell.Doubt("rating_national", p.Name, value, diag.Text("found", table.Shorten(cell.Shown())))
			return
		}
	}
}
