package report

import (
	"encoding/json"
	"sync"
	"time"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Annex is the result of one of the further models. It can stand alone or be appended to the main report.
type Annex struct {
	// the command, the stem of its files, its key in ergebnis.json and its table of phrases
	name    string
	company string                          // if it was run on a workbook
	asOf    time.Time                       // likewise
	size    float64                         // the assets in EUR, to choose the unit when it stands alone
	figures json.RawMessage                 // the result, indented
	summary string                          // for the terminal, in English
	sumUp   func(*compose.Builder) string   // the same in any language
	missed  func(*compose.Builder) doc.Text // one sentence for the report's first page; nil if no target is missed
	write   func(*compose.Builder)          // all that follows the title "<name>.title"
}

// JSON is the result for programs.
func (a Annex) JSON() []byte { return append(a.figures[:len(a.figures):len(a.figures)], '\n') }

// Summary is the result for the terminal, in English.
func (a Annex) Summary() string { return a.summary }

// SummaryIn is the result for the terminal, in the language of the wording.
func (a Annex) SummaryIn(w *wording.Wording) (string, error) {
	summary := a.sumUp(a.builder(w))
	return summary, w.Err()
}

func (a Annex) builder(w *wording.Wording) *compose.Builder {
	b := compose.New(w, "")
	b.Unit = compose.UnitFor(a.size)
	return b
}

// complete names the company of the workbook, which may be nil, and writes the English summary.
func (a Annex) complete(book *stresstest.Book) (Annex, error) {
	if book != nil {
		a.company, a.asOf, a.size = book.Company.Name, book.Company.AsOf, book.Balance.Assets()
	}
	english, err := wording.Load(locale.English, nil)
	if err == nil {
		a.summary, err = a.SummaryIn(english)
	}
	return a, err
}

// Files renders the annex as a document of its own, with the warnings at its end and its JSON beside it.
func (a Annex) Files(w *wording.Wording, warnings []diag.Warning) ([]outdir.File, error) {
	return a.FilesWith(w, warnings, nil)
}

// FilesWith is Files with a house template for the Word file.
func (a Annex) FilesWith(w *wording.Wording, warnings []diag.Warning, house WordTemplate) ([]outdir.File, error) {
	return a.In(w, warnings, house).Files()
}

// In words the annex as a document of its own.
func (a Annex) In(w *wording.Wording, warnings []diag.Warning, house WordTemplate) *Edition {
	return &Edition{
		words: w, house: house,
		document: sync.OnceValues(func() (doc.Document, error) { return a.compose(w, warnings) }),
		beside:   []besideFile{ready(a.name+".json", a.JSON())},
	}
}

func (a Annex) compose(w *wording.Wording, warnings []diag.Warning) (doc.Document, error) {
	b := a.builder(w)
	a.write(b)
	if len(warnings) > 0 {
		b.Section("common.warnings", func() { b.Warnings(warnings) })
	}
	title := b.Text(wording.Key(a.name + ".title"))
	front := doc.Document{Name: a.name, Title: title, Date: a.asOf, Header: [2]string{a.company, title}}
	if a.company != "" {
		front.Subtitle = []string{a.company, b.Date(a.asOf)}
	}
	return b.Finish(front)
}

// Part is the annex as a part of the main report.
func (a Annex) Part() part.Part {
	return part.Part{Name: a.name, Text: annexText(a), JSON: a.figures, IsAnnex: true, MissesTarget: a.missed != nil}
}

// annexText prints an annex. The signed text and the trend learn of it only if it misses a target.
type annexText Annex

func (a annexText) MarshalJSON() ([]byte, error)          { return a.figures, nil }
func (a annexText) Signed(*compose.Builder, *record.Head) {}
func (a annexText) Lines() []part.Line                    { return nil }

func (a annexText) Points(b *compose.Builder, _ *record.Head) []compose.Point {
	if a.missed == nil {
		return nil
	}
	return []compose.Point{{Group: compose.Reservations, Rank: compose.Needed, Text: a.missed(b)}}
}

func (a annexText) Annex(b *compose.Builder, _ *record.Head) {
	b.Section(wording.Key(a.name+".title"), func() { a.write(b) })
}
