package almdoc

import (
	"encoding/json"
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

type resultJSON struct {
	AssetRule  string          `json:"asset_rule"`
	BonusRule  string          `json:"bonus_rule"`
	Years      int             `json:"years"`
	Paths      int             `json:"paths"`
	Grid       []*pairJSON     `json:"grid"`
	Best       *pairJSON       `json:"best"`
	Sequential *sequentialJSON `json:"sequential"`
	Projection projectionJSON  `json:"projection"`
	Company    *companyJSON    `json:"company,omitempty"`
}

type pairJSON struct {
	AssetParameter        float64  `json:"asset_parameter"`
	BonusParameter        float64  `json:"bonus_parameter"`
	Objective             *float64 `json:"objective"`
	InsolvencyProbability float64  `json:"insolvency_probability"`
	Admissible            bool     `json:"admissible"`
	MarginProbability     *float64 `json:"margin_probability,omitempty"`
	OffTarget             bool     `json:"off_target,omitempty"`
}

type sequentialJSON struct {
	AssetRuleFirst sequenceJSON `json:"asset_rule_first"`
	BonusRuleFirst sequenceJSON `json:"bonus_rule_first"`
}

type sequenceJSON struct {
	Start float64   `json:"start"`
	End   *pairJSON `json:"end"`
	Loss  *float64  `json:"loss"`
}

type projectionJSON struct {
	*pairJSON
	ObjectiveError  *float64   `json:"objective_standard_error"`
	InsolvencyError *float64   `json:"insolvency_standard_error"`
	Years           []yearJSON `json:"years"`
}

type yearJSON struct {
	Year          int                `json:"year"`
	SolventPaths  int                `json:"solvent_paths"`
	BalanceSheet  map[string]float64 `json:"balance_sheet"`
	ProfitAndLoss map[string]float64 `json:"profit_and_loss"`
	ReserveRatio  fanJSON            `json:"reserve_ratio"`
	TotalRate     fanJSON            `json:"total_rate"`
	Dividend      fanJSON            `json:"dividend"`
	*ownYearJSON
}

type fanJSON struct {
	P5     float64 `json:"p5"`
	P25    float64 `json:"p25"`
	Median float64 `json:"median"`
	P75    float64 `json:"p75"`
	P95    float64 `json:"p95"`
}

// JSON is the result for programs, indented. Amounts are rounded to cents. It fails rather than write NaN.
func JSON(r *alm.Result) ([]byte, error) {
	m, p := r.Model, &r.Projection
	pairOf := func(p *alm.Pair) *pairJSON { return newPairJSON(p, m.Own) }
	out := resultJSON{
		AssetRule: m.AssetRule.Kind().Name, BonusRule: m.BonusRule.Kind().Name, Years: m.Years, Paths: m.PathCount(),
		Best: pairOf(r.Best),
		Projection: projectionJSON{pairJSON: pairOf(&p.Pair), ObjectiveError: record.OrNil(p.ObjectiveError),
			InsolvencyError: record.OrNil(p.InsolvencyError)},
	}
	for i := range r.Grid {
		out.Grid = append(out.Grid, pairOf(&r.Grid[i]))
	}
	if r.AssetRuleFirst != nil {
		sequence := func(s *alm.Sequence) sequenceJSON {
			return sequenceJSON{s.Start, pairOf(s.End), record.OrNil(loss(r, s))}
		}
		out.Sequential = &sequentialJSON{sequence(r.AssetRuleFirst), sequence(r.BonusRuleFirst)}
	}
	for t := range p.Years {
		y := &p.Years[t]
		year := yearJSON{
			t, y.SolventPaths, inCents(balanceSheet(&y.Accounts), m.Own), nil,
			fanJSON(y.ReserveRatio), fanJSON(y.TotalRate), fanJSON(y.Dividend), newOwnYearJSON(y.Own, m.Own),
		}
		if t > 0 {
			year.ProfitAndLoss = inCents(profitAndLoss(&y.Accounts), m.Own)
		}
		out.Projection.Years = append(out.Projection.Years, year)
	}
	if m.Own != nil {
		out.Company = newCompanyJSON(r)
	}
	return json.MarshalIndent(out, "", "  ")
}

func newPairJSON(p *alm.Pair, own *alm.Own) *pairJSON {
	if p == nil {
		return nil
	}
	return &pairJSON{p.AssetParameter, p.BonusParameter, record.OrNil(p.Objective), p.InsolvencyProbability,
		p.Admissible, ofMargin(p.MarginProbability, own), p.OffTarget}
}

func inCents(items []item, own *alm.Own) map[string]float64 {
	amounts := make(map[string]float64, len(items))
	for _, it := range items {
		if own != nil || !slices.Contains(ownItems, it.name) {
			amounts[it.name] = stresstest.Cents(it.amount)
		}
	}
	return amounts
}
