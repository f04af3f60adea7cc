package check

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// holding is all lots of a position that is looked through.
type holding struct {
	first *stresstest.Position
	value float64
}

func holdingsByID(book *stresstest.Book) map[string]holding {
	byID := map[string]holding{}
	for i := range book.Positions {
		if p := &book.Positions[i]; len(p.Holdings) > 0 {
			h := byID[p.ID]
			byID[p.ID] = holding{cmp.Or(h.first, p), h.value + marketValue(p)}
		}
	}
	return byID
}

var isinForm = regexp.MustCompile(`^[A-Z]{2}[A-Z0-9]{9}[0-9]$`)

// isinOf gives the first of the codes that has the form of an ISIN.
func isinOf(codes ...string) string {
	for _, code := range codes {
		code = strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(code)), "ISIN/")
		if isinForm.MatchString(code) {
			return code
		}
	}
	return ""
}

// fundsHaveTheirOwnFile compares field 1 of a Tripartite Template with the position's ISIN. Where the two systems
// use other codes, it can still tell a file that names another of the company's funds.
func fundsHaveTheirOwnFile(s *subject, found *findings) reason {
	if len(s.Facts.Funds) == 0 {
		return "no_look_through"
	}
	held, known := holdingsByID(s.book), map[string]bool{}
	for id := range held {
		known[plainID(id)] = true
	}
	why := possible
	for _, fund := range s.Facts.Funds {
		h, ok := held[fund.ID]
		if !ok {
			continue // a fund within a fund
		}
		own, stated := isinOf(h.first.ISIN, fund.ID), isinOf(fund.ISIN)
		switch {
		case fund.ISIN != "" && plainID(fund.ISIN) == plainID(fund.ID), own != "" && own == stated:
		case own != "" && stated != "", fund.ISIN != "" && known[plainID(fund.ISIN)]:
			found.doubt("other_funds_file", cmp.Or(fund.ISINPlace, fund.Place), fund.ID, h.value,
				diag.Text("own", shorten(cmp.Or(own, fund.ID))), diag.Text("stated", shorten(fund.ISIN)))
		default:
			why = "no_isin"
		}
	}
	return why
}

// fundsAddUp holds that nobody owns more than the whole fund.
func fundsAddUp(s *subject, found *findings) reason {
	const tolerance = 1.05
	if len(s.Facts.Funds) == 0 {
		return "no_look_through"
	}
	held, why := holdingsByID(s.book), possible
	for _, fund := range s.Facts.Funds {
		h, ok := held[fund.ID]
		code, whole := diag.Code("above_net_assets"), fund.NetAssets
		if whole == 0 {
			code, whole = "above_fund_rows", fund.RowsValue
		}
		switch {
		case !ok:
		case whole <= 0:
			why = "no_fund_total"
		case h.value > tolerance*whole:
			found.doubt(code, cmp.Or(fund.NetAssetsPlace, fund.Place), fund.ID, h.value-whole,
				diag.Amount("value", h.value), diag.Amount("whole", whole))
		}
	}
	return why
}

// heldFund is the lots of a fund that have parts at book value.
type heldFund struct {
	first          *stresstest.Position
	book, market   float64
	heldBook       float64
	heldMarket     float64
	otherRisks     float64 // the market value of its other parts, and the exposure of its equity derivatives
	statedHeldBook float64 // what Buchwertanteil Zinsträger claims, before the test limits it
}

// heldFunds lists those lots that state a Buchwertanteil Zinsträger, or those that state none.
func heldFunds(parts []stresstest.Part, stated bool) []*heldFund {
	var funds []*heldFund
	byID := map[string]*heldFund{}
	for len(parts) > 0 {
		p := parts[0].Position
		own := parts[:max(1, len(p.Holdings))]
		parts = parts[len(own):]
		isFund := len(p.Holdings) > 0 || p.Class == stresstest.BondFund
		if !isFund || p.BookShare.Given != stated || !slices.ContainsFunc(own, isHeld) {
			continue
		}
		if byID[p.ID] == nil {
			byID[p.ID] = &heldFund{first: p}
			funds = append(funds, byID[p.ID])
		}
		byID[p.ID].add(own)
	}
	return funds
}

func isHeld(p stresstest.Part) bool { return p.Risk == stresstest.DefaultRisk && p.MarketValue > 0 }

func (f *heldFund) add(lot []stresstest.Part) {
	p := lot[0].Position
	f.book, f.market = f.book+p.BookValue, f.market+marketValue(p)
	f.statedHeldBook += p.BookShare.Value * p.BookValue
	for i := range lot {
		switch part := &lot[i]; {
		case part.Risk == stresstest.DefaultRisk:
			f.heldBook, f.heldMarket = f.heldBook+part.BookValue, f.heldMarket+part.MarketValue
		case part.Risk != stresstest.NoRisk:
			f.otherRisks += math.Abs(part.MarketValue)
		case part.Security.Follows == stresstest.EquityDerivative:
			f.otherRisks += math.Abs(part.Exposure)
		}
	}
}

// bookSharesFit is about the Buchwertanteil Zinsträger. Without it, a fall of a held fund's shares passes for a hidden
// loss of its bonds; a share that is too high does the same.
func bookSharesFit(s *subject, found *findings) reason {
	const tolerance = 0.1
	earlier := earlierShares(s)
	without, with := heldFunds(s.Result.Parts, false), heldFunds(s.Result.Parts, true)
	for _, f := range without {
		if f.otherRisks == 0 || f.book <= 0 {
			continue
		}
		one := finding{code: "no_book_share", name: f.first.ID, amount: f.otherRisks, apart: true,
			at:   s.cell(&f.first.Security, layout.Hold),
			args: []diag.Arg{diag.Percent("share", rounded(f.heldBook/f.book))}}
		if share, known := earlier[f.first.ID]; known {
			one.code = "no_book_share_since"
			one.args = []diag.Arg{diag.Percent("share", rounded(share)), diag.Date("date", s.Previous.AsOf.Time())}
		}
		found.add(one)
	}
	for _, f := range with {
		if f.book <= 0 {
			continue
		}
		share, weight := f.statedHeldBook/f.book, f.heldMarket/f.market
		one := finding{name: f.first.ID, at: s.cell(&f.first.Security, layout.BookShare)}
		before, known := earlier[f.first.ID]
		switch {
		case rounded(share-weight) > tolerance:
			one.code, one.amount = "book_share_high", (share-weight)*f.book
			one.args = []diag.Arg{diag.Percent("share", rounded(share)), diag.Percent("weight", rounded(weight))}
		case known && rounded(share-before) > 0 && s.decides((share-before)*f.book):
			one.code, one.amount = "book_share_raised", (share-before)*f.book
			one.args = []diag.Arg{diag.Percent("share", rounded(share)), diag.Percent("earlier", rounded(before))}
		default:
			continue
		}
		found.add(one)
	}
	if len(without)+len(with) == 0 {
		return "no_held_fund"
	}
	return possible
}

// earlierShares gives each held fund's share in the earlier run, stated or not.
func earlierShares(s *subject) map[string]float64 {
	shares := map[string]float64{}
	if s.Previous != nil {
		for i := range s.Previous.HeldFunds {
			shares[s.Previous.HeldFunds[i].ID] = s.Previous.HeldFunds[i].Share()
		}
	}
	return shares
}
