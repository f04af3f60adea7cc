package outdir

import (
	"errors"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// start is a state of the folder before the run that goes wrong.
type start struct {
	name    string
	prepare func(t *testing.T, dir string)
	atomic  bool // whole at every moment, with no help from the next run
}

var starts = []start{
	{"new folder", func(*testing.T, string) {}, true},
	{"earlier run", func(t *testing.T, dir string) { write(t, dir, first) }, canExchange},
	{"shared folder", func(t *testing.T, dir string) {
		write(t, dir, first)
		put(t, dir, tree{"notiz.txt": "mine", "bericht.md": "edit"})
	}, false},
}

// atEveryStep tries a fault at step 1, 2, … until the run ends before it. The trees are those of the folder's parent.
func atEveryStep(
	t *testing.T, try func(t *testing.T, s start, dir string, step int, before, after tree) (reached bool),
) {
	for _, s := range starts {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			dir := outFolder(t)
			s.prepare(t, dir)
			before := look(t, filepath.Dir(dir))
			write(t, dir, second)
			after := look(t, filepath.Dir(dir))
			step := 1
			for ; !t.Failed(); step++ {
				dir := outFolder(t)
				put(t, filepath.Dir(dir), before)
				if !try(t, s, dir, step, before, after) {
					break
				}
				write(t, dir, second)
				if diff := cmp.Diff(after, look(t, filepath.Dir(dir))); diff != "" {
					t.Errorf("step %d, after the next run: %s", step, diff)
				}
			}
			if step < 10 {
				t.Errorf("only %d steps", step)
			}
		})
	}
}

// failing fails the given number of steps, from the given one on.
func failing(from, count int) (disk, func() bool) {
	var steps atomic.Int64
	return disk{before: func(string, string) error {
		if n := int(steps.Add(1)); n >= from && n-from < count {
			return syscall.ENOSPC
		}
		return nil
	}}, func() bool { return int(steps.Load()) >= from }
}

func TestOneFailureLeavesTheFolderAsItWas(t *testing.T) {
	atEveryStep(t, func(t *testing.T, _ start, dir string, step int, before, after tree) bool {
		d, reached := failing(step, 1)
		_, err := d.writeRun(dir, Run{Job: "bericht", Files: second.files()})
		got, want := look(t, filepath.Dir(dir)), before
		if err == nil { // the step only cleared up, or had a way round
			got, want = got.without(hiddenPrefix), after
		} else if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), "nothing there was changed") {
			t.Errorf("step %d: %v", step, err)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("step %d, %v: %s", step, err, diff)
		}
		return reached()
	})
}

// wholeAgain holds that the folder is that of one run, at once or after Check.
func wholeAgain(t *testing.T, s start, dir string, step int, before, after tree) {
	t.Helper()
	if !s.atomic {
		err := Recover(dir)
		must(t, err)
	}
	got := look(t, filepath.Dir(dir)).without(hiddenPrefix)
	if !maps.Equal(got, before) && !maps.Equal(got.without("out/alt/"), after) {
		t.Errorf("step %d: %s", step, cmp.Diff(before, got))
	}
}

func TestADiskThatStaysBrokenLosesNothing(t *testing.T) {
	atEveryStep(t, func(t *testing.T, s start, dir string, step int, before, after tree) bool {
		d, reached := failing(step, 1000)
		_, _ = d.writeRun(dir, Run{Job: "bericht", Files: second.files()})
		// The undoing is cut short too, each time one step later.
		for again := 1; exists(join(dir, journalName)) && again < step%7; again++ {
			d, _ := failing(again, 1000)
			_, _ = d.recover(dir)
		}
		wholeAgain(t, s, dir, step, before, after)
		return reached()
	})
}

// Windows can neither rename nor remove a file that a viewer has open.
func TestAnOpenFileStopsTheRun(t *testing.T) {
	for _, s := range starts[1:] {
		dir := outFolder(t)
		s.prepare(t, dir)
		before := look(t, filepath.Dir(dir))
		_, err := disk{before: func(_, location string) error {
			if filepath.Base(location) == "bericht.pdf" && !strings.Contains(location, workName) {
				return errors.New("used by another process")
			}
			return nil
		}}.writeRun(dir, Run{Job: "bericht", Files: second.files()})
		if err == nil || !strings.Contains(err.Error(),
			"(bericht.pdf: used by another process), and nothing there was changed; close") {
			t.Errorf("%s: got %v", s.name, err)
		}
		if diff := cmp.Diff(before, look(t, filepath.Dir(dir))); diff != "" {
			t.Errorf("%s: %s", s.name, diff)
		}
	}
}

func TestAFileEditedAfterAKillIsKept(t *testing.T) {
	dir := outFolder(t)
	starts[2].prepare(t, dir)
	_, _ = disk{before: func(string, string) error {
		if data, _ := os.ReadFile(join(dir, "bericht.pdf")); string(data) == "pdf 2" {
			return syscall.EIO
		}
		return nil
	}}.writeRun(dir, Run{Job: "bericht", Files: second.files()})
	put(t, dir, tree{"bericht.pdf": "signed"})
	if notes := write(t, dir, second); !strings.Contains(notes, "bericht-bearbeitet.pdf") {
		t.Error(notes)
	}
	holds(t, dir, second.with(tree{"notiz.txt": "mine", "bericht-bearbeitet.md": "edit",
		"bericht-bearbeitet.pdf": "signed"}))
}

const killVariable = "OUTDIR_TEST_KILL"

// TestMain is the child that is killed, if the variable holds "step folder".
func TestMain(m *testing.M) {
	at, dir, isChild := strings.Cut(os.Getenv(killVariable), " ")
	if !isChild {
		os.Exit(m.Run())
	}
	var steps atomic.Int64
	_, err := disk{before: func(string, string) error {
		if self, err := os.FindProcess(os.Getpid()); err == nil && strconv.FormatInt(steps.Add(1), 10) == at {
			_ = self.Kill()
			select {}
		}
		return nil
	}}.writeRun(dir, Run{Job: "bericht", Files: second.files()})
	if err != nil {
		_, _ = os.Stderr.WriteString(err.Error())
	}
}

func TestAKilledRunLeavesOneWholeRun(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	atEveryStep(t, func(t *testing.T, s start, dir string, step int, before, after tree) bool {
		child := exec.Command(self)
		child.Env = append(os.Environ(), killVariable+"="+strconv.Itoa(step)+" "+dir)
		output, err := child.CombinedOutput()
		if len(output) > 0 {
			t.Fatalf("step %d: %s", step, output)
		}
		wholeAgain(t, s, dir, step, before, after)
		return err != nil
	})
}
