package check

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// plainID makes IDs equal that differ in case, blanks or leading zeros, as those of two systems do.
func plainID(id string) string {
	return strings.TrimLeft(strings.ToUpper(strings.ReplaceAll(id, " ", "")), "0")
}

func eachPositionOnce(s *subject, found *findings) reason {
	type row struct {
		id                     string
		book, market, exposure float64
	}
	first := make(map[row]int, len(s.book.Positions))
	for i := range s.book.Positions {
		p := &s.book.Positions[i]
		key := row{plainID(p.ID), stresstest.Cents(p.BookValue), stresstest.Cents(marketValue(p)), p.Exposure}
		if p.Class == stresstest.ForwardPurchases {
			key.exposure = p.Nominal.Value
		}
		if _, seen := first[key]; !seen {
			first[key] = i
		} else if size(p) > 0 {
			found.add(finding{code: "position_twice", name: p.ID, amount: size(p), at: s.cell(&p.Security, layout.ID),
				args: []diag.Arg{diag.Amount("book_value", p.BookValue)}})
		}
	}
	return possible
}

// positionsMatchBalance has nothing to add if the balance sheet is of the Stichtag: the reader then refuses any
// difference beyond rounding. Kasse may stand among the investments or among the other assets.
func positionsMatchBalance(s *subject, found *findings) reason {
	const tolerance = 0.02
	stated, sum := s.balance.Investments, s.investments
	if math.Abs(sum-s.cash-stated) < math.Abs(sum-stated) {
		sum -= s.cash
	}
	if !s.company.BalanceAsOf.IsZero() && math.Abs(sum-stated) > tolerance*stated {
		found.doubt("positions_moved", s.Facts.Balance.Investments, "", sum-stated,
			diag.Amount("stated", stated), diag.Amount("sum", sum), diag.Date("date", s.company.BalanceAsOf))
	}
	if s.Previous != nil {
		noClassHasVanished(s, found)
	}
	return possible
}

// noClassHasVanished takes a class as gone if less than a tenth of it is left, since a fund may still hold some.
func noClassHasVanished(s *subject, found *findings) {
	for _, class := range stresstest.Classes() {
		earlier, now := float64(s.Previous.Allocation[class]), s.classes()[class].market
		comesAndGoes := class == stresstest.Cash || class.Nature().Group == stresstest.DerivativeGroup
		if !comesAndGoes && s.material(earlier) && now < earlier/10 {
			found.doubt("class_vanished", "", layout.Classes.Name(class), earlier-now,
				diag.Date("date", s.Previous.AsOf.Time()))
		}
	}
}

const rowsTwice diag.Code = "rows_twice"

func oneRowPerLot(s *subject, found *findings) reason {
	for _, added := range s.Facts.AddedRows {

		if added.Solvency || added.Identical || len(added.Rows) <= len(added.Lots) || nominalExplains(s, added) {
			continue
		}
		if len(added.Differing) == 0 {
			found.doubt("rows_added", added.Place, added.Key, added.Amount, diag.Count("rows", len(added.Rows)))
			continue
		}
		column := added.Differing[0]
		found.doubt("rows_added_differ", added.Place, added.Key, added.Amount, diag.Count("rows", len(added.Rows)),
			diag.Text("column", shorten(column.Header)), diag.Text("values", some(column.Values)))
	}
	isSupplement := func(t stresstest.Source) bool { return t.Role == stresstest.SupplementSource }
	if !slices.ContainsFunc(s.book.Sources, isSupplement) {
		return "no_supplement"
	}
	return possible
}

// nominalExplains tells whether the rows are pieces of the lots: their Nominal adds up to that of the lots. Where the
// lots have none of their own, their book value stands in, more loosely.
func nominalExplains(s *subject, added facts.AddedRows) bool {
	var rows, lots float64
	for _, nominal := range added.Nominal {
		if !nominal.Given {
			return false
		}
		rows += nominal.Value
	}
	tolerance := 0.01
	for _, lot := range added.Lots {
		p := &s.book.Positions[lot]
		supplied := slices.ContainsFunc(p.Supplied, func(supply stresstest.Supply) bool {
			return supply.Column == stresstest.Column(layout.Nominal.Name)
		})
		if p.Nominal.Given && !supplied {
			lots += p.Nominal.Value
		} else {
			lots, tolerance = lots+p.BookValue, 0.2
		}
	}
	return math.Abs(rows-lots) <= tolerance*lots
}

// leftOutIsInBalance guards against a wrong class, which takes a position out of the test altogether.
func leftOutIsInBalance(s *subject, found *findings) reason {
	stated := map[stresstest.Class]float64{stresstest.UnitLinked: s.balance.UnitLinkedAssets}
	for _, item := range s.book.PrintedItems {
		if label := strings.ToLower(item.Label); strings.Contains(label, "depotford") {
			stated[stresstest.CedantDeposits] += item.Amount
		}
	}
	for _, class := range []stresstest.Class{stresstest.UnitLinked, stresstest.CedantDeposits} {
		var sum float64
		var first *stresstest.Position
		for i := range s.book.Positions {
			if p := &s.book.Positions[i]; p.Class == class {
				sum, first = sum+p.BookValue, cmp.Or(first, p)
			}
		}
		excess := sum - stated[class]
		if !s.company.BalanceAsOf.IsZero() && excess < stated[class]/2 {
			continue // unit-linked assets follow the market, and the balance sheet is older
		}
		if s.material(excess) || stated[class] == 0 && s.decides(excess*s.Result.Parameters.Base.Equity) {
			found.add(finding{code: "left_out_without_line", name: layout.Classes.Name(class), amount: excess,
				at:   s.cell(&first.Security, layout.Class),
				args: []diag.Arg{diag.Amount("sum", sum), diag.Amount("stated", stated[class])}})
		}
	}
	return possible
}
