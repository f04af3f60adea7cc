package book_test

import (
	"math/rand/v2"
	"slices"

	"anlagerisiko/stresstest"
)

// post is a line of an invented balance sheet by RechVersV, Formblatt 1. Amounts are in cents, and signed.
type post struct {
	label   string
	cents   int64
	under   []*post
	plain   bool    // it has no number
	shown   int64   // 1, or -1 if it is printed without its sign
	memos   []*post // davon
	closing string  // the label of a row that repeats its amount after its lines
}

func (p *post) sum() (cents int64) {
	for _, line := range p.under {
		cents += line.sum()
	}
	return cents + p.cents
}

// formblatt invents a company's balance sheet, and adds up on its own what reading it must give.
type formblatt struct {
	*rand.Rand
	step                int64 // of the amounts, in cents
	assets, liabilities *post
	notes               []*post // below the total
	want                stresstest.BalanceSheet
}

func pick[T any](r *rand.Rand, options ...T) T { return options[r.IntN(len(options))] }

func (f *formblatt) often(percent int) bool { return f.IntN(100) < percent }

// line has about so many millions of EUR, which go to a target.
func (f *formblatt) line(target *float64, millions float64, labels ...string) *post {
	cents := int64(millions*(0.5+f.Float64())*1e8) / f.step * f.step
	return f.exactly(target, cents, labels...)
}

func (f *formblatt) exactly(target *float64, cents int64, labels ...string) *post {
	*target += float64(cents) / 100
	return &post{label: pick(f.Rand, labels...), cents: cents, shown: 1}
}

// rare is a line that is often 0, or not printed.
func (f *formblatt) rare(target *float64, millions float64, labels ...string) *post {
	switch f.IntN(5) {
	case 0:
		return f.line(target, 0, labels...)
	case 1, 2:
		return nil
	}
	return f.line(target, millions, labels...)
}

func (f *formblatt) heading(label string, lines ...*post) *post {
	if lines = slices.DeleteFunc(lines, func(p *post) bool { return p == nil }); len(lines) == 0 {
		return nil
	}
	return &post{label: label, under: lines, shown: 1}
}

func deducted(p *post) *post { p.shown = -1; return p }

func plain(p *post) *post { p.plain = true; return p }

// of gives a line remarks on its parts, which change nothing.
func (f *formblatt) of(p *post, labels ...string) *post {
	for _, label := range labels {
		if p != nil && p.cents > 0 && f.often(60) {
			p.memos = append(p.memos, &post{label: label, cents: p.cents / 7 / f.step * f.step, shown: 1})
		}
	}
	return p
}

func newFormblatt(r *rand.Rand, step int64) *formblatt {
	f := &formblatt{Rand: r, step: step}
	kind := pick(r, "AG", "AG", "VVaG", "Kasse")
	unitLinked := int64(0)
	if kind != "Kasse" && f.often(70) {
		unitLinked = 9e9 / step * step
	}
	f.assets = f.inventAssets(kind, unitLinked)
	f.liabilities = f.inventLiabilities(kind, unitLinked)
	return f
}

func (f *formblatt) inventAssets(kind string, unitLinked int64) *post {
	w := &f.want
	invested, other := &w.Investments, &w.OtherAssets
	var linked *post
	if unitLinked > 0 {
		linked = f.exactly(&w.UnitLinkedAssets, unitLinked,
			"Kapitalanlagen für Rechnung und Risiko von Inhabern von Lebensversicherungspolicen",
			"Kapitalanlagen für Rechnung und Risiko von Inhabern von Lebens- und Rentenversicherungspolicen")
	}
	var policyholders *post
	if kind == "Kasse" {
		policyholders = f.line(other, 0.2, "Versicherungsnehmer", "Mitglieder")
	} else {
		policyholders = f.heading("Versicherungsnehmer", f.line(other, 1.5, "fällige Ansprüche"),
			f.line(other, 7, "noch nicht fällige Ansprüche"))
	}
	return f.heading("Aktiva",
		f.heading("Immaterielle Vermögensgegenstände",
			f.rare(&w.Intangibles, 1.2,
				"entgeltlich erworbene Konzessionen, gewerbliche Schutzrechte und ähnliche Rechte und Werte sowie "+
					"Lizenzen an solchen Rechten und Werten",
				"EDV-Software"), f.rare(&w.Intangibles, 0.3, "geleistete Anzahlungen")),
		f.heading("Kapitalanlagen",
			f.rare(invested, 40,
				"Grundstücke, grundstücksgleiche Rechte und Bauten einschließlich der Bauten auf fremden Grundstücken",
				"Grundstücke und Bauten"),
			f.heading("Kapitalanlagen in verbundenen Unternehmen und Beteiligungen",
				f.rare(invested, 21, "Anteile an verbundenen Unternehmen"),
				f.rare(invested, 6, "Ausleihungen an verbundene Unternehmen"),
				f.rare(invested, 11, "Beteiligungen"),
				f.rare(invested, 2, "Ausleihungen an Unternehmen, mit denen ein Beteiligungsverhältnis besteht")),
			f.heading("Sonstige Kapitalanlagen",
				f.line(invested, 450,
					"Aktien, Anteile oder Aktien an Investmentvermögen und andere nicht festverzinsliche Wertpapiere",
					"Aktien, Investmentanteile und andere nicht festverzinsliche Wertpapiere",
					"Anteile an Investmentvermögen"),
				f.line(invested, 390, "Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere"),
				f.rare(invested, 60, "Hypotheken-, Grundschuld- und Rentenschuldforderungen",
					"Hypotheken- und Grundschuldforderungen"),
				f.heading("Sonstige Ausleihungen", f.line(invested, 270, "Namensschuldverschreibungen"),
					f.line(invested, 125, "Schuldscheinforderungen und Darlehen"),
					f.rare(invested, 4, "Darlehen und Vorauszahlungen auf Versicherungsscheine"),
					f.rare(invested, 3, "übrige Ausleihungen", "Namensgenussscheine")),
				f.rare(invested, 13, "Einlagen bei Kreditinstituten"), f.rare(invested, 5, "Andere Kapitalanlagen")),
			f.rare(invested, 1, "Depotforderungen aus dem in Rückdeckung übernommenen Versicherungsgeschäft")),
		linked,
		f.heading("Forderungen",
			f.heading(pick(f.Rand, "Forderungen aus dem selbst abgeschlossenen Versicherungsgeschäft an:",
				"Forderungen aus dem selbst abgeschlossenen Geschäft an"),
				policyholders, f.rare(other, 0.9, "Versicherungsvermittler"),
				f.rare(other, 1.9, "Mitglieds- und Trägerunternehmen")),
			f.of(f.rare(other, 0.4, "Abrechnungsforderungen aus dem Rückversicherungsgeschäft"),
				"an verbundene Unternehmen"),
			f.of(f.line(other, 5, "Sonstige Forderungen"), "an verbundene Unternehmen",
				"an Unternehmen, mit denen ein Beteiligungsverhältnis besteht")),
		f.heading("Sonstige Vermögensgegenstände",
			f.rare(other, 0.35, "Sachanlagen und Vorräte", "Betriebs- und Geschäftsausstattung"),
			f.line(other, 8, "Laufende Guthaben bei Kreditinstituten, Schecks und Kassenbestand",
				"Laufende Guthaben bei Kreditinstituten und Kassenbestand"),
			f.rare(other, 2.7, "Andere Vermögensgegenstände")),
		f.heading("Rechnungsabgrenzungsposten", f.line(other, 9.8, "Abgegrenzte Zinsen und Mieten",
			"Abgegrenzte Zinsen"), f.rare(other, 0.6, "Sonstige Rechnungsabgrenzungsposten")),
		f.rare(other, 2, "Aktive latente Steuern"),
		f.rare(other, 0.1, "Aktiver Unterschiedsbetrag aus der Vermögensverrechnung"))
}

// inventEquity gives the Eigenkapital, and adds to the assets what a Pensionskasse's does not cover.
func (f *formblatt) inventEquity(kind string) *post {
	equity := &f.want.Equity
	result := pick(f.Rand, func() *post {
		return f.line(equity, 2.5, "Bilanzgewinn", "Jahresüberschuss", "Jahresüberschuss/Jahresfehlbetrag")
	},
		func() *post { return deducted(f.line(equity, -1.5, "Bilanzverlust", "Jahresfehlbetrag")) },
		func() *post { return f.line(equity, -1, "Bilanzgewinn/Bilanzverlust") })
	lossReserve := []string{"Verlustrücklage gemäß § 193 VAG", "Verlustrücklage gem. § 193 VAG",
		"Verlustrücklage (§ 37 VAG)"}
	switch {
	case kind == "AG":
		subscribed, open := plain(f.line(equity, 12, "Gezeichnetes Kapital")),
			plain(deducted(f.line(equity, -3, "abzüglich nicht eingeforderter ausstehender Einlagen")))
		capital := f.heading("Eingefordertes Kapital", subscribed, open)
		if f.often(30) {
			capital.closing = "Eingefordertes Kapital"
		}
		return f.heading("Eigenkapital", capital, f.line(equity, 8, "Kapitalrücklage"),
			f.heading("Gewinnrücklagen", f.line(equity, 1.2, "gesetzliche Rücklage"),
				f.line(equity, 14, "andere Gewinnrücklagen")),
			f.rare(equity, 1, "Organisationsfonds", "Gewinnvortrag"), result())
	case kind == "Kasse" && f.often(20):
		deficit := f.line(equity, -20, "Nicht durch Eigenkapital gedeckter Fehlbetrag")
		deficit.cents = -deficit.cents
		f.assets.under = append(f.assets.under, deficit)
		if f.often(50) {
			return f.heading("Eigenkapital", f.line(equity, 0, lossReserve...))
		}
		return f.heading("Eigenkapital", deducted(f.exactly(equity, -deficit.cents, "Bilanzverlust")),
			f.exactly(equity, deficit.cents, "Nicht gedeckter Fehlbetrag"))
	case kind == "Kasse" && f.often(50):
		result = func() *post {
			return f.heading("Gesamt-Ausgleichsposten", f.line(equity, pick(f.Rand, 8.0, -2), "Ausgleichsposten"),
				f.line(equity, 2, "Bilanzgewinn zum 31.12.2023"))
		}
	}
	return f.heading("Eigenkapital", f.rare(equity, 10, "Gründungsstock", "Weiterer Gründungsstock"),
		f.heading("Gewinnrücklagen", f.line(equity, 30, lossReserve...), f.rare(equity, 9, "andere Gewinnrücklagen")),
		result())
}

func (f *formblatt) inventLiabilities(kind string, unitLinked int64) *post {
	w := &f.want
	other, reinsured := &w.OtherLiabilities, kind != "Kasse" && f.often(80)
	netRow := pick(f.Rand, "", "", "", "Nettobetrag", "für eigene Rechnung")
	reserve := func(target *float64, net int64, labels ...string) *post {
		if !reinsured {
			return f.exactly(target, net, labels...)
		}
		ceded := net / 50 / f.step * f.step * int64(f.IntN(2))
		p := f.heading(pick(f.Rand, labels...), f.exactly(target, net+ceded, "Bruttobetrag"),
			deducted(f.exactly(target, -ceded,
				"davon ab: Anteil für das in Rückdeckung gegebene Versicherungsgeschäft",
				"davon ab: Anteil für das in Rückdeckung gegebene Geschäft")))
		p.closing = netRow
		return p
	}
	about := func(millions float64) int64 { return f.line(new(float64), millions, "").cents }
	rfb := reserve(&w.TiedRfB, about(84),
		"Rückstellung für erfolgsabhängige und erfolgsunabhängige Beitragsrückerstattung",
		"Rückstellung für Beitragsrückerstattung")
	owed := f.line(other, 37, "Versicherungsnehmern")
	f.divide(rfb, owed)
	var linked *post
	if unitLinked > 0 {
		linked = f.heading("Versicherungstechnische Rückstellungen im Bereich der Lebensversicherung, soweit das "+
			"Anlagerisiko von den Versicherungsnehmern getragen wird",
			reserve(&w.UnitLinkedReserve, unitLinked-4e8, "Deckungsrückstellung"),
			reserve(&w.UnitLinkedReserve, 4e8, "Übrige versicherungstechnische Rückstellungen",
				"Sonstige versicherungstechnische Rückstellungen"))
	}
	cover := &post{}
	technical := f.heading(pick(f.Rand, "Versicherungstechnische Rückstellungen",
		"Versicherungstechnische Rückstellungen", "Vers.-techn. Rückstellungen"),
		reserve(other, about(3), "Beitragsüberträge"), cover,
		reserve(other, about(6), "Rückstellung für noch nicht abgewickelte Versicherungsfälle"), rfb)
	side := f.heading("Passiva", f.inventEquity(kind), f.rare(&w.ParticipationRights, 4, "Genussrechtskapital"),
		f.of(f.rare(&w.SubordinatedDebt, 10, "Nachrangige Verbindlichkeiten"), "gegenüber verbundenen Unternehmen"),
		technical, linked,
		f.heading("Andere Rückstellungen", f.rare(other, 5.5,
			"Rückstellungen für Pensionen und ähnliche Verpflichtungen", "Pensionsrückstellungen"),
			f.rare(other, 0.8, "Steuerrückstellungen"), f.line(other, 1.9, "Sonstige Rückstellungen")),
		f.rare(other, 17, "Depotverbindlichkeiten aus dem in Rückdeckung gegebenen Versicherungsgeschäft"),
		f.heading("Andere Verbindlichkeiten",
			f.heading("Verbindlichkeiten aus dem selbst abgeschlossenen Versicherungsgeschäft gegenüber"+pick(f.Rand,
				":", ""),
				owed, f.rare(other, 1.3, "Versicherungsvermittlern"),
				f.rare(other, 1.6, "Mitglieds- und Trägerunternehmen")),
			f.rare(other, 0.6, "Abrechnungsverbindlichkeiten aus dem Rückversicherungsgeschäft"),
			f.of(f.line(other, 3.4, "Sonstige Verbindlichkeiten"), "aus Steuern", "im Rahmen der sozialen Sicherheit")),
		f.rare(other, 0.12, "Rechnungsabgrenzungsposten"), f.rare(other, 1, "Passive latente Steuern"))

	rest := f.assets.sum() - side.sum()
	*cover = *reserve(&w.ActuarialReserve, rest, "Deckungsrückstellung")
	if kind == "Kasse" && f.often(50) {
		var sink float64
		*cover = *f.heading("Deckungsrückstellung",
			f.exactly(&sink, rest-1e9, "laut versicherungsmathematischer Berechnung zum 31.12.2023"),
			f.exactly(&sink, 1e9, "zuzüglich Zuweisung aus der Rückstellung für Beitragsrückerstattung"))
	}
	return side
}

// divide may state the parts of the RfB and the Ansammlungsguthaben, under their lines or below the total.
func (f *formblatt) divide(rfb, owed *post) {
	w := &f.want
	part := func(from, to *float64, whole int64, labels ...string) *post {
		p := f.exactly(to, whole/3/f.step*f.step, labels...)
		*from -= float64(p.cents) / 100
		return p
	}
	switch f.IntN(3) {
	case 0:
		rfb.memos = []*post{part(&w.TiedRfB, &w.FreeRfB, rfb.sum(), "freie RfB", "ungebundener Teil"),
			part(&w.TiedRfB, &w.TerminalBonusFund, rfb.sum(), "Schlussüberschussanteilfonds")}
	case 1:
		f.notes = []*post{part(&w.TiedRfB, &w.FreeRfB, rfb.sum(), "Freie RfB"),
			part(&w.TiedRfB, &w.TerminalBonusFund, rfb.sum(), "Schlussüberschussanteilfonds", "SÜAF")}
	}
	switch f.IntN(3) {
	case 0:
		owed.memos = []*post{part(&w.OtherLiabilities, &w.AccumulatedBonus, owed.cents,
			"aus gutgeschriebenen Überschussanteilen", "verzinslich angesammelte Überschussanteile")}
	case 1:
		f.notes = append(f.notes, part(&w.OtherLiabilities, &w.AccumulatedBonus, owed.cents, "Ansammlungsguthaben",
			"davon Ansammlungsguthaben"))
	}
}
