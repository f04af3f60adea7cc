// Package sections is the one list of the report's further sections.
package sections

import (
	"anlagerisiko/internal/section"
	"anlagerisiko/internal/section/annex"
)

// All lists the sections in the order of the report.
var All = []section.Section{
	annex.Shortfall.Section(),
	annex.VaR.Section(),
	annex.ALM.Section(),
}
