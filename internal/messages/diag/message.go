package diag

import "anlagerisiko/internal/messages/wording"

// Message is a sentence that is neither a warning nor an error, such as a note on what was done.
type Message struct {
	Place Place // may be empty
	Key   wording.Key
	Args  []Arg
}

// Say is the message with the phrase of that key.
func Say(key wording.Key, args ...Arg) Message { return Message{Key: key, Args: args} }

// In is the place and the sentence in the language of the wording.
func (m Message) In(w *wording.Wording) string { return m.Place.before(w.Text(m.Key, fill(w, m.Args))) }

// Message is the warning as a plain message.
func (warning Warning) Message() Message {
	return Message{Place: warning.Place, Key: "warning." + wording.Key(warning.Code), Args: warning.Args}
}

// String is the sentence in English.
func (m Message) String() string { return m.In(english()) }

// Lines has a line for each problem in an error, which may be an Errors or several joined ones.
func Lines(w *wording.Wording, err error) []string {
	switch e := err.(type) { //nolint:errorlint // the causes of an Error are part of its sentence
	case nil:
		return nil
	case Errors:
		return e.Lines(w)
	case *Error:
		return []string{e.Line(w)}
	case interface{ Unwrap() []error }:
		var lines []string
		for _, each := range e.Unwrap() {
			lines = append(lines, Lines(w, each)...)
		}
		return lines
	}
	return []string{From(err).Line(w)}
}
