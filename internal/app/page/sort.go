package page

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/record"
)

// sorted is the given files by what they can be used as.
type sorted struct {
	all       shelf
	runs      []string // the folders of finished runs
	loose     shelf    // outside those, so that no copy in an old run can stand in for a missing file
	results   shelf    // each ergebnis.json, but not the copy that a run keeps of its predecessor
	workbooks shelf
	configs   shelf
}

// modelFile finds what only a model file has. A config names its models, and holds none.
var modelFile = regexp.MustCompile(`(?m)^\s*(\[\[(asset|line)\]\]|\[(opening|contracts|asset_rule|bonus_rule)\]|extends\s*=)`)

func sortOut(all shelf) sorted {
	s := sorted{all: all, runs: all.runFolders()}
	s.loose = all.where(func(it *item) bool { return !slices.ContainsFunc(s.runs, it.within) })
	s.results = all.where(func(it *item) bool {
		if slices.Contains(s.runs, it.folder()) {
			return it.base() == record.FileName
		}
		// A browser saves the second one as "ergebnis (1).json".
		return it.extension() == ".json" && slices.Contains(s.loose, it) &&
			(it.Role != "" || strings.Contains(strings.ToLower(it.base()), "ergebnis"))
	})
	s.configs = s.loose.where(func(it *item) bool {
		if it.extension() != ".toml" {
			return false
		}
		data, _ := it.read() // the job says why it cannot be read
		return !modelFile.Match(data)
	})
	sheets := s.loose.where(func(it *item) bool {
		return slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".xlsb", ".ods"}, it.extension())
	})
	s.workbooks = sheets.where(func(it *item) bool {
		data, err := it.read()
		return err == nil && inputs.IsWorkbook(data)
	})
	if len(s.workbooks) == 0 {
		// One that cannot be opened may be it, and reading it says what is wrong with it.
		s.workbooks = sheets.where(func(it *item) bool {
			data, _ := it.read()
			return !bytes.HasPrefix(data, []byte("PK"))
		})
	}
	return s
}

// runFolders finds the finished runs by their lists of checksums.
func (s shelf) runFolders() []string {
	var folders []string
	for _, it := range s {
		stem, isList := strings.CutSuffix(it.base(), ".sha256")
		known := stem == record.Job || stem == job.TrendJob || slices.Contains(job.Models, job.Model(stem))
		if isList && known && !slices.Contains(folders, it.folder()) {
			folders = append(folders, it.folder())
		}
	}
	return folders
}

// startsAnew tells whether a batch holds runs to verify or to compare, which have nothing to do with earlier files.
func (s sorted) startsAnew(batch int) bool {
	isNew := func(it *item) bool { return it.Batch == batch && it.Role == "" }
	inRun := func(it *item) bool { return isNew(it) && slices.ContainsFunc(s.runs, it.within) }
	return !slices.ContainsFunc(s.workbooks, isNew) &&
		(slices.ContainsFunc(s.all, inRun) || len(s.results.where(isNew)) > 1)
}
