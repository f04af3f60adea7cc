package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// open reads a file that was named on the command line. It gives nil for an empty path, and after an error.
func open(files *source.Set, role source.Role, path string, log *diag.Log) *source.File {
	if path == "" {
		return nil
	}
	file, err := files.Open(role, path)
	if err != nil {
		log.FailText("", err.Error())
		return nil
	}
	return &file
}

// loaded is a workbook with its config. It can be used only if the log has no errors.
type loaded struct {
	config  inputs.Config
	book    stresstest.Book
	reading inputs.Reading
}

// readBook reads a config and a workbook. An empty path leaves that one out.
func readBook(files *source.Set, bookPath, configPath string, method stresstest.Method, log *diag.Log) loaded {
	workbook := open(files, source.Workbook, bookPath, log)
	l := loaded{config: inputs.ReadConfig(files, open(files, source.Config, configPath, log), log)}
	l.config.Method = cmp.Or(method, l.config.Method)
	if workbook != nil {
		l.book, l.reading = l.config.ReadWorkbook(files, *workbook, log)
	}
	return l
}

// hintAtConfig speaks up when a config lies beside the workbook and none was named. A config is never
// used unasked, but forgetting it would change the figures without a word.
func hintAtConfig(stderr io.Writer, bookPath, configPath string) {
	if configPath != "" {
		return
	}
	for _, candidate := range []string{
		strings.TrimSuffix(bookPath, filepath.Ext(bookPath)) + ".toml",
		filepath.Join(filepath.Dir(bookPath), "config.toml"),
	} {
		if data, err := os.ReadFile(candidate); err == nil && string(data) != string(inputs.StarterConfig()) {
			fmt.Fprintf(stderr, "note: %s is not used; to use it, add --config \"%s\"\n", candidate, candidate)
			return
		}
	}
}
