// Package asread keeps the values of a workbook as they were read. A later release recomputes a run from them, so its
// own reader is free to read the same files better.
//
// The file is a heading with the number of its format, and then Values as package pack writes them. Fields can be
// added to any type in it. One that is renamed needs pack's tag, and none may move, go or change its meaning.
package asread

import (
	"bytes"
	"errors"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/pack"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// Values is all that reading a workbook gives to the calculation and the checks.
type Values struct {
	Book     stresstest.Book
	Facts    facts.Facts
	Warnings []Warning
}

// Warning is a warning of the reader without its sentence, which ergebnis.json has.
type Warning struct {
	Place   diag.Place
	Code    diag.Code
	Doubt   bool
	Touches float64
}

// Of gives the values of a reading, which share their lists with the book and the facts.
func Of(book *stresstest.Book, found *facts.Facts, warnings []diag.Warning) *Values {
	v := &Values{Book: *book, Facts: *found}
	for _, w := range warnings {
		v.Warnings = append(v.Warnings, Warning{Place: w.Place, Code: w.Code, Doubt: w.Doubt, Touches: w.Touches})
	}
	return v
}

// Replay gives the log the warnings that the reader gave it.
func (v *Values) Replay(log *diag.Log) {
	for _, w := range v.Warnings {
		log.Warnings = append(log.Warnings,
			diag.Warning{Place: w.Place, Code: w.Code, Doubt: w.Doubt, Touches: w.Touches})
	}
}

const (
	anyFormat = "anlagerisiko: values as read, format "
	heading   = anyFormat + "1\x00"
)

// ErrLaterFormat is the error for a file that only a later release can read.
var ErrLaterFormat = errors.New("the values are stored in a later format")

// Marshal writes the file.
func (v *Values) Marshal() []byte {
	// Room for the usual row saves copying a growing buffer, whose garbage would raise the peak of memory.
	const bytesPerRow, bytesBeside = 160, 16 << 10
	rows := 0
	for _, source := range v.Book.Sources {
		rows += source.Rows
	}
	data := make([]byte, 0, bytesBeside+bytesPerRow*rows)
	return pack.Append(append(data, heading...), v)
}

// Stored is the content of a file.
type Stored struct {
	Values
	Unknown []string // the stored fields that this release has no place for

	shape *pack.Shape
}

// Parse reads the file.
func Parse(data []byte) (*Stored, error) {
	packed, ours := bytes.CutPrefix(data, []byte(heading))
	if !ours && bytes.HasPrefix(data, []byte(anyFormat)) {
		return nil, ErrLaterFormat
	} else if !ours {
		return nil, pack.ErrDamaged
	}
	s := &Stored{}
	var err error
	s.shape, s.Unknown, err = pack.Read(packed, &s.Values)
	if err != nil {
		return nil, err
	}
	return s, nil
}
