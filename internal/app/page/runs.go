package page

import (
	"context"
	"io/fs"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/wording"
)

// finishedRuns is the subject after verifying or comparing, which no workbook shares.
const finishedRuns = "runs"

// verify recomputes each run folder.
func (a *answer) verify(ctx context.Context, found sorted) {
	a.State, a.Subject = Verified, finishedRuns
	for _, folder := range found.runs {
		j := a.job(found.all)
		var v *job.Verification
		var err error
		if j.Files, err = fs.Sub(j.Files, folder); err == nil {
			v, err = j.Verify(ctx)
		}
		if err != nil {
			a.View = nil
			a.refuse(err)
			return
		}
		a.View = append(a.View, a.verification(folder, v)...)
	}
	if len(found.results) > 0 {
		a.View = append(a.View, dom.New("p"), addButton(string(FurtherRun), a.text("add_run")))
	}
}

func (a *answer) verification(folder string, v *job.Verification) []dom.Node {
	tone, title := "good", wording.Key("verified")
	switch {
	case v.Differences > 0:
		a.State, tone, title = Differs, "bad", "differs"
	case len(v.Unconfirmed) > 0:
		tone, title = "caution", "verified_in_part"
	}
	var notable, agreeing [][2]string
	for _, f := range v.Findings {
		if row := [2]string{f.Mark(a.words), f.Text(a.words)}; f.Weight == job.Agrees {
			agreeing = append(agreeing, row)
		} else {
			notable = append(notable, row)
		}
	}
	findings := dom.New("div", dom.Text("h2", folder),
		a.table("column_finding", "column_subject", notable)).Class("card")
	if v.Company != "" {
		findings.Children[0].Text = v.Company + ", " + a.words.Date(v.AsOf)
	}
	if len(agreeing) > 0 {
		findings.Add(dom.New("details", dom.Text("summary", a.text("agreeing", a.count(len(agreeing)))),
			a.table("column_finding", "column_subject", agreeing)))
	}
	return []dom.Node{dom.New("div", dom.Text("h2", a.text(title)),
		dom.Text("p", v.Conclusion(a.words))).Class("callout " + tone), findings}
}

// trend sets the runs side by side. A config may bring the company's wording and its Word template.
func (a *answer) trend(ctx context.Context, found sorted) {
	a.Subject = finishedRuns
	config := a.pickFrom(Config, found.configs, func(latest shelf) shelf {
		return latest.where(func(it *item) bool { return it.folder() == "." })
	})
	if config.open {
		a.ask(config)
		return
	}
	j := a.job(append(found.results, found.loose...))
	j.Config = config.name
	result, err := j.Trend(ctx, found.results.names()...)
	inputs := a.card("inputs", dom.New("div", list(found.results.names()),
		addButton(string(FurtherRun), a.text("add_run")), a.control(config)).Class("stack"))
	if err != nil {
		a.refuseBeside(inputs, err, dom.Node{})
		return
	}
	a.present(Trended, result.Folder, inputs, a.warnings(&result.Outcome), j.Preview.Class("card"))
}
