package page

import (
	"errors"
	"slices"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

func (a *answer) refuse(err error) { a.refuseBeside(dom.Node{}, err, dom.Node{}) }

// refuseBeside shows why there is no result: first the files to add, then each problem by its place.
func (a *answer) refuseBeside(inputs dom.Node, err error, warnings dom.Node) {
	problems, several := errors.AsType[diag.Errors](err)
	if !several {
		problems = diag.Errors{First: []*diag.Error{diag.From(err)}, Count: 1}
	}
	var missing []string
	var rows [][2]string
	for _, problem := range problems.First {
		if name, is := source.Missing(problem); is && !slices.Contains(missing, name) {
			missing = append(missing, name)
		}
		rows = append(rows, [2]string{string(problem.Place), problem.Sentence(a.words)})
	}
	head := a.callout("bad", "problems", a.count(problems.Count))
	if len(missing) > 0 {
		head = a.callout("caution", "missing", a.count(len(missing)))
		head.Add(list(missing), addButton("", a.text("add_missing", a.count(len(missing)))))
	}
	listed := dom.New("div", a.table("column_place", "column_problem", rows)).Class("card")
	if rest := problems.Count - len(problems.First); rest > 0 {
		listed.Add(dom.Text("p", a.text("more_problems", a.count(rest))))
	}
	a.State, a.View = Refused, a.columns([]dom.Node{inputs}, head, listed, warnings)
}

// columns sets cards beside the main matter, under the page's own notes.
func (a *answer) columns(cards []dom.Node, matter ...dom.Node) []dom.Node {
	main := dom.New("div", matter...).Class("stack")
	var view []dom.Node
	for _, note := range a.notes {
		view = append(view, dom.Text("p", note).Class("callout neutral"))
	}
	if cards[0].Tag == "" {
		return append(view, main)
	}
	return append(view, dom.New("div", dom.New("aside", dom.New("div", cards...).Class("stack cards")),
		main).Class("columns"))
}

// remarks are the notes and the warnings of a job.
func (a *answer) remarks(read *job.Outcome) []string {
	var lines []string
	for _, note := range read.Notes {
		lines = append(lines, note.In(a.words))
	}
	for _, warning := range read.Warnings {
		lines = append(lines, warning.Line(a.words))
	}
	return lines
}

func (a *answer) warnings(read *job.Outcome) dom.Node { return a.listCard("warnings", a.remarks(read)) }

func (a *answer) callout(tone string, name wording.Key, args wording.Args) dom.Node {
	return dom.New("div", dom.Text("h2", a.text(name+"_title", args)),
		dom.Text("p", a.text(name+"_text", args))).Class("callout " + tone)
}

func (a *answer) card(title wording.Key, content dom.Node) dom.Node {
	return dom.New("section", dom.Text("h2", a.text(title)), content).Class("card")
}

// listCard is nothing without lines. It is folded, so that it does not push the verdict out of sight.
func (a *answer) listCard(title wording.Key, lines []string) dom.Node {
	if len(lines) == 0 {
		return dom.Node{}
	}
	return dom.New("details", dom.Text("summary", a.text(title, a.count(len(lines)))), list(lines)).Class("card")
}

func (a *answer) table(first, second wording.Key, rows [][2]string) dom.Node {
	if len(rows) == 0 {
		return dom.Node{}
	}
	body := dom.New("tbody")
	for _, row := range rows {
		body.Add(dom.New("tr", dom.Text("td", row[0]).Class("place"), dom.Text("td", row[1])))
	}
	return dom.New("table", dom.New("thead", dom.New("tr", dom.Text("th", a.text(first)),
		dom.Text("th", a.text(second)))), body)
}

func (a *answer) count(n int) wording.Args { return wording.Args{"count": a.words.Count(n)} }

func list(lines []string) dom.Node {
	node := dom.New("ul")
	for _, line := range lines {
		node.Add(dom.Text("li", line))
	}
	return node
}

// addButton asks for further files, which take the role given.
func addButton(role, label string) dom.Node {
	return dom.Text("button", label).With(dom.Action, "further").With(dom.Value, role)
}

func link(file, label string) dom.Node {
	return dom.Text("a", label).Class("button").With(dom.File, file).With("download", file)
}

func key[T ~string](value T) wording.Key { return wording.Key(value) }
