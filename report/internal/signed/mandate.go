package signed

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// mandate gives the legal basis for this company, what the test is and is not, and the method's edition.
func mandate(w *survey.Writer) {
	regime, c := w.Regime(), w.Company
	law := wording.Key("basis.law_" + regime)
	if regime == survey.SolvencyII || regime == survey.SmallInsurer || regime == survey.UnregulatedKasse {
		law = "basis.law_life_insurer"
	}
	w.Paragraph(
		w.If(w.Interim(), "basis.interim"), w.If(!w.Interim(), law),
		w.Rich("basis.task", w.Dates()), scope(w),
		w.If(c.SCRRatio.Given, "basis.scr", args{"ratio": w.ShortPercent(c.SCRRatio.Value, 1)}),
	)
	var models []string
	for _, p := range w.Parts {
		if title := wording.Key(p.Name + ".title"); p.IsAnnex {
			models = append(models, w.Text("basis.model", args{"title": w.Text(title)}, w.See(title)))
		}
	}
	w.Paragraph(
		w.Rich("basis.edition"),
		w.If(w.Result.Parameters.Set == "art-176", "basis.art_176"),
		w.Rich("basis.evidence", args{
			"method": w.Ref(annex.Method), "checks": w.Ref(annex.Checks), "sources": w.Ref(annex.Sources),
		}),
		w.If(len(models) > 0, "basis.annexes", w.List(models)),
	)
}

// scope says what the test means for this kind of company.
func scope(w *survey.Writer) doc.Text {
	switch regime := w.Regime(); regime {
	case survey.SolvencyII, survey.AnyLifeInsurer, survey.Pensionsfonds:
		return w.Rich("basis.scope_" + wording.Key(regime))
	case survey.RegulatedKasse, survey.UnregulatedKasse, survey.AnyKasse:
		return w.Rich("basis.scope_pensionskasse")
	case survey.SmallInsurer:
	}
	return nil
}

func portfolio(w *survey.Writer, brief brevity) {
	positions := 0
	for i := range w.Result.Book.Positions {
		if w.Result.Book.Positions[i].Class.Nature().Risk != stresstest.LeftOut {
			positions++
		}
	}
	atBook := survey.Ratio(w.ByRisk[stresstest.DefaultRisk].Book, w.Tested.Book)
	w.Paragraph(
		w.Rich("portfolio.positions", args{"count": w.Count(positions)}, w.See(annex.Allocation)),
		w.If(w.HoldsPapers(), "portfolio.at_book", args{"share": w.Percent(atBook, 1)}),
		w.If(!w.HoldsPapers(), "portfolio.all_at_market"),
	)
	if brief < withoutInvestments {
		annex.InvestmentTable(w)
		return
	}
	all := annex.Invested(w.Survey)
	w.Say("portfolio.totals", args{"book": w.Money(all.Book), "market": w.Money(all.Market)}, w.See(annex.Investments))
}
