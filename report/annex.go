package report

import (
	"encoding/json"
	"time"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
)

// Annex is the result of one of the further models. It can stand alone or be appended to the main report.
type Annex struct {
	name    string                 // the command, the stem of its files, its key in ergebnis.json and its table of phrases
	company string                 // if it was run on a workbook
	asOf    time.Time              // likewise
	size    float64                // the assets in EUR, to choose the unit when it stands alone
	figures json.RawMessage        // the result, indented
	summary string                 // for the terminal, in English
	write   func(*compose.Builder) // all that follows the title "<name>.title"
}

// JSON is the result for programs.
func (a Annex) JSON() []byte { return append(a.figures[:len(a.figures):len(a.figures)], '\n') }

// Summary is the result for the terminal.
func (a Annex) Summary() string { return a.summary }

// Files renders the annex as a document of its own, with the warnings at its end and its JSON beside it.
func (a Annex) Files(w *wording.Wording, warnings []diag.Warning) ([]outdir.File, error) {
	b := compose.New(w, "")
	b.Unit = compose.UnitFor(a.size)
	a.write(b)
	if len(warnings) > 0 {
		b.Section("common.warnings", func() { b.Warnings(warnings) })
	}
	title := b.Text(wording.Key(a.name + ".title"))
	front := doc.Document{Name: a.name, Title: title, Date: a.asOf, Header: [2]string{a.company, title}}
	if a.company != "" {
		front.Subtitle = []string{a.company, b.Date(a.asOf)}
	}
	document, err := b.Finish(front)
	if err != nil {
		return nil, err
	}
	files, err := render(document)
	return append(files, outdir.File{Name: a.name + ".json", Data: a.JSON()}), err
}
