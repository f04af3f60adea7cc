package alm

import "testing"

// The expected values follow from Table 5 of the paper.
func TestRules(t *testing.T) {
	at := func(reserves, hidden float64) *Situation {
		return &Situation{ReserveRatio: reserves, HiddenRatio: hidden, TotalRate: 0.05, GuaranteedRate: 0.03}
	}
	cppi := CPPI{MinEquity: 0.02, MaxEquity: 0.35}
	for name, c := range map[string]struct{ got, want float64 }{
		"fixed mix":                   {FixedMix{}.EquityShare(0.15, at(0.2, 0)), 0.15},
		"CPPI":                        {cppi.EquityShare(0.5, at(0.2, 0)), 0.12},
		"CPPI at its cap":             {cppi.EquityShare(3, at(0.2, 0)), 0.35},
		"CPPI without reserves":       {cppi.EquityShare(3, at(-0.2, 0)), 0.02},
		"staircase down at 5 %":       {Staircase{}.TotalRate(0.01, at(0, 0.05)), 0.04},
		"staircase at the guarantee":  {Staircase{}.TotalRate(0.03, at(0, 0.05)), 0.03},
		"staircase level up to 10 %":  {Staircase{}.TotalRate(0.01, at(0, 0.10)), 0.05},
		"staircase up":                {Staircase{}.TotalRate(0.01, at(0, 0.11)), 0.06},
		"corridor, reserves below it": {Corridor{}.TotalRate(0.13, at(0.079, 0)), 0.03},
		"corridor, reserves inside":   {Corridor{}.TotalRate(0.13, at(0.179, 0)), 0.05},
	} {
		near(t, name, c.got, c.want, 1e-15)
	}

	high := Situation{ReserveRatio: 0.25, TotalRate: 0.03, GuaranteedRate: 0.03, Reserves: 250, Balance: 1000,
		Bearer: 900}
	bonus := high.bonusAt(Corridor{}.TotalRate(0.13, &high))
	near(t, "reserves after the corridor has raised the rate", (250-bonus)/(1000+bonus), 0.18, 1e-15)
}
