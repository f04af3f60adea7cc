// Package page is the web page but for the browser: it tells which job the given files ask for, runs it, and
// answers with what to show and what to offer. The script in shell/ only collects files and builds that answer.
package page

import (
	"context"
	"path"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// Task is what the user asks for.
type Task string

// The tasks.
const (
	Open     Task = "open" // whatever the files call for
	Template Task = "template"
)

// Role is what a file is used as, where the user can choose that.
type Role string

// The roles.
const (
	Workbook   Role = "workbook"
	Config     Role = "config"
	Previous   Role = "previous"
	FurtherRun Role = "run" // for a trend
)

// Request is all that the user has given so far. The page keeps nothing else between two requests.
type Request struct {
	Task     Task            `json:"task"`
	Language locale.Language `json:"language"`
	Files    []File          `json:"files"` // in the order in which they came
	Choices  map[Role]Choice `json:"choices"`
	Subject  string          `json:"subject"` // of the last reply
}

// File is a file that the user has dropped or chosen.
type File struct {
	Name  string `json:"name"` // with its folders, if a folder was given
	Size  int64  `json:"size"`
	Batch int    `json:"batch"` // files that came together have the same; a later one is higher
	Role  Role   `json:"role"`  // empty unless it came by the button for that role
}

// Choice is a file that the user has picked from a list. It holds until a later batch brings another for its role.
type Choice struct {
	Name  string `json:"name"` // empty for none
	Batch int    `json:"batch"`
}

// Host is the browser.
type Host interface {
	// Read gives the content of one of the request's files, or false if it has changed or gone since it was given.
	Read(index int) ([]byte, bool)
	// Progress shows a step, and the share of it that is done; 0 if that is not known.
	Progress(text string, share float64)
}

// State says which kind of result the page shows.
type State string

// The states.
const (
	Reported State = "report"
	Refused  State = "problems"
	Asking   State = "choose"
	Verified State = "verified"
	Differs  State = "differs"
	Trended  State = "trend"
	Started  State = "started"
)

// Reply is what to show, and what to remember for the next request.
type Reply struct {
	State      State      `json:"state"`
	View       []dom.Node `json:"view"`
	Outputs    []Output   `json:"outputs"`
	FirstBatch int        `json:"firstBatch"` // the files of earlier batches are done with
	Subject    string     `json:"subject"`    // the company and the date that the remaining files belong to
}

// Output is a file that the view links to or shows.
type Output struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Data []byte `json:"-"`
}

var mediaTypes = map[string]string{
	".pdf": "application/pdf", ".svg": "image/svg+xml", ".zip": "application/zip",
	".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

// keptErrors is more than a terminal shows, since a page can be scrolled and searched.
const keptErrors = 500

// answer is a reply in the making.
type answer struct {
	Reply
	request Request
	host    Host
	words   *wording.Wording
	notes   []string
}

// Answer does what a request asks for. The error is a fault of the program; all others are part of the reply.
func Answer(ctx context.Context, request Request, host Host) (Reply, error) {
	words, err := wording.Load(request.Language, nil)
	if err != nil {
		return Reply{}, err
	}
	a := &answer{Reply: Reply{Outputs: []Output{}, Subject: request.Subject}, request: request, host: host,
		words: words}
	switch request.Task {
	case Template:
		a.template()
	case Open:
		a.open(ctx)
	}
	return a.Reply, words.Err()
}

// open tells from the files which job is meant.
func (a *answer) open(ctx context.Context) {
	files, err := unpack(a.request.Files, a.FirstBatch, a.host)
	if err != nil {
		a.FirstBatch = a.lastBatch() + 1 // or the same file would stop each further try
		a.refuse(err)
		return
	}
	found := sortOut(files)
	switch {
	case found.startsAnew(a.lastBatch()) && a.FirstBatch < a.lastBatch():
		a.FirstBatch = a.lastBatch()
		a.open(ctx)
	case len(found.workbooks) > 0:
		a.report(ctx, found)
	case len(found.results) > 1:
		a.trend(ctx, found)
	case len(found.runs) > 0:
		a.verify(ctx, found)
	default:
		a.start(ctx, found)
	}
}

func (a *answer) lastBatch() int {
	if n := len(a.request.Files); n > 0 {
		return a.request.Files[n-1].Batch
	}
	return 0
}

func (a *answer) job(files shelf) job.Job {
	return job.Job{
		Files: files.fileSystem(), Language: a.request.Language, KeepErrors: keptErrors, Preview: new(dom.Node),
		Progress: func(p job.Progress) { a.host.Progress(p.Label(a.words), float64(p.Done)/float64(max(1, p.Total))) },
	}
}

func (a *answer) offer(file outdir.File) {
	a.Outputs = append(a.Outputs, Output{Name: file.Name, Type: mediaTypes[path.Ext(file.Name)], Data: file.Data})
}

func (a *answer) text(key wording.Key, args ...wording.Args) string {
	return a.words.Text("page."+key, args...)
}
