package record

import (
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// position is a row of the investments. It has a treatment of its own, or else parts.
type position struct {
	ID          string                `json:"id"`
	Name        string                `json:"name,omitempty"`
	Source      Origin                `json:"source"`
	Class       stresstest.Class      `json:"class"`
	Accounting  stresstest.Accounting `json:"accounting,omitempty"`
	BookValue   Euro                  `json:"book_value"`
	MarketValue *Euro                 `json:"market_value"`
	Income      Euro                  `json:"income"`
	Counted     Euro                  `json:"counted_value"`
	Treatment   treatment             `json:"treatment,omitzero"`
	Loss        ByScenario[Euro]      `json:"loss"` // before hedges
	Relief      ByScenario[Euro]      `json:"hedge_relief,omitzero"`
	WriteDown   ByScenario[Euro]      `json:"write_down"`
	Nominal     Euro                  `json:"nominal,omitempty"`    // of a Vorkauf
	BookShare   *float64              `json:"book_share,omitempty"` // as stated
	StressValue *Euro                 `json:"stress_value,omitempty"`
	BalanceItem string                `json:"balance_item,omitempty"`
	details
	Parts []part `json:"parts,omitempty"`
}

type part struct {
	Name       string           `json:"name,omitempty"`
	Source     Origin           `json:"source"`
	Class      stresstest.Class `json:"class"`
	Weight     float64          `json:"weight"`
	Counted    Euro             `json:"counted_value"`
	Treatment  treatment        `json:"treatment"`
	Loss       ByScenario[Euro] `json:"loss"`
	Book       Euro             `json:"book_value"`
	Market     Euro             `json:"market_value"`
	Income     Euro             `json:"income,omitempty"`
	Redemption Euro             `json:"redemption_value,omitempty"`
	details
}

// details are what the report groups parts by, and adds up. A key is left out where it does not apply.
type details struct {
	ISIN       string                `json:"isin,omitempty"`
	Issuer     string                `json:"issuer,omitempty"`
	IssuerKind stresstest.IssuerKind `json:"issuer_kind,omitempty"` // but for a company
	Country    string                `json:"country,omitempty"`
	Sector     string                `json:"sector,omitempty"`
	Currency   string                `json:"currency,omitempty"`
	Structured bool                  `json:"structured,omitempty"`

	Follows  stresstest.DerivativeRisk `json:"follows,omitempty"`
	Exposure Euro                      `json:"exposure,omitempty"`

	// In the base scenario.
	SpreadLoss Euro `json:"spread_loss,omitempty"`
	EquityLoss Euro `json:"equity_loss,omitempty"` // of a convertible
	Hidden     Euro `json:"hidden_loss,omitempty"` // T − M
	provenance
}

type treatment struct {
	Risk           stresstest.Risk `json:"risk"`
	Rating         *credit.Rating  `json:"rating,omitempty"`
	Basis          credit.Basis    `json:"rating_basis,omitempty"`
	DefaultHaircut *float64        `json:"default_haircut,omitempty"`
	Secured        *float64        `json:"secured,omitempty"`
	Duration       *float64        `json:"duration,omitempty"`
	SpreadHaircut  *float64        `json:"spread_haircut,omitempty"`
	SpreadDuration float64         `json:"spread_duration,omitempty"` // after floor and cap, unless it is the duration
	Delta          *float64        `json:"delta,omitempty"`
}

func newPosition(r *stresstest.Result, parts []stresstest.Part) position {
	from, index := parts[0].Position, parts[0].Index
	figures := func(figure func(stresstest.PositionResult) float64) ByScenario[Euro] {
		return byScenario(r, func(s *stresstest.ScenarioResult) Euro { return euro(figure(s.Positions[index])) })
	}
	p := position{
		ID: from.ID, Name: from.Name, Source: Origin(from.Origin), Class: from.Class, Accounting: from.Accounting,
		BookValue: euro(from.BookValue), MarketValue: euroOrNil(from.MarketValue), BalanceItem: from.BalanceItem,
		BookShare: OrNil(from.BookShare), StressValue: euroOrNil(from.StressValue),
		Loss:      figures(func(p stresstest.PositionResult) float64 { return p.Loss.Total() + p.Loss.Relief }),
		Relief:    figures(func(p stresstest.PositionResult) float64 { return p.Loss.Relief }),
		WriteDown: figures(func(p stresstest.PositionResult) float64 { return p.WriteDown }),
	}
	if from.Class == stresstest.ForwardPurchases {
		p.Nominal = euro(from.Nominal.Value)
	}
	if len(from.Holdings) > 0 {
		p.Parts, p.provenance = make([]part, 0, len(parts)), newProvenance(from.Supplied)
	}
	var income, counted float64
	for i := range parts {
		income += parts[i].Income
		counted += parts[i].Counted()
		if len(from.Holdings) > 0 {
			p.Parts = append(p.Parts, newPart(r, &parts[i]))
		} else {
			p.Treatment, p.details = newTreatment(&parts[i]), newDetails(&parts[i], &r.Base.Crisis)
		}
	}
	p.Income, p.Counted = euro(income), euro(counted)
	return p
}

func newPart(r *stresstest.Result, p *stresstest.Part) part {
	return part{
		Name: p.Security.Name, Source: Origin(p.Security.Origin), Class: p.Security.Class, Weight: p.Weight,
		Counted: euro(p.Counted()), Treatment: newTreatment(p),
		Loss: byScenario(r, func(s *stresstest.ScenarioResult) Euro { return euro(p.Loss(&s.Crisis).Total()) }),
		Book: euro(p.BookValue), Market: euro(p.MarketValue), Income: euro(p.Income), Redemption: euro(p.Redemption),
		details: newDetails(p, &r.Base.Crisis),
	}
}

func newDetails(p *stresstest.Part, base *stresstest.Crisis) details {
	s := p.Security
	d := details{
		Issuer: s.Issuer, Country: s.Country, Sector: s.Sector, Currency: s.Currency, Structured: s.Structured,
		Follows: s.Follows, Exposure: euro(p.Exposure), Hidden: euro(p.Hidden(base).Stressed),
		provenance: newProvenance(s.Supplied),
	}
	if s.ISIN != p.Position.ID {
		d.ISIN = s.ISIN
	}
	if p.Risk.BearsCredit() && s.IssuerKind != stresstest.CorporateIssuer {
		d.IssuerKind = s.IssuerKind
	}
	if p.Risk == stresstest.RateRisk {
		loss := p.Loss(base)
		d.SpreadLoss, d.EquityLoss = euro(loss.Spread), euro(loss.Equity)
	}
	return d
}

func newTreatment(p *stresstest.Part) treatment {
	t := treatment{Risk: p.Risk}
	if p.Risk.BearsCredit() {
		t.Rating, t.Basis = &p.Grade.Rating, p.Grade.Basis
	}
	usesDuration := p.Risk == stresstest.DefaultRisk || p.Security.Follows == stresstest.RateDerivative
	if p.Risk == stresstest.RateRisk || usesDuration && p.Duration.Given {
		t.Duration = &p.Duration.Value
	}
	if p.Risk == stresstest.DefaultRisk {
		t.DefaultHaircut, t.Secured = &p.DefaultHaircut, new(p.Security.Secured())
	}
	if p.Risk == stresstest.RateRisk {
		t.SpreadHaircut = &p.SpreadHaircut
		if p.SpreadDuration != p.Duration.Value {
			t.SpreadDuration = p.SpreadDuration
		}
		if p.Security.Class == stresstest.Convertibles {
			t.Delta = new(p.Security.Delta.Or(1))
		}
	}
	return t
}
