package prudence

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
)

// Figures are sections.prudence in ergebnis.json. The section prints no others.
type Figures struct {
	Gaps Gaps `json:"gaps"`
	// StillCounted is how much of what is due or indicated the stress test still counts as an asset.
	StillCounted record.Euro `json:"still_counted"`
	// OwnFundsLeft is today's own funds, less all that is due or indicated.
	OwnFundsLeft record.Euro `json:"own_funds_left"`
	// WithoutMarketValue is the book value of the positions that could not be judged.
	WithoutMarketValue record.Euro `json:"without_market_value"`
	HeldFunds          []HeldFund  `json:"held_funds"` // the largest book value first
	Largest            []Position  `json:"largest"`    // of each finding but Temporary; the gravest finding first
	Cover              Cover       `json:"cover"`
}

// Gaps is book less market value of the positions that are worth less than their book value, by finding.
type Gaps struct {
	Due       record.Euro `json:"due"`
	Indicated record.Euro `json:"indicated"`
	Open      record.Euro `json:"open"`
	Temporary record.Euro `json:"temporary"`
}

// HeldFund is a fund with held parts. Its lots are added up.
type HeldFund struct {
	ID           string       `json:"id"`
	Name         string       `json:"name"`
	BookValue    record.Euro  `json:"book_value"`
	MarketValue  record.Euro  `json:"market_value"`
	LastingValue *record.Euro `json:"lasting_value"` // nil if no held part has a redemption value
}

// Position is a position with a finding.
type Position struct {
	ID          string      `json:"id"`
	Name        string      `json:"name"`
	BookValue   record.Euro `json:"book_value"`
	MarketValue record.Euro `json:"market_value"`
	Finding     Finding     `json:"finding"`
	Reason      Reason      `json:"reason"`
	Amount      record.Euro `json:"amount"` // of its gap, under the finding
}

// Cover sets the Sicherungsvermögen against its Mindestumfang (§ 125 VAG).
type Cover struct {
	Minimum     record.Euro `json:"minimum"`
	Estimated   bool        `json:"estimated"`  // the balance sheet's reserves stand in for the Mindestumfang
	BookValue   record.Euro `json:"book_value"` // with Immobilien at the lower of book and market value
	MarketValue record.Euro `json:"market_value"`
	// WrittenDown is BookValue after all write-downs that are due or indicated.
	WrittenDown record.Euro `json:"written_down"`
	Free        record.Euro `json:"free"` // the book value of the positions that are no part of it
}

func euro(amount float64) record.Euro { return record.Euro(stresstest.Cents(amount)) }

// judged is a position below its book value.
type judged struct {
	holding
	judgement
}

// under is the part of the position's gap that falls under a finding.
func (j *judged) under(finding Finding) float64 {
	if finding == j.finding {
		return j.amount
	}
	if finding == Temporary {
		return j.BookValue - j.market() - j.amount
	}
	return 0
}

// review is the judgement on all positions of a company.
type review struct {
	result   *stresstest.Result
	statedOf func(position int) stated
	judged   []judged  // those with a finding other than Temporary
	funds    []holding // with held parts

	gaps               map[Finding]float64
	stillCounted       float64
	withoutMarketValue float64
	cover              struct{ book, market, writtenDown, free float64 }
}

// examine judges each position. It asks what is stated of it by its index in the book.
func examine(result *stresstest.Result, statedOf func(position int) stated) *review {
	r := &review{result: result, statedOf: statedOf, gaps: map[Finding]float64{}}
	for h := range r.holdings {
		r.add(h)
	}
	return r
}

// holdings yields the positions of the test, without Vorkäufe.
func (r *review) holdings(yield func(holding) bool) {
	for rest := r.result.Parts; len(rest) > 0; {
		h := holding{Position: rest[0].Position, stated: r.statedOf(rest[0].Index)}
		h.parts = rest[:max(1, len(h.Holdings))]
		rest = rest[len(h.parts):]
		counts := h.Class.Nature().Risk != stresstest.LeftOut && h.Class != stresstest.ForwardPurchases
		if counts && !yield(h) {
			return
		}
	}
}

func (r *review) add(h holding) {
	writtenDown := h.BookValue
	if h.canBeWrittenDown() {
		j := judged{h, h.judge()}
		if j.finding != Temporary {
			r.judged = append(r.judged, j)
		}
		for _, finding := range findings {
			r.gaps[finding] += j.under(finding)
		}
		if j.finding == Due || j.finding == Indicated {
			writtenDown -= j.amount
			r.stillCounted += min(j.amount, max(0, h.counted()-writtenDown))
		}
	}
	if !h.MarketValue.Given && h.Class != stresstest.Cash {
		r.withoutMarketValue += h.BookValue
	}
	if isFund := len(h.Holdings) > 0 || h.Class.Nature().Fund; isFund && h.hasHeldPart() {
		r.funds = append(r.funds, h)
	}
	if h.free {
		r.cover.free += h.BookValue
		return
	}
	r.cover.book += h.inCover()
	r.cover.market += h.market()
	r.cover.writtenDown += min(h.inCover(), writtenDown)
}

// counted is the value that the stress test starts from.
func (h holding) counted() float64 {
	var value float64
	for i := range h.parts {
		value += h.parts[i].CountedToday()
	}
	return value
}

// inCover is what a position counts for in the Sicherungsvermögen. Land counts at no more than its market value
// (§ 125 Abs. 3 VAG).
func (h holding) inCover() float64 {
	if h.Class == stresstest.RealEstate {
		return min(h.BookValue, h.market())
	}
	return h.BookValue
}

// figures takes the Mindestumfang of the Sicherungsvermögen.
func (r *review) figures(minimum stresstest.Optional) *Figures {
	balance := &r.result.Book.Balance
	reserves := balance.ActuarialReserve + balance.AccumulatedBonus + balance.TiedRfB
	return &Figures{
		Gaps: Gaps{
			Due: euro(r.gaps[Due]), Indicated: euro(r.gaps[Indicated]),
			Open: euro(r.gaps[Open]), Temporary: euro(r.gaps[Temporary]),
		},
		StillCounted:       euro(r.stillCounted),
		OwnFundsLeft:       euro(r.result.Covers().Today.OwnFunds - r.gaps[Due] - r.gaps[Indicated]),
		WithoutMarketValue: euro(r.withoutMarketValue),
		HeldFunds:          r.heldFunds(),
		Largest:            slices.Concat(r.largest(Due), r.largest(Indicated), r.largest(Open)),
		Cover: Cover{
			Minimum: euro(minimum.Or(reserves)), Estimated: !minimum.Given, Free: euro(r.cover.free),
			BookValue: euro(r.cover.book), MarketValue: euro(r.cover.market), WrittenDown: euro(r.cover.writtenDown),
		},
	}
}

func (r *review) heldFunds() []HeldFund {
	funds := []HeldFund{}
	indexOf := map[string]int{}
	for _, lot := range r.funds {
		if _, seen := indexOf[lot.ID]; !seen {
			indexOf[lot.ID] = len(funds)
			funds = append(funds, HeldFund{ID: lot.ID, Name: lot.Name, LastingValue: new(record.Euro)})
		}
		fund := &funds[indexOf[lot.ID]]
		fund.BookValue = euro(float64(fund.BookValue) + lot.BookValue)
		fund.MarketValue = euro(float64(fund.MarketValue) + lot.market())
		if lasting := lot.lastingValue(); lasting.Given && fund.LastingValue != nil {
			*fund.LastingValue = euro(float64(*fund.LastingValue) + lasting.Value)
		} else {
			fund.LastingValue = nil
		}
	}
	slices.SortStableFunc(funds, func(a, b HeldFund) int { return cmp.Compare(b.BookValue, a.BookValue) })
	return funds
}

// listed is how many positions of each finding the annex names.
const listed = 5

func (r *review) largest(finding Finding) []Position {
	var all []*judged
	for i := range r.judged {
		if r.judged[i].finding == finding {
			all = append(all, &r.judged[i])
		}
	}
	slices.SortStableFunc(all, func(a, b *judged) int { return cmp.Compare(b.amount, a.amount) })
	var largest []Position
	for _, j := range all[:min(len(all), listed)] {
		largest = append(largest, Position{
			ID: j.ID, Name: j.Name, BookValue: euro(j.BookValue), MarketValue: euro(j.market()),
			Finding: finding, Reason: j.reason, Amount: euro(j.amount),
		})
	}
	return largest
}
