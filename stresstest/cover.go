package stresstest

// Solvency sets own funds against the margin that they must cover.
type Solvency struct{ OwnFunds, Margin float64 }

// Ratio is the cover (Bedeckungsquote). It is not given without a margin.
func (s Solvency) Ratio() Optional {
	if s.Margin <= 0 {
		return Optional{}
	}
	return Some(s.OwnFunds / s.Margin)
}

// Short tells whether the own funds are below the margin.
func (s Solvency) Short() bool { return Cents(s.OwnFunds-s.Margin) < 0 }

// Covers is the cover of the margin at three times.
type Covers struct {
	Today    Solvency // Eigenmittel A at the Stichtag, without valuation reserves
	YearEnd  Solvency // the same after the roll-forward
	Stressed Solvency // the Ist less the base loss, and so with the valuation reserves that remain
}

// Covers gives the cover today, at the year end and after the base scenario.
func (r *Result) Covers() Covers {
	c, roll, base := &r.Book.Company, &r.Roll, &r.Base
	today := roll.Opening.Total + roll.ResultSince
	if roll.ReserveHorizon != 0 { // older reserves have grown since; a release is not taken before it is booked
		today -= (roll.ReserveHorizon - roll.Horizon) / roll.ReserveHorizon *
			(roll.LiabilityGrowth - min(0, c.InterestReserveChange))
	}
	return Covers{
		Today:    Solvency{today, max(c.SolvencyMargin, c.MinimumCapital.Value)},
		YearEnd:  Solvency{roll.OwnFunds, roll.SolvencyMargin},
		Stressed: Solvency{base.Available - base.Loss.Total(), roll.SolvencyMargin},
	}
}

// Closing is what it takes to close the next balance sheet after the base scenario, once the Eigenkapital is
// used up. Reserves come first, since § 140 VAG opens the RfB only in an emergency.
type Closing struct {
	Reserves float64 // of the remaining valuation reserves, to be realised
	RfB      float64 // of the freie RfB and the Schlussüberschussanteilfonds, to be used
	Gap      float64 // what is missing even then
}

func (t *test) closing(base *ScenarioResult) Closing {
	rfb := t.book.Balance.FreeRfB + t.book.Balance.TerminalBonusFund
	need := max(0, base.RemainingReserves+rfb-base.Closing)
	reserves := min(need, base.RemainingReserves)
	return Closing{Reserves: reserves, RfB: min(need-reserves, rfb), Gap: max(0, -base.Closing)}
}
