package recap

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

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
		all = append(all, held, Support{Key: "book_shares", Amount: float64(r.BookShares)},
			Support{Key: "hedges", Amount: float64(r.Hedges)},
			Support{Key: "comparable_ratings", Amount: float64(r.ComparableRatings)},
			Support{Key: "reserve_release", Amount: float64(r.ReserveRelease)},
			Support{Key: "hybrid_capital", Amount: float64(r.HybridCapital)},
			Support{Key: "terminal_bonus_fund", Amount: float64(r.TerminalBonusFund)})
	}
	slices.SortStableFunc(all, func(a, b Support) int { return cmp.Compare(b.Amount, a.Amount) })
	return all
}

// depends names, in one sentence, each item that is larger than the base surplus.
func depends(b *compose.Builder, h *record.Head) []compose.Point {
	var points []compose.Point
	add := func(p compose.Point) {
		p.Group, p.Rank = compose.Depends, compose.Needed
		points = append(points, p)
	}
	surplus := h.Scenarios.Base.Surplus
	var items []string
	for _, s := range Supports(h) {
		name := b.Text("rests." + s.Key)
		if s.Unknown {
			add(compose.Point{Text: b.Rich("caveat.held_unknown"), Kind: "held_unknown"})
		} else if s.Amount > max(0, float64(surplus)) {
			items = append(items, b.Text("caveat.item", args{"name": name, "amount": b.Money(s.Amount)}))
			add(compose.Point{Kind: RestsOn, Name: Capital(name), Amount: s.Amount})
		}
	}
	key := wording.Key("caveat.rests_on")
	const most = 3 // without a surplus, every item is larger than it
	if surplus < 0 && len(items) > most {
		key, items = "caveat.rests_on_failed_most", items[:most]
	} else if surplus < 0 {
		key = "caveat.rests_on_failed"
	}
	add(compose.Point{Text: b.If(len(items) > 0, key, args{"list": b.Join(items), "count": b.Count(len(items))})})
	milderFails := min(h.Scenarios.Memory.Surplus, h.Scenarios.Minimal.Surplus) < 0
	add(compose.Point{Text: b.If(surplus >= 0 && milderFails, "caveat.milder")})
	return points
}
