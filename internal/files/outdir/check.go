package outdir

import (
	"bytes"
	"errors"
	"io/fs"

	"anlagerisiko/internal/files/likeness"
	"anlagerisiko/internal/messages/diag"
)

// State is what has become of a file since it was written.
type State string

// The states.
const (
	Unchanged     State = "unchanged"
	OtherLineEnds State = "line_ends" // and nothing else has changed
	OtherMetadata State = "metadata"  // of an Office file, and nothing else has changed
	Changed       State = "changed"
	// an Office file for which the manifest has no fingerprint, so it may be only the metadata
	ChangedOffice State = "changed_office"
	Missing       State = "missing"
)

// Status is the state of one file that a manifest lists.
type Status struct {
	Name  string
	State State
}

// Recover undoes a swap that was killed halfway. Otherwise it writes nothing. Call it before reading the folder.
func Recover(dir string) error {
	if !exists(join(dir, journalName)) {
		return nil
	}
	unlock, err := lock(dir)
	if err == nil {
		defer unlock()
		_, err = disk{}.recover(dir)
	}
	if err != nil {
		return diag.New("out_interrupted", diag.Text("folder", dir), diag.System("cause", err))
	}
	return nil
}

// Check compares the files of a job with its manifest, in the order of their names. Without a manifest, the
// error is an fs.ErrNotExist.
func Check(folder fs.FS, job string) ([]Status, error) {
	m, err := readManifest(folder, job)
	if err != nil {
		return nil, err
	}
	statuses := make([]Status, len(m.entries))
	for i, e := range m.entries {
		data, err := Read(folder, e.name)
		switch {
		case errors.Is(err, fs.ErrNotExist) || errors.Is(err, errNoFile):
			statuses[i] = Status{e.name, Missing}
		case err != nil:
			return nil, diag.New("file_unreadable", diag.Text("file", e.name), diag.System("cause", err))
		default:
			statuses[i] = Status{e.name, e.state(data)}
		}
	}
	return statuses, nil
}

func (e entry) state(data []byte) State {
	switch restored := likeness.Restore(data, e.sum); {
	case restored != nil && bytes.Equal(restored, data):
		return Unchanged
	case restored != nil:
		return OtherLineEnds
	}
	switch content := likeness.Fingerprint(e.name, data); {
	case content == "":
		return Changed
	case e.content == "":
		return ChangedOffice
	case content == e.content && likeness.Intact(data):
		return OtherMetadata
	}
	return Changed
}
