package book

import (
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// balanceSource is the balance sheet as one method sees it.
type balanceSource struct {
	method  stresstest.Method // which need not be the file's
	grids   []*grid.Grid      // the sheet Bilanz, or the Aktiva and the Passiva
	day     time.Time         // Stand der Bilanz
	layouts []printed.Sheet   // of each grid; method 1 has none
	printed bool
	labels  map[string]label // that were read so far
}

// balanceReader is one reading of the balance sheet.
type balanceReader struct {
	*table.File
	balanceSource

	form  *table.Form
	items []*item
	slack float64 // by which rounded lines may miss their total

	sheet       stresstest.BalanceSheet
	investments table.Value // the line Kapitalanlagen
}

// balanceState is the reading that counts.
type balanceState struct {
	balanceGrids   []*grid.Grid
	balance        *balanceReader
	hasInvestments bool // it has no fault, so the positions can be held against it
	printedBalance bool // it was read as it is published, so check shows what came of it
	balanceDoubt   error
}

// comesInSides tells whether two of the sheets are the Aktiva and the Passiva.
func (r *reader) comesInSides(names []string) bool {
	return !r.Method.First() && slices.ContainsFunc(names, isSheetOf(assets)) &&
		slices.ContainsFunc(names, isSheetOf(liabilities))
}

func isSheetOf(s side) func(name string) bool {
	return func(name string) bool {
		folded := sheetWords.ReplaceAllString(layout.Fold(name), "")
		return sideNames[folded] == s
	}
}

// findBalance finds the sheets of the balance sheet, and learns the file's decimal mark from them.
func (r *reader) findBalance(g *grid.Grid) {
	if g != nil {
		r.balanceGrids = []*grid.Grid{g}
		r.Observe(g, layout.BalanceSheet, isBalanceLabel(stresstest.Method1))
	} else if r.comesInSides(r.unused) {
		r.balanceGrids = []*grid.Grid{r.takeSheet(isSheetOf(assets)), r.takeSheet(isSheetOf(liabilities))}
	}
}

func (r *reader) balanceSourceBy(method stresstest.Method) balanceSource {
	b := balanceReader{File: r.File, balanceSource: balanceSource{method: method, grids: r.balanceGrids, day: r.AsOf}}
	if !method.First() {
		b.day, b.labels = r.balanceDate(), map[string]label{}
		b.findLayout()
	}
	return b.balanceSource
}

func (s balanceSource) readInto(file *table.File) *balanceReader {
	b := &balanceReader{File: file, balanceSource: s}
	b.read()
	return b
}

// tryBalance reads without a word, and gives the first fault.
func (r *reader) tryBalance(method stresstest.Method) (*balanceReader, error) {
	file, log := r.Trial()
	b := r.balanceSourceBy(method).readInto(file)
	if faults, failed := log.Err().(diag.Errors); failed { //nolint:errorlint // a log gives nothing else
		return b, faults.First[0]
	}
	return b, nil
}

// readBalance reports the faults of the balance sheet. Its warnings wait for settleBalance, since only the positions
// show which reading counts: a sheet that method 1 accepts is never refused, so its reading stands in where ours fails.
func (r *reader) readBalance() {
	if len(r.balanceGrids) == 0 || slices.Contains(r.balanceGrids, nil) {
		return
	}
	b, fault := r.tryBalance(r.Method)
	if fault != nil {
		first := r.firstReading()
		if first == nil {
			r.forms[layout.BalanceSheet] = b.readInto(r.File).form
			return
		}
		b, r.balanceDoubt = first, fault
	}
	r.balance, r.book.Balance, r.hasInvestments = b, b.sheet, true
	r.forms[layout.BalanceSheet] = b.form
}

// settleBalance gives the reading that counts its say. The sums are those that the line Kapitalanlagen may stand for.
func (r *reader) settleBalance(sums ...float64) {
	apart := func(b *balanceReader) bool {
		_, agreement := table.Compare(b.sheet.Investments, sums...)
		return agreement == table.Apart
	}
	if apart(r.balance) && !r.balanceDate().Before(r.AsOf) {
		if first := r.firstReading(); first != nil && !apart(first) {
			r.balance = first
		}
	}
	r.balance = r.balance.readInto(r.File)
	r.book.Balance, r.printedBalance, r.forms[layout.BalanceSheet] = r.balance.sheet, r.balance.printed, r.balance.form
	if r.balanceDoubt != nil {
		fault := diag.From(r.balanceDoubt)
		r.Warn(fault.Place, "balance_read_plainly", diag.Cause("cause", fault))
	}
	if !r.Method.First() {
		r.balance.raiseDoubts()
	}
}

// firstReading is that of method 1, if it is another one and has no fault.
func (r *reader) firstReading() *balanceReader {
	if r.Method.First() || len(r.balanceGrids) > 1 {
		return nil
	}
	if b, fault := r.tryBalance(stresstest.Method1); fault == nil {
		return b
	}
	return nil
}
