package compose

import (
	"testing"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

func TestTheTextNamesAPartThatIsWrittenLater(t *testing.T) {
	b := New(wording.For(locale.English), "7")
	abandoned := func() {
		b.Section("common.warnings", func() { b.Table("common.total").Done() })
		b.Ref("common.gap")
	}
	if b.Attempt(abandoned, func([]doc.Block) bool { return false }) || b.Referred("common.gap") {
		t.Fatal("a refused attempt was kept")
	}
	b.Section("common.yes", func() { b.Paragraph(doc.Plain(b.Ref("common.no") + " \ue0009\ue001")) })
	b.Annex("common.total", func() {
		b.Section("common.yes", func() { b.Table("common.total").Done() })
		b.Section("common.no", func() {})
	})
	d, err := b.Finish(doc.Document{})
	if err != nil {
		t.Fatal(err)
	}
	if text := d.Blocks[1].(doc.Paragraph).Text.String(); text != "Annex\u00a0A.2 \ue0009\ue001" {
		t.Errorf("the reference is %q", text)
	}
	if d.Blocks[0].(doc.Heading).Number != "7.1" || d.Blocks[5].(doc.Table).Label != "Table 1" {
		t.Errorf("the refused attempt has used up numbers: %+v", d.Blocks)
	}
}

func TestANamedPartMustExist(t *testing.T) {
	b := New(wording.For(locale.English), "")
	b.Ref("common.no")
	if _, err := b.Finish(doc.Document{}); err == nil {
		t.Error("the document names a part that it lacks")
	}
}
