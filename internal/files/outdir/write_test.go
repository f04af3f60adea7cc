package outdir

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/messages/diag"
)

// tree is the content of a folder by name. An empty folder is a name that ends in a slash.
type tree map[string]string

var (
	first  = tree{"bericht.pdf": "pdf 1", "bericht.md": "md 1", "alt/bild.svg": "stale", "eingaben/bilanz.xlsx": "same"}
	second = tree{"bericht.pdf": "pdf 2", "bericht.md": "md 2", "neu/bild.svg": "fresh", "eingaben/bilanz.xlsx": "same"}
)

func (tr tree) files() []File {
	var files []File
	for name, data := range tr {
		files = append(files, File{Name: name, Data: []byte(data)})
	}
	return files
}

func (tr tree) with(other tree) tree {
	all := maps.Clone(tr)
	maps.Copy(all, other)
	return all
}

func (tr tree) without(part string) tree {
	rest := maps.Clone(tr)
	maps.DeleteFunc(rest, func(name, _ string) bool { return strings.Contains(name, part) })
	return rest
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t *testing.T, dir string, files tree) {
	t.Helper()
	for name, data := range files {
		must(t, os.MkdirAll(filepath.Dir(join(dir, name)), 0o777))
		must(t, os.WriteFile(join(dir, name), []byte(data), 0o666))
	}
}

func look(t *testing.T, dir string) tree {
	t.Helper()
	found := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, item fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		if !item.IsDir() {
			data, _ := os.ReadFile(join(dir, name))
			found[name] = string(data)
		} else if items, _ := os.ReadDir(join(dir, name)); len(items) == 0 {
			found[name+"/"] = ""
		}
		return nil
	}))
	return found
}

// replace writes a run that keeps no earlier one.
func replace(dir, job string, files []File, inputs []string) ([]diag.Message, error) {
	written, err := Run{Job: job, Files: files, Inputs: inputs}.Write(dir)
	return written.Notes, err
}

func write(t *testing.T, dir string, files tree, inputs ...string) string {
	t.Helper()
	notes, err := replace(dir, "bericht", files.files(), inputs)
	must(t, err)
	return fmt.Sprint(notes)
}

func holds(t *testing.T, dir string, want tree) {
	t.Helper()
	if diff := cmp.Diff(want, look(t, dir).without(".sha256")); diff != "" {
		t.Error(diff)
	}
}

func refused(t *testing.T, dir string, files tree, want string, inputs ...string) {
	t.Helper()
	before := look(t, filepath.Dir(dir))
	if _, err := replace(dir, "bericht", files.files(), inputs); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
	if diff := cmp.Diff(before, look(t, filepath.Dir(dir))); diff != "" {
		t.Error(diff)
	}
}

func outFolder(t *testing.T) string { return filepath.Join(t.TempDir(), "out") }

// The checksum of "abc" is the example of FIPS 180.
func TestTheManifestIsForSha256sum(t *testing.T) {
	top := t.TempDir()
	write(t, filepath.Join(top, "a", "b"), tree{"x/y z": "abc"})
	want := tree{"a/b/x/y z": "abc", "a/b/bericht.sha256": heading +
		"\nba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  x/y z\n"}
	if diff := cmp.Diff(want, look(t, top)); diff != "" {
		t.Error(diff)
	}
}

func TestASecondRunGivesWhatAFirstWould(t *testing.T) {
	dir, fresh := outFolder(t), outFolder(t)
	write(t, fresh, second)
	write(t, dir, first)
	must(t, os.Chmod(dir, 0o750))
	before, _ := os.Stat(dir)
	for range 2 {
		write(t, dir, second)
		if diff := cmp.Diff(look(t, filepath.Dir(fresh)), look(t, filepath.Dir(dir))); diff != "" {
			t.Error(diff)
		}
	}
	if after, _ := os.Stat(dir); !os.SameFile(before, after) || before.Mode() != after.Mode() {
		t.Error("it is no longer the same folder")
	}
	put(t, fresh, tree{"plain/file": ""})
	for plain, ours := range map[string]string{"plain": "neu", "plain/file": "neu/bild.svg"} {
		a, _ := os.Stat(join(fresh, plain))
		if b, _ := os.Stat(join(dir, ours)); a.Mode() != b.Mode() {
			t.Errorf("%s has the mode %v, want %v", ours, b.Mode(), a.Mode())
		}
	}
}

func TestTheUsersFilesAndOtherJobsStay(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	own := tree{"notiz.txt": "mine", "alt/notiz.txt": "mine too"}
	put(t, dir, own)
	_, err := replace(".", "trend", tree{"trend.pdf": "t"}.files(), nil)
	must(t, err)
	write(t, ".", first)
	write(t, ".", second)
	holds(t, dir, second.with(own).with(tree{"trend.pdf": "t"}))
}

func TestAnEditedFileIsKept(t *testing.T) {
	dir := outFolder(t)
	write(t, dir, first)
	put(t, dir, tree{"bericht.md": "edit", "bericht-bearbeitet.md": "older edit", "alt/bild.svg": "drawn"})
	if notes := write(t, dir, second); !strings.Contains(notes,
		"bericht.md was edited after the earlier run, and is kept as bericht-bearbeitet-2.md") {
		t.Error(notes)
	}
	holds(t, dir, second.with(tree{"bericht-bearbeitet-2.md": "edit", "bericht-bearbeitet.md": "older edit",
		"alt/bild-bearbeitet.svg": "drawn"}))
}

func TestWhatIsInTheWayIsRefused(t *testing.T) {
	userList := sumOf([]byte("mine")) + "  notiz.txt\n"
	for _, own := range []tree{{"bericht.pdf": "mine"}, {"bericht.pdf/x": ""}, {"eingaben": ""},
		{"bericht.sha256": userList, "notiz.txt": "mine"}, {workName: ""}} {
		dir := outFolder(t)
		put(t, dir, own)
		refused(t, dir, first, "is in the way")
	}
	dir := outFolder(t)
	put(t, filepath.Dir(dir), tree{"out": "a file"})
	refused(t, dir, first, "is not a folder")
	for _, files := range []tree{{"../x": ""}, {"a\nb": ""}, {"a": "", "A": ""}, {"bericht.sha256": ""},
		{lockName: ""}} {
		refused(t, outFolder(t), files, "cannot be the name")
	}
}

func TestAnInputIsNeverTouched(t *testing.T) {
	dir := outFolder(t)
	write(t, dir, first)
	refused(t, dir, second, "bericht.md is an input of this run", join(dir, "alt/../bericht.md"))
	write(t, dir, second, join(dir, "eingaben/bilanz.xlsx"), join(dir, "alt/bild.svg"))
	holds(t, dir, second.with(tree{"alt/bild.svg": "stale"}))

	// A copy that the user edits and runs is the only one there is, also for later runs that do not read it.
	edited := tree{"eingaben/bilanz.xlsx": "edited"}
	put(t, dir, edited)
	write(t, dir, edited, join(dir, "eingaben/bilanz.xlsx"))
	refused(t, dir, second, "bilanz.xlsx is in the way")
	write(t, dir, tree{"eingaben/q2.xlsx": "q2"})
	holds(t, dir, edited.with(tree{"eingaben/q2.xlsx": "q2", "alt/bild.svg": "stale"}))
}

func TestNoNameLeadsOutOfTheFolder(t *testing.T) {
	dir := outFolder(t)
	top := filepath.Dir(dir)
	put(t, top, tree{"other/bild.svg": "stale"})
	for _, name := range []string{"../other/bild.svg", filepath.ToSlash(join(top, "other/bild.svg")),
		`..\other\bild.svg`} {
		put(t, dir, tree{"bericht.sha256": heading + "\n" + sumOf([]byte("stale")) + "  " + name + "\n"})
		refused(t, dir, second, "bericht.sha256:2:")
	}
	put(t, dir, tree{journalName: `[{"from": "taken", "to": "../other/bild.svg"}]`})
	refused(t, dir, second, "is damaged")

	if runtime.GOOS == "windows" {
		return // links need a privilege there
	}
	must(t, os.RemoveAll(dir))
	write(t, dir, first)
	must(t, os.RemoveAll(join(dir, "alt")))
	must(t, os.Symlink("../other", join(dir, "alt")))
	must(t, os.Symlink("out", join(top, "link")))
	write(t, join(top, "link"), second)
	holds(t, join(top, "other"), tree{"bild.svg": "stale"})
	holds(t, dir, second.with(tree{"alt": ""}))
	refused(t, dir, first, "alt is in the way")
}

func TestCheck(t *testing.T) {
	dir := outFolder(t)
	if _, err := Check(os.DirFS(dir), "bericht"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
	write(t, dir, first)
	put(t, dir, tree{"bericht.md": "edit", "bericht.sha256": "\ufeff" +
		strings.ReplaceAll(look(t, dir)["bericht.sha256"], "\n", "\r\n")})
	must(t, os.Remove(join(dir, "bericht.pdf")))
	got, err := Check(os.DirFS(dir), "bericht")
	want := []Status{{"alt/bild.svg", Unchanged}, {"bericht.md", Changed}, {"bericht.pdf", Missing},
		{"eingaben/bilanz.xlsx", Unchanged}}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestRunsAtOnceDoNotMix(t *testing.T) {
	dir := outFolder(t)
	version := func(n string) tree { return tree{"a": n, "b/c": n, "only-" + n: n} }
	var runs sync.WaitGroup
	for n := range 6 {
		runs.Go(func() {
			for range 3 {
				if notes, err := replace(dir, "bericht", version(fmt.Sprint(n)).files(), nil); err != nil ||
					len(notes) > 0 {
					t.Error(notes, err)
				}
			}
		})
	}
	runs.Wait()
	holds(t, dir, version(look(t, dir)["a"]))
	if items, _ := os.ReadDir(filepath.Dir(dir)); len(items) != 1 {
		t.Errorf("left %v", items)
	}
}

// The expected result is that of os.RemoveAll: the tree is gone, and what a link in it points to stays.
func TestRemovingFileByFileFollowsNoLink(t *testing.T) {
	tree, outside := filepath.Join(t.TempDir(), "tree"), t.TempDir()
	must(t, disk{}.write(join(tree, "a/b"), nil))
	must(t, disk{}.write(join(outside, "mine"), nil))
	if err := os.Symlink(outside, join(tree, "link")); err != nil {
		t.Skip("this system makes no links:", err)
	}
	if err := removeEach(tree); err != nil || exists(tree) || !exists(join(outside, "mine")) {
		t.Errorf("error %v; the tree exists: %t; the other file exists: %t", err, exists(tree),
			exists(join(outside, "mine")))
	}
}
