package table

import "anlagerisiko/internal/facts"

// PeriodFacts are the list's Periods as the checks take them. The list bears on positions of the given book value.
func (l *List) PeriodFacts(touches float64) (all []facts.Period) {
	for _, p := range l.Periods() {
		all = append(all, facts.Period{
			Table: l.Place(), Touches: touches, Where: facts.Where(p.Where), Place: p.At,
			From: p.From, To: p.To, Text: p.Text, Whole: p.Whole,
		})
	}
	return all
}
