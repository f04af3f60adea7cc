package spreadsheet

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/sync/errgroup"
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
	longestName    = 31 // of a sheet
)

var sheetName = regexp.MustCompile(`^[^\[\]:*?/\\'\pC]+$`)

// Bytes calculates the workbook and gives its file. The same book gives the same bytes.
func (b *Book) Bytes() ([]byte, error) {
	if err := b.calculate(); err != nil {
		return nil, err
	}
	for _, text := range b.texts {
		b.escaped = append(b.escaped, cellText(text))
	}
	parts := b.parts()
	var group errgroup.Group
	for _, p := range parts {
		group.Go(p.pack)
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	size := 0
	for _, p := range parts {
		size += p.packed.Len() + 256
	}
	file := bytes.NewBuffer(make([]byte, 0, size))
	archive := zip.NewWriter(file)
	for _, p := range parts {
		entry, err := archive.CreateRaw(&p.header)
		if err != nil {
			return nil, err
		}
		if _, err := p.packed.WriteTo(entry); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}

func (b *Book) calculate() error {
	seen := map[string]bool{}
	for _, s := range b.sheets {
		if !sheetName.MatchString(s.name) || utf8.RuneCountInString(s.name) > longestName || seen[strings.ToLower(s.name)] {
			return fmt.Errorf(`%q cannot name a sheet: use up to 31 characters, none of []:*?/\', and each name once`, s.name)
		}
		seen[strings.ToLower(s.name)] = true
		for _, c := range s.columns {
			if rows := c.table.top + c.table.rows - 1; rows > mostRows {
				return fmt.Errorf("the sheet %s would have %d rows, and Excel allows %d", s.name, rows, mostRows)
			}
			if err := c.calculate(); err != nil {
				return fmt.Errorf("sheet %s, %s: %w", s.name, c.area(""), err)
			}
		}
	}
	return nil
}

// part is a file within the archive. All parts are written and compressed at once.
type part struct {
	header   zip.FileHeader
	write    func(io.Writer) error
	packed   bytes.Buffer
	deflater *flate.Writer
}

func newPart(name string, write func(io.Writer) error) *part {
	const version, firstDayOf1980 = 20, 1<<5 | 1
	header := zip.FileHeader{Name: name, Method: zip.Deflate, CreatorVersion: version, ReaderVersion: version}
	header.ModifiedDate = firstDayOf1980 //nolint:staticcheck // CreateRaw ignores Modified
	return &part{header: header, write: write}
}

func (p *part) Write(data []byte) (int, error) {
	p.header.CRC32 = crc32.Update(p.header.CRC32, crc32.IEEETable, data)
	p.header.UncompressedSize64 += uint64(len(data))
	return p.deflater.Write(data)
}

func (p *part) pack() (err error) {
	if p.deflater, err = flate.NewWriter(&p.packed, flate.BestSpeed); err != nil {
		return err
	}
	if err = p.write(p); err != nil {
		return err
	}
	err = p.deflater.Close()
	p.header.CompressedSize64 = uint64(p.packed.Len())
	return err
}

func (b *Book) parts() []*part {
	fixed := func(name, xml string) *part {
		return newPart(name, func(to io.Writer) error {
			_, err := io.WriteString(to, declaration+xml)
			return err
		})
	}
	var types, targets, sheets, names, texts strings.Builder
	var inner []*part
	add := func(kind string, p *part) {
		inner = append(inner, p)
		fmt.Fprintf(&types, `<Override PartName="/%s" ContentType="%s%s+xml"/>`, p.header.Name, contentType, kind)
		fmt.Fprintf(&targets, `<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`,
			len(inner), relations, kind, strings.TrimPrefix(p.header.Name, "xl/"))
	}
	for i, s := range b.sheets {
		add("worksheet", newPart(fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), s.write))
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, strings.ReplaceAll(escape(s.name), `"`, "&quot;"), i+1)
	}
	for _, text := range b.escaped {
		texts.WriteString(`<si><t xml:space="preserve">` + text + "</t></si>")
	}
	add("styles", fixed("xl/styles.xml", stylesXML(b.styles)))
	add("sharedStrings", fixed("xl/sharedStrings.xml", `<sst xmlns="`+mainSpace+`">`+texts.String()+"</sst>"))
	for _, name := range slices.Sorted(maps.Keys(b.names)) {
		fmt.Fprintf(&names, `<definedName name="%s">%s</definedName>`, name, b.names[name].address())
	}
	defined := ""
	if len(b.names) > 0 {
		defined = "<definedNames>" + names.String() + "</definedNames>"
	}
	const list = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	return append([]*part{
		fixed("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types">`+
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+
			`<Default Extension="xml" ContentType="application/xml"/>`+
			`<Override PartName="/xl/workbook.xml" ContentType="`+contentType+`sheet.main+xml"/>`+types.String()+"</Types>"),
		fixed("_rels/.rels", list+`<Relationship Id="rId1" Type="`+relations+`/officeDocument" Target="xl/workbook.xml"/></Relationships>`),
		fixed("xl/workbook.xml", `<workbook xmlns="`+mainSpace+`" xmlns:r="`+relations+`"><bookViews><workbookView/></bookViews>`+
			"<sheets>"+sheets.String()+"</sheets>"+defined+`<calcPr fullCalcOnLoad="1"/></workbook>`),
		fixed("xl/_rels/workbook.xml.rels", list+targets.String()+"</Relationships>"),
	}, inner...)
}

var (
	escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
	// Excel reads _x000D_ as a character's code, unless the underscore is itself written as a code.
	code = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)
)

// cellText is a text as XML can hold it and Excel accepts it.
func cellText(text string) string {
	units := 0
	text = strings.Map(func(r rune) rune {
		switch units += utf16.RuneLen(r); {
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
