// Package audit writes the auditor's workbook (Prüfmappe): the whole stress test as formulas, from the checked
// inputs and the parameters to the verdict. docs/audit-workbook.md describes its layout.
//
// The formulas are a second statement of the method. The results stored with them are calculated from the
// formulas, not copied from the program, so the sheet that compares the two is a real check.
//
// Rows refer to each other by their place. No formula searches for a user's text.
package audit

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// layoutVersion rises when a sheet, a column or a defined name moves, goes or changes its meaning.
const layoutVersion = 3

// page names a sheet: its phrases are audit_sheet.<page>, audit_about.<page> and the table audit_<page>.
type page string

// pages lists the sheets that the book needs, in their order.
func (b *builder) pages() []page {
	idle := map[page]bool{
		"funds": !b.needs.funds(), "derivatives": !b.needs.derivatives, "sources": len(b.Book.Sources) == 0,
	}
	return slices.DeleteFunc([]page{
		"cover", "result", "comparison", "company", "roll", "scenarios", "parameters", "spread",
		"positions", "parts", "funds", "derivatives", "hedges", "relief", "sources",
	}, func(p page) bool { return idle[p] })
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
	words      *wording.Wording
	book       *sheet.Book
	sheets     map[page]*sheet.Sheet
	rules      rules
	needs      needs
	vocabulary vocabulary
	listings   []part.Sheet
}

// Workbook gives the file pruefmappe.xlsx, which ends with the listings. The same result gives the same bytes.
func Workbook(result *stresstest.Result, w *wording.Wording, listings ...part.Sheet) ([]byte, error) {
	b := &builder{Result: result, words: w, book: sheet.New(), sheets: map[page]*sheet.Sheet{}, listings: listings}
	b.vocabulary = vocabulary{map[wording.Key]string{}, map[[2]string]sheet.Value{}, map[[2]string]bool{}}
	b.rules, b.needs = rulesOf(result)
	for _, p := range b.pages() {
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
	if b.sheets["sources"] != nil {
		b.sources()
	}
	for _, table := range listings {
		b.listing(table)
	}
	file, err := b.book.Bytes()
	if missing := w.Err(); missing != nil {
		return nil, missing
	}
	return file, err
}
