package alm

import "context"

// Outlook is what a year of the company's own shows beyond its accounts, in EUR.
type Outlook struct {
	OwnFunds     float64 // Eigenmittel A, at book values
	Margin       float64 // Solvabilitätsspanne
	HiddenLosses float64 // book value less market value of the held bonds and Vorkäufe; below 0 for reserves

	Repayments float64 // of bonds, with the cash that was kept from the year before
	Forwards   float64 // paid for Vorkäufe
	Bonuses    float64 // paid to policyholders
	Surrenders float64 // paid for the lapses that follow rates, with their bonuses
	NetCash    float64 // all that comes in less all that goes out, before anything is bought or sold

	ForcedSales  float64 // the proceeds of held bonds and property that had to be sold
	RealisedLoss float64 // by those sales; below 0 for a gain
}

func (o *Outlook) short() bool { return o.OwnFunds < o.Margin }

func (o *Outlook) items() [10]*float64 {
	return [...]*float64{
		&o.OwnFunds, &o.Margin, &o.HiddenLosses, &o.Repayments, &o.Forwards, &o.Bonuses, &o.Surrenders, &o.NetCash,
		&o.ForcedSales, &o.RealisedLoss,
	}
}

// OwnYear sums up a year of the company's own.
type OwnYear struct {
	Outlook                          // the means of the solvent paths
	OwnFundsFan, HiddenLossesFan Fan // of those paths

	// Shares of all the paths. One that is insolvent counts as below the margin.

	BelowMargin     float64 // at this year end
	EverBelowMargin float64 // at any year end up to this; the Stichtag is not among them
	ForcedToSell    float64 // in this year
	EverForced      float64 // up to this year
}

// FirstYear is the first year of the company's own if nothing fluctuates. A reader can trace it to the workbook.
type FirstYear struct {
	Market MarketYear
	Accounts
	Outlook
}

// ownObservations gathers one year end over the paths.
type ownObservations struct {
	observations
	year                   OwnYear
	ownFunds, hiddenLosses []float64
}

func (o *ownObservations) add(c *insurer, capitalBefore float64) {
	o.observations.add(&c.accounts, c.reserveRatio(), c.company.totalRate, c.company.profit/capitalBefore)
	sums := o.year.items()
	for i, item := range c.outlook.items() {
		*sums[i] += *item
	}
	o.ownFunds, o.hiddenLosses = append(o.ownFunds, c.outlook.OwnFunds), append(o.hiddenLosses, c.outlook.HiddenLosses)
}

func (o *ownObservations) summary(paths int) ProjectedYear {
	y := o.observations.summary()
	y.Own = &o.year
	for _, item := range y.Own.items() {
		*item /= float64(y.SolventPaths)
	}
	for _, count := range []*float64{&y.Own.BelowMargin, &y.Own.EverBelowMargin, &y.Own.ForcedToSell,
		&y.Own.EverForced} {
		*count /= float64(paths)
	}
	y.Own.OwnFundsFan, y.Own.HiddenLossesFan = fanOf(o.ownFunds), fanOf(o.hiddenLosses)
	return y
}

func countIf(condition bool, count *float64) {
	if condition {
		*count++
	}
}

// observe keeps the books of one path, and gives its score.
func (c *insurer) observe(path []ownQuotes, pair *Pair, years []ownObservations) float64 {
	c.open()
	solvent, everShort, everForced := true, false, false
	for t := range years {
		o, forced := &years[t], false
		if capital := c.company.capital; solvent {
			if solvent = c.keepYear(t, &path[t], pair); solvent {
				o.add(c, capital)
			}
			forced = c.outlook.ForcedSales > 0
		}
		short := !solvent || c.outlook.short()
		everShort, everForced = everShort || short, everForced || forced
		countIf(short, &o.year.BelowMargin)
		countIf(everShort, &o.year.EverBelowMargin)
		countIf(forced, &o.year.ForcedToSell)
		countIf(everForced, &o.year.EverForced)
	}
	if !solvent {
		return insolvent
	}
	return c.score(&c.company.tally, c.reserveRatio())
}

// project keeps the books of one pair on every path, in the order of the paths, so that the sums never vary.
func (s *ownStudy) project(ctx context.Context, pair Pair) (Projection, error) {
	c, quoter := s.newInsurer(), s.newQuoter()
	var start ownObservations
	c.accounts = Accounts{BalanceSheet: s.Opening.BalanceSheet, HiddenReserves: c.estate.hidden()}
	start.add(c, c.company.capital)
	countIf(c.outlook.short(), &start.year.BelowMargin)
	projection := Projection{Pair: pair, Years: []ProjectedYear{start.summary(1)}}

	calm := s.expectedYear()
	if c.keepYear(0, &quoter.quote([]MarketYear{calm}, []float64{s.Own.Property.Drift})[0], &pair) {
		projection.FirstYear = &FirstYear{calm, c.accounts, c.outlook}
	}

	years, scores := make([]ownObservations, s.Years), make([]float64, s.PathCount())
	for p := range scores {
		if err := ctx.Err(); err != nil {
			return Projection{}, err
		}
		scores[p] = c.observe(quoter.path(p), &pair, years)
		s.meter.Add(keepingBooks)
	}
	projection.Years[0].SolventPaths = len(scores)
	for t := 0; t < s.Years && len(years[t].dividends) > 0; t++ {
		projection.Years = append(projection.Years, years[t].summary(len(scores)))
	}
	projection.ObjectiveError, projection.InsolvencyError = s.Objective.standardErrors(scores,
		pair.InsolvencyProbability)
	return projection, nil
}
