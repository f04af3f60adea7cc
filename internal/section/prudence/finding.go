package prudence

import (
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// Finding says how near a write-down is (§§ 253, 341b HGB). The rules are our choice.
type Finding string

// The findings, from the gravest.
const (
	Due       Finding = "due"       // the law demands the write-down
	Indicated Finding = "indicated" // the loss looks lasting
	Open      Finding = "open"      // the data do not decide it
	Temporary Finding = "temporary" // the loss is due to rates, and gone at maturity
)

var findings = []Finding{Due, Indicated, Open, Temporary}

// Reason is the rule that gave a finding.
type Reason string

// The reasons.
const (
	currentAsset      Reason = "current_asset"       // Umlaufvermögen
	aboveLastingValue Reason = "above_lasting_value" // of a held fund
	deepFall          Reason = "deep_fall"           // more than a fifth below book value
	slightFall        Reason = "slight_fall"
	unknownRedemption Reason = "unknown_redemption" // of the parts of a held fund
	distressed        Reason = "distressed"         // rated CCC or D
	weak              Reason = "weak"               // below BBB
	weakWhenBought    Reason = "weak_when_bought"
	notHeld           Reason = "not_held"
	downgraded        Reason = "downgraded"
	unrated           Reason = "unrated"
	onlyComparable    Reason = "only_comparable" // a deep fall, and no rating but a Vergleichsrating
	premium           Reason = "premium"         // book value above the redemption value, and not being written off
	rates             Reason = "rates"
)

const (
	deepFallTo       = 0.8 // of the book value
	lowestSoundNotch = 10  // BBB-, as credit.Standing counts notches
	downgradeNotches = 2
)

// stated is what the workbook says of a position for this section alone.
type stated struct {
	notchAtPurchase int  // Rating bei Erwerb, as credit.Standing counts notches; 0 if it is not given
	free            bool // Sicherungsvermögen nein
}

// holding is a position of the test with its parts.
type holding struct {
	*stresstest.Position
	stated
	parts []stresstest.Part
}

// market is the market value, or the book value where the workbook gives none.
func (h holding) market() float64 { return h.MarketValue.Or(h.BookValue) }

func (h holding) fellDeeply() bool { return stresstest.Cents(h.market()-deepFallTo*h.BookValue) < 0 }

// judgement divides the gap between a position's book and market value. So much of it as the amount says falls under
// the finding, and the rest is temporary.
type judgement struct {
	finding Finding
	reason  Reason
	amount  float64
}

// canBeWrittenDown tells whether a position is judged at all.
func (h holding) canBeWrittenDown() bool {
	group := h.Class.Nature().Group
	return group != stresstest.CashGroup && group != stresstest.DerivativeGroup && h.market() < h.BookValue
}

// judge applies the first rule that fits.
func (h holding) judge() judgement {
	gap := h.BookValue - h.market()
	lasting := h.lastingValue()
	switch {
	case h.Accounting == stresstest.CurrentAssets:
		return judgement{Due, currentAsset, gap}
	case lasting.Given && lasting.Value < h.BookValue:
		return judgement{Indicated, aboveLastingValue, h.BookValue - lasting.Value}
	case lasting.Given:
		return judgement{Temporary, rates, gap}
	case h.isPaper():
		return h.judgePaper(gap)
	case h.hasHeldPart():
		return judgement{Open, unknownRedemption, gap}
	case h.fellDeeply():
		return judgement{Indicated, deepFall, gap}
	}
	return judgement{Open, slightFall, gap}
}

// isPaper tells Festverzinsliche and loans, Einlagen included, from funds and convertibles.
func (h holding) isPaper() bool {
	nature := h.Class.Nature()
	return nature.Group == stresstest.FixedIncomeGroup && !nature.Fund && h.Class != stresstest.Convertibles &&
		len(h.Holdings) == 0
}

func (h holding) hasHeldPart() bool {
	for i := range h.parts {
		if h.parts[i].Risk == stresstest.DefaultRisk {
			return true
		}
	}
	return false
}

// lastingValue is W, what a held fund is worth once its papers are repaid: the held parts at what they can be relied on
// to pay, and all others at market value. It is at least the fund's market value, and is given only if some held part
// has a redemption value.
func (h holding) lastingValue() stresstest.Optional {
	var value float64
	known := false
	for i := range h.Holdings {
		part := &h.parts[i]
		if part.Risk == stresstest.DefaultRisk {
			value += part.Redemption
			known = known || part.Face.Given
		} else {
			value += part.MarketValue
		}
	}
	return stresstest.Optional{Value: max(value, h.market()), Given: known}
}

func (h holding) judgePaper(gap float64) judgement {
	part := &h.parts[0]
	unsecured := h.Secured() < 1
	isWeak := part.Grade.Rating > credit.BBB
	isDowngraded := h.notchAtPurchase > 0 && h.Standing.Notch-h.notchAtPurchase >= downgradeNotches
	boughtSo := h.notchAtPurchase > lowestSoundNotch && !isDowngraded
	switch {
	case part.Grade.Rating >= credit.CCC:
		return judgement{Indicated, distressed, gap}
	case unsecured && isWeak && !boughtSo:
		return judgement{Indicated, weak, gap}
	case part.Risk != stresstest.DefaultRisk:
		return judgement{Open, notHeld, gap}
	case unsecured && isWeak:
		return judgement{Open, weakWhenBought, gap}
	case unsecured && isDowngraded:
		return judgement{Open, downgraded, gap}
	case unsecured && part.Grade.Rating == credit.Unrated && h.Class != stresstest.Mortgages:
		return judgement{Open, unrated, gap}
	case unsecured && part.Grade.Basis == credit.ByComparable && h.fellDeeply():
		return judgement{Open, onlyComparable, gap}
	}
	if excess := h.lastingPremium(); excess > 0 {
		return judgement{Open, premium, excess}
	}
	return judgement{Temporary, rates, gap}
}

// lastingPremium is what the book value exceeds both the market and the redemption value by. It is 0 if the premium
// is being written off, which shows in an income at least a euro below the coupon.
func (h holding) lastingPremium() float64 {
	if !h.Redemption.Given {
		return 0
	}
	income := h.AnnualIncome()
	coupon := income
	if h.Coupon.Given {
		coupon = h.Redemption.Value * h.Coupon.Value
	}
	if stresstest.Cents(max(0, coupon)-income) >= 1 {
		return 0
	}
	return stresstest.Cents(h.BookValue - max(h.market(), h.Redemption.Value))
}
