package job

import (
	"context"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/report"
)

// TrendJob is the stem of the names of a trend's files.
const TrendJob = "trend"

// Trend is several runs side by side.
type Trend struct {
	Outcome
	Folder Folder
	Runs   report.Trend // sorted by date; empty after an error
}

// Trend renders the quarterly risk report from runs of one company, each given by its folder, zip or ergebnis.json.
// Of the job's files it uses the config, for the company's own wording and its Word template.
func (j Job) Trend(ctx context.Context, runs ...string) (*Trend, error) {
	j.Book = ""
	s, t := j.start(), &Trend{}
	defer func() { t.Outcome = s.outcome() }()
	var results []source.File
	for _, location := range runs {
		if file := s.openResult(location); file != nil {
			results = append(results, *file)
		}
	}
	series := report.Trend(inputs.ReadSeries(results, &s.log))
	if len(series) == 0 && s.log.Failures() == 0 {
		s.log.Fail("", diag.New("no_runs"))
	}
	parts := map[*record.Head][]part.Part{}
	for _, run := range series {
		parts[run] = s.restore(run)
	}
	in := s.readCompany()
	if err := s.log.Err(); err != nil {
		return t, err
	}
	latest := series[len(series)-1]
	s.company, s.asOf = latest.Company, latest.AsOf.Time()
	words, err := s.words(in)
	if err != nil {
		return t, err
	}
	edition := series.In(words, in.house, func(run *record.Head) []part.Part { return parts[run] })
	if s.Preview != nil {
		*s.Preview, _, err = edition.Preview()
		if err != nil {
			return t, err
		}
	}
	t.Folder, err = s.render(edition, TrendJob, TrendJob+"-"+latest.AsOf.String())
	if err != nil {
		return t, err
	}
	t.Runs = series
	return t, ctx.Err()
}
