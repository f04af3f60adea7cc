package section

import "anlagerisiko/internal/messages/wording"

func (s *Survey) concentrationExcess() float64 {
	return s.Analysis.Concentration.Loss - s.Analysis.Concentration.Formula
}

func (w *writer) concentration() {
	c, p := w.Analysis.Concentration, &w.Result.Parameters
	values := args{
		"count": w.Count(c.Debtors), "paths": w.Count(p.Concentration.Paths),
		"level": w.ShortPercent(p.Credit.Confidence, 2),
		"loss":  w.Money(c.Loss), "low": w.Money(c.Low), "high": w.Money(c.High), "formula": w.Money(c.Formula),
		"excess": w.Money(w.concentrationExcess()), "pooled": w.Money(c.Pooled), "unnamed": w.Money(c.Unnamed),
	}
	finding := wording.Key("concentration.alike")
	switch {
	case w.passed() && w.exceedsSurplus(w.concentrationExcess()):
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
