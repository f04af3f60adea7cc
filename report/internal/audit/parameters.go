package audit

import (
	"slices"
	"strings"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func (b *builder) shocks() {
	base, minimal := b.Parameters.Base, b.Parameters.Minimal
	factors := []struct {
		factor        stresstest.RiskFactor
		stem, name    string
		base, minimal float64
	}{
		{stresstest.EquityFactor, "Aktien", "Aktienschock", base.Equity, minimal.Equity},
		{stresstest.PropertyFactor, "Immobilien", "Immobilienschock", base.Property, minimal.Property},
		{stresstest.RateFactor, "Zins", "Zinsschock", base.Rate, minimal.Rate},
		{stresstest.SpreadFactor, "Spread", "Spreadfaktor", base.Spread, minimal.Spread},
	}
	input, computed := sheet.Style{Role: sheet.Input, Format: sheet.Percent}, sheet.Style{Format: sheet.Percent}
	f := b.form("scenarios", 42, 18, 18, 18, 30)
	f.band("shocks", "scenario.base", "scenario.memory", "scenario.minimal", "audit.name")
	for _, x := range factors {
		memory := "MIN(#_Basis,MAX(#_Minimal,#_Basis-Eingetreten_" + x.stem + "))"
		if x.factor == stresstest.SpreadFactor { // each part takes off the widening by its own duration
			memory = "#_Basis"
		}
		row := f.line(sheet.Plain, "shock."+wording.Key(x.factor))
		row.Value(input, sheet.Number(x.base)).Name(x.name + "_Basis")
		row.Formula("", computed, strings.ReplaceAll(memory, "#", x.name)).Name(x.name + "_Gedaechtnis")
		row.Value(input, sheet.Number(x.minimal)).Name(x.name + "_Minimal")
		f.named(row, x.name+"_…")
	}
	f.line(sheet.Remark, "spread_note")
	f.band("market", "previous", "current", "realised", "audit.name")
	for _, x := range factors {
		previous, current := sheet.Blank, sheet.Blank
		if move, given := b.Book.Market[x.factor]; given {
			previous, current = sheet.Number(move.Previous), sheet.Number(move.Current)
		}
		level, move := input, "[current]-[previous]"
		if x.factor == stresstest.EquityFactor || x.factor == stresstest.PropertyFactor {
			level.Format, move = sheet.Decimal, "1-[current]/[previous]"
		}
		row := f.line(sheet.Plain, "factor."+wording.Key(x.factor))
		row.Values("previous", level, func(int) sheet.Value { return previous })
		row.Values("current", level, func(int) sheet.Value { return current })
		row.Formula("", computed, "IF(COUNTA([previous:current])<2,0,MAX(0,"+move+"))").Name("Eingetreten_" + x.stem)
		f.named(row, "Eingetreten_"+x.stem)
	}
}

// vasicek is the default haircut for the probability in a column (DAV 2012, Anlage).
func vasicek(pd string) string {
	const conditional = "NORMSDIST((NORMSINV(#)+Korrelation*Normalquantil)/SQRT(1-Korrelation^2))"
	return strings.ReplaceAll("IF(OR(#=0,#=1),#,"+conditional+")*(1-Erloesquote)", "#", pd)
}

func (b *builder) rating(r credit.Rating) sheet.Value {
	if r == credit.Unrated {
		return sheet.Blank
	}
	return b.text(r.String())
}

func (b *builder) parameters() {
	f := b.form("parameters", 44, 20, 24, 18, 18)
	f.defaultRisk()

	underlyings := []stresstest.Underlying{stresstest.DAX, stresstest.EuroStoxx, stresstest.Pfandbrief}
	intervals := []stresstest.Interval{stresstest.Overnight, stresstest.TwoDays, stresstest.ThirtyDays}
	n := len(intervals)
	f.band("gaps")
	l := f.list(1, len(underlyings)*n)
	l.fixed("audit_hedges.underlying", sheet.Words,
		func(i int) sheet.Value { return term(b, "underlying", underlyings[i/n]) }).Name("Gap_Basiswert")
	l.fixed("audit_hedges.interval", sheet.Words,
		func(i int) sheet.Value { return term(b, "interval", intervals[i%n]) }).Name("Gap_Intervall")
	gap := func(i int) sheet.Value { return sheet.Number(b.Parameters.Gap[underlyings[i/n]][intervals[i%n]]) }
	l.input("gap", sheet.Percent, gap).Name("Gap_Risiko")

	classes := slices.DeleteFunc(b.Book.Method.Classes(), b.needs.lacks)
	f.band("classes")
	l = f.list(1, len(classes))
	l.fixed("audit.class", sheet.Words, func(i int) sheet.Value { return term(b, "class", classes[i]) }).
		Name("Anlageklassen")
	l.fixed("audit_parts.group", sheet.Words, func(i int) sheet.Value {
		nature := classes[i].Nature()
		if nature.Group == stresstest.FixedIncomeGroup { // the position decides its risk
			return term(b, "audit_risk", nature.Group)
		}
		return term(b, "audit_risk", nature.Risk)
	}).Name("Risikogruppen")

	f.band("choices")
	choices := func(title wording.Key, name string, keys ...wording.Key) {
		f.list(1, len(keys)).fixed(title, sheet.Words,
			func(i int) sheet.Value { return b.text(b.word(keys[i])) }).Name(name)
		f.row++
	}
	choices("audit_positions.accounting", "Bilanzierungen", "accounting.current", "accounting.fixed",
		"accounting.nominal")
	choices("audit_parts.segment", "Emittentengruppen", "segment.company", "segment.covered", "segment.state",
		"segment.eea_state")
	choices("audit_hedges.kind", "Sicherungsarten", "audit_kind.put", "audit_kind.guarantee_fund", "audit_kind.cppi")
	if b.needs.derivatives {
		choices("audit_derivatives.follows", "Derivatrisiken", "audit_follows.equity", "audit_follows.rate",
			"audit_follows.currency", "audit_follows.credit")
	}
	choices("answers", "Antworten", "common.yes", "common.no")
}

func (f *form) defaultRisk() {
	model := f.Parameters.Credit
	f.band("default", "audit.value", "audit.name")
	f.input("correlation", "Korrelation", sheet.Decimal, sheet.Number(model.Correlation))
	f.input("confidence", "Konfidenz", sheet.Percent, sheet.Number(model.Confidence))
	f.input("recovery", "Erloesquote", sheet.Percent, sheet.Number(model.Recovery))
	f.input("use_printed", "Gedruckte_Abschlaege", sheet.Words,
		f.answer(model.Haircuts == credit.Printed)).Choose("Antworten")
	f.input("unrated", "Klasse_ohne_Rating", sheet.Words, f.rating(model.Unrated)).Choose("Ratingklassen")
	row := f.line(sheet.Plain, "quantile")
	row.Formula("", sheet.Style{Format: sheet.Decimal}, "NORMSINV(Konfidenz)").Name("Normalquantil")
	f.named(row, "Normalquantil")

	f.row++
	class := func(i int) credit.Rating { return credit.AAA + credit.Rating(i) }
	l := f.list(1, int(credit.D))
	l.fixed("audit.rating", sheet.Words, func(i int) sheet.Value { return f.rating(class(i)) }).Name("Ratingklassen")
	l.input("pd", sheet.Percent, func(i int) sheet.Value {
		return sheet.Number(model.Probability(credit.Grade{Rating: class(i)}))
	})
	l.formula("by_formula", sheet.Percent, vasicek("[pd]"))
	l.input("printed", sheet.Percent, func(i int) sheet.Value {
		return optional(stresstest.Optional{Value: model.Printed[class(i)], Given: class(i) != credit.D})
	})
	l.formula("in_force", sheet.Percent,
		"IF(AND(Gedruckte_Abschlaege={common.yes},ISNUMBER([printed])),[printed]*(1-Erloesquote),[by_formula])").
		Name("Ausfallabschlaege")
}

// spread lists the curves, seven for each group of issuers, and beside them the bands of all curves.
// A band's key is 1000 times its curve's number plus its start, so one sorted search finds it.
func (b *builder) spread() {
	type curve struct {
		segment credit.Segment
		rating  credit.Rating
	}
	type band struct {
		credit.Band
		curve int
	}
	var curves []curve
	var bands []band
	for _, segment := range []credit.Segment{credit.Corporate, credit.Covered, credit.Sovereign, credit.Exempt} {
		for _, rating := range []credit.Rating{credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B,
			credit.Unrated} {
			curves = append(curves, curve{segment, rating})
			for _, each := range b.Parameters.Spread.Curve(segment, rating).Bands {
				if each.From < 1000 { // no duration reaches the others
					bands = append(bands, band{each, len(curves)})
				}
			}
		}
	}
	f := b.form("spread", 8, 44, 14, 14, 3, 8, 14, 12, 12, 12)
	f.row++
	top := f.row
	f.sheet.FrozenRows = top
	l := f.list(1, len(curves))
	l.fixed("curve", sheet.Whole, func(i int) sheet.Value { return sheet.Number(float64(i + 1)) })
	l.fixed("audit_parts.segment", sheet.Words, func(i int) sheet.Value {
		return term(b, "segment", curves[i].segment)
	})
	l.fixed("audit.rating", sheet.Words, func(i int) sheet.Value {
		if curves[i].rating == credit.B {
			return f.label("b_and_worse")
		}
		if curves[i].rating == credit.Unrated {
			return term(b, "audit", "unrated")
		}
		return b.rating(curves[i].rating)
	})
	l.input("cap", sheet.Decimal, func(i int) sheet.Value {
		limit := b.Parameters.Spread.Curve(curves[i].segment, curves[i].rating).Cap
		return optional(stresstest.Optional{Value: limit, Given: limit > 0})
	}).Name("Spread_Kappung")

	f.row = top
	l = f.list(6, len(bands))
	l.fixed("curve", sheet.Whole, func(i int) sheet.Value { return sheet.Number(float64(bands[i].curve)) })
	l.input("from", sheet.Decimal, func(i int) sheet.Value { return sheet.Number(bands[i].From) }).Name("Band_Beginn")
	l.input("base", sheet.Percent, func(i int) sheet.Value { return sheet.Number(bands[i].Base) }).Name("Band_Sockel")
	l.input("slope", sheet.Percent,
		func(i int) sheet.Value { return sheet.Number(bands[i].Slope) }).Name("Band_Steigung")
	l.formula("key", sheet.Whole, "1000*[curve]+[from]").Name("Band_Schluessel")
}
