package spreadsheet

import (
	"math"
	"time"
)

// Value is the content of a cell: a number, a text, nothing, or an error. A large workbook has millions, so
// each takes only the bits of a float64. All but numbers lie among its NaNs, a text as its index in the book.
// While a formula is calculated, true and false are 1 and 0.
type Value uint64

const (
	// Blank is an empty cell.
	Blank Value = 0x7ff8 << 48
	// failure stands for all of Excel's errors.
	failure   = Blank + 1
	firstText = Blank + 2
)

// Number is a number, or an error if it is not finite.
func Number(x float64) Value {
	switch {
	case x == 0:
		return 0 // not −0
	case x-x != 0:
		return failure
	}
	return Value(math.Float64bits(x))
}

const secondsPerDay, unixDay = 86400, 25569

// Date is a day, or Blank for the zero time.
func Date(day time.Time) Value {
	if day.IsZero() {
		return Blank
	}
	return Number(Serial(day))
}

// Serial is the number by which Excel counts a day.
func Serial(day time.Time) float64 { return float64(day.Unix()/secondsPerDay + unixDay) }

// Text is a text, which no program will take for a formula.
func (b *Book) Text(text string) Value {
	value, known := b.textAt[text]
	if !known {
		value = firstText + Value(len(b.texts))
		b.textAt[text], b.texts = value, append(b.texts, text)
	}
	return value
}

func truth(condition bool) Value {
	if condition {
		return Number(1)
	}
	return 0
}

// hash scatters values over so many bits.
func (v Value) hash(bits int) uint64 {
	const scatter = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	return uint64(v^v>>32) * scatter >> (64 - bits)
}

func (v Value) isNumber() bool { return v>>48 != Blank>>48 }

func (v Value) isText() bool { return !v.isNumber() && v >= firstText }

// float is the value in arithmetic: 0 for a blank, NaN for a text or an error.
func (v Value) float() float64 {
	if v == Blank {
		return 0
	}
	return math.Float64frombits(uint64(v))
}

func (v Value) day() time.Time { return time.Unix((int64(v.float())-unixDay)*secondsPerDay, 0).UTC() }
