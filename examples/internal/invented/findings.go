package invented

import "anlagerisiko/internal/workbook/layout"

const sampleMark = "Mustertext, wie alle Feststellungen dieses Beispiels. "

// putFindings enters the findings that all companies share, and then the company's own, as of the Stichtag. They name
// figures in braces, so that they stay true when a figure changes.
func (w *workbook) putFindings(own ...layout.Row) {
	w.put(layout.FindingSheet, sharedFindings, layout.Row{layout.FindingDate.Name: markets[w.quarter].day})
	if w.quarter != w.quarter.closed() {
		w.put(layout.FindingSheet, layout.Row{"Vorsichtsprinzip": prudenceDuringTheYear})
	}
	w.put(layout.FindingSheet, own...)
}

var sharedFindings = layout.Row{
	"Parameter": "Die Schocks und Abschläge habe ich mit den Marktbewegungen der letzten zwanzig Jahre " +
		"verglichen. Ich halte sie für diesen Bestand für angemessen.",
	"Vorsichtsprinzip": "Die Anlagen unter Buchwert habe ich zum {Stichtag} mit dem Rechnungswesen durchgesehen. " +
		"Zins und Tilgung gehen bei allen Schuldnern vertragsgemäß ein. Ich halte die Bewertung für vorsichtig.",
	"Fonds": "Die Anlagebedingungen des Fonds erlauben den Verkauf von Rentenpapieren vor Fälligkeit nur bei " +
		"verschlechterter Bonität. Die Planung sieht keine Rückgabe von Anteilen vor.",
	"Sicherheiten": "Die Darlehen sind erstrangig besichert. Die Beleihungswerte wurden im Herbst in einer " +
		"Stichprobe überprüft.",
	"Besondere Verhältnisse": "Die Schwerpunkte in Branchen, Ländern und Währungen liegen innerhalb der " +
		"Anlagerichtlinie. Höhere Schocks halte ich ihretwegen nicht für nötig.",
	"Vorjahr": "Der Bericht des Vorjahres hatte keine Maßnahmen angekündigt. Die Anlagepolitik ist unverändert.",
	"Liquiditätssteuerung": "Die Liquidität wird monatlich für zwölf Monate geplant. Fehlbeträge werden zuerst aus " +
		"Fälligkeiten und Einlagen gedeckt, dann aus Anlagen ohne stille Lasten.",
}

const prudenceDuringTheYear = "Zins und Tilgung gehen bei allen Schuldnern vertragsgemäß ein. Über Abschreibungen " +
	"wird zum {Bilanzstichtag} nach den dann geltenden Kursen entschieden."

const onHiddenLosses = "\nDie stillen Lasten von {Stille Lasten} bleiben nur folgenlos, solange die Papiere gehalten " +
	"werden. Vom tragbaren zusätzlichen Storno von {Tragbares Storno} ist der Bestand weit entfernt; ich lasse mir " +
	"die Kündigungen monatlich berichten."

var lifeAssessments = map[quarter]string{
	december2024: "Die Gesellschaft besteht den Stresstest mit einer Überdeckung von {Überdeckung}. Die Aktien sind " +
		"die größte Verlustquelle." + onHiddenLosses,
	march2025: "Nach dem Kursrückgang fehlen im Basisszenario {Unterdeckung}; die Gesellschaft besteht den " +
		"Stresstest nur mit Gedächtnis. Ich habe dem Vorstand empfohlen, das Aktienrisiko zu senken.",
	june2025: "Mit dem geringeren Aktienrisiko besteht die Gesellschaft den Stresstest wieder im Basisszenario, mit " +
		"einer Überdeckung von {Überdeckung}.",
	september2025: "Die Gesellschaft besteht den Stresstest. Mit den Zinsen sind die stillen Lasten auf " +
		"{Stille Lasten} gestiegen.",
	december2025: "Die Gesellschaft besteht den Stresstest mit einer Überdeckung von {Überdeckung} und kann ihre " +
		"Anlagerisiken nach meiner Einschätzung tragen." + onHiddenLosses,
}

const lifeSinceLastYear = "Nach dem Kursrückgang im Frühjahr hat die Gesellschaft Aktien verkauft und im " +
	"Masterfonds weitere Futures verkauft. Der Anstieg der stillen Lasten geht auf die gestiegenen Zinsen zurück."

const mutualAssessment = "Der Verein besteht den Stresstest mit einer Überdeckung von {Überdeckung}." + onHiddenLosses

var pensionskasseFindings = layout.Row{
	"Vorsichtsprinzip": "Zins und Tilgung gehen auch bei den herabgestuften Schuldnern vertragsgemäß ein. Ich halte " +
		"die Bewertung deshalb noch für vorsichtig, und lasse mir zu diesen Papieren vierteljährlich berichten.",
	"Fonds": "Die Fonds sind mit ihren Zeitwerten angesetzt. Eine Halteabsicht macht die Kasse für sie nicht " +
		"geltend.",
	"Vorjahr": "Von den im Vorjahr angekündigten Maßnahmen sind das Nachrangdarlehen und der Verzicht auf eine " +
		"Überschussbeteiligung umgesetzt.",
	"Einschätzung": sampleMark + "Die Kasse besteht den Stresstest nicht; es fehlen {Unterdeckung}. Ich halte den " +
		"Einschuss des Trägerunternehmens für erforderlich und empfehle, die übrigen geplanten Maßnahmen im ersten " +
		"Halbjahr umzusetzen.",
}
