package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// entry is a file of an archive.
type entry struct {
	name       string
	data       []byte
	executable bool
}

// commonEntries are what every archive holds: the web page, which comes first, the German guide as a PDF,
// the manual and the examples.
func commonEntries(root string) ([]entry, error) {
	manual, err := manualAndExamples(os.DirFS(root))
	if err != nil {
		return nil, err
	}
	guide, err := target{runtime.GOOS, runtime.GOARCH}.goCommand(root, "run", "./report/internal/guide",
		"docs/anleitung.md")
	if err != nil {
		return nil, err
	}
	html, err := page(root)
	return append([]entry{{name: "anlagerisiko.html", data: html}, {name: "Anleitung.pdf", data: []byte(guide)}},
		manual...), err
}

// manualAndExamples collects the README, docs/ and the examples, without the code that makes and tests them.
func manualAndExamples(project fs.FS) ([]entry, error) {
	var entries []entry
	for _, top := range []string{"README.md", "docs", "examples"} {
		err := fs.WalkDir(project, top, func(name string, d fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case d.IsDir() && slices.Contains([]string{"internal", "testdata"}, d.Name()):
				return fs.SkipDir
			case d.IsDir() || path.Ext(name) == ".go":
				return nil
			}
			data, err := fs.ReadFile(project, name)
			entries = append(entries, entry{name: name, data: data})
			return err
		})
		if err != nil {
			return nil, fmt.Errorf("%w; run this from the top of the repository", err)
		}
	}
	return entries, nil
}

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// licences collects the licence files of Go and of each module in the binary. The fonts are such a module.
func (t target) licences(root string) ([]entry, error) {
	list, err := t.goCommand(root, "list", "-deps", "-f",
		`{{with .Module}}{{if not .Main}}{{.Path}}|{{.Dir}}{{end}}{{end}}`, t.program())
	if err != nil {
		return nil, err
	}
	goRoot, err := t.goCommand(root, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	modules := strings.FieldsFunc(list+"\ngo|"+goRoot, func(r rune) bool { return r == '\n' })
	slices.Sort(modules)
	var entries []entry
	for _, line := range slices.Compact(modules) {
		module, dir, _ := strings.Cut(line, "|")
		files, err := os.ReadDir(dir)
		if err != nil {
			return nil, err
		}
		files = slices.DeleteFunc(files, func(f fs.DirEntry) bool {
			return f.IsDir() || !licenceFile.MatchString(f.Name())
		})
		if len(files) == 0 {
			return nil, fmt.Errorf("%s has no licence file", module)
		}
		for _, f := range files {
			data, err := os.ReadFile(filepath.Join(dir, f.Name()))
			if err != nil {
				return nil, err
			}
			entries = append(entries, entry{name: path.Join("licences", module, f.Name()), data: data})
		}
	}
	return entries, nil
}
