// Package source is the one door through which input files are read. It remembers each file, so that a
// run folder can hold a copy of all of them, and it can serve those copies again in place of the disk.
package source

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// Role says what a file is used as.
type Role string

// The roles.
const (
	Workbook     Role = "workbook"
	Config       Role = "config"
	Holdings     Role = "holdings"
	Assessment   Role = "assessment"
	Template     Role = "template"
	Previous     Role = "previous"
	Model        Role = "model"
	Table        Role = "table"         // a mortality table or a scenario file
	Export       Role = "export"        // a list from another system, which the sheet Quellen names
	WordTemplate Role = "word_template" // the house template of the Word file
)

// File is an input that was read whole.
type File struct {
	Role Role
	Name string // unique in its Set, with forward slashes; the name of its copy, and the one for messages
	From string // the Name of the file that refers to it; empty if the user named it
	Ref  string // the reference as it is written there
	Path string // where it lies; never part of an output
	Data []byte
}

// Set is the files of one run. The zero value reads from the disk. It is not safe for concurrent use.
type Set struct {
	files    []File
	memory   fs.FS
	copies   []File
	replay   bool
	claims   map[string]string // for each file that was found, the location that was asked for
	standIns []StandIn

	// These keep the time linear in the number of references.
	followed map[reference]File
	copyFor  map[reference]File
	lastCopy map[string]int // for each name in use, in folded form, the last number that was added to it
	folders  map[string]*listing
	all      *listing
	searches map[search]searched
}

// reference is what a copy is found by.
type reference struct {
	role      Role
	from, ref string
}

func (f File) reference() reference { return reference{f.Role, f.From, f.Ref} }

// In reads from a file system. Unless that is Disk, its files have lost their place, so a reference that leads
// nowhere is served by the file of that name, if there is just one.
func In(files fs.FS) *Set { return &Set{memory: files} }

// Replay serves only the given copies, found by their Role, From and Ref.
func Replay(copies []File) *Set { return &Set{copies: copies, replay: true} }

// Rewound is a Set over the same files that has read none yet.
func (s *Set) Rewound() *Set { return &Set{memory: s.memory, copies: s.copies, replay: s.replay} }

// Files lists what was read, in that order.
func (s *Set) Files() []File { return s.files }

func (s *Set) store() store {
	if _, isDisk := s.memory.(disk); s.memory != nil && !isDisk {
		return memory{s.memory}
	}
	return disk{}
}

// IsFolder tells whether there is a folder at a location.
func (s *Set) IsFolder(location string) bool {
	if s.replay {
		return false
	}
	info, err := s.store().Stat(s.respell(location))
	return err == nil && info.IsDir()
}

// Join gives the location of a file in a folder.
func (s *Set) Join(folder, name string) string { return s.store().join(folder, name) }

// Reference is what a file in a folder must write to refer to a location.
func (s *Set) Reference(folder, location string) string { return s.store().reference(folder, location) }

// Open reads a file that the user named.
func (s *Set) Open(role Role, location string) (File, error) {
	want := named(role, location)
	if s.replay {
		return s.serve(want)
	}
	want.Path = s.respell(location)
	return s.read(want)
}

// named is a file that the user named, before it is read.
func named(role Role, location string) File {
	file := File{Role: role, Name: filepath.Base(location)}
	if role == Previous {
		file.Name = "vorjahr/" + file.Name
	}
	return file
}

// Follow reads a file that another one refers to. The reference is absolute or relative to that other
// file, with either kind of slash.
func (s *Set) Follow(from File, role Role, ref string) (File, error) {
	return s.follow(from, role, ref, func(location string) (string, error) { return s.locate(location, false) })
}

// FollowPattern is Follow for a reference that may hold a *, which must then match exactly one other file, whatever
// its case. The File has the Name of that match, and the pattern as its Ref.
func (s *Set) FollowPattern(from File, role Role, ref string) (File, error) {
	if strings.Contains(ref, "*") {
		return s.follow(from, role, ref, func(pattern string) (string, error) { return s.match(pattern, from.Path) })
	}
	file, err := s.Follow(from, role, ref)
	if _, missing := Missing(err); missing {
		err = cmp.Or(s.redated(from, ref), err)
	}
	return file, err
}

func (s *Set) follow(from File, role Role, ref string, find func(location string) (string, error)) (File, error) {
	want := File{Role: role, Name: copyName(from, ref), From: from.Name, Ref: ref}
	if file, ok := s.followed[want.reference()]; ok {
		return file, nil
	}
	if s.replay {
		return s.serve(want)
	}
	var err error
	want.Path, err = find(s.store().resolve(from.Path, slashed(ref)))
	if err != nil {
		return File{}, err
	}
	want.Name = withoutStars(want.Name, filepath.ToSlash(want.Path))
	return s.read(want)
}

// copyName keeps a relative path that stays below the folder of the referring file. Any other leads to extern/.
func copyName(from File, ref string) string {
	clean := path.Clean(slashed(ref))
	if !fs.ValidPath(clean) || strings.Contains(clean, ":") {
		return "extern/" + path.Base(clean)
	}
	return path.Join(path.Dir(from.Name), clean)
}

// withoutStars puts the names of the file that was found in the place of those with a *.
func withoutStars(name, found string) string {
	names, matches := strings.Split(name, "/"), strings.Split(found, "/")
	for back := 1; back <= len(names); back++ {
		at := &names[len(names)-back]
		if strings.Contains(*at, "*") && back <= len(matches) {
			*at = matches[len(matches)-back]
		} else {
			*at = strings.ReplaceAll(*at, "*", "_")
		}
	}
	return strings.Join(names, "/")
}

// FollowFolder reads the files with the given extension in a folder that another file refers to,
// and in its direct subfolders, in the order of their names.
func (s *Set) FollowFolder(from File, role Role, ref, extension string) ([]File, error) {
	var files []File
	if s.replay {
		for _, c := range s.copies {
			if c.Role == role && c.From == from.Name {
				files = append(files, s.add(c))
			}
		}
		return files, nil
	}
	folder, err := s.locate(s.store().resolve(from.Path, slashed(ref)), true)
	if err != nil {
		return nil, err
	}
	names, err := list(s.store(), folder, extension, true)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		file, err := s.follow(from, role, strings.TrimRight(ref, `/\`)+"/"+name, func(string) (string, error) {
			return s.store().join(folder, name), nil
		})
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	return files, nil
}

func (s *Set) serve(want File) (File, error) {
	if s.copyFor == nil {
		for _, c := range slices.Backward(s.copies) { // of two alike, the first counts
			put(&s.copyFor, c.reference(), c)
		}
	}
	file, ok := s.copyFor[want.reference()]
	if !ok {
		return File{}, diag.New("file_no_copy", diag.Text("file", want.Name))
	}
	return s.add(file), nil
}

func (s *Set) read(want File) (File, error) {
	var err error
	want.Data, err = s.load(want.Path)
	if err != nil {
		return File{}, err
	}
	return s.remember(want), nil
}

// remember adds a file under a name that no other has.
func (s *Set) remember(file File) File {
	file.Name = s.freeName(file.Name)
	return s.add(file)
}

func (s *Set) add(file File) File {
	s.files = append(s.files, file)
	put(&s.followed, file.reference(), file)
	return file
}

// freeName numbers a name that is taken. Case is ignored, as Windows and macOS ignore it.
func (s *Set) freeName(wanted string) string {
	extension := path.Ext(wanted)
	stem := strings.TrimSuffix(wanted, extension)
	name, number := wanted, max(1, s.lastCopy[fold(wanted)])
	for s.lastCopy[fold(name)] > 0 {
		number++
		name = fmt.Sprintf("%s-%d%s", stem, number, extension)
	}
	put(&s.lastCopy, fold(name), 1)
	put(&s.lastCopy, fold(wanted), number)
	return name
}
