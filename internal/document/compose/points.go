package compose

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// FirstPage gives the points that follow from a run's record. A result of release 1.0.0 gives few.
func (b *Builder) FirstPage(h *record.Head) []Point {
	points := slices.Concat(b.alarms(h), b.unseen(h), b.depends(h), b.doubts(h), b.stored(h))
	if h.Method.First() {
		points = append(points, Point{Group: Reservations, Rank: Needed, Text: b.Rich("caveat.method_1")})
	}
	if changed := len(h.ChangedParameters); changed > 0 {
		text := b.Rich("caveat.parameters", wording.Args{"count": b.Count(changed)})
		points = append(points, Point{Group: Reservations, Rank: Needed, Text: text, Kind: "parameters"})
	}
	return points
}

func (b *Builder) money(name string, amount record.Euro) wording.Args {
	return wording.Args{name: b.Money(float64(amount))}
}

func (b *Builder) alarms(h *record.Head) []Point {
	var points []Point
	if c := h.CoverToday; c != nil && c.OwnFunds < c.Margin {
		key := wording.Key("alarm.cover")
		if c.OwnFunds <= 0 {
			key = "alarm.exhausted"
		} else if h.OwnFunds != nil && c.Margin > h.OwnFunds.StatedMargin {
			key = "alarm.floor"
		}
		values := wording.Args{"ratio": b.Cover(float64(c.OwnFunds), float64(c.Margin))}
		reserves := h.RollForward.ValuationReserves - h.RollForward.ReservePayout
		text := Sentences(b.Rich(key, values, b.money("funds", c.OwnFunds), b.money("required", c.Margin)),
			b.If(reserves > 0 && (h.Scenarios.Base.Surplus >= 0 || h.Scenarios.Memory.Surplus >= 0), "alarm.reserves",
				b.money("amount", reserves)))
		points = append(points, Point{Group: Alarms, Text: text, Kind: "cover", Amount: float64(c.Margin - c.OwnFunds)})
	}
	if l := h.Liquidity; l != nil && l.PlanFails && len(l.ByLapse) > 0 {
		plan, key := l.ByLapse[0], wording.Key("alarm.payments")
		if plan.Surplus == nil {
			key = "alarm.unmet"
		}
		news := plan.Surplus == nil || h.Scenarios.Base.Surplus >= 0 // else there is no surplus to use up
		text := b.If(news, key, b.money("need", plan.Need), b.money("loss", plan.RealisedLoss),
			b.money("sellable", l.Sellable))
		points = append(points, Point{Group: Alarms, Text: text, Kind: "payments", Amount: float64(plan.Need)})
	}
	return points
}

func (b *Builder) unseen(h *record.Head) []Point {
	var points []Point
	if l := h.HiddenLosses; l != nil && h.CoverToday != nil && (l.Today != 0 || l.Stressed != 0 || l.AtLeast) {
		values := wording.Args{"today": b.hidden(l.Today, l.WithoutMarketValue > 0),
			"stressed": b.hidden(l.Stressed, l.AtLeast)}
		if l.Today > 0 && l.Stressed > 0 && !l.AtLeast {
			values["stressed"] = b.Text("caveat.losses_again", b.money("amount", l.Stressed))
		}
		points = append(points, Point{Group: Unseen,
			Text: b.Rich("caveat.hidden", values, b.money("funds", h.CoverToday.OwnFunds))})
	}
	if text := b.Sales(h); len(text) > 0 {
		points = append(points, Point{Group: Unseen, Text: text})
	}
	return points
}

// hidden words a net hidden loss, which may be a gain and may rest on missing data.
func (b *Builder) hidden(amount record.Euro, atLeast bool) string {
	key := wording.Key("caveat.neither")
	if amount > 0 {
		key = "caveat.losses"
	} else if amount < 0 {
		key = "caveat.gains"
	}
	if atLeast {
		key += "_at_least"
	}
	return b.Text(key, b.money("amount", max(amount, -amount)))
}

// Sales names the sale, or the lapse, that would use up the base surplus.
func (b *Builder) Sales(h *record.Head) doc.Text {
	l := h.Liquidity
	if l == nil {
		return nil
	}
	if h.Scenarios.Base.Surplus < 0 {
		return b.If(l.SaleLoss > 0, "caveat.sale_failed")
	}
	values := wording.Args{"capacity": b.Money(float64(l.Capacity)), "sellable": b.Money(float64(l.Sellable))}
	key, soldOut := wording.Key("caveat.sale"), l.Capacity >= l.Sellable
	switch lapse := l.BearableLapse; {
	case lapse != nil && *lapse >= 1:
		key = "caveat.lapse_all"
	case lapse != nil && *lapse > 0:
		key, values["lapse"] = "caveat.lapse", b.Lapse(*lapse)
		if soldOut {
			key = "caveat.lapse_illiquid"
		}
	case l.Sellable == 0:
		key = "caveat.sale_nothing"
	case soldOut:
		key = "caveat.sale_all"
	}
	return Sentences(b.Rich(key, values), b.If(soldOut && l.Unvalued > 0 &&
		key != "caveat.lapse_all", "liquidity.unvalued", b.money("amount", l.Unvalued)))
}

// Lapse writes a bearable lapse, rounded down so that the figure shown is bearable too.
func (b *Builder) Lapse(lapse float64) string { return b.Percent(Down(lapse, EquityStep), 1) }

// Support is an item that the base surplus rests on. Its name is the phrase "rests.<key>".
type Support struct {
	Key     wording.Key
	Amount  float64
	Unknown bool
}

// Supports lists the valuation reserves and the items of rests_on, the largest first.
func Supports(h *record.Head) []Support {
	all := []Support{{Key: "valuation_reserves",
		Amount: float64(max(0, h.RollForward.ValuationReserves-h.RollForward.ReservePayout))}}
	if h.RollForward.ReservePayout != 0 {
		all[0].Key = "net_reserves"
	}
	if r := h.RestsOn; r != nil {
		held := Support{Key: "held_funds", Unknown: r.HeldFunds == nil}
		if !held.Unknown {
			held.Amount = float64(*r.HeldFunds)
		}
		all = append(all, held, Support{Key: "hedges", Amount: float64(r.Hedges)},
			Support{Key: "comparable_ratings", Amount: float64(r.ComparableRatings)},
			Support{Key: "reserve_release", Amount: float64(r.ReserveRelease)},
			Support{Key: "hybrid_capital", Amount: float64(r.HybridCapital)},
			Support{Key: "terminal_bonus_fund", Amount: float64(r.TerminalBonusFund)})
	}
	slices.SortStableFunc(all, func(a, b Support) int { return cmp.Compare(b.Amount, a.Amount) })
	return all
}

func (b *Builder) depends(h *record.Head) []Point {
	var points []Point
	base := h.Scenarios.Base
	if base.Closing != nil && *base.Closing < 0 {
		text := b.Rich("caveat.does_not_close", b.money("amount", -*base.Closing))
		points = append(points, Point{Group: Depends, Text: text, Kind: "closing", Amount: float64(-*base.Closing)})
	}
	var items []string
	for _, s := range Supports(h) {
		if name := b.Text("rests." + s.Key); s.Unknown {
			points = append(points, Point{Group: Depends, Rank: Needed, Text: b.Rich("caveat.held_unknown"),
				Kind: "held_unknown"})
		} else if s.Amount > max(0, float64(base.Surplus)) {
			items = append(items, b.Text("caveat.item", wording.Args{"name": name, "amount": b.Money(s.Amount)}))
			// one sentence has them all
			points = append(points, Point{Group: Depends, Kind: RestsOn, Name: Capital(name), Amount: s.Amount})
		}
	}
	key := wording.Key("caveat.rests_on")
	if base.Surplus < 0 {
		key = "caveat.rests_on_failed"
	}
	points = append(points, Point{Group: Depends,
		Text: b.If(len(items) > 0, key, wording.Args{"list": b.Join(items), "count": b.Count(len(items))})})
	if base.Surplus >= 0 && min(h.Scenarios.Memory.Surplus, h.Scenarios.Minimal.Surplus) < 0 {
		points = append(points, Point{Group: Depends, Rank: Needed, Text: b.Rich("caveat.milder")})
	}
	return points
}

// doubts adds up the doubts of each kind, and gives those that are material.
func (b *Builder) doubts(h *record.Head) []Point {
	if h.Investments == nil {
		return nil
	}
	var points []Point
	var warnings []record.Warning // the first of each kind, with the sum
	sums := map[diag.Code]*record.Euro{}
	for _, w := range h.Warnings {
		if w.Touches == nil {
			continue
		}
		if sums[w.Code] == nil {
			sums[w.Code] = new(record.Euro)
			warnings = append(warnings, record.Warning{Code: w.Code, Message: w.Message, Touches: sums[w.Code]})
		}
		*sums[w.Code] += *w.Touches
	}
	slices.SortStableFunc(warnings, func(a, b record.Warning) int { return cmp.Compare(*b.Touches, *a.Touches) })
	for _, w := range warnings {
		if *w.Touches <= 0 || float64(*w.Touches) < h.Parameters.Thresholds.Material*float64(h.Investments.BookValue) {
			break
		}
		key := "doubt." + wording.Key(w.Code)
		if !b.Has(key) {
			key = "caveat.doubt"
		}
		text := b.Rich(key, wording.Args{"sentence": w.Message}, b.money("amount", *w.Touches))
		points = append(points, Point{Group: Reservations, Rank: Doubtful, Text: text, Kind: "doubts",
			Amount: float64(*w.Touches)})
	}
	return points
}

func (b *Builder) stored(h *record.Head) []Point {
	var points []Point
	for _, c := range h.Caveats {
		p := Point{Group: Reservations, Rank: Helpful, Kind: Kind(c.Code), Amount: float64(c.Amount)}
		switch {
		case !b.Has("trend_caveat." + wording.Key(c.Code)): // of a later release
			continue
		case p.Kind == LargestDebtor || p.Kind == Concentration || p.Kind == OwnScenario:
			p.Group = Depends
		case p.Kind == MissedTarget || p.Kind == Unvalued:
			p.Rank = Needed
		}
		// What would use up the surplus is no news where there is none, but a trend must not show it as gone.
		p.Text = b.If(p.Group != Depends || h.Scenarios.Base.Surplus >= 0, "caveat."+wording.Key(c.Code),
			b.money("amount", c.Amount))
		points = append(points, p)
	}
	return points
}
