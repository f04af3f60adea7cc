package main

import (
	"bytes"
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
)

// ending is how a command ended.
type ending struct {
	status         int
	stdout, stderr string
}

// run runs the program as a script on an English system would, whatever the language of this machine.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c := console{stdout: stdout, stderr: stderr, system: locale.English}
	return c.run(ctx, args)
}

// expect runs the program and fails the test on another exit status.
func expect(t *testing.T, status int, args ...string) ending {
	t.Helper()
	var stdout, stderr bytes.Buffer
	e := ending{status: run(t.Context(), args, &stdout, &stderr), stdout: stdout.String(), stderr: stderr.String()}
	if e.status != status {
		t.Fatalf("%v ended with status %d, want %d\n%s%s", args, e.status, status, e.stdout, e.stderr)
	}
	return e
}

// reportOn runs report on a workbook, and gives the run folder.
func reportOn(t *testing.T, book string, flags ...string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "run")
	expect(t, statusDone, append([]string{"report", book, "--out", dir}, flags...)...)
	return dir
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func content(path ...string) string { return string(must(os.ReadFile(filepath.Join(path...)))) }

// put writes a file, and gives its path.
func put(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func storedHead(dir string) *record.Head {
	return must(record.Parse([]byte(content(dir, record.FileName))))
}

// snapshot is the content of each file below a folder.
func snapshot(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	if err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = content(dir, name)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return files
}

// mentions fails the test for each phrase that the text lacks. No-break spaces count as spaces.
func mentions(t *testing.T, text string, phrases ...string) {
	t.Helper()
	text = strings.ReplaceAll(text, "\u00a0", " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing in:\n%.3000s", phrase, text)
		}
	}
}

// edits are new texts of cells, by "Sheet!A1". A sheet that does not exist is added.
type edits map[string]string

// byHandWith saves a changed copy of the case by-hand, and gives its path.
func byHandWith(t *testing.T, cells edits) string {
	t.Helper()
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	for place, text := range cells {
		sheet, cell, _ := strings.Cut(place, "!")
		must(book.NewSheet(sheet))
		if err := book.SetCellStr(sheet, cell, text); err != nil {
			t.Fatal(err)
		}
	}
	return put(t, t.TempDir(), "bilanz.xlsx", must(book.WriteToBuffer()).String())
}
