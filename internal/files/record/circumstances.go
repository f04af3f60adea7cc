package record

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"anlagerisiko/stresstest"
)

// CircumstanceKind names one of the concentrations that may call for a harsher scenario.
type CircumstanceKind string

// The kinds.
const (
	OneSector       CircumstanceKind = "sector"       // the largest sector, of the equity risk
	OutsideEurope   CircumstanceKind = "non_european" // countries outside Europe, of the equity risk
	ForeignCurrency CircumstanceKind = "currency"     // open foreign currencies, of all that is at market value
)

// UnnamedCurrency is ISO 4217's code for no currency. It stands for forwards that name none.
const UnnamedCurrency = "XXX"

// Circumstance is one of the special circumstances (besondere Verhältnisse; DAV 2012, 3.1), by market values at the
// Stichtag.
type Circumstance struct {
	Kind      CircumstanceKind
	Items     map[string]float64 // by sector, country or currency
	Unknown   float64            // what has none of these
	Amount    float64            // what counts against the threshold
	Whole     float64
	Threshold float64 // a share of Whole
}

// Exceeded tells whether the amount is above the threshold.
func (c *Circumstance) Exceeded() bool { return c.Whole > 0 && c.Amount > c.Threshold*c.Whole }

// Open tells whether what is unknown could take the amount over the threshold.
func (c *Circumstance) Open() bool {
	return c.Whole > 0 && !c.Exceeded() && c.Amount+c.Unknown > c.Threshold*c.Whole
}

// CaveatCode is the code of the caveat for an exceeded threshold.
func (c *Circumstance) CaveatCode() string { return string(c.Kind) + "_share" }

// Largest gives the names of the items, the largest first.
func (c *Circumstance) Largest() []string {
	return slices.SortedFunc(maps.Keys(c.Items), func(a, b string) int {
		return cmp.Or(cmp.Compare(math.Abs(c.Items[b]), math.Abs(c.Items[a])), cmp.Compare(a, b))
	})
}

// Circumstances gives the three kinds, in the order of their constants.
func Circumstances(r *stresstest.Result, a *stresstest.Analysis) []Circumstance {
	limits := r.Parameters.Thresholds
	return []Circumstance{
		largestSector(r.Parts, limits.Sector),
		outsideEurope(r.Parts, limits.NonEuropean),
		openCurrencies(r.Parts, a.Exposures.Currencies, limits.Currency),
	}
}

func largestSector(parts []stresstest.Part, threshold float64) Circumstance {
	c := Circumstance{Kind: OneSector, Items: map[string]float64{}, Threshold: threshold}
	firstSpelling := map[string]string{}
	for i := range parts {
		p := &parts[i]
		if p.Risk != stresstest.EquityRisk {
			continue
		}
		c.Whole += p.MarketValue
		if p.Security.Sector == "" {
			c.Unknown += p.MarketValue
			continue
		}
		folded := strings.ToLower(p.Security.Sector)
		if firstSpelling[folded] == "" {
			firstSpelling[folded] = p.Security.Sector
		}
		c.Items[firstSpelling[folded]] += p.MarketValue
	}
	if sectors := c.Largest(); len(sectors) > 0 {
		c.Amount = c.Items[sectors[0]]
	}
	return c
}

var europe = language.MustParseRegion("150")

func outsideEurope(parts []stresstest.Part, threshold float64) Circumstance {
	c := Circumstance{Kind: OutsideEurope, Items: map[string]float64{}, Threshold: threshold}
	for i := range parts {
		p := &parts[i]
		if p.Risk != stresstest.EquityRisk {
			continue
		}
		c.Whole += p.MarketValue
		code := p.Security.Country
		region, known := Region(code)
		// The United Nations list Cyprus, a member of the EU, under Asia.
		european := known && (europe.Contains(region) || code == "CY" || code == "EU")
		switch {
		case !known || european && Opaque(p):
			c.Unknown += p.MarketValue
		case !european:
			c.Items[code] += p.MarketValue
		}
	}
	for _, code := range c.Largest() {
		c.Amount += c.Items[code]
	}
	return c
}

// openCurrencies adds long and short currencies alike, since either can lose. A forward that names no currency is
// taken to hedge the others.
func openCurrencies(parts []stresstest.Part, exposures map[string]stresstest.Exposure, threshold float64) Circumstance {
	c := Circumstance{Kind: ForeignCurrency, Items: map[string]float64{}, Threshold: threshold}
	for i := range parts {
		p := &parts[i]
		stressed := p.Risk == stresstest.EquityRisk || p.Risk == stresstest.RateRisk
		if stressed || p.Risk != stresstest.LeftOut && p.Security.Foreign() {
			c.Whole += p.MarketValue
		}
		if stressed && Opaque(p) && !p.Security.Foreign() {
			c.Unknown += p.MarketValue
		}
	}
	for code, exposure := range exposures {
		c.Items[cmp.Or(code, UnnamedCurrency)] = exposure.Net()
	}
	for _, code := range c.Largest() {
		if code != UnnamedCurrency {
			c.Amount += math.Abs(c.Items[code])
		}
	}
	c.Amount = math.Abs(c.Amount + c.Items[UnnamedCurrency])
	c.Whole = max(c.Whole, c.Amount) // forwards may exceed all that they could hedge
	return c
}

// Opaque tells whether a tested part is a fund that is not looked through. Its domicile and currency say nothing of
// its contents.
func Opaque(p *stresstest.Part) bool {
	return p.Risk != stresstest.LeftOut && p.Security.Class.Nature().Fund
}

// Region is the country with that ISO code, if the text is one.
func Region(code string) (language.Region, bool) {
	r, err := language.ParseRegion(code)
	return r, err == nil && r.String() == code && (r.IsCountry() || code == "EU")
}
