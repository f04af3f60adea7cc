package diag

import (
	"io/fs"
	"syscall"
	"testing"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// The numbers are ERROR_SHARING_VIOLATION and ERROR_DISK_FULL of winerror.h. On Linux, 32 is a broken pipe.
func TestWindowsFailuresAreGerman(t *testing.T) {
	for _, c := range []struct {
		system string
		number syscall.Errno
		want   string
	}{
		{"windows", 32, "ein anderes Programm hat die Datei geöffnet"},
		{"windows", 112, "kein Platz mehr auf dem Laufwerk"},
		{"linux", syscall.ENOSPC, "kein Platz mehr auf dem Laufwerk"},
		{"linux", 32, syscall.Errno(32).Error()},
	} {
		err := systemError(&fs.PathError{Op: "rename", Path: "bericht.pdf", Err: c.number}, c.system)
		if got := sentence(wording.For(locale.German), err); got != c.want {
			t.Errorf("%d on %s: got %q, want %q", c.number, c.system, got, c.want)
		}
	}
}
