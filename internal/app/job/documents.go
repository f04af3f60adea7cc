package job

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/files/likeness"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
)

// documents names the files that present the figures.
func (a *audit) documents() []string {
	data := []string{a.run.record, a.run.result, a.run.values}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(a.states)), func(name string) bool {
		return slices.Contains(data, name) || strings.HasPrefix(name, a.run.inputs+"/")
	})
}

// compareDocuments catches a document whose checksum was renewed along with it.
func (a *audit) compareDocuments(written map[string][]byte) {
	var same []string
	for _, name := range a.documents() {
		if a.flagged(name) {
			continue
		}
		data, ours := written[name]
		switch kept, err := outdir.Read(a.folder, name); {
		case !ours:
			a.Unchecked = append(a.Unchecked, name)
		case err != nil:
			a.find(Differs, name, "missing")
		case likeness.Same(name, kept, data):
			same = append(same, name)
		case strings.HasSuffix(name, ".md"):
			a.find(Differs, name, "other_text")
		default:
			a.find(Differs, name, "other_content")
		}
	}
	if len(same) > 0 {
		a.find(Agrees, "", "documents", names(same))
	}
}

// compareLoose looks for a file that came beside the run, such as the signed PDF, among the run's files of its kind.
func (v *Verification) compareLoose(folder fs.FS, covered []string, loose outdir.File) {
	var candidates []string
	for _, name := range covered {
		if !strings.EqualFold(path.Ext(name), path.Ext(loose.Name)) {
			continue
		}
		kept, err := outdir.Read(folder, name)
		if err == nil && likeness.Same(name, kept, loose.Data) {
			v.find(Agrees, loose.Name, "loose_same", diag.Text("file", name))
			return
		}
		candidates = append(candidates, name)
	}
	if len(candidates) == 0 {
		v.Unchecked = append(v.Unchecked, loose.Name)
	} else {
		v.find(Differs, loose.Name, "loose_other", names(candidates))
	}
}

// strangers names what lies in a folder, or below it, and is none of the covered files. A reader might take it as
// verified with them. A subfolder that has no covered file is named as a whole.
func strangers(folder fs.FS, dir string, covered []string) []string {
	var found []string
	for _, entry := range visible(folder, dir) {
		name := norm.NFC.String(path.Join(dir, entry.Name()))
		inside := func(file string) bool { return strings.HasPrefix(file, name+"/") }
		switch _, isCovered := slices.BinarySearch(covered, name); {
		case isCovered:
		case !entry.IsDir():
			found = append(found, name)
		case slices.ContainsFunc(covered, inside):
			found = append(found, strangers(folder, path.Join(dir, entry.Name()), covered)...)
		default:
			found = append(found, name+"/")
		}
	}
	return found
}
