package outdir

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// plan is what a run will do to an existing folder. Making it changes nothing.
type plan struct {
	dir    string
	stage  string // the run's own folder inside workName
	inputs []fs.FileInfo
	own    map[string]string // the checksum of each file that the job wrote there before

	staged   []File // to be written below stage
	away     []move // the earlier files
	into     []move // the new ones
	departed []fs.FileInfo
	taken    map[string]bool // the names that the run will use, in lower case
	notes    []diag.Message
}

func makePlan(dir, job, stage string, files []File, inputs []string) (*plan, error) {
	p := &plan{dir: dir, stage: stage, own: map[string]string{}, taken: map[string]bool{}}
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil {
			p.inputs = append(p.inputs, info)
		}
	}
	earlier, err := p.readEarlier(job)
	if err != nil {
		return nil, err
	}
	written := map[string]bool{}
	for _, f := range files {
		written[f.Name] = true
		p.taken[strings.ToLower(f.Name)] = true
	}
	var faults []error
	for _, e := range earlier.entries {
		if !e.found && !written[e.name] {
			faults = append(faults, p.retire(e.name))
		}
	}
	var next manifest
	for _, f := range files {
		e, err := p.place(f)
		next.entries = append(next.entries, e)
		// Several files may meet the same obstacle.
		if err != nil && !slices.ContainsFunc(faults,
			func(f error) bool { return f != nil && f.Error() == err.Error() }) {
			faults = append(faults, err)
		}
	}
	if list := next.encode(); !earlier.ours || !bytes.Equal(list, earlier.encode()) {
		_, err = p.place(File{Name: manifestName(job), Data: list})
		faults = append(faults, err)
	}
	return p, errors.Join(faults...)
}

func (p *plan) readEarlier(job string) (manifest, error) {
	location := join(p.dir, manifestName(job))
	earlier, err := readManifest(os.DirFS(p.dir), job)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return manifest{}, nil
	case errors.Is(err, errManifest):
		return manifest{}, diag.New("out_manifest_damaged", diag.Text("folder", p.dir), diag.Cause("cause", err))
	case err != nil:
		return manifest{}, explain(p.dir, err)
	case !earlier.ours:
		return manifest{}, inTheWay(location)
	}
	for _, e := range earlier.entries {
		if !e.found {
			p.own[e.name] = e.sum
		}
	}
	p.own[manifestName(job)], err = sumOfFile(location)
	return earlier, err
}

// retire clears away a file of the earlier run that this one has no use for.
func (p *plan) retire(name string) error {
	info, sum, err := p.inspect(name)
	switch {
	case errors.Is(err, errForeign):
	case err != nil:
		return err
	case info != nil && p.isInput(info):
		p.notes = append(p.notes, diag.Say("note.input_stays", diag.Text("file", name)))
	case info != nil:
		p.moveAway(name, info, sum)
	}
	return nil
}

// place puts a new file in, and gives its line of the manifest.
func (p *plan) place(f File) (entry, error) {
	e := newEntry(f)
	written, listed := p.own[f.Name]
	info, sum, err := p.inspect(f.Name)
	switch {
	case err != nil:
		return e, err
	case info == nil:
	case !listed && slices.ContainsFunc(p.departed, func(d fs.FileInfo) bool { return os.SameFile(d, info) }):
		// It is a retired file, whose name differs in a way that this file system ignores.
	case sum == e.sum:
		e.found = sum != written
		return e, nil
	case p.isInput(info):
		return e, diag.New("out_replaces_input", diag.Text("file", join(p.dir, f.Name)))
	case !listed && path.Ext(f.Name) != ".docx": // people make a Word file of that name from the Markdown
		return e, inTheWay(join(p.dir, f.Name))
	default:
		p.moveAway(f.Name, info, sum)
	}
	staged := path.Join(p.stage, "new", f.Name)
	p.staged = append(p.staged, File{Name: staged, Data: f.Data})
	p.into = append(p.into, move{From: staged, To: f.Name, Sum: e.sum})
	return e, nil
}

// inspect gives nothing for a free name, and an errForeign for anything but a plain file below plain folders.
func (p *plan) inspect(name string) (fs.FileInfo, string, error) {
	if folder, found := obstacle(p.dir, name); found {
		return nil, "", inTheWay(join(p.dir, folder))
	}
	location := join(p.dir, name)
	info, err := os.Lstat(location)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, "", nil
	case err != nil:
		return nil, "", explain(p.dir, err)
	case !info.Mode().IsRegular():
		return nil, "", inTheWay(location)
	}
	sum, err := sumOfFile(location)
	if err != nil {
		return nil, "", explain(p.dir, err)
	}
	return info, sum, nil
}

func (p *plan) moveAway(name string, info fs.FileInfo, sum string) {
	to := path.Join(p.stage, "old", name)
	if written, listed := p.own[name]; sum != written {
		to = keptName(p.dir, name, p.taken)
		p.taken[strings.ToLower(to)] = true
		p.notes = append(p.notes, keptNote(name, to, listed))
	}
	p.away = append(p.away, move{From: name, To: to})
	p.departed = append(p.departed, info)
}

func (p *plan) isInput(info fs.FileInfo) bool {
	return slices.ContainsFunc(p.inputs, func(input fs.FileInfo) bool { return os.SameFile(input, info) })
}

// keptName is a free name for a file that the user has edited.
func keptName(dir, name string, taken map[string]bool) string {
	extension := path.Ext(name)
	stem := strings.TrimSuffix(name, extension) + "-bearbeitet"
	kept := stem + extension
	for n := 2; taken[strings.ToLower(kept)] || exists(join(dir, kept)); n++ {
		kept = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	return kept
}

func keptNote(name, kept string, edited bool) diag.Message {
	note := diag.Say("note.own_file_kept", diag.Text("file", name), diag.Text("kept", kept))
	if edited {
		note.Key = "note.edited_file_kept"
	}
	return note
}
