package signed

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// creditRisk gives the credit quality and the largest debtor in one paragraph.
func creditRisk(w *survey.Writer) {
	held := w.ByRisk[stresstest.DefaultRisk]
	all := held.Plus(w.ByRisk[stresstest.RateRisk])
	if all.Count == 0 {
		return
	}
	var good, unrated, relief float64
	for i := range w.Result.Parts {
		p := &w.Result.Parts[i]
		if !p.Risk.BearsCredit() {
			continue
		}
		if p.Grade.Rating >= credit.AAA && p.Grade.Rating <= credit.BBB {
			good += p.Claim()
		}
		if p.Grade.Basis != credit.ByAgency {
			unrated += p.Claim()
		}
		if p.Risk == stresstest.DefaultRisk {
			relief += p.Claim() * p.DefaultHaircut * p.Security.Secured()
		}
	}
	share := func(amount float64) args { return args{"share": w.Percent(survey.Ratio(amount, all.Claim), 1)} }
	w.Paragraph(
		w.Rich("lead.credit"), w.Rich("credit.quality", share(good), w.See(annex.Credit)),
		w.If(survey.Some(unrated), "credit.no_agency", share(unrated)),
		w.If(survey.Some(held.Secured), "credit.secured", w.AmountArg(held.Secured), args{"relief": w.Money(relief)}),
		largestDebtor(w),
	)
}

func largestDebtor(w *survey.Writer) doc.Text {
	nameless, named := annex.Nameless(w.Survey), w.NamedDebtors()
	if len(named) == 0 {
		return w.If(survey.Some(nameless), "debtors.none_named", w.AmountArg(nameless))
	}
	first, who := named[0], wording.Key("debtors.largest")
	if w.Follows(rule.UnsecuredDebtors) {
		who = "debtors.largest_unsecured"
	}
	return compose.Sentences(
		w.Rich(who, args{"name": strings.TrimSuffix(first.Name, ".")}),
		w.Rich("debtors.default", args{"standing": w.Standing(first.Surplus)}, w.AmountArg(first.Loss)),
		w.If(survey.Some(first.Covered), "debtors.covered", w.AmountArg(first.Covered)),
		w.If(nameless > first.Unsecured, "debtors.nameless", w.AmountArg(nameless)),
	)
}

// limits gives the reverse stress tests.
func limits(w *survey.Writer) {
	a, e := w.Analysis, &w.Analysis.Exposures
	fall := w.ShortPercent(compose.Down(a.EquityLimit.Shock.Value, compose.EquityStep), 2)
	rise := w.Points(compose.Down(a.RateLimit.Shock.Value, compose.RateStep))
	w.Paragraph(
		w.Rich("lead.limits"),
		limit(w, "limits.equity", a.EquityLimit, e.Equity, fall),
		limit(w, "limits.rate", a.RateLimit, e.Rate, rise),
		w.Rich("limits.falling_rates", w.See(annex.Limits)),
	)
}

// limit says where the limit of a shock lies, and how much of the investments the shock reaches.
func limit(w *survey.Writer, key wording.Key, l stresstest.Limit, e stresstest.Exposure, shock string) doc.Text {
	reach, derivatives := key+"_reach", survey.Some(e.Long) || survey.Some(e.Short)
	if derivatives {
		reach += "_derivatives"
	}
	switch {
	case !survey.Some(e.Physical) && !derivatives:
		key += "_reach_none"
	case l.Without < 0:
		key += "_limit_short"
	case !l.Shock.Given:
		key += "_limit_none"
	default:
		key += "_limit"
	}
	what := w.Text(reach, args{"share": w.Percent(survey.Ratio(e.Physical, w.Analysis.Exposures.Assets), 1)})
	return w.Rich(key, args{"what": what, "shock": shock}, w.AmountArg(-l.Without))
}

func ownScenarios(w *survey.Writer, brief brevity) {
	own := w.Analysis.Own
	if len(own) == 0 {
		return
	}
	failed, worst := 0, 0
	for i := range own {
		if own[i].Surplus < 0 {
			failed++
		}
		if own[i].Surplus < own[worst].Surplus {
			worst = i
		}
	}
	finding := w.Rich("limits.own_passed", args{"count": w.Count(len(own))})
	if failed > 0 {
		finding = w.Rich("limits.own_failed", args{"count": w.Count(failed)})
	}
	opening := compose.Sentences(w.Rich("lead.own"), w.Rich("limits.own", args{"count": w.Count(len(own))}), finding)
	if brief < withoutOwnScenarios {
		w.Paragraph(opening)
		annex.OwnScenarioTable(w)
		return
	}
	var hidden doc.Text
	if all := w.Analysis.OwnHidden; len(all) > 0 && slices.Max(all) > 0 {
		name := own[slices.Index(all, slices.Max(all))].Crisis.Name
		hidden = w.Rich("limits.own_most_hidden", args{"name": name}, w.AmountArg(slices.Max(all)))
	}
	result := args{"name": own[worst].Crisis.Name, "standing": w.Standing(own[worst].Surplus)}
	w.Paragraph(opening, w.Rich("limits.own_worst", result, w.See(annex.OwnScenarios)), hidden)
}

// specialCircumstances is left out unless a share exceeds its threshold, or missing data could make it.
func specialCircumstances(w *survey.Writer) {
	var exceeded, open []string
	for i := range w.Special {
		c := &w.Special[i]
		name := w.Text("special.of_" + wording.Key(c.Kind))
		if c.Exceeded() {
			exceeded = append(exceeded, w.Text("caveat.item",
				args{"name": name, "amount": w.Percent(c.Amount/c.Whole, 1)}))
		} else if c.Open() {
			open = append(open, name)
		}
	}
	if len(exceeded)+len(open) > 0 {
		w.Paragraph(
			w.Rich("lead.special"),
			w.If(len(exceeded) > 0, "special.exceeded", w.List(exceeded)),
			w.If(len(open) > 0, "special.open", w.List(open)),
			w.Rich("special.not_harsher", w.See(annex.Special)),
		)
	}
}
