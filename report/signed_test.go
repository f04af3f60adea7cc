package report

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/report/internal/signed"
	st "anlagerisiko/stresstest"
)

// The expected citations are those of §§ 1 and 4 AktuarV, § 1 PFAV, §§ 211 to 238 VAG and § 211 VVG.
func TestTheReportCitesOnlyTheLawThatBindsTheCompany(t *testing.T) {
	failing := func(kind st.CompanyKind, by st.Supervision) []change {
		return []change{supervised(kind, by), ownFunds(70), noMemory}
	}
	const conditional, bafin = "!Unterliegt das", "nicht der Stresstest der BaFin"
	checkAll(t, map[string]situation{
		"life insurer": {anywhere: []string{"§ 141", "Unterliegt das Unternehmen Solvency II", "27. Januar 2025",
			"Ort, Datum", "!BaFin", "!SCR-Quote"}},
		"Solvency II": {failing(st.LifeInsurer, st.SolvencyII), []string{"nichts über die Bedeckung von SCR"},
			[]string{conditional, "AktuarV", "!§ 134", "!§ 135", "!§ 213", "!§ 214", "!§ 234g",
				"!absolute Untergrenze"}},
		"SCR": {changes: []change{supervised(st.LifeInsurer, st.SolvencyII), func(c *company) {
			c.Company.SCRRatio = st.Some(2.5)
		}}, first: []string{"!SCR"}, anywhere: []string{"SCR-Quote beträgt nach Angabe des Unternehmens 250 %"}},
		"small": {changes: failing(st.LifeInsurer, st.SmallInsurer),
			anywhere: []string{conditional, "§ 134", "§ 213", "§ 153 VVG", "!Solvency II", "!§ 234g"}},
		"Pensionskasse": {changes: failing(st.Pensionskasse, ""),
			anywhere: []string{"Ist die Kasse nicht reguliert", bafin, "!Solvency II"}},
		"unregulated": {changes: failing(st.Pensionskasse, st.Unregulated),
			anywhere: []string{"!Ist die Kasse", "AktuarV", bafin, "§ 234g", "!§ 213"}},
		"regulated": {failing(st.Pensionskasse, st.Regulated), []string{"Überprüfung der Finanzlage", "!Erläuterung"},
			[]string{"!Ist die Kasse", "!AktuarV", "!§ 153", bafin, "!Thema „Vorsichtsprinzip“"}},
		"Pensionsfonds": {changes: failing(st.Pensionsfonds, ""),
			anywhere: []string{"§ 238 VAG", "Nr. 4 PFAV", "!Nr. 4 AktuarV)", "!§ 214", "!BaFin"}},
	})
}

// The amounts follow from those of byHand.
func TestSentencesThatOnceMisled(t *testing.T) {
	item := func(index int, label string) change {
		return func(c *company) { c.Positions[index].BalanceItem = label }
	}
	printed := func(c *company) {
		c.PrintedItems = []st.PrintedItem{{Label: "I. Grundstücke", Amount: 48 * million},
			{Label: "Aktien", Amount: 100 * million}}
	}
	forward := func(c *company) {
		paper := st.Security{Class: st.ForwardPurchases, Duration: st.Some(10)}
		c.Positions = append(c.Positions,
			st.Position{ID: "V", Security: paper, MarketValue: st.Some(-5 * million), Nominal: st.Some(40 * million)})
	}
	warn := func(code diag.Code) change {
		return func(c *company) {
			c.Warnings = append(c.Warnings, diag.Warning{Code: code, Args: []diag.Arg{diag.Text("names", "Xyz")}})
		}
	}
	checkAll(t, map[string]situation{
		"by class": {changes: []change{forward},
			anywhere: []string{"| Anlageklasse", "!Formblatt", "| Vorkäufe über nominal 40,0",
				"zusammen haben am Stichtag stille Lasten von 46,0", "stille Reserven von 24,0 Mio. EUR bereits",
				"auf Vorkäufe stille Lasten von 5,0"}, first: []string{"stille Lasten von 75,0"}},
		"by Bilanzposten": {changes: []change{method3, item(shares, "C. III. 1. Aktien"), item(property, "Grundstücke"),
			printed},
			anywhere: []string{"| Bilanzposten", "Abweichung von der Bilanz", "+2,0 |",
				"Nicht abgestimmt ist „Ohne Bilanzposten“"}},
		"private equity": {changes: []change{func(c *company) { c.Positions[shares].Class = st.Alternatives }},
			anywhere: []string{"Anlageklassen: Alternative Anlagen (38,5 Mio. EUR), Festverzinsliche (27,2",
				"entfallen 100 % des Aktienrisikos"}},
		"income is no sale": {changes: []change{method3, plan(50, 0)},
			anywhere: []string{"36,0 Mio. EUR aus Erträgen und 14,0 Mio. EUR aus Verkäufen"}},
		"income alone": {changes: []change{method3, plan(30, 0)}, anywhere: []string{"30,0 Mio. EUR aus Erträgen."}},
		"no surrender values": {changes: []change{plan(30, 0),
			func(c *company) { c.Liquidity.SurrenderValues = st.Some(0) }},
			anywhere: []string{"Rückkaufswerte bestehen nicht", "!Rückkaufswerte sind nicht angegeben"}},
		// 80 and 104 of 36 today; 35.4 and 39.2 of 37.08 after the scenario
		"cover": {anywhere: []string{"222,2 %", "288,9 %", "95,5 %", "105,7 %"}},
		"structured": {changes: []change{func(c *company) { c.Positions[held].Structured = true }},
			anywhere: []string{"verlieren im Test 0,3", "stille Lasten von 273,7 Mio. EUR. Ein Stresswert"}},
		"Stresswert": {changes: []change{method3,
			func(c *company) { c.Positions[held].StressValue = st.Some(500 * million) }},
			anywhere: []string{"beruht auf Stresswerten", "−ln(S"}},
		"pledged": {changes: []change{method3, ownFunds(70), func(c *company) {
			c.Measures = []st.Measure{{Kind: st.EmployerFunds, Pledged: true, Amount: st.Some(10 * million)}}
		}}, first: []string{"Überdeckung von 2,1"},
			anywhere: []string{"Verbindlich zugesagt", "!| Geplant", "!geplanten Maßnahmen"}},
		"warnings": {changes: []change{warn("columns_unused"), warn("foreign_debt"), warn("cds_unusual")},
			anywhere: []string{"!nicht gelesen", "Unternehmen: Xyz.", "!Die Spalte Währung", "ungewöhnlich (Xyz)",
				"Ein weiterer Hinweis"}},
	})
}

func TestAComparisonNamesAnotherCompanyAndAnotherShare(t *testing.T) {
	fund := func(share float64) change {
		return func(c *company) {
			heldFund(c)
			u := &c.Positions[traded]
			bond := u.Security
			bond.Class, u.Class, u.BookShare = st.Bonds, st.MixedFund, st.Some(share)
			u.Holdings = []st.Holding{{Security: bond, Weight: 0.8},
				{Security: st.Security{Class: st.Shares}, Weight: 0.2}}
		}
	}
	before, _ := byHand(method3, on(2024, time.December, 31), fund(0.8)).compose(t, locale.German)
	before.Company = "Andere AG"
	checkAll(t, map[string]situation{"": {
		changes: []change{method3, fund(0.85), func(c *company) { c.Previous = before }},
		anywhere: []string{"lautet auf „Andere AG“", "85,0 % (angegeben) statt 80,0 % (angegeben)",
			"Ein höherer Anteil",
			"nach Angabe des Unternehmens 85,0 % seines Buchwerts", "!folgt aus den Zeitwerten"},
	}})
}

// The figures are those of byHand.
func TestAFindingCannotGoStaleUnseen(t *testing.T) {
	const text = "Zum {Stichtag} bleiben {Überdeckung}."
	dated := func(year int) change {
		return func(c *company) {
			c.FindingDates = map[st.Theme]time.Time{st.AssessmentTheme: time.Date(year, 12, 31, 0, 0, 0, 0, time.UTC)}
		}
	}
	again := func(c *company) {
		earlier := byHand(method3, on(2024, time.December, 31), writes(st.AssessmentTheme, text))
		c.Previous, _ = earlier.compose(t, locale.German)
		c.Previous.Assessment = owntext.Fingerprint(&earlier.Book, "")
	}
	with := func(more ...change) []change {
		return append([]change{method3, writes(st.AssessmentTheme, text)}, more...)
	}
	checkAll(t, map[string]situation{
		"fresh": {with(dated(2025)), []string{"Entwurf: 5"},
			[]string{"Zum 31.12.2025 bleiben 2,1 Mio. EUR.", "!bestätigt"}},
		"other date": {with(dated(2024)), []string{"Entwurf: 6"},
			[]string{"Stand vom 31.12.2024", "sind die zum 31.12.2025"}},
		"repeated":  {with(again), []string{"Entwurf: 5"}, []string{"wortgleich mit der zum 31.12.2024"}},
		"confirmed": {with(again, dated(2025)), []string{"Entwurf: 4"}, []string{"!wortgleich"}},
		"config": {changes: []change{func(c *company) { c.Assessment = "*" + text + "*" }},
			anywhere: []string{"bleiben 2,1 Mio. EUR."}},
	})
}

// crowded is a failing company with something to say in every part, and three sentences on each theme.
func crowded(t *testing.T, scenarios, measures int) *company {
	t.Helper()
	before, _ := byHand(on(2025, time.June, 30)).compose(t, locale.German)
	c := byHand(method3, heldFund, ownFunds(15), plan(300, 800), derivative(st.EquityDerivative, -20, ""))
	c.Previous, c.Findings = before, map[st.Theme]string{}
	for i, theme := range layout.Themes {
		for n := range 3 {
			c.Findings[theme.Theme] += fmt.Sprintf("Zu Punkt %d.%d habe ich die Unterlagen eingesehen, und ich halte "+
				"sie für richtig. ", i, n)
		}
	}
	for i := range scenarios {
		c.Scenarios = append(c.Scenarios, st.Scenario{Name: fmt.Sprint("Krise ", i), Shocks: c.parameters.Base,
			Downgrade: 1})
	}
	for range measures {
		c.Measures = append(c.Measures, st.Measure{Kind: st.ShareholderFunds, Amount: st.Some(million),
			Description: "Zusage"})
	}
	return c
}

// The limit is the product's promise. Exhibits give way only as far as it takes, and none is lost.
func TestTheSignedPartKeepsToItsPages(t *testing.T) {
	for _, c := range []struct {
		scenarios, measures int
		signed              []string
	}{
		{1, 1, []string{"Eigene Szenarien in", "Vom Stresstest-Ist", "Maßnahmen und ihre Wirkung"}},
		{60, 1, []string{"!Eigene Szenarien in", "niedrigste Ergebnis hat „Krise 0“", "Vom Stresstest-Ist"}},
		{1, 60, []string{"Im Basisszenario kosten das Aktienrisiko", "!Maßnahmen und ihre Wirkung",
			"Kapitalanlagen zum"}},
	} {
		for _, language := range locale.Languages {
			_, document := crowded(t, c.scenarios, c.measures).compose(t, language)
			if !pdf.Fits(signedPart(document), signed.Pages) {
				t.Errorf("%s, %v: the signed part is too long", language, c)
			}
			if language == locale.German {
				says(t, textOf(signedPart(document)), c.signed...)
				says(t, textOf(document), "Eigene Szenarien in", "Maßnahmen und ihre Wirkung")
				saysNothingTwice(t, document)
			}
		}
	}
}

// Each further measure lengthens the signed part by a row, so some of these companies fill its last page.
func TestTheWordFileKeepsToThePagesAndHasTheAnnexAsASection(t *testing.T) {
	var files [][]byte
	for measures := 1; measures <= 31; measures += 6 {
		_, document := crowded(t, 6, measures).compose(t, locale.German)
		document.Blocks = document.Blocks[:len(signedPart(document).Blocks)+2] // up to the annex's heading
		rendered, err := WordTemplate(nil).render(document)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, rendered[1].Data)
	}
	parts := ooxml.Unpack(t, files[0])
	if sections := strings.Count(parts["word/document.xml"], "<w:sectPr"); sections != 2 {
		t.Errorf("the Word file has %d sections", sections)
	}
	t.Run("valid", func(t *testing.T) { ooxml.Validate(t, map[string]ooxml.Parts{"report": parts}) })
	for i, pages := range libreoffice.Find(t).Pages(t, files...) {
		if len(pages) > signed.Pages+1 || !strings.Contains(pages[1], "Auftrag und Bestand") {
			t.Errorf("file %d has %d pages with the annex, and the second is:\n%.300s", i, len(pages), pages[1])
		}
		says(t, pages[len(pages)-1], "Anhang", "Muster Leben AG", "!Ort, Datum")
	}
}

func TestTheTextNamesEachPartOfTheAnnex(t *testing.T) {
	c := crowded(t, 60, 60)
	_, document := c.compose(t, locale.German)
	text, parts := textOf(signedPart(document)), 0
	for _, block := range document.Blocks {
		if h, is := block.(doc.Heading); is && strings.HasPrefix(h.Number, "A.") && h.Level == 2 {
			parts++
			named := func(end string) bool { return strings.Contains(text, "Anhang "+h.Number+end) }
			if !named(")") && !named(". ") && !named(".\n") && !named(",") && !named(" ") {
				t.Errorf("the text does not name %s %s", h.Number, h.Text)
			}
		}
	}
	if parts < 12 {
		t.Errorf("the annex has only %d parts", parts)
	}
}

func TestTheAnnexListsChecksRulesAndTypedFigures(t *testing.T) {
	c := byHand(method3)
	c.Head, _ = c.compose(t, locale.German)
	c.Head.Checks = []record.Check{{Name: "each_position_once", State: record.NotHeld, Touches: 3 * million}}
	c.Head.Rules = []record.Rule{{If: "Produktart", Is: "Hypothek", Sets: "Rating A", Rows: 12, BookValue: 7 * million}}
	c.Head.TypedFigures = []record.TypedFigure{
		{Place: "Stammdaten!B6", Name: "Rechnungszins", Unit: record.AsFraction, Value: 0.0238},
		{Name: "Solvabilitätsspanne", Unit: record.InEuros, Value: 36_000_001},
	}
	_, document := c.compose(t, locale.German)
	says(t, textOf(document), "nicht erfüllt", "3,0 Mio. EUR |", "Produktart = Hypothek", "Stammdaten!B6", "2,38 %",
		"36.000.001 EUR")
}
