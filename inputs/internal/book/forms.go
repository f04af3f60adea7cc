package book

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// companyState is what the company's own statements tell the readers of the investments.
type companyState struct {
	balanceState
	averageDuration    stresstest.Optional
	forms              map[*layout.Sheet]*table.Form
	balanceLacksResult bool // an older Stand der Bilanz is given, but not the result since then
	company            entries
}

// forms are the sheets of labels and values.
type forms struct {
	bySheet map[*layout.Sheet]*table.Form
	grids   map[*layout.Sheet]*grid.Grid
}

// findForms finds the forms, and reads the Einheit and the Stichtag, on which all other sheets depend.
func (r *reader) findForms(grids map[*layout.Sheet]*grid.Grid) forms {
	f := forms{bySheet: map[*layout.Sheet]*table.Form{}, grids: grids}
	if g := grids[layout.CompanySheet]; g != nil {
		f.bySheet[layout.CompanySheet] = r.Form(g, layout.CompanySheet, r.isLabelOf(layout.CompanySheet))
		r.readIdentity(f.bySheet[layout.CompanySheet])
	}
	r.findBalance(grids[layout.BalanceSheet])
	r.forms = f.bySheet
	return f
}

// readCompany reads all that the company says of itself. It comes before the positions.
func (r *reader) readCompany(f forms, lists map[*layout.Sheet]*table.List) {
	r.readAssumptions()
	r.readBalance()
	if form := r.readLiquidity(f.grids[layout.LiquiditySheet]); form != nil {
		f.bySheet[layout.LiquiditySheet] = form
	}
	r.readFindings(f.grids[layout.FindingSheet])
	r.readProjection(lists[layout.ProjectionSheet])
}
