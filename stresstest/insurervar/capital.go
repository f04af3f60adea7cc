package insurervar

import (
	"slices"

	"anlagerisiko/stresstest/internal/frontier"
)

// requiredCapital solves SK = VaR(SK); the capital is invested, and so has a risk and a return of its own.
func (e *evaluation) requiredCapital() *EUR {
	weights := e.weights()
	gap := func(capital float64) float64 {
		return float64(e.valueAtRisk(e.total(EUR(capital), weights))) - capital
	}
	short := func(capital float64) bool { return gap(capital) > 0 }
	// The solution lies on the side of 0 that the gap there points to. Double the distance until it is passed.
	first := gap(0)
	if first == 0 {
		return new(EUR(0))
	}
	near, far := 0.0, first
	for range 20 {
		if short(far) != (first > 0) {
			return new(EUR(frontier.Last(min(near, far), max(near, far), short)))
		}
		near, far = far, 2*far
	}
	return nil
}

// riskAdjusted gives RAC (equation 22) and RORAC (equation 23). A return on no capital has no meaning.
func (c *company) riskAdjusted(valueAtRisk, profit EUR) (rac EUR, rorac *float64) {
	rac = valueAtRisk / EUR(c.CapitalShare)
	if rac < 0.005 {
		return rac, nil
	}
	return rac, new(float64(profit / rac))
}

// SegmentKind tells what a segment is.
type SegmentKind string

// The kinds of segment.
const (
	LineSegment    SegmentKind = "line"        // with its run-off
	AssetSegment   SegmentKind = "asset"       // with all that it earns
	OverlaySegment SegmentKind = "derivatives" // with the conversion rights of convertibles
)

// Segment is a part of the company with its share of the risk capital (section 6 of the paper).
type Segment struct {
	Name       string      `json:"name"`
	Kind       SegmentKind `json:"kind"`
	Profit     EUR         `json:"expected_profit"`
	StandAlone EUR         `json:"stand_alone_var"`
	// to the total VaR; negative if the segment's profit outweighs its share of the risk
	Contribution EUR      `json:"var"`
	RAC          EUR      `json:"rac"`
	RORAC        *float64 `json:"rorac"` // nil unless the segment has a risk and a positive RAC
}

// segments allocates by Euler's rule. The lines bear the costs in the ratio of their gross premiums.
// Without premiums the assets bear them, and the interest owed, in the ratio of their weights.
func (e *evaluation) segments() []Segment {
	var segments []Segment
	var parts []loss
	add := func(name string, kind SegmentKind, v loss) {
		segments, parts = append(segments, Segment{Name: name, Kind: kind}), append(parts, v)
	}
	var premiums EUR
	for i := range e.Lines {
		premiums += e.Lines[i].Premium
	}
	for i := range e.Lines {
		v := e.newBusiness(i).plus(e.runOff(i))
		if premiums > 0 {
			v.fixed += float64(e.Costs * e.Lines[i].Premium / premiums)
		}
		add(e.Lines[i].Name, LineSegment, v)
	}
	for j := range e.Assets {
		only := make([]float64, len(e.Assets))
		only[j] = e.Assets[j].Weight
		v := e.returns(e.invested(*e.Capital), only)
		if premiums == 0 {
			v.fixed += float64(e.Costs+e.interestOwed) * only[j]
		}
		add(e.Assets[j].Name, AssetSegment, v)
	}
	if slices.ContainsFunc(e.terms.Overlay, func(share float64) bool { return share != 0 }) {
		add(string(OverlaySegment), OverlaySegment, e.overlay(e.invested(*e.Capital)))
	}

	for i, share := range e.contributions(e.total(*e.Capital, e.weights()), parts) {
		s := &segments[i]
		s.Profit, s.StandAlone, s.Contribution = -e.moments.mean(parts[i]), e.valueAtRisk(parts[i]), share
		s.RAC, s.RORAC = e.riskAdjusted(share, s.Profit)
		if e.moments.sd(parts[i]) == 0 { // a certain loss would show −α, whatever its size
			s.RORAC = nil
		}
	}
	return segments
}
