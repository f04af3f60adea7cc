package source

import (
	"io/fs"
	"os"
	"path/filepath"

	"anlagerisiko/internal/messages/diag"
)

// disk is the store of the command line. A file is where its reference says, or it is missing.
type disk struct{}

// Disk is the computer's own files, by absolute or relative paths in the system's form.
var Disk fs.FS = disk{}

// Open makes the disk a file system.
func (disk) Open(location string) (fs.File, error) { return os.Open(location) }

func (disk) resolve(from, ref string) string {
	local := filepath.FromSlash(ref)
	if filepath.IsAbs(local) {
		return local
	}
	return filepath.Join(filepath.Dir(from), local)
}

// reference is absolute only where there is no other way, as between two drives.
func (disk) reference(folder, location string) string {
	from, to := physical(folder), filepath.Join(physical(filepath.Dir(location)), filepath.Base(location))
	if relative, err := filepath.Rel(from, to); err == nil {
		to = relative
	}
	return filepath.ToSlash(to)
}

// physical is the absolute path of a folder, which need not exist yet, without links: ".." does not lead back
// through one.
func physical(folder string) string {
	if absolute, err := filepath.Abs(folder); err == nil {
		folder = absolute
	}
	if resolved, err := filepath.EvalSymlinks(folder); err == nil {
		return resolved
	}
	if parent := filepath.Dir(folder); parent != folder {
		return filepath.Join(physical(parent), filepath.Base(folder))
	}
	return folder
}

func (disk) split(location string) (folder, name string) {
	return filepath.Dir(location), filepath.Base(location)
}

func (disk) join(folder, name string) string              { return filepath.Join(folder, name) }
func (disk) Stat(location string) (fs.FileInfo, error)    { return os.Stat(location) }
func (disk) read(location string) ([]byte, error)         { return os.ReadFile(location) }
func (disk) entries(folder string) ([]fs.DirEntry, error) { return os.ReadDir(folder) }
func (disk) advice() diag.Code                            { return "file_advice_check" }
