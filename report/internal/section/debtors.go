package section

import (
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// topCount is the length of a list of the largest countries or issuers.
const topCount = 10

func (w *writer) debtors(all total) {
	countries := tally(w.Result, func(p *stresstest.Part) (string, bool) { return p.Security.Country, p.Risk.BearsCredit() })
	issuers := tally(w.Result, func(p *stresstest.Part) (string, bool) {
		if p.Security.Issuer == "" {
			return "", p.Risk.BearsCredit()
		}
		return p.Debtor(), p.Risk.BearsCredit()
	})
	country := func(g total) string { return w.country(g.sample.Security.Country) }
	issuer := func(g total) string { return g.sample.Security.Issuer }
	lead := func(key wording.Key, groups map[string]total, label func(total) string) doc.Text {
		top := largest(groups, 1)
		if len(top) == 0 {
			return w.Rich(key + "_unknown")
		}
		g := groups[top[0]]
		text := w.Rich(key, args{"name": label(g), "amount": w.Money(g.counted), "share": w.Percent(ratio(g.counted, all.counted), 1)})
		if unnamed := groups[""].counted; unnamed > g.counted { // a larger one may hide among them
			text = compose.Sentences(text, w.Rich(key+"_gap", args{"share": w.share(unnamed, all.counted)}))
		}
		return text
	}
	w.Paragraph(lead("debtors.country", countries, country), lead("debtors.issuer", issuers, issuer))
	w.ranking("debtors.countries", "column.country", countries, all, country)
	w.ranking("debtors.issuers", "column.issuer", issuers, all, issuer)
}

// ranking shows the largest groups, then the rest and what has no name.
func (w *writer) ranking(caption, column wording.Key, groups map[string]total, all total, label func(total) string) {
	top := largest(groups, topCount)
	if len(top) == 0 {
		return
	}
	t := w.Table(caption).Texts(column).Numbers("column.counted", "column.share", "column.credit_loss")
	row := func(style doc.RowStyle, name string, counted, loss float64) {
		t.Styled(style, name, w.Amount(counted), w.share(counted, all.counted), w.Amount(loss))
	}
	unnamed, anyUnnamed := groups[""]
	rest, restLoss, others := all.counted-unnamed.counted, all.creditLoss()-unnamed.creditLoss(), len(groups)-len(top)
	for _, key := range top {
		g := groups[key]
		row(doc.Normal, label(g), g.counted, g.creditLoss())
		rest, restLoss = rest-g.counted, restLoss-g.creditLoss()
	}
	if anyUnnamed {
		others--
	}
	if others > 0 {
		row(doc.Normal, w.Text("debtors.others", args{"count": w.Count(others)}), rest, restLoss)
	}
	if anyUnnamed {
		row(doc.Normal, w.Text("debtors.unnamed"), unnamed.counted, unnamed.creditLoss())
	}
	row(doc.Total, w.Text("common.total"), all.counted, all.creditLoss())
	t.Done()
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

func (w *writer) concentrationExcess() float64 {
	return w.Analysis.Concentration.Loss - w.Analysis.Concentration.Formula
}

// concentrationTips tells whether the simulated default loss would use up the surplus that the verdict rests on.
func (w *writer) concentrationTips() bool {
	surplus := w.Result.Base.Surplus
	if w.Result.Verdict == stresstest.VerdictWithMemory {
		surplus = w.Result.Memory.Surplus
	}
	return w.Analysis.Concentration.Debtors > 0 && surplus >= 0 && w.concentrationExcess() > surplus
}

func (w *writer) concentration() {
	c, p := w.Analysis.Concentration, &w.Result.Parameters
	values := args{
		"count": w.Count(c.Debtors), "paths": w.Count(p.Concentration.Paths), "level": w.ShortPercent(p.Credit.Confidence, 2),
		"loss": w.Money(c.Loss), "low": w.Money(c.Low), "high": w.Money(c.High), "formula": w.Money(c.Formula),
		"excess": w.Money(w.concentrationExcess()), "pooled": w.Money(c.Pooled), "unnamed": w.Money(c.Unnamed),
	}
	finding := wording.Key("concentration.alike")
	switch {
	case w.concentrationTips():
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
	var pooled, unnamed doc.Text
	if c.Pooled > 0 {
		pooled = w.Rich("concentration.pooled", values)
	}
	if c.Unnamed > 0 {
		unnamed = w.Rich("concentration.unnamed", values)
	}
	w.Paragraph(w.Rich("concentration.method", values), w.Rich(figures, values), w.Rich(finding, values), w.Rich("concentration.no_verdict"))
	if note := compose.Sentences(pooled, unnamed); len(note) > 0 {
		w.Add(doc.Paragraph{Text: note, Small: true})
	}
}
