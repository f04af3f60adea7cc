package outlook

import (
	"fmt"
	"strings"
	"testing"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

// printed is the points, the signed paragraphs and those of the annex. It fails if a phrase or a value is missing.
func printed(t *testing.T, f *Figures, language locale.Language) string {
	t.Helper()
	b := compose.New(wording.For(language), "")
	run := &record.Head{HorizonYears: 1, CoverToday: &record.Cover{OwnFunds: 500}}
	for _, point := range f.Points(b, run) {
		b.Paragraph(point.Text)
	}
	f.Signed(b, run)
	f.Annex(b, run)
	document, err := b.Finish(doc.Document{})
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for _, block := range document.Blocks {
		if paragraph, ok := block.(doc.Paragraph); ok {
			for _, span := range paragraph.Text {
				fmt.Fprint(&text, span.Text)
			}
		}
	}
	return strings.ReplaceAll(text.String(), "\u00a0", " ")
}

// The amounts are worked out by hand: the loan pays 30 a year.
func TestTheSentencesFitTheCompany(t *testing.T) {
	long, shares := loan(900, 2060), position(st.Shares, 50, 50, 0)
	for name, c := range map[string]struct {
		book        *st.Book
		plan        []planYear
		says, never []string
	}{
		"no plan": {company(loan(900, 2026)), nil,
			[]string{"halved by the end of 2026", "is not shown", "will be 0 EUR"}, []string{"lapses"}},
		"no papers": {company(shares), nil, nil, []string{"hidden", "not shown"}},
		"no term": {company(position(st.PromissoryNotes, 1000, 900, 30)), nil,
			[]string{"not have halved even by the end of 2055", "1,000 EUR state no term"}, nil},
		"paid": {company(long), planOf(10, 45, 20),
			[]string{"until 2028 without sales", "net 75 EUR flows out", "bring 90 EUR", "2027, namely 5 EUR",
				"remain when the plan ends"}, []string{"gap"}},
		"an inflow": {company(long), planOf(-10), []string{"net 10 EUR flows in"}, []string{"The least"}},
		"a gap that shares fill": {company(long, shares), planOf(80, 10, 0),
			[]string{"lacks 50 EUR at the end of 2026", "suffice for that", "papers instead",
				"2028 the gap would have closed"},
			[]string{"grow further"}},
		"a growing gap": {company(long, shares), planOf(80, 31),
			[]string{"50 EUR at the end of 2026", "peak 51 EUR at the end of 2027", "grow further", "fall short at 50"},
			[]string{"suffice"}},
		"a gap without hidden losses": {company(loan(1000, 2060)), planOf(80),
			[]string{"no sellable investments"}, []string{"realise a loss", "halved"}},
	} {
		figures := projected(c.book).figures(c.plan)
		printed(t, figures, locale.German)
		text := printed(t, figures, locale.English)
		for _, words := range c.says {
			if !strings.Contains(text, words) {
				t.Errorf("%s: %q is missing from\n%s", name, words, text)
			}
		}
		for _, words := range c.never {
			if strings.Contains(text, words) {
				t.Errorf("%s: %q is in\n%s", name, words, text)
			}
		}
	}
}

func TestTheTrendTellsNoGapFromNoPlan(t *testing.T) {
	p := projected(company(loan(900, 2026)))
	for _, c := range []struct {
		plan []planYear
		gap  st.Optional
	}{{nil, st.Optional{}}, {planOf(1030), st.Some(0)}, {planOf(1040), st.Some(10)}} {
		if lines := p.figures(c.plan).Lines(); lines[0].Value != st.Some(2026) || lines[1].Value != c.gap {
			t.Errorf("the plan %v gives %+v", c.plan, lines)
		}
	}
}

func TestTheTableEndsWithThePlanAndThePapers(t *testing.T) {
	for name, c := range map[string]struct {
		maturity int
		plan     []planYear
		lastYear int
	}{
		"the loan outlasts the plan":  {2029, planOf(10), 2029},
		"the plan outlasts the loan":  {2026, planOf(10, 10, 10), 2028},
		"the loan outlasts the table": {2060, nil, 2055},
	} {
		years := projected(company(loan(900, c.maturity))).figures(c.plan).tabledYears()
		if got := years[len(years)-1].Year; got != c.lastYear {
			t.Errorf("%s: the table ends in %d, want %d", name, got, c.lastYear)
		}
	}
}
