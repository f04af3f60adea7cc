package portfolio

import (
	"cmp"
	"slices"

	"anlagerisiko/stresstest"
)

// Group is a part of a workbook's investments that an asset can stand for. The groups follow the risks of
// the stress test, after the look-through of funds.
type Group string

// The groups.
const (
	Equity         Group = "equity"         // shares and equity funds
	Participations Group = "participations" // Beteiligungen
	Alternatives   Group = "alternatives"   // Alternative Anlagen
	Property       Group = "property"       // all that is under property risk
	Bonds          Group = "bonds"          // fixed income at market value
	Held           Group = "safe"           // fixed income at book value
	Cash           Group = "cash"           // Kasse
)

// Groups lists the groups in the order of the documents.
func Groups() []Group {
	return []Group{Equity, Participations, Alternatives, Property, Bonds, Held, Cash}
}

// Fluctuates tells whether the market moves the group's value in the balance sheet.
func (g Group) Fluctuates() bool { return g != Held && g != Cash }

// besideEquity is the classes under equity risk that have a group of their own.
var besideEquity = map[stresstest.Class]Group{
	stresstest.Participations: Participations, stresstest.Alternatives: Alternatives,
}

// GroupOf gives a part's group. It is false for a part that the stress test leaves out.
func GroupOf(part *stresstest.Part) (Group, bool) {
	switch part.Risk {
	case stresstest.EquityRisk:
		return cmp.Or(besideEquity[part.Security.Class], Equity), true
	case stresstest.PropertyRisk:
		return Property, true
	case stresstest.RateRisk:
		return Bonds, true
	case stresstest.DefaultRisk:
		return Held, true
	case stresstest.NoRisk:
		return Cash, true
	case stresstest.LeftOut:
	}
	return "", false
}

// Locked tells whether the workbook says of a part, or of its fund, that it cannot be sold (Veräußerbar nein).
// A class that is merely slow to sell is not locked, since the models look a year or more ahead.
func Locked(part *stresstest.Part) bool {
	denied := part.Position.Sellable == stresstest.No || part.Security.Sellable == stresstest.No
	return denied && part.Risk != stresstest.NoRisk && part.MarketValue > 0
}

// Amounts are sums over parts at the Stichtag.
type Amounts struct {
	Book    EUR `json:"book_value"`
	Counted EUR `json:"counted_value"`          // the market value, or the book value for the group Held
	Income  EUR `json:"income"`                 // of a year
	Locked  EUR `json:"not_sellable,omitempty"` // the part of Counted that has Veräußerbar nein
}

func (a *Amounts) add(b Amounts, share float64) {
	a.Book += b.Book * EUR(share)
	a.Counted += b.Counted * EUR(share)
	a.Income += b.Income * EUR(share)
	a.Locked += b.Locked * EUR(share)
}

// Stock is what a workbook holds in one group.
type Stock struct {
	Group Group `json:"group"`
	Amounts
	Assets []string `json:"assets"` // the names of those that cover it

	// Shares divides the stock between the model's assets, in their order.
	Shares []float64 `json:"-"`
}

// Allocation is a workbook's investments, sorted into a model's assets.
type Allocation struct {
	Stocks  []Stock `json:"groups"` // those that hold anything
	Total   Amounts `json:"total"`
	LeftOut EUR     `json:"left_out"` // the book value of unit-linked assets and deposits with cedants
	Own     Own     `json:"own"`

	Book   *stresstest.Book `json:"-"`
	Assets []Amounts        `json:"-"` // in the order of the model's assets
}

// Allocate sorts the investments into the assets that cover their groups. Where several assets cover one
// group, they share it in the ratio of their weights.
func Allocate(book *stresstest.Book, assets []Asset) *Allocation {
	a := &Allocation{Book: book, Assets: make([]Amounts, len(assets))}
	sums := map[Group]Amounts{}
	parts := stresstest.Split(book)
	a.Own = ownOf(book, parts)
	for i := range parts {
		part := &parts[i]
		group, counts := GroupOf(part)
		if !counts {
			a.LeftOut += EUR(part.BookValue)
			continue
		}
		amounts := Amounts{
			Book: EUR(part.BookValue), Counted: EUR(part.CountedToday()),
			Income: EUR(part.Weight * part.Position.AnnualIncome()),
		}
		if Locked(part) {
			amounts.Locked = amounts.Counted
		}
		sum := sums[group]
		sum.add(amounts, 1)
		sums[group] = sum
	}
	for _, group := range Groups() {
		stock := Stock{Group: group, Amounts: sums[group]}
		if stock.Book == 0 && stock.Counted == 0 {
			continue
		}
		stock.Shares = Shares(assets, group)
		for i, share := range stock.Shares {
			if slices.Contains(assets[i].Covers, group) {
				stock.Assets = append(stock.Assets, assets[i].Name)
			}
			a.Assets[i].add(stock.Amounts, share)
		}
		a.Total.add(stock.Amounts, 1)
		a.Stocks = append(a.Stocks, stock)
	}
	return a
}

// Shares divides a group between the assets that cover it, in the ratio of their weights, or else equally.
func Shares(assets []Asset, group Group) []float64 {
	shares := make([]float64, len(assets))
	var covering []int
	weight := 0.0
	for i := range assets {
		if slices.Contains(assets[i].Covers, group) {
			covering = append(covering, i)
			weight += assets[i].Weight
		}
	}
	for _, i := range covering {
		shares[i] = 1 / float64(len(covering))
		if weight > 0 {
			shares[i] = assets[i].Weight / weight
		}
	}
	return shares
}

// Yield is the current yield (laufende Verzinsung) that the workbook shows for the i-th asset. It is
// given only for a safe asset that holds something.
func (a *Allocation) Yield(i int, asset *Asset) stresstest.Optional {
	if held := a.Assets[i]; asset.Safe() && held.Book > 0 {
		return stresstest.Some(float64(held.Income / held.Book))
	}
	return stresstest.Optional{}
}
