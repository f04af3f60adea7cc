package invented

import "anlagerisiko/internal/workbook/layout"

const sampleMark = "Mustertext, wie alle Feststellungen dieses Beispiels. "

// findings hold for each of the companies. They quote no figure, so that they stay true when a figure changes.
var findings = layout.Row{
	"Parameter": "Die Schocks und Abschläge habe ich mit den Marktbewegungen der letzten zwanzig Jahre " +
		"verglichen. Ich halte sie für diesen Bestand für angemessen.",
	"Vorsichtsprinzip": "Die Anlagerichtlinie begrenzt Anlageklassen, Bonitäten und Schuldner. Nach den " +
		"Berichten des Risikomanagements wurde keine Grenze überschritten.",
	"Fonds": "Die Anlagebedingungen des Spezialfonds erlauben den Verkauf von Rentenpapieren vor " +
		"Fälligkeit nur bei verschlechterter Bonität. Die Planung sieht keine Rückgabe von Anteilen vor.",
	"Sicherheiten": "Die Darlehen sind erstrangig besichert. Die Beleihungswerte wurden im Herbst in einer " +
		"Stichprobe überprüft.",
	"Besondere Verhältnisse": "Die Schwerpunkte in Branchen, Ländern und Währungen liegen innerhalb der " +
		"Anlagerichtlinie. Höhere Schocks halte ich ihretwegen nicht für nötig.",
	"Vorjahr": "Der Bericht des Vorjahres hatte keine Maßnahmen angekündigt. Die Anlagepolitik ist " +
		"unverändert.",
	"Liquiditätssteuerung": "Die Liquidität wird monatlich für zwölf Monate geplant. Fehlbeträge werden zuerst aus " +
		"Fälligkeiten und Einlagen gedeckt, dann aus Anlagen ohne stille Lasten.",
}

func hiddenLosses(company string) string {
	return "\nDie stillen Lasten der lang laufenden Zinsträger gehen nicht in den Test ein. " + company +
		" muss diese Papiere auch bei erhöhtem Storno halten können. Ich lasse mir das Storno deshalb monatlich " +
		"berichten."
}

var lifeAssessments = map[quarter]string{
	december2024: "Die Gesellschaft besteht den Stresstest. Die Aktien sind die größte Verlustquelle." +
		hiddenLosses("Die Gesellschaft"),
	march2025: "Nach dem Kursrückgang besteht die Gesellschaft den Stresstest nur mit Gedächtnis. Ich habe dem " +
		"Vorstand empfohlen, das Aktienrisiko zu senken.",
	june2025:      "Mit dem geringeren Aktienrisiko besteht die Gesellschaft den Stresstest wieder im Basisszenario.",
	september2025: "Die Gesellschaft besteht den Stresstest. Mit den Zinsen sind die stillen Lasten weiter gestiegen.",
	december2025: "Die Gesellschaft besteht den Stresstest und kann ihre Anlagerisiken nach meiner Einschätzung " +
		"tragen." + hiddenLosses("Die Gesellschaft"),
}

var pensionskasseFindings = layout.Row{
	"Fonds": "Die Fonds sind mit ihren Zeitwerten angesetzt. Eine Halteabsicht macht die Kasse für sie nicht " +
		"geltend.",
	"Vorjahr": "Von den im Vorjahr angekündigten Maßnahmen sind das Nachrangdarlehen und der Verzicht auf eine " +
		"Überschussbeteiligung umgesetzt.",
	"Einschätzung": sampleMark +
		"Die Kasse besteht den Stresstest nicht. Ich halte den Einschuss des Trägerunternehmens für erforderlich und " +
		"empfehle, " +
		"die übrigen geplanten Maßnahmen im ersten Halbjahr umzusetzen.",
}
