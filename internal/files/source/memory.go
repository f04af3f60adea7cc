package source

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// memory is the store of files that were handed over without their place on the disk, as a browser does.
type memory struct{ fs.FS }

func (memory) resolve(from, ref string) string {
	if path.IsAbs(ref) || strings.Contains(ref, ":") {
		return path.Clean(ref)
	}
	return path.Join(path.Dir(from), ref)
}

func (memory) reference(folder, location string) string {
	relative, err := filepath.Rel(path.Clean(folder), location)
	if err != nil {
		return location
	}
	return filepath.ToSlash(relative)
}

func (memory) split(location string) (folder, name string) {
	return path.Dir(location), path.Base(location)
}

func (memory) join(folder, name string) string                { return path.Join(folder, name) }
func (m memory) Stat(location string) (fs.FileInfo, error)    { return fs.Stat(m.FS, location) }
func (m memory) read(location string) ([]byte, error)         { return fs.ReadFile(m.FS, location) }
func (m memory) entries(folder string) ([]fs.DirEntry, error) { return fs.ReadDir(m.FS, folder) }
func (memory) advice() diag.Code                              { return "file_advice_add" }

// elsewhere finds a name in any folder. Of several, it keeps those whose folders agree furthest with the location's.
func (m memory) elsewhere(location string, folder bool, matches func(pattern, name string) bool) []string {
	wanted := strings.Split(location, "/")
	var best []string
	furthest := 1
	// A folder that cannot be read holds no candidate.
	_ = fs.WalkDir(m.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() != folder {
			return nil //nolint:nilerr // see above
		}
		found := strings.Split(name, "/")
		agree := 0
		for agree < min(len(wanted), len(found)) && matches(wanted[len(wanted)-1-agree], found[len(found)-1-agree]) {
			agree++
		}
		if agree > furthest {
			best, furthest = nil, agree
		}
		if agree == furthest {
			best = append(best, name)
		}
		return nil
	})
	return best
}
