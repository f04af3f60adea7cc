package audit

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	sheet "anlagerisiko/report/internal/spreadsheet"
)

// This file holds the formulas of the sheet of parts, from the risk to the proceeds of a sale.

const isForward = "[class]={class.forward_purchases}"

// promised adds the Nominal of a Vorkauf to a value.
func (n needs) promised() string { return when(n.forwards, "+IF("+isForward+",[nominal],0)") }

// saleDuration is the column with the duration by which a part at book value is repriced.
func (n needs) saleDuration() string { return either(n.stressValue, "[sale_duration]", "[duration]") }

func (l *list) partRisk() {
	n := l.form.needs
	l.group("assignment")
	l.formula("audit.class", sheet.General, "IF(ISBLANK([own_class]),[position.class],[own_class])")
	l.widen(30)
	l.formula("group", sheet.General,
		"IF([position.included]=1,INDEX(Risikogruppen,MATCH([class],Anlageklassen,0)),{audit_risk.left_out})")
	if n.unholdable { // without a duration and a market value it stays at book value
		l.formula("holdable", sheet.Whole, "IF(AND(OR([class]={class.convertibles},[maturity]>=Ohne_Ende_ab),"+
			"ISNUMBER([duration]),ISNUMBER([position.market])),0,1)")
	}
	l.formula("risk", sheet.General, "IF([group]={audit_risk.fixed_income},"+l.form.rules.fixedIncome+",[group])")
	l.formula("at_market", sheet.Whole, "IF(OR([risk]={audit_risk.default},[risk]={audit_risk.left_out}),0,1)")
	l.formula("listed", sheet.Whole,
		"IF(OR([class]={class.shares},[class]={class.equity_fund}),[at_market],0)").Name("Teile_Aktie")
}

// partValues divides the position's values among its parts, and rolls them forward.
func (l *list) partValues() {
	redeemed := l.form.needs.redemption
	l.group("at_start")
	l.formula("share", sheet.Percent, "[weight]/[position.weights]")
	l.formula("audit.book", sheet.Euros, "[share]*[position.book]")
	l.formula("audit.market", sheet.Euros, "[share]*[position.market_used]").Name("Teile_Zeitwert")
	if redeemed {
		l.partRedemption()
	}
	l.group("audit_sheet.roll")
	l.formula("income", sheet.Euros,
		"IF(OR([risk]={audit_risk.equity},[risk]={audit_risk.left_out}),0,[share]*[position.income_used]*Horizont)").
		Name("Teile_Ertrag")
	l.formula("audit.rolled_book", sheet.Euros,
		"IF([risk]={audit_risk.left_out},0,[book]"+when(redeemed, "+[moved]")+"+[income])")
	l.formula("audit.counted", sheet.Euros,
		"IF([at_market]=1,[market]+[income],[rolled_book]"+when(redeemed, "-[cut]")+")")
	l.formula("reserve", sheet.Euros, either(redeemed, "[at_market]*([market]-[book]-[moved])-[cut]",
		"[at_market]*([market]-[book])")).Name("Teile_Reserve")
}

func (l *list) partHaircuts() {
	n := l.form.needs
	l.group("loss.default")
	l.formula("secured", sheet.Percent, "IF(ISBLANK([collateral]),IF([class]={class.policy_loans},1,0),[collateral])")
	claim := either(n.forwards, "IF("+isForward+",[nominal],[counted])", "[counted]")
	l.formula("default", sheet.Euros,
		"IF([risk]={audit_risk.default},"+claim+"*[haircut]*(1-[secured]),0)").Name("Teile_Ausfall")

	// A part at book value has a haircut too, which only its sale would bear.
	l.group("loss.spread")
	duration := "[duration]"
	if n.stressValue {
		stressed, today := "([stress_value]"+n.promised()+")", "([market]"+n.promised()+")"
		l.formula("sale_duration", sheet.Decimal, "IF(AND(ISNUMBER([stress_value]),"+stressed+">0,"+today+">0),"+
			"-LN("+stressed+"/"+today+`)/0.02,IF(ISBLANK([duration]),"",[duration]))`)
		l.widen(16)
		duration = "IF(AND(ISBLANK([duration]),[risk]={audit_risk.default},[curve]>0),[sale_duration],[duration])"
	}
	segment := either(n.foreignDebt, "IF([foreign_debt]={common.yes},{segment.company},[segment])", "[segment]")
	l.formula("curve", sheet.Whole,
		"IF(OR([risk]={audit_risk.rate_spread},AND([risk]={audit_risk.default},ISNUMBER("+n.saleDuration()+"))),"+
			"7*(MATCH("+segment+",Emittentengruppen,0)-1)+"+
			"IF([rating]={audit.unrated},7,MIN(6,MATCH([rating],Ratingklassen,0))),0)")
	l.formula("given", sheet.Decimal, "IF(ISBLANK([spread_duration]),"+duration+",[spread_duration])")
	l.formula("capped", sheet.Decimal,
		"IF([curve]=0,0,MAX(1,IF(INDEX(Spread_Kappung,[curve])>0,MIN([given],INDEX(Spread_Kappung,[curve])),[given])))")
	l.formula("found", sheet.Whole, "IF([curve]=0,0,MATCH(1000*[curve]+MIN([capped],999),Band_Schluessel,1))")
	l.formula("band", sheet.Whole, "IF([curve]=0,0,IF([capped]>INDEX(Band_Beginn,[found]),[found],[found]-1))")
	const onBand = "INDEX(Band_Sockel,[band])+INDEX(Band_Steigung,[band])*([capped]-INDEX(Band_Beginn,[band]))"
	l.formula("spread_haircut", sheet.Percent, "IF([curve]=0,0,MIN(1,"+onBand+"))")
}

func (l *list) partLosses(s scenario) {
	n := l.form.needs
	spread := "[spread_haircut]*Spreadfaktor_%"
	if s.key == "memory" {
		spread = "MIN(" + spread + ",MAX([spread_haircut]*Spreadfaktor_Minimal," + spread +
			"-Eingetreten_Spread*[capped]))"
	}
	l.group("scenario." + s.key)
	l.formulaIn(s, "rate_fall", sheet.Percent, "IF([risk]={audit_risk.rate_spread},MIN(1,[duration]*Zinsschock_%),0)")
	l.formulaIn(s, "spread_fall", sheet.Percent,
		"IF([risk]={audit_risk.rate_spread},MIN("+spread+",1-[rate_fall_%]),0)")
	loss := func(key wording.Key, name, formula string) {
		l.formulaIn(s, key, sheet.Euros, formula).Name(s.apply("Teile_" + name + "_%"))
	}
	converted := either(n.convertibles, "IF(AND([class]={class.convertibles},[risk]={audit_risk.rate_spread}),"+
		"[counted]*MIN(IF(ISBLANK([delta]),1,MAX(0,MIN(1,[delta])))*Aktienschock_%,1-[rate_fall_%]-[spread_fall_%]),0)",
		"0")
	loss("equity", "Aktien", "IF([risk]={audit_risk.equity},[counted]*Aktienschock_%,"+converted+")")
	loss("property", "Immobilien", "IF([risk]={audit_risk.property},[counted]*Immobilienschock_%,0)")
	loss("rate", "Zins", "[counted]*[rate_fall_%]")
	loss("spread", "Spread", "[counted]*[spread_fall_%]")
	if n.derivatives {
		l.formulaIn(s, "derivative", sheet.Euros, "[derivative.net_%]").Where("derivative")
	}
	l.formulaIn(s, "market_loss", sheet.Euros, "SUM([equity_%:"+either(n.derivatives, "derivative", "spread")+"_%])")
}

// partSale sets T, what the base scenario leaves of the counted value, beside M, what a sale would then bring.
func (l *list) partSale() {
	n := l.form.needs
	l.group("sale")
	counted := "[book]" + when(n.redemption, "+[moved]-[cut]")
	l.formula("hidden_today", sheet.Euros, "IF([risk]={audit_risk.default},"+counted+"-[market],0)").
		Name("Teile_Stille_Last")
	fall := "MIN(1,[duration]*Zinsschock_Basis+[spread_haircut]*Spreadfaktor_Basis*(1-[secured]))"
	if l.form.Book.Method.Has(rule.ConvexHiddenLosses) {
		fall = "1-EXP(-" + n.saleDuration() + "*Zinsschock_Basis)*" +
			"(1-MIN(1,[spread_haircut]*Spreadfaktor_Basis)*(1-[secured]))"
	}
	l.formula("sale_fall", sheet.Percent, "IF(AND([risk]={audit_risk.default},[curve]>0),"+fall+",0)")
	l.widen(14)
	if n.derivatives {
		l.formula("unused", sheet.Euros, "[derivative.net_Basis]-[derivative.own_Basis]").Where("derivative")
	}
	l.formula("tested", sheet.Euros, "[counted]-[market_loss_Basis]-[default]").Name("Teile_Testwert")
	exposed := "([market]+[income]" + n.promised() + ")"
	repriced := "[market]+[income]-MIN(MAX([default]," + exposed + "*[sale_fall]),MAX(0," + exposed + "))"
	tested := "[tested]" + when(n.derivatives, "+[unused]")
	l.formula("proceeds", sheet.Euros, "IF([risk]={audit_risk.default},"+repriced+","+tested+")").
		Name("Teile_Verkaufserloes")
}
