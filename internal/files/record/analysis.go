package record

import (
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// RestsOn is the base surplus less the base surplus without one thing. HeldFunds is nil where data is missing.
type RestsOn struct {
	HeldFunds         *Euro `json:"held_funds"`
	Hedges            Euro  `json:"hedges"`
	ComparableRatings Euro  `json:"comparable_ratings"`
	ReserveRelease    Euro  `json:"reserve_release"`
	HybridCapital     Euro  `json:"hybrid_capital"`
	TerminalBonusFund Euro  `json:"terminal_bonus_fund"`
	BookShares        Euro  `json:"book_shares"`
}

// Exposures say what each shock reaches, by market value at the Stichtag.
type Exposures struct {
	Equity     Exposure            `json:"equity"`
	Property   Exposure            `json:"property"`
	Rate       Exposure            `json:"rate"`
	RatePoint  Exposure            `json:"loss_per_rate_point"`
	Currency   Exposure            `json:"currency"`
	Currencies map[string]Exposure `json:"by_currency"`
	Unstressed Exposure            `json:"derivatives_not_stressed"`
	AtBook     Euro                `json:"at_book_value"`
	Promised   Euro                `json:"forward_purchases"`
}

// Exposure is what follows one risk.
type Exposure struct {
	Physical Euro `json:"physical"`
	Long     Euro `json:"long"`
	Short    Euro `json:"short"`
	Net      Euro `json:"net"`
	Expiring Euro `json:"expiring,omitempty"`
}

// HeldFund is a fund with parts at book value.
type HeldFund struct {
	ID          string `json:"id"`
	Name        string `json:"name,omitempty"`
	BookValue   Euro   `json:"book_value"`
	MarketValue Euro   `json:"market_value"`
	HeldBook    Euro   `json:"held_book_value"`
	Redemption  *Euro  `json:"redemption_value"`
	Cut         Euro   `json:"redemption_cut"`
	Hidden      Hidden `json:"hidden_losses"`
	Advantage   *Euro  `json:"advantage"`

	BookShare   *float64 `json:"book_share"` // nil before release 3.0.0; Share has it for every release
	ShareStated bool     `json:"book_share_stated"`
	Unbacked    Euro     `json:"unbacked_book_value"` // as in Investments
}

// Share is the share of the fund's book value that belongs to its held parts. If it is not stated, it is the one
// that the market weights give: stating that one would leave the surplus as it is.
func (f *HeldFund) Share() float64 {
	switch {
	case f.BookShare != nil:
		return *f.BookShare
	case f.BookValue > 0:
		return float64(f.HeldBook / f.BookValue)
	}
	return 0
}

// LargeDebtor is a large debtor, and what its default would do in the base scenario.
type LargeDebtor struct {
	Name      string `json:"name"`
	Claims    Euro   `json:"claims"`
	Unsecured Euro   `json:"unsecured"`
	Loss      Euro   `json:"further_loss"`
	Surplus   Euro   `json:"surplus"`
	Covered   Euro   `json:"covered"` // its Pfandbriefe, which are no part of Unsecured; 0 before method 3
}

// LargeState is a large EEA state or supranational, with its amounts at the Stichtag.
type LargeState struct {
	Name        string        `json:"name"` // the Emittent; empty for the papers of a country that name none
	Country     string        `json:"country"`
	Rating      credit.Rating `json:"rating"` // the worst of its papers
	BookValue   Euro          `json:"book_value"`
	MarketValue Euro          `json:"market_value"`
	Promised    Euro          `json:"forward_purchases"`
}

// SurplusMap is the base surplus by rate rise, then by equity fall.
type SurplusMap struct {
	Equity  []float64 `json:"equity"`
	Rate    []float64 `json:"rate"`
	Surplus [][]Euro  `json:"surplus"`
}

func (h *Head) addAnalysis(a *stresstest.Analysis) {
	on := a.RestsOn
	h.RestsOn = &RestsOn{
		HeldFunds: euroOrNil(on.HeldFunds), Hedges: euro(on.Hedges), ComparableRatings: euro(on.ComparableRatings),
		ReserveRelease: euro(on.ReserveRelease), HybridCapital: euro(on.HybridCapital),
		TerminalBonusFund: euro(on.TerminalBonusFund), BookShares: euro(on.BookShares),
	}
	h.Exposures, h.CapRelief = exposures(&a.Exposures), new(euro(a.CapRelief))
	h.HeldFunds = each(a.HeldFunds, func(f stresstest.HeldFund) HeldFund {
		return HeldFund{
			ID: f.ID, Name: f.Name, BookValue: euro(f.BookValue), MarketValue: euro(f.MarketValue),
			HeldBook: euro(f.HeldBook), Redemption: euroOrNil(f.Redemption), Cut: euro(f.Cut),
			Hidden: hidden(f.Hidden), Advantage: euroOrNil(f.Advantage),
			BookShare: &f.BookShare, ShareStated: f.ShareStated, Unbacked: euro(f.Unbacked),
		}
	})
	h.LargeDebtors = each(a.LargeDebtors, func(d stresstest.LargeDebtor) LargeDebtor {
		return LargeDebtor{
			Name: d.Name, Claims: euro(d.Claims), Unsecured: euro(d.Unsecured), Covered: euro(d.Covered),
			Loss: euro(d.Loss), Surplus: euro(d.Surplus),
		}
	})
	h.LargeStates = each(a.LargeStates, func(s stresstest.LargeState) LargeState {
		return LargeState{
			Name: s.Name, Country: s.Country, Rating: s.Rating,
			BookValue: euro(s.Book), MarketValue: euro(s.Market), Promised: euro(s.Promised),
		}
	})
	inEuros := func(row []float64) []Euro { return each(row, euro) }
	h.SurplusMap = &SurplusMap{Equity: a.Map.Equity, Rate: a.Map.Rate, Surplus: each(a.Map.Surplus, inEuros)}
}

func exposures(e *stresstest.Exposures) *Exposures {
	stored := &Exposures{
		Equity: exposure(e.Equity), Property: exposure(e.Property), Rate: exposure(e.Rate),
		RatePoint: exposure(e.RatePoint), Currency: exposure(e.Currency), Currencies: map[string]Exposure{},
		Unstressed: exposure(e.Unstressed), AtBook: euro(e.AtBook), Promised: euro(e.Promised),
	}
	for code, own := range e.Currencies {
		stored.Currencies[code] = exposure(own)
	}
	return stored
}

func exposure(e stresstest.Exposure) Exposure {
	return Exposure{
		Physical: euro(e.Physical), Long: euro(e.Long), Short: euro(e.Short),
		Net: euro(e.Net()), Expiring: euro(e.Expiring),
	}
}
