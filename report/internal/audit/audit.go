// Package audit writes the auditor's workbook (Prüfmappe): the whole stress test as formulas, from the checked
// inputs and the parameters to the verdict. docs/audit-workbook.md describes its layout.
//
// The formulas are a second statement of the method. The results stored with them are calculated from the
// formulas, not copied from the program, so the sheet that compares the two is a real check.
//
// Rows refer to each other by their place. No formula searches for a user's text.
package audit

import (
	"regexp"
	"strings"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// layoutVersion rises when a sheet, a column or a defined name moves, goes or changes its meaning.
const layoutVersion = 1

// page names a sheet: its phrases are audit_sheet.<page>, audit_about.<page> and the table audit_<page>.
type page string

// The sheets, in their order.
var pages = []page{
	"cover", "result", "comparison", "company", "roll", "scenarios", "parameters", "spread",
	"positions", "parts", "hedges", "relief",
}

// scenario is one of the three, with the ending of its defined names.
type scenario struct {
	key    wording.Key
	ending string
}

var scenarios = [3]scenario{{"base", "Basis"}, {"memory", "Gedaechtnis"}, {"minimal", "Minimal"}}

// apply puts the scenario in the place of each % in a key, a name or a formula.
func (s scenario) apply(text string) string { return strings.ReplaceAll(text, "%", s.ending) }

type builder struct {
	*stresstest.Result
	words   *wording.Wording
	book    *sheet.Book
	sheets  map[page]*sheet.Sheet
	phrases map[wording.Key]sheet.Value
}

// Workbook gives the file pruefmappe.xlsx. The same result gives the same bytes.
func Workbook(result *stresstest.Result, w *wording.Wording) ([]byte, error) {
	b := &builder{Result: result, words: w, book: sheet.New(), sheets: map[page]*sheet.Sheet{}, phrases: map[wording.Key]sheet.Value{}}
	for _, p := range pages {
		b.sheets[p] = b.book.Sheet(w.Text("audit_sheet." + wording.Key(p)))
	}
	b.cover()
	b.result()
	b.comparison()
	b.company()
	b.rollForward()
	b.shocks()
	b.parameters()
	b.spread()
	b.portfolio()
	if err := w.Err(); err != nil {
		return nil, err
	}
	return b.book.Bytes()
}

// phrase is the wording under a key as a cell's value.
func (b *builder) phrase(key wording.Key) sheet.Value {
	value, known := b.phrases[key]
	if !known {
		value = b.book.Text(b.plain(key))
		b.phrases[key] = value
	}
	return value
}

// plain is a phrase as someone would type it into a cell.
func (b *builder) plain(key wording.Key) string {
	return strings.ReplaceAll(doc.OneLine(b.words.Text(key)), "\u00a0", " ")
}

// term is the phrase for a listed value, or nothing for the empty one.
func term[T ~string](b *builder, table wording.Key, value T) sheet.Value {
	if value == "" {
		return sheet.Blank
	}
	return b.phrase(table + "." + wording.Key(value))
}

func (b *builder) answer(yes bool) sheet.Value {
	if yes {
		return b.phrase("common.yes")
	}
	return b.phrase("common.no")
}

// text is a user's text as a cell's value.
func (b *builder) text(text string) sheet.Value {
	if text == "" {
		return sheet.Blank
	}
	return b.book.Text(text)
}

func optional(o stresstest.Optional) sheet.Value {
	if !o.Given {
		return sheet.Blank
	}
	return sheet.Number(o.Value)
}

var phraseInFormula = regexp.MustCompile(`\{[a-z_.]+\}`)

// formula puts each {table.key} in as the quoted phrase.
func (b *builder) formula(text string) string {
	return phraseInFormula.ReplaceAllStringFunc(text, func(match string) string {
		return `"` + strings.ReplaceAll(b.plain(wording.Key(strings.Trim(match, "{}"))), `"`, `""`) + `"`
	})
}
