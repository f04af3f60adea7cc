package book_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"anlagerisiko/stresstest"
)

const scenarioSheet = "Szenarien"

// The expected results are those of the same scenario in the config.
func TestAScenarioInTheSheetEqualsOneInTheConfig(t *testing.T) {
	own := func(o outcome) stresstest.ScenarioResult {
		analysis := must(stresstest.Run(&o.Book, o.config.Parameters).Analyse(t.Context()))
		if len(analysis.Own) != 1 {
			t.Fatalf("got %d scenarios\n%s%s", len(analysis.Own), o.errors, o.warned)
		}
		return analysis.Own[0]
	}
	seeded(t, func(r *rapid.T) {
		share := func(name string, most int) float64 { return float64(rapid.IntRange(0, most).Draw(r, name)) / 100 }
		values := []any{
			share("equity", 100), share("rate", 10) - 0.03, share("property", 100), share("spread", 300) + 0.1,
			share("bond price", 50), share("currency", 50), rapid.IntRange(0, 3).Draw(r, "downgrade"),
		}
		head := "Name|Aktien|Zins|Immobilien|Spread|Anleihekurse|Währung|Herabstufung"
		row := fmt.Sprintf("K|%%%v|%%%.2f|%%%v|%.2f|%%%v|%%%v|%v", values...)
		config := fmt.Sprintf("[concentration]\npaths = 1000\n[[scenario]]\nname = 'K'\nequity = %v\nrate = %.2f\n"+
			"property = %v\nspread = %.2f\nbond_price = %v\ncurrency = %v\ndowngrade = %v\n", values...)
		if rapid.Bool().Draw(r, "flat") {
			good, bad := share("good", 20), share("bad", 60)
			head += "|Abschlag BBB und besser|Abschlag BB und B"
			row += fmt.Sprintf("|%%%v|%%%v", good, bad)
			config += fmt.Sprintf("haircuts = { bbb_and_better = %v, bb_and_b = %v }\n", good, bad)
		}
		d := base().method3().edit(positions, "|5|A", "|5|BB")
		got := own(d.with("b.toml", "[concentration]\npaths = 1000").with(scenarioSheet, head+"\n"+row).read(t))
		want := own(d.with("b.toml", config).read(t))
		if diff := cmp.Diff(want.Crisis.Scenario, got.Crisis.Scenario); diff != "" || got.Surplus != want.Surplus {
			r.Fatal(got.Surplus, want.Surplus, diff)
		}
	})
}

func TestAScenarioCountsWholeOrNotAtAll(t *testing.T) {
	for row, words := range map[string]string{
		"B|%-0.3|%0.02":    `"B" is not computed`,
		"B|stark|%0.02":    `"B" is not computed`,
		"B|%0.3|%0.02|1.5": `"B" is not computed`,
		"a|%0.3|%0.02":     "stands further up",
		"|%0.3|%0.02|1":    "Give the scenario a name",
	} {
		d := base().method3().with(scenarioSheet, "Name|Aktien|Zins|Herabstufung\nA|%0.2\n"+row)
		if got := d.read(t).warns(t, words).Scenarios; len(got) != 1 || got[0].Equity != 0.2 {
			t.Errorf("%s: got %+v", row, got)
		}
	}
}
