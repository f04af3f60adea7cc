package almdoc

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

// ownRules says how the workbook's investments and contracts enter the model.
func (w *writer) ownRules() []doc.Text {
	s, overlay := &w.own.Stock, w.own.Stock.Overlay
	var rules []doc.Text
	add := func(sentences ...doc.Text) {
		if text := compose.Sentences(sentences...); len(text) > 0 {
			rules = append(rules, text)
		}
	}
	if w.holds() {
		add(w.Rich("alm_own_rule.held"), w.about("alm_own_rule.undated", s.Undated))
	}
	if s.Tradable.BookValue > 0 || w.own.HeldShare < 1 {
		add(w.Rich("alm_own_rule.tradable"))
	}
	add(w.Rich("alm_own_rule.payments"))
	if s.Commitments > 0 {
		add(w.Rich("alm_own_rule.forwards", wording.Args{"amount": w.Money(s.Commitments),
			"count": w.Count(w.own.SettlementYears())}))
	}
	if overlay != (portfolio.Overlay{}) {
		var how []doc.Text
		if overlay.Equity != 0 || overlay.Convertibles != 0 {
			how = append(how, w.Rich("alm_own_rule.equity_overlay"))
		}
		if overlay.Rate != 0 {
			how = append(how, w.Rich("alm_own_rule.rate_overlay"))
		}
		add(w.Rich("alm_own_rule.overlay"), compose.Sentences(assetdoc.Overlay(w.Builder, overlay, how...)...))
	}
	var earlier doc.Text
	if shift := w.model.Opening.FreeRfB - w.own.Book.Balance.FreeRfB; shift != 0 {
		earlier = w.about("alm_own_rule.earlier_balance", shift)
	}
	add(w.Rich("alm_own_rule.own_funds"), earlier)
	return rules
}

// ownMarket adds the rows of the table of assumptions that only the company's own has.
func (w *writer) ownMarket(row func(wording.Key, wording.Args)) {
	m, p := w.model.Market, w.own.Property
	if w.own.Stock.Property.BookValue > 0 {
		row("property", wording.Args{"drift": w.rate(p.Drift), "volatility": w.rate(p.Volatility),
			"correlation": w.Short(p.Correlation, 4)})
	}
	row("new_bonds", wording.Args{
		"count": w.Count(m.BondTerm), "held": w.ShortPercent(w.own.HeldShare, 1), "rate": w.Percent(m.TenYearRate(), 2),
	})
}

func (w *writer) pensions() bool {
	kind := w.own.Book.Company.Kind
	return kind == stresstest.Pensionskasse || kind == stresstest.Pensionsfonds
}

func (w *writer) ownLimits() []wording.Key {
	contracts := wording.Key("alm_own_limit.tariff")
	if len(w.own.Plan) > 0 {
		contracts = "alm_own_limit.plan"
	}
	keys := []wording.Key{"alm_own_limit.purpose", contracts, "alm_own_limit.assets"}
	if len(w.own.Book.Hedges) > 0 {
		keys = append(keys, "model_assets.hedges")
	}
	if w.holds() {
		keys = append(keys, "alm_own_limit.held")
	}
	keys = append(keys, w.marketLimit(), "alm_own_limit.law")
	if w.pensions() {
		return append(keys, "alm_own_limit.sponsor")
	}
	return append(keys, "alm_own_limit.solvency")
}
