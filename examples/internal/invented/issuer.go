package invented

import (
	"fmt"
	"math/rand/v2"

	"anlagerisiko/internal/workbook/layout"
)

// notch is a step on the rating scale, from 0 for AAA.
type notch int

const (
	tripleA notch = 0
	doubleA notch = 2
	singleA notch = 5
	tripleB notch = 8
	doubleB notch = 11
)

var (
	letterScale = []string{"AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-", "BB+", "BB", "BB-", "B+",
		"B", "B-"}
	moodysScale = []string{"Aaa", "Aa1", "Aa2", "Aa3", "A1", "A2", "A3", "Baa1", "Baa2", "Baa3", "Ba1", "Ba2", "Ba3",
		"B1", "B2", "B3"}
)

// evidence is what the company knows of an issuer's credit quality.
type evidence int

const (
	threeAgencies evidence = iota
	twoAgencies
	oneAgency
	byComparison
	cdsOnly
	nothing
)

type issuer struct {
	name, kind, country, sector string
	currency                    string // empty for EUR
	notch                       notch
	split                       notch // by how much Moody's differs
	evidence                    evidence
	downgraded                  quarter // from when it stands two notches lower; 0 for never
}

func (i issuer) notchIn(q quarter) notch {
	if i.downgraded != 0 && q >= i.downgraded {
		return i.notch + 2
	}
	return i.notch
}

// spreads is the issuer's spread as a multiple of the market's.
func (i issuer) spreads(q quarter) float64 {
	n := float64(i.notchIn(q))
	if i.kind == "Unternehmen" {
		return 0.5 + 0.02*n*n
	}
	return 0.15 + 0.1*n
}

// identity is the columns that say who the issuer is.
func (i issuer) identity() layout.Row {
	row := layout.Row{"Emittent": i.name, "Land": i.country, "Währung": "EUR"}
	if i.sector != "" {
		row["Branche"] = i.sector
	}
	if i.currency != "" {
		row["Währung"] = i.currency
	}
	return row
}

// standing is the columns of its credit quality.
func (i issuer) standing(q quarter) layout.Row {
	n := i.notchIn(q)
	row := layout.Row{}
	switch i.evidence {
	case threeAgencies:
		row["Rating Fitch"] = letterScale[n]
		fallthrough
	case twoAgencies:
		row["Rating Moody's"] = moodysScale[max(0, n+i.split)]
		fallthrough
	case oneAgency:
		row["Rating S&P"] = letterScale[n]
	case byComparison:
		row["Vergleichsrating"] = letterScale[n]
	case cdsOnly:
		row["CDS-Spread (bp)"] = round(1e4*markets[q].spread*i.spreads(q), 0)
	case nothing:
	}
	return row
}

func (i issuer) debtor(q quarter) layout.Row {
	return merged(i.identity(), i.standing(q), layout.Row{"Emittententyp": i.kind})
}

func state(name, country string, n notch) issuer {
	return issuer{name: name, kind: "Staat", country: country, notch: n}
}

// The states are real, and their ratings as invented as all others.
var (
	germany    = state("Bundesrepublik Deutschland", "DE", tripleA)
	france     = issuer{name: "Frankreich", kind: "Staat", country: "FR", notch: doubleA + 1, downgraded: september2025}
	euroStates = []issuer{
		germany, france, state("Österreich", "AT", 1), state("Belgien", "BE", 3), state("Niederlande", "NL", tripleA),
		state("Spanien", "ES", singleA), germany, state("Finnland", "FI", 1), state("Irland", "IE", doubleA),
		state("Italien", "IT", tripleB),
	}
	germanStates = []issuer{
		state("Land Nordrhein-Westfalen", "DE", 1), state("Freistaat Bayern", "DE", tripleA),
		state("Land Niedersachsen", "DE", 1),
		state("Land Hessen", "DE", 1), state("Land Berlin", "DE", 1),
	}

	supranationals = []issuer{
		{name: "Muster-Förderbank Europa", kind: "Supranational", country: "LU"},
		{name: "Muster-Entwicklungsbank", kind: "Supranational", country: "FR", notch: 1, evidence: twoAgencies},
	}
)

// A name is two syllables, a trade and a legal form.
var (
	firstSyllables = []string{"Alv", "Brev", "Cald", "Dorv", "Elm", "Falv", "Gald", "Helv", "Isk", "Jorv", "Kelv",
		"Lurv", "Meld", "Nolv", "Ostr", "Pelv", "Quel", "Ralv", "Sulv", "Telv", "Ulv", "Velm", "Wend", "Zerv"}
	lastSyllables = []string{"amar", "edon", "ingau", "oria", "untis", "essa", "omark", "ivant", "arum", "enau",
		"ilon"}
	trades = []struct{ word, sector string }{
		{"Energie", "Versorger"}, {"Technik", "Industrie"}, {"Pharma", "Gesundheit"}, {"Telekom", "Telekommunikation"},
		{"Foods", "Konsumgüter"}, {"Chemie", "Grundstoffe"}, {"Systems", "Technologie"}, {"Finanz", "Finanzen"},
		{"Motoren", "Automobil"},
	}
	seats = []struct{ country, form, currency string }{
		{"DE", "AG", ""}, {"FR", "S.A.", ""}, {"NL", "N.V.", ""}, {"DE", "SE", ""}, {"US", "Inc.", "USD"},
		{"ES", "S.A.", ""},
		{"DE", "AG", ""}, {"GB", "plc", "GBP"}, {"FR", "SE", ""}, {"IT", "S.p.A.", ""}, {"CH", "AG", "CHF"},
		{"AT", "AG", ""}, {"FI", "Oyj", ""},
	}
)

// register hands out issuers, each with a name of its own.
type register struct {
	random *rand.Rand
	count  int
}

func (r *register) name() string {
	n, names := r.count, len(firstSyllables)*len(lastSyllables)
	r.count++
	// The two lengths have no common divisor, so every pair comes once.
	name := firstSyllables[n*7%len(firstSyllables)] + lastSyllables[n%len(lastSyllables)]
	if n >= names {
		name += fmt.Sprintf(" %d", n/names+1)
	}
	return name
}

func (r *register) rated(i issuer, best, worst notch) issuer {
	i.notch = best + notch(r.random.IntN(int(worst-best)+1))
	i.split = notch(r.random.IntN(3) - 1)
	i.evidence = evidence(r.random.IntN(int(oneAgency) + 1))
	return i
}

// companies have their shares in their home currency. Every fifth is downgraded in the course of the year.
func (r *register) companies(n int, best, worst notch) []issuer {
	return generate(n, func(k int) issuer {
		trade, seat := trades[r.count%len(trades)], seats[r.count%len(seats)]
		i := issuer{name: r.name() + " " + trade.word + " " + seat.form, kind: "Unternehmen", country: seat.country,
			sector: trade.sector, currency: seat.currency}
		if k%5 == 2 {
			i.downgraded = june2025 + quarter(k%2)
		}
		return r.rated(i, best, worst)
	})
}

func (r *register) banks(n int, kind string, best, worst notch) []issuer {
	word := map[string]string{"Pfandbrief": " Hypothekenbank AG", "Unternehmen": " Bank AG"}[kind]
	return generate(n, func(k int) issuer {
		return r.rated(issuer{name: r.name() + word, kind: kind, country: []string{"DE", "DE", "DE", "AT"}[k%4],
			sector: "Finanzen"}, best, worst)
	})
}

// midsized are German firms that no agency rates.
func (r *register) midsized(n int) []issuer {
	return generate(n, func(k int) issuer {
		trade := trades[r.count%len(trades)]
		i := r.rated(issuer{name: r.name() + " " + trade.word + " GmbH", kind: "Unternehmen", country: "DE",
			sector: trade.sector}, singleA+1, tripleB+1)
		i.evidence = []evidence{byComparison, nothing, byComparison, cdsOnly}[k%4]
		return i
	})
}

func generate[T any](n int, item func(k int) T) []T {
	items := make([]T, n)
	for k := range items {
		items[k] = item(k)
	}
	return items
}
