package audit

import (
	"anlagerisiko/internal/workbook/layout"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

func (b *builder) positions(l *list) {
	all := b.Book.Positions
	security := func(i int) *stresstest.Security { return &all[i].Security }
	l.names(func(i int) (string, *stresstest.Security) { return all[i].ID, security(i) })
	l.provenance(len(all), security)
	l.fixed("looked_through", sheet.Words, func(i int) sheet.Value { return b.answer(len(all[i].Holdings) > 0) })
	l.widen(14)

	l.group("audit.inputs")
	l.input("audit.class", sheet.Words, func(i int) sheet.Value { return term(b, "class", all[i].Class) }).
		Choose("Anlageklassen")
	l.widen(30)
	l.input("accounting", sheet.Words, func(i int) sheet.Value { return term(b, "accounting", all[i].Accounting) }).
		Choose("Bilanzierungen")
	l.input("hold", sheet.Words, func(i int) sheet.Value { return term(b, "common", all[i].Hold) }).Choose("Antworten")
	l.widen(14)
	markDerived(l.input("audit.book", sheet.Euros, func(i int) sheet.Value { return sheet.Number(all[i].BookValue) }),
		layout.BookValue, security)
	markDerived(l.input("audit.market", sheet.Euros, func(i int) sheet.Value { return optional(all[i].MarketValue) }),
		layout.MarketValue, security)
	markDerived(l.input("income", sheet.Euros, func(i int) sheet.Value { return optional(all[i].Income) }),
		layout.Income, security)
	l.input("yield", sheet.Percent, func(i int) sheet.Value { return optional(all[i].Yield) })

	l.group("for_parts")
	l.formula("market_used", sheet.Euros, "IF(ISBLANK([market]),[book],[market])")
	l.formula("income_used", sheet.Euros, "IF(ISBLANK([income]),[yield]*[book],[income])")
	l.formula("included", sheet.Whole,
		"IF(INDEX(Risikogruppen,MATCH([class],Anlageklassen,0))={audit_risk.left_out},0,1)")
	l.formula("fixed_asset", sheet.Whole, "IF(OR("+either(b.needs.convertibles,
		"AND([class]<>{class.bonds},[class]<>{class.convertibles})", "[class]<>{class.bonds}")+
		",[accounting]={accounting.fixed},[accounting]={accounting.nominal}),1,0)")
	l.widen(15)
	l.formula("held", sheet.Whole, b.rules.held)
	l.widen(15)
	l.formula("weights", sheet.Decimal, "SUM([parts.weight])")
	l.widen(20)

	l.group("from_parts")
	l.formula("audit.rolled_book", sheet.Euros, "SUM([parts.rolled_book])")
	l.formula("audit.counted", sheet.Euros, "SUM([parts.counted])")
	for _, s := range scenarios {
		l.group("scenario." + s.key)
		l.formulaIn(s, "loss", sheet.Euros, "SUM([parts.market_loss_%],[parts.default])")
		l.formulaIn(s, "audit.relief", sheet.Euros,
			"([own.relief_%]+[shares.relief_%])*Entlastungsanteil_%").Where("hedged").
			Name(s.apply("Positionen_Entlastung_%"))
		l.formulaIn(s, "value", sheet.Euros, "[counted]-[loss_%]+[relief_%]")
		l.formulaIn(s, "write_down", sheet.Euros,
			"MAX(0,[rolled_book]-[value_%])").Name(s.apply("Positionen_Abschreibung_%"))
		l.formulaIn(s, "reserve", sheet.Euros, "MAX(0,[value_%]-[rolled_book])").Name(s.apply("Positionen_Reserve_%"))
	}
}
