package holdings

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// format is the kind of a holdings file, as the phrase by which check names it.
type format = wording.Key

const (
	ownColumns   format = "reading.own_columns"
	tripartite   format = "reading.tripartite"
	providerList format = "reading.provider_list"
)

// shape is a kind of table that holdings stand in.
type shape struct {
	*security.Shape
	format  format // of a holdings file
	weighed bool   // it lists weights beside the market values, which can stand in for them
}

// sheetShape is that of the sheet Fondsdurchschau.
var sheetShape = &shape{Shape: security.HoldingShape}

func (r *reader) shapeOf(list *table.List) *shape {
	ours := func(field *layout.Field) bool {
		return strings.HasPrefix(layout.Fold(list.Header(field)), layout.Fold(field.Name)) && !list.Fallback(field)
	}
	in := &shape{format: ownColumns, Shape: &security.Shape{
		Duration: layout.ListedDuration, Nominal: layout.HoldingNominal, Exposure: layout.ListedExposure, InFund: true,
	}}
	switch {
	case list.Coded(layout.CIC):
		in.format = tripartite
	case list.Has(layout.IssuerKind) || list.Has(layout.CIC) || ours(layout.HoldingValue) || ours(layout.HoldingShare):
	case list.Has(layout.Sector) || !r.Method.First() && list.Fallback(layout.HoldingShare):
		in.format, in.FromProvider, in.AsDownloaded = providerList, true, !r.Method.First()
	}
	in.weighed = list.Has(layout.HoldingValue) && list.Has(layout.HoldingShare) && list.Fallback(layout.HoldingShare)
	return in
}

// fileKey is what the reading of a holdings file depends on. The fund's class matters to a list that names none.
type fileKey struct {
	path  string
	class stresstest.Class
}

// readHoldingsFile reads the Durchschaudatei that a cell names, for the fund with the given ID and class.
func (r *reader) readHoldingsFile(cell table.Value, id string, class stresstest.Class) *fund {
	key := fileKey{path: cell.Path()}
	if f := r.holdingsFiles[key]; f != nil {
		return f
	}
	if f := r.holdingsFiles[fileKey{key.path, class}]; f != nil {
		return f
	}
	f := &fund{file: key.path, faulty: true}
	if list := r.openHoldings(cell); list != nil {
		if classless(list) {
			key.class = class
		}
		r.readHoldings(f, list, id, class)
	}
	if r.holdingsFiles == nil {
		r.holdingsFiles = map[fileKey]*fund{}
	}
	r.holdingsFiles[key] = f
	return f
}

func classless(list *table.List) bool { return !list.Has(layout.Class) && !list.Has(layout.CIC) }

// openHoldings gives nil after an error. Beyond a limit, only the first file is refused by name.
func (r *reader) openHoldings(cell table.Value) *table.List {
	if len(r.holdingsFiles) >= mostFiles && !r.Method.First() || r.listedRows > mostParts {
		if !r.beyondLimit {
			r.Insist(cell, layout.HoldingsFile,
				diag.New("too_many_holdings_files", diag.Count("most", mostFiles), diag.Count("rows", mostParts)))
		}
		r.beyondLimit = true
		return nil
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
		return nil
	}
	file := &table.File{Notes: r.Notes, Name: read.Name, House: r.House, Method: r.Method}
	if r.Method.Has(rule.SplittingColumns) {
		file.AsOf = r.AsOf
	}
	return findHoldings(file, read.Data)
}

func (r *reader) readHoldings(f *fund, list *table.List, id string, class stresstest.Class) {
	in := r.shapeOf(list)
	if !list.Fallback(layout.HoldingShare) || list.Has(layout.DerivativeRisk) {
		f.euros = r.euros()
	}
	f.faulty, r.listedRows = list.Faulty, r.listedRows+list.Len()
	f.holdings, f.rows = make([]stresstest.Holding, 0, list.Len()), make([]holdingRow, 0, list.Len())
	var listed, weights []stresstest.Optional // of the records, and of the holdings
	if in.weighed {
		listed = list.Peek(layout.HoldingShare)
		list.Drop(layout.HoldingShare)
	}
	if in.format == tripartite && r.Method.Has(rule.FullTripartite) {
		reverseSensitivities(list)
	}
	var whose owner
	for record := range list.Records() {
		var weight stresstest.Optional
		if in.weighed {
			weight, listed = listed[0], listed[1:]
		}
		if cell, _ := weightCell(record); in.AsDownloaded && cell.Empty() && !weight.Given {
			cell.Note("rows_without_value", cmp.Or(record.Get(layout.Name).Text(),
				fmt.Sprint("#", table.OriginOf(record).Row)))
			continue
		}
		if in.weighed {
			weights = append(weights, weight)
		}
		var s security.Row
		if classless(list) {
			s = r.inferClass(record, in, id, class)
		}
		record = r.rules.Apply(record, in.Shape, s.Class)
		if !classless(list) || !record.Get(layout.Class).Empty() {
			s = r.ReadClass(record, in.Shape)
		}
		r.addHolding(f, record, in, &s)
		whose.check(record)
	}
	if len(f.holdings) == 0 {
		r.Fail(list.Place(), diag.New("holdings_empty"))
		f.faulty = true
		return
	}
	source := list.Source(stresstest.HoldingSource)
	switch {
	case r.Method.First():
		r.noteFirstWeights(list, weights)
	case in.format == tripartite:
		r.settleTemplate(f, list.Place())
	default:
		r.settleList(f, list, weights)
	}
	r.checkDate(f, list.Place(), &source)
	r.Book.Sources = append(r.Book.Sources, source)
	r.checkWeights(f, id)
	r.summaries = append(r.summaries, list.Describe(table.Say(in.format, id)))
}

// checkDate doubts holdings of another month. A date in the rows beats one in the title; Xtrackers names its sheet by
// the day.
func (r *reader) checkDate(f *fund, at diag.Place, source *stresstest.Source) {
	if day := f.rows[0].record.Get(layout.ValuationDate).Date(); !day.IsZero() {
		source.Date = day
	} else if day, err := typed.ParseDate(source.Sheet); err == nil && source.Date.IsZero() {
		source.Date = day
	}
	if day := source.Date; !r.Method.First() && !day.IsZero() && !r.AsOf.IsZero() &&
		(day.After(monthAfter(r.AsOf)) || r.AsOf.After(monthAfter(day))) {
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
