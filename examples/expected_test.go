package examples

import (
	"flag"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
)

var update = flag.Bool("update", false, "write the expected reports anew")

// varying is what the expected reports leave out: checksums, since that of an earlier result changes with
// each release, and the links to the charts, which are not kept.
var varying = regexp.MustCompile(`\b[0-9a-f]{64}\b|\([a-z-]+\.svg\)`)

// The expected reports are this program's own, read page by page. They show any change in wording or
// figures; that the figures are right is tested on the cases in testdata/.
func TestExamplesGiveTheExpectedReports(t *testing.T) {
	dir := t.TempDir()
	run := func(name string, args ...string) string {
		out := filepath.Join(dir, name)
		anlagerisiko(t, append([]string{"report", "--out", out}, args...)...)
		anlagerisiko(t, "verify", out)
		return out
	}
	var quarters []string
	for _, date := range []string{"2024-12-31", "2025-03-31", "2025-06-30", "2025-09-30"} {
		quarters = append(quarters, run(date, "quartale/"+date+".xlsx"))
	}
	life := []string{"lebensversicherung/bilanz.xlsx", "--config", "lebensversicherung/config.toml", "--previous",
		quarters[0]}
	german := run("de", life...)
	anlagerisiko(t, append([]string{"trend", "--out", dir, german}, quarters...)...)

	t.Run("six pages", func(t *testing.T) { signedOnPageSixAtTheLatest(t, filepath.Join(german, "bericht.pdf")) })

	for name, path := range map[string]string{
		"lebensversicherung.md":    filepath.Join(german, "bericht.md"),
		"lebensversicherung-en.md": filepath.Join(run("en", append(life, "--lang", "en")...), "bericht.md"),
		"pensionskasse.md": filepath.Join(run("pk", "pensionskasse/bilanz.xlsx", "--config",
			"pensionskasse/config.toml"), "bericht.md"),
		"quartalsbericht.md": filepath.Join(dir, "trend.md"),
	} {
		got := varying.ReplaceAllString(string(read(t, path)), "(…)")
		expected := testfiles.Project("examples/erwartet/" + name)
		if *update {
			write(t, expected, []byte(got))
		}
		if diff := cmp.Diff(strings.Split(string(read(t, expected)), "\n"), strings.Split(got, "\n")); diff != "" {
			t.Errorf("%s differs (-expected +got); if that is meant, run go test ./examples -update\n%s", name, diff)
		}
	}
}

// The limit is the product's promise.
func signedOnPageSixAtTheLatest(t *testing.T, file string) {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	text, err := exec.Command("pdftotext", file, "-").Output()
	before, _, found := strings.Cut(string(text), "Ort, Datum")
	if page := 1 + strings.Count(before, "\f"); err != nil || !found || page > 6 {
		t.Errorf("the signature is on page %d; it was found: %t; %v", page, found, err)
	}
}
