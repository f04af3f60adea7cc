package audit

import (
	"slices"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

var scenarioTitles = []wording.Key{"scenario.base", "scenario.memory", "scenario.minimal", "audit.name"}

// findings are the words for the outcomes.
var findings = map[stresstest.Outcome]string{
	stresstest.Passed: "passed", stresstest.SolvencyPlan: "short", stresstest.FinancePlan: "below_minimum",
}

func (b *builder) result() {
	const plain, total, euros = sheet.Plain, sheet.Total, sheet.Euros
	f := b.form("result", 64, 27, 24, 24, 26)
	f.band("market", scenarioTitles...)
	f.figures(
		figure{plain, "loss.equity", "Verlust_Aktien_%", euros,
			"SUM(Teile_Aktien_%)" + when(b.needs.derivatives, "+Derivate_Aktien_%")},
		figure{plain, "loss.property", "Verlust_Immobilien_%", euros, "SUM(Teile_Immobilien_%)"},
		figure{plain, "loss.rate", "Verlust_Zins_%", euros,
			"SUM(Teile_Zins_%)" + when(b.needs.derivatives, "+Derivate_Zins_%")},
		figure{plain, "loss.spread", "Verlust_Spread_%", euros, "SUM(Teile_Spread_%)"},
		figure{plain, "loss.default", "Verlust_Ausfall_%", euros, "SUM(Teile_Ausfall)"},
		figure{plain, "less_relief", "Entlastung_%", euros, "SUM(Positionen_Entlastung_%)"},
		figure{total, "figure.loss", "Verlust_%", euros,
			"Verlust_Aktien_%+Verlust_Immobilien_%+Verlust_Zins_%+Verlust_Spread_%+Verlust_Ausfall_%-Entlastung_%"},
		figure{plain, "required", "Soll_%", euros, "Verlust_%+Spanne"},
		figure{plain, "available", "Ist_%", euros, "Eigenmittel+Bewertungsreserven-Auszahlung"},
		figure{total, "figure.surplus", "Ueberdeckung_%", euros, "ROUND(Ist_%-Soll_%,2)"},
		figure{plain, "figure.finding", "Befund_%", sheet.General, "IF(Ueberdeckung_%>=0,{audit_outcome.passed}," +
			"IF(Ueberdeckung_%+Spanne>=Mindestkapital-0.000001,{audit_outcome.short},{audit_outcome.below_minimum}))"},
		figure{plain, "closing", "Abschluss_%", euros, "ROUND(Ist_%-Verlust_%-Hybrid_Abzug,2)"},
		figure{total, "figure.verdict", "Gesamtergebnis", sheet.General,
			"IF(Ueberdeckung_Basis>=0,{audit_verdict.passed}," +
				"IF(Ueberdeckung_Gedaechtnis>=0,{audit_verdict.passed_with_memory},{audit_verdict.failed}))"},
	)
	f.band("book", scenarioTitles...)
	f.figures(
		figure{plain, "figure.write_downs", "Abschreibungen_%", euros, "SUM(Positionen_Abschreibung_%)"},
		figure{plain, "figure.remaining_reserves", "Restreserven_%", euros, "SUM(Positionen_Reserve_%)"},
		figure{total, "figure.surplus", "Buchwertsicht_%", euros,
			"ROUND(Eigenmittel-Abschreibungen_%+Restreserven_%-Auszahlung-Spanne,2)"},
	)
	f.band("hidden", "unit.eur", "", "", "audit.name")
	f.figures(
		figure{total, "hidden_today", "Stille_Lasten_heute", euros, "SUM(Teile_Stille_Last)"},
		figure{plain, "tested", "Testwert", euros, "SUM(Teile_Testwert)"},
		figure{plain, "proceeds", "Verkaufserloes", euros, "SUM(Teile_Verkaufserloes)"},
		figure{total, "hidden_stressed", "Stille_Lasten_Stress", euros,
			"SUMPRODUCT(Teile_Testwert-Teile_Verkaufserloes)"},
	)
	unvalued := func(p stresstest.Part) bool {
		dueDaily := p.Security.Class == stresstest.Deposits && p.Position.MarketValue.Given &&
			b.Book.Method.Has(rule.ConvexHiddenLosses)
		return p.Risk == stresstest.DefaultRisk && !p.Valued() && !dueDaily
	}
	if slices.ContainsFunc(b.Parts, unvalued) {
		f.line(sheet.Remark, "at_least")
	}
	if b.needs.derivatives {
		f.companyOffsets()
	}
	if b.needs.sharesHedged {
		f.sharesHedges()
	}
	f.band("cap", scenarioTitles...)
	f.figures(
		figure{plain, "full_relief", "Entlastung_voll_%", euros, "SUM(Entlastung_Zahlung_%)"},
		figure{plain, "market_loss", "Verlust_Markt_%", euros,
			"Verlust_Aktien_%+Verlust_Immobilien_%+Verlust_Zins_%+Verlust_Spread_%"},
		figure{plain, "relief_scale", "Entlastungsanteil_%", sheet.Percent, b.rules.reliefScale},
	)
	b.checks(f)
}

func (b *builder) checks(f *form) {
	const plain, total = sheet.Plain, sheet.Total
	// A change can take the workbook beyond what the program accepts, or beyond the rows that it was built with.
	check := func(condition string) string { return "IF(" + condition + ",{common.yes},{common.no})" }
	checks := []figure{
		{plain, "forms_agree", "Probe_Sichten_%", sheet.General, check("ABS(Buchwertsicht_%-Ueberdeckung_%)<0.015")},
		{plain, "within_cover", "Probe_Absicherung", sheet.General, check("MAX(Entlastung_Quote)<1.000001")},
	}
	all := "Probe_Sichten_Basis={common.yes},Probe_Sichten_Gedaechtnis={common.yes}," +
		"Probe_Sichten_Minimal={common.yes},Probe_Absicherung={common.yes}"
	if b.needs.sharesHedged {
		checks = append(checks, figure{plain, "shares_listed", "Probe_Aktien", sheet.General,
			check("ABS(SUMPRODUCT(Teile_Aktie*Teile_Zeitwert)-Aktien_Bestand)<0.015")})
		all += ",Probe_Aktien={common.yes}"
	}
	f.band("checks", scenarioTitles...)
	f.figures(append(checks, figure{total, "all_checks", "Proben", sheet.General, check("AND(" + all + ")")})...)
}
