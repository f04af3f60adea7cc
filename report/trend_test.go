package report

import (
	"testing"
	"time"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/trend"
	st "anlagerisiko/stresstest"
)

// asOfRelease1 takes from a record what release 1.0.0 did not store.
func asOfRelease1(h *record.Head) *record.Head {
	return &record.Head{
		Method: st.Method1, Company: h.Company, AsOf: h.AsOf, TargetDate: h.TargetDate, HorizonYears: h.HorizonYears,
		RollForward: h.RollForward, Scenarios: h.Scenarios, Verdict: h.Verdict, Reverse: h.Reverse,
		Allocation: h.Allocation, Ratings: h.Ratings, Parameters: h.Parameters,
	}
}

// The amounts follow from those of byHand: a year later, the own funds are 10 million higher, and the held bonds
// are worth 100 million less. Sales then cost 342.68 / 385.02 a euro, so that 12.12 million bear 13.6 more of them.
func TestNoComparisonCallsAYearBetterWithoutItsHiddenLosses(t *testing.T) {
	before, _ := byHand(on(2024, time.December, 31), plan(100, 800), doubt("step_zero", 50)).compose(t, locale.German)
	for name, c := range map[string]struct {
		before      *record.Head
		both, trend []string
	}{
		"same method": {before,
			[]string{"um 10,0 Mio. EUR gestiegen", "um 100,0 Mio. EUR erhöht", "von 222,2 % auf 250,0 %",
				"von 13,4 % auf 14,7 %", "!verbessert", "!gewechselt", "!k. A."},
			[]string{"Wesentliche Zweifel an den Eingaben", "Posten, die größer sind als die Überdeckung",
				"Tragbares zusätzliches Storno, in"}},
		"release 1.0.0": {asOfRelease1(before),
			[]string{"Die Methode hat gewechselt", "nicht für beide Stichtage bekannt", "k. A.", "!Mio. EUR erhöht"},
			[]string{"Methode von 1 zu 2"}},
	} {
		t.Run(name, func(t *testing.T) {
			later := byHand(ownFunds(90), plan(100, 800), func(now *company) {
				now.Positions[held].MarketValue, now.Previous = st.Some(530*million), c.before
			})
			now, report := later.compose(t, locale.German)
			says(t, textOf(report), append(c.both, "!„Vorjahr“")...)
			for _, language := range locale.Languages {
				words := wording.For(language)
				document, err := trend.Series{Runs: []*record.Head{c.before, now}}.Compose(words)
				if _, failure := (trend.Series{Runs: []*record.Head{c.before, now}}).Workbook(words); err != nil ||
					failure != nil {
					t.Fatal(err, failure)
				}
				if language == locale.German {
					says(t, textOf(document), append(c.trend, c.both...)...)
					says(t, textOf(firstPage(document)), "stille Lasten von 170,0 Mio. EUR",
						"Storno von mehr als 14,7 %", c.both[0])
				}
			}
		})
	}
}

// The expectation is that a missing figure is named, and never shown as 0.
func TestATrendOfOldResultsSaysWhatTheyLack(t *testing.T) {
	first, _ := byHand(on(2024, time.December, 31)).compose(t, locale.German)
	second, _ := byHand().compose(t, locale.German)
	document, err := trend.Series{Runs: []*record.Head{asOfRelease1(first), asOfRelease1(second)}}.Compose(
		wording.For(locale.German))
	if err != nil {
		t.Fatal(err)
	}
	says(t, textOf(document), "aus einer früheren Programmversion", "!stille Lasten von", "!trend-stille-lasten",
		"!NaN")
}
