package markdown

import (
	"bytes"
	"html"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	gmhtml "github.com/yuin/goldmark/renderer/html"

	"anlagerisiko/internal/document/doc"
)

var tag = regexp.MustCompile(`<[^>]*>`)

// parse reads the Markdown back, and gives its tags and its words.
func parse(t *testing.T, d doc.Document) (tags, words string) {
	var page bytes.Buffer
	reader := goldmark.New(goldmark.WithExtensions(extension.GFM, extension.Footnote),
		goldmark.WithRendererOptions(gmhtml.WithUnsafe()))
	if err := reader.Convert(Render(d), &page); err != nil {
		t.Fatal(err)
	}
	text := strings.NewReplacer("<!-- -->", "", "<br>", "").Replace(page.String())
	resumed := strings.NewReplacer("</strong>\n<strong>", "\n", "</em>\n<em>", "\n") // emphasis ends with each line
	text = resumed.Replace(text)
	return strings.Join(tag.FindAllString(text, -1), ""),
		strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(text, ""))), " ")
}

func everywhere(text string) doc.Document {
	mixed := doc.Text{{Text: text}, {Text: text, Bold: true}, {Text: text, Italic: true}, {Text: text}}
	return doc.Document{Kicker: text, Title: text, Subtitle: []string{text, text}, Blocks: []doc.Block{
		doc.Heading{Level: 1, Text: text}, doc.Paragraph{Text: mixed},
		doc.List{Items: []doc.Text{doc.Plain(text), doc.Strong(text)}},
		doc.Callout{Title: text, Text: doc.Plain(text)},
		doc.Table{Caption: text, Columns: []doc.Column{{Title: text}, {Title: text}}, Note: doc.Plain(text),
			Rows: []doc.Row{{Cells: []string{text, text}}, {Style: doc.Total, Cells: []string{text, text}}}},
	}}
}

func TestNoTextActsAsMarkup(t *testing.T) {
	pieces := []string{
		"a|b", "*a*", "_a_", "<b>", "&amp;", "&#35;", "{{x}}", "[x](y)", "![x](y)", "[^1]", "$x$", "# a #", "=", "===",
		"-", "---", "- a", "+ a", "1.", "1) a",
		"https://example.org", "www.example.org", "a@example.org", "<a@example.org>", "a\nb", "a\n\n    b", "a\n---",
		"`a`", "~~a~~", "\\", "> a", "[ ] a",
		"a", "(", ":", "€", "_", "*", "!", "a b",
	}
	random := rand.New(rand.NewPCG(1, 2))
	wantTags, plain := parse(t, everywhere("X"))
	for i := range 1500 {
		text := pieces[i%len(pieces)]
		for range min(i/len(pieces), 3) {
			text += []string{"", " ", "\n"}[random.IntN(3)] + pieces[random.IntN(len(pieces))]
		}
		tags, words := parse(t, everywhere(text))
		if want := strings.ReplaceAll(plain, "X", strings.Join(strings.Fields(text), " ")); tags != wantTags ||
			words != want {
			t.Fatalf("%q changes the document:\n%s\n%s", text, cmp.Diff(wantTags+want, tags+words),
				Render(everywhere(text)))
		}
	}
}

func TestOrdinaryTextHasNoBackslashes(t *testing.T) {
	const text = "31.12.2025: Müller & Co. (AA+), S&P, 3,5 % < 4 %, § 141 Abs. 5, Kapitalanlagen!F17, " +
		"Aktienschock_Basis, Aktien- und Zinsrisiko, e^(−s)"
	if file := Render(everywhere(text)); bytes.Contains(bytes.ReplaceAll(file, []byte("\\\n"), nil), []byte(`\`)) {
		t.Errorf("%s", file)
	}
}

func TestLayout(t *testing.T) {
	got := Render(doc.Document{Name: "bericht", Title: "Titel", Blocks: []doc.Block{
		doc.Heading{Level: 2, Number: "7.1", Text: "Soll"},
		doc.List{Ordered: true, Skip: 2, Items: []doc.Text{doc.Plain("drei")}},
		doc.List{Depth: 1, Items: []doc.Text{doc.Plain("darunter")}},
		doc.Table{Label: "Tabelle 1", Caption: "Soll",
			Columns: []doc.Column{{}, {Title: "Be\u00adtrag", Numeric: true}},
			Rows:    []doc.Row{{Cells: []string{"Zins"}}, {Style: doc.Total, Cells: []string{"Summe", "1"}}}},
		doc.Figure{Name: "soll", Label: "Abbildung 1", Caption: "Soll"},
	}})
	const want = `# Titel

### 7.1 Soll

3. drei

   - darunter

**Tabelle 1:** Soll

|           | Betrag |
| :-------- | -----: |
| Zins      |        |
| **Summe** |  **1** |

**Abbildung 1:** Soll

![Soll](bericht-soll.svg)
`
	if diff := cmp.Diff(want, string(got)); diff != "" {
		t.Error(diff)
	}
}
