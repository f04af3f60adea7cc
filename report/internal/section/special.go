package section

import (
	"strings"

	"golang.org/x/text/language"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// circumstance is one of the concentrations that may call for a harsher scenario (DAV 2012, 3.1).
type circumstance struct {
	key       wording.Key
	groups    map[string]total // what counts towards it, by name; "" holds what has no data
	label     func(total) string
	amount    float64
	whole     float64
	threshold float64
}

func (c circumstance) exceeded() bool { return c.whole > 0 && c.amount > c.threshold*c.whole }

// open tells whether the parts without data could take it over the threshold.
func (c circumstance) open() bool {
	return !c.exceeded() && c.amount+c.groups[""].counted > c.threshold*c.whole
}

var europe = language.MustParseRegion("150")

func (w *writer) circumstances() []circumstance {
	limits := w.Result.Parameters.Thresholds
	equity := w.byRisk[stresstest.EquityRisk].counted
	sector := circumstance{
		key: "sector", whole: equity, threshold: limits.Sector, label: func(g total) string { return g.sample.Security.Sector },
		groups: tally(w.Result, func(p *stresstest.Part) (string, bool) {
			return strings.ToLower(p.Security.Sector), p.Risk == stresstest.EquityRisk
		}),
	}
	for _, name := range largest(sector.groups, 1) {
		sector.amount = sector.groups[name].counted
	}
	overseas := circumstance{
		key: "non_european", whole: equity, threshold: limits.NonEuropean, label: func(g total) string { return w.country(g.sample.Security.Country) },
		groups: tally(w.Result, func(p *stresstest.Part) (string, bool) {
			code := p.Security.Country
			r, known := region(code)
			if !known {
				code = ""
			}
			// The United Nations list Cyprus, a member of the EU, under Asia.
			return code, p.Risk == stresstest.EquityRisk && (!known || !europe.Contains(r) && code != "CY" && code != "EU")
		}),
	}
	currency := circumstance{
		key: "currency", whole: equity + w.byRisk[stresstest.RateRisk].counted, threshold: limits.Currency,
		label: func(g total) string { return g.sample.Security.Currency },
		groups: tally(w.Result, func(p *stresstest.Part) (string, bool) {
			return p.Security.Currency, (p.Risk == stresstest.EquityRisk || p.Risk == stresstest.RateRisk) && p.Security.Currency != "EUR"
		}),
	}
	for _, c := range []*circumstance{&overseas, &currency} {
		for _, name := range largest(c.groups, len(c.groups)) {
			c.amount += c.groups[name].counted
		}
	}
	return []circumstance{sector, overseas, currency}
}

func (w *writer) specialCircumstances() {
	var exceeded, open []string
	relevant := false
	for _, c := range w.special {
		relevant = relevant || c.whole > 0
		if c.exceeded() {
			exceeded = append(exceeded, w.Text("caveat."+c.key))
		} else if c.open() {
			open = append(open, w.Text("caveat."+c.key))
		}
	}
	if !relevant {
		w.Say("special.none")
		return
	}
	sentences := []doc.Text{w.Rich("special.intro")}
	if len(exceeded) > 0 {
		sentences = append(sentences, w.Rich("special.exceeded", w.list(exceeded)))
	}
	if len(open) > 0 {
		sentences = append(sentences, w.Rich("special.open", w.list(open)))
	}
	if len(sentences) == 1 {
		sentences = append(sentences, w.Rich("special.within"))
	}
	w.Paragraph(sentences...)

	t := w.Table("special.table").Texts("").Numbers("column.counted", "column.share", "column.threshold", "figure.finding")
	for _, c := range w.special {
		if c.whole <= 0 {
			continue
		}
		finding := wording.Key("special.is_within")
		if c.exceeded() {
			finding = "special.is_exceeded"
		} else if c.open() {
			finding = "special.is_open"
		}
		t.Line(doc.Subtotal, "special."+c.key, w.Amount(c.amount), w.share(c.amount, c.whole), w.ShortPercent(c.threshold, 1), w.Text(finding))
		row := func(label string, g total) {
			t.Styled(doc.Indented, label, w.Amount(g.counted), w.share(g.counted, c.whole))
		}
		for _, name := range largest(c.groups, 3) {
			row(c.label(c.groups[name]), c.groups[name])
		}
		if g, ok := c.groups[""]; ok {
			row(w.Text("debtors.unnamed"), g)
		}
	}
	var held doc.Text
	if other := w.sum(func(p *stresstest.Part) bool {
		return p.Security.Foreign() && p.Risk != stresstest.EquityRisk && p.Risk != stresstest.RateRisk
	}); other.counted > 0 {
		held = w.Rich("special.other_currency", args{"amount": w.Money(other.counted)})
	}
	t.Done(w.Rich("special.note"), held)
}
