// Package owntext handles the actuary's own texts: the figures that they name in braces, and whether a text is the
// same as in an earlier run.
package owntext

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
)

var braces = regexp.MustCompile(`\{[^{}\n]*\}`)

// folded makes a name in braces comparable, whatever its letter case and spacing.
func folded(name string) string {
	return strings.ToLower(oneLine(strings.Trim(name, "{}")))
}

func oneLine(text string) string { return strings.Join(strings.Fields(norm.NFC.String(text)), " ") }

// Check warns of braces that name no figure, in the sheet Feststellungen and in the config's assessment.
func Check(book *stresstest.Book, assessment string, log *diag.Log) {
	if !book.Method.Has(rule.CompanyInWorkbook) {
		return
	}
	var texts []string
	for _, theme := range slices.Sorted(maps.Keys(book.Findings)) {
		if theme != stresstest.AssessmentTheme {
			texts = append(texts, book.Findings[theme])
		}
	}
	var unknown []string
	for _, text := range append(texts, Assessment(book, assessment)) {
		for _, name := range braces.FindAllString(text, -1) {
			if _, known := figureNamed(name); !known && !slices.Contains(unknown, name) {
				unknown = append(unknown, name)
			}
		}
	}
	if len(unknown) > 0 {
		log.Warn("", "figure_unknown", diag.Count("count", len(unknown)),
			diag.Text("found", strings.Join(unknown, ", ")), diag.Text("names", strings.Join(Names(), ", ")))
	}
}

// Assessment is the text of the Einschätzung. The one that the config names wins over the sheet's.
func Assessment(book *stresstest.Book, fromConfig string) string {
	if strings.TrimSpace(fromConfig) != "" {
		return fromConfig
	}
	return book.Findings[stresstest.AssessmentTheme]
}

// Fingerprint tells a later run whether its Einschätzung is still this one, whatever its spacing. It is empty
// without a text, and under a method that does not store it.
func Fingerprint(book *stresstest.Book, fromConfig string) string {
	text := oneLine(Assessment(book, fromConfig))
	if text == "" || !book.Method.Has(rule.CompanyInWorkbook) {
		return ""
	}
	return record.Checksum([]byte(text))
}
