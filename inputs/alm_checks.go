package inputs

import (
	"errors"
	"fmt"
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

// takeBook puts a workbook's opening balance and guaranteed rate in place of the model file's.
func (r *almReader) takeBook(book *stresstest.Book) {
	if book == nil {
		return
	}
	m, rate := &r.model, book.Company.GuaranteedRate
	if own := m.Contracts.GuaranteedRate; math.Abs(own-rate) > 1e-9 { // false for NaN, which stands for none
		r.log.Warn(r.root.table("contracts").place("guaranteed_rate"), "alm_guaranteed_rate",
			diag.Percent("model", own), diag.Percent("book", rate))
	}
	m.Contracts.GuaranteedRate = rate
	m.Sources.Mapping = alm.Map(book)
	m.Opening = m.Sources.Mapping.Opening(m.Opening.TotalRate)
	if book.Company.Kind == stresstest.Pensionskasse || book.Company.Kind == stresstest.Pensionsfonds {
		r.log.Warn("", "alm_no_life_insurer")
	}

	o := &m.Opening
	hidden, buffers := o.Equities*o.EquityReserveRatio+o.Bonds*o.BondReserveRatio, o.Capital+o.FreeRfB+o.TerminalBonusFund
	switch {
	case o.Capital <= 0:
		r.log.FailText("Bilanz", fmt.Sprintf("Eigenkapital less Geplante Dividende is EUR %.2f, and alm counts a company without "+
			"capital as insolvent; check both amounts", o.Capital))
	case o.ActuarialReserve <= 0:
		r.log.FailText("Bilanz", "there is no Deckungsrückstellung, and alm scales its contracts to it; alm does not suit this company")
	case min(o.FreeRfB, o.TerminalBonusFund, o.DeclaredBonus, o.AccumulatedBonus) < 0:
		r.log.FailText("Bilanz", "a part of the RfB or the Ansammlungsguthaben is negative, which alm cannot project; check the amounts")
	case o.Bonds < 0 || o.Equities+o.Bonds <= 0:
		r.log.FailText("Kapitalanlagen", fmt.Sprintf("fixed income and Kasse come to EUR %.2f and the other investments to EUR %.2f; "+
			"alm needs investments and cannot project a loan, so check the book values", o.Bonds, o.Equities))
	case hidden+buffers <= 0:
		r.log.FailText("Kapitalanlagen", fmt.Sprintf("the hidden losses of EUR %.0f exceed capital, free RfB and Schlussüberschussanteilfonds, "+
			"EUR %.0f. alm carries every investment at the lower of cost and market, so the company would be insolvent from the start; "+
			"alm does not suit a company that relies on holding bonds to maturity, so leave it out", -hidden, buffers))
	}
}

// checkRelations checks the keys against each other.
func (r *almReader) checkRelations() {
	m, opening := &r.model, r.root.table("opening")
	o, c := &m.Opening, &m.Contracts
	if o.TotalRate < c.GuaranteedRate {
		opening.fail("total_rate", fmt.Sprintf("%g is below the guaranteed rate, %g; the total rate includes the guarantee, so raise it",
			o.TotalRate, c.GuaranteedRate))
	}
	const tolerance = 0.0005 // as for a workbook's balance sheet
	at := opening[len(opening)-1].Place("")
	if gap := math.Abs(o.Assets() - o.Liabilities()); gap > tolerance*o.Liabilities() {
		r.log.FailText(at, fmt.Sprintf("the assets (equities, bonds, receivables, other) come to %.2f and the liabilities to %.2f; "+
			"correct the amounts so that they balance", o.Assets(), o.Liabilities()))
	} else if gap > max(0.01, 1e-14*o.Liabilities()) {
		r.log.Warn(at, "alm_unbalanced", diag.Amount("gap", gap))
	}
	if o.Equities+o.Bonds == 0 {
		opening.fail("bonds", "the company has neither bonds nor equities; give their book values")
	}
	if c.NewBusiness >= c.Count {
		r.root.table("contracts").fail("new_business", fmt.Sprintf("%.0f is not below count, %.0f, which includes the new business; lower it",
			c.NewBusiness, c.Count))
	}
	if d := m.Dividend; d.Minimum > d.Target {
		r.root.table("dividend").fail("minimum", fmt.Sprintf("%g is above the target, %g; lower it", d.Minimum, d.Target))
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
		r.root.table("bonus_rule").fail("parameter", fmt.Sprintf("%d asset and %d bonus parameters make %d pairs, and the limit is %d; "+
			"take wider steps", len(m.AssetParameters), len(m.BonusParameters), m.Pairs(), almMostPairs))
	case paths > most:
		r.log.FailText(at, fmt.Sprintf("%d paths need too much memory; with %d years and a bond term of %d, take at most %d",
			paths, m.Years, m.Market.BondTerm, most))
	case float64(m.Pairs())*float64(paths*m.Years) > almMostWork:
		r.log.FailText(at, fmt.Sprintf("%d paths would take too long; with %d pairs and %d years, take at most %d, or take wider steps",
			paths, m.Pairs(), m.Years, int(almMostWork/float64(m.Pairs()*m.Years))))
	}
}

// checkWhole reports what only the model can tell, and warns of what would surprise the reader.
func (r *almReader) checkWhole() {
	m, opening, contracts := &r.model, r.root.table("opening"), r.root.table("contracts")
	o := &m.Opening
	bonus, err := m.Check()
	switch {
	case errors.Is(err, alm.ErrCostsExceedPremium):
		contracts.fail("acquisition_cost", fmt.Sprintf("%g of the sum of premiums, with a collection_cost of %g, leaves nothing "+
			"for the benefits; lower the costs", m.Contracts.AcquisitionCost, m.Contracts.CollectionCost))
	case errors.Is(err, alm.ErrNoReserve):
		contracts.fail("new_business", fmt.Sprintf("within %d years no contract with an actuarial reserve is left; "+
			"take fewer years, more new business, or lower costs and mortality", m.Years))
	case errors.Is(err, alm.ErrNegativeCoupon):
		r.root.table("market").fail("short_rate", fmt.Sprintf("at %g, bonds of up to %d years are worth %.1f %% of their book value only with "+
			"a negative coupon; check short_rate, rate_mean and bond_term against the bonds' hidden losses",
			m.Market.ShortRate, m.Market.BondTerm, 100*(1+o.BondReserveRatio)))
	case err != nil:
		r.log.FailText("", err.Error())
	}
	if err != nil {
		return
	}
	if losses := o.HiddenLosses(); losses >= 0.005 {
		r.log.Warn("", "alm_hidden_losses", diag.Amount("losses", losses))
	}
	if gap := math.Abs(bonus - o.DeclaredBonus); gap > 0.25*o.DeclaredBonus && gap > 0.001*o.ActuarialReserve {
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
