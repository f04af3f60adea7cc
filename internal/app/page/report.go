package page

import (
	"context"
	"errors"
	"path"
	"slices"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// report calculates the main job.
func (e *Evaluation) report(ctx context.Context, workbook *item, runs items) {
	// A run that merely lies in the workbook's folder need not be meant.
	given := where(runs, func(run *item) bool {
		return workbook.loose() || !within(run.name, top(workbook.name)) || run.answer == Confirmed
	})
	if slices.ContainsFunc(given, func(run *item) bool { return !run.comparable() }) {
		e.verify(ctx, given)
		return
	}
	e.use(Workbook, workbook)
	own := e.ownFiles(workbook)
	config := e.pickConfig(own.on(configKind), workbook)
	previous := e.pickPrevious(workbook, runs, given)
	if len(e.Questions) > 0 {
		return
	}
	places := e.place(own, path.Dir(workbook.name))
	e.job.Files, e.job.Book = places.fileSystem(e.store, previous), workbook.name
	e.job.Config, e.job.Previous = places.of(config), places.of(previous)
	calculation, err := e.job.Calculate(ctx)
	e.calculation = calculation
	e.conclude(Reported, calculation.Outcome, err)
	e.noteInputs(places)
	for _, problem := range problemsOf(err).First {
		e.askAboutPattern(problem, places)
	}
}

// ownFiles gives the files that a workbook and its config may name. Those in the folder of another workbook, and a
// config that is named after another one, are that workbook's.
func (e *Evaluation) ownFiles(workbook *item) items {
	others := e.items.workbooks().without(workbook)
	all := e.items.on(workbookKind, configKind, tableKind, documentKind, otherKind)
	foreign := where(all, func(it *item) bool {
		return it.answer != Confirmed && slices.ContainsFunc(others, func(other *item) bool {
			folder := path.Dir(other.name)
			if it.kind == configKind && namedAfter(it, other) && !namedAfter(it, workbook) {
				return true
			}
			return !workbook.loose() && within(it.name, folder) && !within(workbook.name, folder)
		})
	})
	e.pass(OtherWorkbook, foreign...)
	return all.without(foreign...)
}

func namedAfter(config, workbook *item) bool {
	return strings.EqualFold(stem(config.name), stem(workbook.name))
}

// pickConfig takes the only config, if it lies beside or above the workbook, which is nil for a trend. It asks in
// any other case.
func (e *Evaluation) pickConfig(configs items, workbook *item) *item {
	if len(configs) == 0 {
		return nil
	}
	first := configs[0]
	near := first.loose() || workbook != nil && within(workbook.name, path.Dir(first.name))
	if len(configs) == 1 && (near || first.answer == Confirmed) {
		e.use(Config, first)
		return first
	}
	e.askWhich(diag.Say("page_question.config"), configs, option("no_config", choosing(nil, configs)))
	return nil
}

// places says where the job finds each item.
type places map[string]*item

// place puts a file that came without a folder beside the workbook, as the user means it to lie.
func (e *Evaluation) place(all items, workbookFolder string) places {
	p := places{}
	for _, it := range where(all, func(it *item) bool { return !it.loose() }) {
		p[it.name] = it
	}
	for _, it := range where(all, (*item).loose) {
		location := path.Join(workbookFolder, it.name)
		if hidden := p[location]; hidden != nil && e.rows[hidden].Role != "" {
			location = it.name
		} else if hidden != nil {
			e.pass(Shadowed, hidden)
		}
		p[location] = it
	}
	return p
}

// of is empty for nil.
func (p places) of(it *item) string {
	if it == nil {
		return ""
	}
	for location, placed := range p {
		if placed == it {
			return location
		}
	}
	return it.resultPath()
}

// resultPath is where the ergebnis.json of a run or a result lies.
func (it *item) resultPath() string {
	if it.kind == runKind {
		return path.Join(it.folder, record.FileName)
	}
	return it.name
}

// fileSystem also holds the results of runs, any of which may be nil, but not their copies of old inputs.
func (p places) fileSystem(store *Store, runs ...*item) fileSystem {
	files := map[string]File{}
	for location, it := range p {
		files[location] = it.members[0]
	}
	for _, run := range runs {
		if run != nil {
			at := slices.IndexFunc(run.members, func(f File) bool { return f.Path == run.resultPath() })
			files[run.resultPath()] = run.members[at]
		}
	}
	return store.fileSystem(files)
}

// noteInputs gives each file that the job has read the role in which it was first read.
func (e *Evaluation) noteInputs(p places) {
	for _, read := range e.outcome.Inputs {
		if it := p[read.Path]; it != nil && e.rows[it].Role == "" {
			e.use(Role(read.Role), it)
		}
	}
}

// askAboutPattern turns the error that several files fit one name into a question.
func (e *Evaluation) askAboutPattern(problem *diag.Error, p places) {
	var candidates items
	for _, location := range source.Candidates(problem) {
		if it := p[location]; it != nil {
			candidates = append(candidates, it)
		}
	}
	if len(candidates) > 1 {
		e.askWhich(diag.Say("page_question.pattern", diag.Text("place", string(problem.Place))), candidates)
	}
}

// problemsOf lists any error as problems with the inputs.
func problemsOf(err error) diag.Errors {
	problems, several := errors.AsType[diag.Errors](err)
	if err != nil && !several {
		return diag.Errors{First: []*diag.Error{diag.From(err)}, Count: 1}
	}
	return problems
}
