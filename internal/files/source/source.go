// Package source is the one door through which input files are read. It remembers each file, so that a
// run folder can hold a copy of all of them, and it can serve those copies again in place of the disk.
package source

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Role says what a file is used as.
type Role string

// The roles.
const (
	Workbook   Role = "workbook"
	Config     Role = "config"
	Holdings   Role = "holdings"
	Assessment Role = "assessment"
	Template   Role = "template"
	Previous   Role = "previous"
	Model      Role = "model"
	Table      Role = "table" // a mortality table or a scenario file
)

// File is an input that was read whole.
type File struct {
	Role Role
	Name string // unique in its Set, with forward slashes; the name of its copy, and the one for messages
	From string // the Name of the file that refers to it; empty if it was named on the command line
	Ref  string // the reference as it is written there
	Path string // where it lies; never part of an output
	Data []byte
}

// Set is the files of one run. The zero value reads from the disk. It is not safe for concurrent use.
type Set struct {
	files  []File
	copies []File
	replay bool
}

// Replay serves only the given copies, found by their Role, From and Ref.
func Replay(copies []File) *Set { return &Set{copies: copies, replay: true} }

// Files lists what was read, in that order.
func (s *Set) Files() []File { return s.files }

// Open reads a file that was named on the command line.
func (s *Set) Open(role Role, location string) (File, error) {
	name := filepath.Base(location)
	if role == Previous {
		name = "vorjahr/" + name
	}
	return s.read(File{Role: role, Name: name, Path: location})
}

// Follow reads a file that another one refers to. The reference is absolute or relative to that other
// file, with either kind of slash.
func (s *Set) Follow(from File, role Role, ref string) (File, error) {
	slashed := path.Clean(strings.ReplaceAll(ref, `\`, "/"))
	name := path.Join(path.Dir(from.Name), slashed)
	if !fs.ValidPath(slashed) || strings.Contains(slashed, ":") {
		name = "extern/" + path.Base(slashed)
	}
	return s.read(File{Role: role, Name: name, From: from.Name, Ref: ref, Path: resolve(from, ref)})
}

// FollowFolder reads the files with the given extension in a folder that another file refers to,
// and in its direct subfolders, in the order of their names.
func (s *Set) FollowFolder(from File, role Role, ref, extension string) ([]File, error) {
	var refs []string
	if s.replay {
		for _, c := range s.copies {
			if c.Role == role && c.From == from.Name {
				refs = append(refs, c.Ref)
			}
		}
	} else {
		names, err := list(resolve(from, ref), extension)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			refs = append(refs, strings.TrimRight(ref, `/\`)+"/"+name)
		}
	}
	files := make([]File, len(refs))
	for i, r := range refs {
		var err error
		if files[i], err = s.Follow(from, role, r); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (s *Set) read(want File) (File, error) {
	same := func(f File) bool { return f.Role == want.Role && f.From == want.From && f.Ref == want.Ref }
	if i := slices.IndexFunc(s.files, same); i >= 0 && want.From != "" {
		return s.files[i], nil
	}
	if s.replay {
		i := slices.IndexFunc(s.copies, same)
		if i < 0 {
			return File{}, errors.New("the run folder holds no copy of " + want.Name)
		}
		want = s.copies[i]
	} else {
		var err error
		if want.Data, err = readFile(want.Path); err != nil {
			return File{}, err
		}
		want.Name = s.freeName(want.Name)
	}
	s.files = append(s.files, want)
	return want, nil
}

// freeName numbers a name that is taken. Case is ignored, as Windows and macOS ignore it.
func (s *Set) freeName(name string) string {
	extension := path.Ext(name)
	stem := strings.TrimSuffix(name, extension)
	for n := 2; slices.ContainsFunc(s.files, func(f File) bool { return strings.EqualFold(f.Name, name) }); n++ {
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	return name
}
