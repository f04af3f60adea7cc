package page

import (
	"slices"
	"strings"

	"anlagerisiko/internal/check"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// presentReport shows the verdict before it renders the documents, which take longer than all else.
func (s *screen) presentReport() error {
	article, charts, err := s.calculation.Preview()
	if err != nil {
		return s.fail(err)
	}
	for _, chart := range charts {
		s.offer(chart)
	}
	head := s.calculation.Head
	verdict, article := s.verdict(head, article)
	v := View{
		Lead:   append(verdict, nodes(s.beforeSigning())...),
		Save:   nodes(dom.Text("h2", s.text("save")), dom.Text("p", s.text("save_soon"))),
		Detail: nodes(s.warnings(), s.checks(head.Checks), s.rules(head.Rules), card(article)),
	}
	if err := s.show(v, false); err != nil {
		return err
	}
	folder, err := s.calculation.Folder()
	if err == nil {
		v.Save, err = s.saveLinks(folder)
	}
	if err != nil {
		return s.fail(err)
	}
	return s.show(v, true)
}

// fail takes a result back whose documents cannot be written.
func (s *screen) fail(err error) error {
	s.State = Refused
	return s.show(s.problems(err), true)
}

// verdict takes the opening out of a document: all between its first heading and the end of its first box.
func (s *screen) verdict(head *record.Head, article dom.Node) (lead []dom.Node, rest dom.Node) {
	key := wording.Key("page.subject")
	if s.State == Trended {
		key = "page.trend_subject"
	}
	title := diag.Say(key, diag.Text("company", head.Company), diag.Date("date", head.AsOf.Time()))
	lead = nodes(dom.Text("h2", title.In(s.words)))
	start := slices.IndexFunc(article.Children, func(n dom.Node) bool { return n.Tag == "h3" }) + 1
	blocks := article.Children[start:]
	box := slices.IndexFunc(blocks, func(n dom.Node) bool {
		return strings.HasPrefix(n.Attributes["class"], "callout")
	})
	if box >= 0 {
		lead = append(append(lead, blocks[:box]...), blocks[box].With("id", "verdict"))
		article.Children = slices.Concat(article.Children[:start], blocks[box+1:])
	}
	for _, previous := range s.withRole(Previous) {
		lead = append(lead, dom.Text("p", diag.Say("page.compared_with", about(previous)...).In(s.words)))
	}
	return lead, article
}

// beforeSigning is what is left of the list of things to do once there is a report.
func (s *screen) beforeSigning() dom.Node {
	todo := dom.New("ol").Class("todo")
	if missing := s.optionalFiles(); len(missing) > 0 {
		todo.Add(s.chore(filesToAdd, missing))
	}
	if doubts := where(s.outcome.Warnings, func(w diag.Warning) bool { return w.Doubt }); len(doubts) > 0 {
		var lines []string
		for _, doubt := range doubts {
			lines = append(lines, doubt.Line(s.words))
		}
		todo.Add(dom.New("li", folded(s.text("todo_doubts", s.count(len(doubts))), bullets(lines)).With("open", "")))
	}
	for _, gap := range s.calculation.Run.Gaps(s.words) {
		todo.Add(dom.Text("li", gap))
	}
	if len(todo.Children) == 0 {
		return dom.Node{}
	}
	return dom.New("div", dom.Text("h2", s.text("todo_report")), todo).Class("callout gap")
}

func (s *screen) checks(checks []record.Check) dom.Node {
	var rows [][]string
	counts := map[record.CheckState]int{}
	for _, c := range checks {
		counts[c.State]++
		title, outcome := check.Words(c, s.words)
		rows = append(rows, []string{title, outcome})
	}
	args := wording.Args{}
	for _, state := range []record.CheckState{record.Held, record.NotHeld, record.NotPossible} {
		args[string(state)] = s.words.Count(counts[state])
	}
	return card(folded(s.text("checks", args), s.table(rows, "check", "finding")))
}

func (s *screen) rules(rules []record.Rule) dom.Node {
	var rows [][]string
	for _, r := range rules {
		rows = append(rows, []string{string(r.Place), r.If, r.Is, r.Sets, s.words.Count(r.Rows),
			s.words.Number(float64(r.BookValue), 2)})
	}
	return card(folded(s.text("rules", s.count(len(rules))),
		s.table(rows, "place", "if", "is", "sets", "rows", "book_value")))
}

func (s *screen) trendView() View {
	links, err := s.saveLinks(s.trend.Folder)
	if err != nil {
		s.State = Refused
		return s.problems(err)
	}
	for _, f := range s.trend.Folder.Contents {
		if extension(f.Name) == ".svg" {
			s.offer(f)
		}
	}
	verdict, article := s.verdict(s.trend.Runs[len(s.trend.Runs)-1], s.preview)
	return View{Lead: verdict, Save: links, Detail: nodes(s.warnings(), card(article))}
}
