package book

import (
	"fmt"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// shape is a kind of table that securities stand in, with the fields in which the kinds differ.
type shape struct {
	duration, nominal, exposure *layout.Field
	inFund                      bool
	format                      format // of a holdings file
	patient                     bool   // it is a provider's list under method 2, which has to run as downloaded
	weighed                     bool   // it lists weights beside the market values, which can stand in for them
}

var (
	positionShape = &shape{duration: layout.Duration, nominal: layout.Nominal, exposure: layout.Exposure}
	holdingShape  = &shape{duration: layout.Duration, nominal: layout.HoldingNominal, exposure: layout.HoldingExposure,
		inFund: true}
)

// security is a Security as its row gives it. Its Class is empty after an error.
type security struct {
	stresstest.Security
	word     classWord
	byCIC    bool
	exposure float64 // in the unit of its table
}

// readSecurity reads the columns that positions and a fund's holdings share.
func (r *reader) readSecurity(record table.Record, in *shape, s *security) {
	s.Origin = origin(record)
	s.Name = record.Get(layout.Name).Text()
	s.ISIN = record.Get(layout.ISIN).Text()
	s.Standing = r.readStanding(record, in.patient)
	s.Collateral = record.Get(layout.Collateral).Number()
	s.Issuer = record.Get(layout.Issuer).Text()
	s.Sector = record.Get(layout.Sector).Text()
	s.Currency = readCode(record.Get(layout.Currency), typed.Currency, "currency_unknown").text
	if kind, given := table.Choose(record.Get(layout.IssuerKind), layout.IssuerKinds); given {
		s.IssuerKind = kind
	} else if s.IssuerKind == "" {
		s.IssuerKind = stresstest.CorporateIssuer
	}
	if !s.Derivative {
		s.Duration, s.SpreadDuration = record.Get(in.duration).Number(), record.Get(layout.SpreadDuration).Number()
	}
	if s.Class == stresstest.Derivatives {
		readDerivative(record, in, s)
	}
	if s.Class == stresstest.Convertibles {
		readDelta(record.Get(layout.Delta), &s.Security)
	}
	if s.Class == stresstest.Derivatives || isPaper(s.Class) {
		s.Maturity = readMaturity(record.Get(layout.Maturity))
	}
}

// nameOf is what a message calls a fund's part.
func nameOf(s *stresstest.Security) string {
	if s.Name != "" {
		return s.Name
	}
	return fmt.Sprintf("#%d", s.Origin.Row)
}

func (r *reader) readStanding(record table.Record, listed bool) (s credit.Standing) {
	parseRating, parseStep := typed.ParseRating, typed.ParseStep
	if !r.Method.First() {
		parseRating = func(text string) (credit.Rating, error) { return typed.ParseRating(typed.RespellRating(text)) }
		parseStep = func(text string) (credit.Rating, error) { return typed.ParseStep(typed.RespellStep(text)) }
	}
	for cell := range record.Each(layout.AgencyRating) {
		if listed {
			s.Agencies = append(s.Agencies, readListedRatings(cell)...)
		} else if rating, _ := table.Parse(cell, parseRating); rating != credit.Unrated {
			s.Agencies = append(s.Agencies, rating)
		}
	}
	s.Step, _ = table.Parse(record.Get(layout.Step), parseStep)
	s.Comparable, _ = table.Parse(record.Get(layout.ComparableRating), parseRating)
	cell := record.Get(layout.CDSSpread)
	spread := cell.Number()
	if s.CDSSpread, s.HasCDS = spread.Value, spread.Given; spread.Value > 0 && spread.Value < 0.0003 ||
		spread.Value > 0.5 {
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

// readCountry comes after the class and the kind of issuer are settled. A state's spread depends on its country,
// and on whether the debt is in its own currency.
func (r *reader) readCountry(record table.Record, s *stresstest.Security) {
	cell := record.Get(layout.Country)
	if s.IssuerKind != stresstest.StateIssuer || !bearsCredit(s.Class) {
		s.Country = readCode(cell, typed.Country, "country_unknown").text
		return
	}
	country := readCode(cell, typed.Country, "")
	switch s.Country = country.text; {
	case s.Country == "EU" || s.Country == "XA": // XA is Solvency II's code for supranational issuers
		s.IssuerKind = stresstest.Supranational
	case !cell.Require("advice_state_country"):
	case !country.known && country.text != "":
		cell.Fail(diag.New("no_country"))
	default:
		r.markForeignDebt(record, s)
	}
}

func (r *reader) markForeignDebt(record table.Record, s *stresstest.Security) {
	if r.Method.First() || s.Currency == "" {
		return
	}
	pair := [2]string{s.Country, s.Currency}
	foreign, known := r.foreign[pair]
	if !known {
		if foreign = typed.IsForeign(s.Currency, s.Country, r.AsOf); r.foreign == nil {
			r.foreign = map[[2]string]bool{}
		}
		r.foreign[pair] = foreign
	}
	if s.ForeignDebt = foreign; foreign {
		record.Get(layout.Currency).Note("foreign_debt", s.Country+" ("+s.Currency+")")
	}
}
