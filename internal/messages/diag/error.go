package diag

import (
	"errors"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// Error is a problem that stops a run. Its sentence is the phrase "error.<code>" in each language of templates/,
// and says what was found and what to do.
type Error struct {
	Place Place // may be empty
	Code  Code
	Args  []Arg
}

// New is an error that has no place yet.
func New(code Code, args ...Arg) *Error { return &Error{Code: code, Args: args} }

// From gives any error as data. The words of the operating system or of a library stay as they are.
func From(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	return New("other", Cause("cause", err))
}

// At is the error at a place. An empty place leaves the one that it has.
func (e *Error) At(place Place) *Error {
	if place == "" {
		return e
	}
	return &Error{Place: place, Code: e.Code, Args: e.Args}
}

// With is the error with further values, for a caller who knows more than the code that found it.
func (e *Error) With(args ...Arg) *Error {
	return &Error{Place: e.Place, Code: e.Code, Args: slices.Concat(e.Args, args)}
}

// Is lets errors.Is compare by code.
func (e *Error) Is(target error) bool {
	other, ok := target.(*Error)
	return ok && other.Code == e.Code
}

// Unwrap gives the causes.
func (e *Error) Unwrap() []error {
	var causes []error
	for _, a := range e.Args {
		if a.Cause != nil {
			causes = append(causes, a.Cause)
		}
	}
	return causes
}

// Sentence is the error's sentence, without its place.
func (e *Error) Sentence(w *wording.Wording) string {
	return strings.TrimSpace(w.Text("error."+wording.Key(e.Code), fill(w, e.Args)))
}

// Line is the place and the sentence.
func (e *Error) Line(w *wording.Wording) string { return e.Place.before(e.Sentence(w)) }

// Error is the line in English.
func (e *Error) Error() string { return e.Line(english()) }

// Errors are the problems that stop a run.
type Errors struct {
	First []*Error
	Count int
}

// Lines has a line for each problem, and one that counts those that were not kept.
func (e Errors) Lines(w *wording.Wording) []string {
	var lines []string
	for _, one := range e.First {
		lines = append(lines, one.Line(w))
	}
	if rest := e.Count - len(e.First); rest > 0 {
		lines = append(lines, New("more", Count("count", rest)).Line(w))
	}
	return lines
}

// Error is the lines in English.
func (e Errors) Error() string { return strings.Join(e.Lines(english()), "\n") }

func english() *wording.Wording { return wording.For(locale.English) }
