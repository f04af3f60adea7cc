package outdir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// MoveAside gives a folder a new name beside it, numbered if that is taken. It gives no name, and leaves the folder,
// if the run has read from it or the user is working in it.
func MoveAside(dir, name string, inputs []string) (kept string, err error) {
	inside := func(location string) bool { return contains(dir, location) }
	if inside(".") || slices.ContainsFunc(inputs, inside) {
		return "", nil
	}
	kept = freeFolder(filepath.Join(filepath.Dir(dir), name))
	if err := (disk{}).rename(dir, kept); err != nil {
		return "", explain(dir, err)
	}
	return kept, nil
}

// CopyAside copies a job's files, as they are, into a new subfolder, whose name is numbered if it is taken.
func CopyAside(dir, job, name string) (kept string, err error) {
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
