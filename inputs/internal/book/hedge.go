package book

import (
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (r *planReader) readHedges(list *table.List) {
	if list == nil {
		return
	}
	var extents []table.Value // each hedge's Anteil or Volumen
	for record := range list.Records() {
		h := stresstest.Hedge{
			Origin:          table.OriginOf(record),
			Share:           record.Get(layout.HedgeShare).Number(),
			Volume:          record.Get(layout.HedgeVolume).Number(),
			Expiry:          record.Get(layout.Expiry).Date(),
			Counterparty:    record.Get(layout.Counterparty).Text(),
			Standing:        r.ReadStanding(record, false),
			VolatilityRatio: 1,
		}
		r.readScope(record.Get(layout.HedgedPosition), &h)
		h.Kind = requireChoice(record.Get(layout.HedgeKind), layout.HedgeKinds, "advice_choice")
		h.Planned, _ = table.Choose(record.Get(layout.HedgeStatus), layout.Planned)
		extent := record.Get(layout.HedgeShare)
		if volume := record.Get(layout.HedgeVolume); extent.Empty() &&
			(!volume.Empty() || !record.Has(layout.HedgeShare)) {
			extent = volume
		}
		extent.Require("advice_hedge_extent")
		if level := record.Get(layout.HedgeLevel); level.Require("advice_hedge_level") {
			number := level.Number()
			h.Level = number.Value
			if number.Given && h.Level < 0.5 {
				level.Note("level_low", level.Text())
			}
		}
		if h.Kind == stresstest.CPPI {
			readCPPI(record, &h)
		}
		r.Book.Hedges, extents = append(r.Book.Hedges, h), append(extents, extent)
	}
	if r.Failures() == 0 && len(extents) > 0 {
		r.checkCover(extents)
	}
}

func requireChoice[T comparable](cell table.Value, words *layout.Vocabulary[T], advice diag.Code) (value T) {
	if cell.Require(advice, diag.Text("names", table.Names(words.Names, len(words.Names)))) {
		value, _ = table.Choose(cell, words)
	}
	return value
}

func (r *planReader) readScope(cell table.Value, h *stresstest.Hedge) {
	const advice = "advice_hedge_scope"
	if !cell.Require(advice) {
		return
	}
	text := cell.Text()
	_, h.AllShares = layout.AllShares.Find(text)
	if !h.AllShares {
		if text != "" {
			h.Position = r.ids.Resolve(cell, advice)
		}
		return
	}
	// A position may be called Aktien too. That is harmless only if it is all the shares there are.
	id := r.ids.Find(text)
	isShares := func(class stresstest.Class) bool {
		return class == stresstest.Shares || class == stresstest.EquityFund
	}
	for i := 0; id != "" && i < len(r.Book.Positions); i++ {
		p := &r.Book.Positions[i]
		some, all := isShares(p.Class), isShares(p.Class)
		if len(p.Holdings) > 0 {
			some = slices.ContainsFunc(p.Holdings, func(h stresstest.Holding) bool { return isShares(h.Class) })
			all = !slices.ContainsFunc(p.Holdings, func(h stresstest.Holding) bool { return !isShares(h.Class) })
		}
		if p.ID == id && !all || p.ID != id && some {
			cell.Fail(diag.New("hedge_scope_ambiguous"))
			return
		}
	}
}

func readCPPI(record table.Record, h *stresstest.Hedge) {
	const reason = "advice_cppi"
	h.Underlying = requireChoice(record.Get(layout.Underlying), layout.Underlyings, reason)
	h.Interval = requireChoice(record.Get(layout.Interval), layout.Intervals, reason)
	proven, _ := table.Choose(record.Get(layout.RulesProven), layout.Answers)
	h.RulesProven = proven == stresstest.Yes
	ratio := record.Get(layout.VolatilityRatio)
	h.VolatilityRatio = ratio.Number().Or(1)
	if h.VolatilityRatio < 0.2 || h.VolatilityRatio > 5 {
		ratio.Note("volatility_unusual", ratio.Text())
	}
}

// checkCover refuses hedges that cover more than there is, as they stand and with the planned ones. Where only the
// rules of method 2 make it so, the excess counts for nothing, with a warning.
func (r *planReader) checkCover(extents []table.Value) {
	over, code := overHedged(*r.Book)
	if len(over) == 0 {
		return
	}
	first := *r.Book
	first.Method = stresstest.Method1
	formerly, _ := overHedged(first)
	for _, o := range over {
		if len(formerly) > 0 && !r.reshaped {
			extents[o.Hedge].Fail(diag.New(code, diag.Percent("share", o.Share), table.NameArg(o.Position)))
		} else {
			extents[o.Hedge].Note("hedge_excess", o.Position, diag.Percent("share", o.Share))
		}
	}
}

func overHedged(book stresstest.Book) ([]stresstest.OverHedge, diag.Code) {
	over := stresstest.OverHedged(&book)
	if len(over) > 0 || !slices.ContainsFunc(book.Hedges, func(h stresstest.Hedge) bool { return h.Planned }) {
		return over, "over_hedged"
	}
	book.Hedges = slices.Clone(book.Hedges)
	for i := range book.Hedges {
		book.Hedges[i].Planned = false
	}
	return stresstest.OverHedged(&book), "over_hedged_planned"
}
