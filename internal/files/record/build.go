package record

import (
	"crypto/sha256"
	"fmt"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// New records the figures of a run.
func New(r *stresstest.Result, a *stresstest.Analysis) *Head {
	roll := &r.Roll
	h := &Head{
		Format: Format, Version: version.Number, Method: max(r.Book.Method, stresstest.Method1),
		Company: r.Book.Company.Name, CompanyKind: r.Book.Company.Kind,
		Supervision: r.Book.Company.Supervision, SCRRatio: OrNil(r.Book.Company.SCRRatio),
		AsOf: Day(r.Book.Company.AsOf), TargetDate: Day(roll.Target), HorizonYears: roll.Horizon,
		RollForward: RollForward{
			OpeningOwnFunds: euro(roll.Opening.Total), Income: euro(roll.Income),
			LiabilityGrowth: euro(roll.LiabilityGrowth), OwnFunds: euro(roll.OwnFunds),
			ValuationReserves: euro(roll.ValuationReserves), ReservePayout: euro(roll.ReservePayout),
			SolvencyMargin: euro(roll.SolvencyMargin),
		},
		Scenarios: byScenario(r, scenario),
		Verdict:   r.Verdict,
		Reverse: Reverse{
			Equity: OrNil(a.EquityLimit.Shock), WithoutEquity: euro(a.EquityLimit.Without),
			Rate: OrNil(a.RateLimit.Shock), WithoutRate: euro(a.RateLimit.Without),
		},
		OwnScenarios: ownScenarios(a),
		Hedges:       hedges(r),
		Measures:     measures(r, a),
		Concentration: Concentration{
			Formula: euro(a.Concentration.Formula), Simulated: euro(a.Concentration.Loss),
			Low: euro(a.Concentration.Low), High: euro(a.Concentration.High), Debtors: a.Concentration.Debtors,
			Pooled: new(euro(a.Concentration.Pooled)), Unnamed: new(euro(a.Concentration.Unnamed)),
		},
		Parameters: r.Parameters, Sources: sources(r.Book.Sources),
	}
	h.addBalance(r, a)
	h.addAnalysis(a)
	h.addBreakdowns(r)
	h.HiddenLosses, h.Liquidity = hiddenLosses(&a.HiddenLosses), liquidity(r.Book.Liquidity, &a.Liquidity)
	h.Allocation, h.Ratings = structure(r.Parts)
	return h
}

// Describe records what the figures rest on.
func (h *Head) Describe(
	builtin *stresstest.Parameters, inputs []source.File, warnings []diag.Warning, w *wording.Wording,
) {
	h.Language = w.Language
	h.ChangedParameters = append([]stresstest.Change{}, h.Parameters.Changes(builtin)...)
	h.Warnings = make([]Warning, len(warnings))
	for i, warning := range warnings {
		h.Warnings[i] = Warning{Place: warning.Place, Code: warning.Code, Message: warning.Sentence(w)}
		if warning.Doubt {
			h.Warnings[i].Touches = new(euro(warning.Touches))
		}
	}
	h.Inputs = make([]Input, len(inputs))
	for i, f := range inputs {
		h.Inputs[i] = Input{Role: f.Role, Name: f.Name, From: f.From, Reference: f.Ref, SHA256: Checksum(f.Data)}
	}
}

// Checksum is the SHA-256 of a file, in hexadecimal.
func Checksum(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

func byScenario[T any](r *stresstest.Result, value func(*stresstest.ScenarioResult) T) ByScenario[T] {
	return ByScenario[T]{Base: value(&r.Base), Memory: value(&r.Memory), Minimal: value(&r.Minimal)}
}

// OrNil is a number for JSON, which gets null where none is given.
func OrNil(o stresstest.Optional) *float64 {
	if !o.Given {
		return nil
	}
	return new(o.Value)
}

func euroOrNil(o stresstest.Optional) *Euro {
	if !o.Given {
		return nil
	}
	return new(euro(o.Value))
}

// each converts a list. An empty one is written as [], so that nil is left to mean "not stored".
func each[From, To any](all []From, convert func(From) To) []To {
	converted := make([]To, len(all))
	for i, one := range all {
		converted[i] = convert(one)
	}
	return converted
}

func scenario(s *stresstest.ScenarioResult) Scenario {
	return Scenario{
		Shocks: s.Crisis.Shocks, Loss: loss(s.Loss),
		Required: euro(s.Required), Available: euro(s.Available), Surplus: euro(s.Surplus),
		WriteDowns: euro(s.WriteDowns), RemainingReserves: euro(s.RemainingReserves), Outcome: s.Outcome,
		Closing: new(euro(s.Closing)), UnusedRelief: euro(s.UnusedRelief),
		Derivatives: &Derivatives{
			Equity: euro(s.Derivatives.Equity), Rate: euro(s.Derivatives.Rate),
			Gains: euro(s.Gains.Total()), UnusedGains: euro(s.UnusedGains.Total()),
		},
	}
}

func loss(l stresstest.Loss) Loss {
	return Loss{
		Equity: euro(l.Equity), Property: euro(l.Property), Rate: euro(l.Rate), Spread: euro(l.Spread),
		Default: euro(l.Default), Currency: euro(l.Currency), Relief: euro(l.Relief), Total: euro(l.Total()),
	}
}

func ownScenarios(a *stresstest.Analysis) []OwnScenario {
	all := make([]OwnScenario, len(a.Own))
	for i := range a.Own {
		s := scenario(&a.Own[i])
		all[i] = OwnScenario{
			Name: a.Own[i].Crisis.Name, Loss: s.Loss,
			Required: s.Required, Available: s.Available, Surplus: s.Surplus, Outcome: s.Outcome,
			Definition: &a.Own[i].Crisis.Scenario,
		}
		if a.OwnHidden != nil {
			all[i].HiddenLosses = new(euro(a.OwnHidden[i]))
		}
	}
	return all
}

func hedges(r *stresstest.Result) []Hedge {
	all := make([]Hedge, len(r.Protections))
	for i, p := range r.Protections {
		all[i] = Hedge{
			Source: Origin(p.Hedge.Origin), Position: p.Hedge.Position, Kind: p.Hedge.Kind, Status: p.Status,
			Share: p.Share, Covered: new(euro(p.Covered)),
			Relief: byScenario(r, func(s *stresstest.ScenarioResult) Euro { return euro(s.Reliefs[i]) }),
		}
		if p.Hedge.AllShares {
			all[i].Position = "Aktien"
		}
	}
	return all
}

func measures(r *stresstest.Result, a *stresstest.Analysis) Measures {
	m := Measures{
		Each: make([]Measure, len(r.Book.Measures)), Together: effect(a.Plan.Together),
		BaseRemedy: remedy(a.BaseRemedy), MemoryRemedy: remedy(a.MemoryRemedy),
	}
	for i, one := range r.Book.Measures {
		m.Each[i] = Measure{
			Source: Origin(one.Origin), Kind: one.Kind, Description: one.Description, Done: one.Done,
			Status: measureStatus(one), Effect: effect(a.Plan.Alone[i]),
		}
	}
	return m
}

func measureStatus(m stresstest.Measure) MeasureStatus {
	switch {
	case m.Done:
		return Done
	case m.Pledged:
		return Pledged
	}
	return Planned
}

func effect(e stresstest.Effect) *Effect {
	if !e.Quantified {
		return nil
	}
	return &Effect{Base: euro(e.Base), Memory: euro(e.Memory)}
}

func remedy(r stresstest.Remedy) *Remedy {
	if r.Capital == 0 {
		return nil
	}
	closing := &Remedy{Capital: euro(r.Capital), Shares: new(euro(r.Shares))}
	if r.SharesCut.Given {
		closing.EquitySale = new(euro(r.SharesCut.Value * r.Shares))
	}
	return closing
}

func structure(parts []stresstest.Part) (map[stresstest.Class]Euro, map[credit.Rating]Euro) {
	classes, ratings := map[stresstest.Class]Euro{}, map[credit.Rating]Euro{}
	for i := range parts {
		p := &parts[i]
		if p.Risk != stresstest.LeftOut {
			classes[p.Security.Class] += Euro(p.MarketValue)
		}
		if p.Risk.BearsCredit() {
			ratings[p.Grade.Rating] += Euro(p.MarketValue)
		}
	}
	return rounded(classes), rounded(ratings)
}

func rounded[K comparable](amounts map[K]Euro) map[K]Euro {
	for key, amount := range amounts {
		amounts[key] = euro(float64(amount))
	}
	return amounts
}
