package outdir

import (
	"errors"
	"os"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// lock waits until no other run writes into the folder. The system frees the lock of a run that is killed.
func lock(dir string) (unlock func(), err error) {
	location := join(dir, lockName)
	for {
		if info, err := os.Lstat(location); err == nil && !info.Mode().IsRegular() {
			return nil, inTheWay(location)
		}
		file, err := lockedfile.OpenFile(location, os.O_RDWR|os.O_CREATE, 0o666)
		if errors.Is(err, errors.ErrUnsupported) { // some network drives have no locks
			return func() { _ = os.Remove(location) }, nil
		}
		if err != nil {
			return nil, err
		}
		held, err := file.Stat()
		if err != nil {
			return nil, errors.Join(err, file.Close())
		}
		// The run before has removed the file that this one waited on, and a third may have made a new one.
		if current, err := os.Stat(location); err != nil || !os.SameFile(held, current) {
			_ = file.Close()
			continue
		}
		return func() {
			// Unix must remove the file while it is locked. Windows can only once no run has it open.
			failed := os.Remove(location) != nil
			if _ = file.Close(); failed {
				_ = os.Remove(location)
			}
		}, nil
	}
}
