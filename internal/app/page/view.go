package page

import (
	"cmp"
	"encoding/json"
	"slices"

	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// screen turns an evaluation into replies.
type screen struct {
	*Evaluation
	host       Host
	words      *wording.Wording
	list       List
	turnedDown []error  // of the request's events
	outputs    []Output // not yet sent
}

// present sends the last replies of a request.
func (s *screen) present() error {
	var v View
	switch s.State {
	case Start, Working:
	case Stopped:
		v.Lead = nodes(s.callout("neutral", "stopped", s.button(option("again", Event{}))))
	case Idle:
		v.Lead = nodes(s.callout("caution", "idle", s.picker("", "add_workbook")))
	case Asking:
		v.Lead = s.questions()
	case Refused:
		v = s.problems(s.err)
	case Started:
		v = s.startedWorkbook()
	case Verified, Differs:
		v = s.verifications()
	case Trended:
		v = s.trendView()
	case Reported:
		return s.presentReport()
	}
	return s.show(v, true)
}

// show adds what every state has: the list, and the lines about files that are not used.
func (s *screen) show(v View, final bool) error {
	var notices []dom.Node
	for _, err := range s.turnedDown {
		notices = append(notices, dom.Text("p", diag.From(err).Sentence(s.words)).Class("notice").With("role", "alert"))
	}
	v.Lead, v.List = slices.Concat(notices, s.unusedLines(), v.Lead), s.fileList()
	reply := Reply{State: s.State, Final: final, List: s.list, Contents: s.list.contents(), View: v, Outputs: s.outputs}
	s.outputs = nil
	return cmp.Or(s.words.Err(), s.host.Show(reply))
}

func (s *screen) questions() []dom.Node {
	var boxes []dom.Node
	for _, q := range s.Questions {
		buttons := dom.New("div").Class("buttons")
		for _, o := range q.Options {
			buttons.Add(s.button(o))
		}
		title := diag.Say(q.Text.Key+"_title", q.Text.Args...)
		boxes = append(boxes, dom.New("div", dom.Text("h2", title.In(s.words)), dom.Text("p", q.Text.In(s.words)),
			buttons).Class("callout caution question"))
	}
	return boxes
}

func (s *screen) text(key wording.Key, args ...wording.Args) string {
	return s.words.Text("page."+key, args...)
}

func (s *screen) count(n int) wording.Args { return wording.Args{"count": s.words.Count(n)} }

func (s *screen) callout(tone string, name wording.Key, further ...dom.Node) dom.Node {
	box := dom.New("div", dom.Text("h2", s.text(name+"_title")), dom.Text("p", s.text(name+"_text")))
	box.Add(further...)
	return box.Class("callout " + tone)
}

// button has the script send an event.
func (s *screen) button(o Option) dom.Node {
	event, _ := json.Marshal(o.Event) // it holds only texts and numbers
	return dom.Text("button", o.Label.In(s.words)).With(dom.Event, string(event))
}

// picker is a button that asks for files, for a role or for none.
func (s *screen) picker(role Role, label wording.Key, args ...wording.Args) dom.Node {
	return dom.Text("button", s.text(label, args...)).With(dom.Pick, string(role))
}

// folded is nothing without content. It is closed, so that it does not push the rest out of sight.
func folded(title string, content dom.Node) dom.Node {
	if len(content.Children) == 0 {
		return dom.Node{}
	}
	return dom.New("details", dom.Text("summary", title), content)
}

// table is nothing without rows. Its first column is set off.
func (s *screen) table(rows [][]string, heads ...wording.Key) dom.Node {
	if len(rows) == 0 {
		return dom.Node{}
	}
	head, body := dom.New("tr"), dom.New("tbody")
	for _, key := range heads {
		head.Add(dom.Text("th", s.text("column_"+key)).With("scope", "col"))
	}
	for _, row := range rows {
		line := dom.New("tr", dom.Text("td", row[0]).Class("place"))
		for _, cell := range row[1:] {
			line.Add(dom.Text("td", cell))
		}
		body.Add(line)
	}
	return dom.New("div", dom.New("table", dom.New("thead", head), body)).Class("scroll")
}

func bullets(lines []string) dom.Node {
	node := dom.New("ul")
	for _, line := range lines {
		node.Add(dom.Text("li", line))
	}
	return node
}

// nodes leaves out those that are nothing.
func nodes(all ...dom.Node) []dom.Node {
	return where(all, func(n dom.Node) bool { return n.Tag != "" })
}

func card(n dom.Node) dom.Node {
	if n.Tag == "" {
		return n
	}
	return n.Class("card")
}
