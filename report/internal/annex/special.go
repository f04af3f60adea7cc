package annex

import (
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
)

func specialCircumstances(w *survey.Writer) {
	t := w.Table("special.table").Texts("report_column.item").
		Numbers("column.market", "column.share", "report_column.unknown", "column.threshold", "figure.finding")
	for i := range w.Special {
		c := &w.Special[i]
		if c.Whole <= 0 {
			continue
		}
		finding, label := wording.Key("special.is_within"), "special."+wording.Key(c.Kind)
		if c.Exceeded() {
			finding = "special.is_exceeded"
		} else if c.Open() {
			finding = "special.is_open"
		}
		if c.Kind == record.ForeignCurrency && w.FirstMethod() {
			label = "special.gross_currency"
		}
		t.Row(w.Text(label)+mainItems(w, c), w.Amount(c.Amount), w.Share(c.Amount, c.Whole),
			w.Share(c.Unknown, c.Whole), w.ShortPercent(c.Threshold, 1), w.Text(finding))
	}
	w.Say("special.intro")
	t.DropEmptyColumns()
	t.Done(w.Rich("special.basis_note"))
}

// mainItems names the largest sector, or the three largest countries or currencies, in brackets.
func mainItems(w *survey.Writer, c *record.Circumstance) string {
	shown := 3
	if c.Kind == record.OneSector {
		shown = 1
	}
	var items []string
	for _, item := range c.Largest()[:min(shown, len(c.Items))] {
		amount, label := c.Items[item], item
		if c.Kind == record.OutsideEurope {
			label = w.Country(item)
		} else if c.Kind == record.ForeignCurrency && item == record.UnnamedCurrency {
			label = w.Text("special.unnamed_forwards")
		}
		if survey.Some(amount - c.Amount) {
			label += "\u00a0" + w.Amount(amount)
		}
		if survey.Some(amount) {
			items = append(items, label)
		}
	}
	if len(items) == 0 {
		return ""
	}
	return " (" + strings.Join(items, "; ") + ")"
}
