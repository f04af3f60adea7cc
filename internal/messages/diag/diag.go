// Package diag collects what is wrong or doubtful in the inputs, so that one run can show all of it.
// An error or a warning holds no sentence, but a place, a code and typed values: the terminal, the page and the
// report each say it in their own language.
package diag

import (
	"cmp"

	"anlagerisiko/internal/messages/wording"
)

// Place says where something was found: "Kapitalanlagen!F17", "fonds.csv:12" or "stress.toml: base.equity".
// It names a file by its name and never by its path, because warnings go into the report.
type Place string

func (p Place) before(sentence string) string {
	if p == "" {
		return sentence
	}
	return string(p) + ": " + sentence
}

// Code names a kind of warning or error.
type Code string

// Warning is something that the run went on with, and that the reader of the report must know.
// Its sentence is the phrase "warning.<code>" in each language of templates/.
type Warning struct {
	Place Place // may be empty
	Code  Code
	Args  []Arg

	// A doubt is a warning that the result may be wrong. If the amount that it touches is material, it also
	// stands on the report's first page.
	Doubt   bool
	Touches float64 // in EUR
}

// Sentence is the warning's sentence, without its place.
func (warning Warning) Sentence(w *wording.Wording) string {
	return w.Text("warning."+wording.Key(warning.Code), fill(w, warning.Args))
}

// Line is the place and the sentence.
func (warning Warning) Line(w *wording.Wording) string {
	return warning.Place.before(warning.Sentence(w))
}

// Log gathers the errors and warnings of one run, in the order found. The zero value is ready for use.
type Log struct {
	Keep     int // how many errors are kept; the rest are counted. 0 means 50, which suits a terminal
	Warnings []Warning
	errors   Errors
}

// Full tells whether further errors are only counted.
func (l *Log) Full() bool { return len(l.errors.First) >= cmp.Or(l.Keep, 50) }

// Fail records an error at a place.
func (l *Log) Fail(at Place, err error) {
	l.errors.Count++
	if !l.Full() {
		l.errors.First = append(l.errors.First, From(err).At(at))
	}
}

// Warn records a warning.
func (l *Log) Warn(at Place, code Code, args ...Arg) {
	l.Warnings = append(l.Warnings, Warning{Place: at, Code: code, Args: args})
}

// Doubt records a doubt about an amount in EUR, which its sentence has as {amount}.
func (l *Log) Doubt(at Place, code Code, touches float64, args ...Arg) {
	args = append([]Arg{Amount("amount", touches)}, args...)
	l.Warnings = append(l.Warnings, Warning{Place: at, Code: code, Args: args, Doubt: true, Touches: touches})
}

// Failures is the number of errors so far.
func (l *Log) Failures() int { return l.errors.Count }

// Err is nil if no error was recorded, and else an Errors.
func (l *Log) Err() error {
	if l.errors.Count == 0 {
		return nil
	}
	return l.errors
}
