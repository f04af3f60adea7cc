package stresstest

import "anlagerisiko/internal/released/rule"

// Method is an edition of the rules by which a workbook is read and tested. A finished run is always
// recomputed by its own method.
type Method int

// The methods.
const (
	Method1 Method = 1 // the rules of release 1.0.0, its mistakes included; the zero value means it too
	Method2 Method = 2 // the rules of release 2.0.0
	Method3 Method = 3

	LatestMethod = Method3
)

// First tells whether the rules of release 1.0.0 apply.
func (m Method) First() bool { return m <= Method1 }

// Has tells whether the method follows a rule.
func (m Method) Has(r rule.Rule) bool { return int(m) >= r.Since() }
