package main

import (
	"path/filepath"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/locale"
)

// drop starts the program as the Explorer does, and fails the test unless it waits for the user at the end.
func drop(t *testing.T, status int, args ...string) string {
	t.Helper()
	keys := strings.NewReader("\n")
	e := expectOn(t, console{stdin: keys, system: locale.English, toTerminal: true, ownWindow: true}, status, args...)
	if keys.Len() > 0 || !strings.HasSuffix(e.stderr, "Press Enter to close this window.\n") {
		t.Errorf("the window closes at once after:\n%s", e.stderr)
	}
	return e.stdout + e.stderr
}

// The expected shocks are the built-in one and the config's.
func TestADroppedWorkbookIsReportedBesideItself(t *testing.T) {
	book, later := byHandWith(t, nil), byHandWith(t, edits{"Stammdaten!B3": "31.12.2010"})
	run, laterRun := filepath.Join(filepath.Dir(book), "bericht-2009-12-31"),
		filepath.Join(filepath.Dir(later), "bericht-2010-12-31")
	elsewhere := t.TempDir()
	t.Chdir(elsewhere)

	mentions(t, drop(t, statusDone, book), "Config: none", "Verdict")
	config := put(t, filepath.Dir(later), "config.toml", "[base]\nequity = 0.2")
	mentions(t, drop(t, statusDone, run, later), "Config: "+config, "Compared with: "+run)
	first, second := storedHead(run), storedHead(laterRun)
	if first.Parameters.Base.Equity != 0.35 || second.Parameters.Base.Equity != 0.2 || second.Bridge == nil {
		t.Errorf("the shocks are %v and %v, and the bridge %v", first.Parameters.Base.Equity,
			second.Parameters.Base.Equity, second.Bridge)
	}
	mentions(t, drop(t, statusDone, run), "Verified")
	mentions(t, drop(t, statusDone, run, laterRun), filepath.Join(filepath.Dir(book), "trend-2010-12-31"))
	if files := snapshot(t, elsewhere); len(files) > 0 {
		t.Errorf("%d files went to the current folder", len(files))
	}
}

func TestTheWindowStaysOpenWhateverHappens(t *testing.T) {
	dir := t.TempDir()
	mentions(t, drop(t, statusDone), "drag files onto it")
	mentions(t, drop(t, statusUsage, put(t, dir, "bestand.csv", "")), "neither one workbook", "drag files onto it")
	mentions(t, drop(t, statusUsage, put(t, dir, "a.xlsx", ""), put(t, dir, "b.xlsx", "")), "neither one workbook")
	mentions(t, drop(t, statusFailure, filepath.Join(dir, "a.xlsx")), "error: ")
	mentions(t, drop(t, statusDone, "check", byHandWith(t, nil)), "Errors: 0")
}
