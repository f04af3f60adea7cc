package layout

import (
	"regexp"
	"slices"
	"strings"

	st "anlagerisiko/stresstest"
)

// Line is a line that the sheet Bilanz may have: one of its own, or one of the statutory balance sheet
// (RechVersV, Formblatt 1).
type Line struct {
	Names    []string
	Phrase   string // a line whose label holds this is meant too, and may then occur more than once
	Target   *Field // where its amount goes; nil for where the amount of the line above it goes
	Deducted bool   // it lowers its target, whichever sign it is written with
	Parent   *Line  // the heading that includes it
	Depth    int    // of a line that can stand under several headings: 1 for "1.", 2 for "a)"
	under    []*Line
}

func line(names ...string) *Line { return &Line{Names: names} }

func own(field *Field) *Line { return line(append([]string{field.Name}, field.Also...)...).to(field) }

func (l *Line) to(field *Field) *Line     { l.Target = field; return l }
func (l *Line) deducted() *Line           { l.Deducted = true; return l }
func (l *Line) or(phrase string) *Line    { l.Phrase = Fold(phrase); return l }
func (l *Line) floating(depth int) *Line  { l.Depth = depth; return l }
func (l *Line) over(lines ...*Line) *Line { l.under = lines; return l }

// The lines that reading treats in a way of their own.
var (
	// WholeRfB counts as gebunden as far as no lines under it say otherwise.
	WholeRfB = line("Rückstellung für erfolgsabhängige und erfolgsunabhängige Beitragsrückerstattung",
		"Rückstellung für Beitragsrückerstattung",
		"Rückstellung für erfolgsabhängige Beitragsrückerstattung", "RfB").to(TiedRfB).over(
		own(FreeRfB).or("ungebundene"), own(TerminalBonusFund).or("des Schlussüberschussanteilfonds"),
		own(TiedRfB).or("bereits festgelegte"))

	// Accruals stand on either side.
	Accruals = line("Rechnungsabgrenzungsposten", "Rechnungsabgrenzung", "Accruals", "Ausgleichsbetrag")

	// Gross and Ceded stand under each technical reserve.
	Gross = line("Bruttobetrag", "brutto").floating(1)
	Ceded = line("davon ab: Anteil für das in Rückdeckung gegebene Versicherungsgeschäft",
		"Anteil für das in Rückdeckung gegebene Versicherungsgeschäft",
		"davon ab: Anteil der Rückversicherer", "Anteil der Rückversicherer").deducted().floating(1)

	// TechnicalProvisions hold lines that bear interest, lines that are own funds, and lines that are neither.
	TechnicalProvisions = line("Versicherungstechnische Rückstellungen",
		"Technical provisions").to(OtherLiabilities).over(
		line("Beitragsüberträge"), own(ActuarialReserve).over(line("Laut versicherungsmathematischer Berechnung")),
		line("Rückstellung für noch nicht abgewickelte Versicherungsfälle"), WholeRfB,
		line("Schwankungsrückstellung und ähnliche Rückstellungen"),
		line("Sonstige versicherungstechnische Rückstellungen"))

	// HoldersOfBonuses include the Ansammlungsguthaben, each more widely than the one before it.
	HoldersOfBonuses = []*Line{policyholders, directLiabilities, otherLiabilities}

	// DeficitCarried is the Deficit where it brings the Eigenkapital back to 0. Only its place tells it.
	DeficitCarried = line("Auf die Aktivseite übertragener Fehlbetrag")

	// Deficit is the target of the assets that are negative Eigenkapital.
	Deficit = &Field{Name: "− Eigenkapital", Kind: Amount}
)

var (
	investments = own(Investments).over(
		line("Kapitalanlagen in verbundenen Unternehmen und Beteiligungen").over(
			line("Anteile an verbundenen Unternehmen"), line("Ausleihungen an verbundene Unternehmen"),
			line("Beteiligungen"),
			line("Ausleihungen an Unternehmen, mit denen ein Beteiligungsverhältnis besteht")),
		line("Sonstige Kapitalanlagen").over(
			line(sharesAndFunds...),
			line("Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere",
				"Inhaberschuldverschreibungen"),
			line("Hypotheken-, Grundschuld- und Rentenschuldforderungen"),
			line("Sonstige Ausleihungen").over(
				line("Namensschuldverschreibungen"), line("Schuldscheinforderungen und Darlehen"),
				line("Darlehen und Vorauszahlungen auf Versicherungsscheine"), line("Übrige Ausleihungen")),
			line("Einlagen bei Kreditinstituten"), line("Andere Kapitalanlagen")),
		line("Grundstücke, grundstücksgleiche Rechte und Bauten einschließlich der Bauten auf fremden Grundstücken",
			"Grundstücke, grundstücksgleiche Rechte und Bauten", "Grundstücke"),
		line("Depotforderungen aus dem in Rückdeckung übernommenen Versicherungsgeschäft", "Depotforderungen"))

	equity = own(Equity).over(
		line("Eingefordertes Kapital").over(
			line("Gezeichnetes Kapital", "Grundkapital"),
			line("abzüglich nicht eingeforderter ausstehender Einlagen",
				"Nicht eingeforderte ausstehende Einlagen").deducted()),
		line("Gründungsstock"), line("Kapitalrücklage", "Kapitalrücklagen"),
		line("Gewinnrücklagen", "Gewinnrücklage").over(
			line("Gesetzliche Rücklage"), line("Satzungsmäßige Rücklagen", "Satzungsmäßige Rücklage",
				"Satzungsgemäße Rücklagen"), line("Andere Gewinnrücklagen", "Freie Rücklage", "Freie Rücklagen"),
			line("Rücklage für Anteile an einem herrschenden oder mehrheitlich beteiligten Unternehmen"),
			line("Verlustrücklage", "Verlustrücklage gemäß § 193 VAG", "Verlustrücklage nach § 193 VAG",
				"Verlustrücklage gem. § 193 VAG",
				"Verlustrücklage gemäß § 37 VAG")),
		line("Gewinnvortrag", "Gewinnvortrag/Verlustvortrag", "Gewinn-/Verlustvortrag", "Gewinn- oder Verlustvortrag"),
		line("Verlustvortrag").deducted(),
		line("Jahresüberschuss", "Jahresüberschuss/Jahresfehlbetrag", "Jahresüberschuss/-fehlbetrag"),
		line("Jahresfehlbetrag").deducted(),
		line("Bilanzgewinn", "Bilanzgewinn/Bilanzverlust", "Bilanzgewinn/-verlust"), line("Bilanzverlust").deducted(),
		line("Organisationsfonds"), DeficitCarried,
		// A Pensionskasse shows this in the years between two actuarial valuations.
		line("Gesamt-Ausgleichsposten").over(
			line("Ausgleichsposten"), line("Bilanzgewinn der letzten Berechnung"),
			line("Bilanzverlust der letzten Berechnung").deducted()))

	policyholders     = line("Versicherungsnehmer", "Versicherungsnehmern", "Mitglieder", "Mitgliedern").floating(1)
	directLiabilities = line("Verbindlichkeiten aus dem selbst abgeschlossenen Versicherungsgeschäft",
		"Verbindlichkeiten aus dem selbst abgeschlossenen Versicherungsgeschäft gegenüber")
	otherLiabilities = line("Andere Verbindlichkeiten",
		"Verbindlichkeiten").to(OtherLiabilities).over(directLiabilities,
		line("Abrechnungsverbindlichkeiten aus dem Rückversicherungsgeschäft"), line("Anleihen"),
		line("Verbindlichkeiten gegenüber Kreditinstituten"), line("Sonstige Verbindlichkeiten"))
)

var topLines = []*Line{
	own(Intangibles).over(
		line("Selbst geschaffene gewerbliche Schutzrechte und ähnliche Rechte und Werte"),
		line("Entgeltlich erworbene Konzessionen, gewerbliche Schutzrechte und ähnliche Rechte und Werte sowie "+
			"Lizenzen an solchen Rechten und Werten").
			or("entgeltlich erworbene"),
		line("Geschäfts- oder Firmenwert"), line("Geleistete Anzahlungen")),
	investments, own(UnitLinkedAssets), own(OtherAssets),
	line("Forderungen", "Receivables").to(OtherAssets).over(
		line("Forderungen aus dem selbst abgeschlossenen Versicherungsgeschäft",
			"Forderungen aus dem selbst abgeschlossenen Versicherungsgeschäft an"),
		line("Abrechnungsforderungen aus dem Rückversicherungsgeschäft"),
		line("Eingefordertes, noch nicht eingezahltes Kapital"),
		line("Sonstige Forderungen")),
	line("Sonstige Vermögensgegenstände").to(OtherAssets).over(
		line("Sachanlagen und Vorräte"), line("Andere Vermögensgegenstände"),
		line("Laufende Guthaben bei Kreditinstituten, Schecks und Kassenbestand",
			"Laufende Guthaben bei Kreditinstituten")),
	line("Aktive Rechnungsabgrenzungsposten").to(OtherAssets), line("Aktive latente Steuern").to(OtherAssets),
	line("Aktiver Unterschiedsbetrag aus der Vermögensverrechnung").to(OtherAssets),
	line("Nicht durch Eigenkapital gedeckter Fehlbetrag").to(Deficit), line("Ausstehende Einlagen").to(Deficit),
	Accruals, line("Abgegrenzte Zinsen und Mieten").to(OtherAssets).floating(1),
	line("Sonstige Rechnungsabgrenzungsposten").floating(1),

	equity, own(ParticipationRights), own(SubordinatedDebt),
	TechnicalProvisions,
	own(UnitLinkedReserve).over(UnitLinkedCover, line("Übrige versicherungstechnische Rückstellungen")),
	own(AccumulatedBonus), own(OtherLiabilities),
	line("Andere Rückstellungen").to(OtherLiabilities).over(
		line("Rückstellungen für Pensionen und ähnliche Verpflichtungen"), line("Steuerrückstellungen"),
		line("Sonstige Rückstellungen")),
	line("Depotverbindlichkeiten",
		"Depotverbindlichkeiten aus dem in Rückdeckung gegebenen Versicherungsgeschäft").to(OtherLiabilities),
	otherLiabilities, line("Sonderposten mit Rücklageanteil").to(OtherLiabilities),
	line("Passive Rechnungsabgrenzungsposten").to(OtherLiabilities),
	line("Passive latente Steuern").to(OtherLiabilities),

	Gross, Ceded,
	policyholders, line("Versicherungsvermittler", "Versicherungsvermittlern").floating(1),
	line("Mitglieds- und Trägerunternehmen", "Trägerunternehmen").floating(1), line("Fällige Ansprüche").floating(2),
	line("Noch nicht fällige Ansprüche").floating(2),
}

// UnitLinkedCover is the second line called Deckungsrückstellung, under the unit-linked reserves. Only its place tells
// it.
var UnitLinkedCover = &Line{Names: []string{"Deckungsrückstellung der fondsgebundenen Versicherung"}}

// Lines lists every line, each heading before the lines under it.
var Lines = flatten(nil, topLines)

func flatten(parent *Line, lines []*Line) (all []*Line) {
	for _, l := range lines {
		l.Parent = parent
		if l.Target == nil && parent != nil {
			l.Target = parent.Target
		}
		all = append(append(all, l), flatten(l, l.under)...)
	}
	return all
}

var linesByName = func() map[string]*Line {
	byName := map[string]*Line{}
	for _, l := range Lines {
		for _, name := range l.Names {
			byName[Fold(name)] = l
		}
	}
	// A balance sheet may list its investments by our classes.
	for _, class := range st.Method1.Classes() {
		if name := Classes.Name(class); class != st.Cash && byName[Fold(name)] == nil {
			byName[Fold(name)] = &Line{Names: []string{name}, Target: Investments, Parent: investments}
		}
	}
	return byName
}()

var numbering = regexp.MustCompile(`^((\(?([A-Za-z]{1,2}|[IVX]+|\d{1,2})[.)]|([A-Z]|[IVX]+|\d{1,2}) |[-–•·]) ?)+`)

// Unnumbered is a label without the "C. II. 4." or "a)" in front.
func Unnumbered(label string) string { return numbering.ReplaceAllString(label, "") }

// FindLine gives the line of an unnumbered label, or nil. It is exact unless only the line's Phrase matches.
func FindLine(label string) (l *Line, exact bool) {
	folded := Fold(label)
	if l := linesByName[folded]; l != nil {
		return l, true
	}
	if i := slices.IndexFunc(Lines, func(l *Line) bool {
		return l.Phrase != "" &&
			strings.Contains(folded, l.Phrase)
	}); i >= 0 {
		return Lines[i], false
	}
	return nil, false
}
