package audit

import (
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// portfolio writes the long sheets, and links their rows.
func (b *builder) portfolio() {
	positions, parts := b.ledger("positions", len(b.Book.Positions)), b.ledger("parts", len(b.Parts))
	partsOf, positionOf := make([]sheet.Rows, len(b.Book.Positions)), make([]sheet.Rows, len(b.Parts))
	holdings := make([]*stresstest.Holding, len(b.Parts)) // nil for a position that is not looked through
	for i := range b.Parts {
		p := &b.Parts[i]
		if partsOf[p.Index].To == 0 {
			partsOf[p.Index].From = i
		}
		partsOf[p.Index].To, positionOf[i] = i+1, single(p.Index)
		if len(p.Position.Holdings) > 0 {
			holdings[i] = &p.Position.Holdings[i-partsOf[p.Index].From]
		}
	}
	positions.Link("parts", parts.Table, partsOf)
	parts.Link("position", positions.Table, positionOf)
	b.positions(positions)
	b.parts(parts, holdings)

	funds := choose(len(b.Book.Positions), func(i int) bool { return isFund(&b.Book.Positions[i]) })
	derivatives := choose(len(b.Parts), func(i int) bool { return b.Parts[i].Security.Class == stresstest.Derivatives })
	var fundList, derivativeList *list
	if b.needs.funds() {
		fundList = b.ledger("funds", len(funds.rows))
		fundList.Link("position", positions.Table, each(funds.rows, single))
		fundList.Link("parts", parts.Table, each(funds.rows, func(at int) sheet.Rows { return partsOf[at] }))
		parts.Link("fund", fundList.Table, each(positionOf, funds.among))
		b.funds(fundList, funds.rows)
	}
	if b.needs.derivatives {
		derivativeList = b.ledger("derivatives", len(derivatives.rows))
		derivativeList.Link("part", parts.Table, each(derivatives.rows, single))
		derivativeList.Link("position", positions.Table,
			each(derivatives.rows, func(at int) sheet.Rows { return positionOf[at] }))
		own := make([]sheet.Rows, len(b.Parts))
		for row, at := range derivatives.rows {
			own[at] = single(row)
		}
		parts.Link("derivative", derivativeList.Table, own)
		b.derivatives(derivativeList, derivatives.rows, holdings)
	}
	if b.needs.fundDerivatives {
		derivativeList.Link("fund", fundList.Table,
			each(derivatives.rows, func(at int) sheet.Rows { return funds.among(positionOf[at]) }))
		fundList.Link("derivatives", derivativeList.Table,
			each(funds.rows, func(at int) sheet.Rows { return derivatives.among(partsOf[at]) }))
	}
	b.hedging(positions, parts, partsOf)
}

// hedging writes the sheets of hedges and of hedged positions.
func (b *builder) hedging(positions, parts *list, partsOf []sheet.Rows) {
	h := groupHedges(b.Result)
	hedges, relief := b.ledger("hedges", len(h.hedges)), b.ledger("relief", len(h.covers))
	positions.Link("own", relief.Table, h.ownCover)
	positions.Link("shares", relief.Table, h.sharesCover)
	hedged := make([]sheet.Rows, len(partsOf))
	for row, c := range h.covers {
		hedged[c.position] = single(row)
	}
	positions.Link("hedged", relief.Table, hedged)
	hedges.Link("covers", relief.Table, h.coversOf)
	relief.Link("hedges", hedges.Table, h.hedgesOf)
	relief.Link("position", positions.Table, each(h.covers, func(c cover) sheet.Rows { return single(c.position) }))
	relief.Link("parts", parts.Table, each(h.covers, func(c cover) sheet.Rows { return partsOf[c.position] }))
	relief.Link("shares", relief.Table, each(h.covers, func(c cover) sheet.Rows {
		if c.allShares {
			return sheet.Rows{}
		}
		return h.sharesCover[c.position]
	}))
	b.hedges(hedges, h.hedges)
	b.relief(relief, h.covers)
}

func single(row int) sheet.Rows { return sheet.Rows{From: row, To: row + 1} }

func each[T any](items []T, rows func(T) sheet.Rows) []sheet.Rows {
	all := make([]sheet.Rows, len(items))
	for i, item := range items {
		all[i] = rows(item)
	}
	return all
}

// selection is some rows of a sheet, which have a sheet of their own.
type selection struct {
	rows   []int
	before []int // how many are chosen before each row, and in all
}

func choose(rows int, chosen func(row int) bool) selection {
	s := selection{before: make([]int, rows+1)}
	for i := range rows {
		if chosen(i) {
			s.rows = append(s.rows, i)
		}
		s.before[i+1] = len(s.rows)
	}
	return s
}

// among gives the rows of the selection that come from a range of the sheet.
func (s selection) among(r sheet.Rows) sheet.Rows {
	return sheet.Rows{From: s.before[r.From], To: s.before[r.To]}
}
