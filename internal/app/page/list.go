package page

import (
	"path"
	"slices"
	"strings"
)

// List is every file that the page holds, with the user's answers. The result depends on nothing else, not even on
// the order of the files.
type List struct {
	Files   []File `json:"files"`
	Example bool   `json:"example"` // the files are those of the example
	Stopped bool   `json:"stopped"` // the user has cancelled the run
}

// File is a file that was dropped, or one inside a zip archive that was.
type File struct {
	Path     string `json:"path"` // unique in its list; a zip archive counts as a folder
	Content  int    `json:"content"`
	Entry    string `json:"entry,omitempty"` // its name inside the zip archive that Content is
	Fault    Reason `json:"fault,omitempty"` // why the browser has not read it
	Answer   Answer `json:"answer,omitempty"`
	Leftover bool   `json:"leftover,omitempty"` // it came before a workbook of another company or Stichtag
	Replaces string `json:"replaces,omitempty"` // the path of the file that it took the place of; only for display
}

// Answer is what the user has said about a file.
type Answer string

// The answers.
const (
	Unasked   Answer = ""
	Confirmed Answer = "confirmed" // use it, although the page would not do so unasked
	Off       Answer = "off"       // keep it in the list, but do not use it
)

// Event is one thing that the user does to the list. It names rows by the names that the list shows.
type Event struct {
	Add     []File            `json:"add,omitempty"`
	As      Role              `json:"as,omitempty"`      // the files came through the button for this role
	Example bool              `json:"example,omitempty"` // the files are the example's
	Remove  []string          `json:"remove,omitempty"`
	Answers map[string]Answer `json:"answers,omitempty"`
	Keep    bool              `json:"keep,omitempty"` // the leftover files stay
	Stop    bool              `json:"stop,omitempty"` // any other event lets the run start again
	Restart bool              `json:"restart,omitempty"`
}

// After is the list after an event. The error says why the event was turned down, and the list is then as it was.
func (l List) After(event Event, store *Store) (List, error) {
	if event.Restart {
		return List{}, nil
	}
	if len(event.Add) > 0 {
		return l.withDrop(event, store)
	}
	var stay items
	for _, it := range store.survey(l.Files) {
		if answer, given := event.Answers[it.name]; given {
			it.answer = answer
		}
		if event.Keep && it.leftover {
			it.keep()
		}
		if !slices.Contains(event.Remove, it.name) {
			stay = append(stay, it)
		}
	}
	return List{Files: stay.files(), Example: l.Example && len(stay) > 0, Stopped: event.Stop}, nil
}

// keep confirms a config, which may lie far from the new workbook. A run is judged anew against that workbook.
func (it *item) keep() {
	it.leftover = false
	if it.kind == configKind && it.answer != Off {
		it.answer = Confirmed
	}
}

// contents lists the contents that the script has to keep.
func (l List) contents() []int {
	numbers := []int{}
	for _, f := range l.Files {
		numbers = append(numbers, f.Content)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// top is the folder that was dropped to bring a path, and empty for a loose file.
func top(location string) string {
	if folder, _, inFolder := strings.Cut(location, "/"); inFolder {
		return folder
	}
	return ""
}

func within(location, folder string) bool {
	return folder == "." || strings.HasPrefix(location, folder+"/")
}

func stem(location string) string { return strings.TrimSuffix(path.Base(location), path.Ext(location)) }

func extension(location string) string { return strings.ToLower(path.Ext(location)) }

// where gives the elements that meet a condition, and leaves the slice as it is.
func where[S ~[]E, E any](all S, keep func(E) bool) S {
	return slices.DeleteFunc(slices.Clone(all), func(e E) bool { return !keep(e) })
}
