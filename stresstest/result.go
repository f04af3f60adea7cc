package stresstest

// Result is the stress test of one book. It points into the book, which must not change afterwards.
type Result struct {
	Book        *Book
	Parameters  Parameters
	Parts       []Part
	Roll        RollForward
	Protections []Protection // for each of Book.Hedges

	Base, Memory, Minimal ScenarioResult
	Verdict               Verdict

	prepared *test
}

// Run computes the three scenarios of the note and the verdict.
func Run(book *Book, p Parameters) *Result {
	t := prepare(book, &p, 0)
	r := &Result{
		Book: book, Parameters: p, Parts: t.parts, Roll: t.roll, Protections: t.protections, prepared: t,
		Base: t.explain(plain(p.Base)), Memory: t.explain(memory(book, &p)), Minimal: t.explain(plain(p.Minimal)),
	}
	r.Verdict = verdict(r.Base.Outcome, r.Memory.Outcome)
	return r
}

// Scenarios lists base, memory and minimal, in that order.
func (r *Result) Scenarios() [3]*ScenarioResult {
	return [3]*ScenarioResult{&r.Base, &r.Memory, &r.Minimal}
}
