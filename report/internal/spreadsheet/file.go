package spreadsheet

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/report/internal/zipped"
)

const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	mainSpace   = schemas + "spreadsheetml/2006/main"
	relations   = schemas + "officeDocument/2006/relationships"
	contentType = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// Excel's limits.
const (
	mostRows       = 1 << 20
	mostCharacters = 32767
	longestName    = 31  // of a sheet
	longestString  = 255 // in a formula
)

var sheetName = regexp.MustCompile(`^[^\[\]:*?/\\'\pC]+$`)

// Bytes calculates the workbook and gives its file. The same book gives the same bytes. It uses the book up.
func (b *Book) Bytes() ([]byte, error) {
	if err := b.calculate(); err != nil {
		return nil, err
	}
	b.textAt = nil // it is large, and no text is added any more
	return zipped.Pack(b.parts())
}

func (b *Book) calculate() error {
	seen := map[string]bool{"history": true} // Excel keeps that name for itself
	for _, s := range b.sheets {
		allowed := sheetName.MatchString(s.name) && utf8.RuneCountInString(s.name) <= longestName
		if !allowed || seen[strings.ToLower(s.name)] {
			return diag.New("sheet_name", diag.Text("name", s.name))
		}
		seen[strings.ToLower(s.name)] = true
		for _, c := range s.columns {
			if rows := c.table.top + c.table.rows - 1; rows > mostRows {
				return s.tooLong(rows)
			}
			if err := c.calculate(); err != nil {
				return fmt.Errorf("sheet %s, %s: %w", s.name, c.area(""), err)
			}
		}
	}
	return nil
}

func (b *Book) parts() []zipped.Part {
	fixed := func(name, xml string) zipped.Part { return zipped.Fixed(name, []byte(declaration+xml)) }
	var types, targets, sheets, names strings.Builder
	var inner []zipped.Part
	add := func(kind string, p zipped.Part) {
		inner = append(inner, p)
		fmt.Fprintf(&types, `<Override PartName="/%s" ContentType="%s%s+xml"/>`, p.Name, contentType, kind)
		fmt.Fprintf(&targets, `<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`,
			len(inner), relations, kind, strings.TrimPrefix(p.Name, "xl/"))
	}
	for i, s := range b.sheets {
		add("worksheet", zipped.Part{Name: fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), Write: s.write})
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`,
			strings.ReplaceAll(escape(s.name), `"`, "&quot;"), i+1)
	}
	add("styles", fixed("xl/styles.xml", stylesXML(b.styles)))
	add("sharedStrings", zipped.Part{Name: "xl/sharedStrings.xml", Write: b.writeTexts})
	for _, name := range slices.Sorted(maps.Keys(b.names)) {
		fmt.Fprintf(&names, `<definedName name="%s">%s</definedName>`, name, b.names[name].address())
	}
	defined := ""
	if len(b.names) > 0 {
		defined = "<definedNames>" + names.String() + "</definedNames>"
	}
	const list = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	return append([]zipped.Part{
		fixed("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types">`+
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+
			`<Default Extension="xml" ContentType="application/xml"/>`+
			`<Override PartName="/xl/workbook.xml" ContentType="`+contentType+`sheet.main+xml"/>`+
			types.String()+"</Types>"),
		fixed("_rels/.rels", list+
			`<Relationship Id="rId1" Type="`+relations+`/officeDocument" Target="xl/workbook.xml"/></Relationships>`),
		fixed("xl/workbook.xml",
			`<workbook xmlns="`+mainSpace+`" xmlns:r="`+relations+`"><bookViews><workbookView/></bookViews>`+
				"<sheets>"+sheets.String()+"</sheets>"+defined+`<calcPr fullCalcOnLoad="1"/></workbook>`),
		fixed("xl/_rels/workbook.xml.rels", list+targets.String()+"</Relationships>"),
	}, inner...)
}

func (b *Book) writeTexts(to io.Writer) error {
	out := bufio.NewWriter(to) // it keeps its first error for Flush
	fmt.Fprint(out, declaration, `<sst xmlns="`+mainSpace+`">`)
	for _, text := range b.texts {
		item := appendText(append(out.AvailableBuffer(), "<si>"...), text)
		_, _ = out.Write(append(item, "</si>"...))
	}
	fmt.Fprint(out, "</sst>")
	return out.Flush()
}

// appendText appends the element that holds a cell's text.
func appendText(out []byte, text string) []byte {
	tag := "<t>"
	if strings.TrimSpace(text) != text || strings.Contains(text, "\n") {
		tag = `<t xml:space="preserve">` // Excel writes and needs this, though the schema lacks it
	}
	return append(append(append(out, tag...), cellText(text)...), "</t>"...)
}

var (
	escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
	// Excel reads _x000D_ as a character's code, unless the underscore is itself written as a code.
	code = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)
)

// isHarmless spares most texts the work of cellText: it holds only if that would change nothing.
func isHarmless(text string) bool {
	for _, r := range text {
		if r < ' ' || r == '&' || r == '<' || r == '>' || r == '_' || r >= utf8.RuneError {
			return false
		}
	}
	return len(text) <= mostCharacters
}

// cellText is a text as XML can hold it and Excel accepts it.
func cellText(text string) string {
	if isHarmless(text) {
		return text
	}
	units := 0
	text = strings.Map(func(r rune) rune {
		units += utf16.RuneLen(r)
		switch {
		case units > mostCharacters:
			return -1
		case r < ' ' && r != '\n' && r != '\t', r == 0xfffe, r == 0xffff:
			return '\ufffd'
		}
		return r
	}, text)
	if strings.Contains(text, "_x") {
		text = code.ReplaceAllString(text, "_x005F_$1")
	}
	return escape(text)
}
