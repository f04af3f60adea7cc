package almdoc

import (
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest/alm"
)

// Missed is the sentence for the report's first page, or nil if the rules keep the limits.
func Missed(r *alm.Result) func(*compose.Builder) doc.Text {
	p, goal := &r.Projection.Pair, &r.Model.Objective
	var key wording.Key
	switch {
	case r.Best == nil && (p.InsolvencyProbability > goal.InsolvencyLimit || p.Admissible):
		key = "alm.missed"
	case r.Best == nil:
		key = "alm_limits.missed"
	case r.Present != nil && !r.Present.Admissible:
		key, p = "alm_own.missed_today", r.Present
	default:
		return nil
	}
	return func(b *compose.Builder) doc.Text { return b.Rich(key, newWriter(b, r).factsOf(p)) }
}

// Summary is the document's findings for the terminal. A single pair comes with its accounts.
func Summary(b *compose.Builder, r *alm.Result) string {
	w := newWriter(b, r)
	verdict := w.verdict()
	paragraphs := []doc.Text{doc.Plain(verdict.Title), verdict.Text, w.firstYear(), w.precision(), w.outlook()}
	if w.own != nil {
		paragraphs = append(paragraphs[:2], append(w.ownFindings(), w.firstYear(), w.precision())...)
	}
	if len(r.Grid) > 1 {
		paragraphs = append(paragraphs, compose.Sentences(w.region(), w.flatness(), w.edges(), w.offTargets()))
	}
	if r.AssetRuleFirst != nil && w.own == nil {
		paragraphs = append(paragraphs, w.sequenceLoss())
	}
	var parts []string
	for _, p := range paragraphs {
		if len(p) > 0 {
			parts = append(parts, wrap(p))
		}
	}
	unit := wording.Args{"unit": w.UnitName()}
	if w.own != nil && len(r.Projection.Years) > 1 {
		parts = append(parts, w.Text("alm_outlook.caption", unit, w.facts())+"\n"+layOut(w.outlookTable()))
	}
	if len(r.Grid) == 1 {
		parts = append(parts, w.Text("alm.balance_caption", unit)+"\n"+layOut(w.balanceTable()))
		if len(r.Projection.Years) > 1 {
			parts = append(parts, w.Text("alm.income_caption", unit)+"\n"+layOut(w.accounts(1, profitAndLoss)))
		}
	}
	return strings.Join(parts, "\n")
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
