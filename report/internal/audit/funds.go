package audit

import (
	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// funds has the rules that look at a fund as a whole. Its rows are given by their place among the positions.
func (b *builder) funds(l *list, at []int) {
	l.names(func(i int) (string, *stresstest.Security) {
		return b.Book.Positions[at[i]].ID, &b.Book.Positions[at[i]].Security
	})
	l.formula("audit.book", sheet.Euros, "[position.book]")
	l.formula("audit.market", sheet.Euros, "[position.market_used]")
	if b.needs.redemption {
		l.fundRedemption()
	}
	if !b.needs.fundDerivatives {
		return
	}
	for _, s := range scenarios {
		l.group("scenario." + s.key)
		for _, risk := range offsetRisks {
			own := "[derivatives.on_" + risk.key + "]*[derivatives.own_%]"
			l.formulaIn(s, wording.Key(risk.key+"_gains"), sheet.Euros, "-SUMPRODUCT("+own+"*([derivatives.own_%]<0))")
			l.formulaIn(s, wording.Key(risk.key+"_losses"), sheet.Euros,
				"SUM([parts."+risk.key+"_%])+SUMPRODUCT("+own+"*([derivatives.own_%]>0))")
			l.formulaIn(s, wording.Key(risk.key+"_scale"), sheet.Percent,
				fitting("["+risk.key+"_gains_%]", "["+risk.key+"_losses_%]"))
		}
	}
}

// fundRedemption and partRedemption count the held parts of a fund at no more than they will be redeemed at.
func (l *list) fundRedemption() {
	const held = "([parts.risk]={audit_risk.default})"
	l.group("held")
	l.formula("scale", sheet.Decimal, "[market]/[position.weights]")
	l.widen(18)
	l.formula("held_share", sheet.Percent, "SUMPRODUCT("+held+"*[parts.share])")
	l.formula("applies", sheet.Whole, "IF(AND([held_share]>0,SUMPRODUCT("+held+"*ISNUMBER([parts.redemption]))>0),1,0)")
	l.widen(18)
	l.group("first_step")
	l.formula("below", sheet.Whole, "IF([market]<[book],[applies],0)")
	l.widen(16)
	l.formula("moved", sheet.Euros,
		"[below]*SUMPRODUCT(([parts.risk]={audit_risk.none})*([parts.book]-[parts.market]))")
	l.group("second_step")
	l.formula("held_book", sheet.Euros, "SUMPRODUCT("+held+"*[parts.book])+[moved]")
	l.formula("redeemed", sheet.Euros, "SUM([parts.redeemed])")
	l.formula("cut", sheet.Percent, "IF(AND([applies]=1,[held_book]>MAX(0,[redeemed])),1-[redeemed]/[held_book],0)")
}

func (l *list) partRedemption() {
	l.group("held_fund")
	l.formula("moved", sheet.Euros, "[fund.below]*IF([risk]={audit_risk.none},[market]-[book],"+
		"IF(AND([risk]={audit_risk.default},[fund.below]=1),[fund.moved]*[share]/[fund.held_share],0))").Where("fund")
	l.formula("sound", sheet.Whole,
		"IF([rating]={audit.unrated},0,IF(MATCH([rating],Ratingklassen,0)<=4,1,0))").Where("fund")
	l.formula("redeemed", sheet.Euros, "IF([risk]<>{audit_risk.default},0,IF(ISBLANK([redemption]),[market],"+
		"IF([sound]=1,[redemption]*[fund.scale],MIN([market],[redemption]*[fund.scale]))))").Where("fund")
	l.formula("cut", sheet.Euros, "IF([risk]={audit_risk.default},([book]+[moved])*[fund.cut],0)").Where("fund")
}
