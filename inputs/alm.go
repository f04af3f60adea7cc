package inputs

import (
	"math"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// almReader reads one model of the asset-liability projection.
type almReader struct {
	root  layers
	files *source.Set
	log   *diag.Log
	model alm.Model
}

// ReadALM reads the model file of the asset-liability projection, and the files that it names. A book, if there is
// one, gives the opening balance and the guaranteed rate. A scenario file, if there is one, replaces the model's own.
// The result is nil if an error was logged.
func ReadALM(files *source.Set, file source.File, book *stresstest.Book, scenarios *source.File, log *diag.Log) *alm.Model {
	return ReadConfig(files, nil, log).ReadALM(files, file, book, scenarios, log)
}

// ReadALM is the function of that name, with the config's default probabilities for the book's bonds.
func (c Config) ReadALM(files *source.Set, file source.File, book *stresstest.Book, scenarios *source.File, log *diag.Log) *alm.Model {
	before := log.Failures()
	r := &almReader{root: readLayers(files, file, log), files: files, log: log}
	if log.Failures() > before {
		return nil
	}
	m, root := &r.model, r.root
	m.Years = root.whole("years", 1, almMostYears)
	m.Paths = root.at("paths").Int("paths", 10000, 1, almMostPaths)
	m.Seed = root.at("seed").Seed("seed", 1)
	yearsKnown := log.Failures() == before
	if own := root.at("scenarios"); scenarios == nil {
		scenarios = own.Follow("scenarios", files, source.Table)
	}
	r.readOpening(book != nil)
	r.readMarket()
	r.readContracts(book != nil)
	r.readGoals()
	r.readRules()
	for _, t := range root {
		t.Close()
	}
	if scenarios != nil && yearsKnown {
		m.Scenarios, m.Sources.ScenarioFile = readScenarios(*scenarios, m.Years, log), scenarios.Name
	}

	// Each stage relies on those before it.
	for _, stage := range []func(){func() { r.takeBook(book) }, r.checkRelations, r.checkWhole} {
		if log.Failures() == before {
			stage()
		}
	}
	if log.Failures() > before {
		return nil
	}
	return m
}

// readOpening asks only for the total rate if a workbook gives the rest.
func (r *almReader) readOpening(hasBook bool) {
	t, o := r.root.table("opening"), &r.model.Opening
	amount, ratio := tomlfile.Between(0, almLargestAmount), tomlfile.Fraction(-0.9, 3)
	for _, item := range []struct {
		key     string
		into    *float64
		allowed tomlfile.Range
	}{
		{"equities", &o.Equities, amount},
		{"bonds", &o.Bonds, amount},
		{"receivables", &o.Receivables, amount},
		{"equity_reserve_ratio", &o.EquityReserveRatio, ratio},
		{"bond_reserve_ratio", &o.BondReserveRatio, tomlfile.Fraction(-0.5, 0.5)},
		{"capital", &o.Capital, tomlfile.Between(0.01, almLargestAmount)},
		{"profit", &o.Profit, amount},
		{"actuarial_reserve", &o.ActuarialReserve, tomlfile.Between(0.01, almLargestAmount)},
		{"declared_bonus", &o.DeclaredBonus, amount},
		{"terminal_bonus_fund", &o.TerminalBonusFund, amount},
		{"free_rfb", &o.FreeRfB, amount},
		{"accumulated_bonus", &o.AccumulatedBonus, amount},
	} {
		if t.level(item.key) >= 0 || !hasBook {
			*item.into = t.number(item.key, item.allowed)
		}
	}
	o.Other = t.at("other").Number("other", 0, tomlfile.Between(-almLargestAmount, almLargestAmount))
	o.TotalRate = t.number("total_rate", almRate)
}

// almRate is an interest rate. Its bound tells a percentage that was typed for a fraction.
var almRate = tomlfile.Fraction(0, 0.2)

func (r *almReader) readMarket() {
	t := r.root.table("market")
	r.model.Market = alm.Market{
		EquityDrift:      t.number("equity_drift", tomlfile.Fraction(-0.5, 0.5)),
		EquityVolatility: t.number("equity_volatility", tomlfile.Share),
		ShortRate:        t.number("short_rate", almRate),
		RateMean:         t.number("rate_mean", almRate),
		RateReversion:    t.number("rate_reversion", tomlfile.Share),
		RateVolatility:   t.number("rate_volatility", tomlfile.Fraction(0, 0.5)),
		BondTerm:         t.whole("bond_term", 1, 50),
	}
}

func (r *almReader) readContracts(hasBook bool) {
	t, before := r.root.table("contracts"), r.log.Failures()
	term, entryAge := t.whole("term", 2, 80), t.whole("entry_age", 0, 100)
	agesKnown := r.log.Failures() == before
	cost := tomlfile.Fraction(0, 0.5)
	c := alm.Contracts{
		Count:              t.number("count", tomlfile.Between(1, 1e9)),
		NewBusiness:        t.number("new_business", tomlfile.Between(0, 1e9)),
		NewBusinessGrowth:  t.number("new_business_growth", tomlfile.Fraction(-1, 0.5)),
		EntryAge:           entryAge,
		MortalityRatio:     t.number("mortality_ratio", tomlfile.Fraction(0, 3)),
		TerminalBonusShare: t.number("terminal_bonus_share", tomlfile.Share),
		LapseRate:          t.number("lapse_rate", tomlfile.Fraction(0, 0.5)),
		LapseFee:           t.number("lapse_fee", tomlfile.Share),
		AcquisitionCost:    t.number("acquisition_cost", cost),
		CollectionCost:     t.number("collection_cost", cost),
		AdministrationCost: t.number("administration_cost", tomlfile.Fraction(0, 0.05)),
		GuaranteedRate:     math.NaN(), // until the workbook gives it
	}
	if t.level("guaranteed_rate") >= 0 || !hasBook {
		c.GuaranteedRate = t.number("guaranteed_rate", tomlfile.Fraction(0, 0.1))
	}
	if !agesKnown {
		term = 0
	}
	c.Mortality = r.readMortality(t, entryAge, term)
	r.model.Contracts = c
}

func (r *almReader) readGoals() {
	t := r.root.table("dividend")
	r.model.Dividend = alm.Dividend{
		Target:            t.number("target", tomlfile.Share),
		Minimum:           t.number("minimum", tomlfile.Share),
		PolicyholderQuota: t.number("policyholder_quota", tomlfile.Share),
	}
	t = r.root.table("objective")
	weight := tomlfile.Between(0, 1000)
	r.model.Objective = alm.Objective{
		DividendWeight:   t.number("dividend_weight", weight),
		DividendPenalty:  t.number("dividend_penalty", weight),
		TotalRateWeight:  t.number("total_rate_weight", weight),
		TotalRatePenalty: t.number("total_rate_penalty", weight),
		TotalRateTarget:  t.number("total_rate_target", almRate),
		ReserveWeight:    t.number("reserve_weight", weight),
		InsolvencyWeight: t.number("insolvency_weight", weight),
		InsolvencyLimit:  t.number("insolvency_limit", tomlfile.Share),
	}
}
