package outdir

import (
	"errors"
	"fmt"
	"io/fs"
)

// State is what has become of a file since it was written.
type State string

// The states.
const (
	Unchanged State = "unchanged"
	Changed   State = "changed"
	Missing   State = "missing"
)

// Status is the state of one file that a manifest lists.
type Status struct {
	Name  string
	State State
}

// Check compares the files of a job with its manifest, in the order of their names. Without a manifest, the
// error is an fs.ErrNotExist. Call it before reading anything else in the folder: it first undoes a swap that
// was killed halfway. Otherwise it writes nothing.
func Check(dir, job string) ([]Status, error) {
	if exists(join(dir, journalName)) {
		unlock, err := lock(dir)
		if err == nil {
			defer unlock()
			_, err = disk{}.recover(dir)
		}
		if err != nil {
			return nil, fmt.Errorf("a run was interrupted in %s, and the earlier files cannot be put back (%w); copy the folder to a place where you may write", dir, err)
		}
	}
	m, err := readManifest(dir, job)
	if err != nil {
		return nil, err
	}
	statuses := make([]Status, len(m.entries))
	for i, e := range m.entries {
		statuses[i] = Status{Name: e.name, State: Changed}
		sum, err := sumOfFile(join(dir, e.name))
		switch {
		case errors.Is(err, fs.ErrNotExist) || errors.Is(err, errNoFile):
			statuses[i].State = Missing
		case err != nil:
			return nil, fmt.Errorf("%w; close the file in other programs and check your rights to it", err)
		case sum == e.sum:
			statuses[i].State = Unchanged
		}
	}
	return statuses, nil
}
