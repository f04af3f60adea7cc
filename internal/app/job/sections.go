package job

import (
	"context"

	"anlagerisiko/internal/app/sections"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/section"
	"anlagerisiko/stresstest"
)

// pendingSection is a section that has read its inputs.
type pendingSection struct {
	section.Section
	compute section.Compute
}

func (s *session) sectionInputs(in *input, step Step) section.Inputs {
	return section.Inputs{
		Book: in.book, Facts: in.facts, Log: &s.log, Config: &in.config, Files: s.files,
		Progress: func(done, total int) { s.report(Progress{step, done, total}) },
	}
}

func (s *session) readSections(in *input) {
	for _, each := range sections.All {
		if !in.config.Method.Has(each.Rule) {
			continue
		}
		if compute := each.Read(s.sectionInputs(in, Step(each.Name))); compute != nil {
			in.sections = append(in.sections, pendingSection{each, compute})
		}
	}
}

// restore gives the parts of an earlier run.
func (s *session) restore(run *record.Head) []part.Part {
	var parts []part.Part
	for _, each := range sections.All {
		figures, stored := run.Sections[each.Name]
		if !stored || each.IsAnnex {
			continue
		}
		p, err := each.Restored(figures)
		if err != nil {
			at := diag.Place(record.FileName + " (" + run.AsOf.String() + ")")
			s.log.Fail(at, diag.New("result_damaged", diag.Cause("cause", err)))
			continue
		}
		parts = append(parts, p)
	}
	return parts
}

func computeSections(ctx context.Context, pending []pendingSection, r *stresstest.Result) ([]part.Part, error) {
	var parts []part.Part
	for _, each := range pending {
		out, err := each.compute(ctx, r)
		if err != nil {
			return nil, err
		}
		p, err := each.Part(out)
		if err != nil {
			return nil, err
		}
		parts = append(parts, p)
	}
	return parts, ctx.Err()
}
