package source

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// StandIn is a file or folder that was taken for one of its name which is not where the reference says.
type StandIn struct{ Wanted, Found string }

// StandIns lists them. Only a Set in memory has any.
func (s *Set) StandIns() []StandIn { return s.standIns }

// locate gives the place of a file or folder: the one that was asked for, or else the only one of its name.
// If there is neither, it gives the location as it is, and reading it fails.
func (s *Set) locate(location string, folder bool) (string, error) {
	location = s.respell(location)
	if _, err := s.store().Stat(location); !absent(err) {
		return location, s.claim(location, location)
	}
	found := s.elsewhere(location, folder, sameName)
	switch len(found) {
	case 0:
		return location, nil
	case 1:
		return found[0], s.claim(location, found[0])
	}
	return "", diag.New("file_ambiguous", diag.Text("file", location), diag.Cause("files", &candidates{found}))
}

// elsewhere lists the files or folders in memory that may be meant by a location at which there is none: those of
// its name in any folder. Of several, it keeps those whose folders agree furthest with the location's.
func (s *Set) elsewhere(location string, folder bool, matches func(pattern, name string) bool) []string {
	wanted := strings.Split(location, "/")
	var best []string
	furthest := 1
	for _, e := range s.everything().fitting(wanted[len(wanted)-1]) {
		if e.isFolder != folder {
			continue
		}
		found := strings.Split(e.location, "/")
		agree := 0
		for agree < min(len(wanted), len(found)) && matches(wanted[len(wanted)-1-agree], found[len(found)-1-agree]) {
			agree++
		}
		if agree > furthest {
			best, furthest = nil, agree
		}
		if agree == furthest {
			best = append(best, e.location)
		}
	}
	return best
}

// claim refuses one file for two references that mean two files, such as a/fonds.csv and b/fonds.csv.
func (s *Set) claim(wanted, found string) error {
	other, claimed := s.claims[found]
	switch {
	case claimed && !sameName(other, wanted):
		return diag.New("file_for_two", diag.Text("file", wanted), diag.Text("other", other),
			diag.Text("found_as", found))
	case claimed:
		return nil
	}
	put(&s.claims, found, wanted)
	if !sameName(wanted, found) {
		s.standIns = append(s.standIns, StandIn{wanted, found})
	}
	return nil
}

// search is a pattern in a file, and searched is what came of it.
type (
	search   struct{ pattern, referrer string }
	searched struct {
		location string
		err      error
	}
)

// match gives the one file that fits a location with a * in it, leaving out the file that refers to it.
func (s *Set) match(pattern, referrer string) (string, error) {
	result, done := s.searches[search{pattern, referrer}]
	if !done {
		result.location, result.err = s.matchAnew(pattern, referrer)
		put(&s.searches, search{pattern, referrer}, result)
	}
	return result.location, result.err
}

func (s *Set) matchAnew(pattern, referrer string) (string, error) {
	in := s.store()
	isReferrer := func(location string) bool { return location == in.join(in.split(referrer)) }
	found := slices.DeleteFunc(s.expand(pattern, false), isReferrer)
	strayed := len(found) == 0
	if strayed {
		found = slices.DeleteFunc(s.elsewhere(pattern, false, fits), isReferrer)
	}
	switch {
	case len(found) == 0:
		return "", diag.New(CodeMissing, diag.Text("file", pattern), diag.Cause("advice", diag.New(in.advice())))
	case len(found) > 1:
		return "", diag.New("file_pattern_many", diag.Text("file", pattern), diag.Count("count", len(found)),
			diag.Cause("files", &candidates{found}))
	case strayed:
		folder, _ := in.split(pattern)
		_, name := in.split(found[0])
		return found[0], s.claim(in.join(folder, name), found[0])
	}
	return found[0], s.claim(found[0], found[0])
}

var dateInName = regexp.MustCompile(`(Q?\d{1,2}[._-]?){0,2}20\d\d([._-]?Q?\d{1,2}){0,2}`)

// redated is the error for a missing export beside which lies one of another date, as in a new quarter. It is nil
// if there is none.
func (s *Set) redated(from File, ref string) error {
	folder, name := path.Split(slashed(ref))
	pattern := dateInName.ReplaceAllString(name, "*")
	if pattern == name {
		return nil
	}
	location, err := s.match(s.store().resolve(from.Path, folder+pattern), from.Path)
	_, found := s.store().split(location)
	if err == nil && sameName(dateInName.ReplaceAllString(found, "*"), pattern) {
		advice := diag.New("file_advice_star", diag.Text("similar", found), diag.Text("pattern", folder+pattern))
		return diag.New(CodeMissing, diag.Text("file", ref), diag.Cause("advice", advice))
	}
	return nil
}

// expand lists the files or folders that fit a pattern. A * may stand in any of its names.
func (s *Set) expand(pattern string, folders bool) []string {
	if !strings.Contains(pattern, "*") {
		return []string{s.respell(pattern)}
	}
	parent, name := s.store().split(pattern)
	var found []string
	for _, folder := range s.expand(parent, true) {
		for _, e := range s.folder(folder).fitting(name) {
			if e.isFolder == folders {
				found = append(found, e.location)
			}
		}
	}
	return found
}
