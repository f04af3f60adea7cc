package stresstest

// Outcome is the finding for one scenario (DAV 2012, 3.2 and 4).
type Outcome string

// The outcomes.
const (
	Passed Outcome = "passed"
	// a third of the margin (Garantiefonds) and the statutory floor are still covered
	SolvencyPlan Outcome = "solvency_plan"
	FinancePlan  Outcome = "finance_plan"
)

// Verdict is the finding for the whole test.
type Verdict string

// The verdicts.
const (
	VerdictPassed     Verdict = "passed"
	VerdictWithMemory Verdict = "passed_with_memory"
	VerdictFailed     Verdict = "failed"
)

// ScenarioResult is Soll against Ist in one crisis, on market values and on book values.
type ScenarioResult struct {
	Crisis    Crisis
	Loss      Loss
	Required  float64 // Stress-Test-Soll
	Available float64 // Stress-Test-Ist
	Surplus   float64 // Überdeckung, rounded to cents
	Outcome   Outcome
	// what is left without margin and hybrid capital, rounded to cents; the balance sheet closes from 0 up
	Closing float64

	Derivatives  Offsetting // their net loss, a part of Loss.Equity and Loss.Rate
	Gains        Offsetting // the gains in that, as positive amounts
	UnusedGains  Offsetting // the gains that met no loss, and were scaled away
	UnusedRelief float64    // what the hedges would pay beyond the net loss

	WriteDowns        float64 // Abschreibungen
	RemainingReserves float64 // verbliebene Bewertungsreserven

	Positions []PositionResult // for each of Book.Positions
	Reliefs   []float64        // for each of Result.Protections
}

// PositionResult is one position in one crisis. A fund is written down as one, so its parts offset each other.
type PositionResult struct {
	Loss      Loss
	Value     float64 // V: the counted value, less the loss after hedges
	WriteDown float64
	Reserve   float64
}

// judge compares Soll and Ist on market values.
func (t *test) judge(c Crisis) ScenarioResult {
	r := ScenarioResult{Crisis: c, Available: t.roll.Available()}
	r.Loss = t.loss(&r.Crisis)
	r.Required = r.Loss.Total() + t.roll.SolvencyMargin
	r.Surplus = Cents(r.Available - r.Required)
	r.Closing = Cents(r.Available - r.Loss.Total() - t.roll.Borrowed)
	t.sumDerivatives(&r)
	const floatError = 1e-6
	switch {
	case r.Surplus >= 0:
		r.Outcome = Passed
	case r.Surplus+t.roll.SolvencyMargin >= t.roll.MinimumCapital-floatError:
		r.Outcome = SolvencyPlan
	default:
		r.Outcome = FinancePlan
	}
	return r
}

// explain is judge, with each position's figures and the form on book values.
func (t *test) explain(c Crisis) ScenarioResult {
	r := t.judge(c)
	r.Positions, r.Reliefs = make([]PositionResult, len(t.book.Positions)), make([]float64, len(t.protections))
	r.UnusedRelief = t.relief(&r.Crisis, r.Reliefs, r.Positions) - r.Loss.Relief
	var writeDowns, reserves sum
	for parts := range byPosition(t.parts) {
		position, book := &r.Positions[parts[0].Index], 0.0
		for i := range parts {
			if p := &parts[i]; p.Risk != LeftOut {
				position.Loss.Add(p.Loss(&r.Crisis))
				position.Value += p.Counted()
				book += p.RolledBook()
			}
		}
		position.Value -= position.Loss.Total()
		position.WriteDown, position.Reserve = max(0, book-position.Value), max(0, position.Value-book)
		writeDowns.add(position.WriteDown)
		reserves.add(position.Reserve)
	}
	r.WriteDowns, r.RemainingReserves = writeDowns.value(), reserves.value()
	return r
}

func verdict(base, memory Outcome) Verdict {
	switch {
	case base == Passed:
		return VerdictPassed
	case memory == Passed:
		return VerdictWithMemory
	}
	return VerdictFailed
}
