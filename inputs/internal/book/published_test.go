package book_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

var (
	layouts     = flag.Uint64("layouts", 40, "how many printed balance sheets to invent")
	firstLayout = flag.Uint64("first-layout", 0, "the seed of the first")
)

// The expected amounts are those that the generator put into each line, added up before it printed them.
func TestInventedPrintedBalanceSheets(t *testing.T) {
	count := *layouts
	if testing.Short() {
		count = min(count, 8)
	}
	for seed := *firstLayout; seed < *firstLayout+count; seed++ {
		r := rand.New(rand.NewPCG(seed, 1))
		s := newTypesetter(r)
		f := newFormblatt(r, s.step)
		d := s.print(f)
		if seed%2 == 1 {
			d = d.method3()
		}
		o := d.read(t)
		needless := slices.DeleteFunc(o.codes, func(c diag.Code) bool {
			return c == "rfb_undivided" && f.want.FreeRfB == 0 ||
				c == "no_accumulated_bonus" && f.want.AccumulatedBonus == 0
		})
		diff := cmp.Diff(f.want, o.Balance, cmpopts.EquateApprox(0, 0.004))
		if o.errors != "" || diff != "" || len(needless) > 0 {
			s.Rand = nil
			if o.errors != "" {
				diff = ""
			}
			t.Errorf("seed %d, %+v:\n%s\n%s%s", seed, *s, o.errors, o.warned, diff)
			if *layouts == 1 {
				t.Log(strings.TrimSpace(d[balance]+d["Aktiva"]+"\n"+d["Passiva"]), "\n", o.reading)
			}
		}
	}
}

// short is the case by-hand as a Pensionskasse would print it.
const short = `Bilanz zum 31. Dezember 2009
Aktiva|Mio. EUR|Mio. EUR|Vorjahr
A. Kapitalanlagen
I. Grundstücke|50||49
II. Sonstige Kapitalanlagen|950|1000|900
Summe||1000|949
Passiva
A. Eigenkapital
I. Verlustrücklage||20|20
B. Versicherungstechnische Rückstellungen
I. Deckungsrückstellung|910||860
II. Rückstellung für Beitragsrückerstattung|70|980|69
Summe||1000|949
Freie RfB||50`

// noted is the case by-hand with a column of references to the notes, whose head stands only above the assets.
func noted(head, land, equity, reserve string) string {
	return "Aktiva|" + head + "|Mio. EUR|Mio. EUR|Vorjahr\nA. Kapitalanlagen\nI. Grundstücke|" + land + "|50||49\n" +
		"II. Sonstige Kapitalanlagen||950|1000|900\nPassiva||Mio. EUR|Mio. EUR|Vorjahr\nA. Eigenkapital|" + equity +
		"||20|20\n" +
		"B. Versicherungstechnische Rückstellungen\nI. Deckungsrückstellung|" + reserve + "|910||860\n" +
		"II. Rückstellung für Beitragsrückerstattung||70|980|69\nSumme|||1000|949\nFreie RfB|||50"
}

// Each says what the case by-hand says, in a way that the generator does not have.
func TestOtherPrintedLayouts(t *testing.T) {
	b := base().method2().with(balance, short)
	for name, c := range map[string]alike{
		"as printed": {b, ""},
		"an addition": {b.edit(balance, "rückstellung|910",
			"rückstellung laut Gutachten|900\nzuzüglich Zuweisung aus der RfB|10"), ""},
		"called-up last": {b.edit(balance, "I. Verlustrücklage||20",
			"I. Gezeichnetes Kapital|25\nabzüglich nicht eingeforderter Einlagen|5\nEingefordertes Kapital||20"), ""},
		"a net line": {b.edit(balance, "rückstellung|910",
			"rückstellung\nbrutto|920\nAnteil der Rückversicherer|-10\nDeckungsrückstellung netto|910"), ""},
		"notes at the end": {b.plus(balance, "Haftungsverhältnisse||3\nMusterstadt, den 1. März 2010"),
			"labels_unused"},
		"a numbered net line": {b.edit(balance, "rückstellung|910",
			"rückstellung\n1. Bruttobetrag|920\n2. davon ab: Rückversicherungsanteil|10\n3. Nettobetrag|910"), ""},
		"a gross line": {b.edit(balance, "rückstellung|910",
			"rückstellung (brutto)|920\nabzüglich Anteil der Rückversicherer|10|910"), ""},
		"a davon that sounds like a line": {b.edit(balance, "900\n", "900\ndavon Genussrechte|5\n"), ""},
		"totals as headings":              {b.edit(balance, "Summe||1000|949\nPassiva", "Passiva||1000|949"), ""},
		"a loss": {b.edit(balance, "rücklage||20|20",
			"rücklage|23\nII. Verlustvortrag aus 2008|3|20"), ""},
		"compound numbers": {b.edit(balance, "I. Grund", "A.I. Grund", "II. Sonst", "A.II. Sonst",
			"I. Deck", "B.I Deck", "II. Rück", "B.II Rück"), ""},
		"a hyphen": {b.edit(balance, "Beitragsrück", "Beitrags-\nrück"), ""},
		"an unknown nil line": {b.edit(balance, "Summe||1000", "B. Schwebende Posten||'-\nSumme||1000"),
			""},
		"notes under one head":           {b.with(balance, noted("Anhang", "1", "2", "7")), ""},
		"notes in brackets":              {b.with(balance, noted("", "'(1)", "'[2]", "'(4)")), ""},
		"notes that Excel made negative": {b.with(balance, noted("", "-1", "-2", "-3")), ""},
		"a date in a wrapped label": {b.edit(balance, "rückstellung|910||860",
			"rückstellung laut Berechnung|910||860\nzum 31.12.2007"), ""},
		"an own name": {b.edit(balance, "A. Eigenkapital", "A. Vereinsvermögen").with("Zuordnung",
			"Bereich|Eigener Name|Bedeutung\nBilanzposten|Vereinsvermögen|Eigenkapital"), ""},
		"unknown own funds": {b.edit(balance, "Verlustrücklage", "Sicherheitsfonds"), "line_by_place"},
		"last year's":       {b.edit(balance, "2009", "2008"), "balance_other_date"},
		"in the template": {b.with(balance,
			"Posten|Betrag|Beispiel|Hinweis\nA. Kapitalanlagen||7|x\nI. Grundstücke 50,0 49,0||7\nII. Sonstige "+
				"Kapitalanlagen 950,0 1.000,0 900,0||7|y\nA. Eigenkapital 20,0 20,0||7\nB. Versicherungstechnische "+
				"Rückstellungen\nI. Deckungsrückstellung 910,0 860,0||7\nII. RfB 70,0 69,0\nFreie RfB|50"), ""},
		"a list in TEUR": {base().method2().with(balance,
			"Posten|Betrag (TEUR)\nKapitalanlagen|1e6\nEigenkapital|2e4\nFreie RfB|5e4\nGebundene "+
				"RfB|2e4\nDeckungsrückstellung|91e4"), ""},
		"a title in TEUR": {base().method2().with(balance,
			"Bilanz in TEUR\nKapitalanlagen|1e6\nEigenkapital|2e4\nFreie RfB|5e4\nGebundene "+
				"RfB|2e4\nDeckungsrückstellung|91e4"), ""},
		"a stale title": {base().method2().with(balance, "Bilanz in TEUR\n"+base()[balance]),
			"title_other_unit"},
	} {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(byHand(t).Balance, c.read(t).sound(t, codes(c.warnings)...).Balance); diff != "" {
				t.Error(diff)
			}
		})
	}
}

// Rounded to thousands, 7 + 8 is printed as 16. A difference of 600 is no rounding.
func TestRoundedSubtotalsPass(t *testing.T) {
	const text = "Aktiva|TEUR\nA. Kapitalanlagen|1e6\nB. Forderungen\nI. Sonstige Forderungen|7\nII. " +
		"Abrechnungsforderungen|8\n|16\n" +
		"Passiva\nA. Eigenkapital|20015\nB. Versicherungstechnische Rückstellungen\nI. Deckungsrückstellung|98e4"
	d := base().method2().with(balance, text)
	if got := d.read(t).sound(t).Balance.OtherAssets; got != 15e3 {
		t.Errorf("got %v", got)
	}
	d.edit(balance, "|16", "|615").read(t).refused(t, "Bilanz!B6")
}

// The amounts are those typed into the drafts.
func TestDoubtsAboutTheBalanceSheet(t *testing.T) {
	b := base().method2().with(balance, short)
	owed := b.edit(balance, "910", "880", "70|980|69",
		"70|950|69\nC. Andere Verbindlichkeiten\n1. Versicherungsnehmern|28\n2. Versicherungsvermittlern|2|30")
	for code, c := range map[diag.Code]struct {
		draft
		touches float64
	}{
		"rfb_undivided":        {b.edit(balance, "\nFreie RfB||50", ""), 70e6},
		"no_accumulated_bonus": {owed, 28e6},
		"unit_linked_differ": {base().method2().plus(balance,
			"Fondsgebundene Kapitalanlagen|30\nFondsgebundene Rückstellung|26\nSonstige Passiva|4"), 4e6},
		"line_by_place": {b.edit(balance, "910||860", "900\nIII. Zinsverstärkung|10"), 10e6},
	} {
		if got := c.read(t).sound(t, code).doubt(code); got != c.touches {
			t.Errorf("%s touches %v, want %v", code, got, c.touches)
		}
	}
	want := stresstest.BalanceSheet{Investments: 1000e6, Equity: 20e6, FreeRfB: 50e6, TiedRfB: 20e6,
		ActuarialReserve: 880e6, AccumulatedBonus: 25e6, OtherLiabilities: 5e6}
	list := base().method2().edit(balance, "910", "880\nSonstige Passiva|30\nSumme Passiva|1000")
	for _, d := range []draft{owed, list} {
		if got := d.plus(balance, "Ansammlungsguthaben|25").read(t).sound(t).Balance; got != want {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAnOlderBalanceSheetTakesItsOwnColumn(t *testing.T) {
	d := quarter().with(balance,
		"|30.06.2010|31.12.2009\nKapitalanlagen|1|1000\nEigenkapital|1|20\nFreie RfB|0|50\nGebundene "+
			"RfB|0|20\nDeckungsrückstellung|0|910")
	for _, d := range []draft{d, quarter().with(balance, short)} {
		if got := d.read(t).warns(t).Balance; got != byHand(t).Balance {
			t.Errorf("got %+v", got)
		}
	}
}

func TestFaultsOfAPrintedBalanceSheet(t *testing.T) {
	b := base().method2().with(balance, short)
	twice := b.edit(balance, "Freie RfB||50", "Freie RfB||30\nungebundener Teil||30")
	// Method 1 accepts this one, so the fault is a warning. The typed 30 count once.
	if o := twice.read(t); o.errors != "" || !slices.Contains(o.codes, "balance_read_plainly") ||
		o.Balance.FreeRfB != 30e6 {
		t.Errorf("got %+v with %v", o.Balance, o.codes)
	}
	allRefused(t, map[string]fault{
		"an unknown heading": {b.edit(balance, "Summe||1000", "B. Schwebende Posten||0.1\nSumme||1000"),
			`Bilanz!A6 … "B. Schwebende Posten" is not a line … Zuordnung`},
		"a line left out": {b.edit(balance, "I. Grundstücke|50||49\n", ""), "Bilanz!C5 … 1,000 Mio … 950 Mio"},
		"no number":       {b.edit(balance, "|910|", "|9,1,0|"), `Bilanz!B11 … "9,1,0"`},
		"an error value":  {b.edit(balance, "|910|", "|!#REF!|"), "Bilanz!B11"},
		"own funds twice": {twice.edit(balance, "Beitragsrück", "Beitrags-\nrück", "rückstellung|910",
			"rückstellung\nbrutto|920\nRV-Anteil|10|910"), "Bilanz!A18 … Bilanz!A17"},
		"one side only": {b.rename(balance, "Aktiva"), `no sheet "Bilanz"`},
	})
}

// Whatever method 1 accepts, method 2 accepts too, and no text may crash either.
func FuzzBalanceSheet(f *testing.F) {
	for _, text := range []string{short, statutory, base()[balance],
		"Aktiva EUR Vorjahr\nA. Kapitalanlagen 1.000,00 -,--\ndavon: 3 € (Vj. 2 €)"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		d := base().with(balance, text)
		if first, second := d.read(t), d.method2().read(t); first.errors == "" && second.errors != "" {
			t.Errorf("method 2 refuses it:\n%s", second.errors)
		}
	})
}
