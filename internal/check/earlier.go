package check

import (
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func agreesWithEarlierRun(s *subject, found *findings) reason {
	switch {
	case s.Previous == nil:
		return "no_earlier_run"
	case s.Previous.BalanceSheet == nil || s.Previous.OwnFunds == nil || s.Previous.Growth == nil:
		return "earlier_run_too_old"
	}
	for _, pair := range typedPairs(s) {
		change := math.Abs(pair.now-pair.earlier) * pair.weight
		jumped := halvedOrDoubled(pair.earlier, pair.now) && s.outweighsSurplus(change)
		sank := pair.isSteady() && pair.now < 0.9*pair.earlier && s.decides(change)
		if jumped || sank {
			found.doubt("typed_figure_jumped", pair.at, pair.name, change, pair.show("earlier", pair.earlier),
				pair.show("now", pair.now))
		}
	}
	nothingDecidesUnexplained(s, found)
	if s.Previous.AsOf.Time().Before(s.company.AsOf) {
		marketContinues(s, found)
		if filesAreNew(s, found) {
			pricesHaveMoved(s, found)
		}
	}
	if len(s.book.Market) > 0 && len(s.Previous.Market) == 0 {
		return "no_earlier_market"
	}
	return possible
}

// outweighsSurplus holds for a change that could turn the verdict. If the base scenario fails, a material one is
// enough, since it bears on the size of the gap.
func (s *subject) outweighsSurplus(change float64) bool {
	surplus := s.Result.Base.Surplus
	return change > math.Abs(surplus) || s.decides(change) || surplus < 0 && s.material(change)
}

// halvedOrDoubled also holds for a figure that has changed its sign, or has come or gone.
func halvedOrDoubled(a, b float64) bool {
	return a*b <= 0 || math.Abs(a) >= 2*math.Abs(b) || math.Abs(b) >= 2*math.Abs(a)
}

// typedPair is a typed figure in the earlier run and in this one.
type typedPair struct {
	name         string
	at           diag.Place
	earlier, now float64
	weight       float64 // by how many EUR one unit of it moves the surplus
	show         func(name string, value float64) diag.Arg
}

// isSteady holds for the two figures that follow the whole portfolio of contracts, and so change slowly.
func (p typedPair) isSteady() bool {
	return p.name == layout.SolvencyMargin.Name || p.name == layout.GuaranteedRate.Name
}

func typedPairs(s *subject) []typedPair {
	var pairs []typedPair
	entry := func(field *layout.Field, earlier record.Euro, now float64) {
		pairs = append(pairs, typedPair{field.Name, s.entry(field), float64(earlier), now, 1, diag.Amount})
	}
	c, was, growth, years := s.company, s.Previous.OwnFunds, s.Previous.Growth, s.Result.Roll.ReserveHorizon
	entry(layout.SolvencyMargin, was.StatedMargin, c.SolvencyMargin)
	entry(layout.ParticipationDeduction, was.ParticipationDeduction, c.ParticipationDeduction)
	entry(layout.PlannedDividend, was.PlannedDividend, c.PlannedDividend)
	if was.Stated != nil && c.OwnFunds.Given {
		entry(layout.OwnFunds, *was.Stated, c.OwnFunds.Value)
	}
	if was.Floor != nil {
		entry(layout.MinimumCapital, *was.Floor, c.MinimumCapital.Value)
	}
	if reserve := s.Previous.BalanceSheet.InterestReserve; reserve != 0 { // earlier releases did not store it
		entry(layout.InterestReserve, reserve, c.InterestReserve)
	}
	// These two accrue over time, so the earlier figure is brought to the same span.
	if growth.Years > 0 {
		entry(layout.InterestReserveChange, growth.InterestReserveChange*record.Euro(years/growth.Years),
			c.InterestReserveChange)
	}
	if span := yearsBetween(s.Previous.BalanceSheet.AsOf.Time(), s.Previous.AsOf.Time()); span > 0 &&
		!c.BalanceAsOf.IsZero() {
		entry(layout.ResultSinceBalance,
			was.ResultSinceBalance*record.Euro(yearsBetween(c.BalanceAsOf, c.AsOf)/span), c.ResultSinceBalance)
	}
	rate := func(field *layout.Field, earlier, now float64) {
		weight := (s.balance.ActuarialReserve + s.balance.AccumulatedBonus) * years
		pairs = append(pairs, typedPair{field.Name, s.entry(field), earlier, now, weight, diag.Percent})
	}
	rate(layout.GuaranteedRate, growth.GuaranteedRate, c.GuaranteedRate)
	rate(layout.DirectCredit, growth.DirectCredit, c.DirectCredit)
	for _, line := range balanceLines(s.balance, s.Previous.BalanceSheet) {
		pairs = append(pairs,
			typedPair{line.field.Name, s.line(line.field), float64(line.earlier), line.now, 1, diag.Amount})
	}
	return pairs
}

// marketContinues ties Stand Vorjahr, the level at the last year end, to the earlier run: to its Stand Stichtag if
// it is of that year end, and to its Stand Vorjahr if it is of a later day.
func marketContinues(s *subject, found *findings) {
	lastYearEnd := s.Result.Roll.Target.AddDate(0, 0, 1).AddDate(-1, 0, -1)
	if !lastYearEnd.Before(s.company.AsOf) {
		lastYearEnd = lastYearEnd.AddDate(0, 0, 1).AddDate(-1, 0, -1)
	}
	day := s.Previous.AsOf.Time()
	if day.Before(lastYearEnd) {
		return
	}
	for _, factor := range riskFactors {
		now, given := s.book.Market[factor]
		was, stored := s.Previous.Market[factor]
		if !given || !stored || now.Index != was.Index {
			continue
		}
		level := was.Previous
		if day.Equal(lastYearEnd) {
			level = was.Current
		}
		show, tolerance := diag.Number, 0.005*level
		if isRate(factor) {
			show, tolerance = diag.Percent, 0.0005
		}
		if math.Abs(now.Previous-level) > tolerance {
			found.doubt("market_breaks", s.Facts.CellIn(s.Facts.MarketRows[factor], layout.PreviousLevel),
				layout.RiskFactors.Name(factor), s.Result.Memory.Surplus-s.Result.Base.Surplus,
				show("now", now.Previous), show("earlier", level), diag.Date("date", lastYearEnd))
		}
	}
}

// filesAreNew finds a file of values that has not changed by a byte since the earlier Stichtag. It tells whether
// no file is known to be old, by this or by its date.
func filesAreNew(s *subject, found *findings) bool {
	allNew := true
	earlier := map[string]bool{}
	for _, in := range s.Previous.Inputs {
		earlier[in.SHA256] = true
	}
	stale := map[string]bool{}
	for _, f := range s.Files {
		stale[f.Name] = (f.Role == source.Export || f.Role == source.Holdings) && earlier[record.Checksum(f.Data)]
	}
	for _, code := range slices.Concat(otherDateCodes, []diag.Code{otherPeriod}) {
		for _, w := range s.said[code] {
			file, _, _ := strings.Cut(string(tableOf(w.Place)), ": ")
			stale[file], allNew = false, false
		}
	}
	for i := range s.book.Positions {
		p := &s.book.Positions[i]
		for _, file := range filesOfValues(p) {
			if stale[file] {
				found.doubt("file_unchanged", diag.Place(file), file, size(p),
					diag.Date("date", s.Previous.AsOf.Time()))
				allNew = false
				break
			}
		}
	}
	return allNew
}

// filesOfValues names the files that gave a position's row, its market value and its look-through.
func filesOfValues(p *stresstest.Position) [3]string {
	files := [3]string{p.Origin.File, originOf(p, layout.MarketValue).File}
	if len(p.Holdings) > 0 {
		files[2] = p.Holdings[0].Origin.File
	}
	return files
}
