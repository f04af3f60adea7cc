package audit

import (
	"strconv"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func (b *builder) parts(l *list) {
	security := func(i int) *stresstest.Security { return b.Parts[i].Security }
	weights := make([]float64, 0, len(b.Parts)) // as they were given, before scaling
	for i := range b.Book.Positions {
		holdings := b.Book.Positions[i].Holdings
		if len(holdings) == 0 {
			weights = append(weights, 1)
		}
		for j := range holdings {
			weights = append(weights, holdings[j].Weight)
		}
	}
	l.fixed("audit.id", sheet.Words, func(i int) sheet.Value { return b.text(b.Parts[i].Position.ID) })
	l.fixed("audit.description", sheet.Words, func(i int) sheet.Value { return b.text(security(i).Name) })
	l.widen(34)
	l.origin(func(i int) stresstest.Origin { return security(i).Origin })
	l.fixed("country", sheet.Words, func(i int) sheet.Value { return b.text(security(i).Country) })
	l.widen(8)

	l.group("audit.inputs")
	l.input("own_class", sheet.Words, func(i int) sheet.Value {
		if len(b.Parts[i].Position.Holdings) == 0 {
			return sheet.Blank
		}
		return term(b, "class", security(i).Class)
	}).Choose("Anlageklassen")
	l.widen(22)
	l.input("weight", sheet.Decimal, func(i int) sheet.Value { return sheet.Number(weights[i]) })
	l.widen(18)
	l.input("duration", sheet.Decimal, func(i int) sheet.Value { return optional(security(i).Duration) })
	l.input("spread_duration", sheet.Decimal, func(i int) sheet.Value { return optional(security(i).SpreadDuration) })
	l.input("segment", sheet.Words, func(i int) sheet.Value { return term(b, "segment", security(i).Segment()) }).Choose("Emittentengruppen")
	l.widen(43)
	l.input("collateral", sheet.Percent, func(i int) sheet.Value { return optional(security(i).Collateral) })
	l.widen(14)
	l.standing(len(b.Parts), func(i int) *credit.Standing { return &security(i).Standing })

	l.partValues()
	l.partHaircuts()
	for _, s := range scenarios {
		l.partLosses(s)
	}
}

// standing adds the inputs on a debtor's credit quality, and leads from them to [rating] and its default [haircut].
func (l *list) standing(rows int, of func(row int) *credit.Standing) {
	agencies := 3
	for i := range rows {
		agencies = max(agencies, len(of(i).Agencies))
	}
	numbered := func(key wording.Key, n int, format sheet.Format) string {
		l.title(l.form.text(l.form.words.Text(key, wording.Args{"number": strconv.Itoa(n)})), format)
		return shortKey(key) + strconv.Itoa(n)
	}
	for n := range agencies {
		l.Values(numbered("audit.agency", n+1, sheet.Words), listStyle(sheet.Input, sheet.Words), func(i int) sheet.Value {
			if ratings := of(i).Agencies; n < len(ratings) {
				return l.form.rating(ratings[n])
			}
			return sheet.Blank
		}).Choose("Ratingklassen")
		l.widen(10)
	}
	l.input("audit.step", sheet.Words, func(i int) sheet.Value { return l.form.rating(of(i).Step) }).Choose("Ratingklassen")
	l.widen(15)
	l.input("audit.comparable", sheet.Words, func(i int) sheet.Value { return l.form.rating(of(i).Comparable) }).Choose("Ratingklassen")
	l.widen(13)
	l.input("audit.cds", sheet.Percent, func(i int) sheet.Value {
		return optional(stresstest.Optional{Value: of(i).CDSSpread, Given: of(i).HasCDS})
	})

	l.group("audit.standing")
	for n := range agencies {
		agency := "[agency" + strconv.Itoa(n+1) + "]"
		l.Formula(numbered("audit.rank", n+1, sheet.Whole), sheet.Style{Format: sheet.Whole}, "IF(ISBLANK("+agency+`),"",MATCH(`+agency+",Ratingklassen,0))")
		l.widen(8)
	}
	last := strconv.Itoa(agencies)
	l.formula("audit.ratings", sheet.Whole, "COUNTA([agency1:agency"+last+"])")
	l.formula("audit.fallback", sheet.General, "IF(ISBLANK([step]),IF(ISBLANK([comparable]),{audit.unrated},[comparable]),[step])")
	l.widen(14)
	l.formula("audit.rating", sheet.General, "IF([ratings]=0,[fallback],INDEX(Ratingklassen,SMALL([rank1:rank"+last+"],MIN(2,[ratings]))))")
	l.widen(15)
	l.formula("audit.cds_pd", sheet.Percent, `IF(AND([rating]={audit.unrated},ISNUMBER([cds])),1-EXP(-[cds]),"")`)
	l.formula("audit.cds_haircut", sheet.Percent, "IF(ISNUMBER([cds_pd]),"+vasicek("[cds_pd]")+`,"")`)
	l.formula("audit.haircut", sheet.Percent, "IF(ISNUMBER([cds_pd]),[cds_haircut],"+
		"INDEX(Ausfallabschlaege,MATCH(IF([rating]={audit.unrated},Klasse_ohne_Rating,[rating]),Ratingklassen,0)))")
}

// partValues assigns the risk and rolls the values forward.
func (l *list) partValues() {
	l.group("assignment")
	l.formula("audit.class", sheet.General, "IF(ISBLANK([own_class]),[position.class],[own_class])")
	l.widen(30)
	l.formula("group", sheet.General, "IF([position.included]=1,INDEX(Risikogruppen,MATCH([class],Anlageklassen,0)),{audit_risk.left_out})")
	l.formula("risk", sheet.General, "IF([group]={audit_risk.fixed_income},IF([position.held]=1,{audit_risk.default},{audit_risk.rate_spread}),[group])")
	l.formula("at_market", sheet.Whole, "IF(OR([risk]={audit_risk.default},[risk]={audit_risk.left_out}),0,1)")
	l.formula("listed", sheet.Whole, "IF(OR([class]={class.shares},[class]={class.equity_fund}),[at_market],0)").Name("Teile_Aktie")

	l.group("audit_sheet.roll")
	l.formula("share", sheet.Percent, "[weight]/[position.weights]")
	l.formula("audit.book", sheet.Euros, "[share]*[position.book]")
	l.formula("audit.market", sheet.Euros, "[share]*[position.market_used]").Name("Teile_Zeitwert")
	l.formula("income", sheet.Euros, "IF(OR([risk]={audit_risk.equity},[risk]={audit_risk.left_out}),0,[share]*[position.income_used]*Horizont)").
		Name("Teile_Ertrag")
	l.formula("audit.rolled_book", sheet.Euros, "IF([risk]={audit_risk.left_out},0,[book]+[income])")
	l.formula("audit.counted", sheet.Euros, "IF([at_market]=1,[market]+[income],[rolled_book])")
	l.formula("reserve", sheet.Euros, "[at_market]*([market]-[book])").Name("Teile_Reserve")
}

func (l *list) partHaircuts() {
	l.group("loss.default")
	l.formula("secured", sheet.Percent, "IF(ISBLANK([collateral]),IF([class]={class.policy_loans},1,0),[collateral])")
	l.formula("default", sheet.Euros, "IF([risk]={audit_risk.default},[counted]*[haircut]*(1-[secured]),0)").Name("Teile_Ausfall")

	l.group("loss.spread")
	l.formula("curve", sheet.Whole, "IF([risk]={audit_risk.rate_spread},"+
		"7*(MATCH([segment],Emittentengruppen,0)-1)+IF([rating]={audit.unrated},7,MIN(6,MATCH([rating],Ratingklassen,0))),0)")
	l.formula("given", sheet.Decimal, "IF(ISBLANK([spread_duration]),[duration],[spread_duration])")
	l.formula("capped", sheet.Decimal, "IF([curve]=0,0,MAX(1,IF(INDEX(Spread_Kappung,[curve])>0,MIN([given],INDEX(Spread_Kappung,[curve])),[given])))")
	l.formula("found", sheet.Whole, "IF([curve]=0,0,MATCH(1000*[curve]+MIN([capped],999),Band_Schluessel,1))")
	l.formula("band", sheet.Whole, "IF([curve]=0,0,IF([capped]>INDEX(Band_Beginn,[found]),[found],[found]-1))")
	l.formula("spread_haircut", sheet.Percent,
		"IF([curve]=0,0,MIN(1,INDEX(Band_Sockel,[band])+INDEX(Band_Steigung,[band])*([capped]-INDEX(Band_Beginn,[band]))))")
}

func (l *list) partLosses(s scenario) {
	spread := "[spread_haircut]*Spreadfaktor_%"
	if s.key == "memory" {
		spread = "MIN(" + spread + ",MAX([spread_haircut]*Spreadfaktor_Minimal," + spread + "-Eingetreten_Spread*[capped]))"
	}
	l.group("scenario." + s.key)
	l.formulaIn(s, "rate_fall", sheet.Percent, "IF([risk]={audit_risk.rate_spread},MIN(1,[duration]*Zinsschock_%),0)")
	l.formulaIn(s, "spread_fall", sheet.Percent, spread)
	loss := func(key wording.Key, name, formula string) {
		l.formulaIn(s, key, sheet.Euros, formula).Name(s.apply("Teile_" + name + "_%"))
	}
	loss("equity", "Aktien", "IF([risk]={audit_risk.equity},[counted]*Aktienschock_%,0)")
	loss("property", "Immobilien", "IF([risk]={audit_risk.property},[counted]*Immobilienschock_%,0)")
	loss("rate", "Zins", "[counted]*[rate_fall_%]")
	loss("spread", "Spread", "[counted]*MIN([spread_fall_%],1-[rate_fall_%])")
	l.formulaIn(s, "market_loss", sheet.Euros, "SUM([equity_%:spread_%])")
}
