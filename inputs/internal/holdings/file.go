package holdings

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// fileKey is what the reading of a holdings file depends on. The fund's class matters to a list that names none.
type fileKey struct {
	path  string
	class stresstest.Class
}

// holder is the fund for which a holdings file is read.
type holder struct {
	id    string
	class stresstest.Class
}

// readHoldingsFile reads the Durchschaudatei that a cell names, once for all the funds that name it.
func (r *reader) readHoldingsFile(cell table.Value, of holder) *fund {
	key := fileKey{path: cell.Path()}
	if f := r.holdingsFiles[key]; f != nil {
		return f
	}
	if f := r.holdingsFiles[fileKey{key.path, of.class}]; f != nil {
		return f
	}
	f := &fund{file: key.path, faulty: true}
	if found := r.openHoldings(cell); len(found.lists) > 0 {
		if slices.ContainsFunc(found.lists, classless) {
			key.class = of.class
		}
		r.readHoldings(f, found, of)
	}
	if r.holdingsFiles == nil {
		r.holdingsFiles = map[fileKey]*fund{}
	}
	r.holdingsFiles[key] = f
	return f
}

// openHoldings gives no list after an error.
func (r *reader) openHoldings(cell table.Value) contents {
	if !r.hasRoomForFile(cell) {
		return contents{}
	}
	follow := r.files.FollowPattern
	if r.Method.First() {
		follow = r.files.Follow
	}
	read, err := follow(r.workbook, source.Holdings, strings.Trim(cell.Path(), `"`))
	if err != nil && cell.Path() != cell.Text() { // method 1 takes several blanks for one
		if other, missing := follow(r.workbook, source.Holdings, strings.Trim(cell.Text(), `"`)); missing == nil {
			read, err = other, nil
		}
	}
	if err != nil {
		r.Insist(cell, layout.HoldingsFile, diag.New("holdings_unreadable", diag.Cause("cause", err)))
		return contents{}
	}
	file := &table.File{Notes: r.Notes, Name: read.Name, House: r.House, Method: r.Method}
	if r.Method.Has(rule.SplittingColumns) {
		file.AsOf = r.AsOf
	}
	if !r.hasRoomFor(cell, len(read.Data), nil) {
		return contents{}
	}
	grids := readGrids(file, read.Data)
	if len(grids) == 0 || !r.hasRoomFor(cell, 0, grids) {
		return contents{}
	}
	return findHoldings(file, grids)
}

// readHoldings gives a fund the rows of its file.
func (r *reader) readHoldings(f *fund, found contents, of holder) {
	first := found.lists[0]
	f.faulty, f.flaws, f.lists = false, found.flaws, found.lists
	if !first.Fallback(layout.HoldingShare) || first.Has(layout.DerivativeRisk) {
		f.euros = r.euros()
	}
	var weights []stresstest.Optional
	var whose owner
	for _, list := range found.lists {
		before := len(f.holdings)
		weights = append(weights, r.readRows(f, list, of, &whose)...)
		if len(f.holdings) == before {
			r.Fail(list.Place(), diag.New("holdings_empty"))
			f.faulty = true
			return
		}
	}
	in := f.rows[0].in
	switch {
	case r.Method.First():
		r.noteFirstWeights(first, weights)
	case in.format == tripartite:
		r.settleTemplate(f, first.Place())
	default:
		r.settleList(f, first, weights)
	}
	if in.ordinary && classless(first) && first.Coded(layout.HoldingValue) {
		f.doubt(first.Place(), "template_without_cic", 1)
	}
	if in.ordinary {
		doubtBasket(f, first, found.synthetic)
	}
	for _, list := range found.lists {
		source := list.Source(stresstest.HoldingSource)
		r.checkDate(f, list.Place(), &source)
		r.Book.Sources = append(r.Book.Sources, source)
		r.summaries = append(r.summaries, list.Describe(table.Say(in.format, of.id)))
	}
	r.checkWeights(f, of.id)
}

// readRows adds the rows of one list to a fund. It gives the weights that stand beside their market values, if any.
func (r *reader) readRows(f *fund, list *table.List, of holder, whose *owner) (weights []stresstest.Optional) {
	in := r.shapeOf(list)
	f.faulty = f.faulty || list.Faulty
	r.used.rows += list.Len()
	f.holdings, f.rows = slices.Grow(f.holdings, list.Len()), slices.Grow(f.rows, list.Len())
	var listed []stresstest.Optional // one for each record
	if in.weighed {
		listed = list.Peek(layout.HoldingShare)
		list.Drop(layout.HoldingShare)
	}
	if in.ordinary && classless(list) {
		r.findTypeColumn(list)
	}
	if in.Template {
		reverseSensitivities(list)
	}
	for record := range list.Records() {
		var weight stresstest.Optional
		if in.weighed {
			weight, listed = listed[0], listed[1:]
		}
		if cell, _ := weightCell(record); in.AsDownloaded && cell.Empty() && !weight.Given {
			name := cmp.Or(record.Get(layout.Name).Text(), fmt.Sprint("#", table.OriginOf(record).Row))
			cell.Note("rows_without_value", name)
			continue
		}
		if in.weighed {
			weights = append(weights, weight)
		}
		row := holdingRow{record: record, in: in}
		if list != f.lists[0] || record.InLaterSection() {
			row.fallback = stresstest.Alternatives
		}
		s := r.readListedClass(&row, of)
		r.addHolding(f, &row, &s)
		whose.check(record)
	}
	f.flaws = append(f.flaws, flawsOf(list)...)
	return weights
}

// checkDate doubts holdings of another month. A date in the rows beats one in the title; Xtrackers names its sheet by
// the day.
func (r *reader) checkDate(f *fund, at diag.Place, source *stresstest.Source) {
	if day := f.rows[0].record.Get(layout.ValuationDate).Date(); !day.IsZero() {
		source.Date = day
	} else if day, err := typed.ParseDate(source.Sheet); err == nil && source.Date.IsZero() {
		source.Date = day
	}
	day := source.Date
	if r.Method.First() || day.IsZero() || r.AsOf.IsZero() {
		return
	}
	if day.After(monthAfter(r.AsOf)) || r.AsOf.After(monthAfter(day)) {
		f.doubt(at, "holdings_other_date", 1, diag.Date("date", day), diag.Date("as_of", r.AsOf))
	}
}

// monthAfter goes from the end of a month to the end of the next.
func monthAfter(day time.Time) time.Time { return day.AddDate(0, 0, 1).AddDate(0, 1, -1) }

// owner makes sure that a file holds one fund only.
type owner struct {
	name     string
	reported bool
}

func (o *owner) check(record table.Record) {
	cell := record.Get(layout.Fund)
	switch name := cell.Text(); {
	case o.name == "":
		o.name = name
	case name != "" && ids.Loose(name) != ids.Loose(o.name) && !o.reported:
		cell.Fail(diag.New("several_funds", table.NameArg(o.name)))
		o.reported = true
	}
}
