// Package sections is the one list of the report's further sections.
package sections

import (
	"anlagerisiko/internal/section"
	"anlagerisiko/internal/section/annex"
	"anlagerisiko/internal/section/outlook"
	"anlagerisiko/internal/section/prudence"
	"anlagerisiko/internal/workbook/layout"
)

// All lists the sections in the order of the report.
var All = []section.Section{
	outlook.Section,
	prudence.Section,
	annex.Shortfall.Section(),
	annex.VaR.Section(),
	annex.ALM.Section(),
}

// The workbook learns of the sections' inputs before any is read or written.
func init() {
	for _, s := range All {
		layout.Extend(s.Additions)
	}
}
