// Package prudence is the section on the prudence of the valuation (Vorsichtsprinzip): where a write-down must be
// considered, and how the Sicherungsvermögen is covered. It decides no write-down, and never changes the verdict.
// docs/outlook-and-prudence.md describes the rules.
package prudence

import (
	"cmp"
	"context"
	"math"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/section"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// The section's two columns of Kapitalanlagen, and its entry in Stammdaten.
var (
	ratingAtPurchase = &layout.Field{
		Name: "Rating bei Erwerb", Also: []string{"Erwerbsrating", "Rating bei Kauf", "Rating at purchase"},
		Kind: layout.Rating,
		Hint: "Das Agenturrating am Tag des Kaufs. Es zeigt, ob ein Papier seither herabgestuft wurde, und zählt " +
			"nicht im Stresstest.",
		Doc: "shows a downgrade since then; no rating for the test",
	}
	tied = &layout.Field{
		Name: "Sicherungsvermögen", Also: []string{"Tied assets"}, Kind: layout.Choice, Choices: layout.Answers.Names,
		Hint: "Ob die Position zum Sicherungsvermögen gehört. Ohne Angabe: ja.",
		Doc:  "whether the position is part of it; default ja",
	}
	minimumEntry = &layout.Field{
		Name: "Mindestumfang Sicherungsvermögen",
		Also: []string{"Mindestumfang des Sicherungsvermögens", "Minimum tied assets"},
		Kind: layout.Amount, Range: layout.Range{Min: 0, Max: math.Inf(1)},
		Hint: "Nach § 125 Abs. 2 VAG, am Stichtag und ohne das fondsgebundene Geschäft. Ohne Angabe nennt der " +
			"Bericht die Bedeckung nur überschlägig.",
		Doc: "by § 125 (2) VAG, without unit-linked business; without it the cover is a rough figure",
	}
)

// Section is the prudence of the valuation.
var Section = section.Section{
	Name:  "prudence",
	Rule:  rule.Prudence,
	Theme: stresstest.PrudenceTheme,
	Additions: layout.Additions{
		Columns: []*layout.Field{ratingAtPurchase, tied},
		Entries: []*layout.Field{minimumEntry},
	},
	Read:    read,
	Restore: section.Stored[Figures],
}

func read(in section.Inputs) section.Compute {
	minimum := readMinimum(in.Facts.Entries.Get(minimumEntry), in.Book, in.Log)
	statedOf := func(position int) stated {
		return stated{
			notchAtPurchase: int(in.Facts.Of(position, ratingAtPurchase).Number),
			free:            in.Facts.Of(position, tied).Text == "nein",
		}
	}
	return func(_ context.Context, result *stresstest.Result) (section.Output, error) {
		r := examine(result, statedOf)
		if result.Roll.Horizon == 1 {
			r.doubtMissingWriteDowns(in.Facts, in.Log)
		}
		return section.Output{Figures: r.figures(minimum), Sheets: []part.Sheet{r.sheet()}}, nil
	}
}

// readMinimum takes 0 for none. A Mindestumfang well below the Deckungsrückstellung would show a cover that is none.
func readMinimum(cell facts.Cell, book *stresstest.Book, log *diag.Log) stresstest.Optional {
	const lowest = 0.9 // of the Deckungsrückstellung, which may be some months older
	if cell.Number <= 0 {
		return stresstest.Optional{}
	}
	if reserve := book.Balance.ActuarialReserve; cell.Number < lowest*reserve {
		log.Doubt(cell.Place, "minimum_below_reserve", reserve-cell.Number, diag.Amount("minimum", cell.Number))
	}
	return cell.Optional()
}

// doubtMissingWriteDowns is for a year end, at which the books should show all that is due.
func (r *review) doubtMissingWriteDowns(cells *facts.Facts, log *diag.Log) {
	const rounding = 1 // in EUR
	var first *judged
	var count int
	var amount float64
	for i := range r.judged {
		if each := &r.judged[i]; each.finding == Due && each.amount >= rounding {
			first = cmp.Or(first, each)
			count++
			amount += each.amount
		}
	}
	if count > 0 {
		log.Doubt(cells.CellOf(&first.Security, layout.BookValue), "write_down_missing", amount,
			diag.Count("count", count), diag.Text("name", cmp.Or(first.Name, first.ID)))
	}
}
