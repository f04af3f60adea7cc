// Command release builds the archives for Windows, macOS and Linux, and their checksums.
// The same commit and the same Go release give the same bytes. Run it from the top of the repository:
//
//	go run ./internal/dev/release [-out dist] [os/arch ...]
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"anlagerisiko/internal/version"
)

const program = "./cmd/anlagerisiko"

// target is a system to build for.
type target struct{ system, processor string }

var allTargets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64"}

func main() {
	out := flag.String("out", "dist", "the folder for the archives")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = allTargets
	}
	if err := release(".", *out, names); err != nil {
		fmt.Fprintln(os.Stderr, "error:", err)
		os.Exit(1)
	}
}

func release(root, out string, names []string) error {
	manual, err := manualAndExamples(os.DirFS(root))
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var checksums strings.Builder
	for _, name := range names {
		system, processor, _ := strings.Cut(name, "/")
		file, data, err := target{system, processor}.archive(root, manual)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := os.WriteFile(filepath.Join(out, file), data, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(data), file)
	}
	fmt.Print(checksums.String())
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}

// archive builds the program and packs it with the manual, the examples and the licences.
func (t target) archive(root string, manual []entry) (name string, data []byte, err error) {
	binary, err := t.build(root)
	if err != nil {
		return "", nil, err
	}
	licences, err := t.licences(root)
	if err != nil {
		return "", nil, err
	}
	entries := append(append([]entry{binary}, manual...), licences...)
	folder := fmt.Sprintf("anlagerisiko-%s-%s-%s", version.Number, strings.Replace(t.system, "darwin", "macos", 1), t.processor)
	if t.system == "windows" {
		data, err = zipArchive(folder, entries)
		return folder + ".zip", data, err
	}
	data, err = tarArchive(folder, entries)
	return folder + ".tar.gz", data, err
}

func (t target) build(root string) (entry, error) {
	scratch, err := os.MkdirTemp("", "anlagerisiko-release")
	if err != nil {
		return entry{}, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // a leftover temporary folder does no harm
	binary := entry{name: "anlagerisiko", executable: true}
	if t.system == "windows" {
		binary.name += ".exe"
	}
	location := filepath.Join(scratch, binary.name)
	if _, err := t.goCommand(root, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", location, program); err != nil {
		return entry{}, err
	}
	binary.data, err = os.ReadFile(location)
	return binary, err
}

// goCommand runs the go tool for the target, with all settings fixed that change the binary.
func (t target) goCommand(root string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr = root, os.Stderr
	cmd.Env = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.processor, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-buildvcs=false", "GOEXPERIMENT=")
	output, err := cmd.Output()
	return string(output), err
}
