package section

import (
	"math"
	"strings"

	"golang.org/x/text/language"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// circumstance is one of the concentrations that may call for a harsher scenario (DAV 2012, 3.1).
type circumstance struct {
	key       wording.Key
	items     map[string]float64 // what counts towards it, by name; "" holds what is unknown
	amount    float64
	whole     float64
	threshold float64
}

func (c circumstance) exceeded() bool { return c.whole > 0 && c.amount > c.threshold*c.whole }

// open tells whether what is unknown could take it over the threshold.
func (c circumstance) open() bool {
	return c.whole > 0 && !c.exceeded() && c.amount+c.items[""] > c.threshold*c.whole
}

var europe = language.MustParseRegion("150")

// circumstances go by market values at the Stichtag, as the exposures do.
func (s *Survey) circumstances() []circumstance {
	limits, equity := s.Result.Parameters.Thresholds, s.byRisk[stresstest.EquityRisk].market
	sector := circumstance{key: "sector", items: map[string]float64{}, whole: equity, threshold: limits.Sector}
	overseas := circumstance{key: "non_european", items: map[string]float64{}, whole: equity,
		threshold: limits.NonEuropean}
	currency := circumstance{key: "currency", items: map[string]float64{}, threshold: limits.Currency}
	spellings := map[string]string{}
	for i := range s.Result.Parts {
		p := &s.Result.Parts[i]
		stressed := p.Risk == stresstest.EquityRisk || p.Risk == stresstest.RateRisk
		if stressed || p.Risk != stresstest.LeftOut && p.Security.Foreign() {
			currency.whole += p.MarketValue
		}
		if stressed && opaque(p) && !p.Security.Foreign() {
			currency.items[""] += p.MarketValue
		}
		if p.Risk != stresstest.EquityRisk {
			continue
		}
		folded := strings.ToLower(p.Security.Sector)
		if _, seen := spellings[folded]; !seen {
			spellings[folded] = p.Security.Sector
		}
		sector.items[spellings[folded]] += p.MarketValue
		overseas.addCountry(p)
	}
	for code, e := range s.Analysis.Exposures.Currencies {
		if code == "" {
			code = unnamedCurrency
		}
		currency.items[code] = e.Net()
	}
	for _, name := range largest(sector.items, 1, math.Abs) {
		sector.amount = sector.items[name]
	}
	for _, name := range largest(overseas.items, len(overseas.items), math.Abs) {
		overseas.amount += overseas.items[name]
	}
	currency.amount = openCurrencies(currency.items)
	currency.whole = max(currency.whole, currency.amount) // forwards may exceed all that they could hedge
	return []circumstance{sector, overseas, currency}
}

// unnamedCurrency is ISO 4217's code for no currency. It stands for forwards that name none.
const unnamedCurrency = "XXX"

// openCurrencies adds long and short currencies alike, since either can lose. A forward that names no currency
// is taken to hedge the others.
func openCurrencies(net map[string]float64) (open float64) {
	for _, code := range largest(net, len(net), math.Abs) {
		if code != unnamedCurrency {
			open += math.Abs(net[code])
		}
	}
	return math.Abs(open + net[unnamedCurrency])
}

// addCountry counts a part outside Europe, or as unknown. A European domicile says nothing of a fund's contents.
func (c circumstance) addCountry(p *stresstest.Part) {
	code := p.Security.Country
	r, known := region(code)
	// The United Nations list Cyprus, a member of the EU, under Asia.
	switch european := known && (europe.Contains(r) || code == "CY" || code == "EU"); {
	case !known || european && opaque(p):
		c.items[""] += p.MarketValue
	case !european:
		c.items[code] += p.MarketValue
	}
}

func (w *writer) specialCircumstances() {
	defer w.finding(stresstest.SpecialTheme)
	t := w.Table("special.table").Texts("report_column.item").Numbers("column.market", "column.share",
		"report_column.unknown", "column.threshold", "figure.finding")
	var exceeded, open []string
	for _, c := range w.special {
		if c.whole <= 0 {
			continue
		}
		finding, label := wording.Key("special.is_within"), "special."+c.key
		if c.exceeded() {
			finding, exceeded = "special.is_exceeded", append(exceeded, w.Text("special.of_"+c.key))
		} else if c.open() {
			finding, open = "special.is_open", append(open, w.Text("special.of_"+c.key))
		}
		if c.key == "currency" && w.firstMethod() {
			label = "special.gross_currency"
		}
		t.Row(w.Text(label)+w.mainItems(c), w.Amount(c.amount), w.share(c.amount, c.whole),
			w.share(c.items[""], c.whole),
			w.ShortPercent(c.threshold, 1), w.Text(finding))
	}
	if len(t.Rows) == 0 {
		w.Say("special.none")
		return
	}
	w.Paragraph(w.Rich("special.intro"),
		w.If(len(exceeded) > 0, "special.exceeded", w.list(exceeded)),
		w.If(len(open) > 0, "special.open", w.list(open)),
		w.If(len(exceeded)+len(open) == 0, "special.within"))
	t.DropEmptyColumns()
	t.Done(w.Rich("special.basis_note"))
}

// mainItems names the largest sector, or the three largest countries or currencies, in brackets.
func (w *writer) mainItems(c circumstance) string {
	shown := 3
	if c.key == "sector" {
		shown = 1
	}
	var items []string
	for _, item := range largest(c.items, shown, math.Abs) {
		amount, label := c.items[item], item
		if c.key == "non_european" {
			label = w.country(item)
		} else if c.key == "currency" && item == unnamedCurrency {
			label = w.Text("special.unnamed_forwards")
		}
		if some(amount - c.amount) {
			label += "\u00a0" + w.Amount(amount)
		}
		if some(amount) {
			items = append(items, label)
		}
	}
	if len(items) == 0 {
		return ""
	}
	return " (" + strings.Join(items, "; ") + ")"
}
