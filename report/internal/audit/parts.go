package audit

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// parts has a holding for each part of a fund, and nil for the others.
func (b *builder) parts(l *list, holdings []*stresstest.Holding) {
	l.names(func(i int) (string, *stresstest.Security) { return b.Parts[i].Position.ID, b.security(i) })
	l.provenance(len(b.Parts), b.security)
	b.partFacts(l, holdings)
	b.partInputs(l, holdings)
	l.standing(len(b.Parts), func(i int) *credit.Standing { return &b.security(i).Standing })
	l.partRisk()
	l.partValues()
	l.partHaircuts()
	for _, s := range scenarios {
		l.partLosses(s)
	}
	l.partSale()
}

func (b *builder) security(part int) *stresstest.Security { return b.Parts[part].Security }

// partFacts are what the report's tables group the parts by. They enter no formula.
func (b *builder) partFacts(l *list, holdings []*stresstest.Holding) {
	fact := func(key wording.Key, width float64, always bool, text func(i int) string) {
		for i := 0; i < len(b.Parts) && !always; i++ {
			always = text(i) != ""
		}
		if always {
			l.fixed(key, sheet.Words, func(i int) sheet.Value { return b.text(text(i)) })
			l.widen(width)
		}
	}
	fact("within", 14, false, func(i int) string {
		if holdings[i] == nil {
			return ""
		}
		return holdings[i].Within
	})
	fact("isin", 16, false, func(i int) string { return b.security(i).ISIN })
	fact("issuer", 30, true, func(i int) string { return b.security(i).Issuer })
	fact("country", 8, true, func(i int) string { return b.security(i).Country })
	fact("sector", 18, false, func(i int) string { return b.security(i).Sector })
	fact("currency", 11, true, func(i int) string { return b.security(i).Currency })
	if b.needs.derivatives {
		l.formula("audit.exposure", sheet.Euros, "[derivative.exposure]").Where("derivative")
		return
	}
	l.fixed("audit.exposure", sheet.Euros, func(i int) sheet.Value {
		return optional(stresstest.Optional{Value: b.Parts[i].Exposure, Given: b.security(i).Derivative})
	})
}

func (b *builder) partInputs(l *list, holdings []*stresstest.Holding) {
	ofHolding := func(otherwise sheet.Value, value func(*stresstest.Holding) sheet.Value) func(int) sheet.Value {
		return func(i int) sheet.Value {
			if holdings[i] == nil {
				return otherwise
			}
			return value(holdings[i])
		}
	}
	l.group("audit.inputs")
	l.input("own_class", sheet.Words, ofHolding(sheet.Blank,
		func(h *stresstest.Holding) sheet.Value { return term(b, "class", h.Class) })).
		Choose("Anlageklassen")
	l.widen(22)
	l.input("weight", sheet.Decimal, ofHolding(sheet.Number(1),
		func(h *stresstest.Holding) sheet.Value { return sheet.Number(h.Weight) }))
	l.widen(18)
	if b.needs.redemption {
		redemption := ofHolding(sheet.Blank, func(h *stresstest.Holding) sheet.Value { return optional(h.Redemption) })
		fromPriceOrNominal := func(i int) bool { return holdings[i] != nil && holdings[i].Redemption.Given }
		l.input("redemption", sheet.Decimal, redemption).Mark(sheet.Derived, fromPriceOrNominal)
		l.widen(20)
	}
	if b.needs.forwards {
		l.input("nominal", sheet.Euros, func(i int) sheet.Value { return optional(b.Parts[i].Position.Nominal) })
	}
	if b.needs.stressValue {
		l.input("stress_value", sheet.Euros, func(i int) sheet.Value {
			if holdings[i] != nil {
				return sheet.Blank
			}
			return optional(b.Parts[i].Position.StressValue)
		})
	}
	if b.needs.convertibles {
		l.input("delta", sheet.Decimal, func(i int) sheet.Value { return optional(b.security(i).Delta) })
	}
	if b.needs.unholdable {
		l.input("audit.maturity", sheet.Day, func(i int) sheet.Value { return sheet.Date(b.security(i).Maturity) })
	}
	duration := func(i int) sheet.Value { return optional(b.Parts[i].Duration) }
	l.input("duration", sheet.Decimal, duration).Mark(sheet.Derived, func(i int) bool {
		averageStandsIn := b.Parts[i].Duration != b.security(i).Duration
		return averageStandsIn || isDerived(b.security(i), layout.Duration)
	})
	spreadDuration := func(i int) sheet.Value { return optional(b.security(i).SpreadDuration) }
	markDerived(l.input("spread_duration", sheet.Decimal, spreadDuration), layout.SpreadDuration, b.security)
	l.input("segment", sheet.Words, func(i int) sheet.Value {
		// The issuer alone: a foreign currency has a column of its own.
		issuer := stresstest.Security{IssuerKind: b.security(i).IssuerKind, Country: b.security(i).Country}
		return term(b, "segment", issuer.Segment())
	}).Choose("Emittentengruppen")
	l.widen(43)
	if b.needs.foreignDebt {
		l.answers("foreign_debt", func(i int) bool { return foreignDebt(b.security(i)) })
		l.widen(16)
	}
	l.input("collateral", sheet.Percent, func(i int) sheet.Value { return optional(b.security(i).Collateral) })
	l.widen(14)
}
