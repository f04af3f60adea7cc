package source

import (
	"index/suffixarray"
	"io/fs"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// fold gives all names the same spelling that Windows and macOS take for one: they ignore case, and whether an
// umlaut is one character or two.
func fold(name string) string {
	return strings.Map(func(r rune) rune { return unicode.ToLower(unicode.ToUpper(r)) }, norm.NFC.String(name))
}

func sameName(a, b string) bool { return fold(a) == fold(b) }

// fits tells whether a name matches a pattern, in which * stands for any text. It never stands for the lock file
// that Office keeps beside an open file, nor for a hidden one.
func fits(pattern, name string) bool {
	pieces, rest := strings.Split(fold(pattern), "*"), fold(name)
	if len(pieces) == 1 {
		return pieces[0] == rest
	}
	if strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".") {
		return false
	}
	rest, found := strings.CutPrefix(rest, pieces[0])
	for i := 1; found && i < len(pieces)-1; i++ {
		_, rest, found = strings.Cut(rest, pieces[i])
	}
	return found && strings.HasSuffix(rest, pieces[len(pieces)-1])
}

// entry is a file or folder in a listing.
type entry struct {
	location, name string
	isFolder       bool
}

// listing finds the entries that fit a pattern without trying each, since thousands of funds may each have a
// pattern and a file in one folder.
type listing struct {
	entries []entry
	names   *suffixarray.Index // of the folded names, with a border before and after each
	starts  []int              // where each entry's first border stands
}

const border = "\x00"

func newListing(entries []entry) *listing {
	l := &listing{entries: entries}
	var text []byte
	for _, e := range entries {
		l.starts = append(l.starts, len(text))
		text = append(text, border+fold(e.name)+border...)
	}
	l.names = suffixarray.New(text)
	return l
}

// fitting gives the entries whose name fits a pattern, in their order.
func (l *listing) fitting(pattern string) []entry {
	var candidates []int
	for _, offset := range l.rarest(strings.Split(border+fold(pattern)+border, "*")) {
		after, _ := slices.BinarySearch(l.starts, offset+1)
		candidates = append(candidates, after-1)
	}
	slices.Sort(candidates)
	var found []entry
	for _, i := range slices.Compact(candidates) {
		if fits(pattern, l.entries[i].name) {
			found = append(found, l.entries[i])
		}
	}
	return found
}

// rarest gives the offsets of a piece that occurs about as seldom as any. It never lists a much commoner one.
func (l *listing) rarest(pieces []string) []int {
	for limit := 4; ; limit *= 4 {
		for _, piece := range pieces {
			if offsets := l.names.Lookup([]byte(piece), limit); piece != "" && len(offsets) < limit {
				return offsets
			}
		}
	}
}

// folder lists a folder, once for each Set. One that cannot be read is empty.
func (s *Set) folder(location string) *listing {
	if l := s.folders[location]; l != nil {
		return l
	}
	in := s.store()
	items, _ := in.entries(location)
	var entries []entry
	for _, item := range items {
		e := entry{in.join(location, item.Name()), item.Name(), item.IsDir()}
		if item.Type()&fs.ModeSymlink != 0 {
			target, err := in.Stat(e.location)
			if err != nil {
				continue
			}
			e.isFolder = target.IsDir()
		}
		entries = append(entries, e)
	}
	l := newListing(entries)
	put(&s.folders, location, l)
	return l
}

// everything lists all files and folders of a Set in memory, and nothing of the disk.
func (s *Set) everything() *listing {
	if s.all != nil {
		return s.all
	}
	var entries []entry
	if in, inMemory := s.store().(memory); inMemory {
		_ = fs.WalkDir(in.FS, ".", func(location string, item fs.DirEntry, err error) error {
			if err == nil { // a folder that cannot be read holds no candidate
				entries = append(entries, entry{location, item.Name(), item.IsDir()})
			}
			return nil
		})
	}
	s.all = newListing(entries)
	return s.all
}

// Respell gives the name under which a file system holds a file, if that differs only in how its letters are
// composed: macOS stores an umlaut as two characters, and keeps them in the copies and archives that it makes.
func Respell(files fs.FS, name string) string { return In(files).respell(name) }

func (s *Set) respell(location string) string {
	if !strings.ContainsFunc(location, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return location
	}
	parent, name := s.store().split(location)
	if _, err := s.store().Stat(location); !absent(err) || parent == location {
		return location
	}
	for _, e := range s.folder(s.respell(parent)).fitting(name) {
		if norm.NFC.String(e.name) == norm.NFC.String(name) {
			return e.location
		}
	}
	return location
}

// put sets a key of a map that may still be nil.
func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}
