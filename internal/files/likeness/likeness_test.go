package likeness

import (
	"archive/zip"
	"bytes"
	"compress/zlib"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"testing"
)

func office(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(namesAndTexts); i += 2 {
		part, err := archive.Create(namesAndTexts[i])
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(part, namesAndTexts[i+1])
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func pdf(page string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	fmt.Fprint(w, page)
	_ = w.Close()
	return fmt.Sprintf("%%PDF-1.3\n<</Length %d>>\nstream\n%s\nendstream\nxref\n%010[1]d 00000 n \nstartxref\n%[1]d\n",
		packed.Len(), &packed)
}

func picture(t *testing.T, grey uint8) string {
	t.Helper()
	drawn := image.NewGray(image.Rect(0, 0, 2, 2))
	drawn.SetGray(1, 1, color.Gray{Y: grey})
	var data bytes.Buffer
	if err := png.Encode(&data, drawn); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

// A last digit of a position or a result is rounding; whatever a reader can see is content.
func TestSame(t *testing.T) {
	cell := func(formula, value string) string {
		return office(t, "xl/worksheets/sheet1.xml", `<c r="B2"><f>`+formula+`</f><v>`+value+`</v></c>`)
	}
	word := func(text string) string { return office(t, "word/document.xml", text) }
	for _, c := range []struct {
		name, stored, written string
		same                  bool
	}{
		{"a.md", "a\r\nb", "a\nb", true},
		{"a.md", "1,00", "1,01", false},
		{"a.svg", `<path d="M9.999,2"/>`, `<path d="M10,2"/>`, true},
		{"a.svg", `<path d="M9,2"/>`, `<path d="M10,2"/>`, false},
		{"a.svg", `<text x="1">1.01</text>`, `<text x="1">1.02</text>`, false},
		{"a.svg", `<text x="1"/>`, `<text x="1"/><g/>`, false},
		{"a.pdf", pdf("BT -0.00 99.99 Td (a) Tj"), pdf("BT 0.00 100.00 Td (a) Tj"), true},
		{"a.pdf", pdf("BT 1 Td (a) Tj"), pdf("BT 2 Td (a) Tj"), false},
		{"a.pdf", pdf(`(\) 1.01) Tj`), pdf(`(\) 1.02) Tj`), false},
		{"a.pdf", pdf("(Alpha AG) Tj"), pdf("(Beta AG) Tj"), false},
		{"a.pdf", pdf("(a) Tj") + "1 0 obj", pdf("(a) Tj"), false},
		{"a.xlsx", cell("A1", "1234.565"), cell("A1", "1234.57"), true},
		{"a.xlsx", cell("A1", "1e-09"), cell("A1", "0"), true},
		{"a.xlsx", cell("A1", "1234"), cell("A1", "1235"), false},
		{"a.xlsx", cell("A1", "0.35"), cell("A1", "0.349"), false},
		{"a.xlsx", cell("A1", "1"), cell("A2", "1"), false},
		{"a.xlsx", "no archive", "nor this", false},
		{"a.docx", word(`<w:gridCol w:w="999"/>`), word(`<w:gridCol w:w="1000"/>`), true},
		{"a.docx", word(`<w:t>999</w:t>`), word(`<w:t>1000</w:t>`), false},
		{"a.docx", office(t, "word/document.xml", "a", "word/more.xml", ""), word("a"), false},
		{"a.docx", office(t, "a.png", picture(t, 100)), office(t, "a.png", picture(t, 102)), true},
		{"a.docx", office(t, "a.png", picture(t, 100)), office(t, "a.png", picture(t, 200)), false},
	} {
		if got := Same(c.name, []byte(c.stored), []byte(c.written)); got != c.same {
			t.Errorf("%s: %.60q beside %.60q gives %t", c.name, c.stored, c.written, got)
		}
	}
}

// A document store adds parts of its own, links them, and packs the archive in another order.
func TestMetadataAreNoContent(t *testing.T) {
	links := func(more string) string {
		return `<Relationships><Relationship Id="rId1" Type="styles" Target="styles.xml"/>` + more + `</Relationships>`
	}
	const rels = "word/_rels/document.xml.rels"
	written := []byte(office(t, "word/document.xml", "a", rels, links(""), "docProps/core.xml", "ours"))
	stored := []byte(office(t, "customXml/item1.xml", "library", "docProps/core.xml", "theirs", "[trash]/0000.dat", "",
		rels, links(`<Relationship Id="rId9" Type="customXml" Target="../customXml/item1.xml"/>`), "word/document.xml",
		"a"))
	edited := []byte(office(t, "word/document.xml", "b", rels, links(""), "docProps/core.xml", "ours"))
	want := Fingerprint("a.docx", written)
	if !Same("a.docx", stored, written) || Fingerprint("a.docx", stored) != want || !Intact(stored) {
		t.Error("metadata count as content")
	}
	if Fingerprint("a.docx", edited) == want || Fingerprint("a.pdf", written) != "" {
		t.Error("an edit keeps the fingerprint, or a PDF has one")
	}
	// The first part's data follow its header of 30 bytes and its name.
	written[30+len("word/document.xml")] ^= 0x10
	if Intact(written) {
		t.Error("a damaged part counts as intact")
	}
}

// The checksums are those that sha256sum gives for "a\nb\n" and "a\r\nb\r\n".
func TestRestore(t *testing.T) {
	const unix, windows = "911169ddaaf146aff539f58c26c489af3b892dff0fe283c1c264c65ae5aa59a2",
		"58055bdcc73787eb88c78d36f0b4939e9c5dc1c3ad17e25cc85a6833cf1a0cab"
	for _, c := range []struct{ data, checksum, want string }{
		{"a\nb\n", unix, "a\nb\n"}, {"a\r\nb\r\n", unix, "a\nb\n"}, {"a\nb\n", windows, "a\r\nb\r\n"},
		{"a\nc\n", unix, ""},
	} {
		if got := Restore([]byte(c.data), c.checksum); string(got) != c.want {
			t.Errorf("%q gives %q", c.data, got)
		}
	}
}
