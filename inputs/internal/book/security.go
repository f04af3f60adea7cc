package book

import (
	"errors"
	"strings"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// classWord is what a word in the column Anlageklasse says.
type classWord struct {
	layout.Issue
	future bool
	own    bool // by the config's [classes]
}

func (r *reader) parseClass(text string) (classWord, error) {
	word, own := r.House.Class(text)
	for _, word := range []string{word, layout.Unnumbered(word)} {
		if class, known := layout.Classes.Find(word); known {
			_, future := layout.Futures.Find(word)
			return classWord{layout.Issue{Class: class}, future, own}, nil
		}
		if issue, known := layout.Issues.Find(word); known {
			return classWord{Issue: issue, own: own}, nil
		}
		if _, vague := layout.VagueClasses.Find(word); vague {
			return classWord{}, errors.New("is ambiguous: shares and the kinds of fund are stressed differently; " +
				"use Aktien, Aktienfonds, Rentenfonds, Mischfonds, Immobilienfonds or Alternative Anlagen")
		}
	}
	return classWord{}, errors.New("is not known" + table.Remedy(text, layout.Classes.Names,
		"say what it stands for under [classes] in the config, or use one of: "+strings.Join(layout.Classes.Names, ", ")))
}

func parseCIC(text string) (typed.CIC, error) {
	if text == "9" { // 09, which Excel took for a number
		text = "09"
	}
	return typed.ParseCIC(text)
}

// security is a Security as its row gives it. Its Class is empty after an error.
type security struct {
	stresstest.Security
	word  classWord
	byCIC bool
}

// readSecurity reads the columns that positions and a fund's holdings share.
func (r *reader) readSecurity(record table.Record, duration *layout.Field) security {
	s := security{Security: stresstest.Security{
		Origin:     origin(record),
		Name:       record.Get(layout.Name).Text(),
		Standing:   readStanding(record),
		Collateral: record.Get(layout.Collateral).Number(),
		Issuer:     record.Get(layout.Issuer).Text(),
		Sector:     record.Get(layout.Sector).Text(),
	}}
	// A swap's duration can be anything, and is never used.
	if r.readClass(record, &s); !s.Derivative {
		s.Duration, s.SpreadDuration = record.Get(duration).Number(), record.Get(layout.SpreadDuration).Number()
	}
	if kind, given := table.Choose(record.Get(layout.IssuerKind), layout.IssuerKinds); given {
		s.IssuerKind = kind
	} else if s.IssuerKind == "" {
		s.IssuerKind = stresstest.CorporateIssuer
	}
	s.Currency = readCode(record.Get(layout.Currency), typed.Currency, "currency_unknown").text
	return s
}

func (r *reader) readClass(record table.Record, s *security) {
	class, code := record.Get(layout.Class), record.Get(layout.CIC)
	if class.Empty() {
		if record.Has(layout.Class) && code.Empty() {
			class.RequireText("enter the class of this row")
		} else if record.Has(layout.CIC) && code.RequireText("enter it, or give the row an Anlageklasse") {
			cic, _ := table.Parse(code, parseCIC)
			s.Class, s.IssuerKind, s.Structured, s.Derivative, s.byCIC = cic.Class, cic.Issuer, cic.Structured, cic.Derivative, true
		}
		return
	}
	s.word, _ = table.Parse(class, r.parseClass)
	s.Class, s.IssuerKind, s.Derivative = s.word.Class, s.word.Issuer, s.word.future
	cic, given := table.Parse(code, parseCIC)
	if !given || s.Class == "" {
		return
	}
	if s.IssuerKind == "" {
		s.IssuerKind = cic.Issuer
	}
	s.Structured, s.Derivative = cic.Structured, s.Derivative || cic.Derivative && s.Class == stresstest.Cash
	if risk := usualRisk(s.Class); risk != usualRisk(cic.Class) && risk != stresstest.LeftOut && s.Class != stresstest.MixedFund {
		code.Note("cic_differs", code.Text())
	}
}

// usualRisk is the risk of a class if all fixed income is held to maturity.
func usualRisk(class stresstest.Class) stresstest.Risk { return new(stresstest.Position).RiskOf(class) }

func isFixedIncome(class stresstest.Class) bool {
	return class != "" && usualRisk(class) == stresstest.DefaultRisk
}

func readStanding(record table.Record) (s credit.Standing) {
	for cell := range record.Each(layout.AgencyRating) {
		if rating, _ := table.Parse(cell, typed.ParseRating); rating != credit.Unrated {
			s.Agencies = append(s.Agencies, rating)
		}
	}
	s.Step, _ = table.Parse(record.Get(layout.Step), typed.ParseStep)
	s.Comparable, _ = table.Parse(record.Get(layout.ComparableRating), typed.ParseRating)
	cell := record.Get(layout.CDSSpread)
	spread := cell.Number()
	if s.CDSSpread, s.HasCDS = spread.Value, spread.Given; spread.Value > 0 && spread.Value < 0.0003 || spread.Value > 0.5 {
		cell.Note("cds_unusual", cell.Text())
	}
	return s
}

// code is an ISO code, or the user's text if that names none.
type code struct {
	text  string
	known bool
}

// readCode warns of an unknown text, unless the warning is empty.
func readCode(cell table.Value, find func(string) (string, bool), warning diag.Code) code {
	c, given := table.Parse(cell, func(text string) (code, error) {
		if iso, known := find(text); known {
			return code{iso, true}, nil
		}
		return code{text: text}, nil
	})
	if given && !c.known && warning != "" {
		cell.Note(warning, c.text)
	}
	return c
}

// readCountry comes after the class and the kind of issuer are settled. A state's spread depends on its country.
func readCountry(record table.Record, s *stresstest.Security) {
	cell := record.Get(layout.Country)
	if s.IssuerKind != stresstest.StateIssuer || !isFixedIncome(s.Class) {
		s.Country = readCode(cell, typed.Country, "country_unknown").text
		return
	}
	country := readCode(cell, typed.Country, "")
	switch s.Country = country.text; {
	case s.Country == "EU" || s.Country == "XA": // XA is Solvency II's code for supranational issuers
		s.IssuerKind = stresstest.Supranational
	case !cell.RequireText("the Emittententyp Staat needs the country, such as DE"):
	case !country.known && country.text != "":
		cell.Reject(errors.New("is not a country, and the Emittententyp Staat needs one; write its ISO code, such as DE"))
	}
}

// requireDuration is for a security whose rate is stressed.
func (r *reader) requireDuration(cell table.Value, s *stresstest.Security, name string) {
	switch {
	case !cell.Empty():
	case r.averageDuration.Given:
		s.Duration = r.averageDuration
		cell.Note("average_duration", name, diag.Number("duration", s.Duration.Value))
	default:
		cell.RequireText("the rate stress needs the modified duration, or else a Durchschnittsduration in Stammdaten")
	}
}
