package stresstest

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest/credit"
)

// Concentration sets the default loss over the actual issuers beside the formula's, which assumes
// many small debtors (Klumpenrisiko; DAV 2012, Anlage). It never changes the verdict.
type Concentration struct {
	credit.Quantile
	Formula float64 // the default loss of the test
	Debtors int
	Pooled  float64 // the unsecured book value that counts as well spread
	Unnamed float64 // the unsecured book value without an Emittent; each such security is a debtor of its own
}

// Debtor identifies who owes a part: its Emittent, whatever the case and spacing, or else the security itself.
// It is empty for a pool of many small debtors: mortgages, policy loans, and bond funds that are not looked through.
func (p *Part) Debtor() string { return debtorNames{}.of(p) }

// debtorNames remembers Part.Debtor by Emittent, since a large book names each many times.
type debtorNames map[string]string

func (known debtorNames) of(p *Part) string {
	s := p.Security
	pool := s.Class == Mortgages || s.Class == PolicyLoans || s.Class == BondFund
	switch {
	case pool && (s.Issuer == "" || p.method.Has(rule.UnsecuredDebtors)):
		return ""
	case s.Issuer != "":
		return known.ofIssuer(s.Issuer)
	case s == &p.Position.Security:
		return "position " + p.Position.ID
	}
	return "holding " + p.Position.ID + " " + s.Name + " " + strconv.Itoa(s.Origin.Row)
}

func (known debtorNames) ofIssuer(issuer string) string {
	name, ok := known[issuer]
	if !ok {
		name = "issuer " + strings.ToLower(strings.Join(strings.Fields(issuer), " "))
		known[issuer] = name
	}
	return name
}

func (r *Result) concentration(ctx context.Context, names debtorNames) (Concentration, error) {
	c := Concentration{Formula: r.Base.Loss.Default}
	model := r.Parameters.Credit
	byName := map[string]credit.Debtor{}
	var pool credit.Debtor
	for i := range r.Parts {
		p := &r.Parts[i]
		unsecured := p.Claim() * (1 - p.Security.Secured())
		if p.Risk != DefaultRisk || unsecured <= 0 {
			continue
		}
		debt := credit.Debt{PD: model.Probability(p.Grade), Amount: unsecured}
		name := names.of(p)
		if name == "" {
			pool, c.Pooled = append(pool, debt), c.Pooled+unsecured
			continue
		}
		byName[name] = append(byName[name], debt)
		if p.Security.Issuer == "" {
			c.Unnamed += unsecured
		}
	}
	// In the order of their names, so that the order of the rows does not change the draws.
	var debtors []credit.Debtor
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		debtors = append(debtors, byName[name])
	}
	c.Debtors = len(debtors)
	size := r.Parameters.Concentration
	var err error
	c.Quantile, err = model.Simulate(ctx, debtors, pool, size.Paths, size.Seed)
	return c, err
}
