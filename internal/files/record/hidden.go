package record

import "anlagerisiko/stresstest"

// Hidden is a hidden loss that the test leaves out, today and in the base scenario.
type Hidden struct {
	Today    Euro `json:"today"`
	Stressed Euro `json:"stressed"`
}

// HiddenLosses are those of all investments.
type HiddenLosses struct {
	Hidden
	// Stressed rests on missing data; Today does if WithoutMarketValue is above 0
	AtLeast            bool          `json:"at_least"`
	WithoutMarketValue Euro          `json:"without_market_value"`
	WithoutDuration    Euro          `json:"without_duration"`
	BookLessMarket     Euro          `json:"book_less_market"`
	ByClass            []HiddenClass `json:"by_class"`
	FarBelowBook       FarBelowBook  `json:"far_below_book"`
}

// HiddenClass is the papers at book value in the positions of one class.
type HiddenClass struct {
	Class stresstest.Class `json:"class"`
	Hidden
	Counted  Euro     `json:"counted_value"`
	Market   Euro     `json:"market_value"`
	Duration *float64 `json:"duration"`
}

// FarBelowBook sums up the positions that are more than 20 % below their book value.
type FarBelowBook struct {
	CountToday    int `json:"count_today"`
	CountStressed int `json:"count_stressed"`
	Hidden            // their book value less their market value
}

// Liquidity is what can be sold in the base scenario, and what must be.
type Liquidity struct {
	Sellable      Euro         `json:"sellable"`
	Capacity      Euro         `json:"capacity"`
	NetInflow     *Euro        `json:"net_inflow"`
	BearableLapse *float64     `json:"bearable_lapse"`
	ByLapse       []ForcedSale `json:"by_lapse"` // the first is the plan alone
	PlanFails     bool         `json:"plan_fails"`
	Plan          *Plan        `json:"plan"`

	SaleLoss        Euro   `json:"loss_if_all_is_sold"`
	WithoutLoss     Euro   `json:"sellable_without_loss"`
	Unvalued        Euro   `json:"not_sellable_for_want_of_data"`
	WithoutDuration Euro   `json:"without_duration"`
	Tiers           []Tier `json:"tiers"` // at once, within days, within months, illiquid

	// What of Sellable needs no sale.
	Income   Euro `json:"income"`              // up to the year end; 0 before method 3
	Maturing Euro `json:"cash_and_maturities"` // within twelve months
}

// Plan is the company's plan of payments.
type Plan struct {
	Premiums        Euro  `json:"premiums"`
	Benefits        Euro  `json:"benefits"`
	Redemptions     Euro  `json:"redemptions"`
	Commitments     Euro  `json:"commitments"`
	SurrenderValues *Euro `json:"surrender_values"`
}

// ForcedSale is the sale at an extra lapse. The surplus is nil if the need cannot be met.
type ForcedSale struct {
	Lapse        float64 `json:"lapse"`
	Need         Euro    `json:"need"`
	Sales        Euro    `json:"sales"`
	RealisedLoss Euro    `json:"realised_loss"`
	Surplus      *Euro   `json:"surplus"`

	// These three add up to Sales, which is all that is raised.
	FromIncome   Euro `json:"from_income"`
	FromMaturing Euro `json:"from_cash_and_maturities"`
	FromSales    Euro `json:"from_sales"`
}

// Tier is the assets that can be sold equally fast, at the year end.
type Tier struct {
	Book     Euro `json:"book_value"`
	Market   Euro `json:"market_value"`
	Stressed Euro `json:"sale_value"`
	Hidden   Euro `json:"hidden_loss"`
}

func hidden(h stresstest.Hidden) Hidden {
	return Hidden{Today: euro(h.Today), Stressed: euro(h.Stressed)}
}

func hiddenLosses(h *stresstest.HiddenLosses) *HiddenLosses {
	var far FarBelowBook
	var gaps stresstest.Hidden
	for _, d := range h.Deep {
		if d.Today {
			far.CountToday++
			gaps.Today += d.Book - d.Market
		}
		if d.WhenStressed {
			far.CountStressed++
			gaps.Stressed += d.RolledBook - d.Proceeds
		}
	}
	far.Hidden = hidden(gaps)
	return &HiddenLosses{
		Hidden: hidden(h.Hidden), AtLeast: h.StressedAtLeast(), BookLessMarket: euro(h.BookLessMarket),
		WithoutMarketValue: euro(h.WithoutMarketValue), WithoutDuration: euro(h.WithoutDuration), FarBelowBook: far,
		ByClass: each(h.ByClass, func(c stresstest.HiddenClass) HiddenClass {
			return HiddenClass{
				Class: c.Class, Hidden: hidden(c.Hidden), Duration: OrNil(c.Duration),
				Counted: euro(c.Counted), Market: euro(c.Market),
			}
		}),
	}
}

func forcedSale(s stresstest.ForcedSale) ForcedSale {
	return ForcedSale{
		Lapse: s.Lapse, Need: euro(s.Need), Sales: euro(s.Sales),
		RealisedLoss: euro(s.RealisedLoss), Surplus: euroOrNil(s.Surplus),
		FromIncome: euro(s.FromIncome), FromMaturing: euro(s.FromMaturing),
		FromSales: euro(s.Sales - s.FromIncome - s.FromMaturing),
	}
}

func liquidity(plan *stresstest.LiquidityPlan, l *stresstest.Liquidity) *Liquidity {
	stored := &Liquidity{
		Sellable: euro(l.Sellable), Capacity: euro(l.Capacity), NetInflow: euroOrNil(l.NetInflow),
		BearableLapse: OrNil(l.BearableLapse), PlanFails: l.PlanFails(),
		SaleLoss: euro(l.SaleLoss), WithoutLoss: euro(l.WithoutLoss), Unvalued: euro(l.Unvalued),
		WithoutDuration: euro(l.WithoutDuration), Income: euro(l.Income), Maturing: euro(l.Maturing),
		ByLapse: each(l.ByLapse(), forcedSale),
		Tiers: each(l.Tiers[:], func(t stresstest.TierValue) Tier {
			return Tier{Book: euro(t.Book), Market: euro(t.Market), Stressed: euro(t.Stressed), Hidden: euro(t.Hidden)}
		}),
	}
	if plan != nil {
		stored.Plan = &Plan{
			Premiums: euro(plan.Premiums), Benefits: euro(plan.Benefits), Redemptions: euro(plan.Redemptions),
			Commitments: euro(plan.Commitments), SurrenderValues: euroOrNil(plan.SurrenderValues),
		}
	}
	return stored
}
