package book

import (
	"errors"
	"fmt"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (r *reader) readHedges(list *table.List) {
	if list == nil {
		return
	}
	var extents []table.Value // each hedge's Anteil or Volumen
	for record := range list.Records() {
		h := stresstest.Hedge{
			Origin:          origin(record),
			Share:           record.Get(layout.HedgeShare).Number(),
			Volume:          record.Get(layout.HedgeVolume).Number(),
			Expiry:          record.Get(layout.Expiry).Date(),
			Counterparty:    record.Get(layout.Counterparty).Text(),
			Standing:        readStanding(record),
			VolatilityRatio: 1,
		}
		r.readScope(record.Get(layout.HedgedPosition), &h)
		h.Kind = requireChoice(record.Get(layout.HedgeKind), layout.HedgeKinds, "")
		h.Planned, _ = table.Choose(record.Get(layout.HedgeStatus), layout.Planned)
		extent := record.Get(layout.HedgeShare)
		if volume := record.Get(layout.HedgeVolume); extent.Empty() && (!volume.Empty() || !record.Has(layout.HedgeShare)) {
			extent = volume
		}
		extent.RequireText("each hedge needs its Anteil or its Volumen")
		if level := record.Get(layout.HedgeLevel); level.RequireText("enter the protected level, such as 90 %") {
			number := level.Number()
			if h.Level = number.Value; number.Given && h.Level < 0.5 {
				level.Note("level_low", level.Text())
			}
		}
		if h.Kind == stresstest.CPPI {
			readCPPI(record, &h)
		}
		r.book.Hedges, extents = append(r.book.Hedges, h), append(extents, extent)
	}
	if r.Failures() == 0 && len(extents) > 0 {
		r.checkCover(extents)
	}
}

func requireChoice[T comparable](cell table.Value, words *layout.Vocabulary[T], reason string) (value T) {
	if cell.RequireText(reason + "enter one of: " + table.Names(words.Names, len(words.Names))) {
		value, _ = table.Choose(cell, words)
	}
	return value
}

func (r *reader) readScope(cell table.Value, h *stresstest.Hedge) {
	const advice = "enter an ID, or Aktien for all shares"
	if !cell.RequireText(advice) {
		return
	}
	text := cell.Text()
	if _, h.AllShares = layout.AllShares.Find(text); !h.AllShares {
		if text != "" {
			h.Position = r.ids.resolve(cell, advice)
		}
		return
	}
	// A position may be called Aktien too. That is harmless only if it is all the shares there are.
	id := r.ids.find(text)
	isShares := func(class stresstest.Class) bool { return class == stresstest.Shares || class == stresstest.EquityFund }
	for i := 0; id != "" && i < len(r.book.Positions); i++ {
		p := &r.book.Positions[i]
		some, all := isShares(p.Class), isShares(p.Class)
		if len(p.Holdings) > 0 {
			some = slices.ContainsFunc(p.Holdings, func(h stresstest.Holding) bool { return isShares(h.Class) })
			all = !slices.ContainsFunc(p.Holdings, func(h stresstest.Holding) bool { return !isShares(h.Class) })
		}
		if p.ID == id && !all || p.ID != id && some {
			cell.Reject(errors.New("can mean all shares or the position with this ID; give that position another ID"))
			return
		}
	}
}

func readCPPI(record table.Record, h *stresstest.Hedge) {
	const reason = "the gap risk of CPPI depends on it, so "
	h.Underlying = requireChoice(record.Get(layout.Underlying), layout.Underlyings, reason)
	h.Interval = requireChoice(record.Get(layout.Interval), layout.Intervals, reason)
	proven, _ := table.Choose(record.Get(layout.RulesProven), layout.Answers)
	h.RulesProven = proven == stresstest.Yes
	ratio := record.Get(layout.VolatilityRatio)
	if h.VolatilityRatio = ratio.Number().Or(1); h.VolatilityRatio < 0.2 || h.VolatilityRatio > 5 {
		ratio.Note("volatility_unusual", ratio.Text())
	}
}

// checkCover refuses hedges that cover more than there is, as they stand and with the planned ones.
func (r *reader) checkCover(extents []table.Value) {
	book, which := r.book, "the hedges"
	over := stresstest.OverHedged(&book)
	if len(over) == 0 && slices.ContainsFunc(book.Hedges, func(h stresstest.Hedge) bool { return h.Planned }) {
		book.Hedges, which = slices.Clone(book.Hedges), "with the planned ones, the hedges"
		for i := range book.Hedges {
			book.Hedges[i].Planned = false
		}
		over = stresstest.OverHedged(&book)
	}
	for _, o := range over {
		extents[o.Hedge].FailText(fmt.Sprintf("%s cover %s of the position %s, and more than 100 %% is no hedge; lower the Anteil or the Volumen",
			which, table.FormatPercent(o.Share), table.Quote(o.Position)))
	}
}
