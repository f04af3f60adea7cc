package outdir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// mayMove tells whether the folder itself can be renamed: not if the run has read from it or the user works in it.
func (r Run) mayMove(dir string) bool {
	inside := func(location string) bool { return contains(dir, location) }
	return r.OwnsFolder && !inside(".") && !slices.ContainsFunc(r.Inputs, inside)
}

// keepAs asks for the name under which the earlier run is kept. The caller holds the folder's lock.
func (r Run) keepAs(dir string) string {
	if r.KeepAs == nil || !exists(join(dir, manifestName(r.Job))) {
		return "" // files that no manifest lists are never replaced
	}
	return r.KeepAs(os.DirFS(dir))
}

// replaceFolder renames a folder whose run is to be kept, and builds the new one in its place. It does nothing if
// the earlier run may be replaced. The caller holds the lock of the folder above.
func (d disk) replaceFolder(dir string, r Run) (Written, error) {
	unlock, err := lock(dir)
	if err != nil {
		return Written{}, err
	}
	notes, err := d.recover(dir)
	name := r.keepAs(dir)
	unlock() // Windows renames no folder in which a file is open
	if err != nil || name == "" {
		return Written{Notes: notes}, err
	}
	kept := freeFolder(filepath.Join(filepath.Dir(dir), name))
	if err := d.rename(dir, kept); err != nil {
		return Written{Notes: notes}, err
	}
	if err = d.build(dir, WithManifest(r.Job, r.Files)); err != nil && d.rename(kept, dir) == nil {
		kept = ""
	}
	return Written{Kept: kept, Notes: notes}, err
}

// copyAside copies a job's files, as they are, into a new subfolder. The caller holds the folder's lock.
func (d disk) copyAside(dir, job, name string) (kept string, err error) {
	folder := os.DirFS(dir)
	m, err := readManifest(folder, job)
	if err != nil {
		return "", err
	}
	var files []File
	for _, e := range append(m.entries, entry{name: manifestName(job)}) {
		data, err := Read(folder, e.name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return "", err
		}
		files = append(files, File{Name: e.name, Data: data})
	}
	kept = freeFolder(filepath.Join(dir, name))
	if err := d.build(kept, files); err != nil {
		return "", err
	}
	return kept, nil
}

func freeFolder(wanted string) string {
	free := wanted
	for n := 2; exists(free); n++ {
		free = fmt.Sprintf("%s-%d", wanted, n)
	}
	return free
}

// contains tells whether a location is in a folder, or is that folder. Where that cannot be told, it says yes.
func contains(dir, location string) bool {
	var resolved [2]string
	for i, each := range []string{dir, location} {
		absolute, err := filepath.Abs(each)
		if err != nil {
			return true
		}
		resolved[i], err = filepath.EvalSymlinks(absolute)
		if err != nil {
			return true
		}
	}
	below, err := filepath.Rel(resolved[0], resolved[1])
	return err == nil && filepath.IsLocal(below)
}
