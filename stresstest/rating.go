package stresstest

import (
	"slices"

	"anlagerisiko/stresstest/credit"
)

// eea lists the states of the European Economic Area: the 27 of the EU, Iceland, Liechtenstein and Norway.
var eea = []string{
	"AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GR", "HR", "HU", "IE",
	"IS", "IT", "LI", "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE", "SI", "SK",
}

func (s *Security) eeaState() bool {
	return s.IssuerKind == StateIssuer && slices.Contains(eea, s.Country)
}

// Segment picks the issuer's spread table.
func (s *Security) Segment() credit.Segment {
	switch {
	case s.IssuerKind == StateIssuer && s.ForeignDebt:
		return credit.Corporate
	case s.IssuerKind == Supranational, s.eeaState():
		return credit.Exempt
	case s.IssuerKind == StateIssuer:
		return credit.Sovereign
	case s.IssuerKind == CoveredIssuer:
		return credit.Covered
	}
	return credit.Corporate
}

// rater gives grades and haircuts (DAV 2012, 3.1, "Ausfall- und Spreadrisiko"), after a downgrade if there is one.
type rater struct {
	parameters *Parameters
	model      credit.Vasicek
	downgrade  int
	haircuts   map[credit.Grade]float64
}

func newRater(p *Parameters, downgrade int) rater {
	model := p.Credit
	model.Unrated = model.Unrated.Downgrade(downgrade)
	return rater{parameters: p, model: model, downgrade: downgrade, haircuts: map[credit.Grade]float64{}}
}

func (r rater) grade(s credit.Standing) credit.Grade {
	g := s.Grade()
	g.Rating = g.Rating.Downgrade(r.downgrade)
	return g
}

func (r rater) defaultHaircut(g credit.Grade) float64 {
	haircut, known := r.haircuts[g]
	if !known {
		haircut = r.model.Haircut(g)
		r.haircuts[g] = haircut
	}
	return haircut
}

func (r rater) rate(parts []Part) {
	for i := range parts {
		p := &parts[i]
		if !p.Risk.BearsCredit() {
			continue
		}
		p.Grade = r.grade(p.Security.Standing)
		if p.Risk == DefaultRisk {
			p.DefaultHaircut = r.defaultHaircut(p.Grade)
		}
		if p.Risk == RateRisk || p.saleDuration().Given {
			curve := r.parameters.Spread.Curve(p.Security.Segment(), p.Grade.Rating)
			duration := p.uncappedDuration()
			p.SpreadHaircut, p.SpreadDuration = curve.Haircut(duration), curve.Duration(duration)
		}
	}
}

// uncappedDuration is the spread duration before floor and cap.
func (p *Part) uncappedDuration() float64 {
	duration := p.Duration
	if p.Risk == DefaultRisk && !duration.Given {
		duration = p.saleDuration()
	}
	return p.Security.SpreadDuration.Or(duration.Value)
}

// capRelief is by how much the duration caps of the spread table lower the loss in a scenario.
func (t *test) capRelief(r *ScenarioResult) float64 {
	d := t.draft()
	for i := range t.parts {
		if p := &t.parts[i]; p.Risk == RateRisk && p.uncappedDuration() > p.SpreadDuration {
			d.changed[p.Index] = p.Position
		}
	}
	if len(d.changed) == 0 {
		return 0
	}
	uncapped, crisis := *t.parameters, r.Crisis
	uncapped.Spread = withoutCaps(uncapped.Spread)
	d.parameters = &uncapped
	return t.try(d).loss(&crisis).Total() - r.Loss.Total()
}

// withoutCaps gives the same tables with no upper limit on the duration.
func withoutCaps(tables credit.SpreadTables) credit.SpreadTables {
	uncapped := credit.SpreadTables{}
	for segment, curves := range tables {
		uncapped[segment] = map[credit.Rating]credit.Curve{}
		for rating, curve := range curves {
			uncapped[segment][rating] = credit.Curve{Bands: curve.Bands}
		}
	}
	return uncapped
}
