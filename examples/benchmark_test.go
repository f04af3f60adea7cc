package examples

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"anlagerisiko/examples/internal/invented"
	"anlagerisiko/internal/dev/libreoffice"
)

// stopwatch keeps the times of one contestant.
type stopwatch []float64

func (s *stopwatch) time(f func()) {
	start := time.Now()
	f()
	*s = append(*s, time.Since(start).Seconds())
}

func (s *stopwatch) median() float64 { return slices.Sorted(slices.Values(*s))[len(*s)/2] }

// largeReport gives a function that runs the whole report on so many positions, and gives its peak memory in MiB.
func largeReport(b *testing.B, positions int) (run func() float64, folder string) {
	b.Helper()
	dir := b.TempDir()
	data, err := invented.Large(positions)
	if err != nil {
		b.Fatal(err)
	}
	book := filepath.Join(dir, fmt.Sprint(positions, ".xlsx"))
	write(b, book, data)
	folder = filepath.Join(dir, "run")
	return func() float64 { return peakMemory(b, "report", book, "--out", folder) }, folder
}

// BenchmarkAgainstLibreOffice runs in turn the whole report on 5,000 positions, and LibreOffice merely
// recalculating that run's audit workbook with a warm profile.
func BenchmarkAgainstLibreOffice(b *testing.B) {
	office := libreoffice.Find(b)
	report, folder := largeReport(b, 5000)
	report()
	formulas, err := libreoffice.StripResults(read(b, folder, "pruefmappe.xlsx"))
	if err != nil {
		b.Fatal(err)
	}
	workbook, scratch := filepath.Join(b.TempDir(), "formulas.xlsx"), b.TempDir()
	write(b, workbook, formulas)
	recalculate := func() {
		if err := office.Convert("csv", scratch, workbook); err != nil {
			b.Fatal(err)
		}
	}
	recalculate()
	var ours, theirs stopwatch
	for b.Loop() {
		ours.time(func() { report() })
		theirs.time(recalculate)
	}
	b.ReportMetric(ours.median(), "s/report")
	b.ReportMetric(theirs.median(), "s/LibreOffice")
	b.ReportMetric(theirs.median()/ours.median(), "times-as-fast")
}

// BenchmarkScaling runs the whole report on 5,000 and on 50,000 positions in turn.
func BenchmarkScaling(b *testing.B) {
	small, _ := largeReport(b, 5000)
	large, _ := largeReport(b, 50000)
	var smallTimes, largeTimes stopwatch
	peak := 0.0
	for b.Loop() {
		smallTimes.time(func() { small() })
		largeTimes.time(func() { peak = max(peak, large()) })
	}
	b.ReportMetric(smallTimes.median(), "s/5000")
	b.ReportMetric(largeTimes.median(), "s/50000")
	b.ReportMetric(largeTimes.median()/smallTimes.median(), "times-as-long")
	b.ReportMetric(peak, "peak-MiB/50000")
}
