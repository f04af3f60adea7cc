package recap

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// Doubt is all the doubts of one kind about the inputs.
type Doubt struct {
	Text     doc.Text
	Amount   float64      // the sum of what they touch
	Places   []diag.Place // without repeats
	Material bool         // it belongs on the first page
}

// Doubts adds up a run's doubts by their kind, the largest first. A doubt is material from thresholds.material of
// the investments, and also if it is larger than the base surplus.
func Doubts(b *compose.Builder, h *record.Head) []Doubt {
	if h.Investments == nil {
		return nil
	}
	var codes []diag.Code
	byCode := map[diag.Code][]record.Warning{}
	for _, w := range h.Warnings {
		if w.Touches == nil || *w.Touches <= 0 {
			continue
		}
		if byCode[w.Code] == nil {
			codes = append(codes, w.Code)
		}
		byCode[w.Code] = append(byCode[w.Code], w)
	}
	threshold := h.Parameters.Thresholds.Material * float64(h.Investments.BookValue)
	doubts := make([]Doubt, len(codes))
	for i, code := range codes {
		d := sumOf(b, byCode[code])
		d.Material = d.Amount >= threshold || d.Amount > float64(h.Scenarios.Base.Surplus)
		doubts[i] = d
	}
	slices.SortStableFunc(doubts, func(a, b Doubt) int { return cmp.Compare(b.Amount, a.Amount) })
	return doubts
}

// sumOf words warnings of one code for readers. Only a code of another release lacks its phrase.
func sumOf(b *compose.Builder, warnings []record.Warning) (d Doubt) {
	seen := map[diag.Place]bool{"": true}
	for _, w := range warnings {
		d.Amount += float64(*w.Touches)
		if !seen[w.Place] {
			seen[w.Place] = true
			d.Places = append(d.Places, w.Place)
		}
	}
	key := "doubt." + wording.Key(warnings[0].Code)
	if !b.Has(key) {
		key = "caveat.doubt"
	}
	d.Text = b.Rich(key, args{"sentence": warnings[0].Message, "amount": b.Money(d.Amount)})
	return d
}

const (
	doubtKind compose.Kind = "doubts"
	// vitalDoubts is how many of the largest doubts keep their place on a full first page.
	vitalDoubts = 3
)

func materialDoubts(b *compose.Builder, h *record.Head) []compose.Point {
	var points []compose.Point
	for _, d := range Doubts(b, h) {
		if !d.Material {
			break
		}
		p := compose.Point{Group: compose.Reservations, Text: d.Text, Kind: doubtKind, Amount: d.Amount}
		if len(points) >= vitalDoubts {
			p.Rank = compose.Doubtful
		}
		points = append(points, p)
	}
	return points
}
