package stresstest

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/released/rule"
)

// Liquidity is what a sale would bring in the base scenario, before hedges. Unlike the test, it takes
// rate and spread off the papers that are counted at book value, since a sale would realise those losses.
// It never changes the verdict.
type Liquidity struct {
	Tiers           [Illiquid + 1]TierValue
	WithoutDuration float64 // market value that takes only the default haircut, for want of a duration

	Sellable    float64 // ΣP, what all sellable lots bring
	SaleLoss    float64 // ΣC, the loss that selling them all realises
	WithoutLoss float64 // what of Sellable costs nothing
	Capacity    float64 // the most that can be raised before the base surplus is used up; 0 if base fails
	Unvalued    float64 // the counted value that is not sellable only for want of a duration or a market value
	Income      float64 // what of Sellable is income, which arrives without a sale; 0 before method 3
	Maturing    float64 // what of Sellable is Kasse, or papers held directly that mature within twelve months

	// These need the company's plan.

	NetInflow     Optional
	BearableLapse Optional // from 0 to 1; not given without Rückkaufswerte

	byLapse [5]ForcedSale // an array, so that two values of this type can be compared
	lapses  int
}

// ByLapse has a row for each extra lapse. The first is the plan alone, and without a plan there is none.
func (l *Liquidity) ByLapse() []ForcedSale { return l.byLapse[:l.lapses] }

// TierValue is the assets of one tier at the year end.
type TierValue struct {
	Book, Market, Stressed float64
	Hidden                 float64 // T − M: the loss that their sale would realise beyond the test's
}

// ForcedSale is what the company must sell at an extra lapse.
type ForcedSale struct {
	Lapse        float64 // of the Rückkaufswerte
	Need, Sales  float64
	RealisedLoss float64
	Surplus      Optional // what is left of the base surplus; not given if the need cannot be met

	// Of Sales, what needs no sale: first Liquidity.Income, then Liquidity.Maturing.
	FromIncome, FromMaturing float64
}

// PlanFails tells whether the planned payments alone, with no extra lapse, cannot be met or force sales
// whose loss leaves no surplus.
func (l *Liquidity) PlanFails() bool {
	if l.lapses == 0 {
		return false
	}
	plan := l.byLapse[0]
	return !plan.Surplus.Given || Cents(plan.RealisedLoss) > 0 && plan.Surplus.Value < 0
}

// Sellable tells whether the part can be sold when its position is.
func (p *Part) Sellable() bool { return p.marketable() && !p.unvalued() }

func (p *Part) marketable() bool {
	if p.Risk == LeftOut || !p.Position.sellable() {
		return false
	}
	return p.Risk == NoRisk || p.Security.sellable() // NoRisk: a fund's cash, borrowing and derivatives
}

// sellable is what Veräußerbar says, or else the class.
func (s *Security) sellable() bool {
	return s.Sellable == Yes || s.Sellable != No && s.Class.Nature().Sellable
}

// tier is that of the class, unless Veräußerbar contradicts it.
func (s *Security) tier() Tier {
	switch s.Sellable {
	case No:
		return Illiquid
	case Yes:
		return min(WithinMonths, s.Class.Nature().Tier)
	}
	return s.Class.Nature().Tier
}

// cash is the part's income up to the year end, as far as it is paid out: no more than its coupon.
func (p *Part) cash(horizon float64) float64 {
	coupon := p.Security.Coupon
	switch {
	case !p.method.Has(rule.IncomeIsCash), coupon.Given && coupon.Value == 0:
		return 0
	case coupon.Given && p.Face.Given:
		return max(0, min(p.Income, p.Face.Value*coupon.Value*horizon))
	}
	return max(0, p.Income)
}

// maturesWithinYear tells whether a position turns into cash in the twelve months of the plan, without a sale.
func (b *Book) maturesWithinYear(p *Position) bool {
	if p.Class == Cash {
		return true
	}
	paper := p.Class.Nature().Group == FixedIncomeGroup && !p.isFund()
	return paper && !p.Maturity.IsZero() && !p.Maturity.After(b.Company.AsOf.AddDate(1, 0, 0))
}

func (p *Part) unvalued() bool {
	return p.Risk == DefaultRisk && !p.Valued() && p.Security.Class != Deposits
}

// Tier says how fast the part can be sold. A fund's holding is no faster to sell than the fund.
func (p *Part) Tier() Tier {
	if p.Risk == NoRisk {
		return p.Position.tier()
	}
	return max(p.Position.tier(), p.Security.tier())
}

// lot is a position that brings proceeds P at a cost C to the surplus.
type lot struct{ proceeds, cost float64 }

func (t *test) liquidity(base *ScenarioResult) Liquidity {
	var l Liquidity
	lots := make([]lot, 0, len(t.book.Positions)+1)
	for parts := range byPosition(t.parts) {
		sale := l.addPosition(parts, &base.Crisis, t.roll.Horizon)
		if sale.proceeds <= 0 {
			continue
		}
		lots = append(lots, lot{sale.proceeds, max(0, sale.cost)})
		if t.book.maturesWithinYear(parts[0].Position) {
			l.Maturing += sale.proceeds
		}
	}
	if l.Income > 0 {
		lots = append(lots, lot{proceeds: l.Income})
	}
	slices.SortFunc(lots, func(a, b lot) int { return cmp.Compare(a.cost/a.proceeds, b.cost/b.proceeds) })
	var proceeds, costs sum
	for _, each := range lots {
		proceeds.add(each.proceeds)
		costs.add(each.cost)
		if each.cost == 0 {
			l.WithoutLoss = proceeds.value()
		}
	}
	l.Sellable, l.SaleLoss = proceeds.value(), costs.value()
	if base.Outcome == Passed {
		l.Capacity = raised(lots, base.Surplus)
	}
	if plan := t.book.Liquidity; plan != nil {
		l.meet(plan, lots, base)
	}
	return l
}

// addPosition enters a position in the tiers and the income, and gives what its sellable parts bring and cost.
func (l *Liquidity) addPosition(parts []Part, base *Crisis, horizon float64) (sale lot) {
	for i := range parts {
		p := &parts[i]
		if p.Risk == LeftOut {
			continue
		}
		proceeds, tier := p.Proceeds(base), &l.Tiers[p.Tier()]
		cost, cash := p.Stressed(base)-proceeds, p.cash(horizon)
		tier.Book += p.RolledBook()
		tier.Market += p.RolledMarket()
		tier.Stressed += proceeds
		tier.Hidden += cost
		l.Income += cash
		if p.lacksDuration() {
			l.WithoutDuration += p.RolledMarket()
		}
		switch {
		case !p.marketable():
		case p.unvalued():
			l.Unvalued += p.Counted()
		default:
			sale = lot{sale.proceeds + proceeds - cash, sale.cost + cost}
		}
	}
	return sale
}

// meet sells for the company's plan, and for each extra lapse.
func (l *Liquidity) meet(plan *LiquidityPlan, lots []lot, base *ScenarioResult) {
	inflow := plan.Premiums + plan.Redemptions - plan.Benefits - plan.Commitments
	l.NetInflow = Some(inflow)
	lapses, surrender := []float64{0}, plan.SurrenderValues.Value
	if surrender > 0 {
		lapses, l.BearableLapse = []float64{0, 0.05, 0.1, 0.2, 0.4}, Some(0)
		if base.Outcome == Passed {
			l.BearableLapse = Some(min(1, max(0, (inflow+l.Capacity)/surrender)))
		}
	}
	l.lapses = len(lapses)
	for i, lapse := range lapses {
		sale := ForcedSale{Lapse: lapse, Need: max(0, lapse*surrender-inflow)}
		sale.Sales = min(sale.Need, l.Sellable)
		sale.FromIncome = min(sale.Sales, l.Income)
		sale.FromMaturing = min(sale.Sales-sale.FromIncome, l.Maturing)
		sale.RealisedLoss = realised(lots, sale.Sales)
		if Cents(sale.Need-sale.Sales) == 0 {
			sale.Surplus = Some(Cents(base.Surplus - sale.RealisedLoss))
		}
		l.byLapse[i] = sale
	}
}

// realised is the cost of raising an amount from the lots in their order, the last one in part.
func realised(lots []lot, amount float64) float64 {
	return sellUpTo(lots, amount, func(l lot) (float64, float64) { return l.proceeds, l.cost })
}

// raised is the most that the lots bring, in their order, at a given cost.
func raised(lots []lot, budget float64) float64 {
	return sellUpTo(lots, budget, func(l lot) (float64, float64) { return l.cost, l.proceeds })
}

// sellUpTo sells lots until the first of their two amounts adds up to the limit, and gives the sum of the second.
func sellUpTo(lots []lot, limit float64, amounts func(lot) (limited, other float64)) float64 {
	var used, total sum
	for _, l := range lots {
		limited, other := amounts(l)
		if left := max(0, limit-used.value()); limited > left {
			return total.value() + other*left/limited
		}
		used.add(limited)
		total.add(other)
	}
	return total.value()
}
