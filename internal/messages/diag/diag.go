// Package diag collects what is wrong or doubtful in the inputs, so that one run can show all of it.
package diag

import (
	"fmt"
	"strings"
	"time"
)

// Place says where something was found: "Kapitalanlagen!F17", "fonds.csv:12" or "stress.toml: base.equity".
// It names a file by its name and never by its path, because warnings go into the report.
type Place string

// Code names a kind of warning. Its sentence is the phrase "warning.<code>" in each language of templates/.
type Code string

// Warning is something that the run went on with, and that the reader of the report must know.
// It holds no sentence, because the terminal shows it in English and the report in its own language.
type Warning struct {
	Place Place // may be empty
	Code  Code
	Args  []Arg
}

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
)

// Arg fills the placeholder {Name} in a warning's sentence.
type Arg struct {
	Name   string
	Kind   Kind
	Text   string
	Number float64
	Date   time.Time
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

// shownErrors is the number of errors that are spelled out; the rest are counted.
const shownErrors = 50

// Log gathers the errors and warnings of one run, in the order found. The zero value is ready for use.
type Log struct {
	Warnings []Warning
	errors   Errors
}

// Fail records an error. The message says what was found and what to do; build it with fmt.Sprintf.
func (l *Log) Fail(at Place, message string) {
	l.errors.Count++
	if len(l.errors.First) == shownErrors {
		return
	}
	if at != "" {
		message = string(at) + ": " + message
	}
	l.errors.First = append(l.errors.First, message)
}

// Warn records a warning.
func (l *Log) Warn(at Place, code Code, args ...Arg) {
	l.Warnings = append(l.Warnings, Warning{Place: at, Code: code, Args: args})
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

// Errors are the problems that stop a run.
type Errors struct {
	First []string
	Count int
}

// Error gives a line for each problem.
func (e Errors) Error() string {
	text := strings.Join(e.First, "\n")
	if rest := e.Count - len(e.First); rest > 0 {
		text += fmt.Sprintf("\n... and %d more", rest)
	}
	return text
}
