package typed

import (
	"errors"
	"math"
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
	"12": {12, 12, ""}, "1.234": {1234, 1.234, ""}, "1,234": {1.234, 1234, ""}, "0.123": {no, 0.123, ""}, "1234.567": {no, 1234.567, ""},
	"1.234.567": {1234567, no, ""}, "1,234.5": {no, 1234.5, ""}, "1 000,50": {1000.5, no, ""}, "1\u00a0000,50": {1000.5, no, ""},
	"1\u202f000,50": {1000.5, no, ""}, "1'000.50": {no, 1000.5, ""}, "1’000.50": {no, 1000.5, ""}, "−100,00": {-100, no, ""},
	"100,00-": {-100, no, ""}, "(100,00)": {-100, no, ""}, "-1.000,00 €": {-1000, no, "EUR"}, "€ -1,5": {-1.5, no, "EUR"},
	"100,-": {100, no, ""}, "+3,5 %": {3.5, no, Percent}, "110 bp": {110, 110, BasisPoints}, ",5": {0.5, no, ""}, "1,5E+07": {1.5e7, no, ""},
	"$1,000.25": {no, 1000.25, "USD"}, "2,5 Mio. €": {2.5, no, "Mio. EUR"}, "１２": {12, 12, ""},

	"12,3,4": {no, no, ""}, "1.23.456": {no, no, ""}, "1 2": {no, no, ""}, "1.000 000": {no, no, ""}, "--5": {no, no, ""}, "(-5)": {no, no, ""},
	"(5": {no, no, ""}, "5-7": {no, no, ""}, "<5": {no, no, ""}, "ca. 5": {no, no, ""}, "100²": {no, no, ""}, "5k": {no, no, ""}, "0x10": {no, no, ""},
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
			if x := n.Value[mark]; ok && valid && (math.IsNaN(x) || math.IsInf(x, 0) || x < 0 && !strings.ContainsAny(plain(text), "-(")) {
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
	"31.12.2025": "2025-12-31", "1.2.2025": "2025-02-01", "31.12.25": "2025-12-31", "2025-12-31": "2025-12-31", "2025/12/31": "2025-12-31",
	"31. Dezember 2025": "2025-12-31", "31. Mär 2026": "2026-03-31", "24.Feb.2022": "2022-02-24", "Dec 31, 2025": "2025-12-31",
	"31-Dec-25": "2025-12-31", "31/12/2025": "2025-12-31", "12/31/2025": "2025-12-31", "20251231": "2025-12-31",
	"2025-12-31T00:00:00+01:00": "2025-12-31", "31.12.2025 23:59": "2025-12-31", "03/03/2026": "2026-03-03",

	"01/02/2025": "", "25-12-31": "", "31.02.2025": "", "12.31.2025": "", "31.12.": "", "2025": "", "Dezember 2025": "", "31.12.025": "", "bald": "",
}

func TestDates(t *testing.T) {
	for text, want := range dates {
		if day, err := ParseDate(text); (err != nil) != (want == "") || err == nil && day.Format(time.DateOnly) != want {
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
	for x, dates1904 := range map[float64]bool{46022: false, 46022.75: false, 46021.9999999999: false, 46022 - 1462: true, 20251231: false} {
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
		errNoRating:  {"AAB", "AAA+", "BBB1", "Baa+", "A4", "AA/Aa2", "A / BBB", "(AA)", "AA gut", "2", "investment grade"},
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
		if got, err := ParseRating(text); err == nil && got != credit.Unrated && !strings.Contains(strings.ToUpper(plain(text)), got.String()[:1]) {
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
		stresstest.Bonds: "DE11 XA12 18 21 27 52 54 62 64", stresstest.Shares: "31 de39", stresstest.PropertyCompany: "32",
		stresstest.EquityFund: "41", stresstest.BondFund: "42", stresstest.MixedFund: "44", stresstest.PropertyFund: "45",
		stresstest.RealEstate: "55 65 XT91", stresstest.Cash: "43 71 72 79 XLA1 F3", stresstest.Deposits: "73 74", stresstest.CedantDeposits: "75",
		stresstest.Mortgages: "84 87 88", stresstest.PolicyLoans: "86", stresstest.PromissoryNotes: "81 89",
		stresstest.Alternatives: "46 47 48 49 51 69 09", "": "DE 76 01 40 G1 DE211",
	} {
		for code := range strings.FieldsSeq(codes) {
			if got, err := ParseCIC(code); got.Class != want || (err != nil) != (want == "") {
				t.Errorf("%s: got %v, %v; want %q", code, got, err, want)
			}
		}
	}
	for code, want := range map[string]stresstest.IssuerKind{
		"11": stresstest.StateIssuer, "12": stresstest.Supranational, "18": stresstest.CorporateIssuer, "27": stresstest.CoveredIssuer,
	} {
		if got, _ := ParseCIC(code); got.Issuer != want {
			t.Errorf("%s: got %v, want %v", code, got.Issuer, want)
		}
	}
}

// The codes are those of ISO 3166.
func TestCountries(t *testing.T) {
	for text, want := range map[string]string{
		"de": "DE", "DEU": "DE", "Oesterreich": "AT", "Austria": "AT", "UK": "GB", "Vereinigtes Königreich": "GB", "USA": "US", "EL": "GR",
		"Korea (South)": "KR", "Trinidad and Tobago": "TT", "Czech Republic": "CZ", "NA": "NA", "Utopia": "", "XT": "", "Europa": "",
	} {
		if got, _ := Country(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
