package prose

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/document/doc"
)

func TestBlocks(t *testing.T) {
	got := FromMarkdown("# Urteil\r\n\r\nDas *ist* **gut**\r\n\r\n3. a\n   - b\n4. c\n\n> " +
		"Zitat\n\n|x|y|\n|-|-:|\n|`a`|1|\n")
	want := []doc.Block{
		doc.Heading{Level: 3, Text: "Urteil"},
		doc.Paragraph{Text: doc.Text{{Text: "Das "}, {Text: "ist", Italic: true}, {Text: " "},
			{Text: "gut", Bold: true}}},
		doc.List{Ordered: true, Skip: 2, Items: []doc.Text{doc.Plain("a")}},
		doc.List{Depth: 1, Items: []doc.Text{doc.Plain("b")}},
		doc.List{Ordered: true, Skip: 3, Items: []doc.Text{doc.Plain("c")}},
		doc.Paragraph{Text: doc.Plain("Zitat"), Quoted: true},
		doc.Table{Columns: []doc.Column{{Title: "x"}, {Title: "y", Numeric: true}},
			Rows: []doc.Row{{Cells: []string{"a", "1"}}}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWhatHasNoFormStaysVisible(t *testing.T) {
	for typed, want := range map[string]string{
		"<b>fett</b> <!-- x --> {{a}}":     "<b>fett</b> <!-- x --> {{a}}",
		"<script>\nx\n</script>":           "<script> x </script>",
		"[DAV](https://example.org 'Ort')": "DAV (https://example.org) (Ort)",
		"[1]: Quelle":                      "[1]: Quelle",
		"Aktuar*innen und Prüfer*innen":    "Aktuar*innen und Prüfer*innen",
		"Fonds *A*B":                       "Fonds *A*B",
		`\* &amp; S&P; C:\Daten`:           `* & S&P; C:\Daten`,
		"a|b\n-|-\n1|2|3":                  "a|b -|- 1|2|3",
		"```Formel\na *b*\n```":            "Formel\na *b*",
	} {
		blocks := FromMarkdown(typed)
		if p, ok := blocks[0].(doc.Paragraph); !ok || len(blocks) > 1 || p.Text.String() != want {
			t.Errorf("%q gives %+v, want %q", typed, blocks, want)
		}
	}
}

func TestNoWordIsDropped(t *testing.T) {
	marks := []string{
		"\n", "\n\n", " ", "\n- ", "\n1. ", "\n  ", "\n    ", "\n> ", "\n# ", "\n```", "\n---\n", "|", "\n|-|-|\n",
		"\n-|-\n", `\|`, `\`,
		"*", "**", "_", "`", "[", "]", "](", ")", "![", "]: ", "<", ">", "<!--", `"`, "&", "\t",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		var typed strings.Builder
		var words []string
		for i := range 12 {
			typed.WriteString(marks[random.IntN(len(marks))])
			if random.IntN(3) > 0 {
				words = append(words, "Wort"+string(rune('A'+i)))
				typed.WriteString(words[len(words)-1])
			}
		}
		shown := fmt.Sprint(FromMarkdown(typed.String()))
		for _, word := range words {
			if !strings.Contains(shown, word) {
				t.Fatalf("%q loses %s: %s", typed.String(), word, shown)
			}
		}
	}
}
