package outdir

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"strings"
)

// sha256sum passes over both kinds of comment.
const (
	// heading tells a manifest from a list of checksums that the user made, whose files are not ours to remove.
	heading = "# Written by anlagerisiko. Check with: sha256sum -c"
	// foundMark precedes a file that lay there already with the right bytes, such as an input. It stays the user's.
	foundMark = "# The next file was found here, and is never replaced."
)

var manifestLine = regexp.MustCompile(`^([0-9a-fA-F]{64}) [ *](.+)$`)

type entry struct {
	name, sum string
	found     bool
}

type manifest struct {
	entries []entry
	ours    bool
}

func manifestName(job string) string { return job + ".sha256" }

func (m manifest) encode() []byte {
	text := bytes.NewBufferString(heading + "\n")
	for _, e := range m.entries {
		if e.found {
			fmt.Fprintln(text, foundMark)
		}
		fmt.Fprintf(text, "%s  %s\n", e.sum, e.name)
	}
	return text.Bytes()
}

// readManifest trusts no name: the folder may come from anywhere.
func readManifest(dir, job string) (manifest, error) {
	location := join(dir, manifestName(job))
	data, err := readSmall(location)
	if err != nil {
		return manifest{}, err
	}
	var m manifest
	previous, seen := "", map[string]bool{}
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		line = strings.TrimSuffix(line, "\r")
		match := manifestLine.FindStringSubmatch(line)
		switch {
		case line == "" || line[0] == '#':
			m.ours = m.ours || line == heading
		case match == nil || !isOutputName(match[2], job) || seen[match[2]]:
			return manifest{}, fmt.Errorf("%s:%d: %.100q is not a checksum with a file of this folder; restore the list, or use another folder", location, i+1, line)
		default:
			seen[match[2]] = true
			m.entries = append(m.entries, entry{name: match[2], sum: strings.ToLower(match[1]), found: previous == foundMark})
		}
		previous = line
	}
	return m, nil
}

func isOutputName(name, job string) bool {
	return isLocal(name) && !strings.HasPrefix(strings.ToLower(name), hiddenPrefix) && !strings.EqualFold(name, manifestName(job))
}

var errNoFile = errors.New("is not a plain file")

// openPlain refuses a pipe or a device, on which reading might never end.
func openPlain(location string) (*os.File, error) {
	if info, err := os.Stat(location); err == nil && !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: location, Err: errNoFile}
	}
	return os.Open(location)
}

func readSmall(location string) ([]byte, error) {
	const largest = 16 << 20
	file, err := openPlain(location)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, largest))
	return data, errors.Join(err, file.Close())
}

func sumOf(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func sumOfFile(location string) (string, error) {
	file, err := openPlain(location)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hex.EncodeToString(hash.Sum(nil)), errors.Join(err, file.Close())
}
