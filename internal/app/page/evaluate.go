package page

import (
	"cmp"
	"context"
	"path"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
)

// State says which kind of result the page shows.
type State string

// The states.
const (
	Start    State = "start" // the list is empty
	Working  State = "working"
	Stopped  State = "stopped"
	Idle     State = "idle" // the files call for no job
	Asking   State = "asking"
	Refused  State = "problems"
	Reported State = "report"
	Verified State = "verified"
	Differs  State = "differs"
	Trended  State = "trend"
	Started  State = "started"
)

// Row is a file or a run, with either its role or the reason why it is not used.
type Row struct {
	Name   string
	Role   Role
	Reason Reason

	item *item
}

// Question is what the page cannot tell from the list.
type Question struct {
	Text    diag.Message
	Options []Option
}

// Option is a button, and what it does to the list.
type Option struct {
	Label diag.Message
	Event Event
}

// Evaluation is all that follows from a list.
type Evaluation struct {
	State     State
	Rows      []*Row
	Questions []Question // if there are any, there is no result

	items items
	rows  map[*item]*Row
	store *Store
	job   job.Job

	// The state says which of these are set.
	outcome     job.Outcome
	err         error
	calculation *job.Calculation
	audits      []audit
	trend       *job.Trend
	preview     dom.Node // of the trend
	started     *job.Started
}

// keptErrors is more than a terminal shows, since a page can be scrolled and searched.
const keptErrors = 500

// Evaluate gives each row of a list its role or the reason why it is not used, and then either the open questions or
// the result. It is a pure function of the list and the language. Progress may be nil.
func Evaluate(
	ctx context.Context, list List, store *Store, language locale.Language, progress func(job.Progress),
) *Evaluation {
	e := unevaluated(list, store)
	if e.State != Working {
		return e
	}
	e.job = job.Job{Language: language, KeepErrors: keptErrors, Progress: progress}
	leftovers := where(e.items, func(it *item) bool { return it.leftover })
	workbooks, runs, exports := e.items.on(workbookKind), e.items.on(runKind, resultKind), e.items.on(tableKind)
	switch {
	case len(leftovers) > 0:
		e.askToKeep(leftovers)
	case len(workbooks) > 1:
		e.askWhich(diag.Say("page_question.workbook"), workbooks)
	case len(workbooks) == 1:
		e.report(ctx, workbooks[0], runs)
	case len(runs) > 0:
		e.finishedRuns(ctx, runs)
	case len(exports) > 0:
		e.start(ctx, exports)
	default:
		e.State = Idle
	}
	if len(e.Questions) > 0 {
		e.State = Asking
	}
	for _, row := range e.Rows {
		if row.Reason == NotRun {
			row.Reason = e.whyUnused(row.item)
		}
	}
	return e
}

// unevaluated has the rows of a list, with the reasons that need no look at the other rows.
func unevaluated(list List, store *Store) *Evaluation {
	e := &Evaluation{State: Working, items: store.survey(list.Files), rows: map[*item]*Row{}, store: store}
	for _, it := range e.items {
		row := &Row{Name: it.name, Reason: cmp.Or(it.unusable, NotRun), item: it}
		if it.answer == Off {
			row.Reason = SwitchedOff
		}
		e.Rows, e.rows[it] = append(e.Rows, row), row
	}
	if len(e.items) == 0 {
		e.State = Start
	} else if list.Stopped {
		e.State = Stopped
	}
	return e
}

// whyUnused is the reason for a row that the job had no use for.
func (e *Evaluation) whyUnused(it *item) Reason {
	hasWorkbook := len(e.items.on(workbookKind)) > 0
	hadWorkbook := len(e.items.workbooks()) > 0
	switch {
	case e.State == Asking:
		return Waiting
	case len(e.audits) > 0:
		return NotChecked
	case it.kind == documentKind:
		return NeedsRun
	case e.trend != nil && hadWorkbook:
		return OtherWorkbook
	case e.trend != nil:
		return NotInTrend
	case !hasWorkbook:
		return NeedsWorkbook
	case e.State == Refused:
		return NotReadYet
	}
	return NotNamed
}

func (e *Evaluation) use(role Role, used ...*item) {
	for _, it := range used {
		e.rows[it].Role, e.rows[it].Reason = role, ""
	}
}

func (e *Evaluation) pass(reason Reason, unused ...*item) {
	for _, it := range unused {
		e.rows[it].Role, e.rows[it].Reason = "", reason
	}
}

func (e *Evaluation) withRole(role Role) items {
	return where(e.items, func(it *item) bool { return e.rows[it].Role == role })
}

// conclude takes over what a job has to say.
func (e *Evaluation) conclude(state State, outcome job.Outcome, err error) {
	e.State, e.outcome, e.err = state, outcome, err
	if err != nil {
		e.State = Refused
	}
}

// start makes a workbook from exports. It will lie beside them, or above them.
func (e *Evaluation) start(ctx context.Context, exports items) {
	folder, files := path.Dir(exports[0].name), map[string]File{}
	for _, it := range exports {
		for !within(it.name, folder) {
			folder = path.Dir(folder)
		}
		files[it.name] = it.members[0]
	}
	e.job.Files = e.store.fileSystem(files)
	started, err := e.job.Start(ctx, folder, exports.names()...)
	e.started = started
	e.use(Export, exports...)
	e.conclude(Started, started.Outcome, err)
}
