package docx

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// A4, with the type area of the PDF.
const (
	ownSize    = `<w:pgSz w:w="11906" w:h="16838"/>`
	ownMargins = `<w:pgMar w:top="1480" w:right="1186" w:bottom="1280" w:left="1360"` +
		` w:header="740" w:footer="620" w:gutter="0"/>`
)

// leastText is the smallest width and height of a type area that can hold the tables: 10 cm.
const leastText = 10 / 2.54 * 72

// page is the set-up of the pages.
type page struct {
	section       *etree.Element
	width, height float64 // of the type area
	hasMargins    bool    // a header or a footer
}

// pageOf takes from a section what shapes its pages, in the order of the schema. The text has one column.
func pageOf(theirs *etree.Element) page {
	p := page{section: etree.NewElement("w:sectPr")}
	own := map[string]string{"pgSz": ownSize, "pgMar": ownMargins}
	for _, tag := range []string{"pgSz", "pgMar", "pgBorders", "pgNumType", "titlePg", "docGrid"} {
		if e := theirs.SelectElement("w:" + tag); e != nil {
			p.section.AddChild(plain(e))
		} else if own[tag] != "" {
			p.section.AddChild(element(own[tag]))
		}
	}
	margin := func(side string) float64 { return length(p.section, "w:pgMar", side) }
	p.width = length(p.section, "w:pgSz", "w:w") - margin("w:left") - margin("w:right") - margin("w:gutter")
	p.height = length(p.section, "w:pgSz", "w:h") - margin("w:top") - margin("w:bottom")
	return p
}

// length reads a measure, which is in twips unless it names its unit.
func length(e *etree.Element, path, key string) float64 {
	measure := attribute(e, path, key)
	digits := strings.TrimRight(measure, "cimnpt")
	size, err := strconv.ParseFloat(digits, 32)
	if err != nil || math.IsNaN(size) || math.IsInf(size, 0) {
		return 0
	}
	return math.Abs(size) * map[string]float64{"": 0.05, "pt": 1, "pc": 12, "pi": 12, "in": 72, "cm": 72 / 2.54,
		"mm": 72 / 25.4}[measure[len(digits):]]
}

func onItsSide(section *etree.Element) bool {
	return length(section, "w:pgSz", "w:w") > length(section, "w:pgSz", "w:h")
}

// refer gives the default, first or even pages a header or a footer.
func (p *page) refer(kind, pages, id string) {
	p.hasMargins = true
	p.section.InsertChildAt(0, element(fmt.Sprintf(`<w:%sReference w:type="%s" r:id="%s"/>`, kind, escape(pages), id)))
}

// margins writes the running header from page 2 on and the footer, unless the template has its own.
func (w *writer) margins() {
	if w.page.hasMargins {
		return
	}
	d := w.document
	line := func(in style, first, second string) string {
		tabs := fmt.Sprintf(`<w:tabs><w:tab w:val="right" w:pos="%d"/></w:tabs>`, twips(w.page.width))
		for _, tab := range w.styles.named(in).FindElements("w:pPr/w:tabs/w:tab") {
			if at := length(tab, ".", "w:pos"); twips(at) != twips(w.page.width) {
				tabs = strings.Replace(tabs, "<w:tab ",
					fmt.Sprintf(`<w:tab w:val="clear" w:pos="%d"/><w:tab `, twips(at)), 1)
			}
		}
		return wrap("p", wrap("pPr", val("pStyle", w.styles.id(in))+tabs)+run(first, "")+"<w:r><w:tab/></w:r>"+second)
	}
	right := shortened(d.Header[1], w.page.width*0.6)
	left := shortened(d.Header[0], w.page.width-24-typeset.Width(doc.Plain(right), marginSize))
	header, footer := line(headerStyle, left, run(right, "")), line(footerStyle, d.Footer, pageLabel(d))
	for i, pages := range []string{"first", "even", "default"} {
		content := header
		if pages == "first" {
			content = "<w:p/>"
		}
		w.page.refer("footer", pages, w.main.add("footer", fmt.Sprintf("footer%d.xml", 3-i), root("ftr", footer)))
		w.page.refer("header", pages, w.main.add("header", fmt.Sprintf("header%d.xml", 3-i), root("hdr", content)))
	}
	put(w.page.section, etree.NewElement("w:titlePg"), "headerReference", "footerReference", "pgSz", "pgMar",
		"pgBorders", "pgNumType")
}

// endSection ends a section with an empty paragraph that carries its set-up. The next one starts on a new page, has
// no title page, and goes on counting the pages.
func (w *writer) endSection() {
	w.paragraph(format{style: spaceStyle, rest: text(w.page.section)}, "")
	if titlePage := w.page.section.SelectElement("w:titlePg"); titlePage != nil {
		w.page.section.RemoveChild(titlePage)
	}
	if numbers := w.page.section.SelectElement("w:pgNumType"); numbers != nil {
		numbers.RemoveAttr("w:start")
	}
}

func shortened(text string, width float64) string {
	var short strings.Builder
	for _, r := range typeset.Fit(doc.Plain(text), marginSize, width).Runs {
		short.WriteString(r.Text)
	}
	return short.String()
}

// These stand in for the page and the number of pages, to find their places in the label.
const somePage, somePages = 876, 987

var pagePlaces = regexp.MustCompile(fmt.Sprint(somePage, "|", somePages))

func pageLabel(d doc.Document) string {
	if d.PageLabel == nil {
		return ""
	}
	label := d.PageLabel(somePage, somePages)
	return runsWith(label, "", pagePlaces, func(number string) string {
		if integer(number) == somePage {
			return field("PAGE", "1", "")
		}
		return field("NUMPAGES", "1", "")
	})
}
