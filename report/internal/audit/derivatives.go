package audit

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// offsetRisks are those on which a derivative's gain offsets losses, with their part in keys and in defined names.
var offsetRisks = [2]struct{ key, name string }{{"equity", "Aktien"}, {"rate", "Zins"}}

// derivatives leads from each one's exposure to its net loss. Its rows are given by their place among the parts.
func (b *builder) derivatives(l *list, at []int, holdings []*stresstest.Holding) {
	security := func(i int) *stresstest.Security { return b.Parts[at[i]].Security }
	l.names(func(i int) (string, *stresstest.Security) { return b.Parts[at[i]].Position.ID, security(i) })
	l.provenance(len(at), security)

	l.group("audit.inputs")
	l.input("follows", sheet.Words, func(i int) sheet.Value { return term(b, "audit_follows", security(i).Follows) }).
		Choose("Derivatrisiken")
	l.widen(12)
	l.input("given", sheet.Decimal, func(i int) sheet.Value {
		exposure := b.Parts[at[i]].Position.Exposure
		if h := holdings[at[i]]; h != nil {
			exposure = h.Exposure
		}
		return optional(stresstest.Optional{Value: exposure, Given: security(i).HasExposure})
	})
	l.widen(22)
	l.answers("option", func(i int) bool { return security(i).Option })
	needsDate := b.Book.Method.Has(rule.GainNeedsDate)
	l.answers("rolling", func(i int) bool {
		if needsDate && holdings[at[i]] != nil {
			return !security(i).NotRolled
		}
		return security(i).Rolling
	})
	l.input("audit.maturity", sheet.Day, func(i int) sheet.Value { return sheet.Date(security(i).Maturity) })

	l.group("effect")
	l.formula("direct", sheet.Whole, "IF([position.looked_through]={common.yes},0,1)").Name("Derivate_direkt")
	l.formula("audit.exposure", sheet.Euros, "IF([direct]=1,[given],[given]*[position.market_used]/[position.weights])")
	l.formula("audit.market", sheet.Euros, "[part.market]")
	l.formula("audit_parts.duration", sheet.Decimal, "[part.duration]")
	for _, risk := range offsetRisks {
		const stressed = "[part.class]={class.derivatives},[part.risk]={audit_risk.none}"
		follows := "IF(AND([follows]={audit_follows." + risk.key + "}," + stressed + "),1,0)"
		l.formula(wording.Key("on_"+risk.key), sheet.Whole, follows).Name("Derivate_auf_" + risk.name)
	}
	lasts := "OR([direct]=0,[rolling]={common.yes},ISBLANK([maturity]),[maturity]>=Zieltermin)"
	if needsDate {
		lasts = "IF([rolling]={common.yes},OR([direct]=0,ISBLANK([maturity]),[maturity]>=Stichtag)," +
			"IF(ISBLANK([maturity]),[direct]=0,[maturity]>=Zieltermin))"
	}
	l.formula("counts", sheet.Whole, "IF("+lasts+",1,0)")

	for _, s := range scenarios {
		l.group("scenario." + s.key)
		l.formulaIn(s, "full", sheet.Euros, "[exposure]*([on_equity]*Aktienschock_%+[on_rate]*[duration]*Zinsschock_%)")
		l.formulaIn(s, "own", sheet.Euros,
			"IF([counts]=0,MAX(0,[full_%]),IF(AND([option]={common.yes},[market]<0),MAX([market],[full_%]),[full_%]))")
		l.formulaIn(s, "in_fund", sheet.Euros, either(b.needs.fundDerivatives,
			"IF(AND([own_%]<0,[direct]=0),[own_%]*IF([on_equity]=1,[fund.equity_scale_%],[fund.rate_scale_%]),[own_%])",
			"[own_%]")).
			Name(s.apply("Derivate_nach_Fonds_%"))
		l.formulaIn(s, "net", sheet.Euros,
			"IF(AND([own_%]<0,[direct]=1),"+
				"[own_%]*IF([on_equity]=1,Gewinnanteil_Aktien_%,Gewinnanteil_Zins_%),[in_fund_%])").
			Name(s.apply("Derivate_netto_%"))
	}
}

// companyOffsets sets the gains of the derivatives that are positions against what the whole company still loses.
func (f *form) companyOffsets() {
	for _, risk := range offsetRisks {
		gains, losses, on := "Gewinne_"+risk.name+"_%", "Restverlust_"+risk.name+"_%", "Derivate_auf_"+risk.name
		f.band(wording.Key("offset_"+risk.key), scenarioTitles...)
		f.figures(
			figure{sheet.Plain, "gains", gains, sheet.Euros,
				"-SUMPRODUCT(" + on + "*Derivate_direkt*Derivate_nach_Fonds_%*(Derivate_nach_Fonds_%<0))"},
			figure{sheet.Plain, "losses", losses, sheet.Euros,
				"SUM(Teile_" + risk.name + "_%)+SUMPRODUCT(" + on + "*Derivate_nach_Fonds_%)+" + gains},
			figure{sheet.Plain, "gain_scale", "Gewinnanteil_" + risk.name + "_%", sheet.Percent,
				fitting(gains, losses)},
			figure{sheet.Total, "net", "Derivate_" + risk.name + "_%", sheet.Euros,
				"SUMPRODUCT(" + on + "*Derivate_netto_%)"},
		)
	}
}
