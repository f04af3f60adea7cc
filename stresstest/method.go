package stresstest

// Method is an edition of the rules by which a workbook is read and tested. A finished run is always
// recomputed by its own method.
type Method int

// The methods.
const (
	Method1 Method = 1 // the rules of release 1.0.0, its mistakes included; the zero value means it too
	Method2 Method = 2

	LatestMethod = Method2
)

// First tells whether the rules of release 1.0.0 apply.
func (m Method) First() bool { return m <= Method1 }
