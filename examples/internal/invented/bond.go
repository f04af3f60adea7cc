package invented

import (
	"fmt"
	"math"

	"anlagerisiko/internal/workbook/layout"
)

// sleeve is fixed-income papers of one kind.
type sleeve struct {
	prefix, title     string // of the ID and of the name
	class, accounting string
	nominal           float64 // in all
	lines             int
	issuers           []issuer
	first, last       int // years of maturity
}

type bond struct {
	issuer
	nominal, coupon float64
	maturity        int // the year, at its end
}

// price is the present value for a nominal of 1, and the modified duration.
func (b bond) price(q quarter) (price, duration float64) {
	yield, term := markets[q].rate+markets[q].spread*b.spreads(q), float64(b.maturity-2024)-q.years()
	value := func(y float64) float64 {
		discount := math.Pow(1+y, -term)
		return b.coupon*(1-discount)/y + discount
	}
	const step = 1e-4
	return value(yield), (value(yield-step) - value(yield+step)) / (2 * step * value(yield))
}

func (w *workbook) addSleeve(s sleeve) {
	for _, b := range w.draw(s) {
		w.addBond(s, b)
	}
}

// draw invents the papers. The long ones date from the years of low rates, and so carry hidden losses.
func (w *workbook) draw(s sleeve) (bonds []bond) {
	weights, sum := generate(s.lines, func(int) float64 { return 0.5 + w.random.Float64() }), 0.0
	for _, weight := range weights {
		sum += weight
	}
	lot := math.Pow10(int(math.Floor(math.Log10(s.nominal / float64(s.lines) / 10))))
	for k, weight := range weights {
		b := bond{issuer: s.issuers[k%len(s.issuers)], maturity: s.first + w.random.IntN(s.last-s.first+1)}
		b.nominal = lot * math.Round(s.nominal*weight/sum/lot)
		base := 0.027 - 0.0005*float64(b.maturity-2025) + 0.016*(w.random.Float64()-0.5)
		b.coupon = math.Round(800*(base+0.007*b.spreads(december2024))) / 800
		bonds = append(bonds, b)
	}
	return bonds
}

// addPurchase adds a paper that is bought at about par in the course of the year.
func (w *workbook) addPurchase(bought quarter, s sleeve) {
	if w.quarter >= bought {
		b := bond{issuer: s.issuers[0], nominal: s.nominal, maturity: s.last}
		b.coupon = math.Round(800*(markets[bought].rate+markets[bought].spread*b.spreads(bought))) / 800
		w.addBond(s, b)
	}
}

func (w *workbook) addBond(s sleeve, b bond) {
	price, duration := b.price(w.quarter)
	book := b.nominal
	if closing, _ := b.price(w.quarter.closed()); s.accounting == "Umlaufvermögen" {
		book *= min(1, closing)
	}
	row := merged(b.terms(w), layout.Row{
		"Bilanzierung": s.accounting, "Laufender Ertrag": w.amount(b.nominal * b.coupon),
		"Duration": round(duration, 2),
	})
	if w.statesRatingAtPurchase && b.evidence <= oneAgency {
		row["Rating bei Erwerb"] = letterScale[b.notch]
	}
	w.add(s.prefix, b.title(s), s.class, book, b.nominal*price, row)
}

func (b bond) title(s sleeve) string {
	return fmt.Sprintf("%s %% %s %s %d", german(100*b.coupon, 3), s.title, b.name, b.maturity)
}

func (b bond) terms(w *workbook) layout.Row {
	return merged(b.debtor(w.quarter), layout.Row{"Währung": "EUR", "Nominal": w.amount(b.nominal), "Kupon": b.coupon,
		"Fälligkeit": date(b.maturity, 12, 31)})
}

// addForwardPurchases adds papers that the company has agreed to buy at par, when rates were lower.
func (w *workbook) addForwardPurchases(s sleeve) {
	for _, b := range w.draw(s) {
		b.coupon += 0.005
		price, duration := b.price(w.quarter)
		w.add(s.prefix, "Vorkauf "+b.title(s), s.class, 0, b.nominal*(price-1),
			merged(b.terms(w), layout.Row{"Duration": round(duration, 2)}))
	}
}
