package outdir

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/internal/files/likeness"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// sha256sum passes over both kinds of comment.
const (
	// heading tells a manifest from a list of checksums that the user made, whose files are not ours to remove.
	heading = "# Written by anlagerisiko. Check with: sha256sum -c"
	// foundMark precedes a file that lay there already with the right bytes, such as an input. It stays the user's.
	foundMark = "# The next file was found here, and is never replaced."
	// contentMark precedes an Office file, with a fingerprint that holds when only its metadata change.
	contentMark = "# Content of the next file, without its metadata: "
)

var manifestLine = regexp.MustCompile(`^([0-9a-fA-F]{64}) [ *](.+)$`)

type entry struct {
	name, sum string
	content   string // the fingerprint of an Office file
	found     bool
}

func newEntry(f File) entry {
	return entry{name: f.Name, sum: sumOf(f.Data), content: likeness.Fingerprint(f.Name, f.Data)}
}

type manifest struct {
	entries []entry
	ours    bool
}

func manifestName(job string) string { return job + ".sha256" }

// WithManifest gives a job's files with their list of checksums, as Write puts them into a new folder.
func WithManifest(job string, files []File) []File {
	var m manifest
	files = sorted(files)
	for _, f := range files {
		m.entries = append(m.entries, newEntry(f))
	}
	return append(files, File{Name: manifestName(job), Data: m.encode()})
}

func sorted(files []File) []File {
	return slices.SortedFunc(slices.Values(files), func(a, b File) int { return strings.Compare(a.Name, b.Name) })
}

func (m manifest) encode() []byte {
	text := bytes.NewBufferString(heading + "\n")
	for _, e := range m.entries {
		if e.content != "" {
			fmt.Fprintln(text, contentMark+e.content)
		}
		if e.found {
			fmt.Fprintln(text, foundMark)
		}
		fmt.Fprintf(text, "%s  %s\n", e.sum, e.name)
	}
	return text.Bytes()
}

// readManifest trusts no name: the folder may come from anywhere.
func readManifest(folder fs.FS, job string) (manifest, error) {
	data, err := readSmall(folder, manifestName(job))
	if err != nil {
		return manifest{}, err
	}
	var m manifest
	var next entry
	seen := map[string]bool{}
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		line = strings.TrimSuffix(line, "\r")
		match := manifestLine.FindStringSubmatch(line)
		switch {
		case line == "" || line[0] == '#':
			m.ours = m.ours || line == heading
			next.found = line == foundMark
			if content, ok := strings.CutPrefix(line, contentMark); ok {
				next.content = content
			}
		case match == nil || !isOutputName(match[2], job) || seen[match[2]]:
			return manifest{}, errManifest.With(diag.Text("file", fmt.Sprintf("%s:%d", manifestName(job), i+1)),
				diag.Text("line", fmt.Sprintf("%.100q", line)))
		default:
			seen[match[2]] = true
			next.name, next.sum = match[2], strings.ToLower(match[1])
			m.entries, next = append(m.entries, next), entry{}
		}
	}
	return m, nil
}

func isOutputName(name, job string) bool {
	return isLocal(name) && !strings.HasPrefix(strings.ToLower(name), hiddenPrefix) &&
		!strings.EqualFold(name, manifestName(job))
}

var (
	errNoFile   = errors.New("not a plain file")
	errManifest = diag.New("out_manifest_line")
)

// openPlain refuses a pipe or a device, on which reading might never end.
func openPlain(folder fs.FS, name string) (fs.File, error) {
	if info, err := fs.Stat(folder, name); err == nil && !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: name, Err: errNoFile}
	}
	return folder.Open(name)
}

func readSmall(folder fs.FS, name string) ([]byte, error) { return readUpTo(folder, name, 16<<20) }

// Read gives a file of a run folder, which may come from anywhere: a plain one, of no more than 1 GiB. Its name may
// be spelt as another system spells it.
func Read(folder fs.FS, name string) ([]byte, error) {
	return readUpTo(folder, source.Respell(folder, name), 1<<30)
}

func readUpTo(folder fs.FS, name string, largest int64) ([]byte, error) {
	file, err := openPlain(folder, name)
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil && info.Size() > largest {
		return nil, errors.Join(diag.New("file_too_large", diag.Text("file", name),
			diag.Count("size", int(info.Size()>>20)), diag.Count("limit", int(largest>>20))), file.Close())
	} else if err == nil {
		data.Grow(int(max(0, info.Size())) + bytes.MinRead)
	}
	_, err = data.ReadFrom(io.LimitReader(file, largest))
	return data.Bytes(), errors.Join(err, file.Close())
}

func sumOf(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func sumOfFile(location string) (string, error) {
	file, err := openPlain(source.Disk, location)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hex.EncodeToString(hash.Sum(nil)), errors.Join(err, file.Close())
}
