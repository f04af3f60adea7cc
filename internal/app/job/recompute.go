package job

import (
	"context"
	"errors"
	"maps"
	"math"
	"reflect"
	"slices"

	"anlagerisiko/internal/app/asread"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/version"
	"anlagerisiko/stresstest"
)

// recomputed is a stored job that has run again.
type recomputed struct {
	values   *asread.Values          // nil without a workbook
	surplus  float64                 // of the report's base scenario
	sections map[string]reflect.Type // the types of their figures

	result func() ([]byte, error) // the JSON alone
	folder func() (Folder, error) // all files
}

// recompute runs the stored job again, and sets what it gives beside what is in the folder.
func (a *audit) recompute(ctx context.Context, s *session) error {
	again, err := a.runAgain(ctx, s)
	if a.Company == "" {
		a.Company, a.AsOf = s.company, s.asOf
	}
	if errors.As(err, new(diag.Errors)) {
		a.find(Differs, a.run.inputs, "bad_copies", diag.Cause("cause", err))
		a.leaveOpen("open_everything")
		return nil
	} else if err != nil {
		return err
	}
	was := s.replays
	if was.contradictsConfig() {
		a.find(Differs, "method", "other_method", diag.Count("stored", int(was.Method)),
			diag.Count("configured", int(was.configured)))
	}
	a.noteParameters(was.builtin)
	if was.sameRelease() {
		err = a.compareAll(s, again)
	} else {
		err = a.compareWithOtherRelease(s, again)
	}
	if err != nil {
		return err
	}
	if len(a.otherInputs) > 0 {
		a.leaveOpen("open_inputs", names(a.otherInputs))
	}
	if a.run.model == "" && was.Method != stresstest.LatestMethod {
		a.noteLatestMethod(s, again.surplus)
	}
	return ctx.Err()
}

func (a *audit) runAgain(ctx context.Context, s *session) (recomputed, error) {
	if a.run.model != "" {
		m, err := s.runModel(ctx, a.run.model, s.replays.named(source.Model), s.replays.named(source.Table))
		if err != nil {
			return recomputed{}, err
		}
		result := func() ([]byte, error) { return m.Annex.JSON(), nil }
		return recomputed{values: m.in.values, result: result, folder: m.Folder}, nil
	}
	c, err := s.calculate(ctx)
	if err != nil {
		return recomputed{}, err
	}
	again := recomputed{
		values: c.values, surplus: c.Run.Result.Base.Surplus, sections: map[string]reflect.Type{},
		result: func() ([]byte, error) { return c.Head.Marshal(c.Run.Result) }, folder: c.Folder,
	}
	for _, p := range c.Run.Parts {
		again.sections[p.Name] = reflect.TypeOf(p.Text)
	}
	return again, nil
}

// compareAll is for a folder that this release wrote, and so can write again.
func (a *audit) compareAll(s *session, again recomputed) error {
	folder, err := again.folder()
	if err != nil {
		return err
	}
	s.begin(Comparing)
	written := map[string][]byte{}
	for _, f := range folder.Contents {
		written[f.Name] = f.Data
		if _, listed := a.states[f.Name]; !listed {
			a.states[f.Name] = "" // striking a file from the list does not keep it from being compared
		}
	}
	// Other parameters or inputs change what a run says about them, just as another release does.
	asWritten := len(s.replays.builtin) == 0 && len(a.otherInputs) == 0
	agree := a.compareFigures(record.Comparison{Strict: asWritten, Sections: again.sections}, written[a.run.result], s)
	a.compareValues(again.values, written[a.run.values])
	if agree && asWritten {
		a.compareDocuments(written)
	} else {
		a.leaveOpen("open_documents", names(a.documents()))
	}
	return nil
}

// compareWithOtherRelease renders nothing, since the other release had other words.
func (a *audit) compareWithOtherRelease(s *session, again recomputed) error {
	s.begin(Comparing)
	result, err := again.result()
	if err != nil {
		return err
	}
	a.compareFigures(record.Comparison{Sections: again.sections}, result, s)
	if s.replays.values != nil {
		a.compareReadings(s)
	}
	release := diag.Text("stored", s.replays.Version)
	a.find(Noted, "", "other_release", release, diag.Text("release", version.Number))
	if documents := a.documents(); len(documents) > 0 {
		a.leaveOpen("open_other_release", names(documents), release)
	}
	return nil
}

func (a *audit) noteParameters(changes []stresstest.Change) {
	var keys []string
	for _, c := range changes {
		a.find(Noted, "parameters."+c.Key, "other_parameter", diag.Text("stored", c.To), diag.Text("builtin", c.From))
		keys = append(keys, c.Key)
	}
	if len(keys) > 0 {
		a.leaveOpen("open_parameters", names(keys))
	}
}

// compareFigures tells whether all agree.
func (a *audit) compareFigures(comparison record.Comparison, recomputed []byte, s *session) bool {
	kept, err := outdir.Read(a.folder, a.run.result)
	if err != nil {
		a.find(Differs, a.run.result, "unreadable")
		return false
	}
	var differences []record.Difference
	if a.run.model == "" {
		differences = comparison.Report(kept, recomputed)
	} else {
		differences = comparison.Annex(string(a.run.model), kept, recomputed)
	}
	if s.replays.laterRelease() {
		differences = a.withoutUnknownKeys(differences)
	}
	from := a.run.inputs + "/"
	if s.replays.values != nil {
		from = a.run.values
	}
	if len(differences) == 0 {
		a.find(Agrees, "", "figures", diag.Text("result", a.run.result), diag.Text("inputs", from))
	}
	a.findFigures(differences)
	return len(differences) == 0
}

// withoutUnknownKeys leaves open the figures that a later release has added, since this one cannot compute them.
func (a *audit) withoutUnknownKeys(differences []record.Difference) []record.Difference {
	unknown := map[string]bool{}
	differences = slices.DeleteFunc(differences, func(d record.Difference) bool {
		if d.Recomputed == "" {
			unknown[listIndex.ReplaceAllString(d.Key, "[]")] = true
		}
		return d.Recomputed == ""
	})
	if len(unknown) > 0 {
		a.leaveOpen("open_keys", names(slices.Sorted(maps.Keys(unknown))))
	}
	return differences
}

// noteLatestMethod says what today's method makes of the same inputs and parameters, if that is another surplus.
func (a *audit) noteLatestMethod(was *session, surplus float64) {
	today := *was.replays
	today.Method = stresstest.LatestMethod
	today.values = nil
	s := was.rewound(&today)
	in := s.readCompany()
	methods := []diag.Arg{diag.Count("stored", int(was.replays.Method)), diag.Count("latest", int(today.Method))}
	if err := s.firstError(); err != nil {
		a.find(Noted, "", "latest_method_fails", append(methods, diag.Cause("cause", err))...)
		return
	}
	s.begin(Stressing)
	latest := stresstest.Cents(stresstest.Run(in.book, in.config.Parameters).Base.Surplus)
	stored := stresstest.Cents(surplus)
	if math.Abs(latest-stored) > 0.015 {
		a.find(Noted, "", "latest_method", append(methods, diag.Amount("amount", latest),
			diag.Amount("stored_amount", stored), diag.Amount("change", latest-stored))...)
	}
}

// rewound is a session that reads the same copies again, as another stored run would.
func (s *session) rewound(as *stored) *session {
	return &session{Job: s.Job, files: s.files.Rewound(), replays: as}
}

func (s *session) firstError() error {
	if all, failed := errors.AsType[diag.Errors](s.log.Err()); failed {
		return all.First[0]
	}
	return nil
}
