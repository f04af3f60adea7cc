package page

import (
	"strings"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// verifications says of each run whether it is confirmed, and names what was checked and every file that was not.
func (s *screen) verifications() View {
	var v View
	var unchecked []string
	for _, row := range s.Rows {
		if row.Role == "" {
			unchecked = append(unchecked, row.Name)
		}
	}
	for _, a := range s.audits {
		v.Lead = append(v.Lead, s.conclusion(a, unchecked))
		v.Lead = append(v.Lead, nodes(s.findings(a))...)
	}
	// The other files may be what the user came for.
	withoutRuns := choosing(nil, s.withRole(Audited))
	workbooks := s.items.workbooks()
	if len(workbooks) == 1 {
		withoutRuns.Answers[workbooks[0].name] = Unasked
		v.Lead = append(v.Lead, dom.New("p", s.button(option("report_instead", withoutRuns))))
	} else if len(workbooks) == 0 && len(s.items.on(tableKind)) > 0 {
		v.Lead = append(v.Lead, dom.New("p", s.button(option("start_instead", withoutRuns))))
	}
	return v
}

func (s *screen) conclusion(a audit, unchecked []string) dom.Node {
	tone, title := "good", wording.Key("verified")
	switch {
	case a.failed():
		tone, title = "bad", "differs"
	case len(a.Unconfirmed) > 0:
		tone, title = "caution", "verified_in_part"
	}
	checked := []string{a.run.name}
	if a.Company != "" {
		checked[0] += " (" + diag.Say("page.subject", diag.Text("company", a.Company),
			diag.Date("date", a.AsOf)).In(s.words) + ")"
	}
	checked = append(checked, s.withRole(Compared).names()...)
	box := dom.New("div", dom.Text("h2", s.text(title)))
	if a.err != nil {
		box.Add(dom.Text("p", strings.Join(diag.Lines(s.words, a.err), "\n")))
	} else {
		box.Add(dom.Text("p", a.Conclusion(s.words)))
	}
	if a.run.kind == resultKind {
		box.Add(dom.Text("p", s.text("result_alone")))
	}
	box.Add(dom.Text("p", s.text("checked", wording.Args{"files": strings.Join(checked, ", ")})))
	if len(unchecked) > 0 {
		box.Add(dom.New("p", dom.Text("strong", s.text("unchecked")), dom.Text("", " "+strings.Join(unchecked, ", "))))
	}
	return box.Class("callout " + tone)
}

func (s *screen) findings(a audit) dom.Node {
	var notable, agreeing [][]string
	for _, f := range a.Findings {
		row := []string{f.Mark(s.words), f.Text(s.words)}
		if f.Weight == job.Agrees {
			agreeing = append(agreeing, row)
		} else {
			notable = append(notable, row)
		}
	}
	if len(a.Findings) == 0 {
		return dom.Node{}
	}
	var further [][]string
	for _, f := range a.Further {
		further = append(further, []string{f.Mark(s.words), f.Text(s.words)})
	}
	return card(dom.New("div", dom.Text("h2", a.run.name), s.table(notable, "finding", "subject"),
		folded(s.text("further", s.count(len(further))), s.table(further, "finding", "subject")),
		folded(s.text("agreeing", s.count(len(agreeing))), s.table(agreeing, "finding", "subject"))))
}
