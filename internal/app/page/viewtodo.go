package page

import (
	"errors"
	"slices"

	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// chore is a kind of thing that is still to do. Each has the phrase "page.todo_<chore>".
type chore string

const (
	filesToAdd     chore = "files"
	namesToExplain chore = "names"
	entriesToFill  chore = "entries"
	errorsToMend   chore = "errors"
)

// chores sorts errors by their codes. Any other error is one to mend.
var chores = map[diag.Code]chore{
	"cell_unknown": namesToExplain, "line_unknown": namesToExplain, "table_no_column": namesToExplain,
	"table_no_header": namesToExplain, "source_no_header": namesToExplain, "class_unknown": namesToExplain,
	"class_misspelt": namesToExplain,

	"empty": entriesToFill, "label_missing": entriesToFill, "line_missing": entriesToFill,
	"column_missing": entriesToFill, "cell_unreached": entriesToFill, "form_no_values": entriesToFill,
	"book_no_positions": entriesToFill,
}

func choreOf(problem *diag.Error) chore {
	if _, missing := source.Missing(problem); missing {
		return filesToAdd
	}
	if known, found := chores[problem.Code]; found {
		return known
	}
	for _, cause := range problem.Unwrap() {
		if inner, ours := errors.AsType[*diag.Error](cause); ours && choreOf(inner) != errorsToMend {
			return choreOf(inner)
		}
	}
	return errorsToMend
}

// problems shows why there is no result, as a list of what is still to do.
func (s *screen) problems(err error) View {
	problems := problemsOf(err)
	listed := slices.Concat(problems.First, s.optionalFiles())
	todo := dom.New("ol").Class("todo")
	for _, kind := range []chore{filesToAdd, namesToExplain, entriesToFill, errorsToMend} {
		if these := where(listed, func(p *diag.Error) bool { return choreOf(p) == kind }); len(these) > 0 {
			todo.Add(s.chore(kind, these))
		}
	}
	box := dom.New("div", dom.Text("h2", s.text("todo_title")), todo)
	if rest := problems.Count - len(problems.First); rest > 0 {
		box.Add(dom.Text("p", s.text("more_problems", s.count(rest))))
	}
	tone := "caution"
	if slices.ContainsFunc(problems.First, func(p *diag.Error) bool { return choreOf(p) != filesToAdd }) {
		tone = "bad"
		box.Add(dom.Text("p", s.text("todo_then")))
	}
	if s.started != nil {
		box.Add(dom.Text("p", s.text("no_workbook")))
	}
	return View{Lead: nodes(box.Class("callout " + tone)), Detail: nodes(s.warnings())}
}

// optionalFiles are the missing files that a report can do without, such as the Word template.
func (s *screen) optionalFiles() []*diag.Error {
	var missing []*diag.Error
	for _, note := range s.outcome.Notes {
		for _, arg := range note.Args {
			if _, is := source.Missing(arg.Cause); is {
				missing = append(missing, diag.From(arg.Cause))
			}
		}
	}
	return missing
}

// chore shows its first few problems, and folds the rest.
func (s *screen) chore(kind chore, problems []*diag.Error) dom.Node {
	var lines []dom.Node
	var missing []string
	for _, problem := range problems {
		if name, is := source.Missing(problem); is && !slices.Contains(missing, name) {
			missing = append(missing, name)
		}
		line := dom.New("li")
		if problem.Place != "" {
			line.Add(dom.Text("strong", string(problem.Place)+": "))
		}
		line.Add(dom.Text("", problem.Sentence(s.words)))
		lines = append(lines, line)
	}
	title := "todo_" + wording.Key(kind)
	if kind == filesToAdd {
		count := s.count(len(missing))
		return dom.New("li", dom.Text("strong", s.text(title, count)), bullets(missing),
			s.picker("", "add_missing", count), folded(s.text("named_where"), dom.New("ul", lines...)))
	}
	shown := min(5, len(lines))
	return dom.New("li", dom.Text("strong", s.text(title, s.count(len(lines)))), dom.New("ul", lines[:shown]...),
		folded(s.text("todo_more", s.count(len(lines)-shown)), dom.New("ul", lines[shown:]...)))
}

// startedWorkbook hands out the workbook that was made from exports.
func (s *screen) startedWorkbook() View {
	workbook := s.started.Workbook
	save := s.link(workbook, s.text("save_workbook")).Class("button primary").With("id", "workbook")
	todo := dom.New("ol", dom.New("li", dom.Text("p", s.text("started_save")), save)).Class("todo")
	var recognised []string
	for _, note := range s.outcome.Notes {
		if note.Key == "warning.start_mapping" {
			todo.Add(dom.Text("li", note.In(s.words)))
		} else {
			recognised = append(recognised, note.In(s.words))
		}
	}
	todo.Add(dom.Text("li", s.text("started_fill")), dom.Text("li", s.text("started_drop")))
	return View{
		Lead:   nodes(s.callout("neutral", "started", todo)),
		Detail: nodes(card(folded(s.text("recognised"), bullets(recognised)).With("open", ""))),
	}
}

// warnings has the notes and the warnings of a job, also those that the report leaves out.
func (s *screen) warnings() dom.Node {
	var lines []string
	for _, warning := range s.outcome.Warnings {
		lines = append(lines, warning.Line(s.words))
	}
	for _, note := range s.outcome.Notes {
		lines = append(lines, note.In(s.words))
	}
	return card(folded(s.text("warnings", s.count(len(lines))), bullets(lines)))
}
