package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// fund is the look-through of one fund, from rows of Fondsdurchschau or from a holdings file.
type fund struct {
	holdings []stresstest.Holding // Exposure and Redemption are as stated until the fund is opened
	rows     []holdingRow         // one for each holding
	weight   table.Value          // the weight of its first row
	byShare  bool
	euros    float64     // in one of the amounts that stand beside shares; 0 if they are not the company's own
	file     string      // the path of its holdings file
	owner    table.Value // the first cell of Fondsdurchschau that names the fund
	naming   table.Value // the cell there that names its file
	faulty   bool        // an error has left open what it holds
	reshaped bool        // it has parts that method 1 would not give it
	flaws    []flaw
	lists    []*table.List // of its holdings file
}

// holdingRow is what a holding's row says beyond the Holding.
type holdingRow struct {
	security.Terms
	record table.Record
	in     *shape
	id     string
	repaid float64 // the share of its nominal value that is paid at maturity; 0 stands for all

	// fallback is the class that a bond takes if its duration is needed and cannot be found. Only rows that method 2
	// did not take for bonds have one, so that a file which that method accepted is not refused.
	fallback stresstest.Class

	valued       bool // it states its own weight or market value
	opaque       bool // it is a fund within the fund, and is stressed like equities for want of better knowledge
	unknownClass bool // it names a class that is not known, and so counts as Alternative Anlagen
	unstressed   bool // it is a derivative that is not stressed, and a flaw of its fund says why
}

// funds are all the look-throughs of a workbook.
type funds struct {
	byID    map[string]*fund // of positions
	targets map[string]*fund // what Fondsdurchschau says of any fund, by its key
	listed  []*fund          // in the order of Fondsdurchschau
	// some rows of Fondsdurchschau have no fund, so nothing follows from a fund's having too few
	lost bool
}

// readFunds reads Fondsdurchschau, once the IDs are known.
func (r *reader) readFunds(list *table.List) funds {
	all := funds{byID: map[string]*fund{}, targets: map[string]*fund{}}
	if list == nil {
		return all
	}
	for record := range list.Records() {
		cell := record.Get(layout.Fund)
		all.lost = !cell.Require("advice_fund") || all.lost
		id, key := r.ids.Find(cell.Text()), ""
		f := all.byID[id]
		if f == nil {
			key = table.Key(cell.Text())
		}
		if id == "" && len(r.ids.Like(cell.Text())) == 0 {
			f = all.targets[key]
		}
		if f == nil {
			f = &fund{owner: cell, euros: r.euros()}
			all.listed, all.targets[key] = append(all.listed, f), f
			if id != "" {
				all.byID[id] = f
			}
		}
		if !r.namesFile(f, record, id != "") {
			record = r.rules.Apply(record, security.HoldingShape, "")
			s := r.ReadClass(record, security.HoldingShape)
			r.addHolding(f, &holdingRow{record: record, in: sheetShape}, &s)
		}
	}
	all.lost = all.lost || list.Faulty
	for _, f := range all.listed {
		if f.file != "" && len(f.holdings) > 0 {
			r.Insist(f.naming, layout.HoldingsFile, diag.New("rows_and_file"))
			f.faulty = true
		}
	}
	return all
}

// euros is the number of euros in one Einheit.
func (r *reader) euros() float64 {
	euros, _ := layout.Units.Find(string(r.Unit))
	return euros
}

// namesFile takes a row of Fondsdurchschau that names a holdings file in place of a part.
func (r *reader) namesFile(f *fund, record table.Record, direct bool) bool {
	cell := record.Get(layout.HoldingsFile)
	if cell.Empty() {
		return false
	}
	filled := func(a, b *layout.Field) bool { return !record.Get(a).Empty() || !record.Get(b).Empty() }
	if direct && filled(layout.Class, layout.CIC) && filled(layout.HoldingShare, layout.HoldingValue) {
		cell.Note("file_beside_part", cell.Text())
		return false
	}
	if path := cell.Path(); f.file == "" {
		f.file, f.naming = path, cell
	} else if path != f.file {
		r.Insist(cell, layout.HoldingsFile, diag.New("two_files", table.NameArg(f.file)))
	}
	return true
}

// addHolding reads the rest of a row whose class is read.
func (r *reader) addHolding(f *fund, row *holdingRow, s *security.Row) {
	record, in, before := row.record, row.in, r.Failures()
	r.refineClass(row, s)
	r.ReadSecurity(record, in.Shape, s)
	s.Supplied = record.Supplied()
	switch {
	case s.Class == stresstest.Deposits && s.ByCIC && !r.isTermDeposit(record, in, s):
		s.Class = stresstest.Cash
	case s.Class == stresstest.ForwardPurchases:
		record.Get(layout.Class).Fail(diag.New("forward_purchase_in_fund"))
	case s.Class.Nature().Risk == stresstest.LeftOut:
		record.Note("holding_left_out", security.NameOf(&s.Security))
	}
	if r.Method.First() {
		r.applyFirstRules(record, in, s)
	}
	if !namesNoIssuerKind(record, in) || !r.readListedIssuer(record, in, s) {
		r.ReadCountry(record, &s.Security)
	}

	row.id, row.Terms = record.Get(layout.HoldingID).Text(), security.ReadTerms(record, in.Shape, &s.Security)
	weight := r.readWeight(f, row, &s.Security)
	row.valued = weight.Given
	holding := stresstest.Holding{Security: s.Security, Weight: weight.Value, Exposure: s.Exposure}
	if r.Method.First() {
		firstHolding(&holding, record, f.byShare)
	}
	f.holdings, f.rows = append(f.holdings, holding), append(f.rows, *row)
	f.faulty = f.faulty || r.Failures() > before || s.Class == "" && s.Word.Unknown == nil
}

func weightCell(record table.Record) (cell table.Value, byShare bool) {
	cell = record.Get(layout.HoldingShare)
	if value := record.Get(layout.HoldingValue); cell.Empty() && (!value.Empty() || !record.Has(layout.HoldingShare)) {
		return value, false
	}
	return cell, true
}

func (r *reader) readWeight(f *fund, row *holdingRow, s *stresstest.Security) stresstest.Optional {
	cell, byShare := weightCell(row.record)
	weight := cell.Number()
	if cell.Empty() && (len(f.holdings) == 0 || !f.byShare) {
		weight = row.MarketValue(s)
		byShare = byShare && !weight.Given
	}
	if len(f.holdings) == 0 {
		f.weight, f.byShare = cell, byShare
	}
	switch {
	case weight.Given && byShare != f.byShare && !f.weight.Empty():
		cell.Fail(diag.New("shares_and_values"))
	case !weight.Given && row.in.weighed:
	case !weight.Given:
		cell.Require("advice_weight")
		f.faulty = true
	}
	return weight
}

func (f *fund) sum() (sum float64) {
	for i := range f.holdings {
		sum += f.holdings[i].Weight
	}
	return sum
}

// checkWeights is for a fund whose rows are all read.
func (r *reader) checkWeights(f *fund, name string) {
	var negative, borrowed, cash float64
	for i := range f.holdings {
		h := &f.holdings[i]
		negative += min(0, h.Weight)
		switch {
		case h.Class == stresstest.Derivatives: // a short leg is no borrowing
		case h.Class == stresstest.Cash && r.Method.Has(rule.OrdinaryFundLists): // accounts may cancel each other
			cash += h.Weight
		default:
			borrowed -= min(0, h.Weight)
		}
	}
	borrowed -= min(0, cash)
	switch sum := f.sum(); {
	case f.faulty:
	case f.byShare && math.Abs(sum-1) > 0.01+1e-9:
		f.weight.Fail(diag.New("shares_miss", table.NameArg(name), diag.Percent("sum", sum)))
		f.faulty = true
	case sum <= -negative*1e-6:
		f.weight.Fail(diag.New("fund_worthless", table.NameArg(name)))
		f.faulty = true
	case borrowed > sum/2:
		r.Warn(f.weight.Place(), "fund_borrows", table.NameArg(name), diag.Percent("share", borrowed/sum))
	}
}
