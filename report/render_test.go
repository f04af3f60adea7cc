package report

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
)

var specimenFolder = flag.String("specimen", "", "write the specimen of all blocks and charts into this folder")

// specimen has every kind of block and chart, and the given number of long tables.
func specimen(tables int) doc.Document {
	de := locale.German
	amounts := doc.Axis{Title: "Mio. EUR", Format: func(x float64) string { return de.Short(x, 1) }}
	percent := doc.Axis{Title: "Rendite", Format: func(x float64) string { return de.ShortPercent(x, 2) }}
	prose := doc.Paragraph{Text: doc.Text{
		{Text: "Die Überdeckung beträgt "}, {Text: "41,7\u00a0Mio.\u00a0EUR", Bold: true}, {Text: ". "},
		{Text: "Betont. ", Italic: true},
		{Text: strings.Repeat("Die Bewertungsreserven decken den Verlust aus Aktien- und Zinsänderungsrisiken nach "+
			"§\u00a0141 VAG. ", 3)},
	}}
	short := doc.Table{Label: "Tabelle 1", Caption: "Soll und Ist in Mio. EUR",
		Note: doc.Plain("Summen können durch Rundung abweichen."),
		Columns: []doc.Column{{}, {Title: "Basis", Numeric: true}, {Title: "Mit Gedächtnis", Numeric: true},
			{Title: "Minimal", Numeric: true}},
		Rows: []doc.Row{
			{Cells: []string{"Verlust", "412,0", "380,2", "231,9"}},
			{Style: doc.Indented, Cells: []string{"davon Aktien", "212,0", "180,2", "131,9"}},
			{Style: doc.Subtotal, Cells: []string{"Soll", "1.612,0", "1.580,2", "1.431,9"}},
			{Cells: []string{"Ist", "1.600,0", "1.600,0", "1.600,0"}},
			{Style: doc.Total, Cells: []string{"Überdeckung", "−12,0", "19,8", "168,1"}},
			{Cells: []string{"Ergebnis", "nicht bestanden", "bestanden", "bestanden"}},
		}}
	long := doc.Table{Label: "Tabelle 2", Caption: "Größte Emittenten",
		Columns: []doc.Column{{Title: "Emittent"}, {Title: "Anlageklasse"}}}
	for _, title := range []string{"Buchwert", "Zeitwert", "Bewertungs\u00adreserven", "Anteil am Bestand", "Abschlag",
		"Verlust im Basisszenario", "Duration"} {
		long.Columns = append(long.Columns, doc.Column{Title: title, Numeric: true})
	}
	for i := range 40 {
		row := doc.Row{Cells: []string{"Nordbank AG", "Schuldscheindarlehen", "12.345,6", "13.001,2", "655,6",
			"4,2\u00a0%", "0,22\u00a0%", "27,2", "8,1"}}
		switch i {
		case 0, 20:
			row = doc.Row{Style: doc.Subhead, Cells: []string{"Zum Buchwert angesetzt"}}
		case 3:
			row.Cells[0] = "Rheinisch-Westfälische Beteiligungsgesellschaft 😀 mbH & Co. KG \xff"
		case 5:
			row.Cells[0] = strings.Repeat("Wort", 50)
		}
		long.Rows = append(long.Rows, row)
	}
	bars := doc.Bars{Axis: amounts, Marks: []doc.Mark{{Label: "Ist", Value: 600}}, Bars: []doc.Bar{
		{Label: "Ist", Segments: []doc.Segment{{Name: "Eigenmittel", Value: 640},
			{Name: "Bewertungsreserven", Value: -40}}, Note: "600,0"}}}
	for i, name := range []string{"Soll Basis", "Soll mit Gedächtnis", "Soll Minimal"} {
		bars.Bars = append(bars.Bars, doc.Bar{Label: name, Note: "612,0", Segments: []doc.Segment{
			{Name: "Solvabilitätsspanne", Value: 200}, {Name: "Aktien", Value: 300 - 70*float64(i)},
			{Name: "Zins", Value: 112}}})
	}
	fall := doc.Waterfall{Axis: amounts, Steps: []doc.Step{{Label: "Eigenmittel A am Jahresende", Value: 500,
		Level: true}}}
	for i, name := range []string{"Bewertungsreserven", "Beteiligung der Versicherungsnehmer an den Bewertungsreserven",
		"Aktien", "Immobilien", "Zins", "Spread", "Ausfall", "Absicherungen", "Sonstiges", "Solvabilitätsspanne"} {
		fall.Steps = append(fall.Steps, doc.Step{Label: name,
			Value: []float64{300, -10, -280, -40, -150, -60, -12.5, 40.5, 0, -300}[i]})
	}
	fall.Steps = append(fall.Steps, doc.Step{Label: "Überdeckung", Value: -12, Level: true})
	heat := func(columns, rows int) doc.HeatMap {
		m := doc.HeatMap{X: doc.Axis{Title: "Aktienrückgang"}, Y: doc.Axis{Title: "Zinsanstieg"}, Scale: amounts,
			FlaggedLabel: "Unterdeckung", MarkedLabel: "Basisszenario"}
		for x := range columns {
			m.X.Labels = append(m.X.Labels, fmt.Sprint(5*x, " %"))
		}
		for y := range rows {
			m.Y.Labels, m.Cells = append(m.Y.Labels, de.Percent(float64(y)/200, 1)), append(m.Cells, nil)
			for x := range columns {
				value := 500 - 600*float64(x)/float64(columns) - 300*float64(y)/float64(rows)
				m.Cells[y] = append(m.Cells[y],
					doc.Cell{Value: value, Text: de.Number(value, 1), Flagged: value < 0, Marked: x == 7 && y == 4})
			}
		}
		return m
	}
	years := []float64{0, 1, 2, 3, 4, 5}
	fan := doc.Lines{X: doc.Axis{Title: "Jahr", Format: func(x float64) string { return de.Number(x, 0) }}, Y: percent,
		YMarks: []doc.Mark{{Label: "Garantiezins", Value: 0.0275}}, XMarks: []doc.Mark{{Label: "Horizont", Value: 4}},
		Series: []doc.Series{{Name: "Median", X: years, Y: []float64{.04, .041, .043, .044, .046, .047}},
			{Name: "Ein Pfad", X: years, Y: []float64{.04, .02, math.NaN(), .06, .03, -.01}, Points: true}},
		Bands: []doc.Band{{Name: "5 % bis 95 %", X: years, Low: []float64{.04, .02, .01, .005, 0, 0},
			High: []float64{.04, .06, .07, .08, .085, .09}},
			{Name: "25 % bis 75 %", X: years, Low: []float64{.04, .033, .03, .03, .03, .03},
				High: []float64{.04, .05, .055, .06, .06, .065}}}}
	figure := func(name string, chart doc.Chart) doc.Figure {
		return doc.Figure{Name: name, Label: "Abbildung 1", Caption: "Ein Diagramm", Chart: chart}
	}
	blocks := []doc.Block{
		doc.Heading{Level: 1, Number: "7.1", Text: "Ergebnis"},
		doc.Callout{Tone: doc.Caution, Title: "Mit Gedächtnis bestanden", Text: prose.Text[:3]}, prose, short,
		figure("balken", bars),
		doc.List{Items: []doc.Text{prose.Text, doc.Plain("Ein kurzer Punkt.")}}, doc.PageBreak{},
		doc.Heading{Level: 1, Number: "7.2", Text: "Bonitätsrisiko"},
		doc.Heading{Level: 2, Number: "7.2.1", Text: "Größte Emittenten"},
	}
	for range tables {
		blocks = append(blocks, long, prose)
	}
	blocks = append(blocks, figure("wasserfall", fall), figure("grob", heat(9, 9)), figure("fein", heat(35, 41)),
		figure("faecher", fan),
		doc.Heading{Level: 3, Text: "Formeln"},
		doc.Formula{Text: "Q = Φ((Φ⁻¹(PD) + ρ · Φ⁻¹(0,95)) / √(1 − ρ²)); τ θ Σ ≤ ≥ Z′ σ μ α xᵢ xₜ e⁻ˢ"},
		doc.List{Ordered: true, Small: true, Items: []doc.Text{prose.Text}},
		doc.List{Depth: 1, Small: true, Items: []doc.Text{doc.Plain("darunter")}},
		doc.Paragraph{Text: prose.Text, Quoted: true},
		doc.Callout{Tone: doc.Gap, Title: "Noch zu ergänzen", Text: prose.Text[:3]},
		doc.Callout{Tone: doc.Good, Title: "Bestanden", Text: prose.Text},
		doc.Callout{Tone: doc.Bad, Title: "Nicht bestanden", Text: prose.Text[:3]},
		doc.Signature{PlaceAndDate: "Ort, Datum", Signer: "Verantwortlicher Aktuar"})
	return doc.Document{
		Name: "muster", Language: de, Kicker: "Erläuterungsbericht des Verantwortlichen Aktuars",
		Title:    "7 Einschätzung der Anlagerisiken",
		Subtitle: []string{"Beispiel Lebensversicherung AG", "Stichtag 31.12.2025"}, Footer: "anlagerisiko",
		Continued: "Fortsetzung",
		Header:    [2]string{strings.Repeat("Beispiel Lebensversicherung AG ", 6), "Einschätzung der Anlagerisiken"},
		PageLabel: func(page, pages int) string { return fmt.Sprintf("Seite %d von %d", page, pages) }, Blocks: blocks,
	}
}

func TestRenderGivesTheSameFilesEachTime(t *testing.T) {
	first, err := WordTemplate(nil).render(specimen(1))
	if err != nil {
		t.Fatal(err)
	}
	second, err := WordTemplate(nil).render(specimen(1))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for i, file := range first {
		names = append(names, file.Name)
		if len(file.Data) == 0 || !bytes.Equal(file.Data, second[i].Data) {
			t.Errorf("%s is empty or differs between two runs", file.Name)
		}
		if *specimenFolder != "" {
			if err := os.WriteFile(filepath.Join(*specimenFolder, file.Name), file.Data, 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	want := []string{"muster.pdf", "muster.docx", "muster.md", "muster-balken.svg", "muster-wasserfall.svg",
		"muster-grob.svg", "muster-fein.svg", "muster-faecher.svg"}
	if diff := cmp.Diff(want, names); diff != "" {
		t.Error(diff)
	}
}

func TestTheWordFileIsValidAndLittleLongerThanThePDF(t *testing.T) {
	files, err := WordTemplate(nil).render(specimen(4))
	if err != nil {
		t.Fatal(err)
	}
	t.Run("valid", func(t *testing.T) {
		ooxml.Validate(t, map[string]ooxml.Parts{"specimen": ooxml.Unpack(t, files[1].Data)})
	})
	inPDF, inWord := bytes.Count(files[0].Data, []byte("/Type /Page\n")),
		len(libreoffice.Find(t).Pages(t, files[1].Data)[0])
	if float64(inWord) > 1.3*float64(inPDF) || inWord < inPDF/2 {
		t.Errorf("%d pages in Writer, and %d in the PDF", inWord, inPDF)
	}
}

func TestRenderRefusesFiguresThatWouldShareAFile(t *testing.T) {
	figure := doc.Figure{Name: "a", Chart: doc.Bars{}}
	if _, err := WordTemplate(nil).render(doc.Document{Blocks: []doc.Block{figure, figure}}); err == nil {
		t.Error("no error")
	}
}

// BenchmarkRender renders about 15 pages.
func BenchmarkRender(b *testing.B) {
	d := specimen(9)
	for b.Loop() {
		if _, err := WordTemplate(nil).render(d); err != nil {
			b.Fatal(err)
		}
	}
}
