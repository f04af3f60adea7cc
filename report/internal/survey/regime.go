package survey

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Regime is the law that binds a company, as far as the workbook tells. It ends the keys of the phrases that cite law.
type Regime wording.Key

// The regimes.
const (
	SolvencyII       Regime = "solvency_2"
	SmallInsurer     Regime = "small"
	AnyLifeInsurer   Regime = "life_insurer" // without an Aufsicht
	RegulatedKasse   Regime = "regulated"
	UnregulatedKasse Regime = "unregulated"
	AnyKasse         Regime = "pensionskasse" // without an Aufsicht
	Pensionsfonds    Regime = "pensionsfonds"
)

// Regime passes over an Aufsicht that the kind of company cannot have.
func (s *Survey) Regime() Regime {
	kind, supervision := s.Company.Kind, s.Company.Supervision
	switch {
	case kind == stresstest.Pensionsfonds:
		return Pensionsfonds
	case kind == stresstest.Pensionskasse && supervision == stresstest.Regulated:
		return RegulatedKasse
	case kind == stresstest.Pensionskasse && supervision == stresstest.Unregulated:
		return UnregulatedKasse
	case kind == stresstest.Pensionskasse:
		return AnyKasse
	case supervision == stresstest.SolvencyII:
		return SolvencyII
	case supervision == stresstest.SmallInsurer:
		return SmallInsurer
	}
	return AnyLifeInsurer
}
