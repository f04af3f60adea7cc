package alm

import (
	"math"

	"anlagerisiko/stresstest"
)

// Objective is the company's goals (Zielfunktion; the paper, 3 "Das Optimierungsproblem"). A path scores
//
//	mean(α·δ·D + β·δ·G) + γ·R − α̃·√mean((target − D)₊²) − β̃·√mean((target − G)₊²)
//
// with the dividend D and the total rate G of each year, each times the growth δ of what it is paid on, and the
// reserve ratio R at the end. The objective is the median score less ω times the probability of insolvency.
type Objective struct {
	DividendWeight   float64 // α
	DividendPenalty  float64 // α̃
	TotalRateWeight  float64 // β
	TotalRatePenalty float64 // β̃
	TotalRateTarget  float64
	ReserveWeight    float64 // γ
	InsolvencyWeight float64 // ω
	InsolvencyLimit  float64 // a pair with a higher probability is not admissible
	// MarginLimit is the same for falling below the Solvabilitätsspanne. Only the company's own has one.
	MarginLimit stresstest.Optional
}

// insolvent is the score of a path that fails: it ranks below all others.
var insolvent = math.Inf(-1)

// tally sums a path's rewards and its squared shortfalls.
type tally struct{ reward, dividendGaps, rateGaps float64 }

func (t *tally) add(s *study, dividend, capitalGrowth, totalRate, balanceGrowth float64) {
	o := &s.Objective
	t.reward += o.DividendWeight*capitalGrowth*dividend + o.TotalRateWeight*balanceGrowth*totalRate
	if gap := s.Dividend.Target - dividend; gap > 0 {
		t.dividendGaps += gap * gap
	}
	if gap := o.TotalRateTarget - totalRate; gap > 0 {
		t.rateGaps += gap * gap
	}
}

// score is that of a company that has closed its last year.
func (s *study) score(t *tally, reserveRatio float64) float64 {
	o, perYear := &s.Objective, 1/float64(s.Years)
	return t.reward*perYear + o.ReserveWeight*reserveRatio -
		o.DividendPenalty*math.Sqrt(t.dividendGaps*perYear) - o.TotalRatePenalty*math.Sqrt(t.rateGaps*perYear)
}

// Pair is two rule parameters and how they fare.
type Pair struct {
	AssetParameter        float64
	BonusParameter        float64
	Objective             stresstest.Optional // not given if half the paths fail
	InsolvencyProbability float64             // over all the years
	Admissible            bool
	// MarginProbability is that of own funds below the Solvabilitätsspanne at any year end, for the company's own.
	MarginProbability float64
	// OffTarget tells that on most paths, and in most years, the company's own stays more than a point below the asset
	// rule's share, because it may not sell what it holds.
	OffTarget bool
}

// judge condenses the scores of all paths, and reorders them.
func (o *Objective) judge(assetParameter, bonusParameter float64, scores []float64) Pair {
	failed := 0
	for _, score := range scores {
		if score == insolvent {
			failed++
		}
	}
	p := Pair{AssetParameter: assetParameter, BonusParameter: bonusParameter}
	p.InsolvencyProbability = float64(failed) / float64(len(scores))
	p.Admissible = p.InsolvencyProbability <= o.InsolvencyLimit
	if 2*failed < len(scores) {
		p.Objective = stresstest.Some(quantile(scores, 0.5) - o.InsolvencyWeight*p.InsolvencyProbability)
	}
	return p
}

// standardErrors gives the sampling errors of a pair's objective and of its probability of insolvency p.
//
// The rank of the true median among n scores is binomial with a standard deviation of √n/2, so the quantiles at
// ½ ± 1/√n lie two standard errors s on either side. An insolvent path also lies below the median, and that gives
// the covariance: the variance of the objective is s² + ω²·p(1−p)/n + 2·s·ω·p/√n.
func (o *Objective) standardErrors(scores []float64, p float64) (objective, probability stresstest.Optional) {
	const fewestPaths = 30 // for the normal approximation
	if len(scores) < fewestPaths {
		return objective, probability
	}
	root := math.Sqrt(float64(len(scores)))
	probability = stresstest.Some(math.Sqrt(p*(1-p)) / root)
	if low := quantile(scores, 0.5-1/root); low != insolvent {
		s, penalty := (quantile(scores, 0.5+1/root)-low)/4, o.InsolvencyWeight*probability.Value
		objective = stresstest.Some(math.Sqrt(s*s + penalty*penalty + 2*s*o.InsolvencyWeight*p/root))
	}
	return objective, probability
}
