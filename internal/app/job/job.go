// Package job does what the program is for: it reads, calculates and verifies. Files come in through a file system
// and go out as values, and all that a job has to say is data. So the command line and the web page share it.
//
// A job's result is never nil. Beside an error, it holds the warnings and notes up to that point. The error is a
// diag.Errors for bad input, and the context's error if the job was stopped.
package job

import (
	"cmp"
	"io/fs"
	"time"

	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
)

// Job says what to work on. Each of its methods uses the fields that concern it, and an empty path names no file.
type Job struct {
	Files    fs.FS  // source.Disk, or files in memory
	Book     string // the workbook
	Config   string
	Previous string          // an earlier run's folder, zip or ergebnis.json
	Loose    []outdir.File   // documents that Verify compares with those of the run, such as the signed PDF
	Language locale.Language // of the documents; German if empty

	KeepErrors int            // how many errors are kept, the rest being counted; 50 if 0
	Progress   func(Progress) // may be nil; it is called by one goroutine at a time
	Preview    *dom.Node      // if not nil, Trend renders its document into it for the web page
}

// Step is a stage of a job.
type Step string

// The steps. Each model is a step too, under its own name.
const (
	Reading   Step = "reading"
	Stressing Step = "stress_test"
	Writing   Step = "writing"
	Comparing Step = "comparing"
)

// Progress says which step is running, and how far it has come. Total is 0 if the step does not count.
type Progress struct {
	Step        Step
	Done, Total int
}

// Label names the step.
func (p Progress) Label(w *wording.Wording) string { return w.Text("progress." + wording.Key(p.Step)) }

// Outcome is what each job has to tell, also after an error.
type Outcome struct {
	Company  string        // as far as the workbook was read
	AsOf     time.Time     // likewise
	Read     []string      // the paths of the files that were read
	Inputs   []source.File // those files, with their roles
	Warnings []diag.Warning
	Notes    []diag.Message
}

// Folder is the output of a job.
type Folder struct {
	Job      string        // the stem of the names of its documents and of its list of checksums
	Name     string        // what to call it unless the user says otherwise
	Contents []outdir.File // all but the list of checksums, which outdir.Write adds
	// Warnings arose in rendering, so they are in no file.
	Warnings []diag.Warning
}

// render gives the folder of an edition.
func (s *session) render(edition *report.Edition, job, name string) (Folder, error) {
	s.begin(Writing)
	files, err := edition.Files()
	if err != nil {
		return Folder{}, err
	}
	return Folder{Job: job, Name: name, Contents: files, Warnings: edition.Unprintable()}, nil
}

// Files is the complete folder, with its list of checksums. As a folder or a zip archive, it verifies.
func (f Folder) Files() []outdir.File { return outdir.WithManifest(f.Job, f.Contents) }

// session is one run of a job.
type session struct {
	Job
	files   *source.Set
	log     diag.Log
	notes   []diag.Message
	replays *stored // nil unless a stored run is recomputed

	company string
	asOf    time.Time
}

func (j Job) start() *session {
	j.Language = cmp.Or(j.Language, locale.German)
	return &session{Job: j, files: source.In(j.Files), log: diag.Log{Keep: j.KeepErrors}}
}

func (s *session) report(p Progress) {
	if s.Progress != nil {
		s.Progress(p)
	}
}

func (s *session) begin(step Step) { s.report(Progress{Step: step}) }

func (s *session) outcome() Outcome {
	o := Outcome{Company: s.company, AsOf: s.asOf, Warnings: s.log.Warnings, Notes: s.notes, Inputs: s.files.Files()}
	for _, f := range o.Inputs {
		o.Read = append(o.Read, f.Path)
	}
	for _, each := range s.files.StandIns() {
		o.Notes = append(o.Notes, diag.Say("note.stand_in", diag.Text("wanted", each.Wanted),
			diag.Text("found", each.Found)))
	}
	return o
}
