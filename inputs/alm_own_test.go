package inputs

import (
	"io/fs"
	"math"
	"slices"
	"testing"
	"time"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// ownALMBook is a life insurer whose hidden losses exceed all its own funds.
func ownALMBook(planYears ...int) *stresstest.Book {
	asOf := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	book := &stresstest.Book{
		Method: stresstest.Method2,
		Company: stresstest.Company{AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			GuaranteedRate: 0.0325, SolvencyMargin: 40},
		Balance: stresstest.BalanceSheet{Investments: 1000, Equity: 24, FreeRfB: 60, TiedRfB: 16,
			ActuarialReserve: 900},
		Positions: []stresstest.Position{{
			Security:  stresstest.Security{Class: stresstest.PromissoryNotes, Duration: stresstest.Some(9)},
			BookValue: 1000, MarketValue: stresstest.Some(800),
		}},
	}
	for _, year := range planYears {
		book.Projection = append(book.Projection, stresstest.ProjectionYear{Year: year, Benefits: 29, Reserve: 900})
	}
	return book
}

func TestALMSaysWhatItAssumesOfAWorkbook(t *testing.T) {
	whole := []int{2026, 2027, 2028, 2029, 2030}
	for want, spoil := range map[diag.Code]func(*stresstest.Book){
		"alm_plan_short":    func(b *stresstest.Book) { b.Projection = slices.Delete(b.Projection, 2, 3) },
		"alm_plan_unused":   func(b *stresstest.Book) { b.Projection = b.Projection[1:] },
		"alm_plan_interest": func(b *stresstest.Book) { b.Projection[0].Reserve = 850 },
		"alm_needs_plan": func(b *stresstest.Book) {
			b.Projection, b.Company.Kind = nil, stresstest.Pensionskasse
		},
		"alm_no_term":         func(b *stresstest.Book) { b.Positions[0].Duration = stresstest.Optional{} },
		"alm_no_market_value": func(b *stresstest.Book) { b.Positions[0].MarketValue = stresstest.Optional{} },
	} {
		book := ownALMBook(whole...)
		_, log := readALMText(t, "", "", book)
		wantALMWarnings(t, log)
		spoil(book)
		_, log = readALMText(t, "", "", book)
		wantALMWarnings(t, log, want)
	}
}

// By hand: the gebundene RfB pays 16 on 900, and a dividend of 4 is a fifth of the capital that it leaves.
func TestALMTakesItsDefaultsFromTheWorkbook(t *testing.T) {
	book := ownALMBook(2026, 2027)
	book.Company.PlannedDividend, book.Company.DirectCredit = 4, 0.001
	text, err := fs.ReadFile(StarterModels(), "alm.toml")
	var log diag.Log
	m := ReadALM(new(source.Set), source.File{Name: "alm.toml", Data: text}, book, nil, &log)
	wantALMWarnings(t, &log, "alm_plan_short")
	if err != nil {
		t.Fatal(err)
	}
	if math.Abs(m.Opening.TotalRate-(0.0335+16.0/900)) > 1e-15 || m.Objective.TotalRateTarget != m.Opening.TotalRate ||
		m.Dividend.Target != 0.2 || m.Years != 2 || m.Contracts.TerminalBonusShare != 0 || m.Own.HeldShare != 1 ||
		m.Own.Lapses.Slope != 0 {
		t.Errorf("got %+v", m)
	}
}

func TestALMKeysOfTheCompanysOwn(t *testing.T) {
	m, log := readALMText(t, "[contracts]\nlapse_slope = 2", "", ownALMBook())
	wantALMError(t, m, log, "lapse_threshold")
	_, log = readALMText(t, "[market]\nheld_share = 0.5", "", nil)
	wantALMWarnings(t, log, "model_key_needs_book")
}

func TestAModelWithoutBondsStillTakesHeldConvertibles(t *testing.T) {
	book := ownALMBook()
	book.Positions[0].Class, book.Positions[0].Accounting = stresstest.Convertibles, stresstest.FixedAssets
	var log diag.Log
	ReadShortfall(source.File{Name: "m.toml",
		Data: []byte("level = 0.05\n[[asset]]\nname = 'Aktien'\nmean = 0.06\nvolatility = 0.2")}, book, &log)
	wantALMWarnings(t, &log, "model_bonds_as_equity")
}
