package record

import "anlagerisiko/stresstest"

// CurrentIncome sets a whole year's current income beside a whole year's interest on the tariff reserve.
type CurrentIncome struct {
	All            Euro `json:"all"`            // of all tested investments
	LeftOut        Euro `json:"left_out"`       // the part of All under equity risk, which the test does not count
	TariffReserve  Euro `json:"tariff_reserve"` // the Deckungsrückstellung less the Zinszusatzreserve
	TariffInterest Euro `json:"tariff_interest"`
}

// ClassLoss is one asset class after look-through: its values at the Stichtag, and its base loss before hedges.
type ClassLoss struct {
	Class       stresstest.Class `json:"class"`
	BookValue   Euro             `json:"book_value"`
	MarketValue Euro             `json:"market_value"`
	Loss        Euro             `json:"loss"`
	EquityLoss  Euro             `json:"equity_loss"` // a part of Loss
}

// Structured sums up the structured products: those by their CIC, and all positions with a Stresswert.
type Structured struct {
	BookValue       Euro   `json:"book_value"`
	MarketValue     Euro   `json:"market_value"`
	Loss            Euro   `json:"loss"` // in the base scenario
	Hidden          Hidden `json:"hidden_losses"`
	WithStressValue Euro   `json:"book_value_with_stress_value"`
}

// MarketMove is a row of the sheet Markt.
type MarketMove struct {
	Index    string  `json:"index,omitempty"`
	Previous float64 `json:"previous"` // Stand Vorjahr
	Current  float64 `json:"current"`  // Stand Stichtag
}

// PrintedItem is a line under Kapitalanlagen in a printed balance sheet.
type PrintedItem struct {
	Label  string `json:"label"`
	Amount Euro   `json:"amount"`
}

func (h *Head) addBreakdowns(r *stresstest.Result) {
	h.CurrentIncome, h.ByClass, h.Structured = currentIncome(r), lossByClass(r), structured(r)
	h.PrintedItems = each(r.Book.PrintedItems, func(item stresstest.PrintedItem) PrintedItem {
		return PrintedItem{Label: item.Label, Amount: euro(item.Amount)}
	})
	h.Market = make(map[stresstest.RiskFactor]MarketMove, len(r.Book.Market))
	for factor, move := range r.Book.Market {
		h.Market[factor] = MarketMove(move)
	}
}

func currentIncome(r *stresstest.Result) *CurrentIncome {
	var all, counted float64
	for i := range r.Parts {
		if p := &r.Parts[i]; p.Risk != stresstest.LeftOut {
			all += p.Weight * p.Position.AnnualIncome()
			counted += p.AnnualIncome
		}
	}
	reserve := r.Roll.TariffReserve
	return &CurrentIncome{
		All: euro(all), LeftOut: euro(all - counted),
		TariffReserve: euro(reserve), TariffInterest: euro(reserve * r.Book.Company.GuaranteedRate),
	}
}

// partSum adds up parts in the base scenario.
type partSum struct {
	book, market float64
	loss         stresstest.Loss
}

func (s *partSum) add(p *stresstest.Part, base *stresstest.Crisis) {
	s.book += p.BookValue
	s.market += p.MarketValue
	s.loss.Add(p.Loss(base))
}

// lossByClass lists the tested classes in the order of the report.
func lossByClass(r *stresstest.Result) []ClassLoss {
	sums := map[stresstest.Class]*partSum{}
	for i := range r.Parts {
		p := &r.Parts[i]
		if p.Risk == stresstest.LeftOut {
			continue
		}
		if sums[p.Security.Class] == nil {
			sums[p.Security.Class] = &partSum{}
		}
		sums[p.Security.Class].add(p, &r.Base.Crisis)
	}
	all := make([]ClassLoss, 0, len(sums))
	for _, class := range stresstest.Classes() {
		if s := sums[class]; s != nil {
			all = append(all, ClassLoss{
				Class: class, BookValue: euro(s.book), MarketValue: euro(s.market),
				Loss: euro(s.loss.Total()), EquityLoss: euro(s.loss.Equity),
			})
		}
	}
	return all
}

func structured(r *stresstest.Result) *Structured {
	var sum partSum
	var gaps stresstest.Hidden
	var withStressValue float64
	found := false
	for i := range r.Parts {
		p := &r.Parts[i]
		valued := p.Position.StressValue.Given && len(p.Position.Holdings) == 0
		if p.Risk == stresstest.LeftOut || !p.Security.Structured && !valued {
			continue
		}
		found = true
		sum.add(p, &r.Base.Crisis)
		gap := p.Hidden(&r.Base.Crisis)
		gaps.Today += gap.Today
		gaps.Stressed += gap.Stressed
		if valued && p.Risk == stresstest.DefaultRisk { // a paper at market value keeps the test's own loss
			withStressValue += p.BookValue
		}
	}
	if !found {
		return nil
	}
	return &Structured{
		BookValue: euro(sum.book), MarketValue: euro(sum.market), Loss: euro(sum.loss.Total()),
		Hidden: hidden(gaps), WithStressValue: euro(withStressValue),
	}
}
