package outlook

import (
	"math"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// sheet has a row for each paper, with all that its path and its payments follow from. Its last columns
// name only what is unusual, since words in every row would slow a large company's run.
func (p *projection) sheet() part.Sheet {
	return part.Sheet{
		Name:  "outlook_sheet.name",
		About: "outlook_sheet.about",
		Columns: []part.Column{
			{Title: "audit.id", Unit: part.Words},
			{Title: "outlook_sheet.book", Unit: part.Amount},
			{Title: "outlook_sheet.market", Unit: part.Amount},
			{Title: "outlook_sheet.coupon", Unit: part.Amount},
			{Title: "outlook_sheet.repayment", Unit: part.Amount},
			{Title: "outlook_sheet.term", Unit: part.Number},
			{Title: "outlook_sheet.book_yield", Unit: part.Fraction},
			{Title: "outlook_sheet.market_yield", Unit: part.Fraction},
			{Title: "outlook_sheet.treatment", Unit: part.Words},
			{Title: "outlook_sheet.basis", Unit: part.Words},
			{Title: "outlook_sheet.paid_in", Unit: part.Whole},
			{Title: "outlook_sheet.holding", Unit: part.Words},
		},
		Rows: func(yield func([]part.Cell) bool) {
			var row []part.Cell
			for i := range p.papers {
				row = p.appendCells(row[:0], &p.papers[i])
				if !yield(row) {
					return
				}
			}
		},
	}
}

func (p *projection) appendCells(row []part.Cell, each *paper) []part.Cell {
	amount := func(value float64) part.Cell { return part.Figure(stresstest.Cents(value)) }
	// Eleven decimals reproduce a value of a billion to a few cents, and keep the file small.
	fraction := func(value float64) part.Cell { return part.Figure(math.Round(value*1e11) / 1e11) }

	var term, bookYield, marketYield, paidIn, holding part.Cell
	if each.basis != noTerm {
		term = fraction(each.term)
	}
	if each.hasYields {
		bookYield, marketYield = fraction(each.bookYield), fraction(each.marketYield)
	}
	if each.isForwardPurchase() {
		paidIn = part.Figure(float64(p.yearOf(p.reader.periodOfPurchase(each.part.Security))))
	}
	if len(each.part.Position.Holdings) > 0 {
		holding.Text = each.part.Security.Name
	}
	row = append(row, part.Cell{Text: each.part.Position.ID},
		amount(each.book), amount(each.market), amount(each.coupon), amount(each.repayment),
		term, bookYield, marketYield,
		part.Cell{Phrase: each.treatment()}, part.Cell{Phrase: termPhrases[each.basis]}, paidIn, holding)
	for row[len(row)-1] == (part.Cell{}) {
		row = row[:len(row)-1]
	}
	return row
}

var termPhrases = [...]wording.Key{
	noTerm:     "outlook_sheet.no_term",
	byDate:     "",
	byDuration: "outlook_sheet.by_duration",
	onDemand:   "outlook_sheet.on_demand",
}

// treatment says whether the paper has hidden losses, and how it pays. It is empty for a held, direct paper.
func (p *paper) treatment() wording.Key {
	switch {
	case p.distressed() && p.held():
		return "outlook_sheet.held_distressed"
	case p.distressed():
		return "outlook_sheet.at_market_distressed"
	case !isDirectPaper(p.part):
		return "outlook_sheet.held_in_fund"
	case p.isPool() && p.held():
		return "outlook_sheet.held_pool"
	case p.isPool():
		return "outlook_sheet.at_market_pool"
	case p.held():
		return ""
	}
	return "outlook_sheet.at_market"
}
