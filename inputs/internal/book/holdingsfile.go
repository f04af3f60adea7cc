package book

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// format is the kind of a holdings file, in the words of check.
type format string

const (
	ownColumns   format = "the columns of Fondsdurchschau"
	tripartite   format = "a Tripartite Template"
	providerList format = "a provider's list"
)

func formatOf(list *table.List) format {
	ours := func(field *layout.Field) bool {
		return strings.HasPrefix(layout.Fold(list.Header(field)), layout.Fold(field.Name))
	}
	switch {
	case list.Coded(layout.CIC):
		return tripartite
	case list.Has(layout.Sector) && !list.Has(layout.IssuerKind) && !list.Has(layout.CIC) && !ours(layout.HoldingValue) && !ours(layout.HoldingShare):
		return providerList
	}
	return ownColumns
}

// readHoldingsFile reads the Durchschaudatei that a cell names, for the fund with the given ID.
func (r *reader) readHoldingsFile(cell table.Value, path, id string) *fund {
	f := &fund{file: path, faulty: true}
	read, err := r.files.Follow(r.workbook, source.Holdings, strings.Trim(path, `"`))
	if err != nil {
		cell.Reject(fmt.Errorf("cannot be read: %w", err))
		return f
	}
	file := &table.File{Notes: r.Notes, Name: read.Name, House: r.House, Method: r.Method}
	list := findHoldings(file, read.Data)
	if list == nil {
		return f
	}
	kind := formatOf(list)
	// Providers round their weights to two decimals, so the market values weight the parts, and the weights only check that all are there.
	listedWeights := list.Has(layout.HoldingValue) && list.Has(layout.HoldingShare) && list.Fallback(layout.HoldingShare)
	if listedWeights {
		// Each weight may be off by half of its last decimal.
		if sum, ok := list.Sum(layout.HoldingShare); ok && list.Len() > 0 && math.Abs(sum-1) > 0.02+0.00005*float64(list.Len()) {
			r.Warn(list.Place(), "list_incomplete", diag.Percent("sum", sum))
		}
		list.Drop(layout.HoldingShare)
	}
	f.faulty = list.Faulty
	var whose owner
	for record := range list.Records() {
		s := r.readSecurity(record, layout.ListedDuration)
		if kind == providerList {
			applyProviderRules(record, &s, listedWeights)
		}
		r.addHolding(f, record, s, layout.ListedDuration)
		whose.check(record)
	}
	if list.Len() == 0 {
		r.FailText(list.Place(), "there are no holdings under the header; export the file again")
		f.faulty = true
	}
	r.checkWeights(f, id)
	r.summaries = append(r.summaries, list.Summary(fmt.Sprintf("%s, for %s, ", kind, id)))
	return f
}

// findHoldings takes a CSV file's table, or the one sheet of a workbook that has the columns of holdings.
func findHoldings(file *table.File, data []byte) *table.List {
	if !grid.IsWorkbook(data) {
		g, err := grid.CSV(data)
		if err != nil {
			file.Refuse("", err)
			return nil
		}
		return file.List(g, layout.HoldingsFileSheet)
	}
	opened, err := grid.Open(data)
	if err == nil && len(opened.Sheets) == 0 {
		err = errors.New("the workbook has no sheet; export it again")
	}
	if err != nil {
		file.Refuse("", err)
		return nil
	}
	var found, largest *grid.Grid
	for i, name := range opened.Sheets {
		g, err := opened.Grid(i)
		switch {
		case err != nil:
			file.Refuse(name, err)
			return nil
		case !file.HasList(g, layout.HoldingsFileSheet):
			if largest == nil || len(g.Rows) > len(largest.Rows) {
				largest = g
			}
		case found != nil:
			file.Refuse("", fmt.Errorf("the sheets %s and %s could both be the fund's holdings; keep one of them", table.Quote(found.Sheet), table.Quote(name)))
			return nil
		default:
			found = g
		}
	}
	if found == nil {
		found = largest // its error names the columns that are missing
	}
	return file.List(found, layout.HoldingsFileSheet)
}

// applyProviderRules takes a state's debt from the sector. A full ETF list may name no class but shares, bonds and
// cash, since a word such as "Real Estate" need not mean there what it means here.
func applyProviderRules(record table.Record, s *security, strict bool) {
	switch s.Class {
	case stresstest.Bonds:
		if _, state := layout.StateSectors.Find(s.Sector); state && s.word.Issuer == "" {
			s.IssuerKind = stresstest.StateIssuer
		}
	case stresstest.Shares, stresstest.Cash, "":
	default:
		if strict && !s.word.own {
			record.Get(layout.Class).Reject(errors.New("is none of the shares, bonds and cash of an ETF's list; " +
				"say what it stands for under [classes] in the config"))
			s.Class = ""
		}
	}
}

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
	case name != "" && looseID(name) != looseID(o.name) && !o.reported:
		cell.Reject(fmt.Errorf("follows rows of %s, so the file holds several funds or share classes; give each a file of its own", table.Quote(o.name)))
		o.reported = true
	}
}
