package source

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// maxSize bounds a file, so that a wrong path cannot exhaust the memory.
const maxSize = 1 << 30

// store is where files lie: the disk, or a file system in memory. A location is a path in the store's own form.
type store interface {
	// resolve gives the location of a reference, with forward slashes, in the file at another location.
	resolve(from, ref string) string
	// reference is the reverse: what a file in a folder must write, with forward slashes, to reach a location.
	reference(folder, location string) string
	// split gives the folder of a location, and its last name.
	split(location string) (folder, name string)
	join(folder, name string) string
	Stat(location string) (fs.FileInfo, error)
	read(location string) ([]byte, error)
	entries(folder string) ([]fs.DirEntry, error)
	// advice says what to do about a missing file.
	advice() diag.Code
}

// CodeMissing is the code of the error for a file that is not there. Missing gives the file's name.
const CodeMissing diag.Code = "file_missing"

const codeFolderMissing diag.Code = "folder_missing"

// Missing gives the last name of the file or folder whose absence caused an error. It may hold a *.
func Missing(err error) (name string, ok bool) {
	e, ok := errors.AsType[*diag.Error](err)
	if !ok {
		return "", false
	}
	for _, arg := range e.Args {
		if e.Code == CodeMissing && arg.Name == "file" || e.Code == codeFolderMissing && arg.Name == "folder" {
			return path.Base(slashed(arg.Text)), true
		}
		if name, ok := Missing(arg.Cause); ok {
			return name, true
		}
	}
	return "", false
}

// candidates is the cause of the error for a reference that several files fit.
type candidates struct{ locations []string }

func (c *candidates) Error() string {
	const shown = 5
	if len(c.locations) > shown {
		return strings.Join(c.locations[:shown], ", ") + ", ..."
	}
	return strings.Join(c.locations, ", ")
}

// Candidates gives the locations of all files that a reference could mean, if that is what caused an error.
func Candidates(err error) []string {
	if c, ok := errors.AsType[*candidates](err); ok {
		return slices.Clone(c.locations)
	}
	return nil
}

func slashed(ref string) string { return strings.ReplaceAll(ref, `\`, "/") }

// load reads a file whole.
func (s *Set) load(location string) ([]byte, error) {
	in := s.store()
	file := diag.Text("file", location)
	info, err := in.Stat(location)
	switch {
	case absent(err):
		return nil, s.missing(location)
	case err != nil:
		return nil, unreadable(file, err)
	case !info.Mode().IsRegular():
		return nil, diag.New("file_is_folder", file)
	case info.Size() > maxSize:
		return nil, diag.New("file_too_large", file, diag.Count("size", int(info.Size()>>20)),
			diag.Count("limit", maxSize>>20))
	}
	data, err := in.read(location)
	if err != nil {
		return nil, unreadable(file, err)
	}
	return data, nil
}

// unreadable passes on an error that names its own remedy, as those of the page's file system do.
func unreadable(file diag.Arg, err error) error {
	if own, ok := errors.AsType[*diag.Error](err); ok {
		return own
	}
	return diag.New("file_unreadable", file, diag.System("cause", err))
}

// absent also holds for a path that leads out of a file system in memory.
func absent(err error) bool { return errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrInvalid) }

// missing names a file that differs only in case or by an added extension. Windows hides extensions, so people
// leave them out, and its editor adds .txt unseen.
func (s *Set) missing(location string) error {
	advice := diag.New(s.store().advice())
	folder, name := s.store().split(location)
	for _, e := range slices.Concat(s.folder(folder).fitting(name), s.folder(folder).fitting(name+".*")) {
		stem := strings.TrimSuffix(e.name, path.Ext(e.name))
		if !e.isFolder && (sameName(name, e.name) || sameName(name, stem)) {
			advice = diag.New("file_advice_similar", diag.Text("similar", e.name))
			break
		}
	}
	return diag.New(CodeMissing, diag.Text("file", location), diag.Cause("advice", advice))
}

// list gives the files with an extension in a folder and in its direct subfolders, relative to that folder.
func list(in store, folder, extension string, subfolders bool) ([]string, error) {
	if info, err := in.Stat(folder); err != nil || !info.IsDir() {
		return nil, diag.New(codeFolderMissing, diag.Text("folder", folder))
	}
	entries, err := in.entries(folder)
	if err != nil {
		return nil, diag.New("folder_unreadable", diag.Text("folder", folder), diag.System("cause", err))
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && strings.EqualFold(path.Ext(entry.Name()), extension) {
			names = append(names, entry.Name())
		} else if entry.IsDir() && subfolders {
			below, err := list(in, in.join(folder, entry.Name()), extension, false)
			if err != nil {
				return nil, err
			}
			for _, name := range below {
				names = append(names, entry.Name()+"/"+name)
			}
		}
	}
	return names, nil
}
