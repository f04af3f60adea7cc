package book

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// companyState is what the company's own statements tell the readers of the investments.
type companyState struct {
	averageDuration stresstest.Optional
	investments     table.Value // the line Kapitalanlagen, if the balance sheet could be read
	hasInvestments  bool
}

// forms are the sheets of labels and values.
type forms struct {
	bySheet map[*layout.Sheet]*table.Form
	company companyForm
}

// findForms finds the forms, and reads the Einheit and the Stichtag, on which all other sheets depend.
func (r *reader) findForms(grids map[*layout.Sheet]*grid.Grid) forms {
	f := forms{bySheet: map[*layout.Sheet]*table.Form{}}
	if g := grids[layout.CompanySheet]; g != nil {
		f.bySheet[layout.CompanySheet] = r.Form(g, layout.CompanySheet, isCompanyLabel)
		f.company = r.readIdentity(f.bySheet[layout.CompanySheet])
	}
	if g := grids[layout.BalanceSheet]; g != nil {
		f.bySheet[layout.BalanceSheet] = r.Form(g, layout.BalanceSheet, isBalanceLabel)
	}
	return f
}

// readCompany reads all that the company says of itself. It comes before the positions.
func (r *reader) readCompany(f forms, _ map[*layout.Sheet]*table.List) {
	r.readAssumptions(f.company)
	r.readBalance(f.bySheet[layout.BalanceSheet], f.company)
}
