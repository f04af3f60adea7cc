package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// settleList settles what only a whole list can tell. The weights are those listed beside the market values, if any.
func (r *reader) settleList(f *fund, list *table.List, weights []stresstest.Optional) {
	switch in := f.rows[0].in; {
	case in.weighed:
		r.compareWeights(f, list.Place(), weights)
	case f.byShare && list.Fallback(layout.HoldingShare) && !f.faulty:
		r.scaleWeights(f, list.Place())
	}
	if f.rows[0].in.AsDownloaded {
		r.settleWords(f, list.Has(layout.Sector) && f.rows[0].in.weighed)
		dropConvertedPrices(f)
	}
}

// settleWords is for a provider's list. Under method 2, unknown classes count as Alternative Anlagen if they make up
// little of the fund, and are errors otherwise. In an ETF's full list, the class property means listed shares.
func (r *reader) settleWords(f *fund, full bool) {
	const little = 0.01
	var unknown, gross float64
	refused := map[string]bool{}
	for i := range f.holdings {
		gross += math.Abs(f.holdings[i].Weight)
		if f.holdings[i].Class == "" {
			unknown += math.Abs(f.holdings[i].Weight)
		}
	}
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		if h.Class != "" && (!full || h.Class.Nature().Group != stresstest.PropertyGroup) {
			continue
		}
		cell := row.record.Get(layout.Class)
		switch word := r.ReadWord(cell, row.in.Shape, true); {
		case word.Unknown != nil && unknown > little*gross:
			if !refused[cell.Text()] {
				cell.Fail(word.Unknown)
			}
			f.faulty, refused[cell.Text()] = true, true
		case word.Unknown != nil:
			h.Class = stresstest.Alternatives
			cell.Note("class_stray", cell.Text())
		case word.Class != "" && !word.Own:
			h.Class = stresstest.Shares
			cell.Note("property_as_shares", cell.Text())
		}
	}
}

// dropConvertedPrices finds a list that gives all prices in the fund's currency, as iShares does. Only those of the
// papers in that currency are per cent of the nominal value. It is taken to be the currency of most of the bonds.
func dropConvertedPrices(f *fund) {
	byCurrency, main := map[string]float64{}, ""
	for i := range f.holdings {
		if h := &f.holdings[i]; f.rows[i].Price > 0 {
			byCurrency[h.Currency] += h.Weight
			if byCurrency[h.Currency] > byCurrency[main] {
				main = h.Currency
			}
		}
	}
	for i := 0; i < len(f.holdings) && len(byCurrency) > 1; i++ {
		if row := &f.rows[i]; row.Price > 0 && f.holdings[i].Currency != main {
			const accrued = 0.1 // at most, of the nominal value
			nominal := row.record.Get(layout.HoldingNominal).Number().Value
			value := row.record.Get(layout.HoldingValue).Number().Value
			if nominal > 0 && math.Abs(value/nominal/row.Price-1) < accrued {
				row.Terms = security.Terms{}
			}
		}
	}
}
