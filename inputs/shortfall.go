package inputs

import (
	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
	"anlagerisiko/stresstest/shortfall"
)

// ReadShortfall reads a model file of the command shortfall. The book may be nil.
// The model can be used only if the log has no errors.
func ReadShortfall(file source.File, book *stresstest.Book, log *diag.Log) shortfall.Model {
	r := newAssetReader(file, book, log)
	m := shortfall.Model{
		Book: book,
		Distribution: tomlfile.Choice(r.root, "distribution", shortfall.Normal,
			[]shortfall.Distribution{shortfall.Normal, shortfall.Lognormal}),
		Level:    r.level(),
		SellHeld: r.sellHeld(),
		Target:   r.root.Number("target_return", 0, modelReturn),
	}
	r.readAssets()
	m.Correlations = r.correlations()
	r.checkAssets()
	if book == nil {
		r.root.Require("target_return")
		r.findEquities()
	} else {
		r.noteReplaced("reserve_ratio")
		if r.root.Has("target_return") && m.Target != book.Company.GuaranteedRate {
			log.Warn(r.root.Place("target_return"), "shortfall_target_replaced",
				diag.Percent("given", m.Target), diag.Percent("rate", book.Company.GuaranteedRate))
		}
	}
	for i, plain := range r.assets {
		a := shortfall.Asset{Asset: plain}
		if i < len(r.tables) {
			t := r.tables[i]
			a.ReserveRatio = t.Number("reserve_ratio", 0, tomlfile.Fraction(-0.99, 0.99))
			a.Release = t.Number("release", 0, tomlfile.Share)
			reserve := book == nil && a.ReserveRatio != 0
			if r.allocation != nil {
				reserve = !a.Safe() && r.allocation.Assets[i].Counted > r.allocation.Assets[i].Book
			}
			if reserve && !t.Has("release") {
				log.Warn(t.Place("name"), "shortfall_no_release", diag.Text("name", a.Name))
			}
		}
		m.Assets = append(m.Assets, a)
	}
	r.root.Close()
	return m
}

// findEquities takes the most volatile asset for the equities if nothing else tells which they are.
func (r *assetReader) findEquities() {
	if !r.assetsSound || len(r.assets) < 2 || len(r.covering(portfolio.Equity)) > 0 {
		return
	}
	boldest := 0
	for i, a := range r.assets {
		if a.Volatility > r.assets[boldest].Volatility {
			boldest = i
		}
	}
	if a := &r.assets[boldest]; a.Covers == nil {
		a.Covers = []portfolio.Group{portfolio.Equity}
		r.log.Warn(r.tables[boldest].Place("name"), "shortfall_equity_assumed", diag.Text("name", a.Name))
	}
}
