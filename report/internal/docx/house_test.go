package docx

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
)

const logo = "word/media/Haus Logo.PNG"

// houseParts is the template in testdata, with each old text replaced by the new one behind it.
func houseParts(tb testing.TB, oldAndNew ...string) ooxml.Parts {
	tb.Helper()
	archive, err := os.ReadFile("testdata/house.txtar")
	var picture bytes.Buffer
	if err = errors.Join(err, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 2, 1)))); err != nil {
		tb.Fatal(err)
	}
	spaces := strings.NewReplacer("{rel}", relations, "{w}",
		`xmlns:w="`+wordSpace+`" xmlns:r="`+relations+`" mc:Ignorable="w14"`+
			` xmlns:mc="`+schemas+`markup-compatibility/2006"`+
			` xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"`)
	parts := ooxml.Parts{logo: picture.String()}
	for _, file := range strings.Split(strings.NewReplacer(oldAndNew...).Replace(spaces.Replace(string(archive))),
		"\n-- ")[1:] {
		name, content, _ := strings.Cut(file, " --\n")
		parts[name] = content
	}
	return parts
}

func unnumbered(tb testing.TB) []byte {
	return houseParts(tb, `<w:numPr><w:numId w:val="3"/></w:numPr>`, "",
		`<Relationship Id="rId2" Type="`+relations+`/numbering" Target="numbering.xml"/>`, "").Pack(tb)
}

func TestATemplateGivesItsLookAndNothingElse(t *testing.T) {
	d := sample("7")
	d.Language = locale.English
	for name, template := range map[string]ooxml.Parts{
		"as Word saves it": houseParts(t),
		"with other prefixes": houseParts(t, "<w:", "<ns0:", "</w:", "</ns0:", " w:", " ns0:", "xmlns:w=", "xmlns:ns0=",
			" r:", " ns1:", "xmlns:r=", "xmlns:ns1="),
	} {
		parts := ooxml.Unpack(t, render(t, d, template.Pack(t)))
		parts.CheckLinks(t)
		for part, content := range parts {
			for _, unwanted := range []string{"BEHIND", "External", "trackRevisions", "template.main", "de-CH",
				"Kopfzeile"} {
				if strings.Contains(content, unwanted) {
					t.Errorf("%s: %s has %q", name, part, unwanted)
				}
			}
		}
		for part, wanted := range map[string][]string{
			"word/document.xml": {`"berschrift1"/><w:pageBreakBefore w:val="0"/>`, `"berschrift2"`,
				`"Beschriftung"`, `w:left="1701"`},
			"word/styles.xml": {`"en-GB"`, `w:styleId="BodyText0"`, `"A00000"`,
				`"heading 3"/><w:basedOn w:val="berschrift2"/>`},
			"word/settings.xml":     {`<w:hyphenationZone w:val="425"/>`},
			"word/fontTable.xml":    {"Verdana"},
			"word/media/house1.png": {template[logo]},
			"[Content_Types].xml":   {`house1.png" ContentType="image/png"`},
		} {
			for _, want := range wanted {
				if !strings.Contains(parts[part], want) {
					t.Errorf("%s: %s lacks %q", name, part, want)
				}
			}
		}
	}
}

// A target is relative to its part's folder (ECMA-376 part 2, 9.3), and the theme has a folder of its own.
func TestAPictureInTheThemeIsFound(t *testing.T) {
	const fonts = `<Relationship Id="rId8"`
	template := houseParts(t, fonts,
		`<Relationship Id="t" Type="`+relations+`/theme" Target="theme/theme1.xml"/>`+fonts)
	template["word/theme/theme1.xml"] = `<a:theme xmlns:a="` + schemas + `drawingml/2006/main" xmlns:x="` + relations +
		`"><a:blip x:embed="rId1"/></a:theme>`
	template["word/theme/_rels/theme1.xml.rels"] = `<Relationships><Relationship Id="rId1" Type="` + relations +
		`/image" Target="../media/Haus%20Logo.PNG"/></Relationships>`
	parts := ooxml.Unpack(t, render(t, sample("7"), template.Pack(t)))
	parts.CheckLinks(t)
	if links := parts["word/theme/_rels/theme1.xml.rels"]; !strings.Contains(links, `Target="../media/house1.png"`) {
		t.Errorf("the theme's links are %s", links)
	}
}

// The markup is that of ECMA-376 part 1, 17.13.5.
func TestTrackedChangesAreAccepted(t *testing.T) {
	const by = ` w:id="1" w:author="BEHIND"`
	template := houseParts(t)
	template["word/media/old.png"] = "BEHIND"
	template["word/_rels/header1.xml.rels"] = `<Relationships><Relationship Id="rId1" Type="` + relations +
		`/image" Target="media/old.png"/></Relationships>`
	template["word/header1.xml"] = string(root("hdr",
		`<w:tbl><w:tr><w:trPr><w:del`+by+`/></w:trPr>`+
			`<w:tc><w:p><w:r><w:t>BEHIND</w:t></w:r></w:p></w:tc></w:tr></w:tbl>`+
			`<w:p><w:pPr><w:rPr><w:ins`+by+`/></w:rPr><w:pPrChange`+by+`><w:pPr/></w:pPrChange></w:pPr>`+
			`<w:del`+by+`><w:r><w:delText>BEHIND</w:delText><w:pict r:id="rId1"/></w:r></w:del>`+
			`<w:moveFromRangeStart`+by+`/><w:moveFrom`+by+`><w:r><w:t>BEHIND</w:t></w:r></w:moveFrom>`+
			`<w:ins`+by+`><w:r><w:t>Neue</w:t></w:r></w:ins>`+
			`<w:moveTo`+by+`><w:r><w:t>Leben</w:t></w:r></w:moveTo></w:p>`))
	var all string
	for _, content := range ooxml.Unpack(t, render(t, doc.Document{}, template.Pack(t))) {
		all += content
	}
	if strings.Contains(all, "BEHIND") || strings.Contains(all, "<w:tbl>") || strings.Contains(all, "<w:tbl/>") {
		t.Error("a deletion, its empty table or its author has reached the report")
	}
	if !strings.Contains(all, "<w:r><w:t>Neue</w:t></w:r><w:r><w:t>Leben</w:t></w:r>") {
		t.Error("an insertion is lost")
	}
}

func TestATableTooWideForTheTemplatesFontTakesArial(t *testing.T) {
	// At the smallest size, a column of 20 digits is 72 points wide in Arial and 83 in Verdana. The page has 439.
	for count, narrow := range map[int]bool{4: false, 5: true} {
		row := doc.Row{Cells: slices.Repeat([]string{strings.Repeat("1", 20)}, count)}
		body := ooxml.Unpack(t, render(t, doc.Document{Blocks: []doc.Block{doc.Table{Rows: []doc.Row{row}}}},
			houseParts(t).Pack(t)))["word/document.xml"]
		if strings.Contains(body, arial) != narrow {
			t.Errorf("%d columns are in Arial: %t", count, !narrow)
		}
	}
}

func TestOurOwnFileServesAsATemplate(t *testing.T) {
	parts := ooxml.Unpack(t, render(t, sample("9"), render(t, sample("7"), nil)))
	parts.CheckLinks(t)
	if got := value(element(parts["word/numbering.xml"]), "w:abstractNum/w:lvl/w:start"); got != "9" {
		t.Errorf("the headings start at %q", got)
	}
}

func TestABadTemplateIsRefusedWithItsReason(t *testing.T) {
	with := func(name, content string) []byte {
		parts := houseParts(t)
		parts[name] = content
		if content == "" {
			delete(parts, name)
		}
		return parts.Pack(t)
	}
	for _, c := range []struct {
		file []byte
		code diag.Code
	}{
		{[]byte{}, "word_template_other"},
		{[]byte("{\\rtf1"), "word_template_other"},
		{ooxml.Parts{"content.xml": "<odt/>"}.Pack(t), "word_template_other"},
		{houseParts(t, "wordprocessingml.template", "spreadsheetml.sheet").Pack(t), "word_template_other"},
		{[]byte("\xd0\xcf\x11\xe0\xa1\xb1"), "word_template_old"},
		{houseParts(t, wordSpace, "http://purl.oclc.org/ooxml/wordprocessingml/main").Pack(t), "word_template_strict"},
		{with("word/styles.xml", "<w:styles><w:style>"), "word_template_damaged"},
		{with("word/styles.xml", "<other/>"), "word_template_damaged"},
		{with("word/header1.xml", ""), "word_template_damaged"},
		{with("word/styles.xml", strings.Repeat(" ", mostXML<<20)), "word_template_large"},
		{houseParts(t, `w:left="1701"`, `w:left="9cm"`).Pack(t), "word_template_narrow"},
	} {
		if err := Check(c.file); !errors.Is(err, diag.New(c.code)) || !strings.Contains(err.Error(), "Word template") {
			t.Errorf("got %v, want %s", err, c.code)
		}
	}
}

// FuzzTemplate changes one part at a time. What Check accepts must render.
func FuzzTemplate(f *testing.F) {
	seed, d := houseParts(f), sample("7")
	d.Blocks = d.Blocks[:8]
	for name, content := range seed {
		f.Add(name, content)
	}
	f.Fuzz(func(t *testing.T, name, content string) {
		parts := houseParts(t)
		if _, known := parts[name]; !known {
			return
		}
		parts[name] = content
		if template := parts.Pack(t); Check(template) == nil {
			render(t, d, template)
		}
	})
}
