package docx

import (
	"bytes"
	"fmt"
	"image/png"
	"regexp"
	"strings"
	"testing"

	"github.com/beevik/etree"
	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/chart"
)

const markup = `</w:t><w:p/> & "{ PAGE }"`

// sample is a section of the given number, which may be empty. Its table runs over a page.
func sample(section string) doc.Document {
	number := func(below string) string { return strings.TrimPrefix(section+"."+below, ".") }
	table := doc.Table{Label: "Tabelle 1", Caption: "Bestand",
		Columns: []doc.Column{{Title: "Anlageklasse"}, {Title: "Emittent"}}}
	for _, title := range []string{"Buchwert", "Zeitwert", "Abschreibungen", "Spreadduration"} {
		table.Columns = append(table.Columns, doc.Column{Title: title, Numeric: true})
	}
	for range 40 {
		table.Rows = append(table.Rows, doc.Row{Cells: []string{"Namensschuldverschreibungen", "Nordbank AG",
			"12.345,6", "−1.001,2", "0,0", "8,1"}})
	}
	bars := doc.Bars{Bars: []doc.Bar{{Label: "Ist <&>", Segments: []doc.Segment{{Name: "Eigenmittel", Value: 640}}}}}
	return doc.Document{
		Language: locale.German, Title: strings.TrimSpace(section + " Anlagerisiken"), Subtitle: []string{markup},
		Author: markup,
		Header: [2]string{"Muster AG", "Kopfzeile"}, Footer: "anlagerisiko",
		PageLabel: func(page, pages int) string { return fmt.Sprintf("Seite %d von %d", page, pages) },
		Blocks: []doc.Block{
			doc.Heading{Level: 1, Number: number("1"), Text: "Ergebnis"},
			doc.Callout{Tone: doc.Bad, Title: "Nicht bestanden",
				Text: doc.Plain("Siehe Tabelle\u00a01, nicht Tabelle 12. \x00\xff")},
			doc.Heading{Level: 2, Number: number("1.1"), Text: "Einzelheiten"},
			doc.List{Ordered: true, Items: []doc.Text{doc.Plain("eins"), doc.Plain("zwei")}},
			doc.List{Depth: 1, Items: []doc.Text{doc.Plain("darunter")}},
			doc.List{Ordered: true, Skip: 2, Items: []doc.Text{doc.Plain("drei")}},
			doc.Heading{Level: 2, Text: "Zwischentitel"},
			doc.List{Ordered: true, Items: []doc.Text{doc.Plain("von vorn")}},
			doc.Heading{Level: 1, Number: number("2"), Text: "Bestand"}, table, doc.Table{},
			doc.Table{Rows: []doc.Row{{}}},
			doc.Figure{Name: "ist", Label: "Abbildung 1", Caption: "Ist in EUR", Chart: bars},
			doc.Heading{Level: 1, Number: "A", Text: "Anhang"},
			doc.Signature{PlaceAndDate: "Ort, Datum", Signer: "Aktuar"},
		},
	}
}

func render(tb testing.TB, d doc.Document, template []byte) []byte {
	tb.Helper()
	pictures := map[string]*chart.Picture{}
	for _, block := range d.Blocks {
		if f, ok := block.(doc.Figure); ok {
			pictures[f.Name] = chart.New(f.Chart)
		}
	}
	file, err := Render(d, pictures, template)
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

func texts(from *etree.Element, path string) []string {
	var all []string
	for _, e := range from.FindElements(path) {
		all = append(all, strings.TrimSpace(e.Text()))
	}
	return all
}

func TestTheFileIsNative(t *testing.T) {
	parts := ooxml.Unpack(t, render(t, sample("7"), nil))
	parts.CheckLinks(t)
	body, styles := element(parts["word/document.xml"]), styles{Element: element(parts["word/styles.xml"])}
	styleOf := func(text string) string {
		return value(styles.withID(value(body, ".//w:t[text()='"+text+"']/../../w:pPr/w:pStyle")), "w:name")
	}
	for what, pair := range map[string][2]string{
		"the width of A4":  {"11906", attribute(body, ".//w:pgSz", "w:w")}, // 210 mm
		"the height of A4": {"16838", attribute(body, ".//w:pgSz", "w:h")}, // 297 mm
		"the language":     {"de-DE", value(styles.Element, "w:docDefaults//w:lang")},
		"the title":        {"heading 1", styleOf("Anlagerisiken")},
		"a heading":        {"heading 3", styleOf("Einzelheiten")},
		"a caption":        {"caption", styleOf("Ist in EUR")},
		"a list":           {"List Number", styleOf("eins")},
		"a number":         {"right", value(styles.named(style(styleOf("12.345,6"))), "w:pPr/w:jc")},
		"the alternative":  {"Ist in EUR. Ist <&>: Eigenmittel 640.", attribute(body, ".//wp:docPr", "descr")},
		"the user's text":  {markup, texts(body, ".//w:t")[1]},
		"the bookmark":     {"_Ref415200010", attribute(body, ".//w:bookmarkStart", "w:name")},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s is %q, want %q", what, pair[1], pair[0])
		}
	}
	want := []string{`REF _Ref415200010 \h \* MERGEFORMAT`, `SEQ Tabelle \* ARABIC`, `SEQ Abbildung \* ARABIC`}
	if diff := cmp.Diff(want, texts(body, ".//w:instrText")); diff != "" {
		t.Error(diff)
	}
	if strings.Contains(parts["word/document.xml"], "</w:tbl><w:tbl>") {
		t.Error("Word would join two tables")
	}
	if !strings.Contains(parts["word/media/chart1.svg"], ">Ist &lt;&amp;&gt;</text>") {
		t.Error("the SVG lacks the bar's label")
	}
}

func TestThePNGShowsTheChart(t *testing.T) {
	picture, err := png.Decode(strings.NewReader(ooxml.Unpack(t, render(t, sample(""), nil))["word/media/chart1.png"]))
	if err != nil {
		t.Fatal(err)
	}
	var inBar, inLabel int
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if r, _, _, _ := picture.At(x, y).RGBA(); r>>11 == uint32(chart.Accent.R>>3) {
				inBar++
			} else if r < 0x8000 && x < 20*resolution && y < 20*resolution {
				inLabel++
			}
		}
	}
	// The one bar is over 300 by 8 points, and its label stands in the upper left corner.
	if inBar < 300*8*resolution*resolution || inLabel < 20 {
		t.Errorf("%d pixels of the bar and %d of its label", inBar, inLabel)
	}
}

func TestTheSameInputsGiveTheSameBytes(t *testing.T) {
	template := houseParts(t).Pack(t)
	if first, second := render(t, sample("7"), template),
		render(t, sample("7"), template); !bytes.Equal(first, second) {
		t.Error("two runs differ")
	}
}

func TestAllPartsAreValid(t *testing.T) {
	ooxml.Validate(t, map[string]ooxml.Parts{
		"own":        ooxml.Unpack(t, render(t, sample("B.2"), nil)),
		"empty":      ooxml.Unpack(t, render(t, doc.Document{}, nil)),
		"house":      ooxml.Unpack(t, render(t, sample("7"), houseParts(t).Pack(t))),
		"unnumbered": ooxml.Unpack(t, render(t, sample("7"), unnumbered(t))),
	})
}

// The numbers of headings, lists and pages are not in the file: Writer counts them.
func TestWriterCountsAsThePDFDoes(t *testing.T) {
	own := []string{"1. eins", "2. zwei", "– darunter", "3. drei", "\nZwischentitel", "1. von vorn", "\nA Anhang",
		"Tabelle 1: Bestand", "Siehe Tabelle 1,"}
	house := []string{"Hausversicherung a. G.", "Vertraulich, Aktuariat, Blatt 2"}
	cases := []struct {
		section  string
		template []byte
		want     []string
	}{
		{"7", nil, []string{"\n7 Anlagerisiken", "\n7.1 Ergebnis", "\n7.1.1 Einzelheiten", "\n7.2 Bestand",
			"Muster AG Kopfzeile", "Seite 2 von 2"}},
		{"", nil, []string{"\nAnlagerisiken", "\n1 Ergebnis", "\n1.1 Einzelheiten", "\n2 Bestand"}},
		{"B.4", nil, []string{"\nB.4 Anlagerisiken", "\nB.4.1 Ergebnis", "\nB.4.2 Bestand"}},
		{"7.3", nil, []string{"\n7.3 Anlagerisiken", "\n7.3.1 Ergebnis", "\n7.3.2 Bestand"}},
		{"7", houseParts(t).Pack(t), append(house, "\nVII. Anlagerisiken", "\nVII.1 Ergebnis", "\na) Einzelheiten",
			"\nVII.2 Bestand")},
		{"7", unnumbered(t), append(house, "\n7 Anlagerisiken", "\n7.1 Ergebnis", "\n7.1.1 Einzelheiten")},
	}
	var files [][]byte
	for _, c := range cases {
		files = append(files, render(t, sample(c.section), c.template))
	}
	blanks, indents := regexp.MustCompile(`[ \x{a0}]+`), regexp.MustCompile(`\n `)
	for i, pages := range libreoffice.Find(t).Pages(t, files...) {
		text := indents.ReplaceAllString(blanks.ReplaceAllString("\n"+strings.Join(pages, "\n"), " "), "\n")
		for _, want := range append(cases[i].want, own...) {
			if !strings.Contains(text, want) {
				t.Errorf("case %d lacks %q in\n%.900s", i, want, text)
			}
		}
		// The header stands on both pages, and no word or number is broken, not even in the template's wide font.
		for piece, want := range map[string]int{"Abschreibungen Spreadduration": 2, "Namensschuldverschreibungen": 40,
			"12.345,6 −1.001,2": 40} {
			if got := strings.Count(text, piece); got != want {
				t.Errorf("case %d has %q %d times, want %d", i, piece, got, want)
			}
		}
	}
}

func BenchmarkRender(b *testing.B) {
	d := sample("7")
	heat := doc.HeatMap{}
	for y := range 9 {
		heat.X.Labels, heat.Y.Labels, heat.Cells = append(heat.X.Labels, "35 %"), append(heat.Y.Labels, "2,00"),
			append(heat.Cells, nil)
		for x := range 9 {
			heat.Cells[y] = append(heat.Cells[y], doc.Cell{Value: float64(x + y), Text: "+123,4", Flagged: x+y > 10})
		}
	}
	d.Blocks = append(d.Blocks, doc.Figure{Name: "karte", Chart: heat})
	for b.Loop() {
		render(b, d, nil)
	}
}
