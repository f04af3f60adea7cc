package layout

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// variants are the ways in which companies word a line. A * stands for any words, and the first that fits counts.
var variants = []struct{ line, like string }{
	{"Fondsgebundene Rückstellung",
		"*Rückstellung*Anlagerisiko* | *Rückstellung*Rechnung und Risiko* | *Rückstellung*fondsgebunden*"},
	{"Fondsgebundene Kapitalanlagen", "*Rechnung und Risiko* | Anlagestock* | *anlagen*fondsgebunden*"},
	{"Anteil der Rückversicherer",
		"*Anteil*Rückdeck* | *Anteil*Rückvers* | *RV-Anteil* | *Rückvers*anteil* | davon ab: Anteil* | davon ab: " +
			"*Rückdeck* | davon ab: *Rückvers*"},
	{"Ansammlungsguthaben",
		"*Ansammlungsguthaben* | *gutgeschrieben*anteil* | *angesammelt*anteil* | *verzinsliche* Ansammlung*"},
	{"Schlussüberschussanteilfonds",
		"*Schlussüberschussanteil*fonds* | *Schlussgewinnanteil*fonds* | Fonds für Schlussüberschuss*"},
	{"Freie RfB", "frei | freie | freier Teil* | *ungebunden* | freie RfB* | verfügbare* RfB"},
	{"Gebundene RfB", "gebunden | gebundene | gebundener Teil* | gebundene RfB* | festgelegt* | *bereits festgelegt*"},
	{"Nicht durch Eigenkapital gedeckter Fehlbetrag", "Nicht*gedeckter Fehlbetrag*"},
	{"Ausstehende Einlagen", "Ausstehende Einlagen* | Wechsel der Zeichner*"},
	{"Nicht eingeforderte ausstehende Einlagen", "*nicht eingefordert*"},
	{"Bilanzverlust der letzten Berechnung", "Bilanzverlust zum*"},
	{"Bilanzgewinn der letzten Berechnung", "Bilanzgewinn*zum*"},
	{"Bilanzgewinn", "Bilanzgewinn*"}, {"Bilanzverlust", "Bilanzverlust*"}, {"Gewinnvortrag", "Gewinnvortrag*"},
	{"Verlustvortrag", "Verlustvortrag*"},
	{"Jahresüberschuss", "Jahresüberschuss*"}, {"Jahresfehlbetrag", "Jahresfehlbetrag*"},
	{"Verlustrücklage", "Verlustrücklage*"},
	{"Gründungsstock", "*Gründungsstock*"},
	{"Laut versicherungsmathematischer Berechnung",
		"laut*Berechnung* | laut*Gutachten* | gemäß*Gutachten* | lt.*Berechnung* | lt.*Gutachten*"},
	{"Deckungsrückstellung",
		"Deckungsrückstellung*Berechnung* | Deckungsrückstellung*Gutachten* | Deckungsrückstellung*Zinszusatzreserve*"},
	{"RfB", "Rückst*Beitragsrückerst* | Rückstellung*Überschussbeteiligung"},
	{"Rückstellung für noch nicht abgewickelte Versicherungsfälle", "Rückst*nicht abgew*"},
	{"Sonstige versicherungstechnische Rückstellungen", "Sonst*techn*Rückst*"},
	{"Übrige versicherungstechnische Rückstellungen", "Übrige*techn*Rückst*"},
	{"Versicherungstechnische Rückstellungen",
		"Vers*techn*Rückst* | vt. Rückst* | Pensionsfondstechnische*rückstellungen"},
	{"Verbindlichkeiten aus dem selbst abgeschlossenen Versicherungsgeschäft",
		"Verbindl*selbst abg* | Verbindlichkeiten aus dem Pensionsfondsgeschäft*"},
	{"Forderungen aus dem selbst abgeschlossenen Versicherungsgeschäft",
		"Ford*selbst abg* | Forderungen aus dem Pensionsfondsgeschäft*"},
	{"Depotverbindlichkeiten", "Depotverbindl*"},
	{"Depotforderungen", "Depotford*"},
	{"Abgegrenzte Zinsen und Mieten", "Abgegrenzte Zins* | Zinsabgrenzung*"},
	{"Grundstücke", "Grundstücke*"},
	{"Aktiver Unterschiedsbetrag aus der Vermögensverrechnung", "Aktiver Unterschiedsbetrag*"},
}

var variantPatterns = sync.OnceValue(func() (patterns []*regexp.Regexp) {
	words := regexp.MustCompile(`[^*|]+`)
	for _, v := range variants {
		patterns = append(patterns, regexp.MustCompile("^("+strings.ReplaceAll(words.ReplaceAllStringFunc(v.like, Fold),
			"*", ".*")+")$"))
	}
	return patterns
})

// FindVariant is FindLine for a label as a company publishes it. It is exact only for one of the line's names.
func FindVariant(label string) (l *Line, exact bool) {
	if l, exact = FindLine(label); exact {
		return l, true
	}
	folded := Fold(label)
	if i := slices.IndexFunc(variantPatterns(), func(p *regexp.Regexp) bool { return p.MatchString(folded) }); i >= 0 {
		l, _ = FindLine(variants[i].line)
	}
	return l, false
}

// BeginsLine tells whether a text is the name of a line, or the beginning of one.
func BeginsLine(text string) bool {
	folded := Fold(text)
	for name := range linesByName {
		if folded != "" && strings.HasPrefix(name, folded) {
			return true
		}
	}
	return false
}

// Within tells whether the line is the heading, or stands under it in the statutory balance sheet.
func (l *Line) Within(heading *Line) bool {
	return l != nil && (l == heading || l.Parent.Within(heading))
}

// IsHeading tells whether the statutory balance sheet has lines under this one.
func (l *Line) IsHeading() bool { return len(l.under) > 0 || l == Accruals }

// IsOwn tells a line of our simplified balance sheet from one that only the statutory one has.
func (l *Line) IsOwn() bool { return l == WholeRfB || l.Target != nil && l.Names[0] == l.Target.Name }
