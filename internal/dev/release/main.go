// Command release builds the web page, the archives for Windows, macOS and Linux, and their checksums.
// The same commit and the same Go release give the same bytes. Run it from the top of the repository:
//
//	go run ./internal/dev/release [-out dist] [os/arch ...]
//	go run ./internal/dev/release -page OUT.html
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

// target is a system to build for.
type target struct{ system, processor string }

// browser is the target of the web page.
var browser = target{"js", "wasm"}

func (t target) program() string {
	if t == browser {
		return "./cmd/anlagerisiko-page"
	}
	return "./cmd/anlagerisiko"
}

var allTargets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64",
	"linux/arm64"}

func main() {
	out := flag.String("out", "dist", "the folder for the archives")
	pageOnly := flag.String("page", "", "write only the web page, to this file")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = allTargets
	}
	var err error
	if *pageOnly != "" {
		err = writePage(".", *pageOnly)
	} else {
		err = release(".", *out, names)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "error:", err)
		os.Exit(1)
	}
}

func release(root, out string, names []string) error {
	common, err := commonEntries(root)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var checksums strings.Builder
	publish := func(name string, data []byte) error {
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(data), name)
		return os.WriteFile(filepath.Join(out, name), data, 0o666)
	}
	// The page also stands alone, for those who may not unpack a program.
	if err := publish(common[0].name, common[0].data); err != nil {
		return err
	}
	for _, name := range names {
		system, processor, _ := strings.Cut(name, "/")
		file, data, err := target{system, processor}.archive(root, common)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := publish(file, data); err != nil {
			return err
		}
	}
	fmt.Print(checksums.String())
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}

// archive builds the program and packs it with the common entries and the licences.
func (t target) archive(root string, common []entry) (name string, data []byte, err error) {
	binary, err := t.build(root)
	if err != nil {
		return "", nil, err
	}
	licences, err := t.licences(root)
	if err != nil {
		return "", nil, err
	}
	entries := append(append([]entry{binary}, common...), licences...)
	folder := fmt.Sprintf("anlagerisiko-%s-%s-%s", version.Number, strings.Replace(t.system, "darwin", "macos", 1),
		t.processor)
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
	if _, err := t.goCommand(root, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", location,
		t.program()); err != nil {
		return entry{}, err
	}
	binary.data, err = os.ReadFile(location)
	return binary, err
}

// goCommand runs the go tool for the target, with all settings fixed that change the binary.
func (t target) goCommand(root string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr = root, os.Stderr
	cmd.Env = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.processor, "CGO_ENABLED=0", "GOAMD64=v1",
		"GOARM64=v8.0", "GOWASM=", "GOFLAGS=-buildvcs=false", "GOEXPERIMENT=")
	output, err := cmd.Output()
	return string(output), err
}
