package audit

import (
	"strings"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	sheet "anlagerisiko/report/internal/spreadsheet"
)

func (b *builder) company() {
	c, balance := &b.Book.Company, &b.Book.Balance
	f := b.form("company", 62, 22, 30)
	euros := func(label wording.Key, name string, eur float64) {
		f.input(label, name, sheet.Euros, sheet.Number(eur))
	}
	reserveDate := sheet.Date(c.ReservesAsOf)
	if c.ReservesAsOf.Equal(c.AsOf) {
		reserveDate = sheet.Blank
	}
	f.band("master", "audit.value", "audit.name")
	f.input("as_of", "Stichtag", sheet.Day, sheet.Date(c.AsOf))
	f.input("year_end_day", "Jahresende_Tag", sheet.Whole, sheet.Number(float64(c.YearEndDay)))
	f.input("year_end_month", "Jahresende_Monat", sheet.Whole, sheet.Number(float64(c.YearEndMonth)))
	if !c.BalanceAsOf.IsZero() && !c.BalanceAsOf.Equal(c.AsOf) {
		f.line(sheet.Plain, "balance_as_of").Value(sheet.Style{Format: sheet.Day}, sheet.Date(c.BalanceAsOf))
	}
	euros("result_since", "Ergebnis_seit_Bilanz", c.ResultSinceBalance)
	f.input("reserves_as_of", "Stand_Rueckstellungen", sheet.Day, reserveDate)
	f.input("guaranteed_rate", "Rechnungszins", sheet.Percent, sheet.Number(c.GuaranteedRate))
	f.input("direct_credit", "Direktgutschrift", sheet.Percent, sheet.Number(c.DirectCredit))
	euros("figure.margin", "Spanne_Stichtag", c.SolvencyMargin)
	f.input("floor", "Mindestkapital_Vorgabe", sheet.Euros, optional(c.MinimumCapital))
	euros("interest_reserve", "Zufuehrung_ZZR", c.InterestReserveChange)
	if b.Book.Method.Has(rule.InterestReserveEarnsNothing) {
		euros("interest_reserve_held", "Zinszusatzreserve", c.InterestReserve)
	}
	f.input("own_funds", "Eigenmittel_Vorgabe", sheet.Euros, optional(c.OwnFunds))
	euros("deduction", "Abzug_Beteiligungen", c.ParticipationDeduction)
	euros("dividend", "Dividende", c.PlannedDividend)
	euros("perpetual", "Nachrang_unbefristet", c.PerpetualHybrid)
	f.input("payout", "Auszahlung_Vorgabe", sheet.Euros, optional(c.ReservePayout))
	f.input("exit_rate", "Abgangsquote", sheet.Percent, optional(c.ExitRate))

	f.band("balance.assets", "unit.eur", "audit.name")
	euros("balance.investments", "Kapitalanlagen", balance.Investments)
	euros("balance.unit_linked_assets", "Fondsgebundene_Anlagen", balance.UnitLinkedAssets)
	euros("balance.intangibles", "Immaterielle", balance.Intangibles)
	euros("balance.other_assets", "Sonstige_Aktiva", balance.OtherAssets)
	f.figures(figure{sheet.Total, "balance.total_assets", "Aktiva", sheet.Euros,
		"Kapitalanlagen+Fondsgebundene_Anlagen+Immaterielle+Sonstige_Aktiva"})

	f.band("balance.liabilities", "unit.eur", "audit.name")
	var names []string
	liability := func(label wording.Key, name string, eur float64) {
		euros("balance."+label, name, eur)
		names = append(names, name)
	}
	liability("equity", "Eigenkapital", balance.Equity)
	liability("participation_rights", "Genussrechte", balance.ParticipationRights)
	liability("subordinated", "Nachrangdarlehen", balance.SubordinatedDebt)
	liability("free_rfb", "Freie_RfB", balance.FreeRfB)
	liability("terminal_bonus", "Schlussueberschussfonds", balance.TerminalBonusFund)
	liability("tied_rfb", "Gebundene_RfB", balance.TiedRfB)
	liability("reserve", "Deckungsrueckstellung", balance.ActuarialReserve)
	liability("accumulated_bonus", "Ansammlungsguthaben", balance.AccumulatedBonus)
	liability("unit_linked_reserve", "Fondsgebundene_Rueckstellung", balance.UnitLinkedReserve)
	liability("other_liabilities", "Sonstige_Passiva", balance.OtherLiabilities)
	f.figures(figure{sheet.Total, "balance.total_liabilities", "Passiva", sheet.Euros, strings.Join(names, "+")})
}

func (b *builder) rollForward() {
	const plain, total, euros = sheet.Plain, sheet.Total, sheet.Euros
	yearEnd := func(year string) string {
		return "IF(AND(Jahresende_Monat=2,Jahresende_Tag>=28),DATE(" + year + ",3,1)-1,DATE(" + year +
			",Jahresende_Monat,Jahresende_Tag))"
	}
	days := func(day string) string { // 30E/360, with every month end as day 30
		return strings.ReplaceAll("360*YEAR(#)+30*MONTH(#)+IF(DAY(#+1)=1,30,MIN(30,DAY(#)))", "#", day)
	}
	f := b.form("roll", 72, 22, 30)
	f.band("time", "audit.value", "audit.name")
	f.figures(
		figure{plain, "this_year_end", "Jahresende", sheet.Day, yearEnd("YEAR(Stichtag)")},
		figure{plain, "target", "Zieltermin", sheet.Day,
			"IF(Jahresende>Stichtag,Jahresende," + yearEnd("YEAR(Stichtag)+1") + ")"},
		figure{plain, "days_target", "Tage_Zieltermin", sheet.Whole, days("Zieltermin")},
		figure{plain, "days_as_of", "Tage_Stichtag", sheet.Whole, days("Stichtag")},
		figure{plain, "days_reserves", "Tage_Rueckstellungen", sheet.Whole,
			"IF(ISBLANK(Stand_Rueckstellungen),Tage_Stichtag," + days("Stand_Rueckstellungen") + ")"},
		figure{total, "horizon", "Horizont", sheet.Decimal, "(Tage_Zieltermin-Tage_Stichtag)/360"},
		figure{total, "reserve_horizon", "Horizont_Rueckstellungen", sheet.Decimal,
			"(Tage_Zieltermin-Tage_Rueckstellungen)/360"},
	)
	if b.needs.unholdable {
		f.figures(figure{plain, "endless", "Ohne_Ende_ab", sheet.Day, "DATE(YEAR(Stichtag)+101,1,1)"})
	}
	f.band("opening", "unit.eur", "audit.name")
	f.figures(
		figure{plain, "core", "Kernmittel", euros,
			"Eigenkapital+Freie_RfB+Schlussueberschussfonds-Immaterielle-Abzug_Beteiligungen-Dividende"},
		figure{plain, "perpetual", "Hybrid_unbefristet", euros,
			"MIN(Nachrang_unbefristet,Genussrechte+Nachrangdarlehen)"},
		figure{plain, "dated", "Hybrid_befristet", euros,
			"MIN(Genussrechte+Nachrangdarlehen-Hybrid_unbefristet,Spanne_Stichtag/4,MAX(0,Kernmittel)/3)"},
		figure{plain, "hybrid", "Hybridkapital", euros,
			"MIN(Hybrid_unbefristet+Hybrid_befristet,Spanne_Stichtag/2,MAX(0,Kernmittel))"},
		figure{total, "opening", "Eigenmittel_Stichtag", euros,
			"IF(ISBLANK(Eigenmittel_Vorgabe),Kernmittel+Hybridkapital,Eigenmittel_Vorgabe)"},
		figure{plain, "borrowed", "Hybrid_Abzug", euros,
			"IF(ISBLANK(Eigenmittel_Vorgabe),Hybridkapital,Genussrechte+Nachrangdarlehen)"},
	)
	f.band("forward", "audit.value", "audit.name")
	reserve := "Deckungsrueckstellung"
	if b.Book.Method.Has(rule.InterestReserveEarnsNothing) {
		reserve = "Tarifliche_Rueckstellung"
		f.figures(figure{plain, "tariff_reserve", reserve, euros, "MAX(0,Deckungsrueckstellung-Zinszusatzreserve)"})
	}
	f.figures(
		figure{plain, "income", "Ertraege", euros, "SUM(Teile_Ertrag)"},
		figure{plain, "growth", "Aufzinsung", sheet.Percent,
			"(Rechnungszins+Direktgutschrift)*Horizont_Rueckstellungen"},
		figure{plain, "reserve_interest", "Zins_Rueckstellungen", euros,
			"(" + reserve + "+Ansammlungsguthaben)*Aufzinsung"},
		figure{plain, "rfb_interest", "Zins_RfB", euros, "Gebundene_RfB*Rechnungszins*Horizont_Rueckstellungen/2"},
		figure{plain, "liability_growth", "Zuwachs_Passiva", euros, "Zins_Rueckstellungen+Zins_RfB+Zufuehrung_ZZR"},
		figure{total, "own_funds", "Eigenmittel", euros,
			"Eigenmittel_Stichtag+Ergebnis_seit_Bilanz+Ertraege-Zuwachs_Passiva"},
		figure{total, "figure.reserves", "Bewertungsreserven", euros, "SUM(Teile_Reserve)"},
		figure{total, "figure.payout", "Auszahlung", euros,
			"IF(ISBLANK(Auszahlung_Vorgabe),Abgangsquote*Horizont*MAX(0,Bewertungsreserven)/2,Auszahlung_Vorgabe)"},
		figure{total, "margin", "Spanne", euros, "MAX(Spanne_Stichtag*(1+Aufzinsung),Mindestkapital_Vorgabe)"},
		figure{plain, "minimum", "Mindestkapital", euros, "MAX(Spanne/3,Mindestkapital_Vorgabe)"},
	)
	f.band("today", "audit.value", "audit.name")
	f.figures(
		figure{plain, "grown", "Zuwachs_bis_Stichtag", euros, "IF(Horizont_Rueckstellungen=0,0," +
			"(Horizont_Rueckstellungen-Horizont)/Horizont_Rueckstellungen*(Zuwachs_Passiva-MIN(0,Zufuehrung_ZZR)))"},
		figure{total, "own_funds_today", "Eigenmittel_heute", euros,
			"Eigenmittel_Stichtag+Ergebnis_seit_Bilanz-Zuwachs_bis_Stichtag"},
		figure{plain, "margin_today", "Spanne_heute", euros, "MAX(Spanne_Stichtag,Mindestkapital_Vorgabe)"},
		figure{total, "cover_today", "Bedeckung_heute", sheet.Percent,
			`IF(Spanne_heute>0,Eigenmittel_heute/Spanne_heute,"")`},
	)
}
