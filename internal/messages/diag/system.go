package diag

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// systemCodes are the failures of the operating system that users meet, and that have a phrase.
var systemCodes = []struct {
	err  error
	code Code
}{
	{fs.ErrPermission, "system_permission"},
	{fs.ErrNotExist, "system_not_there"},
	{syscall.ENOSPC, "system_full"},
	{syscall.EROFS, "system_read_only"},
	{syscall.ENOTDIR, "system_no_folder"},
	{syscall.EISDIR, "system_is_folder"},
}

// System is a Cause that comes from the operating system, without the call and the path, which the sentence names.
func System(name string, err error) Arg {
	for _, known := range systemCodes {
		if errors.Is(err, known.err) {
			return Cause(name, New(known.code, Cause("cause", err)))
		}
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return Cause(name, err)
}
