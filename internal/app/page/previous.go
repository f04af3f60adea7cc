package page

import (
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// pickPrevious chooses the earlier result. A run that was given on its own goes before those that merely lie in the
// workbook's folder. The result is nil if there is none, or if the user has to say.
func (e *Evaluation) pickPrevious(workbook *item, runs, given items) *item {
	if len(runs) == 0 {
		return nil
	}
	now := e.store.subject(workbook, e.withRole(Config))
	if !now.known() {
		e.pass(NeedsWorkbook, runs...)
		return nil
	}
	for _, run := range runs {
		switch {
		case !run.comparable():
			e.pass(Unvouched, run)
		case !record.SameCompany(run.subject().company, now.company):
			e.pass(OtherCompany, run)
		default:
			e.pass(OtherDate, run)
		}
	}
	precedes := func(run *item) bool { return e.rows[run].Reason == OtherDate && run.subject().asOf.Before(now.asOf) }
	candidates := given
	if len(candidates) == 0 {
		candidates = lastYearEnd(where(runs, precedes))
	}
	if len(candidates) == 0 {
		return nil
	}
	first := candidates[0]
	confirmed := first.answer == Confirmed && !first.subject().asOf.After(now.asOf)
	if len(candidates) == 1 && (precedes(first) || confirmed) {
		e.use(Previous, first)
		return first
	}
	e.pass(Waiting, candidates...)
	e.askAboutRuns(workbook, now, candidates)
	return nil
}

// lastYearEnd keeps the runs of the last year end, or else of the last date.
func lastYearEnd(runs items) items {
	runs = runs.preferring(func(run *item) bool { return run.head().HorizonYears == 1 })
	return where(runs, func(run *item) bool {
		return !slices.ContainsFunc(runs, func(other *item) bool {
			return other.subject().asOf.After(run.subject().asOf)
		})
	})
}

// askAboutRuns offers all that runs beside a workbook can be meant for.
func (e *Evaluation) askAboutRuns(workbook *item, now subject, runs items) {
	var options []Option
	if len(runs) > 1 {
		options = append(options, option("trend", choosing(nil, items{workbook})))
	}
	for _, run := range runs {
		if run.kind == runKind {
			options = append(options, option("verify_run", e.verifying(run), about(run)...))
		}
	}
	for _, run := range runs {
		if !run.subject().asOf.After(now.asOf) {
			options = append(options, option("compare_with", choosing(run, runs), about(run)...))
		}
	}
	options = append(options, option("no_comparison", choosing(nil, e.items.on(runKind, resultKind))))
	args := append(about(runs[0]), diag.Count("count", len(runs)), diag.Text("own_company", now.company),
		diag.Date("own_date", now.asOf))
	e.ask(diag.Say("page_question.runs", args...), options...)
}
