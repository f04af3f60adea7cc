// Package security reads what a position and a part of a fund have in common: class, debtor, ratings and terms.
package security

import (
	"fmt"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Reader reads securities from the rows of any table.
type Reader struct {
	*table.File                         // the workbook
	Book            *stresstest.Book    // as far as it is read
	AverageDuration stresstest.Optional // Durchschnittsduration; under method 1 the Book does not have it

	foreign     map[[2]string]bool // by country and currency, whether that is not the country's own
	anyNational bool               // some rating is on a national scale
	peeked      map[peekKey]Row
}

// Shape is a kind of table that securities stand in, with the fields in which the kinds differ.
type Shape struct {
	Duration, Nominal, Exposure *layout.Field
	InFund                      bool
	FromProvider                bool // it is a provider's list of a fund's holdings
	AsDownloaded                bool // it has to run unedited, so an unknown class or rating is no error
	// it is a Tripartite Template, whose reader takes the durations of derivatives itself
	Template bool
}

// The shapes of the workbook's own sheets.
var (
	PositionShape = &Shape{Duration: layout.Duration, Nominal: layout.Nominal, Exposure: layout.Exposure}
	HoldingShape  = &Shape{
		Duration: layout.Duration, Nominal: layout.HoldingNominal, Exposure: layout.HoldingExposure, InFund: true,
	}
)

// Row is a Security as its row gives it. Its Class is empty after an error.
type Row struct {
	stresstest.Security
	Word     ClassWord
	ByCIC    bool
	Exposure float64 // in the unit of its table
}

// ReadSecurity reads the columns that positions and a fund's holdings share.
func (r *Reader) ReadSecurity(record table.Record, in *Shape, s *Row) {
	s.Origin = table.OriginOf(record)
	s.Name = record.Get(layout.Name).Text()
	s.ISIN = record.Get(layout.ISIN).Text()
	s.Standing = r.ReadStanding(record, in.AsDownloaded)
	s.Collateral = record.Get(layout.Collateral).Number()
	s.Issuer = record.Get(layout.Issuer).Text()
	s.Sector = record.Get(layout.Sector).Text()
	s.Currency = ReadCode(record.Get(layout.Currency), typed.Currency, "currency_unknown").Text
	if kind, given := table.Choose(record.Get(layout.IssuerKind), layout.IssuerKinds); given {
		s.IssuerKind = kind
	} else if s.IssuerKind == "" {
		s.IssuerKind = stresstest.CorporateIssuer
	}
	if !s.Derivative {
		s.Duration, s.SpreadDuration = record.Get(in.Duration).Number(), record.Get(layout.SpreadDuration).Number()
	}
	if s.Class == stresstest.Derivatives {
		readDerivative(record, in, s)
	}
	if s.Class == stresstest.Convertibles {
		readDelta(record.Get(layout.Delta), &s.Security)
	}
	if s.Class == stresstest.Derivatives || IsPaper(s.Class) {
		s.Maturity = readMaturity(record.Get(layout.Maturity))
	}
	s.Sellable, _ = table.Choose(record.Get(layout.Sellable), layout.Answers)
	if IsPaper(s.Class) && r.Method.Has(rule.FloaterTerms) {
		s.Coupon = record.Get(layout.Coupon).Number()
		s.Floating, _ = table.Choose(record.Get(layout.RateKind), layout.Floating)
	}
}

// NameOf is what a message calls a fund's part.
func NameOf(s *stresstest.Security) string {
	if s.Name != "" {
		return s.Name
	}
	return fmt.Sprintf("#%d", s.Origin.Row)
}

// Code is an ISO code, or the user's text if that names none.
type Code struct {
	Text  string
	Known bool
}

// ReadCode warns of an unknown text, unless the warning is empty.
func ReadCode(cell table.Value, find func(string) (string, bool), warning diag.Code) Code {
	c, given := table.Parse(cell, func(text string) (Code, error) {
		if iso, known := find(text); known {
			return Code{iso, true}, nil
		}
		return Code{Text: text}, nil
	})
	if given && !c.Known && warning != "" {
		cell.Note(warning, c.Text)
	}
	return c
}

// ReadCountry comes after the class and the kind of issuer are settled. A state's spread depends on its country,
// and on whether the debt is in its own currency.
func (r *Reader) ReadCountry(record table.Record, s *stresstest.Security) {
	cell := record.Get(layout.Country)
	if s.IssuerKind != stresstest.StateIssuer || !BearsCredit(s.Class) {
		s.Country = ReadCode(cell, typed.Countries(r.Method), "country_unknown").Text
		return
	}
	country := ReadCode(cell, typed.Countries(r.Method), "")
	s.Country = country.Text
	switch {
	case s.Country == "EU" || s.Country == "XA": // XA is Solvency II's code for supranational issuers
		s.IssuerKind = stresstest.Supranational
	case !cell.Require("advice_state_country"):
	case !country.Known && country.Text != "":
		cell.Fail(diag.New("no_country"))
	default:
		r.MarkForeignDebt(record, s)
	}
}

// MarkForeignDebt notes a state's debt in a currency that is not its own.
func (r *Reader) MarkForeignDebt(record table.Record, s *stresstest.Security) {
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
	s.ForeignDebt = foreign
	if foreign {
		record.Get(layout.Currency).Note("foreign_debt", s.Country+" ("+s.Currency+")")
	}
}
