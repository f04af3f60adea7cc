package layout

import st "anlagerisiko/stresstest"

// The lines of the sheet Bilanz.
var (
	Investments = &Field{Name: "Kapitalanlagen", Also: []string{"Investments"}, Kind: Amount, Range: notNegative,
		Hint: "Summe der Buchwerte im Blatt Kapitalanlagen ohne die fondsgebundenen, mit oder ohne Kasse.",
		Doc:  "asset: the book values of all positions but the unit-linked ones, with or without Kasse"}
	UnitLinkedAssets = &Field{Name: "Fondsgebundene Kapitalanlagen", Kind: Amount, Range: notNegative,
		Also: []string{"Fondsgebundene Anlagen", "Unit-linked assets", "Unit-linked investments", unitLinkedAssets},
		Hint: "Kapitalanlagen für Rechnung und Risiko von Inhabern von Lebensversicherungspolicen."}
	Intangibles = &Field{Name: "Immaterielle Vermögensgegenstände", Also: []string{"Intangible assets", "Intangibles"},
		Kind: Amount, Range: notNegative,
		Hint: "Werden von den Eigenmitteln abgezogen."}
	OtherAssets = &Field{Name: "Sonstige Aktiva", Also: []string{"Übrige Aktiva", "Other assets"}, Kind: Amount,
		Range: notNegative,
		Hint:  "Forderungen, sonstige Vermögensgegenstände, Rechnungsabgrenzung, aktive latente Steuern."}
	Equity = &Field{Name: "Eigenkapital", Also: []string{"Equity", "Shareholders' equity"}, Kind: Amount,
		Hint: "Eingefordertes Kapital oder Gründungsstock, Rücklagen, Verlustrücklage und Bilanzgewinn.",
		Doc:  "with reserves and retained profit"}
	ParticipationRights = &Field{Name: "Genussrechtskapital", Also: []string{"Genussrechte", "Participation rights"},
		Kind: Amount, Range: notNegative,
		Hint: "Zählt in den Grenzen des § 214 Abs. 5 VAG zu den Eigenmitteln."}
	SubordinatedDebt = &Field{Name: "Nachrangige Verbindlichkeiten",
		Also: []string{"Nachrangdarlehen", "Subordinated debt", "Subordinated liabilities"},
		Kind: Amount, Range: notNegative,
		Hint: "Zählen in den Grenzen des § 214 Abs. 5 VAG zu den Eigenmitteln."}
	FreeRfB = &Field{Name: "Freie RfB", Also: []string{"RfB frei", "Ungebundene RfB",
		"Freie Rückstellung für Beitragsrückerstattung", "Free RfB"},
		Kind: Amount, Range: notNegative,
		Hint: "§ 28 Abs. 8 Nr. 2 Buchstabe h RechVersV, ohne den Schlussüberschussanteilfonds.",
		Doc:  "§ 28 Abs. 8 Nr. 2 RechVersV, letter h"}
	TerminalBonusFund = &Field{Name: "Schlussüberschussanteilfonds",
		Also: []string{"SÜAF", "SÜA-Fonds", "Schlussüberschussanteilsfonds", "Terminal bonus fund"},
		Kind: Amount, Range: notNegative,
		Hint: "§ 28 Abs. 8 Nr. 2 Buchstaben e bis g RechVersV.",
		Doc:  "letters e to g"}
	TiedRfB = &Field{Name: "Gebundene RfB", Also: []string{"RfB gebunden", "Festgelegte RfB",
		"Gebundene Rückstellung für Beitragsrückerstattung", "Tied RfB"},
		Kind: Amount, Range: notNegative,
		Hint: "§ 28 Abs. 8 Nr. 2 Buchstaben a bis d RechVersV.",
		Doc:  "letters a to d"}
	ActuarialReserve = &Field{Name: "Deckungsrückstellung",
		Also: []string{"Deckungsrückstellungen", "Actuarial reserve", "Mathematical reserve"},
		Kind: Amount, Range: notNegative,
		Hint: "Nach Rückversicherung, mit Zinszusatzreserve, ohne die fondsgebundene Versicherung.",
		Doc:  "net of reinsurance"}
	AccumulatedBonus = &Field{Name: "Ansammlungsguthaben", Kind: Amount, Range: notNegative,
		Also: []string{"Verzinslich angesammelte Überschussanteile", "Gutgeschriebene Überschussanteile",
			"Accumulated bonuses"},
		Hint: "Verzinslich angesammelte Überschussanteile; in der Bilanz ein Teil der Verbindlichkeiten gegenüber " +
			"Versicherungsnehmern."}
	UnitLinkedReserve = &Field{Name: "Fondsgebundene Rückstellung", Kind: Amount, Range: notNegative,
		Also: []string{"Fondsgebundene Rückstellungen", "Fondsgebundene Deckungsrückstellung", "Unit-linked reserve",
			"Versicherungstechnische Rückstellungen im Bereich der Lebensversicherung, soweit das Anlagerisiko von " +
				"den Versicherungsnehmern getragen wird"},
		Hint: "Rückstellungen, soweit die Versicherungsnehmer das Anlagerisiko tragen."}
	OtherLiabilities = &Field{Name: "Sonstige Passiva", Also: []string{"Übrige Passiva", "Other liabilities"},
		Kind: Amount, Range: notNegative,
		Hint: "Alle übrigen Rückstellungen, Verbindlichkeiten und Abgrenzungen."}
)

// Assets are the lines on the left side of the balance sheet (Aktiva).
var Assets = []*Field{Investments, UnitLinkedAssets, Intangibles, OtherAssets}

// BalanceSheet is the simplified HGB balance sheet.
var BalanceSheet = &Sheet{
	Name: "Bilanz", Also: []string{"HGB-Bilanz", "Bilanz HGB", "Balance sheet", "Balance"},
	Heads: [2]string{"Posten", "Betrag"},
	Fields: []*Field{
		Investments, UnitLinkedAssets, Intangibles, OtherAssets, Equity, ParticipationRights, SubordinatedDebt, FreeRfB,
		TerminalBonusFund, TiedRfB, ActuarialReserve, AccumulatedBonus, UnitLinkedReserve, OtherLiabilities,
	},
	Required: [][]*Field{{Investments}, {Equity}, {FreeRfB}, {TiedRfB}, {ActuarialReserve}},
	Hint: "Die HGB-Bilanz am Stichtag. Sie können auch die gedruckte Bilanz (Formblatt 1) einfügen; ergänzen Sie " +
		"dann darunter Freie RfB, Schlussüberschussanteilfonds und Ansammlungsguthaben.",
}

// BalanceAmounts gives the amount of each line.
func BalanceAmounts(b st.BalanceSheet) map[*Field]float64 {
	amounts := map[*Field]float64{}
	for field, amount := range BalanceLines(&b) {
		amounts[field] = *amount
	}
	return amounts
}

// BalanceLines gives the place of each line's amount.
func BalanceLines(b *st.BalanceSheet) map[*Field]*float64 {
	return map[*Field]*float64{
		Investments: &b.Investments, UnitLinkedAssets: &b.UnitLinkedAssets, Intangibles: &b.Intangibles,
		OtherAssets: &b.OtherAssets,
		Equity:      &b.Equity, ParticipationRights: &b.ParticipationRights, SubordinatedDebt: &b.SubordinatedDebt,
		FreeRfB:           &b.FreeRfB,
		TerminalBonusFund: &b.TerminalBonusFund, TiedRfB: &b.TiedRfB, ActuarialReserve: &b.ActuarialReserve,
		AccumulatedBonus: &b.AccumulatedBonus, UnitLinkedReserve: &b.UnitLinkedReserve,
		OtherLiabilities: &b.OtherLiabilities,
	}
}
