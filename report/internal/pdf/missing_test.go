package pdf

import (
	"strings"
	"testing"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// Liberation Sans has Latin, Greek and Cyrillic letters and a box, but no Chinese ones. The raised minus has a
// stand-in.
func TestOnlyCharactersWithoutAStandInAreMissing(t *testing.T) {
	d := doc.Document{Title: "Łódź Φ⁻¹ Москва □", Blocks: []doc.Block{doc.Paragraph{Text: doc.Plain("a\u00adb\u200b")}}}
	if warnings := Missing(d); warnings != nil {
		t.Errorf("got %v", warnings)
	}
	d.Blocks = append(d.Blocks, doc.Table{Rows: []doc.Row{{Cells: []string{"Bank 中国中 AG"}}}})
	warnings := Missing(d)
	if len(warnings) != 1 {
		t.Fatalf("got %v", warnings)
	}
	const want = "characters 中 (U+4E2D), 国 (U+56FD), as in “中国中”"
	if sentence := warnings[0].Sentence(wording.For(locale.English)); !strings.Contains(sentence, want) {
		t.Errorf("%q lacks %q", sentence, want)
	}
}
