package almdoc

import (
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest/alm"
)

// Summary is the document's findings for the terminal, in English. A single pair comes with its accounts.
func Summary(r *alm.Result) (string, error) {
	english, err := wording.Load(locale.English, nil)
	if err != nil {
		return "", err
	}
	w := newWriter(compose.New(english, ""), r)
	w.Unit = compose.UnitFor(r.Model.Opening.Assets())

	verdict := w.verdict()
	paragraphs := []doc.Text{doc.Plain(verdict.Title), verdict.Text, w.firstYear(), w.precision(), w.outlook()}
	if len(r.Grid) > 1 {
		paragraphs = append(paragraphs, compose.Sentences(w.region(), w.flatness(), w.edges()))
	}
	if r.AssetRuleFirst != nil {
		paragraphs = append(paragraphs, w.sequenceLoss())
	}
	var parts []string
	for _, p := range paragraphs {
		if len(p) > 0 {
			parts = append(parts, wrap(p))
		}
	}
	if len(r.Grid) == 1 {
		unit := wording.Args{"unit": w.UnitName()}
		parts = append(parts, w.Text("alm.balance_caption", unit)+"\n"+layOut(w.balanceTable()))
		if len(r.Projection.Years) > 1 {
			parts = append(parts, w.Text("alm.income_caption", unit)+"\n"+layOut(w.accounts(1, profitAndLoss)))
		}
	}
	return strings.Join(parts, "\n"), w.Err()
}

func wrap(text doc.Text) string {
	const width = 100
	var out strings.Builder
	column := 0
	for word := range strings.SplitSeq(text.String(), " ") {
		size := utf8.RuneCountInString(word)
		switch {
		case column == 0:
		case column+size > width:
			out.WriteByte('\n')
			column = 0
		default:
			out.WriteByte(' ')
		}
		out.WriteString(word)
		column += size + 1
	}
	return out.String() + "\n"
}

func layOut(columns []doc.Column, rows []doc.Row) string {
	table := [][]string{nil}
	for _, c := range columns {
		table[0] = append(table[0], c.Title)
	}
	for _, row := range rows {
		table = append(table, row.Cells)
	}
	return terminal.Table(table, 2)
}
