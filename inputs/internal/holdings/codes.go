package holdings

import (
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// cicOf is the category and the subcategory of a row's CIC, such as 21. It is empty if there is none.
func cicOf(record table.Record) string {
	code := codeIn(record, layout.CIC)
	if len(code) < 2 {
		return ""
	}
	return code[len(code)-2:]
}

// refineClass corrects what the CIC alone says of a fund's part, before the rest of its row is read.
func (r *reader) refineClass(row *holdingRow, s *security.Row) {
	if s.Class == "" || !r.Method.Has(rule.FullTripartite) {
		return
	}
	record := row.record
	switch code := cicOf(record); {
	case code == "65" && s.ByCIC: // a mortgage-backed security
		s.Class, row.fallback = stresstest.Bonds, stresstest.RealEstate
	case row.in.format != tripartite || s.Word.Issuer != "":
	case strings.HasPrefix(code, "2") && codeIn(record, layout.Covered) == "C":
		s.IssuerKind = stresstest.CoveredIssuer
	case (code == "13" || code == "14") && strings.HasPrefix(codeIn(record, layout.StateGuarantee), "N"):
		s.IssuerKind = stresstest.CorporateIssuer // a region or a town that its state does not stand for
	}
}

// isTermDeposit tells the deposits that a fund has for a term from those that are as good as cash.
func (r *reader) isTermDeposit(record table.Record, in *shape, s *security.Row) bool {
	if !r.Method.Has(rule.FullTripartite) || cicOf(record) != "74" {
		return false
	}
	duration := s.Duration.Value
	if !s.Duration.Given && in.format == tripartite {
		duration, _ = record.Get(layout.DurationToCall).Peek()
	}
	return duration > 0
}
