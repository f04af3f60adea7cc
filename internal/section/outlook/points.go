package outlook

import (
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Points gives the two answers for the first page.
func (f Figures) Points(b *compose.Builder, _ *record.Head) []compose.Point {
	var points []compose.Point
	if f.hasHiddenLosses() {
		points = append(points, f.meltingPoint(b))
	}
	if f.PlanEnds != nil || f.holdsPapers() {
		points = append(points, f.planPoint(b))
	}
	return points
}

func (f Figures) hasHiddenLosses() bool { return f.Today.HiddenLosses > 0 }

func (f Figures) holdsPapers() bool { return f.Today.MarketValue != 0 || f.Today.HiddenLosses != 0 }

func (f Figures) meltingPoint(b *compose.Builder) compose.Point {
	point := compose.Point{Group: compose.Unseen, Rank: compose.Needed}
	if f.HalvedIn != nil {
		point.Text = b.Rich("outlook.point_halved", wording.Args{"year": strconv.Itoa(*f.HalvedIn)})
		return point
	}
	last := f.Years[len(f.Years)-1]
	point.Text = b.Rich("outlook.point_not_halved", wording.Args{"year": strconv.Itoa(last.Year)})
	point.Kind, point.Amount = "not_halved", float64(last.HiddenLosses)
	return point
}

func (f Figures) planPoint(b *compose.Builder) compose.Point {
	point := compose.Point{Group: compose.Unseen, Rank: compose.Needed}
	switch {
	case f.PlanEnds == nil:
		point.Text, point.Kind = b.Rich("outlook.point_no_plan"), "no_plan"
	case f.Gap == nil:
		point.Text = b.Rich("outlook.point_paid", wording.Args{"year": strconv.Itoa(*f.PlanEnds)})
	default:
		key := wording.Key("outlook.point_gap")
		if f.Gap.FirstYear == f.Gap.WorstYear {
			key = "outlook.point_gap_at_once"
		}
		values := f.gapValues(b)
		remedy := b.If(f.Gap.RealisedLoss > 0, "outlook.point_loss", values)
		if f.Gap.SparesHeldPapers() {
			remedy = b.Rich("outlook.point_other_sales")
		}
		point.Rank, point.Text = compose.Vital, compose.Sentences(b.Rich(key, values), remedy)
	}
	return point
}

func (f Figures) gapValues(b *compose.Builder) wording.Args {
	g := f.Gap
	return wording.Args{
		"first": strconv.Itoa(g.FirstYear), "first_amount": money(b, -*f.year(g.FirstYear).Cash),
		"worst":  strconv.Itoa(g.WorstYear),
		"amount": money(b, g.Amount), "loss": money(b, g.RealisedLoss), "sellable": money(b, g.SellableAtMarket),
	}
}

func money(b *compose.Builder, amount record.Euro) string { return b.Money(float64(amount)) }

// Lines gives the year of halving and the gap.
func (f Figures) Lines() []part.Line {
	halved := part.Line{Label: "outlook.line_halved", Unit: part.Whole, RiseIsBad: true}
	if f.HalvedIn != nil {
		halved.Value = stresstest.Some(float64(*f.HalvedIn))
	} else if f.hasHiddenLosses() {
		halved.Otherwise = "outlook.line_later"
	}
	ofPlan := func(label wording.Key, amount record.Euro) part.Line {
		value := stresstest.Optional{Value: float64(amount), Given: f.PlanEnds != nil}
		return part.Line{
			Label: label, Unit: part.Amount, Value: value, Otherwise: "outlook.line_no_plan", RiseIsBad: true,
		}
	}
	var gap Gap
	if f.Gap != nil {
		gap = *f.Gap
	}
	return []part.Line{halved, ofPlan("outlook.line_gap", gap.Amount), ofPlan("outlook.line_loss", gap.RealisedLoss)}
}
