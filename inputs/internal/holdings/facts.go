package holdings

import (
	"maps"
	"math"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// gathered is what the checks want to know of the look-throughs.
type gathered struct {
	funds   []facts.Fund
	lists   []*table.List
	touches map[*table.List]float64 // the book value that each list bears on
}

// Facts say what each look-through states of its fund, and for which periods the lists say that they hold.
func (f *Funds) Facts() (funds []facts.Fund, periods []facts.Period) {
	g := &f.reader.facts
	for _, list := range g.lists {
		for _, p := range list.PeriodFacts(g.touches[list]) {
			// The day in a holdings file's title may be a month off, and checkDate has looked at it.
			if list == f.reader.sheet || p.Where == facts.InFileName || !p.From.Equal(p.To) {
				periods = append(periods, p)
			}
		}
	}
	return g.funds, periods
}

// gatherFacts is for a fund that was read without an error.
func (r *reader) gatherFacts(o *opening) {
	if !r.Method.Has(rule.InputChecks) {
		return
	}
	f, g := o.fund, &r.facts
	g.touch(r.listsOf(f), o.bookValue)
	sum := f.sum()
	for _, i := range slices.Sorted(maps.Keys(o.targets)) {
		if target := o.targets[i]; target.file != "" || f.file != "" {
			g.touch(r.listsOf(target), o.bookValue*f.holdings[i].Weight/sum)
		}
	}

	if f.file == "" {
		about := facts.Fund{ID: o.id, Place: f.owner.Place()}
		if !f.byShare {
			about.RowsValue = sum * r.eurosInSheet()
		}
		g.funds = append(g.funds, about)
		return
	}
	about, first := facts.Fund{ID: o.id, Place: f.lists[0].Place()}, f.rows[0].record
	cell := first.Get(layout.Fund)
	if name := cell.Shown(); !cell.Empty() {
		about.ISIN, about.ISINPlace = name, cell.Place()
	}
	cell = first.Get(layout.NetAssets)
	if net, given := cell.Peek(); given && net > 0 {
		about.NetAssets, about.NetAssetsPlace = net*eurosInTemplate(f), cell.Place()
	}
	g.funds = append(g.funds, about)
}

func (r *reader) listsOf(f *fund) []*table.List {
	if f.file == "" {
		return []*table.List{r.sheet}
	}
	return f.lists
}

func (g *gathered) touch(lists []*table.List, bookValue float64) {
	if g.touches == nil {
		g.touches = map[*table.List]float64{}
	}
	for _, list := range lists {
		if _, known := g.touches[list]; !known {
			g.lists = append(g.lists, list)
		}
		g.touches[list] += bookValue
	}
}

// eurosInSheet is the number of euros in one Zeitwert of Fondsdurchschau. It is 0 under the name of another currency.
func (r *reader) eurosInSheet() float64 {
	_, unit := typed.CutUnit(r.sheet.Header(layout.HoldingValue))
	if unit == "" {
		return r.euros()
	}
	euros, _ := layout.Units.Find(string(unit))
	return euros
}

// eurosInTemplate is the number of euros in one unit of a template's own currency, or 0 if that is not known. The
// largest holding that is quoted in euros shows it, by its fields 22 and 24. Those of a forward may not.
func eurosInTemplate(f *fund) float64 {
	stated := codeIn(f.rows[0].record, layout.FundCurrency)
	if stated == "EUR" {
		return 1
	}
	var euros, largest float64
	if stated == "" {
		euros = 1
	}
	for i := range f.holdings {
		h := &f.holdings[i]
		if h.Currency != "EUR" || h.Class == stresstest.Derivatives || h.Weight <= largest {
			continue
		}
		if quoted, given := f.rows[i].record.Get(layout.QuotedValue).Peek(); given && quoted != 0 {
			euros, largest = math.Abs(quoted/h.Weight), h.Weight
		}
	}
	return euros
}
