package annex

import (
	"cmp"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// topCount is the length of the list of the largest countries.
const topCount = 5

// debtorKind is the phrase for a kind of debtor.
type debtorKind = wording.Key

var debtorKinds = []debtorKind{"eea", "state", "supranational", "covered", "company", "loans", "funds"}

func kindOfDebtor(p *stresstest.Part) debtorKind {
	switch s := p.Security; {
	case record.Opaque(p):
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
func debtorStructure(w *survey.Writer, all survey.Total) {
	t := w.Table("debtors.structure").Texts("report_column.debtor").Numbers("report_column.value", "column.share",
		"column.credit_loss")
	row := func(label string, g survey.Total) {
		if g.Count > 0 {
			t.Row(label, w.Amount(g.Claim), w.Share(g.Claim, all.Claim), w.Amount(g.CreditLoss()))
		}
	}
	kinds := survey.Tally(w.Result, func(p *stresstest.Part) (debtorKind, bool) {
		return kindOfDebtor(p), p.Risk.BearsCredit()
	})
	t.Line(doc.Subhead, "debtors.kind")
	for _, kind := range debtorKinds {
		row(w.Text("debtors.kind_"+kind), kinds[kind])
	}
	countries := survey.Tally(w.Result, func(p *stresstest.Part) (string, bool) {
		if record.Opaque(p) {
			return "", p.Risk.BearsCredit()
		}
		return p.Security.Country, p.Risk.BearsCredit()
	})
	ranked := survey.Largest(countries, len(countries), func(g survey.Total) float64 { return g.Claim })
	if len(ranked) == 0 {
		t.Done(w.Rich("debtors.countries_unknown"))
		return
	}
	t.Line(doc.Subhead, "column.country")
	var rest survey.Total
	for i, code := range ranked {
		if i < topCount || len(ranked) == topCount+1 {
			row(w.Country(code), countries[code])
		} else {
			rest = rest.Plus(countries[code])
		}
	}
	row(w.Text("debtors.others", args{"count": w.Count(len(ranked) - topCount)}), rest)
	row(w.Text("debtors.no_country"), countries[""])
	t.Done()
}

// Nameless is the unsecured amount without an Emittent, other than pools and EEA states. A large debtor may hide in it.
func Nameless(s *survey.Survey) float64 {
	nameless := s.Sum(func(p *stresstest.Part) bool {
		if !p.Risk.BearsCredit() || p.Security.Issuer != "" {
			return false
		}
		kind := kindOfDebtor(p)
		secure := (kind == "covered" || kind == "supranational") && s.Follows(rule.UnsecuredDebtors)
		return kind != "eea" && kind != "loans" && !secure
	})
	return nameless.Claim - nameless.Secured
}

func largeDebtors(w *survey.Writer) {
	named := w.NamedDebtors()
	if len(named) == 0 {
		return
	}
	t := w.Table("debtors.table").Texts("report_column.debtor").Numbers("report_column.value",
		"report_column.covered", "report_column.unsecured", "report_column.after_default")
	for _, d := range named {
		t.Row(d.Name, w.Amount(d.Claims), w.Amount(d.Covered), w.Amount(d.Unsecured), w.Surplus(d.Surplus))
	}
	t.DropEmptyColumns()
	rules := wording.Key("debtors.note")
	if w.Follows(rule.UnsecuredDebtors) {
		rules = "debtors.note_unsecured"
	}
	recovery := args{"recovery": w.ShortPercent(w.Result.Parameters.Credit.Recovery, 1)}
	t.Done(w.Rich("debtors.recovery", recovery), w.Rich(rules), w.Rich("debtors.groups"))
}

func largeStates(w *survey.Writer) {
	if len(w.Analysis.LargeStates) == 0 {
		return
	}
	t := w.Table("debtors.states_table").Texts("report_column.debtor", "column.rating").
		Numbers("column.book", "column.market", "report_column.promised")
	for _, s := range w.Analysis.LargeStates {
		name := s.Name
		if name == "" {
			name = w.Text("debtors.state_unnamed",
				args{"country": cmp.Or(w.Country(s.Country), w.Text("special.unknown"))})
		}
		t.Row(name, w.Rating(s.Rating), w.Amount(s.Book), w.Amount(s.Market), w.Amount(s.Promised))
	}
	t.DropEmptyColumns()
	t.Done(w.Rich("debtors.states_note"))
}

func concentration(w *survey.Writer) {
	c, p := w.Analysis.Concentration, &w.Result.Parameters
	excess := c.Loss - c.Formula
	values := args{
		"count": w.Count(c.Debtors), "paths": w.Count(p.Concentration.Paths),
		"level": w.ShortPercent(p.Credit.Confidence, 2),
		"loss":  w.Money(c.Loss), "low": w.Money(c.Low), "high": w.Money(c.High), "formula": w.Money(c.Formula),
		"excess": w.Money(excess), "pooled": w.Money(c.Pooled), "unnamed": w.Money(c.Unnamed),
	}
	finding := wording.Key("concentration.alike")
	switch {
	case w.Passed() && excess > w.Result.Base.Surplus:
		finding = "concentration.tips"
	case c.Low > c.Formula:
		finding = "concentration.higher"
	case c.High < c.Formula:
		finding = "concentration.lower"
	}
	figures := wording.Key("concentration.figures")
	if values["low"] == values["high"] {
		figures += "_exact"
	}
	w.Paragraph(w.Rich("concentration.method", values), w.Rich(figures, values), w.Rich(finding, values),
		w.If(c.Pooled > 0, "concentration.pooled", values), w.If(c.Unnamed > 0, "concentration.unnamed", values),
		w.Rich("concentration.no_verdict"))
}
