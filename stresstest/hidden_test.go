package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By hand. Sold in the scenario, the bonds bring 90 · 0.66 and 105 · 0.932, and the Vorkauf −20 − 180 · 0.34.
// The test counts each less 0.22 %. The shares' loss is in the test already.
func TestHiddenLosses(t *testing.T) {
	_, a := analyse(t, company(
		heldBond("B", 100, 90, 10), heldBond("C", 100, 105, 2), forwardPurchase(-20, 10),
		position("A", st.Shares, 100, 79), position("V", st.UnitLinked, 100, 50),
	), printed())
	h := a.HiddenLosses
	millions(t, "today", h.Today, 10-5+20)
	millions(t, "stressed", h.Stressed, 2*99.78-59.4-97.86+(-0.44+81.2))
	millions(t, "as in the notes", h.BookLessMarket, 25+21)
	millions(t, "of the bonds", h.ByClass[0].Today, 5)
	near(t, "their duration", h.ByClass[0].Duration.Value, (90*10+105*2)/195.0, 1e-12)
	near(t, "that of the Vorkauf", h.ByClass[1].Duration.Value, 10, 1e-12)
	if len(h.ByClass) != 2 || h.StressedAtLeast() {
		t.Errorf("got %+v", h)
	}
}

// By hand: 80 is just not more than a fifth below 100. Shares at 90 fall below it only in the test's own scenario.
func TestPositionsFarBelowBookValue(t *testing.T) {
	_, a := analyse(t, company(
		heldBond("B", 100, 80, 10), heldBond("C", 100, 100, 2), position("A", st.Shares, 100, 90),
		position("D", st.Shares, 100, 79),
	), printed())
	deep := a.HiddenLosses.Deep
	if len(deep) != 2 || deep[0].Index != 3 || !deep[0].Today || deep[1].Index != 0 || deep[1].Today ||
		!deep[1].WhenStressed {
		t.Errorf("got %+v", deep)
	}
}

func TestMissingDataMakesHiddenLossesALowerBound(t *testing.T) {
	book := company(position("N", st.RegisteredBonds, 100, 90))
	if _, a := analyse(t, book, printed()); a.HiddenLosses.TodayAtLeast() || !a.HiddenLosses.StressedAtLeast() {
		t.Errorf("without a duration: %+v", a.HiddenLosses)
	}
	book.Positions[0].Duration, book.Positions[0].MarketValue = st.Some(5), st.Optional{}
	if _, a := analyse(t, book, printed()); !a.HiddenLosses.TodayAtLeast() || !a.HiddenLosses.StressedAtLeast() {
		t.Errorf("without a market value: %+v", a.HiddenLosses)
	}
}

// By hand. Without a duration, the two loans and the Vorkauf's nominal amount of 200 take no rate or spread loss.
func TestWhatLacksADurationIsAddedUp(t *testing.T) {
	purchase := forwardPurchase(0, 0)
	purchase.Duration = st.Optional{}
	_, a := analyse(t, company(
		position("N", st.RegisteredBonds, 100, 90), position("S", st.PromissoryNotes, 50, 50), purchase,
		heldBond("B", 100, 100, 5), position("A", st.Shares, 70, 70),
	), printed())
	millions(t, "counted", a.HiddenLosses.WithoutDuration, 350)
	millions(t, "at market value", a.Liquidity.WithoutDuration, 140)
}

// By hand: without a duration, a loan at par loses only its default haircut, which the test counts already.
func TestNoSpreadLossIsMadeUpWithoutADuration(t *testing.T) {
	_, a := analyse(t, company(position("S", st.PromissoryNotes, 100, 100)), printed())
	millions(t, "stressed", a.HiddenLosses.Stressed, 0)
}
