package recap

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/pdf"
)

// FillPage ends the first page with as many points as fit on it, by their rank, and gives the others. If there are
// any, it says how many, and calls where for the name of their place.
func FillPage(b *compose.Builder, front doc.Document, points []compose.Point, where func() string) []doc.Text {
	points = slices.DeleteFunc(slices.Clone(points), func(p compose.Point) bool {
		return p.Group == compose.Alarms || len(p.Text) == 0
	})
	byRank := make([]int, len(points))
	for i := range byRank {
		byRank[i] = i
	}
	slices.SortStableFunc(byRank, func(i, j int) int { return cmp.Compare(points[i].Rank, points[j].Rank) })
	// pick gives the points at some indices in their own order, so that a point still follows the one it builds on.
	pick := func(indices []int) (picked []compose.Point) {
		for _, i := range slices.Sorted(slices.Values(indices)) {
			picked = append(picked, points[i])
		}
		return picked
	}

	for kept := min(len(points), mostPoints); ; kept-- {
		further := pick(byRank[kept:])
		write := func() {
			grouped(b, pick(byRank[:kept]))
			b.Paragraph(pointer(b, further, where))
		}
		fits := func(blocks []doc.Block) bool {
			front.Blocks = blocks
			return kept == 0 || pdf.Fits(front, 1)
		}
		if b.Attempt(write, fits) {
			return textsOf(further, func(compose.Point) bool { return true })
		}
	}
}

// mostPoints is more than fit on a page.
const mostPoints = 20

func textsOf(points []compose.Point, match func(compose.Point) bool) (texts []doc.Text) {
	for _, p := range points {
		if match(p) {
			texts = append(texts, p.Text)
		}
	}
	return texts
}

func grouped(b *compose.Builder, points []compose.Point) {
	in := func(group compose.Group) []doc.Text {
		return textsOf(points, func(p compose.Point) bool { return p.Group == group })
	}
	b.Paragraph(in(compose.Closing)...)
	for _, group := range []compose.Group{compose.Unseen, compose.Depends, compose.Reservations} {
		if items := in(group); len(items) > 0 {
			b.Say("result." + wording.Key(group))
			b.Bullets(items...)
		}
	}
}

// pointer leads to the points that found no room, and gives the amount of the largest doubt among them.
func pointer(b *compose.Builder, further []compose.Point, where func() string) doc.Text {
	if len(further) == 0 {
		return nil
	}
	values := args{"count": b.Count(len(further)), "where": where()}
	at := slices.IndexFunc(further, func(p compose.Point) bool { return p.Kind == doubtKind })
	if at < 0 {
		return b.Rich("result.more", values)
	}
	return b.Rich("result.more_doubts", values, args{"amount": b.Money(further[at].Amount)})
}
