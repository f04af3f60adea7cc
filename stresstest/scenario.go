package stresstest

// Crisis is a scenario as it is applied to the parts.
type Crisis struct {
	Scenario
	// With memory, each spread haircut is lowered by Widening times the duration, down to SpreadFloor times the
	// haircut.
	Widening    float64
	SpreadFloor float64

	limits *limits // of the book that it was last applied to
}

// Realised is the adverse move of a risk factor since the last financial year end: a relative fall of
// an index, or a rise of a rate. A favourable move counts as 0, as does a missing row.
func (b *Book) Realised(factor RiskFactor) float64 {
	move, given := b.Market[factor]
	switch {
	case !given:
		return 0
	case factor == RateFactor || factor == SpreadFactor:
		return max(0, move.Current-move.Previous)
	}
	return max(0, 1-move.Current/move.Previous)
}

// memory is the "Szenario mit einjährigem Gedächtnis" (DAV 2012, 3.1).
func memory(book *Book, p *Parameters) Crisis {
	return Crisis{
		Scenario: Scenario{Shocks: Shocks{
			Equity:   remaining(p.Base.Equity, book.Realised(EquityFactor), p.Minimal.Equity),
			Property: remaining(p.Base.Property, book.Realised(PropertyFactor), p.Minimal.Property),
			Rate:     remaining(p.Base.Rate, book.Realised(RateFactor), p.Minimal.Rate),
			Spread:   p.Base.Spread,
		}},
		Widening:    book.Realised(SpreadFactor),
		SpreadFloor: p.Minimal.Spread,
	}
}

// remaining is the base shock less what is realised, no less than the minimal shock and never above the base shock.
func remaining(base, realised, minimal float64) float64 {
	return min(base, max(minimal, base-realised))
}

func plain(s Shocks) Crisis { return Crisis{Scenario: Scenario{Shocks: s}} }
