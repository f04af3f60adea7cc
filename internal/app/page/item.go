package page

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
)

// item is a row of the list: a file, or all the files of a finished run.
type item struct {
	name     string // the path of the file, or of the run's folder
	kind     kind
	unusable Reason // of the kind unusableKind
	fault    error  // what is wrong with a zip archive
	members  []File

	answer   Answer
	leftover bool
	replaces string

	// These are for a run or a result.
	folder     string
	contents   fileSystem          // by their paths in the run's folder
	head       func() *record.Head // nil if ergebnis.json is missing or damaged
	comparable func() bool         // its result can be read, and a run's checksums vouch for it
}

type items []*item

// loose holds for what was dropped without a folder.
func (it *item) loose() bool { return top(it.name) == "" && (it.kind != runKind || it.folder == ".") }

func (it *item) packed() bool { return it.members[0].Entry != "" }

// subject is that of a run or a result that is comparable.
func (it *item) subject() subject { return subject{it.head().Company, it.head().AsOf.Time()} }

// workbooks gives all workbooks, also those that are switched off.
func (all items) workbooks() items {
	return where(all, func(it *item) bool { return it.kind == workbookKind })
}

// on gives the items of some kinds that the user has not switched off.
func (all items) on(kinds ...kind) items {
	return where(all, func(it *item) bool { return it.answer != Off && slices.Contains(kinds, it.kind) })
}

func (all items) names() []string {
	names := make([]string, len(all))
	for i, it := range all {
		names[i] = it.name
	}
	return names
}

func (all items) without(others ...*item) items {
	return where(all, func(it *item) bool { return !slices.Contains(others, it) })
}

// preferring keeps the items that meet a condition, or all if none does.
func (all items) preferring(condition func(*item) bool) items {
	if some := where(all, condition); len(some) > 0 {
		return some
	}
	return all
}

// files is the reverse of survey.
func (all items) files() []File {
	var files []File
	for _, it := range all {
		for _, f := range it.members {
			f.Answer, f.Leftover, f.Replaces = it.answer, it.leftover, it.replaces
			files = append(files, f)
		}
	}
	return files
}

// survey sorts files into rows, in the order of their names. The files of a run form one row, so that no copy in an
// old run can stand in for a missing file.
func (s *Store) survey(files []File) items {
	rest := slices.SortedFunc(slices.Values(files), func(a, b File) int { return cmp.Compare(a.Path, b.Path) })
	var all items
	for _, folder := range runFolders(rest) {
		if run := s.run(folder, rest); run != nil {
			all = append(all, run)
			rest = where(rest, func(f File) bool { return !slices.Contains(run.members, f) })
		}
	}
	for _, f := range rest {
		all = append(all, s.single(f))
	}
	for _, it := range all {
		first := it.members[0]
		it.answer, it.leftover, it.replaces = first.Answer, first.Leftover, first.Replaces
	}
	slices.SortFunc(all, func(a, b *item) int { return cmp.Compare(a.name, b.name) })
	return all
}

// runFolders finds finished runs, the outer ones first. A run has a list of checksums, or else copies of its inputs
// beside its result or its report: one that has lost its checksums must not pass for new inputs.
func runFolders(files []File) []string {
	var folders []string
	for _, f := range files {
		folder, name := path.Dir(f.Path), path.Base(f.Path)
		isOutput := name == record.FileName || stem(name) == record.Job || strings.HasSuffix(name, "-lauf.json")
		isCopy := func(other File) bool { return within(other.Path, path.Join(folder, record.InputFolder)) }
		if isChecksums(name) || isOutput && slices.ContainsFunc(files, isCopy) {
			folders = append(folders, folder)
		}
	}
	slices.SortFunc(folders, func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	return slices.Compact(folders)
}

func isChecksums(name string) bool {
	of, isList := strings.CutSuffix(name, ".sha256")
	return isList && (of == record.Job || of == job.TrendJob || slices.Contains(job.Models, job.Model(of)))
}

// run gathers the files of a run. It is nil if an outer run has them already.
func (s *Store) run(folder string, files []File) *item {
	inside := map[string]File{}
	for _, f := range files {
		if within(f.Path, folder) {
			inside[strings.TrimPrefix(f.Path, folder+"/")] = f
		}
	}
	written := writtenFiles(s.fileSystem(inside), inside)
	run := &item{name: folder, kind: runKind, folder: folder}
	for name, f := range inside {
		if written[name] || within(name, record.InputFolder) {
			run.members = append(run.members, f)
		} else {
			delete(inside, name)
		}
	}
	if len(run.members) == 0 {
		return nil
	}
	slices.SortFunc(run.members, func(a, b File) int { return cmp.Compare(a.Path, b.Path) })
	if folder == "." {
		run.name = run.members[0].Path + ", …"
	}
	if _, isTrend := inside[job.TrendJob+".sha256"]; isTrend && len(where(run.members, isRunRecord)) == 0 {
		run.kind, run.unusable = unusableKind, IsTrend
	}
	run.open(s.fileSystem(inside))
	return run
}

func isRunRecord(f File) bool {
	return path.Base(f.Path) == record.FileName || strings.HasSuffix(f.Path, "-lauf.json")
}

// writtenFiles tells a run's own files from those that a user has put beside them, which get rows of their own.
func writtenFiles(folder fs.FS, inside map[string]File) map[string]bool {
	written := map[string]bool{}
	for name, f := range inside {
		if top(name) != "" {
			continue
		}
		isDocument := extension(name) == ".svg" || stem(name) == record.Job || name == auditWorkbookName
		if isChecksums(name) || isRunRecord(f) || isDocument || name == valuesName {
			written[name] = true
		}
		if isChecksums(name) {
			list, _ := fs.ReadFile(folder, name) // verifying says what is wrong with it
			for line := range strings.Lines(string(list)) {
				_, listed, _ := strings.Cut(line, " ")
				written[strings.Trim(listed, " *\r\n")] = true
			}
		}
	}
	return written
}

// open prepares the reading of a run or a result, which is slow for a large one and not always needed.
func (it *item) open(contents fileSystem) {
	it.contents = contents
	it.head = sync.OnceValue(func() *record.Head {
		data, _ := fs.ReadFile(contents, record.FileName) // no bytes are no result
		head, _ := record.Parse(data)
		return head
	})
	it.comparable = sync.OnceValue(func() bool {
		if it.head() == nil || it.kind == resultKind {
			return it.head() != nil
		}
		statuses, _ := outdir.Check(contents, record.Job) // without checksums nothing is vouched for
		return slices.ContainsFunc(statuses, func(s outdir.Status) bool {
			return s.Name == record.FileName && (s.State == outdir.Unchanged || s.State == outdir.OtherLineEnds)
		})
	})
}
