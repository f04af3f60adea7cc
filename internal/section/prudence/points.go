package prudence

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Points gives the write-downs to consider, and a gap in the Sicherungsvermögen as an alarm.
func (f Figures) Points(b *compose.Builder, run *record.Head) []compose.Point {
	var points []compose.Point
	if gap := f.Cover.gap(); gap > 0 {
		text := b.Rich("prudence.alarm", wording.Args{"amount": money(b, gap), "minimum": money(b, f.Cover.Minimum)})
		points = append(points, compose.Point{
			Group: compose.Alarms, Text: text, Kind: "tied_assets", Amount: float64(gap),
		})
	}
	if f.Gaps.writeDowns() > 0 {
		return append(points, f.writeDownPoint(b, run))
	}
	text := b.If(f.Gaps.Open > 0, "prudence.point_only_open", wording.Args{"amount": money(b, f.Gaps.Open)})
	return append(points, compose.Point{Group: compose.Reservations, Rank: compose.Helpful, Text: text})
}

// gap is by how much the book values fall short of a given Mindestumfang.
func (c Cover) gap() record.Euro {
	if c.Estimated {
		return 0
	}
	return max(0, c.Minimum-c.BookValue)
}

// writeDowns is what is due or indicated.
func (g Gaps) writeDowns() record.Euro { return g.Due + g.Indicated }

func (f Figures) writeDownPoint(b *compose.Builder, run *record.Head) compose.Point {
	point := compose.Point{Group: compose.Unseen, Rank: compose.Needed}
	key := wording.Key("prudence.point_partly_counted")
	if f.StillCounted <= 0 {
		key, point.Group = "prudence.point_in_test", compose.Reservations
	} else if f.StillCounted > f.Gaps.writeDowns()-1 {
		key = "prudence.point_counted"
	}
	values := wording.Args{
		"amount": money(b, f.Gaps.writeDowns()), "counted": money(b, f.StillCounted), "open": money(b, f.Gaps.Open),
	}
	today := run.CoverToday
	breaksCover := today != nil && today.OwnFunds >= today.Margin && f.OwnFundsLeft < today.Margin
	if breaksCover {
		point.Rank = compose.Vital
	}
	point.Text = compose.Sentences(b.Rich(key, values), b.If(breaksCover, "prudence.point_breaks_cover"),
		b.If(f.Gaps.Open > 0, "prudence.point_open", values))
	return point
}

func money(b *compose.Builder, amount record.Euro) string { return b.Money(float64(amount)) }

// Lines gives the write-downs to consider, and what is open.
func (f Figures) Lines() []part.Line {
	line := func(label wording.Key, amount record.Euro) part.Line {
		return part.Line{Label: label, Unit: part.Amount, Value: stresstest.Some(float64(amount)), RiseIsBad: true}
	}
	return []part.Line{line("prudence.line_write_downs", f.Gaps.writeDowns()), line("prudence.line_open", f.Gaps.Open)}
}
