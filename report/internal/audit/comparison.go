package audit

import (
	"strconv"
	"strings"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// pair is a named result of the formulas, and the program's figure for it.
type pair struct {
	label   wording.Key
	name    string
	format  sheet.Format
	program sheet.Value
}

func amount(label wording.Key, name string, eur float64) pair {
	return pair{label, name, sheet.Euros, sheet.Number(eur)}
}

func fraction(label wording.Key, name string, x float64) pair {
	return pair{label, name, sheet.Percent, sheet.Number(x)}
}

func (b *builder) comparison() {
	f := b.form("comparison", 64, 26, 26, 14, 12)
	f.row++
	summary := f.line(sheet.Total, "differences")
	f.sheet.FrozenRows = f.row - 1
	roll, today := &b.Roll, b.Covers().Today
	var hidden stresstest.Hidden
	for i := range b.Parts {
		part := b.Parts[i].Hidden(&b.Base.Crisis)
		hidden.Today, hidden.Stressed = hidden.Today+part.Today, hidden.Stressed+part.Stressed
	}
	counts := []string{f.compare("audit_sheet.roll", "Abweichungen_Fortschreibung", scenario{}, []pair{
		{"audit_roll.target", "Zieltermin", sheet.Day, sheet.Date(roll.Target)},
		{"audit_roll.horizon", "Horizont", sheet.Decimal, sheet.Number(roll.Horizon)},
		amount("audit_roll.opening", "Eigenmittel_Stichtag", roll.Opening.Total),
		amount("audit_roll.income", "Ertraege", roll.Income),
		amount("audit_roll.liability_growth", "Zuwachs_Passiva", roll.LiabilityGrowth),
		amount("audit_roll.own_funds", "Eigenmittel", roll.OwnFunds),
		amount("figure.reserves", "Bewertungsreserven", roll.ValuationReserves),
		amount("figure.payout", "Auszahlung", roll.ReservePayout),
		amount("audit_roll.margin", "Spanne", roll.SolvencyMargin),
		amount("audit_roll.own_funds_today", "Eigenmittel_heute", today.OwnFunds),
		amount("audit_roll.margin_today", "Spanne_heute", today.Margin),
	})}
	for i, r := range b.Scenarios() {
		s := scenarios[i]
		counts = append(counts, f.compare("scenario."+s.key, s.apply("Abweichungen_%"), s, []pair{
			fraction("shock.equity", "Aktienschock_%", r.Crisis.Equity),
			fraction("shock.property", "Immobilienschock_%", r.Crisis.Property),
			fraction("shock.rate", "Zinsschock_%", r.Crisis.Rate),
			amount("loss.equity", "Verlust_Aktien_%", r.Loss.Equity),
			amount("loss.property", "Verlust_Immobilien_%", r.Loss.Property),
			amount("loss.rate", "Verlust_Zins_%", r.Loss.Rate),
			amount("loss.spread", "Verlust_Spread_%", r.Loss.Spread),
			amount("loss.default", "Verlust_Ausfall_%", r.Loss.Default),
			amount("loss.relief", "Entlastung_%", r.Loss.Relief),
			amount("figure.required", "Soll_%", r.Required),
			amount("figure.available", "Ist_%", r.Available),
			amount("figure.surplus", "Ueberdeckung_%", r.Surplus),
			amount("figure.write_downs", "Abschreibungen_%", r.WriteDowns),
			amount("figure.remaining_reserves", "Restreserven_%", r.RemainingReserves),
			{"figure.finding", "Befund_%", sheet.General, term(b, "audit_outcome", findings[r.Outcome])},
			amount("audit_result.closing", "Abschluss_%", r.Closing),
		}))
	}
	counts = append(counts, f.compare("audit_result.hidden", "Abweichungen_Stille_Lasten", scenario{}, []pair{
		amount("audit_result.hidden_today", "Stille_Lasten_heute", hidden.Today),
		amount("audit_result.hidden_stressed", "Stille_Lasten_Stress", hidden.Stressed),
	}), f.compare("figure.verdict", "Abweichungen_Gesamtergebnis", scenario{}, []pair{
		{"figure.verdict", "Gesamtergebnis", sheet.General, term(b, "audit_verdict", b.Verdict)},
	}))
	summary.Formula("", sheet.Style{Role: sheet.Total, Format: sheet.Whole},
		"SUM("+strings.Join(counts, ",")+")").Name("Abweichungen")
}

// compare writes a block of pairs and the number of those that differ, and returns that number's name.
// Amounts may differ by one cent: another order of adding can round the other way.
func (f *form) compare(title wording.Key, name string, s scenario, pairs []pair) string {
	f.band(title, "formulas", "program", "difference", "differs")
	count := f.sheet.Cell(f.width, f.row+len(pairs))
	var flags []string
	for i, p := range pairs {
		row, style := f.line(sheet.Plain, p.label), sheet.Style{Format: p.format, Right: true}
		row.Formula("formulas", style, s.apply(p.name))
		row.Values("program", style, func(int) sheet.Value { return p.program })
		agree := "[formulas]=[program]"
		switch p.format {
		case sheet.General, sheet.Day:
			row.Value(style, sheet.Blank)
		case sheet.Euros:
			row.Formula("difference", style, "ROUND([formulas]-[program],4)")
			agree = "ABS([difference])<=0.01"
		case sheet.Percent, sheet.Decimal, sheet.Whole, sheet.Words:
			row.Formula("difference", style, "ROUND([formulas]-[program],10)")
			agree = "[difference]=0"
		}
		row.Formula("differs", sheet.Style{Format: sheet.Whole}, "IF("+agree+",0,1)")
		link := "row" + strconv.Itoa(i)
		count.Link(link, row, []sheet.Rows{single(0)})
		flags = append(flags, "["+link+".differs]")
	}
	count.Formula("", sheet.Style{Role: sheet.Total, Format: sheet.Whole}, strings.Join(flags, "+")).Name(name)
	f.row++
	return name
}
