package record

import "anlagerisiko/stresstest"

// BalanceSheet is the balance sheet as it was read.
type BalanceSheet struct {
	AsOf         Day `json:"as_of"`
	ReservesAsOf Day `json:"reserves_as_of"`

	Investments      Euro `json:"investments"`
	UnitLinkedAssets Euro `json:"unit_linked_assets"`
	Intangibles      Euro `json:"intangibles"`
	OtherAssets      Euro `json:"other_assets"`

	Equity              Euro `json:"equity"`
	ParticipationRights Euro `json:"participation_rights"`
	SubordinatedDebt    Euro `json:"subordinated_debt"`
	FreeRfB             Euro `json:"free_rfb"`
	TerminalBonusFund   Euro `json:"terminal_bonus_fund"`
	TiedRfB             Euro `json:"tied_rfb"`
	ActuarialReserve    Euro `json:"actuarial_reserve"`
	AccumulatedBonus    Euro `json:"accumulated_bonus"`
	UnitLinkedReserve   Euro `json:"unit_linked_reserve"`
	OtherLiabilities    Euro `json:"other_liabilities"`

	InterestReserve Euro `json:"interest_reserve"` // Zinszusatzreserve, a part of ActuarialReserve; 0 if not given
}

// OwnFunds leads from the balance sheet to the Eigenmittel A, and gives what they are held against.
type OwnFunds struct {
	ParticipationDeduction Euro  `json:"participation_deduction"`
	PlannedDividend        Euro  `json:"planned_dividend"`
	Core                   Euro  `json:"core"`
	Hybrid                 Euro  `json:"hybrid"` // the part that counts
	Stated                 *Euro `json:"stated"` // Eigenmittel A, if the workbook gives them
	ResultSinceBalance     Euro  `json:"result_since_balance_sheet"`

	StatedMargin   Euro  `json:"stated_margin"`   // Solvabilitätsspanne at the Stichtag
	Floor          *Euro `json:"statutory_floor"` // Mindestkapitalanforderung, if the workbook gives it
	MinimumCapital Euro  `json:"minimum_capital"` // at the year end
}

// Growth is the growth of the liabilities by its parts.
type Growth struct {
	GuaranteedRate        float64 `json:"guaranteed_rate"`
	DirectCredit          float64 `json:"direct_credit"`
	Years                 float64 `json:"years"`
	ReserveInterest       Euro    `json:"reserve_interest"`
	BonusInterest         Euro    `json:"accumulated_bonus_interest"`
	RfBInterest           Euro    `json:"rfb_interest"`
	InterestReserveChange Euro    `json:"interest_reserve_change"`
}

// Investments are the sums over all tested positions at the Stichtag.
type Investments struct {
	BookValue     Euro `json:"book_value"`
	MarketValue   Euro `json:"market_value"`
	RedemptionCut Euro `json:"redemption_cut"` // a part of the valuation reserves, with the opposite sign
	// likewise: the book value that a stated share leaves to a fund's other parts, if it has none any more
	Unbacked Euro `json:"unbacked_book_value"`
}

// Cover is own funds against the margin. The ratio is nil without a margin.
type Cover struct {
	OwnFunds Euro     `json:"own_funds"`
	Margin   Euro     `json:"margin"`
	Ratio    *float64 `json:"ratio"`

	// The same date in both views; nil before release 3.0.0. OwnFunds is the first today and at the year end, and
	// the second after the scenario. Hidden losses on papers at book value are in neither.
	WithoutReserves *CoverView `json:"without_reserves,omitempty"`
	WithReserves    *CoverView `json:"with_reserves,omitempty"`
}

// CoverView is own funds with or without the valuation reserves, and their ratio to the margin.
type CoverView struct {
	OwnFunds Euro     `json:"own_funds"`
	Ratio    *float64 `json:"ratio"`
}

// ToClose is what closing the next balance sheet takes in the base scenario.
type ToClose struct {
	Reserves Euro `json:"reserves_realised"`
	RfB      Euro `json:"rfb_used"`
	Gap      Euro `json:"gap"`
}

func (h *Head) addBalance(r *stresstest.Result, a *stresstest.Analysis) {
	b, c, roll := &r.Book.Balance, &r.Book.Company, &r.Roll
	h.BalanceSheet = &BalanceSheet{
		AsOf: h.AsOf, ReservesAsOf: Day(c.ReservesAsOf),
		Investments: euro(b.Investments), UnitLinkedAssets: euro(b.UnitLinkedAssets),
		Intangibles: euro(b.Intangibles), OtherAssets: euro(b.OtherAssets),
		Equity: euro(b.Equity), ParticipationRights: euro(b.ParticipationRights),
		SubordinatedDebt: euro(b.SubordinatedDebt), FreeRfB: euro(b.FreeRfB),
		TerminalBonusFund: euro(b.TerminalBonusFund), TiedRfB: euro(b.TiedRfB),
		ActuarialReserve: euro(b.ActuarialReserve), AccumulatedBonus: euro(b.AccumulatedBonus),
		UnitLinkedReserve: euro(b.UnitLinkedReserve), OtherLiabilities: euro(b.OtherLiabilities),
		InterestReserve: euro(c.InterestReserve),
	}
	if !c.BalanceAsOf.IsZero() {
		h.BalanceSheet.AsOf = Day(c.BalanceAsOf)
	}
	h.OwnFunds = &OwnFunds{
		ParticipationDeduction: euro(c.ParticipationDeduction), PlannedDividend: euro(c.PlannedDividend),
		Core: euro(roll.Opening.Core), Hybrid: euro(roll.Opening.Hybrid), Stated: euroOrNil(c.OwnFunds),
		ResultSinceBalance: euro(roll.ResultSince), StatedMargin: euro(c.SolvencyMargin),
		Floor: euroOrNil(c.MinimumCapital), MinimumCapital: euro(roll.MinimumCapital),
	}
	h.Growth = &Growth{
		GuaranteedRate: c.GuaranteedRate, DirectCredit: c.DirectCredit, Years: roll.ReserveHorizon,
		ReserveInterest: euro(roll.ReserveInterest), BonusInterest: euro(roll.BonusInterest),
		RfBInterest: euro(roll.RfBInterest), InterestReserveChange: euro(c.InterestReserveChange),
	}
	h.Investments = &Investments{
		BookValue:   euro(a.Exposures.Assets + a.HiddenLosses.BookLessMarket),
		MarketValue: euro(a.Exposures.Assets), RedemptionCut: euro(roll.RedemptionCut), Unbacked: euro(roll.Unbacked),
	}
	today, yearEnd, stressed := a.Cover.Today, a.Cover.YearEnd, a.Cover.Stressed
	h.CoverToday = cover(today, today.OwnFunds, today.OwnFunds+roll.ValuationReserves)
	h.CoverYearEnd = cover(yearEnd, yearEnd.OwnFunds, roll.Available())
	h.CoverStressed = cover(stressed, stressed.OwnFunds-r.Base.RemainingReserves, stressed.OwnFunds)
	h.ToClose = &ToClose{Reserves: euro(a.Closing.Reserves), RfB: euro(a.Closing.RfB), Gap: euro(a.Closing.Gap)}
}

func cover(s stresstest.Solvency, withoutReserves, withReserves float64) *Cover {
	view := func(ownFunds float64) *CoverView {
		ratio := stresstest.Solvency{OwnFunds: ownFunds, Margin: s.Margin}.Ratio()
		return &CoverView{OwnFunds: euro(ownFunds), Ratio: OrNil(ratio)}
	}
	return &Cover{
		OwnFunds: euro(s.OwnFunds), Margin: euro(s.Margin), Ratio: OrNil(s.Ratio()),
		WithoutReserves: view(withoutReserves), WithReserves: view(withReserves),
	}
}
