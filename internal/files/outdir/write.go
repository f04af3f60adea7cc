package outdir

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Write makes the files, and the manifest "<job>.sha256", the job's part of the folder. On an error the folder is
// as it was. The inputs are the paths that the run has read; none of them is replaced or removed.
// The notes are sentences for the user, such as the new name of a file that was edited.
func Write(dir, job string, files []File, inputs []string) (notes []string, err error) {
	return disk{}.writeJob(dir, job, files, inputs)
}

func (d disk) writeJob(dir, job string, files []File, inputs []string) ([]string, error) {
	files = slices.SortedFunc(slices.Values(files), func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	if err := checkNames(files, job); err != nil {
		return nil, err
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, explain(dir, err)
	}
	if !exists(dir) {
		created, err := d.create(dir, job, files)
		if err != nil {
			return nil, explain(dir, err)
		}
		if created {
			return nil, nil
		}
	}
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("%s is not a folder; name a folder with --out", dir)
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
			return fmt.Errorf("%q cannot be the name of a file in the output folder; give the input that it comes from a plainer name", f.Name)
		}
		seen[folded] = true
	}
	return nil
}

// create builds a new folder, unless another run has made it meanwhile.
func (d disk) create(dir, job string, files []File) (bool, error) {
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
	var m manifest
	names := []string{manifestName(job)}
	for _, f := range files {
		m.entries = append(m.entries, entry{name: f.Name, sum: sumOf(f.Data)})
		names = append(names, f.Name)
	}
	if err = d.removeAll(hidden); err == nil {
		err = d.writeAll(hidden, append(files, File{Name: manifestName(job), Data: m.encode()}))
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

func (d disk) update(dir, job string, files []File, inputs []string) ([]string, error) {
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
		return notes, fmt.Errorf("the files in %s could be neither replaced nor put back (%w); "+
			"close them in other programs and run again, which first restores the earlier ones", dir, err)
	}
	_ = d.removeAll(join(dir, workName))
	if err != nil {
		return notes, explain(dir, err)
	}
	return append(notes, p.notes...), nil
}

var errForeign = errors.New("is in the way, and this command did not write it")

func inTheWay(location string) error {
	return fmt.Errorf("%s %w; move it away, or write to another folder with --out", location, errForeign)
}

// explain turns a failure of the system into what happened and what to do.
func explain(dir string, err error) error {
	if errors.Is(err, errForeign) {
		return err
	}
	subject, cause := dir, err
	var onPath *fs.PathError
	var onRename *os.LinkError
	switch {
	case errors.As(err, &onPath):
		subject, cause = onPath.Path, onPath.Err
	case errors.As(err, &onRename):
		subject, cause = onRename.Old, onRename.Err
	}
	if name := filepath.Base(subject); subject != dir && !strings.HasPrefix(name, hiddenPrefix) {
		cause = fmt.Errorf("%s: %w", name, cause)
	}
	return fmt.Errorf("cannot write to %s (%w), and nothing there was changed; close its files in other programs, "+
		"check the free space and your rights, or write to another folder with --out", dir, cause)
}
