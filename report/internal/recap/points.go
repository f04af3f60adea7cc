package recap

import (
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// RestsOn is the kind of the items that are larger than the surplus.
const RestsOn compose.Kind = "rests"

// Points gives the points of a run's first page, with those of its further sections and models. A result of
// release 1.0.0 gives few.
func Points(b *compose.Builder, h *record.Head, parts []part.Part) []compose.Point {
	points := slices.Concat(alarms(b, h), closing(b, h), hiddenLosses(b, h))
	for _, p := range parts {
		points = append(points, p.Points(b, h)...)
	}
	points = append(points,
		compose.Point{Group: compose.Unseen, Rank: compose.Needed, Text: sales(b, h)},
		compose.Point{Group: compose.Depends, Rank: compose.Vital, Text: marketLevels(b, h)},
	)
	points = slices.Concat(points, depends(b, h), materialDoubts(b, h), stored(b, h, part.AnyMissesTarget(parts)))
	reserve := func(text doc.Text, kind compose.Kind) {
		points = append(points, compose.Point{Group: compose.Reservations, Rank: compose.Needed, Text: text,
			Kind: kind})
	}
	if h.Method.First() {
		reserve(b.Rich("caveat.method_1"), "")
	}
	if changed := len(h.ChangedParameters); changed > 0 {
		reserve(b.Rich("caveat.parameters", args{"count": b.Count(changed)}), "parameters")
	}
	return points
}

func alarms(b *compose.Builder, h *record.Head) []compose.Point {
	var points []compose.Point
	alarm := func(text doc.Text, kind compose.Kind, amount record.Euro) {
		points = append(points, compose.Point{Group: compose.Alarms, Text: text, Kind: kind, Amount: float64(amount)})
	}
	if c := h.CoverToday; c != nil && c.OwnFunds < c.Margin {
		alarm(shortToday(b, h), "cover", c.Margin-c.OwnFunds)
	}
	if l := h.Liquidity; l != nil && l.PlanFails && len(l.ByLapse) > 0 {
		plan := l.ByLapse[0]
		need := money(b, "need", plan.Need)
		text := b.Rich("alarm.unmet", need, money(b, "sellable", l.Sellable))
		if plan.Surplus != nil { // if the base scenario fails, there is no surplus to use up
			text = b.If(h.Scenarios.Base.Surplus >= 0, "alarm.payments", need, money(b, "loss", plan.RealisedLoss))
		}
		alarm(text, "payments", plan.Need)
	}
	return points
}

// shortToday says that the own funds are below the margin at the Stichtag, and why the test may pass all the same.
func shortToday(b *compose.Builder, h *record.Head) doc.Text {
	c, key := h.CoverToday, wording.Key("alarm.cover")
	if c.OwnFunds <= 0 {
		key = "alarm.exhausted"
	} else if h.OwnFunds != nil && c.Margin > h.OwnFunds.StatedMargin {
		key = "alarm.floor"
	}
	finding := b.Rich(key, args{"ratio": b.Cover(float64(c.OwnFunds), float64(c.Margin))},
		money(b, "funds", c.OwnFunds), money(b, "required", c.Margin))

	reserves, why := h.RollForward.ValuationReserves-h.RollForward.ReservePayout, wording.Key("alarm.reserves")
	if underSolvencyII(h) {
		why = "alarm.reserves_solvency_ii"
	}
	passes := h.Verdict != stresstest.VerdictFailed
	return compose.Sentences(finding, b.If(reserves > 0 && passes, why, money(b, "amount", reserves)))
}

// closing says whether the next balance sheet closes after the base scenario, and whether that takes the RfB.
func closing(b *compose.Builder, h *record.Head) []compose.Point {
	left := h.Scenarios.Base.Closing
	if left == nil || h.ToClose == nil {
		return nil
	}
	p := compose.Point{Group: compose.Closing, Rank: compose.Vital}
	switch {
	case *left < 0:
		p.Kind, p.Amount = "closing", float64(-*left)
		hybrid := h.RestsOn != nil && h.RestsOn.HybridCapital > 0
		p.Text = compose.Sentences(
			b.Rich("caveat.does_not_close", money(b, "amount", -*left)), b.If(hybrid, "caveat.hybrid_is_debt"))
	case h.ToClose.RfB > 0:
		p.Kind, p.Amount = "closing_rfb", float64(h.ToClose.RfB)
		p.Text = b.Rich("caveat.closes_with_rfb", money(b, "amount", h.ToClose.RfB))
	case h.HiddenLosses != nil && (h.HiddenLosses.Stressed > 0 || h.HiddenLosses.AtLeast):
		p.Text = b.Rich("caveat.closes_if_held")
	default:
		p.Text = b.Rich("caveat.closes")
	}
	return []compose.Point{p}
}

func hiddenLosses(b *compose.Builder, h *record.Head) []compose.Point {
	l := h.HiddenLosses
	if l == nil || h.CoverToday == nil || l.Today == 0 && l.Stressed == 0 && !l.AtLeast {
		return nil
	}
	values := args{"today": Hidden(b, l.Today, l.WithoutMarketValue > 0), "stressed": Hidden(b, l.Stressed, l.AtLeast)}
	if l.Today > 0 && l.Stressed > 0 && !l.AtLeast {
		values["stressed"] = b.Text("caveat.losses_again", money(b, "amount", l.Stressed))
	}
	key := wording.Key("caveat.hidden")
	if h.BalanceSheet != nil && h.BalanceSheet.InterestReserve > 0 {
		key, values["reserve"] = "caveat.hidden_and_zzr", b.Money(float64(h.BalanceSheet.InterestReserve))
	}
	text := b.Rich(key, values, money(b, "funds", h.CoverToday.OwnFunds))
	if d := h.Scenarios.Base.Derivatives; d != nil && d.UnusedGains > 0 {
		text = compose.Sentences(text, b.Rich("caveat.net_of_gains", money(b, "amount", d.UnusedGains)))
	}
	return []compose.Point{{Group: compose.Unseen, Rank: compose.Vital, Text: text}}
}

// Hidden words a net hidden loss, which may be a gain and may rest on missing data.
func Hidden(b *compose.Builder, amount record.Euro, atLeast bool) string {
	key := wording.Key("caveat.neither")
	if amount > 0 {
		key = "caveat.losses"
	} else if amount < 0 {
		key = "caveat.gains"
	}
	if atLeast {
		key += "_at_least"
	}
	return b.Text(key, money(b, "amount", max(amount, -amount)))
}

// sales names the amount, or the lapse, whose payment would use up the base surplus.
func sales(b *compose.Builder, h *record.Head) doc.Text {
	l := h.Liquidity
	if l == nil {
		return nil
	}
	if h.Scenarios.Base.Surplus < 0 {
		return b.If(l.SaleLoss > 0, "caveat.sale_failed")
	}
	values := args{"capacity": b.Money(float64(l.Capacity)), "sellable": b.Money(float64(l.Sellable))}
	key, soldOut := wording.Key("caveat.sale"), l.Capacity >= l.Sellable
	switch lapse := l.BearableLapse; {
	case lapse != nil && *lapse >= 1:
		return b.Rich("caveat.lapse_all")
	case lapse != nil && *lapse > 0 && soldOut:
		key, values["lapse"] = "caveat.lapse_illiquid", b.Lapse(*lapse)
	case lapse != nil && *lapse > 0:
		key, values["lapse"] = "caveat.lapse", b.Lapse(*lapse)
	case l.Sellable == 0:
		key = "caveat.sale_nothing"
	case soldOut:
		key = "caveat.sale_all"
	}
	unvalued := b.If(soldOut && l.Unvalued > 0, "caveat.sale_unvalued", money(b, "amount", l.Unvalued))
	return compose.Sentences(b.Rich(key, values), unvalued)
}

// stored words the caveats of the record. A model that misses its target says so itself, if it is at hand.
func stored(b *compose.Builder, h *record.Head, modelSpeaks bool) []compose.Point {
	var points []compose.Point
	for _, c := range h.Caveats {
		if !b.Has("trend_caveat." + wording.Key(c.Code)) { // of a later release
			continue
		}
		p := compose.Point{Group: compose.Reservations, Rank: compose.Helpful}
		p.Kind, p.Amount = compose.Kind(c.Code), float64(c.Amount)
		said := true
		switch c.Code {
		case record.DebtorCaveat, record.ConcentrationCaveat, record.OwnScenarioCaveat:
			// What would use up the surplus is no news where there is none, but a trend must not show it as gone.
			p.Group, said = compose.Depends, h.Scenarios.Base.Surplus >= 0
		case record.MissedTargetCaveat:
			p.Rank, said = compose.Needed, !modelSpeaks
		case record.UnvaluedCaveat:
			p.Rank = compose.Needed
		}
		p.Text = b.If(said, "caveat."+wording.Key(c.Code), money(b, "amount", c.Amount))
		points = append(points, p)
	}
	return points
}
