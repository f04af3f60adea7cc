package balance

import (
	"math"
	"slices"
	"time"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// raiseDoubts says what a balance sheet that adds up may still leave out.
func (b *reader) raiseDoubts() {
	s := &b.sheet
	whole := b.find(func(it *item) bool { return it.counts() && it.line == layout.WholeRfB })
	if whole != nil && whole.amount != 0 && !slices.ContainsFunc(whole.parts, (*item).isPartOfRfB) {
		b.Doubt(whole.At, "rfb_undivided", whole.amount)
	}
	bonus := b.find(func(it *item) bool { return it.given && it.target == layout.AccumulatedBonus })
	if holder := b.holderOfBonuses(); b.printed && holder != nil && bonus == nil {
		b.Doubt(holder.At, "no_accumulated_bonus", holder.amount)
	}
	if _, agreement := table.Compare(s.UnitLinkedAssets, s.UnitLinkedReserve); agreement == table.Apart {
		b.Doubt(b.form.Place(), "unit_linked_differ", math.Abs(s.UnitLinkedAssets-s.UnitLinkedReserve),
			diag.Amount("assets", s.UnitLinkedAssets), diag.Amount("reserve", s.UnitLinkedReserve))
	}
	// Under the other headings, all lines are treated alike.
	for _, it := range b.items {
		technical := it.above != nil && it.above.line == layout.TechnicalProvisions &&
			it.target == layout.OtherLiabilities
		if it.unknown && it.amount != 0 && !it.memo && (technical || slices.Contains(ownFunds, it.target)) {
			b.Doubt(it.At, "line_by_place", math.Abs(it.amount), diag.Text("found", table.Shorten(it.Label)),
				diag.Text("target", it.target.Name))
		}
	}
	if day, at := b.statedDay(); !day.IsZero() && !day.Equal(b.day) {
		b.Doubt(at, "balance_other_date", s.Investments, diag.Date("date", day), diag.Date("wanted", b.day))
	}
}

var ownFunds = []*layout.Field{layout.Equity, layout.FreeRfB, layout.TerminalBonusFund, layout.ParticipationRights,
	layout.SubordinatedDebt}

// holderOfBonuses is the narrowest line that would hold the Ansammlungsguthaben, if it has an amount.
func (b *reader) holderOfBonuses() *item {
	for _, line := range layout.HoldersOfBonuses {
		it := b.find(func(it *item) bool { return it.counts() && it.line == line && it.side == liabilities })
		if it != nil {
			if it.amount > 0 {
				return it
			}
			break
		}
	}
	return nil
}

// statedDay is the day above the column that was read, or else that of the title.
func (b *reader) statedDay() (time.Time, diag.Place) {
	if len(b.layouts) == 0 {
		return time.Time{}, ""
	}
	sheet, at := b.layouts[0], b.form.Place()
	if !sheet.Period.Day.IsZero() {
		return sheet.Period.Day, at
	}
	if day, at := b.TitleDate(b.grids[0], sheet.Titles, b.day); !day.IsZero() &&
		(sheet.Period.Year == 0 || sheet.Period.Year == day.Year()) {
		return day, at
	}
	if year := sheet.Period.Year; year != 0 {
		return b.day.AddDate(year-b.day.Year(), 0, 0), at
	}
	return time.Time{}, at
}

func (b *reader) unknownLabels() (labels []string) {
	for _, it := range b.items {
		if it.unknown && it.given {
			labels = append(labels, it.Label)
		}
	}
	return labels
}
