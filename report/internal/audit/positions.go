package audit

import (
	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// portfolio writes the four long sheets, and links their rows.
func (b *builder) portfolio() {
	h := groupHedges(b.Result)
	positions, parts := b.ledger("positions", len(b.Book.Positions)), b.ledger("parts", len(b.Parts))
	hedges, relief := b.ledger("hedges", len(h.hedges)), b.ledger("relief", len(h.covers))

	partsOf, positionOf := make([]sheet.Rows, len(b.Book.Positions)), make([]sheet.Rows, len(b.Parts))
	for i := range b.Parts {
		at := b.Parts[i].Index
		if partsOf[at].To == 0 {
			partsOf[at].From = i
		}
		partsOf[at].To, positionOf[i] = i+1, single(at)
	}
	coveredParts, alsoShares := make([]sheet.Rows, len(h.covers)), make([]sheet.Rows, len(h.covers))
	for i, c := range h.covers {
		if coveredParts[i] = partsOf[c.position]; !c.allShares {
			alsoShares[i] = h.sharesCover[c.position]
		}
	}
	positions.Link("parts", parts.Table, partsOf)
	positions.Link("own", relief.Table, h.ownCover)
	positions.Link("shares", relief.Table, h.sharesCover)
	parts.Link("position", positions.Table, positionOf)
	hedges.Link("covers", relief.Table, h.coversOf)
	relief.Link("hedges", hedges.Table, h.hedgesOf)
	relief.Link("parts", parts.Table, coveredParts)
	relief.Link("shares", relief.Table, alsoShares)

	b.positions(positions)
	b.parts(parts)
	b.hedges(hedges, h.hedges)
	b.relief(relief, h.covers)
}

func single(row int) sheet.Rows { return sheet.Rows{From: row, To: row + 1} }

// origin adds the file or sheet and the row that each record was read from.
func (l *list) origin(of func(row int) stresstest.Origin) {
	l.fixed("audit.source", sheet.Words, func(i int) sheet.Value {
		o := of(i)
		if o.File != "" && o.Sheet != "" {
			return l.form.text(o.File + ", " + o.Sheet)
		}
		return l.form.text(o.File + o.Sheet)
	})
	l.fixed("audit.row", sheet.Whole, func(i int) sheet.Value { return sheet.Number(float64(of(i).Row)) })
}

func (b *builder) positions(l *list) {
	all := b.Book.Positions
	l.fixed("audit.id", sheet.Words, func(i int) sheet.Value { return b.text(all[i].ID) })
	l.fixed("audit.description", sheet.Words, func(i int) sheet.Value { return b.text(all[i].Name) })
	l.widen(34)
	l.origin(func(i int) stresstest.Origin { return all[i].Origin })
	l.fixed("looked_through", sheet.Words, func(i int) sheet.Value { return b.answer(len(all[i].Holdings) > 0) })
	l.widen(14)

	l.group("audit.inputs")
	l.input("audit.class", sheet.Words, func(i int) sheet.Value { return term(b, "class", all[i].Class) }).Choose("Anlageklassen")
	l.widen(30)
	l.input("accounting", sheet.Words, func(i int) sheet.Value { return term(b, "accounting", all[i].Accounting) }).Choose("Bilanzierungen")
	l.input("hold", sheet.Words, func(i int) sheet.Value { return term(b, "common", all[i].Hold) }).Choose("Antworten")
	l.widen(14)
	l.input("audit.book", sheet.Euros, func(i int) sheet.Value { return sheet.Number(all[i].BookValue) })
	l.input("audit.market", sheet.Euros, func(i int) sheet.Value { return optional(all[i].MarketValue) })
	l.input("income", sheet.Euros, func(i int) sheet.Value { return optional(all[i].Income) })
	l.input("yield", sheet.Percent, func(i int) sheet.Value { return optional(all[i].Yield) })

	l.group("for_parts")
	l.formula("market_used", sheet.Euros, "IF(ISBLANK([market]),[book],[market])")
	l.formula("income_used", sheet.Euros, "IF(ISBLANK([income]),[yield]*[book],[income])")
	l.formula("included", sheet.Whole, "IF(INDEX(Risikogruppen,MATCH([class],Anlageklassen,0))={audit_risk.left_out},0,1)")
	l.formula("fixed_asset", sheet.Whole, "IF(OR([class]<>{class.bonds},[accounting]={accounting.fixed},[accounting]={accounting.nominal}),1,0)")
	l.widen(15)
	l.formula("held", sheet.Whole, "IF([class]={class.bond_fund},IF(AND([accounting]={accounting.fixed},[hold]={common.yes}),1,0),"+
		"IF(OR([looked_through]={common.yes},[hold]={common.no}),0,[fixed_asset]))")
	l.widen(15)
	l.formula("weights", sheet.Decimal, "SUM([parts.weight])")
	l.widen(20)

	l.group("from_parts")
	l.formula("audit.rolled_book", sheet.Euros, "SUM([parts.rolled_book])")
	l.formula("audit.counted", sheet.Euros, "SUM([parts.counted])")
	for _, s := range scenarios {
		l.group("scenario." + s.key)
		for _, c := range []struct {
			key           wording.Key
			name, formula string
		}{
			{"loss", "", "SUM([parts.market_loss_%],[parts.default])"},
			{"audit.relief", "Positionen_Entlastung_%", "[own.relief_%]+[shares.relief_%]"},
			{"value", "", "[counted]-[loss_%]+[relief_%]"},
			{"write_down", "Positionen_Abschreibung_%", "MAX(0,[rolled_book]-[value_%])"},
			{"reserve", "Positionen_Reserve_%", "MAX(0,[value_%]-[rolled_book])"},
		} {
			if column := l.formulaIn(s, c.key, sheet.Euros, c.formula); c.name != "" {
				column.Name(s.apply(c.name))
			}
		}
	}
}
