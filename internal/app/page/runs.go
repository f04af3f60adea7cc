package page

import (
	"context"
	"maps"
	"slices"
	"strings"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// finishedRuns verifies one run, and sets several side by side. If one of them cannot be trusted, all are verified.
func (e *Evaluation) finishedRuns(ctx context.Context, runs items) {
	if len(runs) == 1 || slices.ContainsFunc(runs, func(run *item) bool { return !run.comparable() }) {
		e.verify(ctx, runs)
		return
	}
	if e.askAboutCompanies(runs); len(e.Questions) == 0 {
		e.askAboutDates(runs)
	}
	// A config may bring the company's wording and its Word template.
	own := e.items.on(configKind, documentKind, otherKind)
	config := e.pickConfig(own.on(configKind), nil)
	if len(e.Questions) > 0 {
		return
	}
	places := e.place(own, ".")
	e.job.Files, e.job.Config, e.job.Preview = places.fileSystem(e.store, runs...), places.of(config), &e.preview
	var results []string
	for _, run := range runs {
		results = append(results, run.resultPath())
	}
	trend, err := e.job.Trend(ctx, results...)
	e.trend = trend
	e.use(TrendDate, runs...)
	e.conclude(Trended, trend.Outcome, err)
	e.noteInputs(places)
}

// groups sorts runs into those that are alike.
func groups(runs items, alike func(a, b subject) bool) []items {
	var all []items
	for len(runs) > 0 {
		first := runs[0].subject()
		group := where(runs, func(run *item) bool { return run == runs[0] || alike(first, run.subject()) })
		all, runs = append(all, group), runs.without(group...)
	}
	return all
}

func (e *Evaluation) askAboutCompanies(runs items) {
	companies := groups(runs, func(a, b subject) bool { return record.SameCompany(a.company, b.company) })
	if len(companies) == 1 {
		return
	}
	var options []Option
	for _, group := range companies {
		options = append(options, option("company", choosing(nil, runs.without(group...)),
			append(about(group[0]), diag.Count("count", len(group)))...))
	}
	e.ask(diag.Say("page_question.company"), options...)
}

func (e *Evaluation) askAboutDates(runs items) {
	for _, group := range groups(runs, func(a, b subject) bool { return a.asOf.Equal(b.asOf) }) {
		if len(group) == 1 {
			continue
		}
		var options []Option
		for _, run := range group {
			options = append(options, option("use", choosing(nil, group.without(run)), about(run)...))
		}
		e.ask(diag.Say("page_question.date", about(group[0])...), options...)
	}
}

// audit is the verification of one run.
type audit struct {
	run *item
	*job.Verification
	err error
}

func (a audit) failed() bool { return a.err != nil || a.Differences > 0 }

// verify recomputes each run, and puts those that fail first. Loose documents are compared with a single run's.
func (e *Evaluation) verify(ctx context.Context, runs items) {
	if len(runs) == 1 {
		for _, it := range e.items.on(documentKind).without(e.beside(runs[0])...) {
			e.job.Loose = append(e.job.Loose, outdir.File{Name: it.name, Data: e.store.bytes(it.members[0])})
			e.use(Compared, it)
		}
	}
	e.use(Audited, runs...)
	e.State = Verified
	for _, run := range runs {
		e.job.Files = e.folderOf(run)
		a := audit{run: run}
		a.Verification, a.err = e.job.Verify(ctx)
		if a.failed() {
			e.State, e.audits = Differs, slices.Insert(e.audits, 0, a)
		} else {
			e.audits = append(e.audits, a)
		}
		e.pass(NotChecked, where(e.items, func(it *item) bool { return slices.Contains(a.Unchecked, it.name) })...)
	}
}

// beside gives the files that lie in a run's folder and are not the run's own.
func (e *Evaluation) beside(run *item) items {
	return where(e.items, func(it *item) bool {
		return run.kind == runKind && !run.loose() && it.kind != runKind && within(it.name, run.folder)
	})
}

// folderOf is a run's folder as the program would find it on the disk.
func (e *Evaluation) folderOf(run *item) fileSystem {
	files := maps.Clone(run.contents.files)
	for _, f := range e.beside(run).files() {
		files[strings.TrimPrefix(f.Path, run.folder+"/")] = f
	}
	return e.store.fileSystem(files)
}
