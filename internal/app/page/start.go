package page

import (
	"context"
	"slices"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

func (a *answer) template() {
	workbook, err := job.Template()
	if err != nil {
		a.refuse(err)
		return
	}
	a.handOut("template", workbook)
}

// start makes a workbook from exports, since the files hold none.
func (a *answer) start(ctx context.Context, found sorted) {
	exports := found.loose.where(func(it *item) bool {
		return slices.Contains([]string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt"}, it.extension())
	})
	if len(exports) == 0 {
		a.refuse(diag.New("page_nothing_to_do"))
		return
	}
	// The workbook will lie beside the exports, or above them.
	folder := &item{File: File{Name: exports[0].Name}}
	for slices.ContainsFunc(exports, func(it *item) bool { return !it.within(folder.folder()) }) {
		folder.Name = folder.folder()
	}
	started, err := a.job(found.loose).Start(ctx, folder.folder(), exports.names()...)
	if err != nil {
		a.notes = append(a.notes, a.text("no_workbook"))
		a.refuse(err)
		return
	}
	a.handOut("started", started.Workbook, a.remarks(&started.Outcome)...)
}

func (a *answer) handOut(what wording.Key, workbook outdir.File, remarks ...string) {
	a.offer(workbook)
	box := a.callout("neutral", what, nil)
	box.Add(link(workbook.Name, a.text("save_workbook")).Class("button primary").With("id", "workbook"))
	a.State, a.View = Started, []dom.Node{box, a.listCard("remarks", remarks).With("open", "")}
}
