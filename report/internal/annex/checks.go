package annex

import (
	"anlagerisiko/internal/files/record"
	"anlagerisiko/report/internal/survey"
)

// checks shows what the inputs were checked for, what remains doubtful, and what no check can see.
func checks(w *survey.Writer) {
	checkList(w)
	notes(w)
	rules(w)
	typedFigures(w)
}

func checkList(w *survey.Writer) {
	if len(w.Record.Checks) == 0 {
		return
	}
	t := w.Table("checked.table").Texts("checked.check", "figure.finding").Numbers("checked.touches")
	for _, c := range w.Record.Checks {
		finding := survey.Term(w, "check_state", c.State)
		if c.Reason != "" {
			finding += ": " + survey.Term(w, "check_reason", c.Reason)
		}
		touches := ""
		if c.Touches != 0 {
			touches = w.Money(float64(c.Touches))
		}
		t.Row(survey.Term(w, "check_name", c.Name), finding, touches)
	}
	t.DropEmptyColumns()
	t.Done()
}

// rules lists the rows of the sheet Regeln, with what each has reached.
func rules(w *survey.Writer) {
	all := w.Record.Rules
	if len(all) == 0 {
		return
	}
	t := w.Table("checked.rules").Texts("checked.condition", "checked.sets").Numbers("report_column.rows",
		"column.book")
	for _, r := range all[:min(survey.Listed, len(all))] {
		t.Row(r.If+" = "+r.Is, r.Sets, w.Count(r.Rows), w.Amount(float64(r.BookValue)))
	}
	t.Done(w.Rich("checked.rules_note"), w.Unlisted(len(all)))
}

// typedFigures lists the figures that no file backs, to the euro, with a box to tick each.
func typedFigures(w *survey.Writer) {
	if len(w.Record.TypedFigures) == 0 {
		return
	}
	t := w.Table("checked.typed").Texts("checked.figure", "checked.place").Numbers("report_column.value",
		"checked.ticked")
	for _, f := range w.Record.TypedFigures {
		value := w.Short(f.Value, 4)
		switch f.Unit {
		case record.InEuros:
			value = w.Text("unit.money", args{"amount": w.Number(f.Value, 0), "unit": w.Text("unit.eur")})
		case record.AsFraction:
			value = w.ShortPercent(f.Value, 4)
		case record.AsNumber:
		}
		t.Row(f.Name, string(f.Place), value, "□")
	}
	t.Done(w.Rich("checked.typed_note"))
}
