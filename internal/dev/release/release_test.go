package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The expected files are those that docs/install.md promises.
func TestAnArchiveHoldsManualExamplesAndLicences(t *testing.T) {
	root := testfiles.Project(".")
	entries := slices.Concat(must(manualAndExamples(os.DirFS(root))),
		must(target{runtime.GOOS, runtime.GOARCH}.licences(root)))
	unpacked := must(zip.NewReader(sized(must(zipArchive("top", entries)))))
	for _, name := range []string{
		"README.md", "docs/anleitung.md", "docs/page.png", "examples/lebensversicherung/bilanz.xlsx",
		"licences/go/LICENSE",
		"licences/codeberg.org/go-fonts/liberation/LICENSE-SIL", "licences/github.com/xuri/excelize/v2/LICENSE",
	} {
		if data, err := fs.ReadFile(unpacked, "top/"+name); err != nil || len(data) == 0 {
			t.Errorf("%s is missing: %v", name, err)
		}
	}
	for _, file := range unpacked.File {
		if strings.HasSuffix(file.Name, ".go") || !file.Modified.Equal(stamp) {
			t.Errorf("%s, dated %v, is source code or bears the time of the build", file.Name, file.Modified)
		}
	}
}

func sized(data []byte) (*bytes.Reader, int64) { return bytes.NewReader(data), int64(len(data)) }

// The expected values are the entry's own, with the fixed time and no owner.
func TestTheProgramStaysExecutableInATarArchive(t *testing.T) {
	packed := must(tarArchive("top", []entry{{name: "anlagerisiko", data: []byte("x"), executable: true}}))
	got := must(tar.NewReader(must(gzip.NewReader(bytes.NewReader(packed)))).Next())
	if got.Name != "top/anlagerisiko" || got.Mode != 0o755 || !got.ModTime.Equal(stamp) || got.Uname != "" {
		t.Errorf("got %+v", got)
	}
}
