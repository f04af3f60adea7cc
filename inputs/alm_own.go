package inputs

import (
	"math"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// ownKeys are those that only a workbook by method 2 or later has a use for, each after its table.
var ownKeys = [][2]string{
	{"market", "property_drift"}, {"market", "property_volatility"}, {"market", "property_correlation"},
	{"market", "held_share"},
	{"contracts", "lapse_threshold"}, {"contracts", "lapse_slope"}, {"objective", "margin_limit"},
}

// planned tells whether the sheet Projektion takes the place of the endowment.
func (r *almReader) planned() bool { return r.model.Own != nil && len(r.model.Own.Plan) > 0 }

// startOwn takes up the workbook before any key is read, since it gives some keys their defaults and may end the
// projection early.
func (r *almReader) startOwn(book *stresstest.Book, parameters stresstest.Parameters) {
	m := &r.model
	m.Own = alm.NewOwn(book, parameters)
	switch own := m.Own; {
	case r.planned() && m.Years > own.PlannedYears():
		r.log.Warn("Projektion", "alm_plan_short", diag.Count("count", own.PlannedYears()),
			diag.Count("years", m.Years))
		m.Years = own.PlannedYears()
	case r.planned():
	case len(book.Projection) > 0:
		first, last := own.Roll.Target.Year(), own.Roll.Target.Year()
		if own.Roll.Horizon < 1 {
			last++
		}
		r.log.Warn("Projektion", "alm_plan_unused", toType("first", first), toType("last", last))
	}
}

// numberOr reads a key that is required, unless the company's own workbook suggests a value.
func (r *almReader) numberOr(t layers, key string, suggested float64, allowed tomlfile.Range) float64 {
	if r.model.Own == nil {
		return t.number(key, allowed)
	}
	return t.at(key).Number(key, suggested, allowed)
}

// readOwn reads the keys that the paper's company does not have.
func (r *almReader) readOwn() {
	own := r.model.Own
	if own == nil {
		for _, key := range ownKeys {
			if t := r.root.table(key[0]); t.level(key[1]) >= 0 {
				r.log.Warn(t.place(key[1]), "model_key_needs_book")
			}
		}
		return
	}
	market, contracts, objective := r.root.table("market"), r.root.table("contracts"), r.root.table("objective")
	own.Property = alm.PropertyMarket{
		Drift:       r.numberOr(market, "property_drift", 0, modelReturn),
		Volatility:  r.numberOr(market, "property_volatility", 0.07, tomlfile.Share),
		Correlation: r.numberOr(market, "property_correlation", 0.4, tomlfile.Fraction(-1, 1)),
	}
	own.HeldShare = r.numberOr(market, "held_share", own.HeldShare, tomlfile.Share)
	if max(contracts.level("lapse_threshold"), contracts.level("lapse_slope")) >= 0 {
		own.Lapses = alm.RateLapses{
			Threshold: contracts.number("lapse_threshold", almRate),
			Slope:     contracts.number("lapse_slope", tomlfile.Between(0, 100)),
		}
	}
	if objective.level("margin_limit") >= 0 {
		if limit := objective.number("margin_limit", tomlfile.Share); own.HasMargin() {
			r.model.Objective.MarginLimit = stresstest.Some(limit)
		}
	}
}

// takeOwn puts the workbook's opening balance in place of the model file's. It completes the rates that the file leaves
// to the workbook, which stand as NaN until then.
func (r *almReader) takeOwn() {
	m, before := &r.model, r.log.Failures()
	m.Opening = m.Own.Opening(m.Opening.TotalRate)
	o, book := &m.Opening, m.Own.Book
	r.takeRate(book)
	r.checkBook(o.Bonds+o.HeldBonds, o.Equities+o.Property, book.Balance.FreeRfB)
	if r.log.Failures() > before {
		return
	}
	if math.IsNaN(o.TotalRate) {
		rate, err := m.FundedTotalRate()
		o.TotalRate = rate
		if err != nil { // checkWhole reports it
			o.TotalRate = m.Contracts.GuaranteedRate
		}
		const plausible = 0.03 // above the guaranteed rate
		if excess := o.TotalRate - m.Contracts.GuaranteedRate; excess > plausible {
			r.log.Warn("Bilanz", "alm_total_rate_high", diag.Percent("rate", math.Round(o.TotalRate*1e4)/1e4))
		}
	}
	if math.IsNaN(m.Objective.TotalRateTarget) {
		m.Objective.TotalRateTarget = o.TotalRate
	}
	r.warnOfGaps()
}

// warnOfGaps names what the projection has to assume, or finds odd, in the workbook.
func (r *almReader) warnOfGaps() {
	own := r.model.Own
	if amount := own.Stock.Termless; amount > 0 {
		r.log.Warn("Kapitalanlagen", "alm_no_term", diag.Amount("amount", amount),
			diag.Count("count", r.model.Market.BondTerm))
	}
	if amount := own.Stock.Unvalued; amount > 0 {
		r.log.Warn("Kapitalanlagen", "alm_no_market_value", diag.Amount("amount", amount))
	}
	if kind := own.Book.Company.Kind; !r.planned() &&
		(kind == stresstest.Pensionskasse || kind == stresstest.Pensionsfonds) {
		r.log.Warn("", "alm_needs_plan")
	}
	const tolerance = 0.01
	guaranteed := r.model.Contracts.GuaranteedRate
	for year := range min(len(own.Plan), r.model.Years+len(own.Plan)-own.PlannedYears()) {
		if rate := own.PlannedInterest(year); rate.Given && math.Abs(rate.Value-guaranteed) > tolerance {
			r.log.Warn("Projektion", "alm_plan_interest", toType("year", own.Plan[year].Year),
				diag.Percent("rate", math.Round(rate.Value*1e4)/1e4), diag.Percent("guaranteed", guaranteed))
			break
		}
	}
}
