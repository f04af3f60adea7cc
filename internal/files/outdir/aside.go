package outdir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Aside is where an earlier run was put, so that the next Write does not replace it.
type Aside struct {
	Folder string // empty if there was nothing to keep
	from   string
	moved  bool
}

// SetAside keeps a job's files in a folder of the given name, which is numbered if it is taken. With whole, their
// folder itself gets that name, unless the run has read from it or the user is working in it. Otherwise they are
// copied, as they are, into a subfolder.
func SetAside(dir, job, name string, whole bool, inputs []string) (Aside, error) {
	inside := func(location string) bool { return contains(dir, location) }
	if !whole || inside(".") || slices.ContainsFunc(inputs, inside) {
		kept, err := copyAside(dir, job, name)
		return Aside{Folder: kept, from: dir}, err
	}
	kept := freeFolder(filepath.Join(filepath.Dir(dir), name))
	if err := (disk{}).rename(dir, kept); err != nil {
		return Aside{}, explain(dir, err)
	}
	return Aside{Folder: kept, from: dir, moved: true}, nil
}

// Undo is for a Write that failed, and tells whether all is as it was. A copy stays while that Write is half done.
func (a Aside) Undo() bool {
	if a.moved {
		return disk{}.rename(a.Folder, a.from) == nil
	}
	return a.Folder == "" || !exists(join(a.from, journalName)) && disk{}.removeAll(a.Folder) == nil
}

func copyAside(dir, job, name string) (kept string, err error) {
	folder := os.DirFS(dir)
	m, err := readManifest(folder, job)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil // files that no manifest lists are never replaced
	} else if err != nil {
		return "", explain(dir, err)
	}
	var files []File
	for _, e := range append(m.entries, entry{name: manifestName(job)}) {
		data, err := Read(folder, e.name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return "", explain(dir, err)
		}
		files = append(files, File{Name: e.name, Data: data})
	}
	for created := false; !created; {
		kept = freeFolder(filepath.Join(dir, name))
		if created, err = (disk{}).create(kept, files); err != nil {
			return "", explain(dir, err)
		}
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
		if resolved[i], err = filepath.EvalSymlinks(absolute); err != nil {
			return true
		}
	}
	below, err := filepath.Rel(resolved[0], resolved[1])
	return err == nil && filepath.IsLocal(below)
}
