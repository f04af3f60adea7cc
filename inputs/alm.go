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
// one, gives the company. A scenario file, if there is one, replaces the model's own.
// The result is nil if an error was logged.
func ReadALM(
	files *source.Set, file source.File, book *stresstest.Book, scenarios *source.File, log *diag.Log,
) *alm.Model {
	return ReadConfig(files, nil, log).ReadALM(files, file, book, scenarios, log)
}

// ReadALM is the function of that name, with the config's default probabilities for the book's bonds.
func (c Config) ReadALM(
	files *source.Set, file source.File, book *stresstest.Book, scenarios *source.File, log *diag.Log,
) *alm.Model {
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
	if book == nil && max(root.table("opening").level("bonds"), root.table("opening").level("capital")) < 0 &&
		root.table("contracts").level("count") >= 0 {
		log.Fail(root[len(root)-1].Place(""), diag.New("alm_needs_book"))
		return nil
	}
	if book != nil && !book.Method.First() {
		r.startOwn(book, c.Parameters)
	}
	r.readOpening(book != nil)
	r.readMarket()
	r.readContracts(book != nil)
	r.readGoals()
	r.readRules()
	r.readOwn()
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

func (r *almReader) takeBook(book *stresstest.Book) {
	if r.model.Own != nil {
		r.takeOwn()
	} else if book != nil {
		r.takeBookByMethod1(book)
	}
}

// readOpening asks for no amount if a workbook gives them.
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
	o.TotalRate = r.numberOr(t, "total_rate", math.NaN(), almRate)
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

// endowmentKeys are those of the contracts that the sheet Projektion makes needless.
var endowmentKeys = []string{
	"term", "entry_age", "count", "new_business", "new_business_growth", "mortality_ratio", "makeham",
	"mortality_table",
	"lapse_rate", "acquisition_cost", "collection_cost", "administration_cost",
}

func (r *almReader) readContracts(hasBook bool) {
	t, c := r.root.table("contracts"), &r.model.Contracts
	terminalShare := 0.0
	if own := r.model.Own; own != nil && own.Book.Balance.TerminalBonusFund > 0 {
		terminalShare = 0.25 // the paper's
	}
	c.TerminalBonusShare = r.numberOr(t, "terminal_bonus_share", terminalShare, tomlfile.Share)
	c.LapseFee = r.numberOr(t, "lapse_fee", 0, tomlfile.Share)
	c.GuaranteedRate = math.NaN() // until the workbook gives it
	if t.level("guaranteed_rate") >= 0 || !hasBook {
		c.GuaranteedRate = t.number("guaranteed_rate", tomlfile.Fraction(0, 0.1))
	}
	if !r.planned() {
		r.readEndowment(t)
		return
	}
	for _, key := range endowmentKeys {
		t.level(key) // which makes it a known one
	}
}

func (r *almReader) readEndowment(t layers) {
	c, before := &r.model.Contracts, r.log.Failures()
	term := t.whole("term", 2, 80)
	c.EntryAge = t.whole("entry_age", 0, 100)
	if r.log.Failures() > before {
		term = 0
	}
	cost := tomlfile.Fraction(0, 0.5)
	c.Count = t.number("count", tomlfile.Between(1, 1e9))
	c.NewBusiness = t.number("new_business", tomlfile.Between(0, 1e9))
	c.NewBusinessGrowth = t.number("new_business_growth", tomlfile.Fraction(-1, 0.5))
	c.MortalityRatio = t.number("mortality_ratio", tomlfile.Fraction(0, 3))
	c.LapseRate = t.number("lapse_rate", tomlfile.Fraction(0, 0.5))
	c.AcquisitionCost = t.number("acquisition_cost", cost)
	c.CollectionCost = t.number("collection_cost", cost)
	c.AdministrationCost = t.number("administration_cost", tomlfile.Fraction(0, 0.05))
	c.Mortality = r.readMortality(t, c.EntryAge, term)
}

func (r *almReader) readGoals() {
	t, planned := r.root.table("dividend"), 0.0
	if own := r.model.Own; own != nil && own.Book.Company.PlannedDividend > 0 {
		planned = own.Book.Company.PlannedDividend / (own.Book.Balance.Equity - own.Book.Company.PlannedDividend)
	}
	r.model.Dividend = alm.Dividend{
		Target:            r.numberOr(t, "target", planned, tomlfile.Share),
		Minimum:           r.numberOr(t, "minimum", 0, tomlfile.Share),
		PolicyholderQuota: t.number("policyholder_quota", tomlfile.Share),
	}
	t = r.root.table("objective")
	weight := tomlfile.Between(0, 1000)
	r.model.Objective = alm.Objective{
		DividendWeight:   t.number("dividend_weight", weight),
		DividendPenalty:  t.number("dividend_penalty", weight),
		TotalRateWeight:  t.number("total_rate_weight", weight),
		TotalRatePenalty: t.number("total_rate_penalty", weight),
		TotalRateTarget:  r.numberOr(t, "total_rate_target", math.NaN(), almRate),
		ReserveWeight:    t.number("reserve_weight", weight),
		InsolvencyWeight: t.number("insolvency_weight", weight),
		InsolvencyLimit:  t.number("insolvency_limit", tomlfile.Share),
	}
}
