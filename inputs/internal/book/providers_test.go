package book_test

import (
	"math"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/stresstest"
)

func realFund(t *testing.T, class, name, asOf string) draft {
	t.Helper()
	return fundOf(class, "").edit(positions, "f.csv", testfiles.Shared(t, "data/"+name)).edit(company, "@40178", asOf)
}

// baseLoss is in millions.
func (o outcome) baseLoss() float64 {
	return stresstest.Run(&o.Book, o.config.Parameters).Scenarios()[0].Loss.Total() / 1e6
}

func TestRealFilesRunAsDownloaded(t *testing.T) {
	for name, c := range map[string]struct{ class, day, warnings string }{
		"etf-holdings-bonds-english.csv": {"Rentenfonds", "31.12.2025", ""},
		"etf-holdings-german.csv":        {"Aktienfonds", "28.02.2022", "derivative_not_stressed"},
		"etf-holdings-world-german.csv":  {"Aktienfonds", "31.03.2022", "derivative_not_stressed"},
		"etf-holdings-without-class.xlsx": {"Aktienfonds", "31.12.2022",
			"bare_percentages class_of_fund rows_without_value"},
		"tpt-convertibles.xlsx":    {"Rentenfonds", "31.12.2020", "delta_missing target_fund_as_equity"},
		"tpt-corporate-bonds.xlsx": {"Rentenfonds", "31.12.2020", "target_fund_as_equity"},
	} {
		t.Run(name, func(t *testing.T) {
			d := realFund(t, c.class, name, c.day)
			second := d.read(t).sound(t, codes(c.warnings)...)
			third := d.method3().read(t).sound(t, codes(c.warnings)...)
			// These files use nothing that the two methods read differently.
			near(t, "the loss by method 3", third.baseLoss(), second.baseLoss())
		})
	}
}

// The expected values are the providers' own durations. The second reading ignores their columns.
func TestDerivedDurationsAgainstTheProviders(t *testing.T) {
	for name, c := range map[string]struct {
		day, config  string
		bonds        int
		mean, spread float64 // the largest difference of the means, and the largest mean difference
	}{
		"tpt-corporate-bonds.xlsx": {"31.12.2020", `"90_Modified Duration to maturity date" = "ignorieren"
"91_Modified duration to next option exercise date" = "ignorieren"
"32_Interest rate type" = "Branche"`, 113, 0.005, 0.01},
		"etf-holdings-bonds-english.csv": {"15.12.2025",
			`"Mod. Duration" = "ignorieren"` + "\n" + `"Duration" = "ignorieren"`, 3002, 0.1, 0.3},
	} {
		t.Run(name, func(t *testing.T) {
			d := realFund(t, "Rentenfonds", name, c.day).plus(company, "Durchschnittsduration|6")
			stated := d.read(t).warns(t).Positions[0].Holdings
			derived := d.with("b.toml", "[columns]\n"+c.config).read(t).warns(t).Positions[0].Holdings
			var count int
			var weight, theirs, ours, apart, worst float64
			for i, h := range derived {
				if h.Class != stresstest.Bonds || h.Sector == "VARIABLE" || derivedColumns(&h.Security) == "" {
					continue
				}
				miss := math.Abs(h.Duration.Value - stated[i].Duration.Value)
				count, weight, worst = count+1, weight+h.Weight, max(worst, miss)
				theirs, ours, apart = theirs+h.Weight*stated[i].Duration.Value, ours+h.Weight*h.Duration.Value,
					apart+h.Weight*miss
			}
			t.Logf("%d bonds: %.3f derived, %.3f stated; they differ by %.3f on average and by %.3f at most", count,
				ours/weight, theirs/weight, apart/weight, worst)
			if count != c.bonds || math.Abs(ours-theirs)/weight > c.mean || apart/weight > c.spread {
				t.Error("too far apart")
			}
		})
	}
}
