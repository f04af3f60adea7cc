package check

import (
	"cmp"
	"math"
	"sync"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// subject is the Input with what several checks need of it.
type subject struct {
	Input
	book    *stresstest.Book
	company *stresstest.Company
	balance *stresstest.BalanceSheet

	investments float64 // the book value of all positions but the unit-linked ones
	cash        float64 // the Kasse among them
	said        map[diag.Code][]diag.Warning
	classes     func() map[stresstest.Class]classSum
}

func newSubject(in Input, warnings []diag.Warning) *subject {
	book := in.Result.Book
	s := &subject{Input: in, book: book, company: &book.Company, balance: &book.Balance,
		said: map[diag.Code][]diag.Warning{}}
	s.classes = sync.OnceValue(func() map[stresstest.Class]classSum { return sumsByClass(in.Result) })
	for i := range book.Positions {
		p := &book.Positions[i]
		if p.Class != stresstest.UnitLinked {
			s.investments += p.BookValue
		}
		if p.Class == stresstest.Cash {
			s.cash += p.BookValue
		}
	}
	s.hear(warnings)
	return s
}

// hear notes warnings, so that no later check says the same again.
func (s *subject) hear(warnings []diag.Warning) {
	for _, w := range warnings {
		s.said[w.Code] = append(s.said[w.Code], w)
	}
}

// hasSaid tells whether the reader or an earlier check has raised a warning.
func (s *subject) hasSaid(code diag.Code) bool { return len(s.said[code]) > 0 }

// material holds for a share of the investments from thresholds.material up.
func (s *subject) material(amount float64) bool {
	return amount > 0 && amount >= s.Result.Parameters.Thresholds.Material*s.investments
}

// decides tells whether the company passes, and would not without this amount.
func (s *subject) decides(amount float64) bool {
	surplus := s.Result.Base.Surplus
	if surplus < 0 {
		surplus = s.Result.Memory.Surplus
	}
	return surplus >= 0 && amount > surplus
}

// entry is the cell of a label in Stammdaten, or that sheet if it lacks the label.
func (s *subject) entry(field *layout.Field) diag.Place {
	return cmp.Or(s.Facts.Entries.Get(field).Place, diag.Place(layout.CompanySheet.Name))
}

// line is the cell of a line of the balance sheet, or that sheet if it lacks the line.
func (s *subject) line(field *layout.Field) diag.Place {

	return cmp.Or(s.Facts.Balance.Lines[field.Name], s.Facts.Balance.Place)
}

// cell puts off looking for a value's cell, since only that of the largest finding is shown.
func (s *subject) cell(of *stresstest.Security, field *layout.Field) func() diag.Place {
	return func() diag.Place { return s.Facts.CellOf(of, field) }
}

// marketValue lets the book value stand in, as the test does.
func marketValue(p *stresstest.Position) float64 { return p.MarketValue.Or(p.BookValue) }

// size is the largest amount that a position stands for.
func size(p *stresstest.Position) float64 {
	amount := max(math.Abs(p.BookValue), math.Abs(p.MarketValue.Value), math.Abs(p.Exposure))
	if p.Class == stresstest.ForwardPurchases {
		return max(amount, p.Nominal.Value)
	}
	return amount
}

// nameOf names a position by its ID, and a fund's part by that and its own name.
func nameOf(p *stresstest.Part) string {
	if own := cmp.Or(p.Security.Name, p.Security.ISIN); len(p.Position.Holdings) > 0 && own != "" {
		return p.Position.ID + ": " + own
	}
	return p.Position.ID
}

// rounded keeps a share to a tenth of a per cent, as it is shown.
func rounded(share float64) float64 { return math.Round(share*1000) / 1000 }
