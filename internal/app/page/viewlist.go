package page

import (
	"slices"

	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// fileList shows every row with its buttons, and the buttons for the roles that are still free.
func (s *screen) fileList() []dom.Node {
	if len(s.Rows) == 0 {
		return nil
	}
	rows := dom.New("ul").Class("files")
	for _, row := range s.Rows {
		rows.Add(s.fileRow(row))
	}
	title := s.text("list_title", s.count(len(s.Rows)))
	if s.list.Example {
		title = s.text("list_example")
	}
	further := dom.New("div").Class("stack")
	has := func(role Role) bool { return len(s.withRole(role)) > 0 }
	if has(Workbook) && !has(Previous) {
		further.Add(s.picker(Previous, "add_previous"))
	}
	if s.State == Verified || has(TrendDate) {
		further.Add(s.picker(TrendDate, "add_run"))
	}
	if (has(Workbook) || has(TrendDate)) && !has(Config) {
		further.Add(s.picker(Config, "add_config"))
	}
	return []dom.Node{dom.Text("h2", title), rows, further}
}

func (s *screen) fileRow(row *Row) dom.Node {
	button := func(o Option) dom.Node { return s.button(o).With("aria-label", o.Label.In(s.words)+": "+row.Name) }
	it := row.item
	line := dom.New("li", dom.Text("strong", row.Name), button(option("remove", Event{Remove: []string{row.Name}})))
	if row.Role != "" {
		line.Add(dom.Text("span", s.words.Text("page_role."+wording.Key(row.Role))))
	} else if it.leftover {
		line.Add(dom.Text("span", s.text("leftover")))
	} else {
		line.Add(dom.Text("span", s.reason(row)))
	}
	isRun := it.kind == runKind || it.kind == resultKind
	if isRun && s.State != Working && it.head() != nil {
		line.Add(dom.Text("span", diag.Say("page.subject", about(it)...).In(s.words)))
	}
	if it.replaces == row.Name {
		line.Add(dom.Text("span", s.text("replaces_version")))
	} else if it.replaces != "" {
		line.Add(dom.Text("span", s.text("replaces", wording.Args{"file": it.replaces})))
	}
	if len(it.members) > 1 {
		var names []string
		for _, f := range it.members {
			names = append(names, f.Path)
		}
		line.Add(folded(s.text("members", s.count(len(names))), bullets(names)))
	}
	buttons := dom.New("div").Class("buttons")
	for _, o := range s.rowOptions(row) {
		buttons.Add(button(o))
	}
	line.Add(buttons)
	if row.Role == "" {
		return line.Class("unused")
	}
	return line
}

// rowOptions are the other uses that a row can be put to.
func (s *screen) rowOptions(row *Row) []Option {
	var options []Option
	it := row.item
	if s.State == Working || s.State == Asking {
		return nil
	}
	if it.answer == Off {
		options = append(options, option("switch_on", Event{Answers: map[string]Answer{row.Name: Unasked}}))
	}
	if row.Reason == OtherDate || row.Reason == OtherCompany {
		options = append(options, option("compare", choosing(it, s.withRole(Previous))))
	}
	if it.kind == runKind && row.Role != Audited {
		options = append(options, option("verify", s.verifying(it)))
	}
	return options
}

func (s *screen) reason(row *Row) string {
	return diag.Say("page_reason."+wording.Key(row.Reason), diag.Cause("cause", row.item.fault)).In(s.words)
}

// unusedLines names the files that are not used, with a line for each reason. Only the first lines are open, so
// that the result stays in sight.
func (s *screen) unusedLines() []dom.Node {
	var reasons []string
	names := map[string][]string{}
	for _, row := range s.Rows {
		if row.Reason == "" || slices.Contains(quietReasons, row.Reason) {
			continue
		}
		reason := s.reason(row)
		if names[reason] == nil {
			reasons = append(reasons, reason)
		}
		names[reason] = append(names[reason], row.Name)
	}
	var lines []dom.Node
	for _, reason := range reasons {
		lines = append(lines, dom.New("p", dom.Text("strong", shortList(names[reason])),
			dom.Text("", ": "+reason)).Class("notice"))
	}
	const open = 2
	if len(lines) <= open+1 {
		return lines
	}
	var rest []string
	for _, reason := range reasons[open:] {
		rest = append(rest, names[reason]...)
	}
	title := s.text("more_unused", wording.Args{"files": shortList(rest)})
	return append(lines[:open:open], folded(title, dom.New("div", lines[open:]...)).Class("notice"))
}
