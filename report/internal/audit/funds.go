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
	if b.needs.bookShare {
		l.fundBookShare(func(i int) sheet.Value { return optional(b.Book.Positions[at[i]].BookShare) })
	}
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

// These are 1 for each part of a fund that is held at book value, and for each that is cash or like it.
const heldParts, cashParts = "([parts.risk]={audit_risk.default})", "([parts.risk]={audit_risk.none})"

// fundBookShare divides the book value of a fund by its stated share.
func (l *list) fundBookShare(share func(row int) sheet.Value) {
	l.group("by_share")
	l.input("book_share", sheet.Percent, share).Name("Fonds_Buchwertanteil")
	l.widen(16)
	l.formula("held_market", sheet.Euros, "SUMPRODUCT("+heldParts+"*[parts.market])")
	l.formula("cash", sheet.Euros, "SUMPRODUCT(("+cashParts+"+([parts.risk]={audit_risk.left_out}))*[parts.market])")
	l.formula("other_market", sheet.Euros, "SUMPRODUCT(([parts.at_market]-"+cashParts+")*[parts.market])")
	l.formula("stated", sheet.Whole, "IF(AND(ISNUMBER([book_share]),[held_market]>0),1,0)")
	l.formula("held_by_share", sheet.Euros, "[stated]*MAX(0,MIN([book_share]*[book],[book]-[cash]))")
	l.formula("rest", sheet.Euros, "[stated]*([book]-[cash]-[held_by_share])")
	l.formula("unbacked", sheet.Euros, "IF([other_market]>0,0,[rest])")
}

// unlessStated is a formula with another in its place for a fund that has a stated share.
func (l *list) unlessStated(stated, byShare, byWeight string) string {
	return either(l.form.needs.bookShare, "IF("+stated+"=1,"+byShare+","+byWeight+")", byWeight)
}

// fundRedemption and partRedemption count the held parts of a fund at no more than they will be redeemed at.
func (l *list) fundRedemption() {
	l.group("held")
	l.formula("scale", sheet.Decimal, "[market]/[position.weights]")
	l.widen(18)
	l.formula("held_share", sheet.Percent, "SUMPRODUCT("+heldParts+"*[parts.share])")
	l.formula("applies", sheet.Whole,
		"IF(AND([held_share]>0,SUMPRODUCT("+heldParts+"*ISNUMBER([parts.redemption]))>0),1,0)")
	l.widen(18)
	l.group("first_step")
	l.formula("below", sheet.Whole, l.unlessStated("[stated]", "0", "IF([market]<[book],[applies],0)"))
	l.widen(16)
	l.formula("moved", sheet.Euros, "[below]*SUMPRODUCT("+cashParts+"*([parts.book]-[parts.market]))")
	l.group("second_step")
	l.formula("held_book", sheet.Euros,
		l.unlessStated("[stated]", "[held_by_share]", "SUMPRODUCT("+heldParts+"*[parts.book])+[moved]"))
	l.formula("redeemed", sheet.Euros, "SUM([parts.redeemed])")
	l.formula("cut", sheet.Percent, "IF(AND([applies]=1,[held_book]>MAX(0,[redeemed])),1-[redeemed]/[held_book],0)")
}

func (l *list) partRedemption() {
	l.group("held_fund")
	const (
		byWeight = "[fund.below]*IF([risk]={audit_risk.none},[market]-[book]," +
			"IF(AND([risk]={audit_risk.default},[fund.below]=1),[fund.moved]*[share]/[fund.held_share],0))"
		byShare = "[market]*IF(OR([risk]={audit_risk.none},[risk]={audit_risk.left_out}),1," +
			"IF([risk]={audit_risk.default},([fund.held_by_share]+[fund.unbacked])/[fund.held_market]," +
			"IF([fund.other_market]>0,[fund.rest]/[fund.other_market],0)))-[book]"
		cutByShare = "([fund.unbacked]+[fund.held_by_share]*[fund.cut])*[market]/[fund.held_market]"
	)
	l.formula("moved", sheet.Euros, l.unlessStated("[fund.stated]", byShare, byWeight)).Where("fund")
	l.formula("sound", sheet.Whole,
		"IF([rating]={audit.unrated},0,IF(MATCH([rating],Ratingklassen,0)<=4,1,0))").Where("fund")
	l.formula("redeemed", sheet.Euros, "IF([risk]<>{audit_risk.default},0,IF(ISBLANK([redemption]),[market],"+
		"IF([sound]=1,[redemption]*[fund.scale],MIN([market],[redemption]*[fund.scale]))))").Where("fund")
	cut := l.unlessStated("[fund.stated]", cutByShare, "([book]+[moved])*[fund.cut]")
	l.formula("cut", sheet.Euros, "IF([risk]={audit_risk.default},"+cut+",0)").Where("fund")
}
