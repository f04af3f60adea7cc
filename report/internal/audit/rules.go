package audit

import (
	"slices"

	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
)

// rules are the formulas in which the methods differ.
type rules struct {
	held        string // a position's fixed income is counted at book value: 1 or 0
	fixedIncome string // the risk of a fixed-income part
	volume      string // the market value of a hedged position that Volumen refers to
	reliefScale string // the share of the hedges' payments that counts
}

// needs says which of the rarer rules a book uses. The others get no columns, since each costs a cell in every row.
type needs struct {
	foreignDebt     bool
	unholdable      bool // a convertible, or a paper without an end
	convertibles    bool
	forwards        bool // Vorkäufe
	derivatives     bool
	fundDerivatives bool
	redemption      bool // a part of a fund states what it is redeemed at, or bookShare holds
	bookShare       bool // a fund is held or states a Buchwertanteil, so that one can be entered
	stressValue     bool
	sharesHedged    bool // some hedge is on all shares
}

// funds tells whether any rule looks at a fund as a whole.
func (n needs) funds() bool { return n.redemption || n.fundDerivatives }

// lacks tells whether the workbook has no columns for a class, so that no row may be changed to it.
func (n needs) lacks(class stresstest.Class) bool {
	return class == stresstest.Convertibles && !n.convertibles || class == stresstest.ForwardPurchases && !n.forwards
}

func needsOf(r *stresstest.Result) needs {
	n := needs{sharesHedged: hedgesAllShares(r.Book)}
	for i := range r.Parts {
		p := &r.Parts[i]
		for _, class := range []stresstest.Class{p.Security.Class, p.Position.Class} {
			n.convertibles = n.convertibles || class == stresstest.Convertibles
			n.forwards = n.forwards || class == stresstest.ForwardPurchases
		}
		n.foreignDebt = n.foreignDebt || foreignDebt(p.Security)
		n.unholdable = n.unholdable || r.Book.CannotBeHeld(p.Security)
		heldFund := p.Risk == stresstest.DefaultRisk && len(p.Position.Holdings) > 0
		n.bookShare = n.bookShare || heldFund || p.Position.BookShare.Given && isFund(p.Position)
		n.stressValue = n.stressValue || p.Position.StressValue.Given
		n.redemption = n.redemption || p.Face.Given && len(p.Position.Holdings) > 0
		if p.Security.Class == stresstest.Derivatives {
			n.derivatives, n.fundDerivatives = true, n.fundDerivatives || len(p.Position.Holdings) > 0
		}
	}
	n.bookShare = n.bookShare && r.Book.Method.Has(rule.StatedBookShare)
	n.stressValue = n.stressValue && r.Book.Method.Has(rule.ConvexHiddenLosses)
	n.redemption = n.redemption || n.bookShare
	n.unholdable = n.unholdable || n.convertibles
	return n
}

func hedgesAllShares(book *stresstest.Book) bool {
	return slices.ContainsFunc(book.Hedges, func(h stresstest.Hedge) bool { return h.AllShares })
}

// isFund tells whether a position has a row in the sheet of funds.
func isFund(p *stresstest.Position) bool {
	return len(p.Holdings) > 0 || p.Class == stresstest.BondFund && p.BookShare.Given
}

func foreignDebt(s *stresstest.Security) bool {
	return s.ForeignDebt && s.IssuerKind == stresstest.StateIssuer
}

func rulesOf(r *stresstest.Result) (rules, needs) {
	if r.Book.Method.First() {
		return method1, needs{sharesHedged: hedgesAllShares(r.Book)}
	}
	n := needsOf(r)
	return rules{
		held: "IF(OR([class]={class.bond_fund},[looked_through]={common.yes})," + heldFund +
			",IF([hold]={common.no},0,[fixed_asset]))",
		fixedIncome: "IF([weight]<0,{audit_risk.none},IF([position.held]" + when(n.unholdable, "*[holdable]") +
			"=1,{audit_risk.default},{audit_risk.rate_spread}))",
		volume: "IF(AND([all_shares]={common.no},[position.looked_through]={common.yes})," +
			"SUM([parts.market]),[market])",
		reliefScale: fitting("Entlastung_voll_%", "Verlust_Markt_%"),
	}, n
}

const heldFund = "IF(AND([accounting]={accounting.fixed},[hold]={common.yes}),1,0)"

// fitting is the share of a gain that a loss leaves room for.
func fitting(gain, loss string) string {
	return "IF(" + gain + "<=MAX(0," + loss + "),1,MAX(0," + loss + ")/" + gain + ")"
}

// when is a piece of a formula that only some books need.
func when(needed bool, piece string) string { return either(needed, piece, "") }

func either(needed bool, piece, otherwise string) string {
	if needed {
		return piece
	}
	return otherwise
}
