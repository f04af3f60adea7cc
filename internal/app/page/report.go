package page

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"path"
	"slices"
	"strings"
	"time"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/wording"
)

// report runs the main job.
func (a *answer) report(ctx context.Context, found sorted) {
	j := a.job(slices.Concat(found.loose, found.results))
	book := a.pickWorkbook(found)
	if book.open {
		a.ask(book)
		return
	}
	j.Book = book.name
	config := a.pickConfig(found, book.name)
	j.Config = config.name
	previous := a.pickPrevious(ctx, found, j)
	j.Previous = previous.name
	if config.open || previous.open {
		a.ask(book, config, previous)
		return
	}
	result, err := j.Report(ctx)
	if a.changesSubject(found, book.name, &result.Outcome) {
		a.open(ctx)
		return
	}
	inputs := a.inputs(found, &result.Outcome, book, config, previous)
	if err != nil {
		a.refuseBeside(inputs, err, a.warnings(&result.Outcome))
		return
	}
	gaps := a.listCard("gaps", result.Run.Gaps(a.words))
	a.present(Reported, result.Folder, inputs, gaps, a.warnings(&result.Outcome), j.Preview.Class("card"))
}

// changesSubject sets earlier files aside when a new workbook is of another company or another date. They are kept
// while a workbook is corrected, but last quarter's holdings must not serve this quarter's workbook unasked.
func (a *answer) changesSubject(found sorted, book string, read *job.Outcome) bool {
	if read.Company == "" || read.AsOf.IsZero() {
		return false
	}
	before := a.Subject
	a.Subject = read.Company + "\n" + read.AsOf.Format(time.DateOnly)
	batch := found.workbooks.where(func(it *item) bool { return it.Name == book })[0].Batch
	earlier := found.all.where(func(it *item) bool { return it.Batch < batch })
	if before == "" || before == a.Subject || len(earlier) == 0 {
		return false
	}
	a.FirstBatch, a.notes = batch, append(a.notes, a.text("set_aside"))
	return true
}

func (a *answer) ask(picks ...pick) {
	box := dom.New("div").Class("stack")
	for _, p := range picks {
		if len(p.options) > 0 {
			box.Add(a.control(p))
		}
	}
	a.State, a.View = Asking, []dom.Node{a.callout("neutral", "choose", nil), dom.New("aside", box).Class("card")}
}

// inputs shows what each file was used as, and which were not used.
func (a *answer) inputs(found sorted, read *job.Outcome, picks ...pick) dom.Node {
	box := dom.New("div").Class("stack")
	others, unused := slices.Clone(read.Read), found.loose
	for _, p := range picks {
		box.Add(a.control(p))
		others = slices.DeleteFunc(others, func(name string) bool { return name == p.name })
		unused = unused.where(func(it *item) bool { return !slices.Contains(p.options, it) })
	}
	unused = unused.where(func(it *item) bool { return !slices.Contains(read.Read, it.Name) })
	box.Add(a.fileList("also_read", others), a.fileList("unused", unused.names()))
	return a.card("inputs", box)
}

func (a *answer) fileList(title wording.Key, names []string) dom.Node {
	const shown = 20
	if len(names) == 0 {
		return dom.Node{}
	}
	if len(names) > shown {
		names = append(names[:shown:shown], "…")
	}
	return dom.New("div", dom.Text("", a.text(title)), list(names))
}

// present shows a result beside its files and its inputs.
func (a *answer) present(state State, folder job.Folder, inputs dom.Node, result ...dom.Node) {
	files := folder.Files()
	archive, err := zipOf(files)
	if err != nil {
		a.refuse(err)
		return
	}
	links := dom.New("div").Class("stack")
	for _, extension := range []string{".pdf", ".docx", ".xlsx", ".svg"} {
		for _, f := range files {
			if strings.Contains(f.Name, "/") || path.Ext(f.Name) != extension {
				continue
			}
			if a.offer(f); extension != ".svg" {
				links.Add(link(f.Name, a.text("save_"+key(state)+"_"+key(extension[1:]))))
			}
		}
	}
	a.offer(outdir.File{Name: folder.Name + ".zip", Data: archive})
	links.Add(link(folder.Name+".zip", a.text("save_"+key(state)+"_zip")).Class("button primary").With("id",
		"download"))
	if state == Reported {
		links.Add(dom.Text("p", a.text("keep_zip")).Class("small"))
	}
	a.State, a.View = state, a.columns([]dom.Node{a.card("save", links), inputs}, result...)
}

// zipOf has the files at its top, because unpacking makes a folder of the archive's name.
func zipOf(files []outdir.File) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: time.Now()}
		if slices.Contains([]string{".xlsx", ".docx", ".pdf"}, path.Ext(f.Name)) {
			header.Method = zip.Store // they are compressed already
		}
		w, err := archive.CreateHeader(header)
		if err == nil {
			_, err = w.Write(f.Data)
		}
		if err != nil {
			return nil, errors.Join(err, archive.Close())
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
