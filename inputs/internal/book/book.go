// Package book turns a workbook and the files that it names into a checked stresstest.Book.
package book

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/holdings"
	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/rules"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// reader leads the readers of a workbook's parts through their steps, and keeps what they hand to each other.
type reader struct {
	files  *source.Set
	sheets *sheetFinder
	book   *stresstest.Book

	grids        map[*layout.Sheet]*grid.Grid
	balanceGrids []*grid.Grid
	lists        map[*layout.Sheet]*table.List
	tables       positionTables

	company    *companyReader
	statements *statementReader
	liquidity  *table.Form
	positions  *positionReader
	funds      *holdings.Funds
	plans      *planReader
}

// Read reads all that it can, so that the log gets every problem. The Book is sound only if the log has no error.
func Read(
	files *source.Set, workbook source.File, method stresstest.Method, columns, classes map[string]string,
	log *diag.Log,
) (stresstest.Book, Account) {
	notes := table.NewNotes(log)
	defer notes.Flush()
	file := &table.File{Notes: notes, Method: method, House: table.NewHouse(columns, classes, notes)}
	opened, err := grid.Open(workbook.Data)
	if err != nil {
		file.Fail(diag.Place(workbook.Name), err)
		return stresstest.Book{}, Account{Facts: &facts.Facts{}}
	}
	r := &reader{files: files, book: &stresstest.Book{Method: method}}
	r.sheets = &sheetFinder{File: file, workbook: workbook, opened: opened}
	r.company = &companyReader{File: file, Book: r.book}

	// All tables are found before any number is read, since one may decide the decimal mark of another.
	r.findTables()
	r.readCompany()
	r.readInvestments()
	found := r.facts()
	funds, periods := r.funds.Facts()
	found.Funds, found.Periods = funds, append(found.Periods, periods...)
	r.sheets.noteUnusedSheets()
	return *r.book, r.account(found)
}

// findTables also reads the Einheit, the Stichtag and the company's own names, on which all other sheets depend.
func (r *reader) findTables() {
	grids, missing := r.sheets.findSheets()
	sources := &sourceReader{sheetFinder: r.sheets, files: r.files}
	r.grids = grids
	r.lists = map[*layout.Sheet]*table.List{layout.MappingSheet: r.sheets.readMapping(grids[layout.MappingSheet])}
	r.lists[layout.SourceSheet] = sources.readSourceRows(grids)
	if !r.book.Method.First() {
		sources.takeOwnHalves(grids[layout.PositionSheet])
	}
	r.sheets.missSheets(missing, sources.listsPositions())

	r.company.readIdentity(grids[layout.CompanySheet])
	r.balanceGrids = r.sheets.findBalance(grids[layout.BalanceSheet])
	r.tables = sources.findPositionTables(grids[layout.PositionSheet])
	r.sheets.findLists(grids, r.lists)
}

// readCompany reads all that the company says of itself.
func (r *reader) readCompany() {
	r.company.readAssumptions()
	r.company.readBalance(r.balanceGrids)
	r.statements = &statementReader{sheetFinder: r.sheets, Book: r.book}
	r.statements.readScenarios(r.lists[layout.ScenarioSheet])
	r.liquidity = r.statements.readLiquidity(r.grids[layout.LiquiditySheet])
	r.statements.readFindings(r.grids[layout.FindingSheet])
	r.statements.readProjection(r.lists[layout.ProjectionSheet])
}

// readInvestments reads the positions, and all that refers to them.
func (r *reader) readInvestments() {
	securities := &security.Reader{File: r.sheets.File, Book: r.book, AverageDuration: r.company.averageDuration}
	index := &ids.Index{ByKey: !r.book.Method.First()}
	ruleList := r.lists[layout.RuleSheet]
	r.positions = &positionReader{Reader: securities, ids: index, rules: rules.Read(ruleList, securities)}
	if summable := r.positions.readPositions(r.tables, ruleList); summable && r.company.balance.Sound {
		r.company.checkInvestments()
	}
	r.positions.accountForSources(r.tables)
	if r.tables.lost {
		r.lookForHoldingsFiles(ruleList)
	}
	r.funds = holdings.Read(holdings.Input{
		Securities: securities, Files: r.files, Workbook: r.sheets.workbook,
		Sheet: r.lists[layout.HoldingSheet], Records: r.positions.records, IDs: index, Rules: r.positions.rules,
	})
	r.plans = &planReader{Reader: securities, ids: index, reshaped: r.funds.AnyReshaped()}
	if !r.funds.TooLarge {
		r.positions.checkNeeds(r.funds)
		r.plans.read(r.lists)
	}
	r.positions.accountForHoldings(r.lists[layout.HoldingSheet])
}
