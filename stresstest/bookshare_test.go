package stresstest_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	st "anlagerisiko/stresstest"
)

// All expected values in this file are worked out by hand, in millions.

// company3 is company by method 3.
func company3(positions ...st.Position) *st.Book {
	book := company(positions...)
	book.Method = st.Method3
	return book
}

// sharedFund is a held fund with a book value of 100, whose holdings' weights are their market values.
func sharedFund(share float64, holdings ...st.Holding) st.Position {
	market := 0.0
	for _, h := range holdings {
		market += h.Weight
	}
	p := heldFund(100, market, holdings...)
	p.BookShare = st.Some(share)
	return p
}

func TestAStatedShareDividesTheBookValue(t *testing.T) {
	bonds, shares, cash := bondPart(70, 5), holding(st.Shares, 14), holding(st.Cash, 5)
	redeemed := bonds
	redeemed.Redemption = st.Some(76)
	for _, c := range []struct {
		name                        string
		fund                        st.Position
		counted, reserves, unbacked float64 // the first is of the bonds
	}{
		{"shares bear their own loss", sharedFund(0.8, bonds, shares), 80, 14 - 20, 0},
		{"cash takes its market value", sharedFund(0.8, bonds, shares, cash), 80, 14 - 15, 0},
		{"cash leaves less than the share", sharedFund(0.98, bonds, shares, cash), 95, 14, 0},
		{"cash beyond the book value", sharedFund(0.5, bonds, shares, holding(st.Cash, 110)), 0, 14 + 10, 0},
		{"selling the shares does not undo their loss", sharedFund(0.8, bonds, holding(st.Cash, 14)), 80, -6, 6},
		{"short shares back nothing", sharedFund(0.8, bonds, holding(st.Shares, -3)), 80, -3 - 20, 20},
		{"redemption still sets the limit", sharedFund(0.8, redeemed, shares), 76, -6 - 4, 0},
		{"both at once", sharedFund(0.8, redeemed, cash), 76, -15 - 4, 15},
	} {
		r, a := analyse(t, company3(c.fund), printed())
		millions(t, c.name+": the bonds", r.Parts[0].CountedToday(), c.counted)
		millions(t, c.name+": reserves", r.Roll.ValuationReserves, c.reserves)
		millions(t, c.name+": unbacked", r.Roll.Unbacked, c.unbacked)
		f := a.HeldFunds[0]
		millions(t, c.name+": the fund's held parts", f.HeldBook-f.Cut, c.counted)
		millions(t, c.name+": unbacked in the fund", f.Unbacked, c.unbacked)
		millions(t, c.name+": the cut", r.Roll.RedemptionCut, f.Cut/million)
		if !f.ShareStated || f.BookShare != c.fund.BookShare.Value {
			t.Errorf("%s: the share is %v, stated: %t", c.name, f.BookShare, f.ShareStated)
		}
	}
}

// By weight the shares have a book value of 14/84 of 100; the stated share gives them 20.
func TestTheResultRestsOnTheShare(t *testing.T) {
	book := company3(sharedFund(0.8, bondPart(70, 5), holding(st.Shares, 14)))
	_, a := analyse(t, book, printed())
	millions(t, "rests on", a.RestsOn.BookShares, (80-100*70.0/84)*(1-0.0022))

	book.Method = st.Method2
	r, a := analyse(t, book, printed())
	millions(t, "reserves by method 2", r.Roll.ValuationReserves, 14-100*14.0/84)
	near(t, "the share by weight", a.HeldFunds[0].BookShare, 70.0/84, 1e-12)
	if a.HeldFunds[0].ShareStated || a.RestsOn.BookShares != 0 {
		t.Errorf("method 2 takes the stated share: %+v", a.HeldFunds[0])
	}
}

func TestMeasuresOnAFundWithAStatedShare(t *testing.T) {
	// 42 buy half as much again: 35 of bonds, which lose 0.22 %, and 7 of shares, which lose 35 %.
	book := company3(sharedFund(0.8, bondPart(70, 5), holding(st.Shares, 14)), position("K", st.Cash, 50, 50))
	book.Measures = []st.Measure{{Kind: st.Reallocation, Position: "K", Target: "F", Amount: st.Some(42 * million)}}
	_, a := analyse(t, book, printed())
	millions(t, "a purchase", a.Plan.Together.Base, -35*0.0022-7*0.35)

	// Without a stated share the purchase costs the same, for it must not give the fund one.
	unstated := copyOf(book)
	unstated.Positions[0].BookShare = st.Optional{}
	_, a = analyse(t, unstated, printed())
	millions(t, "a purchase without a share", a.Plan.Together.Base, -35*0.0022-7*0.35)

	// The fund is written down to 84, so its bonds count at 70, and swap rate and spread for the default haircut.
	book.Positions[0].Accounting = st.CurrentAssets
	book.Measures = []st.Measure{{Kind: st.Reclassification, Position: "F", Pledged: true}}
	_, a = analyse(t, book, printed())
	millions(t, "a reclassification", a.Plan.Together.Base, 70*(0.1+0.07-0.0022))

	// At a book value of 84 nothing is written down, so the share stays, and the bonds count at 67.2.
	book.Positions[0].BookValue = 84 * million
	_, a = analyse(t, book, printed())
	millions(t, "one without a write-down", a.Plan.Together.Base, 67.2*0.9978-70*0.83)
}

// Shares of 60 have a book value of 10. Selling the first 10 saves 3.5; each further euro of cash then takes a euro
// from the bonds' book value. So a gap of 2.1 is closed by selling 6, though not by selling all.
func TestASaleOfSharesThatHelpsOnlyAtFirst(t *testing.T) {
	book := company3(sharedFund(0.9, bondPart(90, 5), holding(st.Shares, 60)))
	book.Balance.Equity -= st.Run(book, printed()).Base.Surplus + 2.1*million
	_, a := analyse(t, book, printed())
	near(t, "the share to be sold", a.BaseRemedy.SharesCut.Or(-1), 0.1, 1e-9)
}

// drawStatedBook draws a book of long positions in which each fund is held and states its share.
func drawStatedBook(t *rapid.T) *st.Book {
	book := drawBookBy(t, st.Method3, 0)
	for i := range book.Positions {
		p := &book.Positions[i]
		if len(p.Holdings) == 0 {
			continue
		}
		p.Accounting, p.Hold = st.FixedAssets, st.Yes
		p.BookShare = st.Some(rapid.Float64Range(0, 1).Draw(t, "stated share"))
		p.Holdings = append(p.Holdings, bondPart(1, 8), holding(st.Shares, 0.3), holding(st.RealEstate, 0.1))
		// Income is a yield on the book value, which must not dwarf the fund.
		p.MarketValue.Value = max(p.MarketValue.Value, p.BookValue/2)
	}
	return book
}

// The run before the fall gives the bound.
func TestNoFallInSharesOrPropertyRaisesTheSurplus(t *testing.T) {
	p, inFunds := dav(), 0
	rapid.Check(t, func(t *rapid.T) {
		book := drawStatedBook(t)
		before, fallen := st.Run(book, p), copyOf(book)
		left := rapid.Float64Range(0, 0.99).Draw(t, "what is left of the price")
		risk := rapid.SampledFrom([]st.Risk{st.EquityRisk, st.PropertyRisk}).Draw(t, "risk")
		for i := range fallen.Positions {
			if fall(fallen, &fallen.Positions[i], risk, left) {
				inFunds++
			}
		}
		for i, after := range st.Run(fallen, p).Scenarios() {
			if was := before.Scenarios()[i].Surplus; after.Surplus > was+cent {
				t.Errorf("the surplus rises from %.2f to %.2f", was, after.Surplus)
			}
		}
	})
	if inFunds < ofTheDraws(30) {
		t.Errorf("prices fell in only %d funds", inFunds)
	}
}

// fall lowers the prices of what a position holds long under one risk, and tells whether that was inside a fund.
func fall(book *st.Book, p *st.Position, risk st.Risk, left float64) (inFund bool) {
	if len(p.Holdings) == 0 {
		if book.RiskOf(p, &p.Security) == risk {
			p.MarketValue.Value *= left
		}
		return false
	}
	p.Holdings = slices.Clone(p.Holdings)
	var before, after float64
	for i := range p.Holdings {
		h := &p.Holdings[i]
		before += h.Weight
		if h.Weight > 0 && book.RiskOfHolding(p, h) == risk {
			h.Weight *= left
		}
		after += h.Weight
	}
	p.MarketValue.Value *= after / before
	return after < before
}
