package bookfile

import (
	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/layout"
)

// guideSteps open the sheet Anleitung.
var guideSteps = [][2]string{
	{"1. Ausfüllen", "Stammdaten, Bilanz und Kapitalanlagen sind nötig, die übrigen Blätter freiwillig. Pflichtangaben sind fett gesetzt. " +
		"Ein Klick auf eine Spaltenüberschrift zeigt ihren Hinweis."},
	{"2. Prüfen", "Speichern, dann „anlagerisiko check“ mit dem Namen dieser Datei aufrufen. Das nennt jeden Fehler mit seiner Zelle."},
	{"3. Bericht erstellen", "„anlagerisiko report“ mit dem Namen dieser Datei aufrufen."},
	{"Beträge und Sätze", "Alle Beträge stehen in der Einheit aus den Stammdaten. Zinssätze und Anteile am besten mit Prozentzeichen eingeben."},
	{"Eigene Exporte", "Die Reihenfolge der Blätter und Spalten ist frei, nicht benötigte dürfen fehlen. Titel- und Summenzeilen stören nicht. " +
		"Eigene Spaltennamen und Klassenkürzel ordnet die Konfiguration zu."},
}

var exampleStep = [2]string{"Beispielzeilen", "Zeilen mit dem Wort " + layout.ExampleMark + " zeigen das Format und werden nie mitgerechnet. " +
	"Bitte löschen oder ganz überschreiben."}

func (w *writer) writeGuide() {
	const width = 110
	w.addSheet(layout.GuideSheet)
	hide := false
	w.check(w.file.SetSheetView(layout.GuideSheet, 0, &excelize.ViewOptions{ShowGridLines: &hide}))
	w.fill(layout.GuideSheet, []float64{26, width}, func(p *page) {
		line := func(name role, left, right string) {
			p.add(heightOf(right, width), w.cell(look{role: name}, left), w.cell(look{role: prose}, right))
		}
		heading := func(text string) {
			p.add(0)
			p.add(22, w.cell(look{role: requiredHead}, text), w.cell(look{role: requiredHead}, nil))
		}
		p.add(32, w.cell(look{role: title}, "Eingaben für den Stresstest nach dem DAV-Hinweis zu den Anlagerisiken"))
		for _, step := range guideSteps {
			line(requiredLabel, step[0], step[1])
		}
		if w.blank {
			line(requiredLabel, exampleStep[0], exampleStep[1])
		}
		heading("Blätter")
		for _, sheet := range layout.Sheets {
			line(labelRole(!sheet.Optional), sheet.Name, sheet.Hint)
		}
		explained := map[*layout.Field]bool{}
		for _, sheet := range layout.Sheets {
			if sheet.IsForm() {
				continue
			}
			heading(sheet.Name)
			for _, field := range sheet.Fields {
				if field.Hint != "" && !explained[field] {
					line(labelRole(sheet.Requires(field)), field.Name, field.Hint)
					explained[field] = true
				}
			}
		}
	})
}

func labelRole(required bool) role {
	if required {
		return requiredLabel
	}
	return label
}
