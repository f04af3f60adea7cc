// Package locale writes numbers and dates as German or English readers expect them.
package locale

import (
	"math"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

// Language is a language of the documents.
type Language string

// The languages.
const (
	German  Language = "de"
	English Language = "en"
)

// Languages lists them.
var Languages = []Language{German, English}

var printers = map[Language]*message.Printer{
	German:  message.NewPrinter(language.German),
	English: message.NewPrinter(language.BritishEnglish),
}

// Known tells whether the documents exist in the language.
func (l Language) Known() bool { return printers[l] != nil }

// Tag is the language for golang.org/x/text.
func (l Language) Tag() language.Tag { return language.Make(string(l)) }

// Number has the given decimals, grouped thousands and a true minus sign. Halves round away from zero, as in Excel.
func (l Language) Number(x float64, decimals int) string {
	scale := math.Pow10(decimals)
	// Cutting to 15 digits first lets 1.005 round up, although its nearest float lies just below.
	scaled, _ := strconv.ParseFloat(strconv.FormatFloat(math.Abs(x)*scale, 'g', 15, 64), 64)
	rounded := math.Round(scaled) / scale
	text := printers[l].Sprint(number.Decimal(rounded, number.Scale(decimals)))
	if x < 0 && rounded != 0 {
		return "−" + text
	}
	return text
}

// Short is Number without trailing zeros.
func (l Language) Short(x float64, maxDecimals int) string {
	text := l.Number(x, maxDecimals)
	if maxDecimals == 0 {
		return text
	}
	return strings.TrimRight(strings.TrimRight(text, "0"), ".,")
}

// Count writes a whole number.
func (l Language) Count(n int) string { return l.Number(float64(n), 0) }

// Percent writes a fraction as a percentage with the given decimals.
func (l Language) Percent(x float64, decimals int) string {
	return l.Number(100*x, decimals) + "\u00a0%"
}

// ShortPercent is Percent without trailing zeros.
func (l Language) ShortPercent(x float64, maxDecimals int) string {
	return l.Short(100*x, maxDecimals) + "\u00a0%"
}

// Date is 31.12.2025 or 31 Dec 2025.
func (l Language) Date(day time.Time) string {
	if l == German {
		return day.Format("02.01.2006")
	}
	return day.Format("2\u00a0Jan\u00a02006")
}
