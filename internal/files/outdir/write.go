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

// Write makes the files, and the manifest "<job>.sha256", the job's part of the folder. On an error the folder is
// as it was. The inputs are the paths that the run has read; none of them is replaced or removed.
// The notes are sentences for the user, such as the new name of a file that was edited.
func Write(dir, job string, files []File, inputs []string) (notes []diag.Message, err error) {
	return disk{}.writeJob(dir, job, files, inputs)
}

func (d disk) writeJob(dir, job string, files []File, inputs []string) ([]diag.Message, error) {
	files = sorted(files)
	if err := checkNames(files, job); err != nil {
		return nil, err
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, explain(dir, err)
	}
	if !exists(dir) {
		created, err := d.create(dir, WithManifest(job, files))
		if err != nil {
			return nil, explain(dir, err)
		}
		if created {
			return nil, nil
		}
	}
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, diag.New("out_no_folder", diag.Text("folder", dir))
	}
	if target, err := filepath.EvalSymlinks(dir); err == nil {
		dir = target
	}
	return d.update(dir, job, files, inputs)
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

// create builds a new folder, unless another run has made it meanwhile.
func (d disk) create(dir string, files []File) (bool, error) {
	parent, hidden := filepath.Dir(dir), sibling(dir)
	if err := d.mkdirAll(parent); err != nil {
		return false, err
	}
	unlock, err := lock(parent)
	if err != nil {
		return false, err
	}
	defer unlock()
	if exists(dir) {
		return false, nil
	}
	var names []string
	for _, f := range files {
		names = append(names, f.Name)
	}
	if err = d.removeAll(hidden); err == nil {
		err = d.writeAll(hidden, files)
	}
	if err == nil {
		syncFolders(hidden, names...)
		err = d.rename(hidden, dir)
	}
	if err != nil {
		_ = d.removeAll(hidden)
		return false, err
	}
	syncFolders(parent, filepath.Base(dir))
	return true, nil
}

func (d disk) update(dir, job string, files []File, inputs []string) ([]diag.Message, error) {
	unlock, err := lock(dir)
	if err != nil {
		return nil, explain(dir, err)
	}
	defer unlock()
	_ = d.removeAll(sibling(dir))
	notes, err := d.recover(dir)
	if err != nil {
		return nil, explain(dir, err)
	}
	p, err := makePlan(dir, job, workName+"/"+rand.Text()[:8], files, inputs)
	if err != nil {
		return notes, err
	}
	// The earlier files leave first, so that the folder never shows files of both runs that differ.
	if moves := append(p.away, p.into...); len(moves) > 0 {
		if err = d.writeAll(dir, p.staged); err == nil {
			err = d.behindStandIn(dir, p.own, func(dir string) error { return d.swap(dir, p.stage, moves) })
		}
	}
	if exists(join(dir, journalName)) {
		return notes, diag.New("out_stuck", diag.Text("folder", dir), diag.System("cause", err))
	}
	_ = d.removeAll(join(dir, workName))
	if err != nil {
		return notes, explain(dir, err)
	}
	return append(notes, p.notes...), nil
}

var errForeign = diag.New("out_in_the_way")

func inTheWay(location string) error { return errForeign.With(diag.Text("file", location)) }

// explain turns a failure of the system into what happened and what to do.
func explain(dir string, err error) error {
	if _, explained := errors.AsType[*diag.Error](err); explained {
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
