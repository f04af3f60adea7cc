package docx

import (
	"fmt"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/columns"
)

// Word's built-in styles. Pasted into another file, they take its look.
const (
	normalStyle     style = "Normal"
	plainTableStyle style = "Normal Table"
	bodyStyle       style = "Body Text"
	titleStyle      style = "Title"
	subtitleStyle   style = "Subtitle"
	captionStyle    style = "caption"
	bulletStyle     style = "List Bullet"
	numberStyle     style = "List Number"
	quoteStyle      style = "Quote"
	headerStyle     style = "header"
	footerStyle     style = "footer"
)

// Our own styles. No other file has their names, so they keep their look when they are pasted.
const (
	ownPrefix            = "AR "
	kickerStyle    style = ownPrefix + "Kicker"
	smallStyle     style = ownPrefix + "Small"
	labelStyle     style = ownPrefix + "Label"
	tableStyle     style = ownPrefix + "Table"
	cellStyle      style = ownPrefix + "Cell"
	amountStyle    style = ownPrefix + "Cell Number"
	noteStyle      style = ownPrefix + "Table Note"
	figureStyle    style = ownPrefix + "Figure"
	formulaStyle   style = ownPrefix + "Formula"
	signatureStyle style = ownPrefix + "Signature"
	spaceStyle     style = ownPrefix + "Space"
)

const (
	deepestHeading = 9
	marginSize     = 8.0 // of the header and the footer

	muted, hairline = "5A5A5A", "C8CCD2"

	arial       = `<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/>`
	ownDefaults = `<w:docDefaults><w:rPrDefault><w:rPr>` + arial +
		`<w:sz w:val="20"/><w:szCs w:val="20"/></w:rPr></w:rPrDefault>` +
		`<w:pPrDefault><w:pPr><w:widowControl/><w:spacing w:line="276" w:lineRule="auto"/></w:pPr>` +
		`</w:pPrDefault></w:docDefaults>`

	keep, bold = "<w:keepNext/><w:keepLines/>", "<w:b/>"
	// flush undoes the indents and the justification that a template may give to all text.
	flush = `<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="left"/>`
)

var accent, wash = hex(chart.Accent), hex(chart.Tint(0.07))

// box is the look of a callout.
type box struct {
	style         style
	shade, ground string
}

var boxes = [...]box{
	doc.Neutral: {ownPrefix + "Box", accent, wash},
	doc.Good:    {ownPrefix + "Box Passed", accent, wash},
	doc.Caution: {ownPrefix + "Box Caution", "8A5A00", "FBF5E8"},
	doc.Bad:     {ownPrefix + "Box Failed", "962323", "FAEFEE"},
	doc.Gap:     {ownPrefix + "Box Gap", muted, ""},
}

// definition is a style, with its properties as XML in the order of the schema.
type definition struct {
	name, base, next      style
	kind                  string // empty for a paragraph
	level                 int    // of a heading
	isDefault             bool
	paragraph, run, table string
}

func size(points float64) string { return val("sz", int(2*points)) + val("szCs", int(2*points)) }

func shade(colour string) string { return val("color", colour) }

func ground(colour string) string {
	return `<w:shd w:val="clear" w:color="auto" w:fill="` + colour + `"/>`
}

// spacing leaves the distance of the lines as it is.
func spacing(before, after float64) string {
	return fmt.Sprintf(`<w:spacing w:before="%d" w:after="%d"/>`, twips(before), twips(after))
}

// tight is spacing with single lines.
func tight(before, after float64) string {
	return fmt.Sprintf(`<w:spacing w:before="%d" w:after="%d" w:line="240" w:lineRule="auto"/>`, twips(before),
		twips(after))
}

func border(side, line string, thickness float64, distance int, colour string) string {
	return fmt.Sprintf(`<w:%s w:val="%s" w:sz="%d" w:space="%d" w:color="%s"/>`, side, line, int(8*thickness), distance,
		colour)
}

func rule(side string, thickness float64, colour string) string {
	return border(side, "single", thickness, 0, colour)
}

// ownStyles has the look of the PDF. Each style comes after those that it names.
func ownStyles(depth int) []definition {
	title := definition{name: titleStyle, base: normalStyle, next: bodyStyle, paragraph: keep + tight(0, 4),
		run: bold + shade(accent) + size(19)}
	all := []definition{
		{name: normalStyle, isDefault: true},
		{name: plainTableStyle, kind: "table", isDefault: true, table: wrap("tblPr", cellMargins(5.4))},
		{name: bodyStyle, base: normalStyle, paragraph: spacing(0, 6)},
		title,
		{name: subtitleStyle, base: normalStyle, next: bodyStyle, paragraph: keep + tight(0, 3), run: size(12)},
		{name: kickerStyle, base: normalStyle, paragraph: keep + tight(0, 3) + flush, run: shade(muted) + size(9)},
		{name: captionStyle, base: normalStyle, next: bodyStyle, paragraph: keep + tight(10, 4), run: size(9)},
		{name: labelStyle, kind: "character", run: bold + shade(accent)},
		{name: bulletStyle, base: normalStyle, paragraph: spacing(0, 4)},
		{name: numberStyle, base: normalStyle, paragraph: spacing(0, 4)},
		{name: smallStyle, base: normalStyle, paragraph: spacing(0, 4), run: size(8.5)},
		{name: quoteStyle, base: bodyStyle, paragraph: wrap("pBdr", border("left", "single", 1.5, 10, hairline)) +
			`<w:ind w:left="280" w:right="280"/>`},
		{name: formulaStyle, base: bodyStyle,
			paragraph: `<w:keepLines/><w:ind w:left="480" w:firstLine="0"/><w:jc w:val="left"/>`, run: "<w:noProof/>"},
		{name: figureStyle, base: normalStyle, paragraph: tight(0, 10) + flush},
		{name: cellStyle, base: normalStyle, paragraph: "<w:suppressAutoHyphens/>" + tight(1.9, 1.9) + flush,
			run: size(columns.Size)},
		{name: amountStyle, base: cellStyle, paragraph: val("jc", "right")},
		{name: noteStyle, base: normalStyle, paragraph: "<w:keepLines/>" + tight(4, 10) + flush,
			run: shade(muted) + size(7.5)},
		{name: signatureStyle, base: cellStyle, run: shade(muted)},
		{name: spaceStyle, base: normalStyle,
			paragraph: `<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>`, run: size(2)},
		{name: headerStyle, base: normalStyle, paragraph: wrap("pBdr", border("bottom", "single", 0.5, 4, hairline)) +
			tight(0, 0), run: shade(muted) + size(marginSize)},
		{name: footerStyle, base: normalStyle, paragraph: wrap("pBdr", border("top", "single", 0.5, 4, hairline)) +
			tight(0, 0), run: shade(muted) + size(marginSize)},
		{name: tableStyle, kind: "table", base: plainTableStyle, table: wrap("tblPr",
			wrap("tblBorders", rule("top", 0.75, accent)+rule("bottom", 0.75, accent)+rule("insideH", 0.25,
				hairline))+cellMargins(cellMargin))},
	}
	for level := 1; level <= deepestHeading; level++ {
		h := title
		if below := min(level-depth, 3) - 1; below >= 0 {
			h.paragraph = keep + tight([]float64{18, 12, 10}[below], []float64{6, 4, 3}[below])
			h.run = bold + when(below < 2, shade(accent)) + size([]float64{13, 11, 10}[below])
		}
		h.name, h.level, h.paragraph = heading(level), level, h.paragraph+val("outlineLvl", level-1)
		all = append(all, h)
	}
	for _, b := range boxes {
		edge := func(side string) string { return border(side, "single", 0.5, 6, b.ground) }
		left := border("left", "single", 3, 8, b.shade)
		if b.ground == "" {
			edge = func(side string) string { return border(side, "dashed", 0.75, 6, b.shade) }
			left = border("left", "dashed", 0.75, 10, b.shade)
		}
		all = append(all, definition{name: b.style, base: normalStyle, next: bodyStyle, paragraph: "<w:keepLines/>" +
			wrap("pBdr", edge("top")+left+edge("bottom")+edge("right")) + when(b.ground != "", ground(b.ground)) +
			spacing(8, 10) +
			`<w:ind w:left="220" w:right="130" w:firstLine="0"/><w:contextualSpacing/><w:jc w:val="left"/>`})
	}
	return all
}
