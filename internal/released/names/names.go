// Package names records the names of sheets, columns, labels and values that each release knew. A release's file
// never changes. So the layout may gain names and move words freely, as long as each sheet, field, line and value
// keeps its first name among its names.
package names

import (
	"embed"
	"strings"
)

//go:embed *.tsv
var files embed.FS

// Kind says what a Name stands for.
type Kind string

// The kinds.
const (
	Sheet    Kind = "sheet"
	Required Kind = "required" // a group of fields, of which one must be there
	Field    Kind = "field"
	Lesser   Kind = "else" // a field's names that count only in the absence of those before them
	Code     Kind = "code" // of S.06.02 or the Tripartite Template
	Word     Kind = "word" // a value of a vocabulary
	Line     Kind = "line" // of the balance sheet
	Phrase   Kind = "phrase"
)

// Name is a line of a release's file.
type Name struct {
	Kind   Kind
	Within string   // a sheet or a vocabulary
	Means  string   // the first name of what is meant
	Words  []string // that mean it, folded
}

// String is the line, without its end.
func (n Name) String() string {
	return strings.Join([]string{string(n.Kind), n.Within, n.Means, strings.Join(n.Words, " ")}, "\t")
}

// Releases lists the releases that are recorded, the oldest first.
func Releases() (releases []string) {
	entries, _ := files.ReadDir(".") // they are embedded
	for _, entry := range entries {
		releases = append(releases, strings.TrimSuffix(entry.Name(), ".tsv"))
	}
	return releases
}

// Of gives what a release knew, by sheet or vocabulary. It is empty for a release that is not recorded.
func Of(release string) map[string][]Name {
	text, _ := files.ReadFile(release + ".tsv")
	known := map[string][]Name{}
	for line := range strings.Lines(string(text)) {
		cells := strings.Split(line, "\t")
		name := Name{Kind: Kind(cells[0]), Within: cells[1], Means: cells[2], Words: strings.Fields(cells[3])}
		known[name.Within] = append(known[name.Within], name)
	}
	return known
}
