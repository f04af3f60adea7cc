package job

import (
	"io/fs"
	"path"
	"slices"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/outdir"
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
	names, err := fs.Glob(templates.Files, "??/*.toml")
	var files []outdir.File
	for _, name := range names {
		if slices.Contains(screenOnly, path.Base(name)) {
			continue
		}
		data, err := templates.Files.ReadFile(name)
		if err != nil {
			return nil, err
		}
		files = append(files, outdir.File{Name: WordingFolder + "/" + name, Data: data})
	}
	return files, err
}
