package inputs

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

// usualAssetNames finds the group in an asset's name, which is in lower case.
var usualAssetNames = map[portfolio.Group]*regexp.Regexp{
	portfolio.Equity:         regexp.MustCompile(`aktie|equit|\b(shares?|stocks?|[ms]?dax)\b|stoxx|s&p`),
	portfolio.Participations: regexp.MustCompile(`beteiligung|participation`),
	portfolio.Alternatives:   regexp.MustCompile(`alternativ|private.equity|hedge.?f`),
	portfolio.Property:       regexp.MustCompile(`immobilie|grundst|propert|real.estate|\breits?\b`),
	portfolio.Bonds: regexp.MustCompile(
		`\brenten|anleihe|festverzinslich|zinstitel|bonds?\b|fixed.income|\brexp?\b`),
	portfolio.Held: regexp.MustCompile(`schuldschein|darlehen|namens(schuld|papier|titel)|hypothek|` +
		`\b(sichere?|safe|loans?|mortgages?|ssd|nsv)\b|to.maturity`),
	portfolio.Cash: regexp.MustCompile(`\b(kasse|cash)\b|geldmarkt|monatsgeld|money.market|liquidit`),
}

// groupName names a group in a message.
func groupName(group portfolio.Group) diag.Arg {
	return diag.Phrase("group", "model_group."+wording.Key(group))
}

// readCovers gives nil if the key is absent.
func readCovers(t *tomlfile.Table) []portfolio.Group {
	if !t.Has("covers") {
		return nil
	}
	groups := []portfolio.Group{}
	for _, text := range t.Texts("covers") {
		group := portfolio.Group(strings.ToLower(strings.TrimSpace(text)))
		if !slices.Contains(portfolio.Groups(), group) {
			t.Fail("covers", unknownName(text, portfolio.Groups()))
		} else if !slices.Contains(groups, group) {
			groups = append(groups, group)
		}
	}
	return groups
}

// groupByName is the group that an asset's name points to. It is false for none, and for several.
func groupByName(a *portfolio.Asset) (portfolio.Group, bool) {
	found := map[portfolio.Group]bool{}
	for group, pattern := range usualAssetNames {
		found[group] = pattern.MatchString(strings.ToLower(a.Name))
	}
	found[portfolio.Equity] = found[portfolio.Equity] && !found[portfolio.Alternatives] // private equity
	found[portfolio.Bonds] = found[portfolio.Bonds] && !found[portfolio.Held]           // bonds held to maturity
	groups := slices.DeleteFunc(portfolio.Groups(), func(g portfolio.Group) bool { return !found[g] })
	if len(groups) == 0 && a.Volatility == 0 {
		return portfolio.Held, true
	}
	if len(groups) != 1 {
		return "", false
	}
	return groups[0], true
}

// recognise lets each asset without the key covers stand for the group in its name, unless another claims that.
func (r *assetReader) recognise() {
	var claimed []portfolio.Group
	for _, a := range r.assets {
		claimed = append(claimed, a.Covers...)
	}
	for i := range r.assets {
		a := &r.assets[i]
		if group, ok := groupByName(a); ok && a.Covers == nil && !slices.Contains(claimed, group) {
			a.Covers = []portfolio.Group{group}
		}
	}
}

// covering lists the assets that cover a group.
func (r *assetReader) covering(group portfolio.Group) []int {
	var found []int
	for i, a := range r.assets {
		if slices.Contains(a.Covers, group) {
			found = append(found, i)
		}
	}
	return found
}

// coverBook sees to it that an asset stands for every euro of the workbook.
func (r *assetReader) coverBook() {
	survey := portfolio.Allocate(r.book, nil)
	if survey.Total.Book <= 0 || survey.Total.Counted <= 0 {
		r.root.Fail("asset", diag.New("model_book_empty"))
		return
	}
	for i, t := range r.tables {
		if r.assets[i].Covers == nil {
			r.log.Warn(t.Place("name"), "model_asset_unused", diag.Text("name", r.assets[i].Name))
		}
	}
	shared := false
	for _, group := range portfolio.Groups() {
		shared = r.checkShared(group) || shared
	}
	for _, stock := range survey.Stocks {
		if len(r.covering(stock.Group)) == 0 {
			r.standIn(stock)
		}
	}
	r.allocation = portfolio.Allocate(r.book, r.assets)
	r.checkMeans()
	r.checkOverlay()
	if !shared {
		r.noteReplaced("weight")
	}
}

// standIn finds assets for a group that the file does not cover.
func (r *assetReader) standIn(stock portfolio.Stock) {
	var others []int
	switch stock.Group {
	case portfolio.Participations, portfolio.Alternatives, portfolio.Property:
		others = r.covering(portfolio.Equity)
	case portfolio.Held, portfolio.Cash:
		if others = r.covering(portfolio.Held); len(others) == 0 {
			others = []int{r.addSafeAsset()}
		}
	case portfolio.Bonds:
		if r.bondsAreNew() {
			others = r.covering(portfolio.Equity)
		}
	case portfolio.Equity:
	}
	if len(others) == 0 {
		r.root.Fail("asset", diag.New("model_uncovered",
			diag.Amount("amount", float64(stock.Counted)), groupName(stock.Group),
			diag.Text("covers", string(stock.Group))))
		return
	}
	for _, i := range others {
		if a := &r.assets[i]; !slices.Contains(a.Covers, stock.Group) {
			a.Covers = append(a.Covers, stock.Group)
		}
	}
	// Participations and alternatives are equities in the stress test too; property is not.
	if stock.Group == portfolio.Property {
		r.log.Warn(r.root.Place("asset"), "model_property_as_equity", diag.Amount("amount", float64(stock.Counted)))
	}
	if stock.Group == portfolio.Bonds {
		r.log.Warn(r.root.Place("asset"), "model_bonds_as_equity", diag.Amount("amount", float64(stock.Counted)))
	}
}

// bondsAreNew tells whether the workbook has fixed income at market value only because method 2 holds no convertible
// or perpetual bond to maturity. A model file that method 1 accepts then has no asset for it.
func (r *assetReader) bondsAreNew() bool {
	return !r.book.Method.First() && !slices.ContainsFunc(stresstest.Split(r.book), func(p stresstest.Part) bool {
		return p.Risk == stresstest.RateRisk && !r.book.CannotBeHeld(p.Security)
	})
}

// checkOverlay warns of derivatives that no asset can move.
func (r *assetReader) checkOverlay() {
	overlay := r.allocation.Own.Overlay
	for _, risk := range []struct {
		group    portfolio.Group
		exposure portfolio.EUR
	}{{portfolio.Equity, overlay.Equities()}, {portfolio.Bonds, overlay.Rate}} {
		moves := slices.ContainsFunc(r.covering(risk.group), func(i int) bool { return r.assets[i].Volatility > 0 })
		if risk.exposure != 0 && !moves {
			r.log.Warn(r.root.Place("asset"), "model_overlay_uncovered", groupName(risk.group),
				diag.Text("covers", string(risk.group)))
		}
	}
}

// addSafeAsset adds the paper's safe asset, of which the workbook tells all.
func (r *assetReader) addSafeAsset() int {
	name := "Sichere Anlage"
	for r.known(name) != "" {
		name += "*"
	}
	r.assets = append(r.assets, portfolio.Asset{Name: name, MaxWeight: 1, Covers: []portfolio.Group{portfolio.Held}})
	return len(r.assets) - 1
}

// checkShared tells whether several assets cover a group. Their weights must then say how they share it.
func (r *assetReader) checkShared(group portfolio.Group) bool {
	covering := r.covering(group)
	if len(covering) < 2 {
		return false
	}
	var names []string
	weight, given := 0.0, true
	for _, i := range covering {
		names = append(names, r.assets[i].Name)
		weight, given = weight+r.assets[i].Weight, given && r.tables[i].Has("weight")
	}
	if weight == 0 || !given {
		r.tables[covering[0]].Fail("covers", diag.New("model_shared", diag.Text("names", quoted(names)),
			groupName(group)))
	}
	return true
}

// checkMeans demands a mean of each asset whose yield the workbook does not show.
func (r *assetReader) checkMeans() {
	for i, t := range r.tables {
		a := &r.assets[i]
		if yield := r.allocation.Yield(i, a); !yield.Given {
			t.Require("mean")
		} else if t.Has("mean") {
			r.log.Warn(t.Place("mean"), "model_yield_replaced",
				diag.Text("name", a.Name), diag.Percent("given", a.Mean), diag.Percent("yield", yield.Value))
		}
	}
}

// noteReplaced warns, once, if assets have a key whose place the workbook takes.
func (r *assetReader) noteReplaced(key string) {
	if i := slices.IndexFunc(r.tables, func(t *tomlfile.Table) bool { return t.Has(key) }); i >= 0 {
		r.log.Warn(r.tables[i].Place(key), "model_key_replaced", diag.Text("key", key))
	}
}
