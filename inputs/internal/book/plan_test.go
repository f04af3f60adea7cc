package book_test

import (
	"testing"
	"time"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func withPlans() draft {
	return base().with(hedges, `Position|Art|Anteil|Volumen|Sicherungsniveau|Laufzeitende|Status|Rating|Basiswert|`+
		`Handelsintervall|Regeln nachgewiesen|Volatilitätsverhältnis
Aktien|Put|%0.5||%0.9|17.06.2011||A+
a|CPPI||22|%0.8||geplant||Euro Stoxx 50|2 Tage|TRUE|%1.2`).with(measures, `Art|Beschreibung|Status|Betrag|Position|Ziel
Umschichtung|insgesamt 60||60|A|Kasse
Umschichtung||geplant|50|a|n
Umgliederung||||U
Absicherung
Umschichtung||umgesetzt|5|Verkauft
Aufnahme von Genussrechtskapital oder nachrangigen Verbindlichkeiten`)
}

// The expected values are the rows of withPlans.
func TestHedgesAndMeasures(t *testing.T) {
	want := byHand(t)
	want.Hedges = []stresstest.Hedge{
		{AllShares: true, Kind: stresstest.Put, Share: stresstest.Some(0.5), Level: 0.9,
			Expiry:   time.Date(2011, 6, 17, 0, 0, 0, 0, time.UTC),
			Standing: credit.Standing{Agencies: []credit.Rating{credit.A}}, VolatilityRatio: 1},
		{Position: "A", Kind: stresstest.CPPI, Volume: stresstest.Some(22e6), Level: 0.8, Planned: true,
			Underlying: stresstest.EuroStoxx, Interval: stresstest.TwoDays, RulesProven: true, VolatilityRatio: 1.2},
	}
	want.Measures = []stresstest.Measure{
		{Kind: stresstest.Reallocation, Description: "insgesamt 60", Amount: stresstest.Some(60e6), Position: "A"},
		{Kind: stresstest.Reallocation, Amount: stresstest.Some(50e6), Position: "A", Target: "N"},
		{Kind: stresstest.Reclassification, Position: "U"},
		{Kind: stresstest.Hedging},
		{Kind: stresstest.Reallocation, Done: true, Amount: stresstest.Some(5e6)},
		{Kind: stresstest.HybridCapital},
	}
	allAlike(t, want, map[string]alike{
		"as they are": {withPlans(), ""},
		"no target":   {withPlans().edit(measures, "|Kasse", ""), "no_target"},
	})
}

func TestDoubtfulPlansAreWarnedOf(t *testing.T) {
	withPlans().edit(hedges, "geplant", "", "%0.9", "%0.1", "%1.2", "120").read(t).sound(t, "no_planned_hedge",
		"level_low", "volatility_unusual")
}

func TestFaultsOfPlans(t *testing.T) {
	p := withPlans()
	allRefused(t, map[string]fault{
		"covered twice": {p.edit(hedges, "geplant", "", "%0.5", "%0.9"),
			`Absicherungen!C2 … D3 … 110 % of the position "A"`},
		"covered twice, as planned": {p.edit(hedges, "%0.5", "%0.9"), "with the planned ones … 110 %"},
		"no extent":                 {p.edit(hedges, "%0.5", ""), "C2 … Anteil or its Volumen"},
		"a level beyond 150 %":      {p.edit(hedges, "%0.9", "%1.6"), "E2 … 0 % to 150 %"},
		"a year as a date":          {p.edit(hedges, "17.06.2011", "2011"), "F2 … not a date"},
		"CPPI without interval":     {p.edit(hedges, "2 Tage", ""), "J3 … Overnight"},
		"a position called Aktien":  {p.plus(positions, "Aktien|Aktienfonds||0|0"), "Absicherungen!A2 … can mean"},
		"an unknown measure":        {p.plus(measures, "Hoffen|auf bessere Zeiten"), `Maßnahmen!A8 … "Hoffen"`},
		"selling too much":          {p.edit(measures, "|60|A", "|111|A"), "Maßnahmen!D2 … 110 Mio. EUR"},
		"selling too much in all":   {p.edit(measures, "|50|", "|51|"), "Maßnahmen!D3 … 111 Mio … 110 Mio"},
		"selling nothing":           {p.edit(measures, "|60|A", "|60|"), "Maßnahmen!E2 … Position is empty"},
		"an unknown target":         {p.edit(measures, "Kasse", "Gold"), `Maßnahmen!F2 … "Gold"`},
		"buying what is sold":       {p.edit(measures, "Kasse", "A"), "Maßnahmen!F2 … is sold"},
		"reclassifying shares":      {p.edit(measures, "||||U", "||||A"), "Maßnahmen!E4 … neither fixed income"},
	})
}
