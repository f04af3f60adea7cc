package outdir

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// Run is what one job writes: its files, and the manifest "<job>.sha256".
type Run struct {
	Job    string
	Files  []File
	Inputs []string // the paths that the run has read; none of them is replaced or removed

	// KeepAs looks at the folder while no other run can change it. It gives the name of a folder in which the job's
	// earlier run is to be kept, or the empty name to replace that run. It may be nil, and may be called twice.
	KeepAs func(earlier fs.FS) string
	// OwnsFolder says that the folder belongs to its run, with all that the user has put into it, and is renamed
	// to keep that run. Otherwise the earlier run's files are copied into a subfolder.
	OwnsFolder bool
}

// Written is what the user should know of a Write, also of one that failed.
type Written struct {
	Kept  string         // the folder in which the earlier run now lies; empty if there is none
	Notes []diag.Message // such as the new name of a file that was edited
}

// Write makes the run the job's part of the folder. On an error the folder is as it was.
func (r Run) Write(dir string) (Written, error) { return disk{}.writeRun(dir, r) }

// writeRun takes the lock of the folder above before the folder's own, as every run does, so none waits forever.
func (d disk) writeRun(dir string, r Run) (Written, error) {
	r.Files = sorted(r.Files)
	if err := checkNames(r.Files, r.Job); err != nil {
		return Written{}, err
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return Written{}, explain(dir, err)
	}
	if exists(dir) && !r.OwnsFolder {
		return d.update(dir, r)
	}
	if err := d.mkdirAll(filepath.Dir(dir)); err != nil {
		return Written{}, explain(dir, err)
	}
	unlock, err := lock(filepath.Dir(dir))
	if err != nil && exists(dir) { // the user may write in the folder, but not beside it
		return d.update(dir, r)
	} else if err != nil {
		return Written{}, explain(dir, err)
	}
	defer unlock()
	if !exists(dir) {
		return Written{}, explain(dir, d.build(dir, WithManifest(r.Job, r.Files)))
	}
	var replaced Written
	if isFolder(dir) && r.mayMove(dir) {
		if replaced, err = d.replaceFolder(dir, r); err != nil || replaced.Kept != "" {
			return replaced, explain(dir, err)
		}
	}
	updated, err := d.update(dir, r)
	updated.Notes = append(replaced.Notes, updated.Notes...)
	return updated, err
}

func isFolder(location string) bool {
	info, err := os.Stat(location)
	return err == nil && info.IsDir()
}

func checkNames(files []File, job string) error {
	seen := map[string]bool{}
	for _, f := range files {
		folded := strings.ToLower(f.Name)
		if !isOutputName(f.Name, job) || seen[folded] {
			return diag.New("out_bad_name", diag.Text("file", strconv.Quote(f.Name)))
		}
		seen[folded] = true
	}
	return nil
}

// build makes a new folder. The caller holds the lock of the folder above.
func (d disk) build(dir string, files []File) error {
	hidden := sibling(dir)
	var names []string
	for _, f := range files {
		names = append(names, f.Name)
	}
	err := d.removeAll(hidden)
	if err == nil {
		err = d.writeAll(hidden, files)
	}
	if err == nil {
		syncFolders(hidden, names...)
		err = d.rename(hidden, dir)
	}
	if err != nil {
		_ = d.removeAll(hidden)
		return err
	}
	syncFolders(filepath.Dir(dir), filepath.Base(dir))
	return nil
}

// update swaps the job's files in a folder that exists.
func (d disk) update(dir string, r Run) (Written, error) {
	if !isFolder(dir) {
		return Written{}, diag.New("out_no_folder", diag.Text("folder", dir))
	}
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		dir = target
	}
	unlock, err := lock(dir)
	if err != nil {
		return Written{}, explain(dir, err)
	}
	defer unlock()
	_ = d.removeAll(sibling(dir))
	var w Written
	w.Notes, err = d.recover(dir)
	if err != nil {
		return w, explain(dir, err)
	}
	p, err := makePlan(dir, r.Job, workName+"/"+rand.Text()[:8], r.Files, r.Inputs)
	if err != nil {
		return w, err
	}
	if name := r.keepAs(dir); name != "" {
		w.Kept, err = d.copyAside(dir, r.Job, name)
		if err != nil {
			return w, explain(dir, err)
		}
	}
	// The earlier files leave first, so that the folder never shows files of both runs that differ.
	if moves := append(p.away, p.into...); len(moves) > 0 {
		if err = d.writeAll(dir, p.staged); err == nil {
			err = d.behindStandIn(dir, p.own, func(dir string) error { return d.swap(dir, p.stage, moves) })
		}
	}
	if exists(join(dir, journalName)) {
		return w, diag.New("out_stuck", diag.Text("folder", dir), diag.System("cause", err))
	}
	_ = d.removeAll(join(dir, workName))
	if err != nil {
		if w.Kept != "" && d.removeAll(w.Kept) == nil {
			w.Kept = ""
		}
		return w, explain(dir, err)
	}
	w.Notes = append(w.Notes, p.notes...)
	return w, nil
}

var errForeign = diag.New("out_in_the_way")

func inTheWay(location string) error { return errForeign.With(diag.Text("file", location)) }

// explain turns a failure of the system into what happened and what to do. No error stays none.
func explain(dir string, err error) error {
	if _, explained := errors.AsType[*diag.Error](err); explained || err == nil {
		return err
	}
	subject := dir
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		subject = onPath.Path
	} else if onRename, ok := errors.AsType[*os.LinkError](err); ok {
		subject = onRename.Old
	}
	folder, cause := diag.Text("folder", dir), diag.System("cause", err)
	if name := filepath.Base(subject); subject != dir && !strings.HasPrefix(name, hiddenPrefix) {
		return diag.New("out_file_unwritable", folder, diag.Text("file", name), cause)
	}
	return diag.New("out_unwritable", folder, cause)
}
