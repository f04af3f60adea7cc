package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
)

func (w *writer) basis() {
	var interim doc.Text
	if w.roll.Horizon < 1 {
		interim = w.Rich("basis.interim")
	}
	w.Paragraph(w.Rich("basis.task", w.dates()), interim)
	w.Paragraph(w.Rich("basis.law"), w.Rich("basis."+wording.Key(w.company.Kind)))
	w.Say("basis.method")
	var set doc.Text
	if w.Result.Parameters.Set == "art-176" {
		set = w.Rich("basis.art_176")
	}
	w.Paragraph(w.Rich("basis.parameters"), set)
	var titles []string
	for _, a := range w.Annexes {
		titles = append(titles, w.Text(a.Title))
	}
	if len(titles) > 0 {
		w.Say("basis.annexes", w.list(titles))
	}
	w.Say("basis.units", args{"unit": w.UnitName()})
}
