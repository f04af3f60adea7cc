package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/stresstest"
)

func pack(tb testing.TB, changed map[string]string) []byte {
	tb.Helper()
	parts := map[string]string{
		"_rels/.rels": `<Relationships>` +
			`<Relationship Type="x/officeDocument" Target="/xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook><workbookPr date1904="true"/><sheets>` +
			`<sheet name="Blatt " sheetId="7" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="Sheet.xml"/>` +
			`<Relationship Id="b" Type="x/sharedStrings" Target="texts.xml"/>` +
			`<Relationship Id="c" Type="x/styles" Target="styles.xml"/></Relationships>`,
		"xl/texts.xml": `<sst><si><t>null</t></si><si><r><t>A &amp; </t></r><r><rPr><b/></rPr>` +
			`<t>B_x000D_</t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0,"/></numFmts>` +
			`<cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
		"xl/sheet.xml": plainSheet,
	}
	maps.Copy(parts, changed)
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = io.WriteString(part, parts[name])
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return data.Bytes()
}

func firstSheet(data []byte) (*Grid, error) {
	w, err := Open(data)
	if err != nil {
		return nil, err
	}
	return w.Grid(0)
}

const plainSheet = `<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>1</v></c><c r="B1" s="1">` +
	`<v>1234567.89</v></c></row>` +
	`<row r="2"><c r="A2" t="str"><v>1.205</v></c><c r="B2"><v>1.205</v></c></row></sheetData></worksheet>`

var sameSheets = map[string]string{
	"plain":    plainSheet,
	"prefixed": strings.NewReplacer("</", "</x:", "<", "<x:").Replace(plainSheet),
	"wordy": "\ufeff" + `<?xml version="1.0"?><worksheet a="1>2"><dimension ref="A1"/><!-- <row> --><sheetData>
		<row><c t='inlineStr'><is><t><![CDATA[A &]]>&#32;&#x42;</t></is></c> <c s = "1" >` +
		`<v> 1.23456789E6 </v></c></row >
		<row><c t="str"><v>1.205</v></c><c><v>1.205</v></c><c s="1"/></row><row r="1048576" s="1"/>` +
		`</sheetData></worksheet>` + "\n",
	"longer than a buffer": strings.Replace(plainSheet, "<sheetData>",
		strings.Repeat(`<col min="1"/>`, 9000)+"<sheetData>", 1),
}

// The expected cells are those of plainSheet, read by ECMA-376. The format of B1 would show 1,235.
func TestWaysToWriteASheet(t *testing.T) {
	want := &Grid{Sheet: "Blatt", Dates1904: true, Rows: []Row{
		{Number: 1, Cells: []Cell{{Kind: Text, Text: "A & B"}, {Column: 1, Kind: Number, Number: 1234567.89}}},
		{Number: 2, Cells: []Cell{{Kind: Text, Text: "1.205"}, {Column: 1, Kind: Number, Number: 1.205}}},
	}}
	for name, sheet := range sameSheets {
		got, err := firstSheet(pack(t, map[string]string{"xl/sheet.xml": sheet}))
		if diff := cmp.Diff(want, got, cmpopts.IgnoreUnexported(Grid{})); diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", name, err, diff)
		}
	}
}

// The cells are written as Excel, openpyxl and excelize write them.
func TestFormulas(t *testing.T) {
	for cell, want := range map[string]Kind{
		`<c><f>X</f><v>2</v></c>`: Number, `<c t="str"><f>X</f><v></v></c>`: Empty,
		`<c t="e"><f>X</f><v>#N/A</v></c>`: Failure,
		`<c><f>X</f><v/></c>`:              NoResult, `<c t="str"><f>X</f></c>`: NoResult,
		`<c><f t="shared" si="0"/></c>`: NoResult,
	} {
		g, err := firstSheet(pack(t, map[string]string{"xl/sheet.xml": "<s><row>" + cell +
			"<c><v>1</v></c></row></s>"}))
		if err != nil || g.Rows[0].At(0).Kind != want {
			t.Errorf("%s: got %v, %v; want kind %d", cell, g, err, want)
		}
	}
}

// The labels are what Excel shows beside a positive number.
func TestLabelsOfNumberFormats(t *testing.T) {
	for code, want := range map[string]string{
		`#,##0.00`: "", `[$$-409]#,##0`: "$", `$#,##0_);[Red]($#,##0)`: "$", `#,##0\ "TEUR";\-#,##0\ "TEUR"`: "TEUR",
		`0\ \T\€`:                              "T€",
		`_-* #,##0.00\ [$CHF-807]_-;_-* "-"??`: "CHF", `#,##0,\ "TEUR"`: "", `0.0,, "Mio. €"`: "", `[$-407]0_€`: "",
	} {
		if got := labelOfFormat(code); got != want {
			t.Errorf("%s: got %q, want %q", code, got, want)
		}
	}
}

// The kinds are what Excel shows for each format.
func TestNumberFormats(t *testing.T) {
	for code, want := range map[string]Kind{
		"General": Number, `#,##0.00\ "DM";[Red]\-#,##0.00`: Number, `0.00 [$€-407]`: Number, `0_%`: Number,
		`0.0 "Tsd."`: Number,
		"0.00%":      Fraction, `0.00\ %`: Fraction, `0.00"%"`: Points, `0.00\ \%`: Points,
		`dd\.mm\.yyyy`: Date, `[$-407]d/\ mmm;@`: Date, "yyyy-mm-dd h:mm:ss.000": Date,
	} {
		if got := kindOfFormat(code); got != want {
			t.Errorf("%s: got kind %d, want %d", code, got, want)
		}
	}
}

func TestASheetCutShortIsNeverReadAsAShorterOne(t *testing.T) {
	for length := range len(plainSheet) {
		if _, err := new(Workbook).readSheet(strings.NewReader(strings.ReplaceAll(plainSheet, `t="s"`,
			`t="n"`)[:length]), new(builder)); err == nil {
			t.Errorf("%s was read", plainSheet[:length])
		}
	}
}

// inflated says of its first part that it unpacks to the given size.
func inflated(t *testing.T, size uint64) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/sheet.xml", Method: zip.Deflate, UncompressedSize64: size})
	if err = errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestFilesThatAreRefused(t *testing.T) {
	sheet := func(oldNew ...string) []byte {
		return pack(t, map[string]string{"xl/sheet.xml": strings.NewReplacer(oldNew...).Replace(plainSheet)})
	}
	whole := pack(t, nil)
	const compound = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	for name, c := range map[string]struct {
		data []byte
		want string
	}{
		"empty": {nil, "empty"},
		"xls":   {[]byte(compound + "W\x00o\x00r\x00k\x00"), "old .xls"},
		"encrypted": {[]byte(compound + strings.Join(strings.Split("EncryptedPackage", ""), "\x00")),
			"password"},
		"CSV":              {[]byte("ID;Buchwert\n"), "CSV"},
		"HTML":             {[]byte("\n<html>"), "HTML"},
		"ods":              {pack(t, map[string]string{"content.xml": ""}), ".ods"},
		"xlsb":             {pack(t, map[string]string{"xl/workbook.bin": ""}), ".xlsb"},
		"half a download":  {whole[:len(whole)/2], "cut short"},
		"a flipped digit":  {bytes.Replace(whole, []byte("1234567"), []byte("1234568"), 1), "checksum"},
		"gigabytes":        {inflated(t, 1<<30+1), "1 GiB"},
		"an open element":  {sheet("</c></row><row", "</row><row"), "damaged (near row 1"},
		"a bare ampersand": {sheet("1.205", "A & B"), "damaged"},
		"a bad index":      {sheet("<v>1</v>", "<v>2</v>"), "shared text"},
		"a row twice":      {sheet(`2"`, `1"`), "out of order"},
		"a cell twice":     {sheet("B1", "A1"), "out of order"},
		"broken texts":     {pack(t, map[string]string{"xl/texts.xml": "<sst><si><t>a</t></si><si>"}), "damaged"},
		"a long cell":      {sheet(`str"><v>`, `str"><v>`+strings.Repeat("ä", 32_767)), "32,767"},
		"a cell of 2 MB":   {sheet(`str"><v>`, `str"><v>`+strings.Repeat("a", 2<<20)), "32,767"},
		"too many rows": {sheet("</sheetData>",
			strings.Repeat("<row><c><v>1</v></c></row>", 500_000)+"</sheetData>"), "500,000 rows"},
	} {
		if _, err := firstSheet(c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

func TestALargeFileIsReadWholeUpToTheLimit(t *testing.T) {
	data := []byte(strings.Repeat("a;b;c;d;e\n", 1+500_000))
	if g, err := CSV(data); err != nil || len(g.Rows) != 500_001 || g.Rows[500_000].At(4).Text != "e" {
		t.Errorf("got %v", err)
	}
	if _, err := CSV(append(data, 'a')); !errors.Is(err, errManyRows) {
		t.Errorf("got %v", err)
	}
}

// The expected fields are those that Excel shows.
func TestQuotationMarksInCSV(t *testing.T) {
	g, err := CSV([]byte("a;b\n5\" Disk;=\"007\"\n\"x;\ny \"\"z\"\"\";2"))
	if got := fmt.Sprintf("%v", g.Rows[1].Cells) + fmt.Sprintf("%v", g.Rows[2].Cells); err != nil ||
		got != `[5" Disk 007][x; y "z" 2]` {
		t.Errorf("got %s, %v", got, err)
	}
}

// Where both accept a document, encoding/xml gives the expected elements; and what it finds cut short is refused.
func FuzzSheet(f *testing.F) {
	for _, sheet := range sameSheets {
		if len(sheet) < 1000 {
			f.Add(sheet)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		book := Workbook{shared: []string{"", "b"},
			styles: []style{{Number, ""}, {Fraction, ""}, {Date, ""}, {Number, "$"}}, typed: verbatim{}}
		b := builder{budget: maxCells}
		if _, err := book.readSheet(strings.NewReader(text), &b); err != nil {
			return
		}
		var got, want int
		s := newScanner(strings.NewReader(text))
		for token := s.next(); token != endOfFile; token = s.next() {
			if token == startTag {
				got++
			}
		}
		decoder := xml.NewDecoder(strings.NewReader(text))
		token, err := decoder.Token()
		for ; err == nil; token, err = decoder.Token() {
			if _, start := token.(xml.StartElement); start {
				want++
			}
		}
		if errors.Is(err, io.EOF) && got != want || strings.Contains(err.Error(), "closed by") {
			t.Errorf("got %d elements, want %d and %v", got, want, err)
		}
	})
}

func FuzzCSV(f *testing.F) {
	for _, text := range []string{"a;b\n1,5;\"x\ny\"", "\"a\" b;\"c;\"d\"\";1", "sep=|\na|b", "a,b\n5\" x,=\"1\"",
		"\xff\xfea\x00\t\x00b\x00", "sep=\"\na"} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := CSVBy(stresstest.Method(1+len(data)%2), data)
		for i := 0; err == nil && i < len(g.Rows); i++ {
			if row := g.Rows[i]; len(row.Cells) == 0 || i > 0 && row.Number <= g.Rows[i-1].Number {
				t.Errorf("row %d is %+v", i, row)
			}
		}
	})
}
