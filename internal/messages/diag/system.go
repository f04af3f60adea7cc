package diag

import (
	"errors"
	"io/fs"
	"os"
	"runtime"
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

// windowsCodes are those that Windows has numbers of its own for (winerror.h). Go asks it for their English text.
var windowsCodes = map[syscall.Errno]Code{
	19:   "system_read_only", // ERROR_WRITE_PROTECT
	32:   "system_locked",    // ERROR_SHARING_VIOLATION
	33:   "system_locked",    // ERROR_LOCK_VIOLATION
	39:   "system_full",      // ERROR_HANDLE_DISK_FULL
	112:  "system_full",      // ERROR_DISK_FULL
	1224: "system_locked",    // ERROR_USER_MAPPED_FILE
	1295: "system_full",      // ERROR_DISK_QUOTA_EXCEEDED
}

// System is a Cause that comes from the operating system, without the call and the path, which the sentence names.
func System(name string, err error) Arg { return Cause(name, systemError(err, runtime.GOOS)) }

func systemError(err error, system string) error {
	if number, ok := errors.AsType[syscall.Errno](err); ok && system == "windows" && windowsCodes[number] != "" {
		return New(windowsCodes[number], Cause("cause", err))
	}
	for _, known := range systemCodes {
		if errors.Is(err, known.err) {
			return New(known.code, Cause("cause", err))
		}
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}
