package recap

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Movement says what changed from one run to the next. It calls nothing better or worse: a surplus can rise
// while the hidden losses rise by more, so the two always stand together.
func Movement(b *compose.Builder, before, now Run) doc.Text {
	bridge := now.BridgeFrom(before.Head)
	change := float64(bridge.To - bridge.From)
	date := args{"date": b.Date(before.AsOf.Time())}
	otherCompany := before.Company != "" && before.Company != now.Company
	return compose.Sentences(
		b.If(otherCompany, "previous.other_company", date, args{"name": before.Company}),
		b.If(bridge.MethodChanged, "previous.method", date, args{
			"now": b.Date(now.AsOf.Time()), "from": b.Count(int(before.Method)), "to": b.Count(int(now.Method)),
		}),
		b.Rich(direction("previous.surplus", change), date,
			args{"before": b.Standing(float64(bridge.From)), "amount": b.Money(math.Abs(change))}),
		causes(b, bridge),
		besideTheTest(b, before.Head, now.Head),
		worseLines(b, before, now),
		ShareChanges(b, before.Head, now.Head),
		b.If(before.Verdict != now.Verdict, "previous.other_verdict", args{"verdict": Verdict(b, before.Head)}),
	)
}

func direction(key wording.Key, change float64) wording.Key {
	switch cents := stresstest.Cents(change); {
	case cents > 0:
		return key + "_up"
	case cents < 0:
		return key + "_down"
	}
	return key + "_same"
}

// causes names the largest step of the bridge in each direction.
func causes(b *compose.Builder, bridge *record.Bridge) doc.Text {
	var up, down record.Step
	for _, s := range bridge.Steps {
		if s.Amount > up.Amount {
			up = s
		} else if s.Amount < down.Amount {
			down = s
		}
	}
	cause := func(key, direction wording.Key, s record.Step) doc.Text {
		if s.Amount == 0 {
			return nil
		}
		return b.Rich(key, wording.Args{"cause": b.Text(direction + "." + wording.Key(s.Name))},
			money(b, "amount", max(s.Amount, -s.Amount)))
	}
	return compose.Sentences(cause("previous.main_gain", "gain", up), cause("previous.main_burden", "burden", down))
}

func besideTheTest(b *compose.Builder, before, now *record.Head) doc.Text {
	if !Gauged(before) || !Gauged(now) {
		return b.Rich("previous.hidden_unknown")
	}
	moved := func(key wording.Key, g Gauge) doc.Text {
		from, to := gauge(b, g, before), gauge(b, g, now)
		if g.Value(now) > g.Value(before) {
			key += "_up"
		} else {
			key += "_down"
		}
		return b.If(from != to && !math.IsNaN(g.Value(before)+g.Value(now)), key, wording.Args{"from": from, "to": to})
	}
	change := HiddenToday.Value(now) - HiddenToday.Value(before)
	return compose.Sentences(
		b.Rich(direction("previous.hidden", change), wording.Args{"amount": b.Money(math.Abs(change))}),
		b.If(HiddenToday.atLeast(before) || HiddenToday.atLeast(now), "previous.hidden_incomplete"),
		moved("previous.cover", CoverToday), moved("previous.full_cover", FullCoverToday),
		moved("previous.lapse", BearableLapse),
	)
}

// worseLines names the figures of the further sections that have worsened, and those that have come or gone.
func worseLines(b *compose.Builder, before, now Run) doc.Text {
	var items []string
	for _, wanted := range Lines([]Run{now}) {
		old, found := before.Line(wanted.Label)
		line, _ := now.Line(wanted.Label)
		from, to := lineValue(b, old, b.Money), lineValue(b, line, b.Money)
		rose := line.Value.Value > old.Value.Value
		improved := old.Value.Given && line.Value.Given && rose != line.RiseIsBad
		if found && from != to && !improved {
			items = append(items, b.Text("previous.line", args{"name": b.Text(line.Label), "from": from, "to": to}))
		}
	}
	return b.If(len(items) > 0, "previous.lines", args{"list": strings.Join(items, "; ")})
}

// ShareChanges names the held funds whose book value is divided in another way than before, be it stated or not.
func ShareChanges(b *compose.Builder, before, now *record.Head) doc.Text {
	const named = 3
	share := func(value float64, stated bool) string {
		key := wording.Key("previous.share_by_weight")
		if stated {
			key = "previous.share_stated"
		}
		return b.Text(key, args{"share": b.Percent(value, 1)})
	}
	changes := now.ShareChanges(before)
	slices.SortStableFunc(changes, func(x, y record.ShareChange) int { return cmp.Compare(y.To-y.From, x.To-x.From) })
	var text doc.Text
	for _, c := range changes[:min(named, len(changes))] {
		at := slices.IndexFunc(now.HeldFunds, func(f record.HeldFund) bool { return f.ID == c.ID })
		text = compose.Sentences(text, b.Rich("previous.book_share", args{
			"name": cmp.Or(now.HeldFunds[at].Name, c.ID), "date": b.Date(now.AsOf.Time()),
			"from": share(c.From, c.FromStated), "to": share(c.To, c.ToStated),
		}))
	}
	return compose.Sentences(text,
		b.If(len(changes) > named, "previous.more_book_shares", args{"count": b.Count(len(changes) - named)}),
		b.If(len(changes) > 0 && changes[0].To > changes[0].From, "previous.share_rose"))
}
