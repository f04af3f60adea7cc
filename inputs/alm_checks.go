package inputs

import (
	"errors"
	"math"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// The limits keep a slip of the finger from exhausting the memory or running for hours.
const (
	almMostYears     = 60
	almMostPaths     = 1_000_000
	almMostPathYears = 2_500_000
	almMostPrices    = 25_000_000 // paths × years × bond term; they are kept in memory
	almMostValues    = 1001       // of one parameter
	almMostPairs     = 20_000
	almMostWork      = 1e10 // pairs × paths × years
	almLargestAmount = 1e14
)

// takeRate puts a workbook's guaranteed rate in place of the model file's.
func (r *almReader) takeRate(book *stresstest.Book) {
	c, rate := &r.model.Contracts, book.Company.GuaranteedRate
	if math.Abs(c.GuaranteedRate-rate) > 1e-9 { // false for NaN, which stands for none
		r.log.Warn(r.root.table("contracts").place("guaranteed_rate"), "alm_guaranteed_rate",
			diag.Percent("model", c.GuaranteedRate), diag.Percent("book", rate))
	}
	c.GuaranteedRate = rate
}

// checkBook refuses an opening balance from a workbook that no projection can start from.
func (r *almReader) checkBook(bonds, others, freeRfB float64) {
	switch o := &r.model.Opening; {
	case o.Capital <= 0:
		r.log.Fail("Bilanz", diag.New("alm_no_capital", diag.Amount("capital", o.Capital)))
	case o.ActuarialReserve <= 0:
		r.log.Fail("Bilanz", diag.New("alm_no_reserve"))
	case min(freeRfB, o.TerminalBonusFund, o.DeclaredBonus, o.AccumulatedBonus) < 0:
		r.log.Fail("Bilanz", diag.New("alm_negative_rfb"))
	case bonds < 0 || bonds+others <= 0:
		r.log.Fail("Kapitalanlagen", diag.New("alm_no_investments", diag.Amount("bonds", bonds),
			diag.Amount("others", others)))
	}
}

// checkRelations checks the keys against each other.
func (r *almReader) checkRelations() {
	m, opening := &r.model, r.root.table("opening")
	o, c := &m.Opening, &m.Contracts
	if o.TotalRate < c.GuaranteedRate {
		opening.fail("total_rate", diag.New("alm_total_rate_low", diag.Number("found", o.TotalRate),
			diag.Number("guaranteed", c.GuaranteedRate)))
	}
	const tolerance = 0.0005 // as for a workbook's balance sheet
	at := opening[len(opening)-1].Place("")
	if gap := math.Abs(o.Assets() - o.Liabilities()); gap > tolerance*o.Liabilities() {
		r.log.Fail(at, diag.New("alm_opening_unbalanced", diag.Amount("assets", o.Assets()),
			diag.Amount("liabilities", o.Liabilities())))
	} else if gap > max(0.01, 1e-14*o.Liabilities()) {
		r.log.Warn(at, "alm_unbalanced", diag.Amount("gap", gap))
	}
	if o.Investments() == 0 {
		opening.fail("bonds", diag.New("alm_opening_empty"))
	}
	if c.NewBusiness >= c.Count && !r.planned() {
		r.root.table("contracts").fail("new_business",
			diag.New("alm_new_business", diag.Number("found", c.NewBusiness), diag.Number("all", c.Count)))
	}
	if d := m.Dividend; d.Minimum > d.Target {
		r.root.table("dividend").fail("minimum", diag.New("model_above",
			diag.Number("found", d.Minimum), diag.Text("key", "target"), diag.Number("most", d.Target)))
	}
	r.checkSize()
}

func (r *almReader) checkSize() {
	m, at := &r.model, r.root.place("paths")
	if m.Scenarios != nil {
		at = diag.Place(m.Sources.ScenarioFile)
	}
	paths := m.PathCount()
	switch most := min(almMostPathYears, almMostPrices/m.Market.BondTerm) / m.Years; {
	case m.Pairs() > almMostPairs:
		r.root.table("bonus_rule").fail("parameter", diag.New("alm_many_pairs",
			diag.Count("asset", len(m.AssetParameters)), diag.Count("bonus", len(m.BonusParameters)),
			diag.Count("pairs", m.Pairs()), diag.Count("most", almMostPairs)))
	case paths > most:
		r.log.Fail(at, diag.New("alm_memory",
			toType("paths", paths), diag.Count("years", m.Years), diag.Count("term", m.Market.BondTerm),
			toType("most", most)))
	case float64(m.Pairs())*float64(paths*m.Years) > almMostWork:
		r.log.Fail(at, diag.New("alm_too_long",
			toType("paths", paths), diag.Count("pairs", m.Pairs()), diag.Count("years", m.Years),
			toType("most", int(almMostWork/float64(m.Pairs()*m.Years)))))
	}
}

// checkWhole reports what only the model can tell, and warns of what would surprise the reader.
func (r *almReader) checkWhole() {
	m, opening, contracts := &r.model, r.root.table("opening"), r.root.table("contracts")
	o := &m.Opening
	bonus, err := m.Check()
	switch {
	case errors.Is(err, alm.ErrCostsExceedPremium):
		contracts.fail("acquisition_cost", diag.New("alm_costs",
			diag.Number("found", m.Contracts.AcquisitionCost), diag.Number("collection", m.Contracts.CollectionCost)))
	case errors.Is(err, alm.ErrNoReserve) && r.planned():
		r.log.Fail("Projektion", diag.New("alm_plan_no_reserve"))
	case errors.Is(err, alm.ErrNoReserve):
		contracts.fail("new_business", diag.New("alm_no_contracts", diag.Count("years", m.Years)))
	case errors.Is(err, alm.ErrNegativeCoupon):
		r.root.table("market").fail("short_rate", diag.New("alm_negative_coupon",
			diag.Number("found", m.Market.ShortRate), diag.Count("term", m.Market.BondTerm),
			diag.Percent("price", 1+o.BondReserveRatio)))
	case err != nil:
		r.log.Fail("", diag.New("alm_incomplete"))
	}
	if err != nil {
		return
	}
	if losses := o.HiddenLosses(); losses >= 0.005 && m.Own == nil {
		r.log.Warn("", "alm_hidden_losses", diag.Amount("losses", losses))
	}
	if m.Own != nil { // the direct credit does not come from the RfB
		bonus -= min(bonus, m.Own.Book.Company.DirectCredit*(o.ActuarialReserve+o.AccumulatedBonus))
	}
	if gap := math.Abs(bonus - o.DeclaredBonus); gap > 0.25*o.DeclaredBonus && gap > 0.001*o.ActuarialReserve &&
		opening.level("total_rate") >= 0 {
		r.log.Warn(opening.place("total_rate"), "alm_declared_bonus",
			diag.Percent("rate", o.TotalRate), diag.Amount("bonus", bonus), diag.Amount("declared", o.DeclaredBonus))
	}
	if m.Scenarios == nil {
		return
	}
	// The first year's rates should scatter around the model's opening rate, which prices the opening bonds.
	mean := 0.0
	for k := 0; k < len(m.Scenarios); k += m.Years {
		mean += m.Scenarios[k].ShortRate / float64(m.PathCount())
	}
	if math.Abs(mean-m.Market.ShortRate) > 0.01 {
		r.log.Warn(r.root.table("market").place("short_rate"), "alm_rate_jump",
			diag.Percent("start", m.Market.ShortRate), diag.Percent("mean", math.Round(mean*1e4)/1e4))
	}
}
