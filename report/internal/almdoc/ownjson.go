package almdoc

import (
	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
	"anlagerisiko/stresstest/portfolio"
)

// companyJSON is what the projection of the company's own starts from.
type companyJSON struct {
	Contracts string                   `json:"contracts"`
	TotalRate float64                  `json:"total_rate"`
	HeldShare float64                  `json:"held_share"`
	Classes   map[string]classJSON     `json:"classes"`
	Overlay   portfolio.Overlay        `json:"overlay"`
	Amounts   map[string]portfolio.EUR `json:"amounts"`
	Present   *pairJSON                `json:"present"`
	FirstYear *firstYearJSON           `json:"first_year"`
}

type classJSON struct {
	BookValue   portfolio.EUR `json:"book_value"`
	MarketValue portfolio.EUR `json:"market_value"`
	Income      portfolio.EUR `json:"income"`
	Duration    *float64      `json:"duration"`
}

type firstYearJSON struct {
	BalanceSheet  map[string]float64       `json:"balance_sheet"`
	ProfitAndLoss map[string]float64       `json:"profit_and_loss"`
	Outlook       map[string]portfolio.EUR `json:"outlook"`
}

type ownYearJSON struct {
	Outlook         map[string]portfolio.EUR `json:"outlook"`
	OwnFunds        fanJSON                  `json:"own_funds"`
	HiddenLosses    fanJSON                  `json:"hidden_losses"`
	BelowMargin     *float64                 `json:"below_margin_probability"`
	EverBelowMargin *float64                 `json:"ever_below_margin_probability"`
	Forced          float64                  `json:"forced_sale_probability"`
	EverForced      float64                  `json:"ever_forced_sale_probability"`
}

// ofMargin is nil where there is no margin to fall below.
func ofMargin(probability float64, own *alm.Own) *float64 {
	if own == nil || !own.HasMargin() {
		return nil
	}
	return &probability
}

func newCompanyJSON(r *alm.Result) *companyJSON {
	type eur = portfolio.EUR
	own, s := r.Model.Own, &r.Model.Own.Stock
	c := &companyJSON{
		Contracts: "endowment", TotalRate: r.Model.Opening.TotalRate, HeldShare: own.HeldShare,
		Classes: map[string]classJSON{},
		Overlay: s.Overlay, Present: newPairJSON(r.Present, own),
		Amounts: map[string]eur{
			"commitments": eur(s.Commitments), "above_par": eur(s.AbovePar), "without_maturity": eur(s.Undated),
			"without_term": eur(s.Termless), "without_market_value": eur(s.Unvalued),
		},
	}
	if len(own.Plan) > 0 {
		c.Contracts = "plan"
	}
	for name, class := range map[string]*alm.Class{
		"held_bonds": &s.Held, "forward_purchases": &s.Forwards, "bonds": &s.Tradable, "cash": &s.Cash,
		"equities": &s.Equities, "property": &s.Property,
	} {
		c.Classes[name] = classJSON{eur(class.BookValue), eur(class.MarketValue), eur(class.Income),
			record.OrNil(class.Duration())}
	}
	if y := r.Projection.FirstYear; y != nil {
		c.FirstYear = &firstYearJSON{inCents(balanceSheet(&y.Accounts), own), inCents(profitAndLoss(&y.Accounts), own),
			outlookJSON(&y.Outlook)}
	}
	return c
}

func outlookJSON(o *alm.Outlook) map[string]portfolio.EUR {
	type eur = portfolio.EUR
	return map[string]eur{
		"own_funds": eur(o.OwnFunds), "solvency_margin": eur(o.Margin), "hidden_losses": eur(o.HiddenLosses),
		"repayments": eur(o.Repayments), "forward_purchases": eur(o.Forwards), "bonuses_paid": eur(o.Bonuses),
		"surrenders": eur(o.Surrenders), "net_cash": eur(o.NetCash), "forced_sales": eur(o.ForcedSales),
		"realised_loss": eur(o.RealisedLoss),
	}
}

func newOwnYearJSON(y *alm.OwnYear, own *alm.Own) *ownYearJSON {
	if y == nil {
		return nil
	}
	cents := func(f alm.Fan) fanJSON {
		c := stresstest.Cents
		return fanJSON{c(f.P5), c(f.P25), c(f.Median), c(f.P75), c(f.P95)}
	}
	return &ownYearJSON{
		outlookJSON(&y.Outlook), cents(y.OwnFundsFan), cents(y.HiddenLossesFan),
		ofMargin(y.BelowMargin, own), ofMargin(y.EverBelowMargin, own), y.ForcedToSell, y.EverForced,
	}
}
