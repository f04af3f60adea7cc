package typed

import (
	"strings"
	"testing"
	"time"
)

// The periods are those of the calendar, each given by its span and its last day.
func TestPeriodsIn(t *testing.T) {
	for text, want := range map[string]string{
		"Bestand per 31.12.2025":          "day 2025-12-31",
		"risiko_2025_09_30":               "day 2025-09-30",
		"bestand31122025":                 "day 2025-12-31",
		"TPT_20250630_LU2024001234":       "day 2025-06-30",
		"Holdings as of Mar 15, 2021":     "day 2021-03-15",
		"risiko_Q3_2025":                  "quarter 2025-09-30",
		"2025Q1":                          "quarter 2025-03-31",
		"Stand Q2/25":                     "quarter 2025-06-30",
		"3. Quartal 2025":                 "quarter 2025-09-30",
		"IV. Quartal 2024":                "quarter 2024-12-31",
		"1. Halbjahr 2025":                "half_year 2025-06-30",
		"Bestand_März_2025":               "month 2025-03-31",
		"bestand_2025-11":                 "month 2025-11-30",
		"bestand_202502":                  "month 2025-02-28",
		"09/2025":                         "month 2025-09-30",
		"Bestand Sep25":                   "month 2025-09-30",
		"Bestand 2024":                    "year 2024-12-31",
		"GJ2024, Stand 30.06.2025":        "year 2024-12-31, day 2025-06-30",
		"S.06.02.01.01":                   "",
		"SE.06.02.16_2025-12-31":          "day 2025-12-31",
		"S_06_02_2025_Q4":                 "quarter 2025-12-31",
		"Richtlinie 2009/138/EG":          "",
		"Depot 120245, Version 2.1.10":    "",
		"Tabelle1":                        "",
		"Bestand 01.01.2025 - 31.12.2025": "day 2025-01-01, day 2025-12-31",
	} {
		var got []string
		for _, p := range PeriodsIn(text) {
			got = append(got, string(p.Span)+" "+p.To.Format(time.DateOnly))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q states %q, want %q", text, got, want)
		}
	}
}

func FuzzPeriodsAndGrades(f *testing.F) {
	for _, seed := range []string{"risiko_Q3_2025", "S.06.02.01.01 März 2025", "AA+(mex)", "(P)Baa1.br/mxAA"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, p := range PeriodsIn(text) {
			if p.To.Before(p.From) || !strings.Contains(text, p.Text) {
				t.Errorf("%q states %+v", text, p)
			}
		}
		grades, _ := ParseGrades(text)
		for _, g := range grades {
			if g.Notch < 1 || g.Notch > defaultNotch {
				t.Errorf("%q has the notch %d", text, g.Notch)
			}
		}
	})
}
