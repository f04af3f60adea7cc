package job

import (
	"context"
	"slices"

	"anlagerisiko/inputs"
	"anlagerisiko/stresstest"
)

// Checked is a workbook that was read.
type Checked struct {
	Outcome
	Reading inputs.Reading   // how it was understood, also beside errors
	Book    *stresstest.Book // nil after an error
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
	quick := slices.DeleteFunc(in.sections, func(each pendingSection) bool { return each.IsAnnex })
	if _, err := computeSections(ctx, quick, stresstest.Run(in.book, in.config.Parameters)); err != nil {
		return checked, err
	}
	checked.Book = in.book
	return checked, nil
}
