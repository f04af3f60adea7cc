package credit

import (
	"context"
	"math"
	"runtime"
	"slices"
	"testing"
)

var note = Vasicek{Correlation: 0.5, Confidence: 0.95}

// Expected values: statcompute/py_vsk, for PD 0.3 and ρ² = 0.2.
func TestDefaultHaircutAgainstOutsideValues(t *testing.T) {
	for confidence, want := range map[float64]float64{0.5: 0.278837772815679, 0.9: 0.5217229060260343} {
		m := Vasicek{Correlation: math.Sqrt(0.2), Confidence: confidence}
		if got := m.DefaultHaircut(0.3); math.Abs(got-want) > 1e-12 {
			t.Errorf("at %v: %v, want %v", confidence, got, want)
		}
	}
	if none, all := note.DefaultHaircut(0), note.DefaultHaircut(1); none != 0 || all != 1 {
		t.Errorf("PD 0 gives %v and PD 1 gives %v", none, all)
	}
}

// Expected values: "die zweitbeste Bewertung" (DAV 2012, 3.1), and the order of the fallbacks in docs/method.md.
func TestGrade(t *testing.T) {
	for _, c := range []struct {
		standing Standing
		want     Grade
	}{
		{Standing{Agencies: []Rating{BB}, Step: AAA}, Grade{Rating: BB, Basis: ByAgency}},
		{Standing{Agencies: []Rating{A, AAA}}, Grade{Rating: A, Basis: ByAgency}},
		{Standing{Agencies: []Rating{BBB, AAA, AA}}, Grade{Rating: AA, Basis: ByAgency}},
		{Standing{Agencies: []Rating{AA, B, AA}}, Grade{Rating: AA, Basis: ByAgency}},
		{Standing{Step: A, Comparable: B}, Grade{Rating: A, Basis: ByStep}},
		{Standing{Comparable: B, HasCDS: true}, Grade{Rating: B, Basis: ByComparable}},
		{Standing{CDSSpread: 0.01, HasCDS: true}, Grade{Basis: ByCDS, CDSSpread: 0.01}},
		{Standing{}, Grade{Basis: ByAssumption}},
	} {
		if got := c.standing.Grade(); got != c.want {
			t.Errorf("%+v: %+v, want %+v", c.standing, got, c.want)
		}
	}
}

// By hand from the BBB curves of QIS5 and of Art. 176.
func TestSpreadHaircut(t *testing.T) {
	qis5 := Curve{Bands: []Band{{Slope: 0.025}}, Cap: 13}
	art176 := Curve{Bands: []Band{{0, 0, 0.025}, {5, 0.125, 0.015}, {10, 0.2, 0.01}, {20, 0.3, 0.005}}}
	for _, c := range []struct {
		curve          Curve
		duration, want float64
	}{
		{qis5, -2, 0.025}, {qis5, 4, 0.1}, {qis5, 40, 0.325}, {art176, 5, 0.125}, {art176, 7, 0.155},
		{art176, 30, 0.35}, {art176, 500, 1},
	} {
		if got := c.curve.Haircut(c.duration); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("duration %v: %v, want %v", c.duration, got, c.want)
		}
	}
}

// equal gives debtors who share a total of 1.
func equal(count int, pd float64) []Debtor {
	return slices.Repeat([]Debtor{{{PD: pd, Amount: 1 / float64(count)}}}, count)
}

func simulate(t *testing.T, debtors []Debtor) Quantile {
	t.Helper()
	q, err := note.Simulate(t.Context(), debtors, nil, 20000, 1)
	if err != nil {
		t.Fatal(err)
	}
	return q
}

// The formula is the limit of the model for many small debtors, and it adds up over classes.
func TestSimulationConvergesToTheFormula(t *testing.T) {
	// Close PDs and two debts for each debtor take the path that draws candidates and thins them.
	mixed := slices.Concat(equal(3000, 0.012),
		slices.Repeat([]Debtor{{{0.008, 1.0 / 3000}, {0.002, 2.0 / 3000}}}, 3000))
	for name, c := range map[string]struct {
		debtors []Debtor
		want    float64
	}{
		"equal": {equal(5000, 0.012), note.DefaultHaircut(0.012)},
		"mixed": {mixed, note.DefaultHaircut(0.012) + note.DefaultHaircut(0.008) + 2*note.DefaultHaircut(0.002)},
	} {
		q := simulate(t, c.debtors)
		if math.Abs(q.Loss/c.want-1) > 0.015 || q.Low > c.want || q.High < c.want {
			t.Errorf("%s: %+v, want %v", name, q, c.want)
		}
	}
}

// By hand: of ten BB debtors, at least one fails in about a tenth of the years and two in under 5 %,
// so the 95 % loss is one debtor: twice the formula's 4.88 %.
func TestSimulationExceedsTheFormulaForFewDebtors(t *testing.T) {
	if q := simulate(t, equal(10, 0.012)); q.Loss != 0.1 || q.Low <= note.DefaultHaircut(0.012) {
		t.Errorf("got %+v", q)
	}
}

// The run on one core gives the expected value.
func TestSimulationIsTheSameOnAnyNumberOfCores(t *testing.T) {
	debtors := equal(300, 0.03)
	for i := range debtors {
		debtors[i] = Debtor{{PD: 0.03, Amount: math.Sqrt(float64(i + 1))}}
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want := simulate(t, debtors)
	runtime.GOMAXPROCS(7)
	if got := simulate(t, debtors); got != want {
		t.Errorf("%+v, on one core %+v", got, want)
	}
}

func TestSimulationStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := note.Simulate(ctx, equal(10, 0.01), nil, 20000, 1); err == nil {
		t.Error("a cancelled simulation gave a result")
	}
}
