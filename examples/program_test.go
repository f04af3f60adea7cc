package examples

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// bin is the folder of the program under test.
var bin string

// TestMain installs the program as the manual says, outside the checkout.
func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "anlagerisiko"); err != nil {
		panic(err)
	}
	install := exec.Command("go", "install", "./cmd/anlagerisiko")
	install.Dir, install.Env, install.Stderr = testfiles.Project("."), append(os.Environ(), "GOBIN="+bin), os.Stderr
	status := 1
	if err = install.Run(); err == nil {
		status = m.Run()
	}
	if removeErr := os.RemoveAll(bin); err != nil || removeErr != nil {
		fmt.Fprintln(os.Stderr, err, removeErr)
	}
	os.Exit(status)
}

// anlagerisiko runs the program in this folder, and fails on any exit status but 0.
func anlagerisiko(tb testing.TB, args ...string) *os.ProcessState {
	tb.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(filepath.Join(bin, "anlagerisiko"), args...)
	cmd.Stderr = &stderr
	if err := cmd.Run(); err != nil {
		tb.Fatalf("%v: %v\n%s", args, err, &stderr)
	}
	return cmd.ProcessState
}

func read(tb testing.TB, path ...string) []byte {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func write(tb testing.TB, path string, data []byte) {
	tb.Helper()
	if err := os.WriteFile(path, data, 0o666); err != nil {
		tb.Fatal(err)
	}
}
