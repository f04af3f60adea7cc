package prudence

import (
	"cmp"
	"encoding/json"
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/section/outlook"
	"anlagerisiko/stresstest"
)

// fundsInText is how many held funds the signed part names. More get a table in the annex.
const fundsInText = 2

// Signed writes the four sums, the held funds and the cover of the Sicherungsvermögen.
func (f Figures) Signed(b *compose.Builder, run *record.Head) {
	f.gapsText(b, run)
	b.Paragraph(f.fundsText(b), f.ownFundsText(b, run),
		b.If(f.WithoutMarketValue > 0, "prudence.unvalued", wording.Args{"amount": money(b, f.WithoutMarketValue)}))
	b.Paragraph(f.Cover.text(b, run.CompanyKind))
}

func (g Gaps) total() record.Euro { return g.Due + g.Indicated + g.Open + g.Temporary }

func (f Figures) gapsText(b *compose.Builder, run *record.Head) {
	if f.Gaps.total() <= 0 {
		b.Say("prudence.no_gaps")
		return
	}
	b.Say("prudence.gaps", wording.Args{"amount": money(b, f.Gaps.total()), "annex": b.Ref("prudence.annex_title")})
	due := wording.Key("prudence.due")
	if run.HorizonYears < 1 {
		due = "prudence.due_at_year_end"
	}
	var items []doc.Text
	add := func(key wording.Key, amount record.Euro, more doc.Text) {
		if amount > 0 {
			items = append(items, compose.Sentences(b.Rich(key, wording.Args{"amount": money(b, amount)}), more))
		}
	}
	if f.Gaps.writeDowns() <= 0 {
		items = append(items, b.Rich("prudence.no_write_down"))
	}
	add(due, f.Gaps.Due, nil)
	add("prudence.indicated", f.Gaps.Indicated, nil)
	add("prudence.open", f.Gaps.Open, nil)
	add("prudence.temporary", f.Gaps.Temporary, abilityToHold(b, run))
	b.Bullets(items...)
}

// abilityToHold gives the answer of the section outlook, on which a temporary loss rests.
func abilityToHold(b *compose.Builder, run *record.Head) doc.Text {
	var held outlook.Figures
	err := json.Unmarshal(run.Sections[outlook.Name], &held)
	switch {
	case err != nil || held.PlanEnds == nil:
		return b.Rich("prudence.holding_not_shown")
	case held.Gap == nil:
		return b.Rich("prudence.holding_shown", wording.Args{"year": strconv.Itoa(*held.PlanEnds)})
	case held.Gap.SparesHeldPapers():
		return b.Rich("prudence.holding_by_other_sales", wording.Args{"year": strconv.Itoa(*held.PlanEnds)})
	}
	return b.Rich("prudence.holding_in_doubt")
}

func (f Figures) fundsText(b *compose.Builder) doc.Text {
	if len(f.HeldFunds) > fundsInText {
		return b.Rich("prudence.many_funds",
			wording.Args{"count": b.Count(len(f.HeldFunds)), "annex": b.Ref("prudence.annex_title")})
	}
	var sentences []doc.Text
	for _, fund := range f.HeldFunds {
		key := wording.Key("prudence.fund_without_redemption")
		values := wording.Args{
			"name": cmp.Or(fund.Name, fund.ID), "book": money(b, fund.BookValue), "market": money(b, fund.MarketValue),
		}
		if fund.LastingValue != nil {
			key, values["lasting"] = "prudence.fund", money(b, *fund.LastingValue)
		}
		sentences = append(sentences, b.Rich(key, values))
	}
	return compose.Sentences(sentences...)
}

func (f Figures) ownFundsText(b *compose.Builder, run *record.Head) doc.Text {
	key := wording.Key("prudence.own_funds")
	if f.OwnFundsLeft <= 0 {
		key = "prudence.no_own_funds"
	}
	return b.If(f.Gaps.writeDowns() > 0 && run.CoverToday.OwnFunds > 0, key,
		wording.Args{"left": money(b, f.OwnFundsLeft), "funds": money(b, run.CoverToday.OwnFunds)})
}

func (c Cover) text(b *compose.Builder, kind stresstest.CompanyKind) doc.Text {
	if c.Minimum <= 0 {
		return nil
	}
	values := wording.Args{
		"minimum": money(b, c.Minimum), "book": money(b, c.BookValue),
		"book_ratio":   b.Cover(float64(c.BookValue), float64(c.Minimum)),
		"market_ratio": b.Cover(float64(c.MarketValue), float64(c.Minimum)),
	}
	key := wording.Key("prudence.cover")
	if c.Estimated {
		key = "prudence.cover_rough"
	}
	return compose.Sentences(
		b.Rich(key, values),
		b.If(c.Free == 0, "prudence.cover_counts_all"),
		b.If(c.BookValue >= c.Minimum && c.WrittenDown < c.Minimum, "prudence.cover_lost"),
		b.If(c.gap() > 0 && kind == stresstest.Pensionskasse, "prudence.cover_plan"),
		b.If(c.MarketValue < c.Minimum, "prudence.cover_order"),
	)
}

// Annex writes the rules, the largest positions of each finding, and the held funds if they are many.
func (f Figures) Annex(b *compose.Builder, _ *record.Head) {
	manyFunds := len(f.HeldFunds) > fundsInText
	if f.Gaps.total() <= 0 && !manyFunds {
		return
	}
	b.Section("prudence.annex_title", func() {
		b.Say("prudence.rules")
		if len(f.Largest) > 0 {
			f.largestTable(b)
		}
		if manyFunds {
			f.fundsTable(b)
		}
	})
}

func (f Figures) largestTable(b *compose.Builder) {
	table := b.Table("prudence.largest").Texts("prudence.position", "prudence.reason").
		Numbers("prudence.book_value", "prudence.market_value", "prudence.amount")
	sums := map[Finding]record.Euro{Due: f.Gaps.Due, Indicated: f.Gaps.Indicated, Open: f.Gaps.Open}
	for _, finding := range []Finding{Due, Indicated, Open} {
		if sums[finding] <= 0 {
			continue
		}
		rest := sums[finding]
		for _, p := range f.Largest {
			if p.Finding == finding {
				table.Row(label(p.ID, p.Name), b.Text(p.Reason.phrase()),
					amount(b, p.BookValue), amount(b, p.MarketValue), amount(b, p.Amount))
				rest -= p.Amount
			}
		}
		if rest >= 1 {
			table.Line(doc.Normal, "prudence.others", "", "", "", amount(b, rest))
		}
		table.Line(doc.Subtotal, "prudence.sum_"+wording.Key(finding), "", "", "", amount(b, sums[finding]))
	}
	table.Done(b.Rich("prudence.largest_note"))
}

func (f Figures) fundsTable(b *compose.Builder) {
	table := b.Table("prudence.funds").Texts("prudence.position").
		Numbers("prudence.book_value", "prudence.market_value", "prudence.lasting_value")
	for _, fund := range f.HeldFunds {
		lasting := b.Text("prudence.unknown")
		if fund.LastingValue != nil {
			lasting = amount(b, *fund.LastingValue)
		}
		table.Row(label(fund.ID, fund.Name), amount(b, fund.BookValue), amount(b, fund.MarketValue), lasting)
	}
	table.Done()
}

func amount(b *compose.Builder, value record.Euro) string { return b.Amount(float64(value)) }

func label(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return name + " (" + id + ")"
}

func (r Reason) phrase() wording.Key { return "prudence_reason." + wording.Key(r) }
