package source

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/messages/diag"
)

// StandIn is a file or folder that was taken for one of its name which is not where the reference says.
type StandIn struct{ Wanted, Found string }

// StandIns lists them. Only a Set in memory has any.
func (s *Set) StandIns() []StandIn { return s.standIns }

// sameName compares names as Windows and macOS do.
func sameName(a, b string) bool { return strings.EqualFold(norm.NFC.String(a), norm.NFC.String(b)) }

// fits tells whether a name matches a pattern, in which * stands for any text. It never stands for the lock file
// that Office keeps beside an open file, nor for a hidden one.
func fits(pattern, name string) bool {
	if !strings.Contains(pattern, "*") {
		return sameName(pattern, name)
	}
	if strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".") {
		return false
	}
	expression := strings.ReplaceAll(regexp.QuoteMeta(norm.NFC.String(pattern)), `\*`, ".*")
	// text that is no UTF-8 fits nothing
	matched, _ := regexp.MatchString("(?is)^"+expression+"$", norm.NFC.String(name))
	return matched
}

// locate gives the place of a file or folder: the one that was asked for, or else the only one of its name.
// If there is neither, it gives the location as it is, and reading it fails.
func (s *Set) locate(location string, folder bool) (string, error) {
	if _, err := s.store().Stat(location); !absent(err) {
		return location, s.claim(location, location)
	}
	found := s.store().elsewhere(location, folder, sameName)
	switch len(found) {
	case 0:
		return location, nil
	case 1:
		return found[0], s.claim(location, found[0])
	}
	return "", diag.New("file_ambiguous", diag.Text("file", location), diag.Text("files", strings.Join(found, ", ")))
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
	case s.claims == nil:
		s.claims = map[string]string{}
	}
	s.claims[found] = wanted
	if !sameName(wanted, found) {
		s.standIns = append(s.standIns, StandIn{wanted, found})
	}
	return nil
}

// match gives the one file that fits a location with a * in it, leaving out the file that refers to it.
func (s *Set) match(pattern, referrer string) (string, error) {
	in := s.store()
	isReferrer := func(location string) bool { return location == in.join(in.split(referrer)) }
	found := slices.DeleteFunc(expand(in, pattern, false), isReferrer)
	strayed := len(found) == 0
	if strayed {
		found = slices.DeleteFunc(in.elsewhere(pattern, false, fits), isReferrer)
	}
	switch {
	case len(found) == 0:
		return "", diag.New(CodeMissing, diag.Text("file", pattern), diag.Cause("advice", diag.New(in.advice())))
	case len(found) > 1:
		const shown = 5
		names := strings.Join(found[:min(shown, len(found))], ", ")
		if len(found) > shown {
			names += ", ..."
		}
		return "", diag.New("file_pattern_many", diag.Text("file", pattern), diag.Count("count", len(found)),
			diag.Text("files", names))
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
func expand(in store, pattern string, folders bool) []string {
	if !strings.Contains(pattern, "*") {
		return []string{pattern}
	}
	parent, name := in.split(pattern)
	var found []string
	for _, folder := range expand(in, parent, true) {
		entries, _ := in.entries(folder) // a folder that cannot be read holds no match
		for _, entry := range entries {
			if !fits(name, entry.Name()) {
				continue
			}
			location := in.join(folder, entry.Name())
			if info, err := in.Stat(location); err == nil && info.IsDir() == folders {
				found = append(found, location)
			}
		}
	}
	return found
}
