package inputs

import (
	"math"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/insurervar"
)

// The size of a simulation of the value at risk.
const (
	varUsualPaths = 200_000
	varMaxDraws   = 40_000_000 // paths times random quantities, at 8 bytes each
	varTailPaths  = 100        // the fewest beyond the quantile that give it a meaning
)

// varAmount is the range of an amount in EUR; up to its end a float still holds the cents.
var varAmount = tomlfile.Between(0, 1e13)

// varReader reads a model file of the command var.
type varReader struct {
	*assetReader
	skewed bool // some law is not normal
}

// ReadVaR reads a model file of the command var. The book may be nil.
// The model can be used only if the log has no errors.
func ReadVaR(file source.File, book *stresstest.Book, log *diag.Log) insurervar.Model {
	r := &varReader{assetReader: newAssetReader(file, book, log)}
	root := r.root
	m := insurervar.Model{
		Book:         book,
		Level:        r.level(),
		Capital:      numberIfGiven[insurervar.EUR](root, "capital", varAmount),
		CapitalShare: root.Number("capital_share", 1, tomlfile.Fraction(0.01, 1)),
		Costs:        insurervar.EUR(root.Number("costs", 0, varAmount)),
		Interest:     numberIfGiven[float64](root, "interest_rate", modelReturn),
		Target:       numberIfGiven[float64](root, "target_return", modelReturn),
		Limit:        numberIfGiven[insurervar.EUR](root, "var_limit", varAmount),
		SellHeld:     r.sellHeld(),
		Seed:         root.Seed("seed", 1),
	}
	for _, t := range r.entries("line") {
		m.Lines = append(m.Lines, r.line(t))
	}
	if book == nil || len(m.Lines) > 0 {
		root.Require("capital")
	}
	r.readAssets()
	m.Correlations = r.correlations()
	r.checkAssets()
	for i, plain := range r.assets {
		a := insurervar.Asset{Asset: plain, Distribution: insurervar.Normal}
		if i < len(r.tables) {
			a.Distribution = r.distribution(r.tables[i], "distribution", insurervar.Normal)
		}
		m.Assets = append(m.Assets, a)
	}
	m.Paths = r.paths(&m)
	if r.sound() && m.Capital != nil {
		r.checkInvested(&m)
	}
	root.Close()
	return m
}

func numberIfGiven[N ~float64](t *tomlfile.Table, key string, allowed tomlfile.Range) *N {
	if !t.Has(key) {
		return nil
	}
	return new(N(t.Number(key, 0, allowed)))
}

func (r *varReader) distribution(
	t *tomlfile.Table, key string, fallback insurervar.Distribution,
) insurervar.Distribution {
	d := tomlfile.Choice(t, key, fallback, []insurervar.Distribution{insurervar.Normal, insurervar.Lognormal,
		insurervar.Gamma})
	r.skewed = r.skewed || d != insurervar.Normal
	return d
}

func (r *varReader) line(t *tomlfile.Table) insurervar.Line {
	before := r.log.Failures()
	amount := func(key string, fallback insurervar.EUR) insurervar.EUR {
		return insurervar.EUR(t.Number(key, float64(fallback), varAmount))
	}
	l := insurervar.Line{Name: r.name(t), Premium: amount("premium", 0), Reserve: amount("reserve", 0)}
	if r.log.Failures() == before {
		r.claim(t, l.RunOffName())
	} else {
		r.names = append(r.names, l.RunOffName())
	}
	t.Require("premium", "claims_mean", "claims_sd")
	if l.Reserve > 0 || t.Has("runoff_mean") || t.Has("runoff_sd") {
		t.Require("reserve", "runoff_sd")
	}
	l.Claims = insurervar.Claims{Mean: amount("claims_mean", 0), SD: amount("claims_sd", 0)}
	l.Claims.Distribution = r.distribution(t, "distribution", insurervar.Normal)
	l.RunOff = insurervar.Claims{Mean: amount("runoff_mean", l.Reserve), SD: amount("runoff_sd", 0)}
	l.RunOff.Distribution = r.distribution(t, "runoff_distribution", l.Claims.Distribution)
	l.Risks = t.Int("risks", 0, 1, 200_000_000)

	l.QuotaShare = t.Number("quota_share", 0, tomlfile.Share)
	loading := t.Number("reinsurance_loading", 0, tomlfile.Fraction(-0.5, 1).BelowMax())
	l.ReinsurancePremium = amount("reinsurance_premium", l.Claims.Mean*insurervar.EUR(l.QuotaShare*(1+loading)))
	if r.log.Failures() == before {
		checkSkewedClaims(t, "claims", l.Claims)
		checkSkewedClaims(t, "runoff", l.RunOff)
		checkTreaty(t, l.QuotaShare)
	}
	return l
}

func checkSkewedClaims(t *tomlfile.Table, stem string, c insurervar.Claims) {
	if c.Distribution != insurervar.Normal && c.SD > 10*c.Mean {
		t.Fail(stem+"_sd", diag.New("var_too_skewed",
			diag.Number("found", float64(c.SD)), diag.Text("key", stem+"_mean"),
			diag.Text("law", string(c.Distribution))))
	}
}

func checkTreaty(t *tomlfile.Table, quota float64) {
	premium, loading := t.Has("reinsurance_premium"), t.Has("reinsurance_loading")
	switch {
	case premium && loading:
		t.Fail("reinsurance_loading", diag.New("var_two_prices"))
	case quota > 0 && !premium && !loading:
		t.Fail("quota_share", diag.New("var_no_price"))
	case quota == 0 && premium, loading && !t.Has("quota_share"):
		t.Fail("quota_share", diag.New("var_no_quota"))
	}
}

// paths is 0 where the closed form holds and the file asks for no simulation.
func (r *varReader) paths(m *insurervar.Model) int {
	if !r.root.Has("paths") && !r.skewed {
		return 0
	}
	fewest, most := int(math.Ceil(varTailPaths/m.Level-1e-6)), varMaxDraws/max(1, m.Quantities())
	paths := r.root.Int("paths", max(fewest, min(varUsualPaths, most)), 1, varMaxDraws)
	switch {
	case !r.sound():
	case fewest > most:
		r.root.Fail("level", diag.New("var_level_paths",
			diag.Percent("level", m.Level), toType("fewest", fewest), toType("most", most)))
	case paths < fewest || paths > most:
		r.root.Fail("paths", diag.New("var_paths",
			toType("found", paths), toType("fewest", fewest), toType("most", most)))
	}
	return paths
}

// checkInvested refuses a company that has nothing to invest, and compares the amount with the workbook's.
func (r *varReader) checkInvested(m *insurervar.Model) {
	invested := float64(m.Invested())
	switch {
	case r.book != nil && len(m.Lines) == 0: // the workbook gives the amount
	case invested < 0:
		r.root.Fail("costs", diag.New("var_nothing_invested", diag.Amount("gap", -invested)))
	case r.allocation != nil:
		if held := float64(r.allocation.Total.Counted); math.Abs(invested-held) > 0.05*held {
			r.log.Warn(r.root.Place("capital"), "var_invested_differs", diag.Amount("model", invested),
				diag.Amount("book", held))
		}
	}
}
