package typed

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// no marks a reading that does not exist.
var no = math.Inf(1)

// The values are those that a German and an English reader see.
var numbers = map[string]struct {
	comma, point float64
	unit         Unit
}{
	"12": {12, 12, ""}, "1.234": {1234, 1.234, ""}, "1,234": {1.234, 1234, ""}, "0.123": {no, 0.123, ""},
	"1234.567":  {no, 1234.567, ""},
	"1.234.567": {1234567, no, ""}, "1,234.5": {no, 1234.5, ""}, "1 000,50": {1000.5, no, ""},
	"1\u00a0000,50": {1000.5, no, ""},
	"1\u202f000,50": {1000.5, no, ""}, "1'000.50": {no, 1000.5, ""}, "1’000.50": {no, 1000.5, ""},
	"−100,00": {-100, no, ""},
	"100,00-": {-100, no, ""}, "(100,00)": {-100, no, ""}, "-1.000,00 €": {-1000, no, "EUR"},
	"€ -1,5": {-1.5, no, "EUR"},
	"100,-":  {100, no, ""}, "+3,5 %": {3.5, no, Percent}, "110 bp": {110, 110, BasisPoints}, ",5": {0.5, no, ""},
	"1,5E+07":   {1.5e7, no, ""},
	"$1,000.25": {no, 1000.25, "USD"}, "2,5 Mio. €": {2.5, no, "Mio. EUR"}, "１２": {12, 12, ""},

	"12,3,4": {no, no, ""}, "1.23.456": {no, no, ""}, "1 2": {no, no, ""}, "1.000 000": {no, no, ""},
	"--5": {no, no, ""}, "(-5)": {no, no, ""},
	"(5": {no, no, ""}, "5-7": {no, no, ""}, "<5": {no, no, ""}, "ca. 5": {no, no, ""}, "100²": {no, no, ""},
	"5k": {no, no, ""}, "0x10": {no, no, ""},
	"NaN": {no, no, ""}, "1e999": {no, no, ""}, "31.12.2025": {no, no, ""}, "": {no, no, ""}, "5 € %": {no, no, ""},
}

func TestNumbers(t *testing.T) {
	for text, want := range numbers {
		n, ok := ParseNumber(text)
		got := [2]float64{no, no}
		for mark, valid := range n.Valid {
			if ok && valid {
				got[mark] = n.Value[mark]
			}
		}
		if got != [2]float64{want.comma, want.point} || ok && n.Unit != want.unit {
			t.Errorf("%q: got %v %q, want %v", text, got, n.Unit, want)
		}
	}
}

// The number that was written is the expected value.
func TestWhatTheReportWritesReadsBack(t *testing.T) {
	number := rapid.Int64Range(-1e14, 1e14)
	for seed := range 500 {
		x := float64(number.Example(seed)) / 100
		for mark, language := range map[Mark]locale.Language{Comma: locale.German, Point: locale.English} {
			if n, ok := ParseNumber(language.Number(x, 2)); !ok || n.Value[mark] != x || n.Valid[1-mark] {
				t.Errorf("%s: got %+v", language.Number(x, 2), n)
			}
		}
	}
}

func FuzzNumber(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, ok := ParseNumber(text)
		for mark, valid := range n.Valid {
			if x := n.Value[mark]; ok && valid &&
				(math.IsNaN(x) || math.IsInf(x, 0) || x < 0 && !strings.ContainsAny(plain(text), "-(")) {
				t.Errorf("%q gives %v", text, x)
			}
		}
		if name, _ := CutUnit(text); len(name) > len(plain(text)) {
			t.Errorf("%q has the name %q", text, name)
		}
	})
}

// An empty day is a text that must be refused.
var dates = map[string]string{
	"31.12.2025": "2025-12-31", "1.2.2025": "2025-02-01", "31.12.25": "2025-12-31", "2025-12-31": "2025-12-31",
	"2025/12/31":        "2025-12-31",
	"31. Dezember 2025": "2025-12-31", "31. Mär 2026": "2026-03-31", "24.Feb.2022": "2022-02-24",
	"Dec 31, 2025": "2025-12-31",
	"31-Dec-25":    "2025-12-31", "31/12/2025": "2025-12-31", "12/31/2025": "2025-12-31", "20251231": "2025-12-31",
	"2025-12-31T00:00:00+01:00": "2025-12-31", "31.12.2025 23:59": "2025-12-31", "03/03/2026": "2026-03-03",

	"01/02/2025": "", "25-12-31": "", "31.02.2025": "", "12.31.2025": "", "31.12.": "", "2025": "", "Dezember 2025": "",
	"31.12.025": "", "bald": "",
}

func TestDates(t *testing.T) {
	for text, want := range dates {
		if day, err := ParseDate(text); (err != nil) != (want == "") ||
			err == nil && day.Format(time.DateOnly) != want {
			t.Errorf("%q: got %v, %v; want %q", text, day, err, want)
		}
	}
	for _, text := range []string{"30.06.", "30.6", "30. Juni", "June 30", "30.06.2025"} {
		if day, err := ParseDayOfYear(text); err != nil || day.Day() != 30 || day.Month() != time.June {
			t.Errorf("%q: got %v, %v", text, day, err)
		}
	}
}

// Excel shows 46022 as 31.12.2025, and the two date systems are 1,462 days apart.
func TestDaysAsNumbers(t *testing.T) {
	want := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	for x, dates1904 := range map[float64]bool{46022: false, 46022.75: false, 46021.9999999999: false,
		46022 - 1462: true, 20251231: false} {
		if day, err := DateOfNumber(x, dates1904); err != nil || day != want {
			t.Errorf("%v: got %v, %v", x, day, err)
		}
	}
}

func FuzzDate(f *testing.F) {
	for text := range dates {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if day, err := ParseDayOfYear(text); err == nil {
			if again, err := ParseDate(day.Format("02.01.2006")); err != nil || again != day {
				t.Errorf("%q gives %v, which reads back as %v, %v", text, day, again, err)
			}
		}
	})
}

// The classes are those of the agencies' scales.
var ratings = map[credit.Rating][]string{
	credit.AAA:     {"AAA", "Aaa", "AAAu", "AAA (sf)", "AAA / stabil"},
	credit.AA:      {"AA+ *-", "(P)Aa2", "AA–", "AA−u", "aa3", "AA-sf", "AA- RWN", "AA/Watch Neg"},
	credit.A:       {"A", "A (sf)", "A1", "A-", "Au", "A+ *−", "A2 /*+", "A3 / Negative Outlook"},
	credit.BBB:     {"Baa3u", "BBB (low)", "BBB-", "Baa"},
	credit.BB:      {"Ba1", "BB+"},
	credit.B:       {"B3", "B-"},
	credit.CCC:     {"Caa1", "Ca", "CC", "C", "CCC+"},
	credit.D:       {"D", "SD", "RD"},
	credit.Unrated: {"NR", "WR", "WD", "nicht geratet"},
}

func TestRatings(t *testing.T) {
	for want, texts := range ratings {
		for _, text := range texts {
			if got, err := ParseRating(text); err != nil || got != want {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
			}
		}
	}
	for want, texts := range map[error][]string{
		errShortTerm: {"A-1", "A-1+", "A–2", "P-1", "F1+", "R-1 (high)", "A1+"},
		errNoRating: {"AAB", "AAA+", "BBB1", "Baa+", "A4", "AA/Aa2", "A / BBB", "(AA)", "AA gut", "2",
			"investment grade"},
	} {
		for _, text := range texts {
			if got, err := ParseRating(text); !errors.Is(err, want) {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
			}
		}
	}
}

func FuzzRating(f *testing.F) {
	for _, texts := range ratings {
		for _, text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got, err := ParseRating(text); err == nil && got != credit.Unrated &&
			!strings.Contains(strings.ToUpper(plain(text)), got.String()[:1]) {
			t.Errorf("%q gives %v", text, got)
		}
		if got, err := ParseStep(text); err == nil && got > credit.CCC {
			t.Errorf("%q gives the step %d", text, got)
		}
	})
}

// The expected values are the table of CIC codes in the manual.
func TestCIC(t *testing.T) {
	for want, codes := range map[stresstest.Class]string{
		stresstest.Bonds: "DE11 XA12 18 21 27 52 54 62 64", stresstest.Shares: "31 de39",
		stresstest.PropertyCompany: "32",
		stresstest.EquityFund:      "41", stresstest.BondFund: "42", stresstest.MixedFund: "44",
		stresstest.PropertyFund: "45",
		stresstest.RealEstate:   "55 65 XT91", stresstest.Cash: "43 71 72 79", stresstest.Deposits: "73 74",
		stresstest.CedantDeposits: "75",
		stresstest.Mortgages:      "84 87 88", stresstest.PolicyLoans: "86", stresstest.PromissoryNotes: "81 89",
		stresstest.Convertibles: "22", stresstest.Derivatives: "XLA1 F3 B9",
		stresstest.Alternatives: "46 47 48 49 51 69 09", "": "DE 76 01 40 G1 DE211",
	} {
		for code := range strings.FieldsSeq(codes) {
			if got, err := ParseCIC(code); got.Class != want || (err != nil) != (want == "") {
				t.Errorf("%s: got %v, %v; want %q", code, got, err, want)
			}
		}
	}
	for code, want := range map[string]stresstest.IssuerKind{
		"11": stresstest.StateIssuer, "12": stresstest.Supranational, "18": stresstest.CorporateIssuer,
		"27": stresstest.CoveredIssuer,
	} {
		if got, _ := ParseCIC(code); got.Issuer != want {
			t.Errorf("%s: got %v, want %v", code, got.Issuer, want)
		}
	}
}

// The expected values are the table of derivatives in the manual.
func TestTheRiskOfADerivative(t *testing.T) {
	for want, codes := range map[stresstest.DerivativeRisk]string{
		stresstest.EquityDerivative: "A1 B1 B4 C1 C4", stresstest.RateDerivative: "A2 B2 B6 C2 C6 D1 D3 E1",
		stresstest.CurrencyDerivative: "A3 B3 C3 D2 E2", stresstest.CreditDerivative: "F1 F3", "": "A5 B5 D4 E9",
	} {
		for code := range strings.FieldsSeq(codes) {
			if got, _ := ParseCIC("XL" + code); got.Follows != want || got.Option != strings.ContainsAny(code, "BC") {
				t.Errorf("%s: got %+v, want %q", code, got, want)
			}
		}
	}
}

// DBRS writes its notches as (high) and (low), which Bloomberg shortens to H and L. The steps are EIOPA's closed list.
func TestFurtherSpellings(t *testing.T) {
	for text, want := range map[string][]credit.Rating{
		"BBBH": {credit.BBB}, "AAL": {credit.AA}, "AH *-": {credit.A}, "bl": {credit.B}, "BB high": {credit.BB},
		"Baa1":     {credit.BBB},
		"#N/A N/A": nil, "No rating available": nil, "A-/Baa1": {credit.A, credit.BBB}, "NR/Aa2": {credit.AA},
		"AA/stable": {credit.AA},
	} {
		if got, err := ParseRatings(text); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"AAAH", "BBBHL", "A/gut", "R-1H"} {
		if got, err := ParseRatings(text); err == nil {
			t.Errorf("%q gives %v", text, got)
		}
	}
	for text, want := range map[string]credit.Rating{
		"Credit quality step 3": credit.BBB, "credit quality step 0": credit.AAA, "Credit quality step 2a": credit.A,
		"Bonitätsstufe 1":     credit.AA,
		"No rating available": credit.Unrated, "9 - No rating available": credit.Unrated,
	} {
		if got, err := ParseStep(RespellStep(text)); err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
}

// A respelling must keep the class of all that method 1 reads, and never invent letters.
func FuzzRespelling(f *testing.F) {
	for _, text := range []string{"BBBH", "AA (low)", "A-/Baa1", "Credit quality step 3", "#N/A N/A", "2a"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if first, err := ParseRating(text); err == nil {
			if got, err := ParseRating(RespellRating(text)); err != nil || got != first {
				t.Errorf("%q was %v, and is %v, %v", text, first, got, err)
			}
		}
		if first, err := ParseStep(text); err == nil {
			if got, err := ParseStep(RespellStep(text)); err != nil || got != first {
				t.Errorf("the step %q was %v, and is %v, %v", text, first, got, err)
			}
		}
		all, _ := ParseRatings(text)
		for _, got := range all {
			if !strings.Contains(strings.ToUpper(plain(text)), got.String()[:1]) {
				t.Errorf("%q gives %v", text, got)
			}
		}
	})
}

// The days are those of the Council's decisions on the euro, and of ISO 4217.
func TestAStatesOwnCurrency(t *testing.T) {
	for _, c := range []struct {
		currency, country, day string
		foreign                bool
	}{
		{"EUR", "DE", "2025-12-31", false}, {"USD", "DE", "2025-12-31", true}, {"EUR", "RO", "2025-12-31", true},
		{"RON", "RO", "2025-12-31", false},
		{"EUR", "HR", "2022-12-31", true}, {"HRK", "HR", "2022-12-31", false}, {"EUR", "HR", "2023-01-01", false},
		{"EUR", "BG", "2025-12-31", true}, {"BGN", "BG", "2025-12-31", false}, {"EUR", "BG", "2026-01-01", false},
		{"EUR", "LT", "2014-06-30", true}, {"EUR", "LT", "2015-12-31", false}, {"USD", "EC", "2025-12-31", false},
		{"CHF", "LI", "2025-12-31", false},
	} {
		day, _ := time.Parse(time.DateOnly, c.day)
		if got := IsForeign(c.currency, c.country, day); got != c.foreign {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

// The codes are those of ISO 3166.
func TestCountries(t *testing.T) {
	for text, want := range map[string]string{
		"de": "DE", "DEU": "DE", "Oesterreich": "AT", "Austria": "AT", "UK": "GB", "Vereinigtes Königreich": "GB",
		"USA": "US", "EL": "GR",
		"Korea (South)": "KR", "Trinidad and Tobago": "TT", "Czech Republic": "CZ", "NA": "NA", "Utopia": "", "XT": "",
		"Europa": "",
	} {
		if got, _ := Country(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
