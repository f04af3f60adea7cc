package insurervar

import (
	"context"

	"anlagerisiko/stresstest/internal/meter"
	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

// Values are the three main values at risk, or their standard errors.
type Values struct {
	Underwriting EUR `json:"underwriting"` // equation 10: with costs and run-off, without interest
	Investment   EUR `json:"investment"`   // equation 15
	Total        EUR `json:"total"`        // of the loss in equation 21
}

// Variants are the paper's other values at risk. One is nil if the model lacks what it needs.
type Variants struct {
	NewBusiness *EUR `json:"new_business,omitempty"` // equations 3 and 7: with costs, after reinsurance
	// equation 4: the capital and risk premium that the new business needs
	Funds           *EUR `json:"funds_for_claims,omitempty"`
	WithInterest    *EUR `json:"with_interest,omitempty"`         // equation 12
	InterestCapital *EUR `json:"capital_with_interest,omitempty"` // SK of equation 13
	AgainstTarget   *EUR `json:"against_target,omitempty"`        // equation 18
	// equation 20: no claims reserves, neither run off nor invested
	WithoutReserves *EUR `json:"without_reserves,omitempty"`
}

// Simulation tells how exact the simulated figures are.
type Simulation struct {
	StandardError Values `json:"standard_error"`
	ClosedForm    Values `json:"closed_form"` // if every law were normal
}

// Result is the insurer's risk and the capital that it takes.
type Result struct {
	Invested EUR      `json:"invested"`
	VaR      Values   `json:"var"`
	Mean     Values   `json:"expected_loss"`
	Variants Variants `json:"variants"`
	// RequiredCapital equals the total VaR that the company would have with it. It is negative if the
	// premiums alone bear the risk, and nil if each further euro invested adds more than a euro of risk.
	RequiredCapital *EUR     `json:"required_capital"`
	RAC             EUR      `json:"rac"`   // risk-adjusted capital, VaR/α (equation 22)
	RORAC           *float64 `json:"rorac"` // expected profit over RAC (equation 23); nil unless RAC is positive

	Segments    []Segment    `json:"segments"`
	Reinsurance *Reinsurance `json:"reinsurance,omitempty"`
	Pooling     []Pool       `json:"pooling,omitempty"`
	Optimum     *Optimum     `json:"optimum"` // nil with one asset, or with nothing to invest
	Simulation  *Simulation  `json:"simulation,omitempty"`
	WriteDowns  *WriteDowns  `json:"write_downs,omitempty"`

	Model      Model                 `json:"model"` // with the workbook's values in place
	Allocation *portfolio.Allocation `json:"book,omitempty"`
	// CapitalFromBook tells that the model gave no capital, so that the workbook's was taken.
	CapitalFromBook bool `json:"-"`
}

// Run evaluates a checked model. It fails only when the context is done.
func Run(ctx context.Context, m Model) (*Result, error) { return RunWithProgress(ctx, m, nil) }

// passes is about the number of times that the figures go over all paths. Drawing the paths counts as much again.
const passes = 400

// RunWithProgress is Run, and tells how far a simulation has come. It never calls progress from two goroutines at once.
func RunWithProgress(ctx context.Context, m Model, progress func(done, total int)) (*Result, error) {
	r := &Result{Model: m, CapitalFromBook: m.Capital == nil}
	c := &company{Model: &r.Model, terms: ownmix.None(len(m.Assets))}
	if m.Book != nil {
		r.Allocation = c.takeBook()
	}
	e := &evaluation{company: c, moments: newNormal(c.Model)}
	e.law = e.moments
	r.Invested = c.invested(*c.Capital)
	if m.Paths > 0 {
		work := meter.New(2*passes*blocks(m.Paths), progress)
		defer work.Finish()
		s, err := simulate(ctx, c.Model, e.moments, work)
		if err != nil {
			return nil, err
		}
		e.law = s
		r.Simulation = &Simulation{StandardError: c.values(s.standardError),
			ClosedForm: c.values(e.moments.valueAtRisk)}
	}
	r.VaR, r.Mean = c.values(e.valueAtRisk), c.values(e.moments.mean)
	r.Variants = e.variants()
	r.RequiredCapital = e.requiredCapital()
	r.RAC, r.RORAC = c.riskAdjusted(r.VaR.Total, -r.Mean.Total)
	r.Segments = e.segments()
	r.Reinsurance = e.reinsurance()
	r.Pooling = e.pooling()
	r.Optimum = e.optimum()
	if m.Book != nil {
		r.WriteDowns = e.writeDowns(r.Allocation)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return r, nil
}

// evaluation is a company under a law.
type evaluation struct {
	*company
	law
	moments *normal
}

func (c *company) values(of func(loss) EUR) Values {
	weights := c.weights()
	return Values{
		Underwriting: of(c.underwriting()),
		Investment:   of(c.investment(c.invested(*c.Capital), weights)),
		Total:        of(c.total(*c.Capital, weights)),
	}
}

func (e *evaluation) variants() Variants {
	var v Variants
	invested, weights := e.invested(*e.Capital), e.weights()
	if len(e.Lines) > 0 {
		newBusiness := e.overLines(e.newBusiness).plus(e.certain(e.Costs))
		v.NewBusiness = new(e.valueAtRisk(newBusiness))
		v.Funds = new(*v.NewBusiness + e.riskPremium())
		v.WithoutReserves = new(e.valueAtRisk(newBusiness.plus(e.investment(*e.Capital+e.riskPremium(), weights))))
	}
	if e.Interest != nil {
		underwriting, r := e.valueAtRisk(e.underwriting()), EUR(*e.Interest)
		v.WithInterest = new(underwriting - invested*r) // of the loss in equation 11
		v.InterestCapital = new((underwriting - e.invested(0)*r) / (1 + r))
	}
	if e.Target != nil {
		// of the loss in equation 17
		v.AgainstTarget = new(invested*EUR(*e.Target) + e.valueAtRisk(e.investment(invested, weights)))
	}
	return v
}
