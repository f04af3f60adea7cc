package stresstest

import (
	"cmp"
	"slices"
)

// Hidden is a hidden loss (stille Last) that the test leaves out. A hidden gain is negative.
type Hidden struct {
	Today    float64 // the counted value less the market value, at the Stichtag
	Stressed float64 // T − M in the base scenario
}

func (h *Hidden) add(other Hidden) {
	h.Today += other.Today
	h.Stressed += other.Stressed
}

// Hidden is what the test counts of the part beyond what a sale would bring.
func (p *Part) Hidden(c *Crisis) Hidden {
	if p.Risk != DefaultRisk && p.Risk != NoRisk {
		return Hidden{}
	}
	return Hidden{Today: p.CountedToday() - p.MarketValue, Stressed: p.Stressed(c) - p.Proceeds(c)}
}

// HiddenLosses are the hidden losses that the test leaves out, net of gains. They never change the verdict.
type HiddenLosses struct {
	Hidden
	BookLessMarket float64 // of all tested investments at the Stichtag, as in the notes to the accounts

	// Counted values at the Stichtag, of the parts at book value that lack data.
	WithoutMarketValue float64 // makes Today and Stressed "at least"
	WithoutDuration    float64 // makes Stressed "at least"

	ByClass []HiddenClass // by the class of the position, in the order of Classes; only those with any
	Deep    []DeepLoss    // the largest stressed loss first
}

// TodayAtLeast tells whether missing data may hide more than Today.
func (h *HiddenLosses) TodayAtLeast() bool { return h.WithoutMarketValue > 0 }

// StressedAtLeast tells whether missing data may hide more than Stressed.
func (h *HiddenLosses) StressedAtLeast() bool { return h.TodayAtLeast() || h.WithoutDuration > 0 }

// HiddenClass is the parts at book value in the positions of one class, and their derivatives' unused gains.
type HiddenClass struct {
	Class Class
	Hidden
	Counted, Market float64  // of the parts at book value, at the Stichtag
	Duration        Optional // their mean by market value, as far as they have one

	dated float64 // the weight of Duration
}

// DeepDiscount is the share below book value from which auditors question the ability to hold.
const DeepDiscount = 0.2

// DeepLoss is a position more than DeepDiscount below its book value: today, or in the base scenario if some
// of it is counted at book value. The test writes the others down itself.
type DeepLoss struct {
	Index               int     // in Book.Positions
	Book, Market        float64 // at the Stichtag
	RolledBook          float64 // B′
	Proceeds            float64 // ΣM
	Today, WhenStressed bool
}

func (t *test) hiddenLosses(base *Crisis) HiddenLosses {
	var h HiddenLosses
	var today, stressed, notes sum
	classes := map[Class]*HiddenClass{}
	for parts := range byPosition(t.parts) {
		lot := DeepLoss{Index: parts[0].Index}
		for i := range parts {
			p := &parts[i]
			if p.Risk == LeftOut {
				continue
			}
			lot.Book, lot.Market = lot.Book+p.BookValue, lot.Market+p.MarketValue
			lot.RolledBook, lot.Proceeds = lot.RolledBook+p.RolledBook(), lot.Proceeds+p.Proceeds(base)
			hidden := p.Hidden(base)
			if p.Risk != DefaultRisk && hidden == (Hidden{}) {
				continue
			}
			today.add(hidden.Today)
			stressed.add(hidden.Stressed)
			if classes[p.Position.Class] == nil {
				classes[p.Position.Class] = &HiddenClass{Class: p.Position.Class}
			}
			classes[p.Position.Class].addPart(p, hidden)
			h.noteGaps(p)
		}
		notes.add(lot.Book - lot.Market)
		lot.Today = deep(lot.Book, lot.Market)
		lot.WhenStressed = anyHeld(parts) && deep(lot.RolledBook, lot.Proceeds)
		if lot.Today || lot.WhenStressed {
			h.Deep = append(h.Deep, lot)
		}
	}
	h.Today, h.Stressed, h.BookLessMarket = today.value(), stressed.value(), notes.value()
	for _, class := range Classes() {
		if c := classes[class]; c != nil {
			if c.dated > 0 {
				c.Duration = Some(c.Duration.Value / c.dated)
			}
			h.ByClass = append(h.ByClass, *c)
		}
	}
	slices.SortFunc(h.Deep, func(a, b DeepLoss) int {
		return cmp.Or(cmp.Compare(b.RolledBook-b.Proceeds, a.RolledBook-a.Proceeds), cmp.Compare(a.Index, b.Index))
	})
	return h
}

// hiddenIn is the hidden loss that a crisis leaves, net of gains.
func (t *test) hiddenIn(c *Crisis) float64 {
	var total sum
	for i := range t.parts {
		total.add(t.parts[i].Hidden(c).Stressed)
	}
	return total.value()
}

func deep(book, market float64) bool { return book > 0 && Cents(market-book*(1-DeepDiscount)) < 0 }

func (c *HiddenClass) addPart(p *Part, hidden Hidden) {
	c.add(hidden)
	if p.Risk != DefaultRisk {
		return
	}
	c.Counted += p.CountedToday()
	c.Market += p.MarketValue
	if duration := p.saleDuration(); duration.Given {
		weight := p.MarketValue + p.promised()
		c.Duration.Value, c.dated = c.Duration.Value+weight*duration.Value, c.dated+weight
	}
}

func (h *HiddenLosses) noteGaps(p *Part) {
	if p.Risk != DefaultRisk {
		return
	}
	amount := p.CountedToday() + p.promised()
	if !p.Position.MarketValue.Given {
		h.WithoutMarketValue += amount
	}
	if p.lacksDuration() {
		h.WithoutDuration += amount
	}
}

// promised is the Nominal of a Vorkauf, and 0 for any other part.
func (p *Part) promised() float64 {
	if p.Security.Class == ForwardPurchases {
		return p.Position.Nominal.Value
	}
	return 0
}
