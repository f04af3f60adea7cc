package book

import (
	"math"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// accountForSources says of each table what it gave, and doubts what it did not.
func (r *positionReader) accountForSources(t positionTables) {
	if len(r.records) == 0 {
		return
	}
	rest := r.Book.Positions
	for _, list := range t.lists {
		if list.Len() == 0 {
			continue
		}
		var value float64
		for i := range list.Len() {
			value += math.Abs(rest[i].BookValue)
		}
		rest = rest[list.Len():]
		r.Book.Sources = append(r.Book.Sources, r.datedSource(list, stresstest.PositionSource, value))
	}
	for i, list := range t.supplements {
		var reached, unreached float64
		var ids []string
		for n := range r.Book.Positions {
			if p := &r.Book.Positions[n]; r.matches[i].Reached[n] {
				reached += math.Abs(p.BookValue)
			} else {
				ids, unreached = append(ids, p.ID), unreached+p.BookValue
			}
		}
		s := r.datedSource(list, stresstest.SupplementSource, reached)
		s.Unreached, s.UnreachedValue, s.Unmatched = ids, unreached, r.matches[i].Unmatched
		r.Book.Sources = append(r.Book.Sources, s)
		r.checkReach(list, r.records, r.matches[i])
	}
}

// datedSource doubts a table of another day, which touches the given amount.
func (r *positionReader) datedSource(
	list positionTable, role stresstest.SourceRole, touches float64,
) stresstest.Source {
	s := list.Source(role)
	r.periods = append(r.periods, list.PeriodFacts(touches)...)
	_, at := list.Date()
	if s.Date.IsZero() {
		s.Date, at = list.nameDate, list.Place()
	}
	if !r.Method.First() && !s.Date.IsZero() && !r.AsOf.IsZero() && !s.Date.Equal(r.AsOf) {
		r.Doubt(at, "source_other_date", touches, diag.Date("date", s.Date), diag.Date("as_of", r.AsOf))
	}
	return s
}

// accountForHoldings is for the sheet Fondsdurchschau, once the funds have their parts.
func (r *positionReader) accountForHoldings(list *table.List) {
	if list == nil || list.Len() == 0 {
		return
	}
	var value float64
	for i := range r.Book.Positions {
		if p := &r.Book.Positions[i]; len(p.Holdings) > 0 && p.Holdings[0].Origin.File == "" {
			value += p.BookValue
		}
	}
	r.Book.Sources = append(r.Book.Sources, r.datedSource(positionTable{List: list}, stresstest.HoldingSource, value))
}

// checkReach makes sure that no position looks safer, without a word, for want of a supplement's row.
// A sheet of the workbook may hold just the user's exceptions, so only market values and ratings are missed there.
func (r *positionReader) checkReach(list positionTable, records []table.Record, m table.Match) {
	if len(m.Unmatched) > 0 && (list.own || len(m.Unmatched) == list.Len()) {
		r.Warn(list.Place(), "rows_unmatched", diag.Count("count", len(m.Unmatched)),
			diag.Text("names", table.Names(m.Unmatched, 5)))
	}
	for i, reached := range m.Reached {
		if reached {
			continue
		}
		p := &r.Book.Positions[i]
		field := lacks(p, records[i], list.List)
		if field != nil && (!list.own || field == layout.MarketValue || field == layout.AgencyRating ||
			field == layout.Step) {
			r.CountDoubt(string(list.Place()), list.Place, "source_unreached", p.ID,
				max(math.Abs(p.BookValue), math.Abs(p.MarketValue.Value)),
				diag.Text("field", field.Name))
		}
	}
}

// lacks gives a field that bears on a position's stress, that a supplement has and that the position does not.
func lacks(p *stresstest.Position, record table.Record, supplement *table.List) *layout.Field {
	empty := func(field *layout.Field) bool {
		for cell := range record.Each(field) {
			if !cell.Empty() {
				return false
			}
		}
		return true
	}
	fields := []*layout.Field{layout.MarketValue}
	switch nature := p.Class.Nature(); {
	case nature.Risk == stresstest.LeftOut:
		return nil
	case nature.Fund:
		fields = append(fields, layout.HoldingsFile)
		if p.Class == stresstest.BondFund {
			fields = append(fields, layout.Duration)
		}
	case nature.Risk == stresstest.DefaultRisk || nature.Risk == stresstest.RateRisk:
		standing := []*layout.Field{layout.AgencyRating, layout.Step, layout.ComparableRating, layout.CDSSpread}
		if !slices.ContainsFunc(standing, func(field *layout.Field) bool { return !empty(field) }) {
			fields = append(fields, layout.AgencyRating, layout.Step, layout.ComparableRating, layout.CDSSpread)
		}
		fields = append(fields, layout.Duration, layout.SpreadDuration, layout.Accounting, layout.Hold, layout.CIC,
			layout.Currency)
	}
	if i := slices.IndexFunc(fields, func(field *layout.Field) bool {
		return supplement.Has(field) &&
			empty(field)
	}); i >= 0 {
		return fields[i]
	}
	return nil
}
