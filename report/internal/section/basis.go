package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) basis() {
	kind := wording.Key(w.company.Kind)
	w.Paragraph(w.Rich("basis.task", w.dates()), w.If(w.interim(), "basis.interim"))
	w.Paragraph(w.If(!w.interim(), "basis.law_"+kind), w.Rich("basis.scope_"+kind))
	w.finding(stresstest.PrudenceTheme)
	var titles []string
	for _, a := range w.Annexes {
		titles = append(titles, w.Text(a.Title))
	}
	w.Paragraph(
		w.Rich("basis.edition", args{"method": w.Count(int(w.record.Method))}),
		w.If(w.Result.Parameters.Set == "art-176", "basis.art_176"),
		w.If(len(titles) > 0, "basis.annexes", w.list(titles)),
	)
	w.Say("basis.units", args{"unit": w.UnitName()})
}
