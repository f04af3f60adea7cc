package prudence

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

// printed is the points and the signed text. It fails if a phrase or a value is missing, also in the annex.
func printed(t *testing.T, f *Figures, run *record.Head, language locale.Language) string {
	t.Helper()
	b := compose.New(wording.For(language), "")
	for _, point := range f.Points(b, run) {
		b.Paragraph(point.Text)
	}
	f.Signed(b, run)
	f.Annex(b, run)
	document, err := b.Finish(doc.Document{})
	if err != nil {
		t.Fatal(err)
	}
	var spans doc.Text
	for _, block := range document.Blocks {
		if _, isAnnex := block.(doc.Heading); isAnnex {
			break
		}
		if list, ok := block.(doc.List); ok {
			spans = append(spans, slices.Concat(list.Items...)...)
		}
		if paragraph, ok := block.(doc.Paragraph); ok {
			spans = append(spans, paragraph.Text...)
		}
	}
	var text strings.Builder
	for _, span := range spans {
		text.WriteString(span.Text)
	}
	return strings.ReplaceAll(text.String(), "\u00a0", " ")
}

// The company has own funds of 50 against a margin of 25, and reserves of 90. The amounts are worked out by hand.
func TestTheSentencesFitTheCompany(t *testing.T) {
	sound := asset(st.Bonds, 70, secured)
	for name, c := range map[string]struct {
		row         row
		minimum     st.Optional
		kind        st.CompanyKind
		outlook     string
		says, never []string
	}{
		"no gap": {row: asset(st.Shares, 100), minimum: st.Some(100),
			says:  []string{"None of the investments", "100.0 % of their stated minimum"},
			never: []string{"short", "§ 127", "were written down"}},
		"a rough cover": {row: asset(st.RealEstate, 85), kind: st.Pensionskasse,
			says:  []string{"rough figure", "94.4 % at book values", "§ 127", "15 EUR, it is open"},
			never: []string{"EUR short", "§ 234j", "were written down"}},
		"a gap in the cover": {row: sound, minimum: st.Some(101), says: []string{"1 EUR short"},
			never: []string{"§ 234j"}},
		"that of a Pensionskasse": {row: sound, minimum: st.Some(101), kind: st.Pensionskasse,
			says: []string{"§ 234j"}},
		"a write-down that the test has": {row: asset(st.Shares, 75),
			says:  []string{"already deducted", "from 50 EUR to 25 EUR", "below 100 % at book values"},
			never: []string{"below the requirement"}},
		"one that it lacks": {row: asset(st.Bonds, 50, rated(tripleC)),
			says: []string{"still counts these", "below the requirement", "used up"}},
		"Umlaufvermögen": {row: asset(st.Shares, 95, current), says: []string{"5 EUR, a write-down is due"}},
		"a fund":         {row: fund(singleA, st.Some(85)), says: []string{"a lasting value of 95 EUR"}},
		"no plan":        {row: sound, says: []string{"No write-down is due", "That is not shown"}},
		"a plan that is paid": {row: sound, outlook: `{"plan_ends": 2030}`,
			says: []string{"The plan bears this out until 2030."}},
		"one that other sales pay": {row: sound, says: []string{"only if other investments are sold"},
			outlook: `{"plan_ends": 2030, "gap": {"amount": 5, "sellable_at_market": 5}}`},
		"one that they do not": {row: sound, says: []string{"would have to be sold"},
			outlook: `{"plan_ends": 2030, "gap": {"amount": 5, "sellable_at_market": 4}}`},
	} {
		figures := examined(st.BalanceSheet{Equity: 50, ActuarialReserve: 90}, c.row).figures(c.minimum)
		run := &record.Head{
			HorizonYears: 1, CompanyKind: c.kind, CoverToday: &record.Cover{OwnFunds: 50, Margin: 25},
			Sections: map[string]json.RawMessage{"outlook": []byte(c.outlook)},
		}
		printed(t, figures, run, locale.German)
		text := printed(t, figures, run, locale.English)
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
