package book_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"html"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// draft is a workbook, written as text. A key is a sheet's name, or with a dot that of a file beside the workbook.
// In a sheet, "|" parts the cells. A cell is a number if it reads as one, and else text; besides:
//
//	'1.5     text                 %0.04  a number formatted as a percentage
//	@46022   a date               ^4     a number whose format appends a per cent sign
//	=        a formula, no result  =7     a formula with the result 7
//	!#NV     an error              ~5     a number formatted as Swiss francs
//
// A row may begin with "hidden ", and a line "merge A2:A4" merges cells.
type draft map[string]string

// base is the case by-hand.
func base() draft {
	return draft{
		"Stammdaten": `Angabe|Wert
Unternehmen|Muster Leben AG
Stichtag|@40178
Einheit|Mio. EUR
Rechnungszins|%0.03
Solvabilitätsspanne|36
Auszahlung Bewertungsreserven|1`,
		"Bilanz": `Posten|Betrag
Kapitalanlagen|1000
Eigenkapital|20
Freie RfB|50
Gebundene RfB|20
Deckungsrückstellung|910`,
		"Kapitalanlagen": `ID|Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufende Verzinsung|Duration|Rating
A|Aktien||100|110
I|Immobilien||50|60|%0.04
U|Festverzinsliche|Umlaufvermögen|150|154|%0.04|5|A
N|Namensschuldverschreibungen||700|730|%0.04||AA`,
		"Markt": `Risikofaktor|Stand Vorjahr|Stand Stichtag
Aktien|4000|3000`,
	}
}

// with sets a sheet or a file.
func (d draft) with(name, text string) draft {
	d = maps.Clone(d)
	d[name] = text
	return d
}

func (d draft) plus(name, rows string) draft { return d.with(name, d[name]+"\n"+rows) }

// edit replaces the first occurrence of each old text by the new one after it.
func (d draft) edit(name string, oldNew ...string) draft {
	text := d[name]
	for pair := range slices.Chunk(oldNew, 2) {
		if !strings.Contains(text, pair[0]) {
			panic(fmt.Sprintf("%s has no %q", name, pair[0]))
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return d.with(name, text)
}

func (d draft) rename(old, name string) draft {
	d = d.with(name, d[old])
	delete(d, old)
	return d
}

func cellXML(ref, cell string) string {
	styles := map[byte]int{'%': 1, '@': 2, '^': 3, '~': 4}
	_, err := strconv.ParseFloat(strings.TrimLeft(cell, "%@^~="), 64)
	switch number := err == nil; {
	case cell == "":
		return ""
	case cell == "=":
		return fmt.Sprintf(`<c r="%s"><f>X1</f><v></v></c>`, ref)
	case number && cell[0] == '=':
		return fmt.Sprintf(`<c r="%s"><f>X1</f><v>%s</v></c>`, ref, cell[1:])
	case number:
		return fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, ref, styles[cell[0]], strings.TrimLeft(cell, "%@^~"))
	case cell[0] == '!':
		return fmt.Sprintf(`<c r="%s" t="e"><v>%s</v></c>`, ref, html.EscapeString(cell[1:]))
	}
	return fmt.Sprintf(`<c r="%s" t="inlineStr"><is><t>%s</t></is></c>`, ref,
		html.EscapeString(strings.TrimPrefix(cell, "'")))
}

func sheetXML(text string) string {
	var rows, merges strings.Builder
	for i, line := range strings.Split(text, "\n") {
		if ref, merge := strings.CutPrefix(line, "merge "); merge {
			fmt.Fprintf(&merges, `<mergeCell ref="%s"/>`, html.EscapeString(ref))
			continue
		}
		line, hidden := strings.CutPrefix(line, "hidden ")
		fmt.Fprintf(&rows, `<row r="%d" hidden="%t">`, i+1, hidden)
		for column, cell := range strings.Split(line, "|") {
			rows.WriteString(cellXML(grid.ColumnName(column)+strconv.Itoa(i+1), cell))
		}
		rows.WriteString("</row>")
	}
	return "<worksheet><sheetData>" + rows.String() + "</sheetData><mergeCells>" + merges.String() +
		"</mergeCells></worksheet>"
}

func isFile(name string) bool {
	return slices.Contains([]string{".csv", ".xlsx", ".toml"}, filepath.Ext(name))
}

func (d draft) xlsx(tb testing.TB) []byte {
	tb.Helper()
	parts := map[string]string{
		"_rels/.rels": `<Relationships><Relationship Type="x/officeDocument" Target="xl/workbook.xml"/>` +
			`</Relationships>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\ \%"/><numFmt ` +
			`numFmtId="165" formatCode="0\ [$CHF-807]"/></numFmts>` +
			`<cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>` +
			`</cellXfs></styleSheet>`,
	}
	var sheets, links string
	for i, name := range slices.Sorted(maps.Keys(d)) {
		if !isFile(name) {
			sheets += fmt.Sprintf(`<sheet name="%s" r:id="s%d"/>`, name, i)
			links += fmt.Sprintf(`<Relationship Id="s%d" Type="x/worksheet" Target="s%[1]d.xml"/>`, i)
			parts[fmt.Sprintf("xl/s%d.xml", i)] = sheetXML(d[name])
		}
	}
	parts["xl/workbook.xml"] = "<workbook><sheets>" + sheets + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = `<Relationships><Relationship Type="x/styles" Target="styles.xml"/>` + links +
		"</Relationships>"
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, text := range parts {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = part.Write([]byte(text))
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

func save(tb testing.TB, dir, name string, data []byte) string {
	tb.Helper()
	path := filepath.Join(dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600)); err != nil {
		tb.Fatal(err)
	}
	return path
}

// method2 has the draft read by method 2, also in allAlike and allRefused.
func (d draft) method2() draft { return d.with("method2.toml", "") }

// method3 is method2 for method 3, and wins over it.
func (d draft) method3() draft { return d.with("method3.toml", "") }

// read takes the file b.toml as the config. It reads by method 1, unless another was asked for.
func (d draft) read(tb testing.TB) outcome {
	tb.Helper()
	method := stresstest.Method1
	if _, second := d["method2.toml"]; second {
		method = stresstest.Method2
	}
	if _, third := d["method3.toml"]; third {
		method = stresstest.Method3
	}
	return readFileBy(tb, method, d.save(tb))
}

// save writes the workbook and its files, and gives the workbook's path.
func (d draft) save(tb testing.TB) string {
	tb.Helper()
	dir := tb.TempDir()
	for name, text := range d {
		if isFile(name) {
			save(tb, dir, name, []byte(text))
		}
	}
	return save(tb, dir, "b.xlsx", d.xlsx(tb))
}

// alike is a draft that must give the same Book as another, with exactly these warnings.
type alike struct {
	draft
	warnings string
}

func codes(warnings string) (list []diag.Code) {
	for _, code := range strings.Fields(warnings) {
		list = append(list, diag.Code(code))
	}
	return list
}

func allAlike(t *testing.T, want stresstest.Book, cases map[string]alike) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) { sameBook(t, want, c.read(t).sound(t, codes(c.warnings)...).Book) })
	}
}

// fault is a draft that must be refused with these words, which " … " parts.
type fault struct {
	draft
	words string
}

func allRefused(t *testing.T, cases map[string]fault) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) { c.read(t).refused(t, strings.Split(c.words, " … ")...) })
	}
}
