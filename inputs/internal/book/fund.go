package book

import (
	"errors"
	"fmt"
	"math"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// fund is the look-through of one fund, from rows of Fondsdurchschau or from a holdings file.
type fund struct {
	holdings []stresstest.Holding
	gaps     []gap       // the holdings without a duration, until a position turns out to need them
	weight   table.Value // the weight of its first row
	byShare  bool
	file     string // the path of its holdings file
	faulty   bool
}

type gap struct {
	index int
	cell  table.Value
}

// funds are all the look-throughs of a workbook.
type funds struct {
	byID map[string]*fund
	lost bool // some rows of Fondsdurchschau have no fund, so nothing follows from a fund's having too few
}

// readFunds reads Fondsdurchschau, once the IDs are known.
func (r *reader) readFunds(list *table.List) funds {
	all := funds{byID: map[string]*fund{}}
	if list == nil {
		return all
	}
	var order []string
	for record := range list.Records() {
		cell := record.Get(layout.Fund)
		cell.RequireText("enter the fund's ID in each of its rows")
		id := r.ids.resolve(cell, "correct it, or add the fund there")
		if all.byID[id] == nil {
			all.byID[id], order = new(fund), append(order, id)
		}
		r.addHolding(all.byID[id], record, r.readSecurity(record, layout.Duration), layout.Duration)
	}
	all.lost = list.Faulty || all.byID[""] != nil
	for _, id := range order {
		f := all.byID[id]
		f.faulty = f.faulty || all.lost
		r.checkWeights(f, id)
	}
	return all
}

func (r *reader) addHolding(f *fund, record table.Record, s security, duration *layout.Field) {
	before := r.Failures()
	durationCell := record.Get(duration)
	switch {
	case s.Class == stresstest.MixedFund, s.Class == stresstest.BondFund && durationCell.Empty():
		s.Class = stresstest.Alternatives
		record.Note("fund_in_fund", holdingName(&s.Security))
	case s.Class == stresstest.Deposits && s.byCIC:
		s.Class = stresstest.Cash
	case s.Class == stresstest.UnitLinked, s.Class == stresstest.CedantDeposits:
		record.Note("holding_left_out", holdingName(&s.Security))
	}
	readCountry(record, &s.Security)

	cell, byShare := record.Get(layout.HoldingShare), true
	if value := record.Get(layout.HoldingValue); cell.Empty() && (!value.Empty() || !record.Has(layout.HoldingShare)) {
		cell, byShare = value, false
	}
	if len(f.holdings) == 0 {
		f.weight, f.byShare = cell, byShare
	}
	weight := cell.Number()
	switch {
	case !cell.RequireText("each part of a fund needs its Anteil or its Zeitwert"):
	case byShare != f.byShare && !f.weight.Empty():
		cell.FailText("this fund has an Anteil in some rows and only a Zeitwert in others; give one of them in all its rows")
	case weight.Value < 0 && s.Class != stresstest.Cash && s.Class != "":
		cell.Reject(errNegative)
	}
	if durationCell.Empty() {
		f.gaps = append(f.gaps, gap{len(f.holdings), durationCell})
	}
	holding := stresstest.Holding{Security: s.Security, Weight: weight.Value}
	if s.Derivative {
		if holding.Exposure = holding.Weight; record.Has(layout.Exposure) && !byShare {
			holding.Exposure = record.Get(layout.Exposure).Number().Or(holding.Weight)
		}
	}
	f.holdings = append(f.holdings, holding)
	f.faulty = f.faulty || r.Failures() > before || s.Class == "" || !weight.Given
}

func holdingName(s *stresstest.Security) string {
	if s.Name != "" {
		return s.Name
	}
	return fmt.Sprintf("#%d", s.Origin.Row)
}

// checkWeights is for a fund whose rows are all read.
func (r *reader) checkWeights(f *fund, name string) {
	var sum, negative float64
	for i := range f.holdings {
		sum += f.holdings[i].Weight
		negative += min(0, f.holdings[i].Weight)
	}
	switch {
	case f.faulty:
	case f.byShare && math.Abs(sum-1) > 0.01+1e-9:
		f.weight.FailText(fmt.Sprintf("the shares of the fund %s add up to %s instead of 100 %%; look for a missing row, "+
			"or add the rest as Kasse", table.Quote(name), table.FormatPercent(sum)))
	case sum <= -negative*1e-6:
		f.weight.FailText(fmt.Sprintf("the market values of the fund %s add up to 0 or less, so they cannot weight its parts; check them", table.Quote(name)))
	case -negative > sum/2:
		r.Warn(f.weight.Place(), "fund_borrows", diag.Text("name", table.Shorten(name)), diag.Percent("share", -negative/sum))
	}
}

// attachFunds reads the holdings files, and gives each lot of a fund its holdings.
func (r *reader) attachFunds(all funds, records []table.Record) {
	files := map[string]*fund{}
	for i, record := range records {
		cell, id := record.Get(layout.HoldingsFile), r.book.Positions[i].ID
		path := cell.Text()
		switch other := all.byID[id]; {
		case path == "" || id == "" || other != nil && other.file == path:
		case other != nil && other.file == "":
			cell.Reject(errors.New("is given, but the fund has rows in Fondsdurchschau too; keep one of them"))
		case other != nil:
			cell.Reject(fmt.Errorf("differs from %s in another row with this ID; name one file, or give each fund an ID of its own", table.Quote(other.file)))
		default:
			if files[path] == nil {
				files[path] = r.readHoldingsFile(cell, path, id)
			}
			all.byID[id] = files[path]
		}
	}
	for i := range r.book.Positions {
		if f := all.byID[r.book.Positions[i].ID]; f != nil {
			r.book.Positions[i].Holdings = f.holdings
		}
	}
}

func (r *reader) requireDurations(f *fund, p *stresstest.Position) {
	for _, g := range f.gaps {
		if s := &f.holdings[g.index].Security; p.RiskOf(s.Class) == stresstest.RateRisk {
			r.requireDuration(g.cell, s, holdingName(s))
		}
	}
	f.gaps = nil
}
