// Package testfiles finds the files that tests run on.
package testfiles

import (
	"os"
	"path/filepath"
	"testing"
)

// Project is the path of a file, given from the top of the repository.
func Project(name string) string {
	return filepath.Join(top, filepath.FromSlash(name))
}

// top is the nearest folder with a go.mod. It is found before any test can change the working directory.
var top = func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}()

// Case is the path of an invented case, such as "stress/by-hand.xlsx". Its expected results come from a
// separate implementation of the method.
func Case(name string) string { return Project("testdata/cases/" + name) }

// Shared is the path of other people's material, which lies beside the repository and never in it.
// Where it is absent, the test is skipped.
func Shared(tb testing.TB, name string) string {
	tb.Helper()
	location := Project("../shared/" + name)
	if _, err := os.Stat(location); err != nil {
		tb.Skipf("%s is third-party material that is not part of the repository", name)
	}
	return location
}
