package diag

import (
	"errors"
	"strings"
	"time"

	"anlagerisiko/internal/messages/wording"
)

// Kind tells how an Arg is written.
type Kind int

// The kinds of Arg.
const (
	TextArg Kind = iota
	CountArg
	AmountArg
	PercentArg
	NumberArg
	DateArg
	PhraseArg
	CauseArg
)

// Arg fills the placeholder {Name} in the sentence of a warning or an error.
type Arg struct {
	Name   string
	Kind   Kind
	Text   string
	Number float64
	Date   time.Time
	Cause  error
}

// Text is a name or another piece of the user's text.
func Text(name, text string) Arg { return Arg{Name: name, Kind: TextArg, Text: text} }

// Count is a number of things. The one named "count" picks the singular of the sentence, if it has one.
func Count(name string, n int) Arg { return Arg{Name: name, Kind: CountArg, Number: float64(n)} }

// Amount is an amount in EUR; it is written with its unit.
func Amount(name string, eur float64) Arg { return Arg{Name: name, Kind: AmountArg, Number: eur} }

// Percent is a fraction; it is written with a per cent sign.
func Percent(name string, x float64) Arg { return Arg{Name: name, Kind: PercentArg, Number: x} }

// Number is a plain number.
func Number(name string, x float64) Arg { return Arg{Name: name, Kind: NumberArg, Number: x} }

// Date is a day.
func Date(name string, day time.Time) Arg { return Arg{Name: name, Kind: DateArg, Date: day} }

// Phrase is a term of the wording, such as "class.shares", in the reader's language.
func Phrase(name string, key wording.Key) Arg {
	return Arg{Name: name, Kind: PhraseArg, Text: string(key)}
}

// Cause is the sentence of another error, in the reader's language if it is an Error. A nil error is no text.
func Cause(name string, err error) Arg { return Arg{Name: name, Kind: CauseArg, Cause: err} }

// fill writes the values as the readers of a language expect them.
func fill(w *wording.Wording, args []Arg) wording.Args {
	filled := wording.Args{}
	for _, a := range args {
		switch a.Kind {
		case TextArg:
			filled[a.Name] = a.Text
		case CountArg, NumberArg:
			filled[a.Name] = w.Short(a.Number, 4)
		case AmountArg:
			filled[a.Name] = w.Number(a.Number, 2) + "\u00a0" + w.Text("unit.eur")
		case PercentArg:
			filled[a.Name] = w.ShortPercent(a.Number, 4)
		case DateArg:
			filled[a.Name] = w.Date(a.Date)
		case PhraseArg:
			filled[a.Name] = w.Text(wording.Key(a.Text))
		case CauseArg:
			filled[a.Name] = sentence(w, a.Cause)
		}
	}
	return filled
}

func sentence(w *wording.Wording, err error) string {
	if err == nil {
		return ""
	}
	if all, ok := err.(Errors); ok { //nolint:errorlint // only the error itself, not one of its causes
		return strings.Join(all.Lines(w), "\n")
	}
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Sentence(w)
	}
	return err.Error()
}
