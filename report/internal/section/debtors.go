package section

import (
	"slices"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// topCount is the length of a list of the largest countries or debtors.
const topCount = 5

// debtorKind is the phrase for a kind of debtor.
type debtorKind = wording.Key

var debtorKinds = []debtorKind{"eea", "state", "supranational", "covered", "company", "loans", "funds"}

func kindOfDebtor(p *stresstest.Part) debtorKind {
	switch s := p.Security; {
	case opaque(p):
		return "funds"
	case s.Class == stresstest.Mortgages || s.Class == stresstest.PolicyLoans:
		return "loans"
	case s.IssuerKind == stresstest.Supranational:
		return "supranational"
	case s.IssuerKind == stresstest.CoveredIssuer:
		return "covered"
	case s.IssuerKind != stresstest.StateIssuer:
		return "company"
	// in whatever currency
	case (&stresstest.Security{IssuerKind: s.IssuerKind, Country: s.Country}).Segment() == credit.Exempt:
		return "eea"
	}
	return "state"
}

// debtorStructure shows the claims by kind of debtor, and by the largest countries.
func (w *writer) debtorStructure(all total) {
	t := w.Table("debtors.structure").Texts("report_column.debtor").Numbers("report_column.value", "column.share",
		"column.credit_loss")
	row := func(label string, g total) {
		if g.count > 0 {
			t.Row(label, w.Amount(g.claim), w.share(g.claim, all.claim), w.Amount(g.creditLoss()))
		}
	}
	kinds := tally(w.Result, func(p *stresstest.Part) (debtorKind, bool) {
		return kindOfDebtor(p), p.Risk.BearsCredit()
	})
	t.Line(doc.Subhead, "debtors.kind")
	for _, kind := range debtorKinds {
		row(w.Text("debtors.kind_"+kind), kinds[kind])
	}
	countries := tally(w.Result, func(p *stresstest.Part) (string, bool) {
		if opaque(p) {
			return "", p.Risk.BearsCredit()
		}
		return p.Security.Country, p.Risk.BearsCredit()
	})
	ranked := largest(countries, len(countries), func(g total) float64 { return g.claim })
	if len(ranked) == 0 {
		t.Done(w.Rich("debtors.countries_unknown"))
		return
	}
	t.Line(doc.Subhead, "column.country")
	var rest total
	for i, code := range ranked {
		if i < topCount || len(ranked) == topCount+1 {
			row(w.country(code), countries[code])
		} else {
			rest = rest.plus(countries[code])
		}
	}
	row(w.Text("debtors.others", args{"count": w.Count(len(ranked) - topCount)}), rest)
	row(w.Text("debtors.no_country"), countries[""])
	t.Done()
}

// namedDebtors are the largest debtors that have an Emittent. A row without one may stand for any number of them.
func (s *Survey) namedDebtors() []stresstest.LargeDebtor {
	named := slices.DeleteFunc(slices.Clone(s.Analysis.LargeDebtors), func(d stresstest.LargeDebtor) bool {
		return !d.Named
	})
	return named[:min(topCount, len(named))]
}

func (w *writer) largeDebtors() {
	nameless := w.sum(func(p *stresstest.Part) bool {
		return p.Risk.BearsCredit() && p.Security.Issuer == "" &&
			!slices.Contains([]debtorKind{"eea", "loans"}, kindOfDebtor(p))
	})
	unknown, named := nameless.claim-nameless.secured, w.namedDebtors()
	if len(named) == 0 {
		w.Paragraph(w.If(some(unknown), "debtors.none_named", w.amount(unknown)))
		return
	}
	first := named[0]
	w.Paragraph(
		w.Rich("debtors.default", args{
			"name": first.Name, "standing": w.Standing(first.Surplus),
			"recovery": w.ShortPercent(w.Result.Parameters.Credit.Recovery, 1),
		}, w.amount(first.Loss)),
		w.If(unknown > first.Unsecured, "debtors.nameless", w.amount(unknown)),
	)
	t := w.Table("debtors.table").Texts("report_column.debtor").Numbers("report_column.value",
		"report_column.unsecured", "report_column.after_default")
	for _, d := range named {
		t.Row(d.Name, w.Amount(d.Claims), w.Amount(d.Unsecured), w.Surplus(d.Surplus))
	}
	t.Done(w.Rich("debtors.note"))
}

// region is the country with that ISO code, if the text is one.
func region(code string) (language.Region, bool) {
	r, err := language.ParseRegion(code)
	return r, err == nil && r.String() == code && (r.IsCountry() || code == "EU")
}

// country is the name of a country in the report's language, or the user's text.
func (w *writer) country(code string) string {
	if r, ok := region(code); ok {
		if name := display.Regions(w.Tag()).Name(r); name != "" {
			return name
		}
	}
	return code
}
