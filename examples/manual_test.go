package examples

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

var (
	shellBlock = regexp.MustCompile("(?ms)^```sh\n(.*?)^```")
	localLink  = regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`)
)

func pages(t *testing.T) []string {
	t.Helper()
	docs, err := filepath.Glob(testfiles.Project("docs/*.md"))
	if err != nil || len(docs) == 0 {
		t.Fatalf("no manual: %v", err)
	}
	return append(docs, testfiles.Project("README.md"), testfiles.Project("examples/README.md"))
}

// The sh blocks of a page run in their order, in a folder that holds only the examples. Each command must end with
// status 0.
func TestCommandsOfTheManual(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh")
	}
	for _, page := range pages(t) {
		var script strings.Builder
		for _, block := range shellBlock.FindAllSubmatch(read(t, page), -1) {
			script.WriteString(strings.ReplaceAll(string(block[1]), "go run ./cmd/anlagerisiko", "anlagerisiko"))
		}
		if script.Len() == 0 {
			continue
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			shell := exec.Command("sh", "-exc", script.String())
			shell.Dir = t.TempDir()
			shell.Env = append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
			if err := os.CopyFS(filepath.Join(shell.Dir, "examples"), os.DirFS(".")); err != nil {
				t.Fatal(err)
			}
			if output, err := shell.CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, output)
			}
		})
	}
}

func TestLinksOfTheManual(t *testing.T) {
	readme := string(read(t, testfiles.Project("README.md")))
	for _, page := range pages(t) {
		for _, link := range localLink.FindAllSubmatch(read(t, page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), string(link[1]))); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
		if name := filepath.Base(page); name != "README.md" && !strings.Contains(readme, "(docs/"+name+")") {
			t.Errorf("the README does not list %s", name)
		}
	}
}
