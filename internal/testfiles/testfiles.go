// Package testfiles finds the files that tests run on.
package testfiles

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Project is the path of a file, given from the top of the repository.
func Project(name string) string {
	_, here, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(here), "..", "..", filepath.FromSlash(name))
}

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
