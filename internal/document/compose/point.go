package compose

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
)

// Point is something that a reader must know beside the verdict. Points stand on the first page.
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

// The groups, in the order of the page. Alarms stand before the verdict, and the last three under a heading each.
const (
	Alarms       Group = "alarms"
	Closing      Group = "closing" // whether the next balance sheet closes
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
	Doubtful // the lesser doubts about the inputs
	Helpful
)

// Kind names a point in the phrase "trend_caveat.<kind>".
type Kind string
