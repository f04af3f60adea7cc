package audit

import (
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// scope is what a hedge is on: the shares in all positions, or the positions with one ID.
type scope struct {
	allShares bool
	id        string
}

// cover is a position within a scope.
type cover struct {
	scope
	position int
}

// hedging lists hedges and covers by their scope. So each hedge meets its positions in one range of rows, and
// each position its hedges, and no row is needed for each pair of them.
type hedging struct {
	hedges []*stresstest.Hedge
	covers []cover

	coversOf, hedgesOf    []sheet.Rows // by hedge, by cover
	ownCover, sharesCover []sheet.Rows // by position
}

func groupHedges(r *stresstest.Result) hedging {
	var scopes []scope
	hedges, positions := map[scope][]*stresstest.Hedge{}, map[scope][]int{}
	for i := range r.Book.Hedges {
		h := &r.Book.Hedges[i]
		s := scope{h.AllShares, h.Position}
		if hedges[s] == nil {
			scopes = append(scopes, s)
			if h.AllShares {
				for _, c := range r.Protections[i].Covers {
					positions[s] = append(positions[s], c.Position)
				}
			}
		}
		hedges[s] = append(hedges[s], h)
	}
	for i := range r.Book.Positions {
		if s := (scope{id: r.Book.Positions[i].ID}); hedges[s] != nil {
			positions[s] = append(positions[s], i)
		}
	}
	n := len(r.Book.Positions)
	all := hedging{ownCover: make([]sheet.Rows, n), sharesCover: make([]sheet.Rows, n)}
	for _, s := range scopes {
		hedgeRows := sheet.Rows{From: len(all.hedges), To: len(all.hedges) + len(hedges[s])}
		coverRows := sheet.Rows{From: len(all.covers), To: len(all.covers) + len(positions[s])}
		for _, h := range hedges[s] {
			all.hedges, all.coversOf = append(all.hedges, h), append(all.coversOf, coverRows)
		}
		byPosition := all.ownCover
		if s.allShares {
			byPosition = all.sharesCover
		}
		for _, position := range positions[s] {
			byPosition[position] = single(len(all.covers))
			all.covers, all.hedgesOf = append(all.covers, cover{s, position}), append(all.hedgesOf, hedgeRows)
		}
	}
	return all
}

func (b *builder) hedges(l *list, all []*stresstest.Hedge) {
	l.fixed("position", sheet.Words, func(i int) sheet.Value {
		if all[i].AllShares {
			return b.phrase("audit.all_shares")
		}
		return b.text(all[i].Position)
	})
	l.fixed("counterparty", sheet.Words, func(i int) sheet.Value { return b.text(all[i].Counterparty) })
	l.widen(28)
	l.origin(func(i int) stresstest.Origin { return all[i].Origin })
	if b.needs.sharesHedged {
		l.fixed("audit_relief.all_shares", sheet.Words, func(i int) sheet.Value { return b.answer(all[i].AllShares) }).
			Name("Sicherung_alle_Aktien")
	}

	l.group("audit.inputs")
	l.input("kind", sheet.Words, func(i int) sheet.Value { return term(b, "audit_kind", all[i].Kind) }).
		Choose("Sicherungsarten")
	l.input("share", sheet.Percent, func(i int) sheet.Value { return optional(all[i].Share) })
	l.input("volume", sheet.Euros, func(i int) sheet.Value { return optional(all[i].Volume) })
	l.input("level", sheet.Percent, func(i int) sheet.Value { return sheet.Number(all[i].Level) })
	l.input("expiry", sheet.Day, func(i int) sheet.Value { return sheet.Date(all[i].Expiry) })
	l.answers("planned", func(i int) bool { return all[i].Planned })
	l.input("underlying", sheet.Words, func(i int) sheet.Value { return term(b, "underlying", all[i].Underlying) }).
		Choose("Gap_Basiswert")
	l.input("interval", sheet.Words, func(i int) sheet.Value { return term(b, "interval", all[i].Interval) }).
		Choose("Gap_Intervall")
	l.answers("proven", func(i int) bool { return all[i].RulesProven })
	l.widen(16)
	l.input("volatility", sheet.Decimal, func(i int) sheet.Value { return sheet.Number(all[i].VolatilityRatio) })
	l.standing(len(all), func(i int) *credit.Standing { return &all[i].Standing })

	l.group("effect")
	onShares := func(shares, own string) string { return b.onShares("[all_shares]", shares, own) }
	l.formula("scope", sheet.Euros, onShares("Aktien_Bestand", "IF(SUM([covers.parts])=0,0,SUM([covers.volume]))"))
	l.formula("running", sheet.Whole, "IF(OR(ISBLANK([expiry]),[expiry]>=Zieltermin),1,0)")
	l.formula("counts", sheet.Whole,
		"IF(AND([planned]<>{common.yes},OR([kind]<>{audit_kind.cppi},[proven]={common.yes}),[scope]>0),[running],0)")
	l.formula("covered", sheet.Percent, "IF([counts]=0,0,IF(ISBLANK([share]),[volume]/[scope],[share]))").
		Name("Sicherung_Anteil")
	l.formula("gap", sheet.Percent, "IF([kind]={audit_kind.cppi},"+
		"[volatility]*INDEX(Gap_Risiko,MATCH([underlying],Gap_Basiswert,0)+MATCH([interval],Gap_Intervall,0)-1),0)")
	l.formula("threshold", sheet.Percent, "MAX(0,1-[level])+[gap]").Name("Sicherung_Schwelle")
	l.formula("factor", sheet.Percent, "[covered]*IF([kind]={audit_kind.cppi},1,1-[haircut])").
		Name("Sicherung_Faktor")
	for _, s := range scenarios {
		l.group("scenario." + s.key)
		beyond := onShares("Aktien_Wert*MAX(0,Aktienschock_%-[threshold])",
			"SUMPRODUCT([covers.counted]*([covers.fall_%]>[threshold])*([covers.fall_%]-[threshold]))")
		l.formulaIn(s, "audit.relief", sheet.Euros, "Entlastungsanteil_%*[factor]*"+beyond)
	}
}

// onShares is a formula with another in its place in the rows that belong to the hedges on all shares. Shares fall
// alike in every position, so sums over all rows serve them. Each hedge would otherwise pass over each position.
func (b *builder) onShares(flag, shares, own string) string {
	return either(b.needs.sharesHedged, "IF("+flag+"={common.yes},"+shares+","+own+")", own)
}

// sharesHedges writes those sums.
func (f *form) sharesHedges() {
	const covers, hedges = "(Entlastung_alle_Aktien={common.yes})", "(Sicherung_alle_Aktien={common.yes})"
	f.band("shares_hedges", scenarioTitles...)
	f.figures(
		figure{sheet.Plain, "shares_held", "Aktien_Bestand", sheet.Euros,
			"SUMPRODUCT(" + covers + "*Entlastung_Zeitwert)"},
		figure{sheet.Plain, "shares_long", "Aktien_Wert", sheet.Euros,
			"SUMPRODUCT(" + covers + "*(Entlastung_Wert>0)*Entlastung_Wert)"},
		figure{sheet.Plain, "shares_covered", "Aktien_Quote", sheet.Percent,
			"SUMPRODUCT(" + hedges + "*Sicherung_Anteil)"},
		figure{sheet.Plain, "shares_paid", "Aktien_Zahlung_%", sheet.Percent, "SUMPRODUCT(" + hedges +
			"*Sicherung_Faktor*(Aktienschock_%>Sicherung_Schwelle)*(Aktienschock_%-Sicherung_Schwelle))"},
	)
}

func (b *builder) relief(l *list, all []cover) {
	position := func(i int) *stresstest.Position { return &b.Book.Positions[all[i].position] }
	// within sums a column over the position's parts that lie within the scope.
	within := func(column string) string {
		return "IF([all_shares]={common.yes},SUMPRODUCT([parts.listed]*" + column + "),SUMPRODUCT([parts.at_market]*" +
			column + "))"
	}
	l.names(func(i int) (string, *stresstest.Security) { return position(i).ID, &position(i).Security })
	l.origin(func(i int) stresstest.Origin { return position(i).Origin })
	l.fixed("all_shares", sheet.Words,
		func(i int) sheet.Value { return b.answer(all[i].allShares) }).Name("Entlastung_alle_Aktien")

	l.group("within")
	l.formula("parts", sheet.Whole, "IF([all_shares]={common.yes},SUM([parts.listed]),SUM([parts.at_market]))")
	l.formula("audit.market", sheet.Euros, within("[parts.market]")).Name("Entlastung_Zeitwert")
	l.formula("volume", sheet.Euros, b.rules.volume)
	l.formula("audit.counted", sheet.Euros, within("[parts.counted]")).Name("Entlastung_Wert")
	l.formula("covered", sheet.Percent, b.onShares("[all_shares]", "Aktien_Quote", "SUM([hedges.covered])"))
	l.formula("coverage", sheet.Percent, "[covered]+[shares.covered]").Name("Entlastung_Quote")
	for _, s := range scenarios {
		l.group("scenario." + s.key)
		l.formulaIn(s, "loss", sheet.Euros, within("[parts.market_loss_%]"))
		l.formulaIn(s, "fall", sheet.Percent, "IF([counted]>0,[loss_%]/[counted],0)")
		paid := b.onShares("[all_shares]", "MAX(0,[counted])*Aktien_Zahlung_%",
			"[counted]*SUMPRODUCT([hedges.factor]*([fall_%]>[hedges.threshold])*([fall_%]-[hedges.threshold]))")
		l.formulaIn(s, "relief", sheet.Euros, paid).Name(s.apply("Entlastung_Zahlung_%"))
	}
}
