package job

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/files/likeness"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// ErrNoRun is the error for a folder in which there is nothing to verify.
var ErrNoRun = diag.New("no_run_folder")

// Verify takes the job's files as a run folder, or as a folder that holds just one. It checks each file against its
// checksum, recomputes the report and each model that ran on its own from the copies of their inputs, and compares.
// What differs is a finding; the error is for a folder that cannot be judged.
func (j Job) Verify(ctx context.Context) (*Verification, error) {
	v := &Verification{}
	folder, runs := findRuns(j.Files)
	if len(runs) == 0 {
		if slices.ContainsFunc(Models, func(m Model) bool { return exists(folder, m.resultName()) }) {
			return v, diag.New("run_without_inputs")
		}
		return v, ErrNoRun
	}
	var covered []string
	for _, run := range runs {
		a := audit{Verification: v, run: run, folder: folder, job: j, states: map[string]outdir.State{}}
		if err := a.verify(ctx); err != nil {
			return v, err
		}
		covered = append(covered, run.manifest(), run.record)
		covered = slices.AppendSeq(covered, maps.Keys(a.states))
	}
	for i, name := range covered {
		covered[i] = norm.NFC.String(name) // macOS spells an umlaut in two characters
	}
	slices.Sort(covered)
	for _, loose := range j.Loose {
		v.compareLoose(folder, covered, loose)
	}
	v.Unchecked = append(v.Unchecked, strangers(folder, ".", covered)...)
	for _, name := range v.Unchecked {
		v.find(Noted, name, "unchecked")
	}
	if len(v.Unchecked) > 0 {
		v.leaveOpen("open_strangers", names(v.Unchecked))
	}
	return v, nil
}

// storedRun names the files of one job in a folder.
type storedRun struct {
	job            string
	model          Model // empty for the report
	record, result string
	values         string // as read
	inputs         string // the folder of the copies
}

func (r storedRun) manifest() string { return r.job + ".sha256" }

// findRuns looks into the only subfolder if need be, as a zip archive often has one.
func findRuns(folder fs.FS) (fs.FS, []storedRun) {
	var runs []storedRun
	report := storedRun{
		job: record.Job, record: record.FileName, result: record.FileName, values: valuesName,
		inputs: record.InputFolder,
	}
	if exists(folder, report.record) || exists(folder, report.manifest()) {
		runs = append(runs, report)
	}
	for _, m := range Models {
		if exists(folder, m.recordName()) || exists(folder, m.inputFolder()) {
			runs = append(runs, storedRun{
				job: string(m), model: m, record: m.recordName(), result: m.resultName(), values: m.valuesName(),
				inputs: m.inputFolder(),
			})
		}
	}
	if entries := visible(folder, "."); len(runs) == 0 && len(entries) == 1 && entries[0].IsDir() {
		if below, err := fs.Sub(folder, entries[0].Name()); err == nil {
			return findRuns(below)
		}
	}
	return folder, runs
}

func exists(folder fs.FS, name string) bool {
	_, err := fs.Stat(folder, name)
	return err == nil
}

// visible lists a folder without what systems and Office put there by themselves.
func visible(folder fs.FS, dir string) []fs.DirEntry {
	entries, _ := fs.ReadDir(folder, dir) // a folder that cannot be listed shows nothing
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
		name := strings.ToLower(e.Name())
		return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
			slices.Contains([]string{"thumbs.db", "desktop.ini", "__macosx"}, name)
	})
}

// audit is the verification of one run.
type audit struct {
	*Verification
	run    storedRun
	folder fs.FS
	job    Job
	states map[string]outdir.State // of each file that the manifest lists or the run writes

	otherInputs []string // the copies whose bytes are not the recorded ones
}

func (a *audit) verify(ctx context.Context) error {
	data, readErr := outdir.Read(a.folder, a.run.record)
	was, err := parseStored(data)
	if needsLaterRelease(err) {
		return diag.From(err).At(diag.Place(a.run.record))
	}
	a.checksums()
	switch {
	case readErr != nil:
		a.find(Differs, a.run.record, "unreadable")
	case err != nil:
		a.find(Differs, a.run.record, "not_recomputable", diag.Cause("cause", err))
	default:
		if s := a.replay(was); s != nil {
			return a.recompute(ctx, s)
		}
	}
	a.leaveOpen("open_everything")
	return nil
}

func (a *audit) checksums() {
	statuses, err := outdir.Check(a.folder, a.run.job)
	if errors.Is(err, fs.ErrNotExist) {
		a.find(Differs, a.run.manifest(), "missing")
	} else if err != nil {
		a.find(Differs, a.run.manifest(), "no_checksums", diag.Cause("cause", err))
	}
	for _, s := range statuses {
		a.states[s.Name] = s.State
		switch s.State {
		case outdir.Unchanged:
			a.find(Agrees, s.Name, "")
		case outdir.OtherLineEnds:
			a.find(Repacked, s.Name, "line_ends")
		case outdir.OtherMetadata:
			a.find(Repacked, s.Name, "metadata")
		case outdir.ChangedOffice:
			a.find(Differs, s.Name, "changed_office")
		case outdir.Changed:
			a.find(Differs, s.Name, "changed")
		case outdir.Missing:
			a.find(Differs, s.Name, "missing")
		}
	}
}

// flagged tells whether the checksums have already shown a change of a file's content.
func (a *audit) flagged(name string) bool { return contentChanged(a.states[name]) }

// replay sets up the job that the folder records, to be served from the copies alone. It is nil if one is lost.
func (a *audit) replay(was *stored) *session {
	for _, in := range was.Inputs {
		name := a.run.inputs + "/" + in.Name
		data, err := outdir.Read(a.folder, name) // a file system refuses a name that leads out of it
		if err != nil {
			a.find(Differs, name, "unreadable")
			return nil
		}
		if restored := likeness.Restore(data, in.SHA256); restored != nil {
			data = restored
		} else {
			a.noteOtherInput(name)
		}
		was.copies = append(was.copies, source.File{
			Role: in.Role, Name: in.Name, From: in.From, Ref: in.Reference, Path: name, Data: data,
		})
	}
	if !was.sameRelease() {
		was.values = a.storedValues(was)
	}
	s := &session{files: source.Replay(was.copies), replays: was}
	s.Job = Job{
		Book: was.named(source.Workbook), Config: was.named(source.Config), Previous: was.named(source.Previous),
		Language: was.Language, Progress: a.job.Progress,
	}
	return s
}

// noteOtherInput is for a copy that is not the file which the run recorded. The checksums may have said so already.
func (a *audit) noteOtherInput(name string) {
	a.otherInputs = append(a.otherInputs, name)
	if !a.flagged(name) && a.states[name] != outdir.OtherMetadata {
		a.find(Differs, name, "other_input", diag.Text("record", a.run.record))
	}
}
