package spreadsheet

import (
	"fmt"
	"strings"
)

// Role is what a cell is for. It decides font, fill and alignment.
type Role int

// The roles.
const (
	Plain   Role = iota // a label, a figure that only informs, or a formula
	Input               // may be changed
	Derived             // an input that the program has worked out from others
	Total               // a result
	Title               // of a sheet
	Band                // opens a part of a sheet, or a group of columns
	Header              // of a column
	Remark              // small and grey
)

// Format is a number format.
type Format int

// The formats.
const (
	General Format = iota
	Words          // stays text when it is edited, whatever it begins with
	Euros
	Percent
	Decimal
	Whole
	Day
)

// Style is the look of a cell.
type Style struct {
	Role   Role
	Format Format
	Right  bool // a text stands on the right, as numbers do
	Indent bool // a text keeps clear of a number to its left
}

const (
	fonts = `<fonts count="8">` +
		`<font><sz val="10"/><name val="Arial"/></font>` +
		`<font><sz val="10"/><color rgb="FF0000C8"/><name val="Arial"/></font>` +
		`<font><b/><sz val="10"/><name val="Arial"/></font>` +
		`<font><b/><sz val="14"/><color rgb="FF1C3F66"/><name val="Arial"/></font>` +
		`<font><b/><sz val="10"/><color rgb="FFFFFFFF"/><name val="Arial"/></font>` +
		`<font><b/><sz val="9"/><color rgb="FF1C3F66"/><name val="Arial"/></font>` +
		`<font><sz val="9"/><color rgb="FF5A5A5A"/><name val="Arial"/></font>` +
		`<font><i/><sz val="10"/><color rgb="FF0000C8"/><name val="Arial"/></font></fonts>`
	fills = `<fills count="6"><fill><patternFill patternType="none"/></fill>` +
		`<fill><patternFill patternType="gray125"/></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFFFF9E0"/></patternFill></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FF1C3F66"/></patternFill></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE6EEF7"/></patternFill></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFFFDDB8"/></patternFill></fill></fills>`
	borders = `<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>` +
		`<border><left style="thin"><color rgb="FFDDDDDD"/></left><right style="thin"><color rgb="FFDDDDDD"/></right>` +
		`<top style="thin"><color rgb="FFDDDDDD"/></top><bottom style="thin"><color rgb="FFDDDDDD"/></bottom>` +
		`<diagonal/></border></borders>`
	formats = `<numFmts count="3"><numFmt numFmtId="164" formatCode="0.0000%"/>` +
		`<numFmt numFmtId="165" formatCode="#,##0.0000"/>` +
		`<numFmt numFmtId="166" formatCode="dd\.mm\.yyyy"/></numFmts>`
)

var (
	formatIDs = [...]int{General: 0, Words: 49, Euros: 4, Percent: 164, Decimal: 165, Whole: 1, Day: 166}
	looks     = [...]struct{ font, fill, border int }{
		Plain: {}, Input: {1, 2, 1}, Derived: {7, 5, 1}, Total: {2, 4, 0}, Title: {3, 0, 0}, Band: {4, 3, 0},
		Header: {5, 4, 1}, Remark: {6, 0, 0},
	}
)

func stylesXML(styles []Style) string {
	var out strings.Builder
	out.WriteString(`<styleSheet xmlns="` + mainSpace + `">` + formats + fonts + fills + borders +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`)
	fmt.Fprintf(&out, `<cellXfs count="%d">`, len(styles))
	for _, s := range styles {
		look, prefix, alignment := looks[s.Role], "", ""
		if s.Format == Words {
			prefix = ` quotePrefix="1"`
		}
		if s.Right {
			alignment = ` horizontal="right"`
		} else if s.Indent {
			alignment = ` horizontal="left" indent="1"`
		}
		if s.Role == Header {
			alignment += ` vertical="top" wrapText="1"`
		}
		fmt.Fprintf(&out,
			`<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="%d" xfId="0"%s applyNumberFormat="1" applyFont="1"`+
				` applyFill="1" applyBorder="1" applyAlignment="1"><alignment%s/></xf>`,
			formatIDs[s.Format], look.font, look.fill, look.border, prefix, alignment)
	}
	out.WriteString(`</cellXfs>`)
	out.WriteString(`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>`)
	return out.String() + "</styleSheet>"
}
