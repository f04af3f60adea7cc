package recap

import (
	"fmt"
	"strings"
	"testing"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/stresstest"
)

func builder() *compose.Builder { return compose.New(wording.For(locale.English), "") }

// run has investments of 1,000, materiality from 1 %, and a surplus of 50.
func run() *record.Head {
	h := &record.Head{
		Method: stresstest.Method3, Verdict: stresstest.VerdictPassed,
		Investments: &record.Investments{BookValue: 1000},
		ToClose:     &record.ToClose{}, CoverToday: &record.Cover{OwnFunds: 80, Margin: 40},
		HiddenLosses: &record.HiddenLosses{}, Liquidity: &record.Liquidity{},
	}
	h.Parameters.Thresholds.Material, h.Scenarios.Base.Surplus, h.Scenarios.Base.Closing = 0.01, 50, new(record.Euro(0))
	return h
}

func holds(t *testing.T, text doc.Text, phrases ...string) {
	t.Helper()
	plain := strings.ReplaceAll(text.String(), "\u00a0", " ")
	for _, phrase := range phrases {
		if words, never := strings.CutPrefix(phrase, "!"); strings.Contains(plain, words) == never {
			t.Errorf("%q does not hold of %q", phrase, plain)
		}
	}
}

// The expectations follow from the figures of run.
func TestADoubtIsMaterialByTheThresholdOrByTheSurplus(t *testing.T) {
	for _, c := range []struct {
		surplus record.Euro
		amounts []record.Euro
		want    bool
	}{
		{50, []record.Euro{9.99}, false},
		{50, []record.Euro{10}, true},
		{50, []record.Euro{6, 4}, true},
		{5, []record.Euro{5}, false},
		{5, []record.Euro{5.01}, true},
		{-5, []record.Euro{1}, true},
	} {
		h := run()
		h.Scenarios.Base.Surplus = c.surplus
		for _, amount := range c.amounts {
			h.Warnings = append(h.Warnings, record.Warning{Code: "rows_twice", Place: "A1", Touches: &amount})
		}
		if d := Doubts(builder(), h); len(d) != 1 || d[0].Material != c.want || len(d[0].Places) != 1 {
			t.Errorf("%v gives %+v", c, d)
		}
	}
}

func TestOnlyTheLargestDoubtsAreVital(t *testing.T) {
	h := run()
	for i, code := range []diag.Code{"rows_twice", "step_zero", "income_zero", "income_low"} {
		h.Warnings = append(h.Warnings, record.Warning{Code: code, Touches: new(record.Euro(100 + i))})
	}
	p := materialDoubts(builder(), h)
	if len(p) != 4 || p[0].Amount != 103 || p[2].Rank != compose.Vital || p[3].Rank != compose.Doubtful {
		t.Errorf("got %+v", p)
	}
}

func TestATickNeedsABalanceSheetThatClosesByItself(t *testing.T) {
	h := run()
	holds(t, closing(builder(), h)[0].Text, "without using", "!unless")
	if tone(h, false) != doc.Good || tone(h, true) != doc.Caution {
		t.Error("a passed test has a tick, unless there is an alarm")
	}
	h.HiddenLosses.Stressed = 1
	holds(t, closing(builder(), h)[0].Text, "unless the hidden losses")
	h.ToClose.RfB = 7
	holds(t, closing(builder(), h)[0].Text, "only with 7 EUR", "§ 140")
	if tone(h, false) != doc.Caution {
		t.Error("a tick stands over a balance sheet that needs the RfB")
	}
	*h.Scenarios.Base.Closing = -3
	holds(t, closing(builder(), h)[0].Text, "could not be closed; 3 EUR")
}

func TestOnlyAdverseMovesAreSaidToPassTheTest(t *testing.T) {
	h := run()
	h.Market = map[stresstest.RiskFactor]record.MarketMove{
		stresstest.EquityFactor:   {Index: "DAX", Previous: 400, Current: 300},
		stresstest.PropertyFactor: {Previous: 100, Current: 110},
		stresstest.RateFactor:     {Previous: 0.02, Current: 0.03},
		stresstest.SpreadFactor:   {Previous: 0.01, Current: 0.005},
	}
	holds(t, marketLevels(builder(), h), "!DAX")
	h.Verdict = stresstest.VerdictWithMemory
	holds(t, marketLevels(builder(), h), "(DAX) from 400 to 300", "from 2.00 % to 3.00 %", "!110", "!0.50")
}

func TestAFullPageKeepsItsPointsByRankAndCountsTheOthers(t *testing.T) {
	var points []compose.Point
	for i := range 30 {
		text := doc.Plain(fmt.Sprint(i, strings.Repeat(" word", 60)))
		points = append(points, compose.Point{Group: compose.Unseen, Rank: compose.Helpful, Text: text})
	}
	points[29].Rank = compose.Vital
	b := builder()
	further := FillPage(b, doc.Document{}, points, func() string { return "there" })
	page, err := b.Finish(doc.Document{})
	if err != nil || !pdf.Fits(page, 1) {
		t.Fatal("the points take more than a page", err)
	}
	kept := page.Blocks[1].(doc.List).Items
	if len(kept) < 10 || len(kept)+len(further) != 30 {
		t.Fatalf("%d points are kept and %d follow", len(kept), len(further))
	}
	holds(t, kept[len(kept)-1], "29 word")
	holds(t, page.Blocks[2].(doc.Paragraph).Text, fmt.Sprint(len(further), " further points follow; see there"))
}

// lines is a further section that has nothing but its figures.
type lines struct {
	part.Text
	all []part.Line
}

func (l lines) Lines() []part.Line { return l.all }

func TestAMovementNamesWhatWorsenedBesideTheTest(t *testing.T) {
	with := func(reserves record.Euro, gap, cover float64) Run {
		h := run()
		h.RollForward.ValuationReserves = reserves
		return Run{Head: h, Parts: []part.Part{{Text: lines{all: []part.Line{
			{Label: "column.loss", Unit: part.Amount, Value: stresstest.Some(gap), RiseIsBad: true},
			{Label: "column.share", Unit: part.Fraction, Value: stresstest.Some(cover)},
		}}}}}
	}
	// With reserves, the cover is (80 + 40) / 40 and then 80 / 40.
	holds(t, Movement(builder(), with(40, 5, 1.1), with(0, 9, 1.2)),
		"“Loss” from 5 EUR to 9 EUR", "!“Share”", "fallen from 300.0 % to 200.0 %", "!Without reserves")
	holds(t, Movement(builder(), with(0, 9, 1.2), with(0, 5, 1.1)), "“Share” from 120.0 % to 110.0 %", "!“Loss”")
}

func TestOwnFundsThatJustCoverTheMarginAreNoAlarm(t *testing.T) {
	h := run()
	h.CoverToday.OwnFunds = 40
	if got := alarms(builder(), h); got != nil {
		t.Errorf("got %+v", got)
	}
	h.CoverToday.OwnFunds = 39
	if got := alarms(builder(), h); len(got) != 1 || got[0].Amount != 1 {
		t.Errorf("got %+v", got)
	}
}
