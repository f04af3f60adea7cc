package job

import (
	"slices"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// Weight is what a finding means for the verification.
type Weight string

// The weights. Each has the phrase "verify.mark_<weight>".
const (
	Agrees  Weight = "ok"
	Noted   Weight = "note"
	Differs Weight = "differs"
	// a difference that leaves the content as it was: line ends, or an Office file's metadata
	Repacked Weight = "repacked"
)

// Finding is one thing that verifying a folder found.
type Finding struct {
	Weight  Weight
	Subject string       // a file, or a key of the result; may be empty
	Message diag.Message // has no key if the subject says it all

	// A finding on figures has one of these in place of a Message.
	figure  *record.Difference
	counted []record.Difference
}

// Text is the subject and the sentence, without the weight.
func (f Finding) Text(w *wording.Wording) string {
	switch {
	case f.figure != nil:
		return sayDifference(*f.figure, w)
	case len(f.counted) > 0:
		return sayRest(f.counted, w)
	case f.Message.Key == "":
		return f.Subject
	case f.Subject == "":
		return f.Message.In(w)
	}
	return f.Subject + ": " + f.Message.In(w)
}

// Mark is the weight in a word.
func (f Finding) Mark(w *wording.Wording) string {
	return w.Text("verify.mark_" + wording.Key(f.Weight))
}

// Verification is all that verifying a folder found.
type Verification struct {
	Outcome
	Findings    []Finding
	Further     []Finding      // those that the Findings or the conclusion only count
	Unchecked   []string       // the files beside the run that it did not write; a whole folder ends with a slash
	Differences int            // the folder is verified if there is none
	Unconfirmed []diag.Message // what could be neither confirmed nor refuted, each as the object of a sentence

	repacked []string // the files with a difference of the weight Repacked
}

// Conclusion says in one line whether the folder is verified, and names what was not confirmed.
func (v *Verification) Conclusion(w *wording.Wording) string {
	var line diag.Message
	switch {
	case v.Differences > len(v.repacked):
		line = diag.Say("verify.failed", diag.Count("count", v.Differences))
	case v.Differences > 0:
		line = diag.Say("verify.only_repacked", names(v.repacked))
	case len(v.Unconfirmed) > 0:
		line = diag.Say("verify.figures_only")
	default:
		line = diag.Say("verify.verified")
	}
	if len(v.Unconfirmed) == 0 {
		return line.In(w)
	}
	var open []string
	for _, m := range v.Unconfirmed {
		open = append(open, m.In(w))
	}
	return line.In(w) + " " + w.Text("verify.unconfirmed",
		wording.Args{"what": strings.Join(slices.Compact(open), "; ")})
}

func (v *Verification) find(weight Weight, subject string, key wording.Key, args ...diag.Arg) {
	finding := Finding{Weight: weight, Subject: subject}
	if key != "" {
		finding.Message = diag.Say("verify."+key, args...)
	}
	v.Findings = append(v.Findings, finding)
	if weight == Differs || weight == Repacked {
		v.Differences++
	}
	if weight == Repacked {
		v.repacked = append(v.repacked, subject)
	}
}

// findFigures records each figure that differs, but spells out only the leading ones.
func (v *Verification) findFigures(differences []record.Difference) {
	shown, rest := leading(differences)
	for i := range shown {
		v.Findings = append(v.Findings, Finding{Weight: Differs, Subject: shown[i].Key, figure: &shown[i]})
	}
	for i := range rest {
		v.Further = append(v.Further, Finding{Weight: Differs, Subject: rest[i].Key, figure: &rest[i]})
	}
	if len(rest) > 0 {
		v.Findings = append(v.Findings, Finding{Weight: Differs, counted: rest})
	}
	v.Differences += len(differences)
}

func (v *Verification) leaveOpen(key wording.Key, args ...diag.Arg) {
	v.Unconfirmed = append(v.Unconfirmed, diag.Say("verify."+key, args...))
}

// names lists files for a sentence. The charts of a document are many, and are named by their pattern.
func names(files []string) diag.Arg {
	const shown = 8
	var short []string
	for _, name := range files {
		if stem, _, numbered := strings.Cut(name, "-"); numbered && strings.HasSuffix(name, ".svg") {
			name = stem + "-*.svg"
		}
		if !slices.Contains(short, name) {
			short = append(short, name)
		}
	}
	if len(short) > shown {
		short = append(short[:shown], "...")
	}
	return diag.Text("files", strings.Join(short, ", "))
}
