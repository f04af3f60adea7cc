package stresstest

// Outcome is the finding for one scenario (DAV 2012, 3.2 and 4).
type Outcome string

// The outcomes.
const (
	Passed       Outcome = "passed"
	SolvencyPlan Outcome = "solvency_plan" // the gap is at most two thirds of the margin: the Garantiefonds is still covered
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

// test is a book made ready for any number of crises.
type test struct {
	book        *Book
	parameters  *Parameters
	parts       []Part
	roll        RollForward
	protections []Protection
}

func prepare(book *Book, p *Parameters, downgrade int) *test {
	t := &test{book: book, parameters: p, parts: Split(book)}
	t.roll = rollForward(book, t.parts)
	r := newRater(p, downgrade)
	for i := range t.parts {
		r.rate(&t.parts[i])
	}
	t.protections = protections(book, t.parts)
	price(t.protections, r)
	return t
}

// loss is the whole loss in a crisis.
func (t *test) loss(c *Crisis) Loss {
	var losses lossSum
	for i := range t.parts {
		losses.add(t.parts[i].Loss(c))
	}
	var relief sum
	for i := range t.protections {
		p := &t.protections[i]
		for _, cover := range p.Covers {
			relief.add(p.Relief(cover, t.parts, c))
		}
	}
	loss := losses.value()
	loss.Relief = relief.value()
	return loss
}

// surplus is Ist less Soll, unrounded.
func (t *test) surplus(c Crisis) float64 {
	return t.roll.Available() - t.loss(&c).Total() - t.roll.SolvencyMargin
}

// judge compares Soll and Ist on market values.
func (t *test) judge(c Crisis) ScenarioResult {
	r := ScenarioResult{Crisis: c, Loss: t.loss(&c), Available: t.roll.Available()}
	r.Required = r.Loss.Total() + t.roll.SolvencyMargin
	r.Surplus = Cents(r.Available - r.Required)
	const floatError = 1e-6
	switch {
	case r.Surplus >= 0:
		r.Outcome = Passed
	case -r.Surplus <= t.roll.SolvencyMargin*2/3+floatError:
		r.Outcome = SolvencyPlan
	default:
		r.Outcome = FinancePlan
	}
	return r
}

// explain is judge, with each position's figures and the form on book values.
func (t *test) explain(c Crisis) ScenarioResult {
	r := t.judge(c)
	r.Positions = make([]PositionResult, len(t.book.Positions))
	rolledBook := make([]float64, len(t.book.Positions))
	for i := range t.parts {
		if p := &t.parts[i]; p.Risk != LeftOut {
			r.Positions[p.Index].Loss.Add(p.Loss(&c))
			r.Positions[p.Index].Value += p.Counted()
			rolledBook[p.Index] += p.RolledBook()
		}
	}
	r.Reliefs = make([]float64, len(t.protections))
	for i := range t.protections {
		p := &t.protections[i]
		for _, cover := range p.Covers {
			relief := p.Relief(cover, t.parts, &c)
			r.Reliefs[i] += relief
			r.Positions[cover.Position].Loss.Relief += relief
		}
	}
	var writeDowns, reserves sum
	for i := range r.Positions {
		p := &r.Positions[i]
		p.Value -= p.Loss.Total()
		p.WriteDown, p.Reserve = max(0, rolledBook[i]-p.Value), max(0, p.Value-rolledBook[i])
		writeDowns.add(p.WriteDown)
		reserves.add(p.Reserve)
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
