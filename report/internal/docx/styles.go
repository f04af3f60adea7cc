package docx

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// style is the name of a style. Word stores the built-in ones under English names whatever its language, but
// derives their IDs from the names that it shows: "heading 1" has the ID "berschrift1" in German.
type style string

// styles is the part that defines them.
type styles struct {
	*etree.Element
	ids   map[style]string
	added map[style]bool // the template did not have it
}

func heading(level int) style { return style(fmt.Sprint("heading ", level)) }

func (s styles) named(name style) *etree.Element {
	for _, e := range s.SelectElements("w:style") {
		if strings.EqualFold(value(e, "w:name"), string(name)) {
			return e
		}
	}
	return nil
}

func (s styles) withID(id string) *etree.Element {
	for _, e := range s.SelectElements("w:style") {
		if strings.EqualFold(e.SelectAttrValue("w:styleId", ""), id) {
			return e
		}
	}
	return nil
}

// id is the ID under which the file knows one of our styles.
func (s styles) id(name style) string { return s.ids[name] }

// inherited is the first element at a path in a style or in those that it is based on, or nil.
func (s styles) inherited(name style, path string) *etree.Element {
	const deepest = 20 // a damaged file may go round in a circle
	e := s.named(name)
	for range deepest {
		if e == nil {
			break
		}
		if found := e.FindElement(path); found != nil {
			return found
		}
		e = s.withID(value(e, "w:basedOn"))
	}
	return nil
}

// complete adds each of our styles that the template lacks, and sets the language of all text.
// The title is the heading of the given depth, or for 0 no heading.
func (s *styles) complete(depth int, language string) {
	s.ids, s.added = map[style]string{}, map[style]bool{}
	var above style // the template's deepest heading so far
	for _, own := range ownStyles(depth) {
		e := s.named(own.name)
		if e != nil && own.level > 0 {
			above = own.name
		}
		if e == nil && own.level > 0 && above != "" { // it takes that one's font and colour
			own.base, own.run = above, size(s.bodySize())
			own.paragraph = val("pageBreakBefore", 0) + numbered(0, 0) + val("outlineLvl", own.level-1)
		}
		if e == nil {
			e, s.added[own.name] = s.add(own), true
		}
		s.ids[own.name] = e.SelectAttrValue("w:styleId", "")
	}
	for _, e := range s.FindElements("w:style/w:rPr/w:lang") {
		remove(e)
	}
	defaults := ensure(ensure(ensure(s.Element, "w:docDefaults"), "w:rPrDefault"), "w:rPr")
	var earlier []string
	for _, e := range defaults.ChildElements() {
		if e.Space == "w" && !slices.Contains([]string{"eastAsianLayout", "specVanish", "oMath"}, e.Tag) {
			earlier = append(earlier, e.Tag)
		}
	}
	ensure(defaults, "w:lang", earlier...).CreateAttr("w:val", language)
}

func (s *styles) add(own definition) *etree.Element {
	id := strings.ToUpper(string(own.name[:1])) + strings.ReplaceAll(string(own.name[1:]), " ", "")
	for s.withID(id) != nil {
		id += "0"
	}
	kind := own.kind
	if kind == "" {
		kind = "paragraph"
	}
	e := element(fmt.Sprintf(`<w:style w:type="%s" w:styleId="%s"`, kind, id) +
		when(strings.HasPrefix(string(own.name), ownPrefix), ` w:customStyle="1"`) +
		when(own.isDefault && s.FindElement("w:style[@w:type='"+kind+"'][@w:default='1']") == nil, ` w:default="1"`) +
		">" +
		val("name", string(own.name)) + when(own.base != "", val("basedOn", s.id(own.base))) +
		when(own.next != "", val("next", s.id(own.next))) +
		when(kind != "table", "<w:qFormat/>") + wrap("pPr", own.paragraph) + wrap("rPr", own.run) + own.table +
		"</w:style>")
	s.AddChild(e)
	return e
}

// breadth is how much wider than Arial the text of a table may run. Verdana, the widest of the usual fonts for
// text, stands for any that is not known to be as narrow.
func (s styles) breadth() float64 {
	fonts := s.inherited(cellStyle, "w:rPr/w:rFonts[@w:ascii]")
	if fonts == nil {
		fonts = s.FindElement("w:docDefaults/w:rPrDefault/w:rPr/w:rFonts")
	}
	narrow := []string{"Arial", "Helvetica", "Liberation Sans", "Times New Roman"}
	if slices.Contains(narrow, attribute(fonts, ".", "w:ascii")) &&
		s.inherited(cellStyle, "w:rPr/w:rFonts[@w:asciiTheme]") == nil {
		return 1
	}
	return 1.18
}

// bodySize is the font size of running text, kept within what a table can use.
func (s styles) bodySize() float64 {
	halves := s.inherited(bodyStyle, "w:rPr/w:sz")
	if halves == nil {
		halves = s.FindElement("w:docDefaults/w:rPrDefault/w:rPr/w:sz")
	}
	return min(max(float64(cmp.Or(integer(value(halves, ".")), 20))/2, 8), 12)
}
