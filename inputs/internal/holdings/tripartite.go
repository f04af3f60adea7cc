package holdings

import (
	"math"
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// settleTemplate applies the fields that only a Tripartite Template has, once its rows are read.
func (r *reader) settleTemplate(f *fund, at diag.Place) {
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		if h.ISIN == "" && looksLikeISIN(row.id) {
			h.ISIN = row.id
		}
		readTemplateDurations(row.record, &h.Security)
		if security.BearsCredit(h.Class) &&
			strings.HasPrefix(strings.ToLower(row.record.Get(layout.RedemptionType).Text()),
				"default") {
			h.Standing = credit.Standing{Agencies: []credit.Rating{credit.D}}
		}
		if security.IsPaper(h.Class) {
			row.Terms = readTemplateTerms(row.record, !h.Duration.Given)
		}
	}
	if f.faulty || f.byShare {
		return
	}
	liabilities := r.signLiabilities(f, at)
	covered := coverage(f, liabilities)
	if covered > 1 {
		doubtSum(f, at, covered) // some rows may be there twice
	}
	if covered <= 0 || covered >= 0.99 || f.sum() <= 0 {
		return
	}
	rest := stresstest.Security{Origin: f.holdings[0].Origin, Class: stresstest.Alternatives,
		IssuerKind: stresstest.CorporateIssuer}
	rest.Name, rest.Origin.Row = "Rest ("+rest.Origin.File+")", 0
	f.holdings = append(f.holdings, stresstest.Holding{Security: rest, Weight: f.sum() * (1 - covered) / covered})
	f.rows = append(f.rows, holdingRow{record: f.rows[0].record, in: f.rows[0].in})
	f.flaws = append(f.flaws, flaw{at, "template_incomplete", 1 - covered,
		[]diag.Arg{diag.Percent("sum", rounded(covered))}})
	f.reshaped = true
}

// rare reads a number that few rows need. Its column counts as text, which spares the checks of all its cells.
func rare(record table.Record, field *layout.Field) stresstest.Optional {
	if cell := record.Get(field); !cell.Empty() {
		return cell.As(layout.RareNumbers[field], "").Number()
	}
	return stresstest.Optional{}
}

// rounded is a share as a message shows it.
func rounded(share float64) float64 { return math.Round(share*1e4) / 1e4 }

func looksLikeISIN(id string) bool {
	return len(id) == 12 && id[0] >= 'A' && id[1] >= 'A' && id[11] <= '9' && !strings.ContainsAny(id, " ._-/")
}

// readTemplateDurations lets field 91 stand in for 90. Field 92 often runs only to the next call, or is 0.
func readTemplateDurations(record table.Record, s *stresstest.Security) {
	if !security.BearsCredit(s.Class) && s.Follows != stresstest.RateDerivative {
		return
	}
	if !s.Duration.Given {
		s.Duration = rare(record, layout.DurationToCall)
	}
	if s.Duration.Given && s.SpreadDuration.Given {
		s.SpreadDuration.Value = max(s.SpreadDuration.Value, s.Duration.Value)
	} else if s.SpreadDuration.Value <= 0 {
		s.SpreadDuration = stresstest.Optional{}
	}
}

// readTemplateTerms takes the price from the values in the paper's own currency. In a template, "Variable" is a coupon
// that is fixed for now, and only "Floating" follows the market.
func readTemplateTerms(record table.Record, forDuration bool) (t security.Terms) {
	nominal := record.Get(layout.HoldingNominal).Number().Value
	if nominal == 0 {
		return t
	}
	if t.Price = record.Get(layout.QuotedValue).Number().Value / nominal; forDuration {
		t.Clean = rare(record, layout.CleanValue).Value / nominal
		t.Coupon = rare(record, layout.CouponRate)
		t.Floating = strings.EqualFold(record.Get(layout.InterestType).Text(), "floating")
	}
	return t
}

// signLiabilities makes negative what field 17b marks as a liability, and tells which rows these are. If nothing
// would be left of the fund, the letter must mean something else, such as "long".
func (r *reader) signLiabilities(f *fund, at diag.Place) map[int]bool {
	marked, total := map[int]bool{}, 0.0
	for i := range f.rows {
		if liability, _ := table.Choose(f.rows[i].record.Get(layout.Side), layout.Liabilities); liability {
			marked[i], total = true, total+max(0, f.holdings[i].Weight)
		}
	}
	if sum := f.sum(); total > 0 && sum-2*total <= sum*1e-5 {
		f.flaws = append(f.flaws, flaw{at: at, code: "liabilities_ignored", share: 1})
		return nil
	}
	for i := range marked {
		f.holdings[i].Weight = -math.Abs(f.holdings[i].Weight)
	}
	r.reshaped = r.reshaped || total > 0
	return marked
}

// coverage is the share of the fund that the rows make up: by their weights if all have one, and else by the
// fund's net assets. It is 0 if the file tells neither.
func coverage(f *fund, liabilities map[int]bool) float64 {
	weights := make([]stresstest.Optional, len(f.rows))
	complete := true
	for i := range f.rows {
		if weights[i] = f.rows[i].record.Get(layout.ValuationShare).Number(); liabilities[i] {
			weights[i].Value = -math.Abs(weights[i].Value)
		}
		complete = complete && (weights[i].Given || f.holdings[i].Weight == 0)
	}
	if sum := asFractions(weights); complete && sum > 0 {
		return sum
	}
	if net := rare(f.rows[0].record, layout.NetAssets).Value; net > 0 {
		return f.sum() / net
	}
	return 0
}
