// Package credit holds the credit-risk formulas of the DAV note: the rating of a position,
// the default haircut, the spread haircut and the simulation over actual issuers.
package credit

import (
	"fmt"
	"slices"
)

// Rating is a rating class (Ratingklasse) without its notch. A larger value is a worse class.
type Rating int

// The rating classes. CC and C count as CCC; SD and RD count as D.
const (
	Unrated Rating = iota
	AAA
	AA
	A
	BBB
	BB
	B
	CCC
	D
)

var ratingNames = [...]string{"unrated", "AAA", "AA", "A", "BBB", "BB", "B", "CCC", "D"}

// String is the name of the class in configs and in JSON.
func (r Rating) String() string { return ratingNames[r] }

// MarshalText writes the name of the class.
func (r Rating) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads the name of a class, exactly as String gives it.
func (r *Rating) UnmarshalText(text []byte) error {
	i := slices.Index(ratingNames[:], string(text))
	if i < 0 {
		return fmt.Errorf("%q is not a rating class", text)
	}
	*r = Rating(i)
	return nil
}

// Downgrade lowers a rating by whole classes. It stops at CCC: a downgrade is not a default.
func (r Rating) Downgrade(classes int) Rating {
	if r == Unrated || r == D {
		return r
	}
	return min(CCC, r+Rating(classes))
}

// Standing is all that is known of a debtor's credit quality (Bonität).
type Standing struct {
	Agencies   []Rating // one class for each agency that rates it; never Unrated
	Step       Rating   // Bonitätsstufe, as a class
	Comparable Rating   // Vergleichsrating
	CDSSpread  float64  // a year, as a fraction (100 bp is 0.01); counts only with HasCDS
	HasCDS     bool

	// Notch is the agency rating with its notch: of several, the second best. AAA is 1, AA+ is 2, AA is 3, AA- is 4,
	// and so on down; a rating without a sign is the middle notch. It is 0 without an agency rating, and before method
	// 3.
	Notch int
}

// Basis tells which piece of a Standing decided the grade.
type Basis string

// The bases, in the order in which they are tried.
const (
	ByAgency     Basis = "agency"
	ByStep       Basis = "step"
	ByComparable Basis = "comparable"
	ByCDS        Basis = "cds"
	ByAssumption Basis = "assumption"
)

// Grade is the credit quality that the test uses.
type Grade struct {
	Rating    Rating // Unrated for ByCDS and ByAssumption
	Basis     Basis
	CDSSpread float64 // for ByCDS
}

// Grade takes the second best of several agency ratings (DAV 2012, 3.1), and else the first fallback that is given.
func (s Standing) Grade() Grade {
	switch {
	case len(s.Agencies) == 1:
		return Grade{Rating: s.Agencies[0], Basis: ByAgency}
	case len(s.Agencies) > 1:
		best, second := D, D
		for _, r := range s.Agencies {
			best, second = min(best, r), min(second, max(best, r))
		}
		return Grade{Rating: second, Basis: ByAgency}
	case s.Step != Unrated:
		return Grade{Rating: s.Step, Basis: ByStep}
	case s.Comparable != Unrated:
		return Grade{Rating: s.Comparable, Basis: ByComparable}
	case s.HasCDS:
		return Grade{Basis: ByCDS, CDSSpread: s.CDSSpread}
	}
	return Grade{Basis: ByAssumption}
}
