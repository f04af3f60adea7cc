package outdir

import (
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// runOf is a run that keeps that of any other company.
func runOf(company string, ownsFolder bool) Run {
	return Run{Job: "bericht", Files: tree{"company": company, "a/b": company}.files(), OwnsFolder: ownsFolder,
		KeepAs: func(earlier fs.FS) string {
			if other, _ := Read(earlier, "company"); string(other) != company {
				return "kept-" + string(other)
			}
			return ""
		}}
}

func TestOfRunsAtOnceNoneIsLost(t *testing.T) {
	for _, ownsFolder := range []bool{false, true} {
		dir, companies := outFolder(t), []string{"A", "B", "C", "D", "E", "F"}
		var runs sync.WaitGroup
		for _, company := range companies {
			runs.Go(func() {
				if _, err := runOf(company, ownsFolder).Write(dir); err != nil {
					t.Error(err)
				}
			})
		}
		runs.Wait()
		var found []string
		all := look(t, filepath.Dir(dir))
		for name, company := range all {
			if folder, ok := strings.CutSuffix(name, "company"); ok && all[folder+"a/b"] == company {
				found = append(found, company)
			}
		}
		slices.Sort(found)
		if !slices.Equal(found, companies) || len(all) != 3*len(companies) {
			t.Errorf("owning the folder is %t: the runs of %v are whole, in %v", ownsFolder, found, all)
		}
	}
}

func TestARunThatFailsSetsNothingAside(t *testing.T) {
	for _, ownsFolder := range []bool{false, true} {
		t.Run(fmt.Sprint(ownsFolder), func(t *testing.T) {
			for step, reached := 1, true; reached; step++ {
				dir := outFolder(t)
				_, err := runOf("A", ownsFolder).Write(dir)
				must(t, err)
				before, earlier := look(t, filepath.Dir(dir)), look(t, dir)
				d, hasFailed := failing(step, 1)
				written, err := d.writeRun(dir, runOf("B", ownsFolder))
				reached = hasFailed()
				if err == nil && !maps.Equal(earlier, look(t, written.Kept)) {
					t.Errorf("step %d: the earlier run is not whole in %q", step, written.Kept)
				}
				if diff := cmp.Diff(before, look(t, filepath.Dir(dir))); err != nil && diff+written.Kept != "" {
					t.Errorf("step %d, kept in %q: %s", step, written.Kept, diff)
				}
			}
		})
	}
}
