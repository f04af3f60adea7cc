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
	full := f.rows[0].in.Template // the rule FullTripartite applies
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		if h.ISIN == "" && looksLikeISIN(row.id) {
			h.ISIN = row.id
		}
		if full && h.Follows == stresstest.RateDerivative {
			h.Duration = derivativeDuration(row.record)
		} else {
			readTemplateDurations(row.record, &h.Security, full && isFloater(row))
		}
		if security.BearsCredit(h.Class) && strings.HasPrefix(codeIn(row.record, layout.RedemptionType), "DEFAULT") {
			h.Standing = credit.Standing{Agencies: []credit.Rating{credit.D}}
		}
		switch {
		case !security.IsPaper(h.Class):
		case full:
			readAllTerms(h, row)
		default:
			row.Terms = readTemplateTerms(row.record, !h.Duration.Given)
		}
	}
	if f.faulty {
		return
	}
	var liabilities map[int]bool
	if !f.byShare {
		liabilities = r.signLiabilities(f, at, full)
		r.addMissingShare(f, at, liabilities)
	}
	if full {
		settleDerivatives(f)
	}
}

// addMissingShare lets Alternative Anlagen stand for the share of the fund that the rows do not cover.
func (r *reader) addMissingShare(f *fund, at diag.Place, liabilities map[int]bool) {
	covered := r.coverage(f, liabilities)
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
	f.doubt(at, "template_incomplete", 1-covered, diag.Percent("sum", rounded(covered)))
	f.reshaped = true
}

// codeIn is a cell of a template that holds one of the standard's codes, in capitals.
func codeIn(record table.Record, field *layout.Field) string {
	return strings.ToUpper(record.Get(field).Text())
}

// rare reads a number from one of the columns of layout.RareNumbers.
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

// signLiabilities makes negative what field 17b marks as a liability, and tells which rows these are. If nothing
// would be left of the fund, the letter must mean something else, such as "long".
func (r *reader) signLiabilities(f *fund, at diag.Place, exposures bool) map[int]bool {
	marked, total := map[int]bool{}, 0.0
	for i := range f.rows {
		if liability, _ := table.Choose(f.rows[i].record.Get(layout.Side), layout.Liabilities); liability {
			marked[i], total = true, total+max(0, f.holdings[i].Weight)
		}
	}
	if sum := f.sum(); total > 0 && sum-2*total <= sum*1e-5 {
		f.doubt(at, "liabilities_ignored", 1)
		return nil
	}
	for i := range marked {
		h := &f.holdings[i]
		// A negative value shows that the row is signed already, and a written put has a positive exposure.
		if exposures && h.Exposure > 0 && h.Weight >= 0 && !isPut(f.rows[i].record) {
			h.Exposure = -h.Exposure
		}
		h.Weight = -math.Abs(h.Weight)
	}
	r.reshaped = r.reshaped || total > 0
	return marked
}

// coverage is the share of the fund that the rows make up: by their weights if all have one, and else by the
// fund's net assets. It is 0 if the file tells neither.
func (r *reader) coverage(f *fund, liabilities map[int]bool) float64 {
	weights := make([]stresstest.Optional, len(f.rows))
	complete := true
	for i := range f.rows {
		if weights[i] = f.rows[i].record.Get(layout.ValuationShare).Number(); liabilities[i] {
			weights[i].Value = -math.Abs(weights[i].Value)
		}
		complete = complete && (weights[i].Given || f.holdings[i].Weight == 0)
	}
	if sum := r.asFractions(weights); complete && sum > 0 {
		return sum
	}
	if net := rare(f.rows[0].record, layout.NetAssets).Value; net > 0 {
		return f.sum() / net
	}
	return 0
}
