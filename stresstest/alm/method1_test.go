package alm

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/stresstest"
)

func TestOpeningOfAWorkbookByHand(t *testing.T) {
	position := func(class stresstest.Class, book, market float64, holdings ...stresstest.Holding) stresstest.Position {
		return stresstest.Position{Security: stresstest.Security{Class: class}, BookValue: book,
			MarketValue: stresstest.Some(market), Holdings: holdings}
	}
	half := func(class stresstest.Class) stresstest.Holding {
		return stresstest.Holding{Security: stresstest.Security{Class: class}, Weight: 1}
	}
	book := &stresstest.Book{
		Company: stresstest.Company{PlannedDividend: 2},
		Balance: stresstest.BalanceSheet{
			Investments: 1000, UnitLinkedAssets: 70, OtherAssets: 10, Equity: 22, SubordinatedDebt: 15, FreeRfB: 50,
			TiedRfB:           20,
			TerminalBonusFund: 8, ActuarialReserve: 870, UnitLinkedReserve: 70, OtherLiabilities: 25,
		},
		Positions: []stresstest.Position{
			position(stresstest.MixedFund, 200, 240, half(stresstest.Shares), half(stresstest.Bonds)),
			position(stresstest.RealEstate, 100, 130), position(stresstest.Mortgages, 680, 620),
			position(stresstest.Cash, 20, 20), position(stresstest.UnitLinked, 70, 70),
		},
	}
	want := Opening{
		BalanceSheet: BalanceSheet{
			Equities: 200, Bonds: 800, Other: 10 - 15 - 25, Capital: 20, Profit: 2, ActuarialReserve: 870,
			DeclaredBonus: 20, TerminalBonusFund: 8, FreeRfB: 50,
		},
		EquityReserveRatio: 0.25, BondReserveRatio: -0.05, TotalRate: 0.03,
	}
	if diff := cmp.Diff(want, Map(book).Opening(0.03), cmpopts.EquateApprox(0, 1e-12)); diff != "" {
		t.Error(diff)
	}
}
