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
