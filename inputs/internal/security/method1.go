package security

import (
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// ErrOnlyCashNegative is how method 1 refuses a negative amount.
var ErrOnlyCashNegative = diag.New("only_cash_negative")

// firstCIC takes a convertible for a bond, and a derivative for cash.
func firstCIC(cic typed.CIC) typed.CIC {
	if cic.Class == stresstest.Convertibles {
		cic.Class = stresstest.Bonds
	}
	if cic.Class == stresstest.Derivatives {
		return typed.CIC{Class: stresstest.Cash}
	}
	return cic
}

// firstDuration needs one only where the rate is stressed, and writes the Durchschnittsduration into the security.
func (r *Reader) firstDuration(p *Part, risk stresstest.Risk) {
	if risk == stresstest.RateRisk && !p.Duration.Given {
		r.checkDuration(p, risk)
		p.Duration = r.AverageDuration
	}
}
