package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// The expected risks are those of docs/method.md. The Stichtag is in 2025.
func TestRiskOfAPart(t *testing.T) {
	const byRate, byDefault = st.RateRisk, st.DefaultRisk
	type change = func(*st.Position)
	called := func(class st.Class) change {
		return func(p *st.Position) { *p = heldFund(100, 100, bondPart(1, 5)); p.Class = class }
	}
	due := func(year int) change { return func(p *st.Position) { p.Maturity = day(year, 12, 31) } }
	for name, c := range map[string]struct {
		changes       []change
		first, second st.Risk // by method; empty where method 1 knows no such row
	}{
		"a bond in Anlagevermögen": {nil, byDefault, byDefault},
		"a bond at Nennwert": {[]change{func(p *st.Position) { p.Accounting = st.NominalValue }}, byDefault,
			byDefault},
		"a bond in Umlaufvermögen": {[]change{func(p *st.Position) { p.Accounting = st.CurrentAssets }}, byRate,
			byRate},
		"a loan not to be held": {[]change{func(p *st.Position) { p.Class, p.Hold = st.Mortgages, st.No }}, byRate,
			byRate},
		"a held Rentenfonds": {[]change{called(st.BondFund)}, byDefault, byDefault},
		"a held Mischfonds":  {[]change{called(st.MixedFund)}, byRate, byDefault},
		"a fund without intent": {[]change{called(st.MixedFund), func(p *st.Position) { p.Hold = "" }}, byRate,
			byRate},
		"intent in Umlaufvermögen": {[]change{called(st.BondFund),
			func(p *st.Position) { p.Accounting = st.CurrentAssets }}, byRate, byRate},
		"a unit-linked fund": {[]change{called(st.UnitLinked)}, st.LeftOut, st.LeftOut},
		"due in 100 years":   {[]change{due(2125)}, byDefault, byDefault},
		"due in 101 years":   {[]change{due(2126)}, byDefault, byRate},
		"perpetual, no duration": {[]change{due(9999), func(p *st.Position) { p.Duration = st.Optional{} }},
			byDefault, byDefault},
		"perpetual, no Zeitwert": {[]change{due(9999), func(p *st.Position) { p.MarketValue = st.Optional{} }},
			byDefault, byDefault},
		"a convertible": {[]change{func(p *st.Position) { p.Class = st.Convertibles }}, "", byRate},
		"a Vorkauf not to be held": {[]change{func(p *st.Position) { p.Class, p.Hold = st.ForwardPurchases, st.No }},
			"", byDefault},
		"borrowing in a fund": {[]change{func(p *st.Position) {
			*p = heldFund(100, 100, bondPart(-1, 5), holding(st.Shares, 3))
		}}, "", st.NoRisk},
	} {
		p := heldBond("B", 100, 100, 5)
		for _, apply := range c.changes {
			apply(&p)
		}
		for method, want := range map[st.Method]st.Risk{st.Method1: c.first, st.Method2: c.second} {
			book := company(p)
			book.Method = method
			if got := st.Split(book)[0].Risk; want != "" && got != want {
				t.Errorf("%s, method %d: %s, want %s", name, method, got, want)
			}
		}
	}
}
