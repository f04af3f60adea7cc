package job

import (
	"cmp"
	"context"
	"io/fs"
	"path"
	"slices"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/templates"
)

// The names of the files that a user starts with.
const (
	WorkbookName  = "bilanz.xlsx"
	SampleName    = "beispiel.xlsx"
	ConfigName    = "config.toml"
	WordingFolder = "vorlagen"
)

// Template is the workbook to fill in.
func Template() (outdir.File, error) {
	data, err := bookfile.Blank()
	return outdir.File{Name: WorkbookName, Data: data}, err
}

// Started is a workbook that was started from exports. The notes say what is left to do in it.
type Started struct {
	Outcome
	Workbook outdir.File
}

// Start makes a workbook whose sheet Quellen names the exports, as they are reached from the folder in which the
// workbook will lie.
func (j Job) Start(ctx context.Context, folder string, exports ...string) (*Started, error) {
	s := j.start()
	s.begin(Reading)
	var files []source.File
	for _, location := range exports {
		ref := s.files.Reference(folder, location)
		if slices.ContainsFunc(files, func(f source.File) bool { return f.Ref == ref }) {
			continue // named twice, its positions would count twice
		}
		if file := s.open(source.Export, location); file != nil {
			file.Ref = ref
			files = append(files, *file)
		}
	}
	data, err := inputs.StartWorkbook(files, &s.log)
	started := &Started{Outcome: s.outcome(), Workbook: outdir.File{Name: WorkbookName, Data: data}}
	for _, w := range started.Warnings {
		started.Notes = append(started.Notes, w.Message())
	}
	started.Warnings = nil
	return started, cmp.Or(s.log.Err(), err, ctx.Err())
}

// Sample is the workbook of a small invented company.
func Sample() (outdir.File, error) {
	data, err := bookfile.Write(bookfile.Sample())
	return outdir.File{Name: SampleName, Data: data}, err
}

// StarterConfig is a commented config that changes nothing.
func StarterConfig() outdir.File { return outdir.File{Name: ConfigName, Data: inputs.StarterConfig()} }

// screenOnly are the files of phrases that never reach a document, and so cannot be replaced.
var screenOnly = []string{"commands.toml", "files.toml", "job.toml", "page.toml"}

// Wording is the built-in wording of the documents, for a company to edit.
func Wording() ([]outdir.File, error) {
	return embedded(templates.Files, "??/*.toml", WordingFolder)
}

// StarterModels are the files of the three models, named after them. They run on any company's workbook.
func StarterModels() ([]outdir.File, error) { return embedded(inputs.StarterModels(), "*.*", "") }

func embedded(from fs.FS, pattern, folder string) ([]outdir.File, error) {
	names, err := fs.Glob(from, pattern)
	var files []outdir.File
	for _, name := range names {
		if slices.Contains(screenOnly, path.Base(name)) {
			continue
		}
		data, err := fs.ReadFile(from, name)
		if err != nil {
			return nil, err
		}
		files = append(files, outdir.File{Name: path.Join(folder, name), Data: data})
	}
	return files, err
}
