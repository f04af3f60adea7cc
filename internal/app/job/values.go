package job

import (
	"bytes"
	"errors"
	"io/fs"

	"anlagerisiko/internal/app/asread"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
)

// valuesName is the file in which a run of the report keeps the values as read.
const valuesName = "werte.bin"

// storedValues gives the values that another release kept, or nil if the copies have to serve. Releases before 3.0.0
// kept none: the readers of their methods are frozen instead.
func (a *audit) storedValues(was *stored) *asread.Stored {
	data, err := outdir.Read(a.folder, a.run.values)
	if errors.Is(err, fs.ErrNotExist) || a.flagged(a.run.values) {
		return nil
	}
	values, err := asread.Parse(data)
	switch {
	case errors.Is(err, asread.ErrLaterFormat) && was.laterRelease():
		a.leaveOpen("open_values", names([]string{a.run.values}))
	case err != nil || values.Book.Method != was.Method:
		a.find(Differs, a.run.values, "values_damaged")
	default:
		return values
	}
	return nil
}

// compareValues holds the values that this very release has stored to those that it reads from the copies.
func (a *audit) compareValues(now *asread.Values, written []byte) {
	if now == nil || a.flagged(a.run.values) || len(a.otherInputs) > 0 {
		return
	}
	data, err := outdir.Read(a.folder, a.run.values)
	if err != nil {
		a.find(Differs, a.run.values, "missing")
		return
	}
	if bytes.Equal(data, written) {
		return
	}
	// Another processor may have given other last digits. Values that are written as this release writes them have all
	// of its fields, so none escapes the comparison.
	then, err := asread.Parse(data)
	if err != nil || !bytes.Equal(data, then.Marshal()) {
		a.find(Differs, a.run.values, "values_damaged")
	} else if differences := then.CompareAll(now); len(differences) > 0 {
		first := differences[0]
		a.find(Differs, a.run.values, "other_stored_value", cellName(first), first.Then, first.Now)
	}
}

// shownReadings is the number of differing cells that the conclusion spells out; the rest are counted.
const shownReadings = 5

// compareReadings reads the copies with this release's reader, and leaves open each value that it reads otherwise than
// the release that wrote the folder.
func (a *audit) compareReadings(was *session) {
	then, again := was.replays.values, *was.replays
	again.values = nil
	s := was.rewound(&again)
	in := s.readCompany()
	file := diag.Text("values", a.run.values)
	if err := s.firstError(); err != nil {
		a.leaveOpen("open_unreadable_today", file, diag.Cause("cause", err))
		return
	}
	differences := then.Compare(in.values)
	if len(differences) == 0 {
		a.find(Agrees, "", "same_reading", file, diag.Text("inputs", a.run.inputs))
	}
	for i, d := range differences {
		if i < shownReadings {
			a.leaveOpen("open_reading", cellName(d), d.Then, d.Now)
		} else {
			message := diag.Say("verify.open_reading", cellName(d), d.Then, d.Now)
			a.Further = append(a.Further, Finding{Weight: Noted, Message: message})
		}
	}
	if rest := len(differences) - shownReadings; rest > 0 {
		a.leaveOpen("open_more_readings", diag.Count("count", rest))
	}
}

func cellName(d asread.Difference) diag.Arg {
	if d.Name == "" {
		return diag.Text("cell", string(d.Place))
	}
	return diag.Text("cell", string(d.Place)+" ("+d.Name+")")
}
