package source

import (
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"
)

// The expected names follow docs/results.md: a copy keeps its relative path, or else goes to extern/.
func TestCopiesGetNamesOfTheirOwnAndReplay(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{
		"m/book.xlsx": {}, "m/sub/f.csv": {Data: []byte("0")}, "a/f.csv": {Data: []byte("1")}, "b/F.csv": {Data: []byte("2")},
	}); err != nil {
		t.Fatal(err)
	}
	disk := &Set{}
	check := func(set *Set) {
		t.Helper()
		book, err := set.Open(Workbook, filepath.Join(dir, "m", "book.xlsx"))
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range []struct{ ref, name, data string }{
			{`.\sub\f.csv`, "sub/f.csv", "0"}, {"../a/f.csv", "extern/f.csv", "1"},
			{filepath.Join(dir, "b", "F.csv"), "extern/F-2.csv", "2"}, {"../a/f.csv", "extern/f.csv", "1"},
		} {
			if f, err := set.Follow(book, Holdings, c.ref); err != nil || f.Name != c.name || string(f.Data) != c.data {
				t.Errorf("%s: %q with %q, %v", c.ref, f.Name, f.Data, err)
			}
		}
		if _, err := set.Follow(book, Holdings, "sub"); err == nil || len(set.Files()) != 4 {
			t.Errorf("a folder gave %v, and the set has %d files", err, len(set.Files()))
		}
	}
	check(disk)
	if err := os.RemoveAll(filepath.Join(dir, "a")); err != nil {
		t.Fatal(err)
	}
	check(Replay(disk.Files()))
}
