// Package shortfalldoc writes the document and the summary of the shortfall measures.
package shortfalldoc

import (
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/shortfall"
)

type writer struct {
	*compose.Builder
	r    *shortfall.Result
	m    *shortfall.Model
	args wording.Args // what many phrases use
}

func newWriter(b *compose.Builder, r *shortfall.Result) writer {
	w := writer{Builder: b, r: r, m: &r.Model}
	w.args = wording.Args{
		"level": b.ShortPercent(w.m.Level, 4), "confidence": b.ShortPercent(1-w.m.Level, 4),
		"target": b.Percent(w.m.Target, 2), "pmr": b.Percent(r.PMR, 2), "wcar": b.Percent(r.WCAR, 2),
		"mean": b.Percent(r.Mean, 2), "probability": w.probability(r.Probability),
	}
	return w
}

// Write adds all that follows the title.
func Write(b *compose.Builder, r *shortfall.Result) {
	w := newWriter(b, r)
	b.Section("shortfall.result", w.result)
	b.Section("shortfall.assumptions", w.assumptions)
	if r.Equity != nil {
		b.Section("shortfall.equity", w.equityShare)
	}
	if len(w.m.Assets) > 1 {
		b.Section("shortfall.optimum", w.optimum)
	}
	b.Section("shortfall.limits", w.limits)
}

// probability does not round a possibility away.
func (w writer) probability(p float64) string {
	switch {
	case p > 0 && p < 0.001:
		return "<\u00a0" + w.Percent(0.001, 1)
	case p < 1 && p > 0.999:
		return ">\u00a0" + w.Percent(0.999, 1)
	}
	return w.Percent(p, 1)
}

func (w writer) reserves() bool {
	return slices.ContainsFunc(w.m.Assets, func(a shortfall.Asset) bool { return a.ReserveRatio != 0 })
}

// released tells whether reserves or hidden losses move the return.
func (w writer) released() bool { return w.r.Measures != w.r.Market }

func (w writer) result() {
	tone, finding := doc.Caution, wording.Key("shortfall.missed")
	if w.r.Earned() {
		tone, finding = doc.Good, "shortfall.earned"
	}
	text := compose.Sentences(w.Rich("shortfall.finding", w.args), assetdoc.HiddenLosses(w.Builder, w.r.Allocation))
	w.Add(doc.Callout{Tone: tone, Title: w.Text(finding, w.args), Text: text})
	var consequence doc.Text
	if !w.r.Earned() && w.r.Allocation != nil {
		consequence = w.Rich("shortfall.beside_stress_test")
	}
	w.Paragraph(w.Rich("shortfall.measures", w.args), consequence)

	t := w.Table("shortfall.table", w.args).Texts("report_column.item")
	if !w.released() {
		w.measures(t.Numbers("shortfall.portfolio"), doc.Normal, w.r.Measures)
		t.Done()
		return
	}
	w.measures(t.Numbers("shortfall.with_reserves", "shortfall.without_reserves"), doc.Normal, w.r.Measures, w.r.Market)
	t.Done()
	effect := wording.Key("shortfall.reserves_help")
	if w.r.PMR < w.r.Market.PMR {
		effect = "shortfall.losses_weigh"
	}
	w.Say(effect, wording.Args{"pmr": w.Percent(w.r.Market.PMR, 2),
		"probability": w.probability(w.r.Market.Probability)})
}

// measures adds a row for each measure; the first has the given style.
func (w writer) measures(t *compose.Table, first doc.RowStyle, columns ...shortfall.Measures) {
	rows := make([][]string, 5)
	for _, m := range columns {
		for i, cell := range []string{
			w.Percent(m.PMR, 2), w.Percent(m.WCAR, 2), w.Percent(m.Mean, 2), w.Percent(m.Volatility, 2),
			w.probability(m.Probability),
		} {
			rows[i] = append(rows[i], cell)
		}
	}
	t.Line(first, "shortfall.pmr", rows[0]...)
	for i, label := range []wording.Key{"shortfall.wcar", "shortfall.mean", "shortfall.volatility",
		"shortfall.probability"} {
		t.Line(doc.Normal, label, rows[i+1]...)
	}
}

func (w writer) assumptions() {
	var book doc.Text
	if w.r.Allocation != nil {
		book = w.Rich("shortfall.from_book")
	}
	w.Paragraph(w.Rich("shortfall.method"), w.Rich("shortfall."+wording.Key(w.m.Distribution)), book)

	reserves := w.reserves()
	t := w.Table("shortfall.assets").Texts("model_assets.asset").Numbers("model_assets.weight", "model_assets.mean",
		"model_assets.volatility")
	var notes []doc.Text
	if reserves {
		t.Numbers("shortfall.reserve_ratio", "shortfall.release")
		notes = append(notes, w.Rich("shortfall.reserve_note"))
	}
	for _, a := range w.m.Assets {
		cells := []string{a.Name, w.Percent(a.Weight, 1), w.Percent(a.Mean, 2), w.Percent(a.Volatility, 1)}
		if a.ReserveRatio != 0 {
			cells = append(cells, w.Percent(a.ReserveRatio, 1), w.ShortPercent(a.Release, 1))
		} else if reserves {
			cells = append(cells, "–", "–")
		}
		t.Row(cells...)
	}
	if w.r.Allocation != nil && slices.ContainsFunc(w.m.Assets,
		func(a shortfall.Asset) bool { return a.ReserveRatio < 0 }) {
		notes = append(notes, w.Rich("shortfall.hidden_losses"))
	}
	if len(w.m.Assets) > 1 {
		notes = append(notes, assetdoc.Correlations(w.Builder, w.m.Correlations,
			func(name string) string { return name }))
	}
	t.Done(notes...)
	if w.r.Allocation != nil {
		assetdoc.Allocation(w.Builder, w.r.Allocation, w.m.Portfolio())
	}
}

func (w writer) limits() {
	items := []doc.Text{w.Rich("shortfall.limit_parameters"), w.Rich("shortfall.limit_tails")}
	if slices.ContainsFunc(w.m.Assets, func(a shortfall.Asset) bool { return a.Volatility == 0 }) {
		items = append(items, w.Rich("shortfall.limit_safe"))
	}
	if w.released() {
		items = append(items, w.Rich("shortfall.limit_reserves"))
	}
	items = append(items, w.Rich("shortfall.limit_capital"))
	w.Bullets(append(items, assetdoc.Limits(w.Builder, w.r.Allocation)...)...)
}
