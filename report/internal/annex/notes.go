package annex

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// A warning speaks to the person at the keyboard, and often ends in a remedy. The report prints it only in words for
// readers: a doubt as "doubt.<code>", another warning as "remark.<code>", or as it is if its code is listed here.
// The rest, such as unread columns and rounding differences, is only counted.
var fitForReaders = []diag.Code{
	"amount_unusual", "as_of_within_month", "balance_old", "cds_unusual", "config_rating_order", "currency_unknown",
	"delta_outside", "fund_borrows", "fund_in_fund", "holding_left_out", "income_unusual", "level_move_unusual",
	"list_incomplete", "market_value_unusual", "no_income", "no_target", "previous_same_day", "rate_move_unusual",
	"rate_unusual", "reserves_after_balance", "reserves_old", "result_unused", "state_without_country",
	"unit_unusual", "volatility_unusual",

	"alm_declared_bonus", "alm_guaranteed_rate", "alm_hidden_losses", "alm_needs_plan", "alm_no_life_insurer",
	"alm_no_market_value", "alm_no_term", "alm_plan_short", "alm_rate_jump", "alm_unbalanced",
	"model_bonds_as_equity", "model_property_as_equity", "model_weights_scaled", "model_yield_replaced",
	"shortfall_target_replaced", "var_invested_differs",
}

// notes lists the doubts that are too small for the first page, and the other warnings that concern readers.
func notes(w *survey.Writer) {
	var items []doc.Text
	for _, d := range recap.Doubts(w.Builder, w.Record) {
		if !d.Material {
			items = append(items, compose.Sentences(d.Text, places(w, d.Places)))
		}
	}
	others := 0
	for _, warning := range w.Content.Warnings {
		if warning.Doubt && stresstest.Cents(warning.Touches) > 0 {
			continue
		}
		sentence := forReaders(w, warning)
		if sentence == "" || len(items) >= survey.Listed {
			others++
			continue
		}
		items = append(items, compose.Sentences(doc.Plain(sentence), places(w, []diag.Place{warning.Place})))
	}
	if len(items) > 0 {
		w.Say("checked.notes")
		w.Add(doc.List{Items: items, Small: true})
	}
	w.Paragraph(w.If(others > 0, "checked.other_notes", args{"count": w.Count(others)}), w.Rich("checked.limit"))
}

// forReaders is empty for a warning that stays out of the report.
func forReaders(w *survey.Writer, warning diag.Warning) string {
	if key := "remark." + wording.Key(warning.Code); w.Has(key) {
		return diag.Say(key, warning.Args...).In(w.Wording)
	}
	if slices.Contains(fitForReaders, warning.Code) {
		return warning.Sentence(w.Wording)
	}
	return ""
}

// places names the first few cells that a note is about.
func places(w *survey.Writer, all []diag.Place) doc.Text {
	const shown = 3
	var names []string
	for _, place := range all[:min(shown, len(all))] {
		if place != "" {
			names = append(names, string(place))
		}
	}
	if len(all) > shown {
		names = append(names, "…")
	}
	return w.If(len(names) > 0, "checked.places", args{"list": strings.Join(names, "; ")})
}
