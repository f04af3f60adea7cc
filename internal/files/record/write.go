package record

import (
	"bytes"
	"encoding/json"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// file is the whole of ergebnis.json.
type file struct {
	Head
	Positions []position `json:"positions"`
}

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
	Treatment   *treatment            `json:"treatment,omitempty"`
	Loss        ByScenario[Euro]      `json:"loss"` // before hedges
	Relief      ByScenario[Euro]      `json:"hedge_relief,omitzero"`
	WriteDown   ByScenario[Euro]      `json:"write_down"`
	Parts       []part                `json:"parts,omitempty"`
}

type part struct {
	Name      string           `json:"name,omitempty"`
	Source    Origin           `json:"source"`
	Class     stresstest.Class `json:"class"`
	Weight    float64          `json:"weight"`
	Counted   Euro             `json:"counted_value"`
	Treatment *treatment       `json:"treatment"`
	Loss      ByScenario[Euro] `json:"loss"`
}

type treatment struct {
	Risk           stresstest.Risk `json:"risk"`
	Rating         *credit.Rating  `json:"rating,omitempty"`
	Basis          credit.Basis    `json:"rating_basis,omitempty"`
	DefaultHaircut *float64        `json:"default_haircut,omitempty"`
	Secured        *float64        `json:"secured,omitempty"`
	Duration       *float64        `json:"duration,omitempty"`
	SpreadHaircut  *float64        `json:"spread_haircut,omitempty"`
}

// Marshal writes ergebnis.json. Each position takes one line, which keeps a large file small and easy to search.
func (h *Head) Marshal(r *stresstest.Result) ([]byte, error) {
	var out bytes.Buffer
	out.Grow(1<<16 + 500*len(r.Parts))
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(file{Head: *h, Positions: []position{}}); err != nil {
		return nil, err
	}
	const end = "]\n}\n"
	out.Truncate(out.Len() - len(end))
	encoder.SetIndent("", "")
	parts := r.Parts
	for i := range r.Book.Positions {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n  ")
		count := max(1, len(r.Book.Positions[i].Holdings))
		if err := encoder.Encode(newPosition(r, parts[:count])); err != nil {
			return nil, err
		}
		out.Truncate(out.Len() - len("\n"))
		parts = parts[count:]
	}
	out.WriteString("\n " + end)
	return out.Bytes(), nil
}

func newPosition(r *stresstest.Result, parts []stresstest.Part) *position {
	from, index := parts[0].Position, parts[0].Index
	each := func(figure func(stresstest.PositionResult) float64) ByScenario[Euro] {
		return byScenario(r, func(s *stresstest.ScenarioResult) Euro { return euro(figure(s.Positions[index])) })
	}
	p := &position{
		ID: from.ID, Name: from.Name, Source: Origin(from.Origin), Class: from.Class, Accounting: from.Accounting,
		BookValue: euro(from.BookValue),
		Loss:      each(func(p stresstest.PositionResult) float64 { return p.Loss.Total() + p.Loss.Relief }),
		Relief:    each(func(p stresstest.PositionResult) float64 { return p.Loss.Relief }),
		WriteDown: each(func(p stresstest.PositionResult) float64 { return p.WriteDown }),
	}
	if from.MarketValue.Given {
		p.MarketValue = new(euro(from.MarketValue.Value))
	}
	var income, counted float64
	for i := range parts {
		income += parts[i].Income
		counted += parts[i].Counted()
		if len(from.Holdings) > 0 {
			p.Parts = append(p.Parts, newPart(r, &parts[i]))
		} else {
			p.Treatment = newTreatment(&parts[i])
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
	}
}

func newTreatment(p *stresstest.Part) *treatment {
	t := &treatment{Risk: p.Risk}
	if p.Risk.BearsCredit() {
		t.Rating, t.Basis = &p.Grade.Rating, p.Grade.Basis
	}
	switch p.Risk {
	case stresstest.DefaultRisk:
		t.DefaultHaircut, t.Secured = &p.DefaultHaircut, new(p.Security.Secured())
	case stresstest.RateRisk:
		t.Duration, t.SpreadHaircut = &p.Security.Duration.Value, &p.SpreadHaircut
	default:
	}
	return t
}
