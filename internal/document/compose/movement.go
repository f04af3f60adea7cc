package compose

import (
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Movement says what changed from one run to the next. It calls nothing better or worse: a surplus can rise
// while the hidden losses rise by more, so the two always stand together.
func (b *Builder) Movement(before, now *record.Head) doc.Text {
	bridge := now.BridgeFrom(before)
	change := float64(bridge.To - bridge.From)
	date := wording.Args{"date": b.Date(before.AsOf.Time())}
	return Sentences(
		b.If(bridge.MethodChanged, "previous.method", date, wording.Args{
			"now": b.Date(now.AsOf.Time()), "from": b.Count(int(before.Method)), "to": b.Count(int(now.Method)),
		}),
		b.Rich(direction("previous.surplus", change), date,
			wording.Args{"before": b.Standing(float64(bridge.From)), "amount": b.Money(math.Abs(change))}),
		b.causes(bridge),
		b.besideTheTest(before, now),
		b.If(before.Verdict != now.Verdict, "previous.other_verdict", wording.Args{"verdict": b.Verdict(before)}),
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
func (b *Builder) causes(bridge *record.Bridge) doc.Text {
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
			b.money("amount", max(s.Amount, -s.Amount)))
	}
	return Sentences(cause("previous.main_gain", "gain", up), cause("previous.main_burden", "burden", down))
}

func (b *Builder) besideTheTest(before, now *record.Head) doc.Text {
	if !Gauged(before) || !Gauged(now) {
		return b.Rich("previous.hidden_unknown")
	}
	moved := func(key wording.Key, g Gauge) doc.Text {
		from, to := b.gauge(g, before), b.gauge(g, now)
		if g.Value(now) > g.Value(before) {
			key += "_up"
		} else {
			key += "_down"
		}
		return b.If(from != to && !math.IsNaN(g.Value(before)+g.Value(now)), key, wording.Args{"from": from, "to": to})
	}
	change := HiddenToday.Value(now) - HiddenToday.Value(before)
	return Sentences(
		b.Rich(direction("previous.hidden", change), wording.Args{"amount": b.Money(math.Abs(change))}),
		b.If(HiddenToday.atLeast(before) || HiddenToday.atLeast(now), "previous.hidden_incomplete"),
		moved("previous.cover", CoverToday), moved("previous.lapse", BearableLapse),
	)
}
