package report

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/markdown"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const million = 1e6

// company is a run in the making.
type company struct {
	st.Book
	Run
	parameters st.Parameters
}

// change makes one company of another.
type change func(*company)

// The indices of the positions of byHand.
const (
	shares = iota
	property
	traded
	held
)

// byHand is a company whose figures, in millions, can be checked with a pocket calculator.
//
//	own funds 80, income 36, interest 27.6, reserves 24, payout 1: Ist 111.4
//	losses 38.5 + 6.2 + 16 + 11.2 + 0.3 = 72.2, margin 37.08: surplus 2.12, and 18.62 with memory
//	the held bonds: 728 − 0.3 counted, 658 · (1 − 0.2 − 0.11) = 454.02 if sold: hidden losses 70 and 273.68
//	sales bring 71.5 + 132.8 = 204.3 without loss, and beyond that cost 273.68 / 454.02 = 0.6028 a euro
func byHand(changes ...change) *company {
	position := func(id string, class st.Class, book, market, yield float64) st.Position {
		return st.Position{ID: id, Security: st.Security{Class: class}, BookValue: book * million,
			MarketValue: st.Some(market * million), Yield: st.Some(yield)}
	}
	c := &company{parameters: inputs.ReadConfig(nil, nil, &diag.Log{}).Parameters}
	c.parameters.Concentration.Paths = 200
	c.Builtin = c.parameters
	c.Book = st.Book{
		Method: st.Method2,
		Company: st.Company{Name: "Muster Leben AG", Kind: st.LifeInsurer, YearEndMonth: time.December, YearEndDay: 31,
			GuaranteedRate: 0.03, SolvencyMargin: 36 * million, ReservePayout: st.Some(1 * million)},
		Balance: st.BalanceSheet{Investments: 1000 * million, Equity: 30 * million, FreeRfB: 50 * million,
			TiedRfB: 20 * million, ActuarialReserve: 910 * million},
		Positions: []st.Position{position("A", st.Shares, 100, 110, 0), position("I", st.RealEstate, 50, 60, 0.04),
			position("U", st.Bonds, 150, 154, 0.04), position("N", st.RegisteredBonds, 700, 630, 0.04)},
		Market: map[st.RiskFactor]st.MarketMove{st.EquityFactor: {Previous: 4000, Current: 3000}},
	}
	u, n := &c.Positions[traded], &c.Positions[held]
	u.Accounting, u.Duration, u.Standing.Agencies = st.CurrentAssets, st.Some(5), []credit.Rating{credit.A}
	n.Duration, n.Standing.Agencies = st.Some(10), []credit.Rating{credit.AA}
	on(2025, time.December, 31)(c)
	for _, apply := range changes {
		apply(c)
	}
	return c
}

func on(year int, month time.Month, day int) change {
	return func(c *company) {
		c.Company.AsOf = time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
		c.Company.ReservesAsOf = c.Company.AsOf
	}
}

func method3(c *company) { c.Method = st.Method3 }

func supervised(kind st.CompanyKind, by st.Supervision) change {
	return func(c *company) { c.Method, c.Company.Kind, c.Company.Supervision = st.Method3, kind, by }
}

func ownFunds(millions float64) change {
	return func(c *company) { c.Company.OwnFunds = st.Some(millions * million) }
}

// compose gives the record and the document of a company.
func (c *company) compose(t *testing.T, language locale.Language) (*record.Head, doc.Document) {
	t.Helper()
	var err error
	c.Result = st.Run(&c.Book, c.parameters)
	c.Analysis, err = c.Result.Analyse(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	words, head := wording.For(language), c.Head
	if head == nil {
		head = c.record(words)
	}
	document, err := c.content().Compose(head, words)
	if err != nil {
		t.Fatal(err)
	}
	return head, document
}

var withoutMarkup = strings.NewReplacer("\u00a0", " ", "**", "", `\`, "")

// textOf is a document as plain Markdown.
func textOf(d doc.Document) string { return withoutMarkup.Replace(string(markdown.Render(d))) }

// firstPage is the document up to its first page break.
func firstPage(d doc.Document) doc.Document {
	for i, block := range d.Blocks {
		if block == doc.Block(doc.PageBreak{}) {
			d.Blocks = d.Blocks[:i]
			break
		}
	}
	return d
}

// signedPart is the document up to its annex.
func signedPart(d doc.Document) doc.Document {
	d.Blocks = d.Blocks[:slices.Index(d.Blocks, doc.Block(doc.PageBreak{Section: true}))]
	return d
}

var sentenceEnd = regexp.MustCompile(`\. (\p{Lu})`)

// saysNothingTwice fails the test for a sentence that stands twice in the running text.
func saysNothingTwice(t *testing.T, d doc.Document) {
	t.Helper()
	seen := map[string]bool{}
	for _, block := range d.Blocks {
		if _, isTable := block.(doc.Table); isTable {
			continue
		}
		for _, text := range doc.Texts(block) {
			for sentence := range strings.SplitSeq(sentenceEnd.ReplaceAllString(text.String(), ".\n$1"), "\n") {
				if seen[sentence] && len(sentence) > 60 {
					t.Errorf("said twice: %s", sentence)
				}
				seen[sentence] = true
			}
		}
	}
}

// says fails the test for each phrase that is missing, or that is there although it starts with "!".
func says(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if words, never := strings.CutPrefix(phrase, "!"); strings.Contains(text, words) == never {
			t.Errorf("%q does not hold of:\n%.2500s", phrase, text)
		}
	}
}

// situation is a company with what its report must say, and after a "!" must not.
type situation struct {
	changes  []change
	first    []string // on the first page
	anywhere []string
}

func checkAll(t *testing.T, situations map[string]situation) {
	t.Helper()
	for name, s := range situations {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, document := byHand(s.changes...).compose(t, locale.German)
			says(t, textOf(firstPage(document)), s.first...)
			says(t, textOf(document), append(s.anywhere, "!NaN", "!Inf ", "!zu prüfen", "!Geben Sie", "!{")...)
			saysNothingTwice(t, document)
			byHand(s.changes...).compose(t, locale.English) // fails on a missing phrase or value
		})
	}
}
