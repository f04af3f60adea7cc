package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"anlagerisiko/internal/dev/testfiles"
)

// BenchmarkALMAgainstNumPy runs the paper's grid in the program and in the NumPy model, one after the other and on
// the same paths, and checks that all 1,435 pairs agree. NumPy takes about a minute.
func BenchmarkALMAgainstNumPy(b *testing.B) {
	model, paths := testfiles.Case("alm/horn-zwiesler.toml"), filepath.Join(b.TempDir(), "paths.csv")
	program := filepath.Join(b.TempDir(), "anlagerisiko")
	for _, cmd := range []*exec.Cmd{numpyModel(b, model, "--write-scenarios", paths),
		exec.Command("go", "build", "-o", program, ".")} {
		if out, err := cmd.CombinedOutput(); err != nil {
			b.Fatalf("%v: %s", err, out)
		}
	}
	timed := func(cmd *exec.Cmd) (out []byte, wall, cpu float64) {
		start := time.Now()
		out, err := cmd.Output()
		if err != nil {
			b.Fatal(err)
		}
		return out, time.Since(start).Seconds(), (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
	}
	for b.Loop() {
		ours, theirs := exec.Command(program, "alm", model, "--scenarios", paths, "--json"),
			numpyModel(b, model, "--scenarios", paths)
		// These settings would keep NumPy from its fastest kernels.
		theirs.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "OPENBLAS_") })
		got, wall, cpu := timed(ours)
		want, numpyWall, numpyCPU := timed(theirs)
		sameALMGrid(b, got, want)

		b.ReportMetric(0, "ns/op")
		b.ReportMetric(wall, "s")
		b.ReportMetric(numpyWall, "s-numpy")
		b.ReportMetric(numpyWall/wall, "times-as-fast")
		b.ReportMetric(numpyCPU/cpu, "times-less-cpu")
		b.ReportMetric(float64(ours.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)*1024/1e6, "MB")
	}
}
