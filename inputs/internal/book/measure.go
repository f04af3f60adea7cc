package book

import (
	"slices"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (r *planReader) readMeasures(list *table.List) {
	if list == nil {
		return
	}
	sold := map[string]float64{}
	for record := range list.Records() {
		m := stresstest.Measure{
			Origin:      table.OriginOf(record),
			Kind:        requireChoice(record.Get(layout.MeasureKind), layout.MeasureKinds, "advice_choice"),
			Description: record.Get(layout.Description).Text(),
			Amount:      record.Get(layout.MeasureAmount).Number(),
		}
		if status := record.Get(layout.MeasureStatus); r.Method.Has(rule.PledgedMeasures) {
			progress, _ := table.Choose(status, layout.MeasureStates)
			m.Done, m.Pledged = progress == layout.IsDone, progress == layout.IsPledged
		} else {
			planned, given := table.Choose(status, layout.Planned)
			m.Done = given && !planned
		}
		position := record.Get(layout.MeasurePosition)
		switch {
		case m.Done:
			// What was sold need not be among the positions any more.
			m.Position, m.Target = r.ids.Find(position.Text()), r.ids.Find(record.Get(layout.MeasureTarget).Text())
		case m.Kind == stresstest.Reallocation:
			m.Position = r.readMovedPosition(position)
			r.readTarget(record.Get(layout.MeasureTarget), &m)
			sold[m.Position] += m.Amount.Value
			r.checkSale(record.Get(layout.MeasureAmount), &m, sold[m.Position])
		case m.Kind == stresstest.Reclassification:
			m.Position = r.readMovedPosition(position)
			r.checkReclassification(position, m.Position)
		case m.Kind == stresstest.Hedging && !slices.ContainsFunc(r.Book.Hedges,
			func(h stresstest.Hedge) bool { return h.Planned }):
			r.Warn(record.Get(layout.MeasureKind).Place(), "no_planned_hedge")
		}
		r.Book.Measures = append(r.Book.Measures, m)
	}
}

func (r *planReader) anyLot(id string, is func(*stresstest.Position) bool) bool {
	return slices.ContainsFunc(r.ids.Lots[id], func(i int) bool {
		return r.Book.Positions[i].Class != "" && is(&r.Book.Positions[i])
	})
}

func (r *planReader) resolveTested(cell table.Value, advice diag.Code) string {
	id := r.ids.Resolve(cell, advice)
	if r.anyLot(id, func(p *stresstest.Position) bool { return p.Class == stresstest.ForwardPurchases }) {
		cell.Fail(diag.New("measure_forward_purchase"))
		return ""
	}
	if r.anyLot(id, func(p *stresstest.Position) bool { return p.Class.Nature().Risk != stresstest.LeftOut }) ||
		id == "" {
		return id
	}
	if r.anyLot(id, func(*stresstest.Position) bool { return true }) {
		cell.Fail(diag.New("measure_left_out"))
	}
	return ""
}

func (r *planReader) readMovedPosition(cell table.Value) string {
	const advice = "advice_measure_position"
	cell.Require(advice)
	return r.resolveTested(cell, advice)
}

func (r *planReader) readTarget(cell table.Value, m *stresstest.Measure) {
	const advice = "advice_measure_target"
	text := cell.Text()
	if cell.Empty() {
		r.Warn(cell.Place(), "no_target")
	}
	if class, _ := layout.Classes.In(r.Method).Find(text); text == "" ||
		class == stresstest.Cash && r.ids.Find(text) == "" {
		return
	}
	m.Target = r.resolveTested(cell, advice)
	if m.Target != "" && m.Target == m.Position {
		cell.Fail(diag.New("target_is_sold"))
	}
}

// checkSale is given all that the planned measures up to this one sell of its position.
func (r *planReader) checkSale(cell table.Value, m *stresstest.Measure, sold float64) {
	var value float64
	for _, i := range r.ids.Lots[m.Position] {
		if p := &r.Book.Positions[i]; p.Class.Nature().Risk != stresstest.LeftOut {
			value += p.MarketValue.Or(p.BookValue)
		}
	}
	switch {
	case m.Position == "" || !m.Amount.Given || sold <= value+0.005:
	case m.Amount.Value > value+0.005:
		cell.Fail(diag.New("sale_too_large", table.NameArg(m.Position), r.InUnit("value", value)))
	default:
		cell.Fail(diag.New("sales_too_large", table.NameArg(m.Position), r.InUnit("sold", sold),
			r.InUnit("value", value)))
	}
}

func (r *planReader) checkReclassification(cell table.Value, id string) {
	canBeHeld := func(p *stresstest.Position) bool {
		return security.IsFixedIncome(p.Class) ||
			!r.Method.First() && slices.ContainsFunc(p.Holdings, func(h stresstest.Holding) bool {
				return security.IsFixedIncome(h.Class)
			})
	}
	if id != "" && !r.anyLot(id, canBeHeld) {
		cell.Fail(diag.New("nothing_to_reclassify"))
	}
}
