package examples

import (
	"runtime"
	"slices"
	"testing"
	"testing/fstest"

	"anlagerisiko/examples/internal/invented"
	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/app/sections"
	"anlagerisiko/internal/section"
)

// BenchmarkSections runs the whole report on 50,000 positions in turn with and without the sections outlook and
// prudence, whose text and audit sheets count too.
func BenchmarkSections(b *testing.B) {
	data, err := invented.Large(50000)
	if err != nil {
		b.Fatal(err)
	}
	all := sections.All
	defer func() { sections.All = all }()
	onlyAnnexes := slices.DeleteFunc(slices.Clone(all), func(s section.Section) bool { return !s.IsAnnex })
	run := func(list []section.Section, times *stopwatch) {
		sections.All = list
		runtime.GC()
		times.time(func() {
			report := job.Job{Files: fstest.MapFS{"large.xlsx": {Data: data}}, Book: "large.xlsx"}
			if _, err := report.Report(b.Context()); err != nil {
				b.Fatal(err)
			}
		})
	}
	var with, without stopwatch
	for b.Loop() {
		run(all, &with)
		run(onlyAnnexes, &without)
	}
	b.ReportMetric(with.median(), "s/with")
	b.ReportMetric(without.median(), "s/without")
	b.ReportMetric(with.median()/without.median(), "times-as-long")
}
