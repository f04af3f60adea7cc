package job

import (
	"context"
	"errors"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/internal/files/likeness"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/version"
	"anlagerisiko/stresstest"
)

// recompute runs the stored job again, and sets what it writes beside what is in the folder.
func (a *audit) recompute(ctx context.Context, s *session) error {
	written, surplus, err := a.runAgain(ctx, s)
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
	s.begin(Comparing)
	was := s.replays
	if was.contradictsConfig() {
		a.find(Differs, "method", "other_method", diag.Count("stored", int(was.Method)),
			diag.Count("configured", int(was.configured)))
	}
	a.noteParameters(was.builtin)
	// Other parameters change what a run says about them, just as another release does.
	asWritten := was.sameRelease() && len(was.builtin) == 0
	agree := a.compareFigures(written, asWritten && len(a.otherInputs) == 0, was.laterRelease())
	documents := a.documents(written, was.sameRelease())
	switch {
	case !was.sameRelease():
		a.find(Noted, "", "other_release", diag.Text("stored", was.Version), diag.Text("release", version.Number))
		a.leaveOpen("open_other_release", names(documents), diag.Text("stored", was.Version))
	case !agree || !asWritten || len(a.otherInputs) > 0:
		a.leaveOpen("open_documents", names(documents))
	default:
		a.compareDocuments(written, documents)
	}
	if len(a.otherInputs) > 0 {
		a.leaveOpen("open_inputs", names(a.otherInputs))
	}
	if a.run.model == "" && was.Method != stresstest.LatestMethod {
		a.noteLatestMethod(s, surplus)
	}
	return ctx.Err()
}

// runAgain gives the files by name, and for the report its base surplus.
func (a *audit) runAgain(ctx context.Context, s *session) (written map[string][]byte, surplus float64, err error) {
	var folder Folder
	if a.run.model == "" {
		r, err := s.run(ctx)
		if err != nil {
			return nil, 0, err
		}
		folder, surplus = r.Folder, r.Run.Result.Base.Surplus
	} else {
		m, err := s.runModel(ctx, a.run.model, s.replays.named(source.Model), s.replays.named(source.Table))
		if err != nil {
			return nil, 0, err
		}
		if folder, err = m.Folder(); err != nil {
			return nil, 0, err
		}
	}
	written = map[string][]byte{}
	for _, f := range folder.Contents {
		written[f.Name] = f.Data
	}
	return written, surplus, nil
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

// shownDifferences is the number of differing figures that are spelled out; the rest are counted.
const shownDifferences = 100

// compareFigures tells whether all agree. Unless it is strict, what describes a run and is no figure may differ.
func (a *audit) compareFigures(written map[string][]byte, strict, laterRelease bool) bool {
	name, compare := a.run.result, record.Compare
	if a.run.model != "" {
		compare = record.CompareAnnex
	}
	kept, err := outdir.Read(a.folder, name)
	if err != nil {
		a.find(Differs, name, "unreadable")
		return false
	}
	differences := compare(kept, written[name], strict)
	if laterRelease {
		differences = a.withoutUnknownKeys(differences)
	}
	if len(differences) == 0 {
		a.find(Agrees, "", "figures", diag.Text("result", name), diag.Text("inputs", a.run.inputs))
	}
	shown := differences[:min(shownDifferences, len(differences))]
	for _, d := range shown {
		if d.Lengths {
			a.find(Differs, d.Key, "other_length", value("stored", d.Stored), value("recomputed", d.Recomputed))
		} else {
			a.find(Differs, d.Key, "other_value", value("stored", d.Stored), value("recomputed", d.Recomputed))
		}
	}
	if rest := len(differences) - len(shown); rest > 0 {
		a.find(Differs, "", "more_figures", diag.Count("count", rest))
		a.Differences += rest - 1
	}
	return len(differences) == 0
}

var listIndex = regexp.MustCompile(`\[\d+\]`)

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

func value(name, text string) diag.Arg {
	if text == "" {
		return diag.Phrase(name, "verify.nothing")
	}
	return diag.Text(name, text)
}

// documents names the files that present the figures: those that the manifest lists, and those that the release
// which wrote the folder is known to write.
func (a *audit) documents(written map[string][]byte, sameRelease bool) []string {
	if sameRelease {
		for name := range written {
			if _, listed := a.states[name]; !listed {
				a.states[name] = ""
			}
		}
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(a.states)), func(name string) bool {
		return name == a.run.record || name == a.run.result || strings.HasPrefix(name, a.run.inputs+"/")
	})
}

// compareDocuments catches a document whose checksum was renewed along with it.
func (a *audit) compareDocuments(written map[string][]byte, documents []string) {
	var same []string
	for _, name := range documents {
		if a.flagged(name) {
			continue
		}
		data, ours := written[name]
		switch kept, err := outdir.Read(a.folder, name); {
		case !ours:
			a.leaveOpen("open_strangers", names([]string{name}))
		case err != nil:
			a.find(Differs, name, "missing")
		case likeness.Same(name, kept, data):
			same = append(same, name)
		case strings.HasSuffix(name, ".md"):
			a.find(Differs, name, "other_text")
		default:
			a.find(Differs, name, "other_content")
		}
	}
	if len(same) > 0 {
		a.find(Agrees, "", "documents", names(same))
	}
}

// noteLatestMethod says what today's method makes of the same inputs and parameters, if that is another surplus.
func (a *audit) noteLatestMethod(was *session, surplus float64) {
	today := *was.replays
	today.Method = stresstest.LatestMethod
	s := &session{Job: was.Job, files: was.files.Rewound(), replays: &today}
	in := s.readCompany()
	methods := []diag.Arg{diag.Count("stored", int(was.replays.Method)), diag.Count("latest", int(today.Method))}
	if err := s.log.Err(); err != nil {
		first, _ := errors.AsType[diag.Errors](err)
		a.find(Noted, "", "latest_method_fails", append(methods, diag.Cause("cause", first.First[0]))...)
		return
	}
	s.begin(Stressing)
	latest, stored := stresstest.Cents(stresstest.Run(in.book, in.config.Parameters).Base.Surplus),
		stresstest.Cents(surplus)
	if math.Abs(latest-stored) > 0.015 {
		a.find(Noted, "", "latest_method", append(methods, diag.Amount("amount", latest),
			diag.Amount("stored_amount", stored), diag.Amount("change", latest-stored))...)
	}
}
