package owntext

import (
	"strings"
	"testing"
	"time"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

// The expected texts are the record's figures, in whole euros.
func TestFill(t *testing.T) {
	run := &record.Head{
		AsOf: record.Day(time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)), Verdict: st.VerdictWithMemory,
		CoverToday:   &record.Cover{OwnFunds: 80, Margin: 36},
		HiddenLosses: &record.HiddenLosses{Hidden: record.Hidden{Today: 70, Stressed: 270}, AtLeast: true},
		Liquidity:    &record.Liquidity{}, Reverse: record.Reverse{Equity: new(0.3129)},
	}
	run.Scenarios.Base.Surplus, run.Scenarios.Memory.Surplus = -8, 9
	b := compose.New(wording.For(locale.German), "")
	f := Figures{Builder: b, Run: run, Company: &st.Company{InterestReserve: 55}}
	for text, want := range map[string]string{
		"Zum {Stichtag} {ergebnis}.":                     "Zum 31.12.2025 nur mit Gedächtnis bestanden.",
		"{Überdeckung} {Unterdeckung} {Surplus}":         "−8 EUR 8 EUR −8 EUR",
		"{ U\u0308berdeckung  mit Gedächtnis }":          "9 EUR",
		"{Stille Lasten}, {Stille Lasten nach Stress}":   "70 EUR, mindestens 270 EUR",
		"{Eigenmittel} {Solvabilitätsspanne}":            "80 EUR 36 EUR",
		"{Tragbares Storno}, {Tragbarer Aktienrückgang}": "(nicht ermittelt), 31,2 %",
		"{Quote} {{Zinszusatzreserve}} {":                "{Quote} {55 EUR} {",
	} {
		if got := strings.ReplaceAll(f.Fill(text), "\u00a0", " "); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
	if filled := f.Fill(strings.Join(Names(), " ")); strings.Contains(filled, "{") || b.Err() != nil {
		t.Errorf("all names give %q and %v", filled, b.Err())
	}
}

func TestOnlyUnknownBracesInPrintedTextsGiveAWarning(t *testing.T) {
	book := &st.Book{Method: st.Method3, Findings: map[st.Theme]string{
		st.FundTheme: "{Quote} und {Stichtag} und {Quote}", st.AssessmentTheme: "{Ungedruckt}",
	}}
	var log diag.Log
	Check(book, "{Rest}", &log)
	if len(log.Warnings) != 1 || !strings.HasPrefix(log.Warnings[0].Sentence(wording.For(locale.English)),
		"{Quote}, {Rest} name") {
		t.Errorf("the warnings are %v", log.Warnings)
	}
	log, book.Method = diag.Log{}, st.Method2
	Check(book, "{Rest}", &log)
	if len(log.Warnings) > 0 {
		t.Error("method 2 got a warning that its stored runs lack")
	}
}

func TestFingerprint(t *testing.T) {
	book := &st.Book{Method: st.Method3, Findings: map[st.Theme]string{st.AssessmentTheme: "Alles\n\ngut."}}
	own := Fingerprint(book, "")
	if own == "" || own != Fingerprint(book, " Alles gut.\n") || own == Fingerprint(book, "Alles schlecht.") {
		t.Error("the fingerprint must follow the words, and nothing else")
	}
	if Fingerprint(&st.Book{Method: st.Method3}, " ") != "" || Fingerprint(&st.Book{Method: st.Method2}, "A") != "" {
		t.Error("no text, and method 2, must give no fingerprint")
	}
}
