package book

import (
	"math"
	"slices"
	"strconv"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// statementReader reads what the company and its actuary say of the future. A user's own sheet may have the name of
// one of these sheets, so their faults are warnings.
type statementReader struct {
	*sheetFinder
	Book *stresstest.Book

	plan entries // of the sheet Liquidität, if it counts
}

// readLiquidity takes the plan whole or not at all, since a missing payment would make the company look safer.
func (r *statementReader) readLiquidity(g *grid.Grid) *table.Form {
	if g == nil {
		return nil
	}
	sheet, file := layout.LiquiditySheet, r.Lenient()
	isLabel := isLabelOf(r.File, sheet)
	if _, _, found := findCell(g, func(text string) bool { return isLabel(r.House.Label(text)) }); !found {
		r.leaveUnread(g)
		return nil
	}
	file.AsOf = r.AsOf.AddDate(1, 0, 0) // of several columns, that of the coming year is the plan
	form := file.Form(g, sheet, isLabel)
	if form != nil && !slices.ContainsFunc(form.Entries, func(e *table.Entry) bool { return !e.Value.Empty() }) {
		return nil
	}
	var f entries
	if form != nil {
		f = sortEntries(file, sheet, form)
	}
	plan := stresstest.LiquidityPlan{
		Premiums: f.number(layout.PlannedPremiums).Value, Benefits: f.number(layout.PlannedBenefits).Value,
		Redemptions: f.number(layout.PlannedRedemptions).Value, Commitments: f.number(layout.PlannedCommitments).Value,
		SurrenderValues: f.number(layout.SurrenderValues),
	}
	if file.Failures() > 0 {
		r.Warn(r.Sheet(g.Sheet), "liquidity_unused")
		return nil
	}
	r.Book.Liquidity, r.plan = &plan, f
	warnOfUnusual(r.File, r.Book.Balance.Assets(), f,
		usualShare{layout.PlannedPremiums, plan.Premiums, 0, 0.5},
		usualShare{layout.PlannedBenefits, plan.Benefits, 0.002, 0.5},
		usualShare{layout.PlannedRedemptions, plan.Redemptions, 0, 0.5},
		usualShare{layout.PlannedCommitments, plan.Commitments, 0, 0.5},
		usualShare{layout.SurrenderValues, plan.SurrenderValues.Value, 0.002, 1.2})
	return form
}

// findCell gives the index of the first row with a wanted text, and that text's column.
func findCell(g *grid.Grid, wanted func(text string) bool) (row, column int, found bool) {
	const reach = 200
	for i, row := range g.Rows[:min(len(g.Rows), reach)] {
		if j := slices.IndexFunc(row.Cells, func(c grid.Cell) bool {
			return c.Kind == grid.Text &&
				wanted(c.Text)
		}); j >= 0 {
			return i, int(row.Cells[j].Column), true
		}
	}
	return 0, 0, false
}

// readProjection takes the years whole or not at all. A row for the year that has just ended is left out.
func (r *statementReader) readProjection(list *table.List) {
	if list == nil || list.Len() == 0 || r.AsOf.IsZero() {
		return
	}
	target, _, _ := r.Book.Company.Horizons()
	var years []stresstest.ProjectionYear
	sound := !list.Faulty
	for record := range list.Records() {
		cell, want := record.Get(layout.ProjectedYear), target.Year()+len(years)
		year := cell.Number().Value
		if len(years) == 0 && year == float64(want-1) {
			continue
		}
		if sound && year != float64(want) {
			cell.Lenient().Fail(diag.New("projection_year", diag.Text("year", strconv.Itoa(want))))
			sound = false
		}
		amount := func(field *layout.Field) float64 {
			cell := record.Get(field)
			x := cell.Number()
			if cell.Empty() && layout.ProjectionSheet.Requires(field) {
				cell.Lenient().Require("enter_amount")
			}
			sound = sound && (x.Given || cell.Empty() && !layout.ProjectionSheet.Requires(field))
			return x.Value
		}
		years = append(years, stresstest.ProjectionYear{
			Year: want, Premiums: amount(layout.ProjectedPremiums), Benefits: amount(layout.ProjectedBenefits),
			Costs:   amount(layout.ProjectedCosts),
			Reserve: amount(layout.ProjectedReserve), InterestReserveChange: amount(layout.ProjectedInterestReserve),
		})
	}
	if !sound || len(years) == 0 {
		r.Warn(list.Place(), "projection_unused")
		return
	}
	r.Book.Projection = years
	if stated := r.Book.Balance.ActuarialReserve; stated > 0 && math.Abs(years[0].Reserve-stated) > 0.25*stated {
		r.Warn(list.Place(), "projection_apart", diag.Amount("first", years[0].Reserve), diag.Amount("stated", stated))
	}
}
