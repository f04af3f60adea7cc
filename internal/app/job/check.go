package job

import (
	"context"
	"slices"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/check"
	"anlagerisiko/stresstest"
)

// Checked is a workbook that was read.
type Checked struct {
	Outcome
	Reading inputs.Reading   // how it was understood, also beside errors
	Book    *stresstest.Book // nil after an error
	Checks  check.Outcome    // empty after an error, and before method 3
}

// Check reads all that Report reads, and gives the same warnings. It leaves out the slow calculations.
func (j Job) Check(ctx context.Context) (*Checked, error) {
	s, checked := j.start(), &Checked{}
	defer func() { checked.Outcome = s.outcome() }()
	in, err := s.readAll(ctx)
	checked.Reading = in.reading
	if err != nil {
		return checked, err
	}
	result := stresstest.Run(in.book, in.config.Parameters)
	checks := s.runChecks(in, result)
	quick := slices.DeleteFunc(in.sections, func(each pendingSection) bool { return each.IsAnnex })
	if _, err := computeSections(ctx, quick, result); err != nil {
		return checked, err
	}
	checked.Book, checked.Checks = in.book, checks
	return checked, nil
}

// runChecks holds the inputs against each other and against the earlier run. Their doubts join the warnings.
func (s *session) runChecks(in *input, result *stresstest.Result) check.Outcome {
	return check.Run(check.Input{Result: result, Facts: in.facts, Previous: in.previous, Files: s.inputs()}, &s.log)
}
