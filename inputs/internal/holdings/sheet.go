package holdings

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// contents is what a holdings file has to offer.
type contents struct {
	lists     []*table.List // several are sections of one fund; there is none after an error
	flaws     []flaw
	synthetic string // the words by which the file calls its fund synthetic
}

// findHoldings finds the table of a CSV file, or the sheets of a workbook that have the columns of holdings.
func findHoldings(file *table.File, grids []*grid.Grid) (found contents) {
	ordinary := file.Method.Has(rule.OrdinaryFundLists)
	if name := path.Base(file.Name); ordinary && isSynthetic(name) {
		found.synthetic = name
	}
	for i := 0; i < len(grids) && ordinary; i++ {
		found.synthetic = cmp.Or(syntheticNote(grids[i]), found.synthetic)
	}
	chosen := grids
	if len(grids) > 1 {
		chosen = chooseSheets(file, grids, &found)
	}
	for _, g := range chosen {
		if list := file.List(g, layout.HoldingsFileSheet); list != nil {
			found.lists = append(found.lists, list)
		}
	}
	// Sections are weighted alike: by their market values if all have some, and else by their weights.
	if len(found.lists) > 1 && slices.ContainsFunc(found.lists, func(l *table.List) bool { return !isWeighed(l) }) {
		for _, list := range found.lists {
			list.Drop(layout.HoldingValue)
		}
	}
	return found
}

// readGrids gives the sheets of a workbook, or a CSV file as one. It gives none after an error.
func readGrids(file *table.File, data []byte) (grids []*grid.Grid) {
	if !grid.IsWorkbook(data) {
		g, err := grid.CSVBy(file.Method, data)
		if err != nil {
			file.Refuse("", err)
			return nil
		}
		return []*grid.Grid{g}
	}
	opened, err := grid.Open(data)
	if err == nil && len(opened.Sheets) == 0 {
		err = diag.New("holdings_no_sheet")
	}
	if err != nil {
		file.Refuse("", err)
		return nil
	}
	for i, name := range opened.Sheets {
		g, err := opened.Grid(i)
		if err != nil {
			file.Refuse(name, err)
			return nil
		}
		grids = append(grids, g)
	}
	return grids
}

// chooseSheets gives the sheets that hold the fund. If none has the columns, it gives the likeliest, whose error will
// then say what is missing.
func chooseSheets(file *table.File, grids []*grid.Grid, found *contents) []*grid.Grid {
	best, lesser := listSheets(file, grids)
	switch all := slices.Concat(best, lesser); {
	case len(all) == 0:
		likeliest := slices.MaxFunc(grids, func(a, b *grid.Grid) int {
			likeness := file.Likeness(a, layout.HoldingsFileSheet) - file.Likeness(b, layout.HoldingsFileSheet)
			return cmp.Or(likeness, len(a.Rows)-len(b.Rows))
		})
		return []*grid.Grid{likeliest}
	case len(all) > 1 && file.Method.Has(rule.OrdinaryFundLists):
		return sectionsAmong(file, all, found)
	case len(best) > 1:
		file.Refuse("", diag.New("holdings_two_sheets",
			diag.Text("first", best[0].Sheet), diag.Text("second", best[1].Sheet)))
		return nil
	}
	return best
}

// listSheets gives the sheets that have the columns of holdings. The best are those that the earliest method would
// have read, so that a name which a later method knows does not bring another sheet to the front.
func listSheets(file *table.File, grids []*grid.Grid) (best, lesser []*grid.Grid) {
	for method := stresstest.Method1; method <= max(file.Method, stresstest.Method1); method++ {
		earlier := *file
		earlier.Method = method
		var fresh []*grid.Grid
		for _, g := range grids {
			listed := slices.Contains(best, g) || slices.Contains(lesser, g)
			if !listed && earlier.HasList(g, layout.HoldingsFileSheet) {
				fresh = append(fresh, g)
			}
		}
		if len(best) == 0 {
			best = fresh
		} else {
			lesser = append(lesser, fresh...)
		}
	}
	if own := slices.DeleteFunc(slices.Clone(best), ofIndex); len(own) > 0 && !file.Method.First() {
		best = own
	}
	return best, slices.DeleteFunc(lesser, ofIndex)
}

// ofIndex finds the sheet with the fund's benchmark, which Deka puts beside that with its holdings.
func ofIndex(g *grid.Grid) bool {
	name := layout.Fold(g.Sheet)
	return strings.HasPrefix(name, "index") || strings.HasPrefix(name, "benchmark")
}

// sectionsAmong gives all the sheets if their weights together make one fund. Otherwise the first counts, and a
// warning names the others.
func sectionsAmong(file *table.File, sheets []*grid.Grid, found *contents) []*grid.Grid {
	var shares []float64
	var names []string
	total, rows := 0.0, 0
	for _, g := range sheets {
		share := listedShare(file, g)
		shares, names = append(shares, share), append(names, g.Sheet)
		total, rows = total+share, rows+len(g.Rows)
	}
	whole := func(share float64) bool { return math.Abs(share-1) <= roundingOf(rows) }
	if whole(total) && !slices.Contains(shares, 0) && math.Abs(total-1) < math.Abs(shares[0]-1) {
		return sheets
	}
	first, others := diag.Text("first", names[0]), diag.Text("others", table.Names(names[1:], 5))
	if whole(shares[0]) && !slices.ContainsFunc(shares[1:], whole) { // they hold its largest parts, or its sectors
		file.Warn(file.Sheet(""), "sheets_beside_fund", first, others)
	} else {
		found.flaws = append(found.flaws,
			flaw{at: file.Sheet(""), code: "sheets_unread", share: 1, args: []diag.Arg{first, others}})
	}
	return sheets[:1]
}

// listedShare is the sum of the weights in a sheet, or 0 if it has none. It records nothing.
func listedShare(file *table.File, g *grid.Grid) (sum float64) {
	silent, copied := *file, *g
	silent.Notes = table.NewNotes(&diag.Log{})
	copied.Rows = slices.Clone(g.Rows) // finding a list rearranges them
	if list := silent.List(&copied, layout.HoldingsFileSheet); list != nil {
		for _, weight := range list.Peek(layout.HoldingShare) {
			sum += weight.Value
		}
	}
	return sum
}
