package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The table in the Anlage of the DAV note.
func TestTheNotesSevenHaircuts(t *testing.T) {
	model := dav().Credit
	for rating, printed := range map[credit.Rating]float64{
		credit.AAA: 0.01, credit.AA: 0.04, credit.A: 0.22, credit.BBB: 1.05, credit.BB: 4.88, credit.B: 20.00,
		credit.CCC: 63.97,
	} {
		near(t, rating.String(), 100*model.Haircut(credit.Grade{Rating: rating}), printed, 0.005)
	}
}

// By hand: an A bond of duration 30 is capped at 23 years, which saves 7 × 1.4 % of 160 million
// as long as the rate loss leaves room.
func TestCapRelief(t *testing.T) {
	book, p := byHand(), dav()
	book.Positions[2].SpreadDuration = st.Some(30)
	_, a := analyse(t, book, p)
	near(t, "the relief", a.CapRelief, 7*0.014*160*million, 1e-6)
}

// By hand from the table of QIS5, for a BBB paper of 100 at duration 4.
func TestSpreadByIssuer(t *testing.T) {
	for name, c := range map[string]struct {
		kind    st.IssuerKind
		country string
		foreign bool
		loss    float64
	}{
		"a company":                   {st.CorporateIssuer, "IT", false, 10},
		"an EEA state":                {st.StateIssuer, "IT", false, 0},
		"a supranational":             {st.Supranational, "", false, 0},
		"another state":               {st.StateIssuer, "MX", false, 5.6},
		"an EEA state, foreign debt":  {st.StateIssuer, "IT", true, 10},
		"another state, foreign debt": {st.StateIssuer, "MX", true, 10},
	} {
		p := tradedBond("B", 100, 4)
		p.Standing, p.IssuerKind, p.Country, p.ForeignDebt = rated(credit.BBB), c.kind, c.country, c.foreign
		millions(t, name, st.Run(company(p), printed()).Base.Loss.Spread, c.loss)
	}
}

// By hand from the table of QIS5: a year of duration costs an AAA Pfandbrief 0.6 %, and an AAA company 0.9 %.
func TestAPfandbriefHasItsOwnSpreadCurve(t *testing.T) {
	for kind, loss := range map[st.IssuerKind]float64{st.CoveredIssuer: 2.4, st.CorporateIssuer: 3.6} {
		p := tradedBond("B", 100, 4)
		p.Standing, p.IssuerKind = rated(credit.AAA), kind
		millions(t, string(kind), st.Run(company(p), printed()).Base.Loss.Spread, loss)
	}
}
