package source

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"anlagerisiko/internal/messages/diag"
)

// The expected names follow docs/results.md: a copy keeps its relative path, or else goes to extern/.
func TestCopiesGetNamesOfTheirOwnAndReplay(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{
		"m/book.xlsx": {}, "m/sub/f.csv": {Data: []byte("0")}, "a/f.csv": {Data: []byte("1")},
		"b/F.csv": {Data: []byte("2")},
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

// both gives the same files on the disk and in memory, each with the place of its workbook.
func both(t *testing.T, names ...string) map[string]*Set {
	t.Helper()
	files, dir := fstest.MapFS{}, t.TempDir()
	for _, name := range names {
		files[name] = &fstest.MapFile{Data: []byte(name)}
	}
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	return map[string]*Set{filepath.Join(dir, names[0]): In(Disk), names[0]: In(files)}
}

func open(t *testing.T, set *Set, location string) File {
	t.Helper()
	book, err := set.Open(Workbook, location)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// Each file holds its own name, so the expected value is the one name that fits the pattern.
func TestAStarMatchesExactlyOneFile(t *testing.T) {
	for location, set := range both(t, "m/bilanz.xlsx", "m/Risiko [1].XLSX", "m/~$Risiko [1].XLSX", "m/._x.xlsx",
		"m/q4/b.csv", "m/q4/c.csv", "neben/b_2025.txt") {
		book := open(t, set, location)
		for _, c := range []struct{ ref, name, data string }{
			{"*.xlsx", "Risiko [1].XLSX", "m/Risiko [1].XLSX"}, {"risiko [*", "Risiko [1]-2.XLSX", "m/Risiko [1].XLSX"},
			{`q*\b.csv`, "q4/b.csv", "m/q4/b.csv"}, {"../neben/b_*.txt", "extern/b_2025.txt", "neben/b_2025.txt"},
		} {
			f, err := set.FollowPattern(book, Export, c.ref)
			if err != nil || f.Name != c.name || string(f.Data) != c.data {
				t.Errorf("%s: %q with %q, %v", c.ref, f.Name, f.Data, err)
			}
			if again, err := Replay(set.Files()).FollowPattern(book, Export, c.ref); err != nil ||
				again.Name != c.name {
				t.Errorf("%s is replayed as %q, %v", c.ref, again.Name, err)
			}
		}
		if _, err := set.FollowPattern(book, Export, "q4/*.csv"); err == nil ||
			!strings.Contains(err.Error(), "matches 2 files") {
			t.Errorf("two matches gave %v", err)
		}
		_, err := set.FollowPattern(book, Export, "q4/z*.csv")
		if name, ok := Missing(diag.New("other", diag.Cause("cause", err))); !ok || name != "z*.csv" {
			t.Errorf("no match gave %v, missing %q", err, name)
		}
	}
}

// The patterns are the names with their dates taken out by hand.
func TestAnExportOfAnotherDateIsPointedOut(t *testing.T) {
	for book, set := range both(t, "bilanz.xlsx", "bestand_2026-03-31.csv", "Risiko 31.03.2026.xlsx", "tpt_alt.csv") {
		from := open(t, set, book)
		for ref, advice := range map[string]string{
			"bestand_2025-12-31.csv": "write bestand_*.csv", "Risiko 31.12.2025.xlsx": "write Risiko *.xlsx",
			"tpt_2025.csv": "",
		} {
			_, err := set.FollowPattern(from, Holdings, ref)
			if name, _ := Missing(err); name != ref || !strings.Contains(err.Error(), advice) ||
				strings.Contains(err.Error(), "*") != (advice != "") {
				t.Errorf("%s gives %v", ref, err)
			}
		}
	}
}

// A file is the one meant if no other has its name, or if more of its path agrees.
func TestInMemoryAFileIsFoundByItsName(t *testing.T) {
	files := fstest.MapFS{}
	for _, name := range []string{"bilanz.xlsx", "x.csv", "Gebu\u0308hr.csv", "a/y.csv", "b/y.csv", "z.csv",
		"texte/de/eigene.toml"} {
		files[name] = &fstest.MapFile{Data: []byte(name)}
	}
	for ref, want := range map[string]string{
		`..\fonds\x.csv`: "x.csv", `C:\Daten\X.CSV`: "x.csv", `\\server\x.csv`: "x.csv",
		"Geb\u00fchr.csv": "Gebu\u0308hr.csv",
		`C:\b\y.csv`:      "b/y.csv", `C:\Daten\x*.csv`: "x.csv", "y.csv": "could be any of a/y.csv, b/y.csv",
		"w.csv": "there is no file w.csv; add it",
	} {
		set := In(files)
		f, err := set.FollowPattern(open(t, set, "bilanz.xlsx"), Export, ref)
		if string(f.Data) != want && !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: %q, %v", ref, f.Data, err)
		}
	}

	set := In(files)
	book := open(t, set, "bilanz.xlsx")
	if found, err := set.FollowFolder(book, Template, `..\texte`, ".toml"); err != nil || len(found) != 1 {
		t.Errorf("the folder gave %d files, %v", len(found), err)
	}
	_, first := set.Follow(book, Holdings, "renten/z.csv")
	_, second := set.Follow(book, Holdings, "aktien/z.csv")
	if first != nil || second == nil || !slices.Contains(set.StandIns(), StandIn{"renten/z.csv", "z.csv"}) {
		t.Errorf("one file for two funds gave %v and %v, with %v", first, second, set.StandIns())
	}
}
