package compose

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// Point is something that a reader must know beside the verdict.
type Point struct {
	Group Group
	Rank  Rank
	Text  doc.Text // empty for a point that only a trend shows

	// These let a trend follow a point over time. The Kind is empty for one that it does not follow.
	Kind   Kind
	Name   string // tells points of one kind apart
	Amount float64
}

// Group is where a point stands on the first page.
type Group wording.Key

// The groups. Alarms stand before the verdict, and the others under a heading each.
const (
	Alarms       Group = "alarms"
	Unseen       Group = "unseen"
	Depends      Group = "depends"
	Reservations Group = "reservations"
)

// Rank says which points stay when the first page is full.
type Rank int

// The ranks, from the one that stays longest.
const (
	Vital Rank = iota
	Needed
	Doubtful // the largest amounts come first
	Helpful
)

// Kind names a point in the phrases "caveat.<kind>" and "trend_caveat.<kind>".
type Kind string

// The kinds that a record stores, beside "<circumstance>_share" for each of the special circumstances.
const (
	LargestDebtor Kind = "debtor"
	Concentration Kind = "concentration"
	OwnScenario   Kind = "own_scenario"
	Unvalued      Kind = "unvalued"
	NoRating      Kind = "no_rating"
	MissedTarget  Kind = "annex"
)

// RestsOn is the kind of the items that are larger than the surplus.
const RestsOn Kind = "rests"

// Capital starts a term with a capital letter, for a table.
func Capital(term string) string {
	_, size := utf8.DecodeRuneInString(term)
	return strings.ToUpper(term[:size]) + term[size:]
}

// Lead writes the alarms, and then the verdict. After an alarm, no verdict looks like good news.
func (b *Builder) Lead(h *record.Head, points []Point, finding doc.Text) {
	tone := Tone(h.Verdict)
	for _, p := range points {
		if p.Group == Alarms && len(p.Text) > 0 {
			b.Paragraph(p.Text)
			tone = max(tone, doc.Caution)
		}
	}
	b.Add(doc.Callout{Tone: tone, Title: b.Verdict(h), Text: finding})
}

// Grouped writes the points by their groups, without the alarms.
func (b *Builder) Grouped(points []Point) {
	for _, group := range []Group{Unseen, Depends, Reservations} {
		var items []doc.Text
		for _, p := range points {
			if p.Group == group && len(p.Text) > 0 {
				items = append(items, p.Text)
			}
		}
		if len(items) > 0 {
			b.Say("result." + wording.Key(group))
			b.Bullets(items...)
		}
	}
}

// FillPage ends the first page with as many points as fit on it, by their rank, and gives the others.
func (b *Builder) FillPage(front doc.Document, points []Point, fits func(doc.Document) bool) (further []doc.Text) {
	points = slices.DeleteFunc(slices.Clone(points), func(p Point) bool {
		return p.Group == Alarms || len(p.Text) == 0
	})
	slices.SortStableFunc(points, func(a, b Point) int { return cmp.Compare(a.Rank, b.Rank) })
	start, kept := len(b.blocks), len(points)
	for ; ; kept-- {
		b.blocks = b.blocks[:start]
		b.Grouped(points[:kept])
		b.Paragraph(b.pointer(points[kept:]))
		if front.Blocks = b.blocks; kept == 0 || points[kept-1].Rank == Vital || fits(front) {
			break
		}
	}
	for _, p := range points[kept:] {
		further = append(further, p.Text)
	}
	return further
}

// pointer leads to the points that found no room, and gives the amount of the largest doubt among them.
func (b *Builder) pointer(further []Point) doc.Text {
	count := wording.Args{"count": b.Count(len(further))}
	if at := slices.IndexFunc(further, func(p Point) bool { return p.Rank == Doubtful }); at >= 0 {
		return b.Rich("result.more_doubts", count, wording.Args{"amount": b.Money(further[at].Amount)})
	}
	return b.If(len(further) > 0, "result.more", count)
}
