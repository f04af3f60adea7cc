package bookfile

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/workbook/layout"
)

// guideSteps open the sheet Anleitung.
var guideSteps = [][2]string{
	{"1. Exporte nennen",
		"Legen Sie die Exporte Ihrer Systeme neben diese Mappe und nennen Sie sie im Blatt Quellen: die Liste mit " +
			"den Buchwerten als Bestand, Risikokennzahlen oder S.06.02 als Ergänzung. Ohne Exporte tragen Sie die " +
			"Positionen im Blatt Kapitalanlagen ein."},
	{"2. Namen zuordnen",
		"Geben Sie im Blatt Zuordnung an, was Ihre eigenen Überschriften und Kürzel bedeuten. Wer die Mappe aus " +
			"seinen Exporten erzeugt " +
			"(auf der Seite anlagerisiko.html oder mit „anlagerisiko init --from“), findet sie dort aufgelistet. Ein " +
			"Vorschlag gilt erst, wenn er unter Bedeutung steht."},
	{"3. Ausfüllen",
		"Stammdaten und Bilanz sind nötig; die gedruckte Bilanz lässt sich unverändert einfügen. Die übrigen Blätter " +
			"sind freiwillig. " +
			"Pflichtangaben sind fett gesetzt. Ein Klick auf eine Spaltenüberschrift zeigt ihren Hinweis."},
	{"4. Bericht erstellen",
		"Speichern Sie die Mappe und ziehen Sie sie mit ihren Dateien auf die Seite anlagerisiko.html, oder rufen " +
			"Sie „anlagerisiko report“ " +
			"mit ihrem Namen auf. Jeder Fehler wird mit seiner Zelle genannt; „anlagerisiko check“ prüft nur."},
	{"5. Nächstes Quartal",
		"Ersetzen Sie die Exporte und erneuern Sie Stammdaten, Bilanz, Markt und den Stand Ihrer Feststellungen. Der " +
			"Buchwertanteil Zinsträger bleibt. Ein * im Dateinamen (bestand_*.csv) erspart die Änderung im Blatt " +
			"Quellen."},
	{"Zahlen in Ihren Texten",
		"Ein Text im Blatt Feststellungen kann diese Namen enthalten; der Bericht setzt den Wert des Laufs ein: " +
			strings.Join(owntext.Names(), ", ") + "."},
	{"Beträge und Sätze",
		"Beträge stehen in der Einheit aus den Stammdaten; eine Quelle kann ihre eigene haben. Zinssätze und Anteile " +
			"am besten mit Prozentzeichen eingeben."},
	{"Freie Anordnung",
		"Die Reihenfolge der Blätter und Spalten ist frei, nicht benötigte dürfen fehlen. Titel- und Summenzeilen " +
			"stören nicht."},
}

var exampleStep = [2]string{"Beispielzeilen",
	"Zeilen mit dem Wort " + layout.ExampleMark + " zeigen das Format und werden nie mitgerechnet. " +
		"Bitte löschen oder ganz überschreiben."}

func (w *writer) writeGuide(content Content) {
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
		if w.blank && len(content[layout.PositionSheet]) > 0 {
			line(requiredLabel, exampleStep[0], exampleStep[1])
		}
		heading("Blätter")
		for _, sheet := range layout.Sheets {
			line(labelRole(!sheet.Optional && sheet != layout.PositionSheet), sheet.Name, sheet.Hint)
			if _, has := content[layout.OwnValuesSheet]; has && sheet == layout.MappingSheet {
				line(label, layout.OwnValuesSheet.Name, layout.OwnValuesSheet.Hint)
			}
		}
		explained := map[*layout.Field]bool{}
		for _, sheet := range layout.Sheets {
			if sheet.IsForm() {
				continue
			}
			heading(sheet.Name)
			fields := sheet.Fields
			if sheet == layout.RuleSheet { // its other columns are those of the positions
				fields = []*layout.Field{layout.RuleColumn, layout.RuleValue}
			}
			for _, field := range fields {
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
