package examples

import (
	"syscall"
	"testing"
)

// peakMemory runs the program and gives its largest resident size in MiB. Linux starts that count at
// this process's own size, so the figure can err only on the high side.
func peakMemory(tb testing.TB, args ...string) float64 {
	tb.Helper()
	return float64(anlagerisiko(tb, args...).SysUsage().(*syscall.Rusage).Maxrss) / 1024
}
