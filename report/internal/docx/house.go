package docx

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"anlagerisiko/internal/messages/diag"
)

// house is a Word file without its text: all that is taken from a template, or else the empty start of our own.
type house struct {
	main      *part
	styles    styles
	lists     lists
	listLinks []link // to the pictures that serve as bullets
	page      page
}

func readHouse(data []byte) (*house, error) {
	h := &house{
		main:   &part{name: "word/document.xml", contentType: wordType + "document.main+xml"},
		styles: styles{Element: element(string(root("styles", ownDefaults)))},
		lists:  lists{Element: element(string(root("numbering", "")))},
		page:   pageOf(etree.NewElement("w:sectPr")),
	}
	if data == nil {
		h.main.add("settings", "settings.xml", settings(etree.NewElement("none")))
		return h, nil
	}
	t, err := openTemplate(data)
	if err != nil {
		return nil, err
	}
	name := find(t.relations(""), "officeDocument")
	if name == "" || !strings.Contains(t.contentType(name), "word") {
		return nil, cmp.Or[error](t.err, diag.New("word_template_other"))
	}
	document := t.parse(name)
	if t.err == nil && document.NamespaceURI() != wordSpace {
		return nil, diag.New("word_template_strict")
	}
	acceptChanges(document)
	links := t.relations(name)
	h.takePage(t, document, links)
	h.takeParts(t, links)
	if t.err == nil && min(h.page.width, h.page.height) < leastText {
		return nil, diag.New("word_template_narrow", diag.Number("least", leastText/72*2.54))
	}
	return h, t.err
}

func (h *house) takeParts(t *template, links []relation) {
	if name := find(links, "styles"); name != "" {
		h.styles.Element, _ = t.harmless(name)
	}
	if name := find(links, "numbering"); name != "" {
		h.lists.Element, h.listLinks = t.harmless(name)
	}
	if name := find(links, "fontTable"); name != "" {
		h.main.link("fontTable", t.carry(name, "word/fontTable.xml", wordType+"fontTable+xml"))
	}
	if name := find(links, "theme"); name != "" {
		h.main.link("theme", t.carry(name, "word/theme/theme1.xml",
			"application/vnd.openxmlformats-officedocument.theme+xml"))
	}
	theirs := etree.NewElement("none")
	if name := find(links, "settings"); name != "" {
		theirs = t.parse(name)
	}
	h.main.add("settings", "settings.xml", settings(theirs))
}

// takePage takes the set-up of the last upright section, which is that of the running text: a cover comes before
// it, and an annex may lie on its side. A section without a header or footer has that of the section before.
func (h *house) takePage(t *template, document *etree.Element, links []relation) {
	var chosen *etree.Element
	var margins, inherited []*etree.Element
	for _, section := range descendants(document) {
		if section.FullTag() != "w:sectPr" {
			continue
		}
		inherited = append(inherited, section.SelectElements("w:headerReference")...)
		inherited = append(inherited, section.SelectElements("w:footerReference")...)
		if chosen == nil || !onItsSide(section) || onItsSide(chosen) {
			chosen, margins = section, inherited
		}
	}
	if chosen == nil {
		return
	}
	h.page = pageOf(chosen)
	taken := map[string]bool{}
	for i := len(margins) - 1; i >= 0; i-- {
		kind, pages := strings.TrimSuffix(margins[i].Tag, "Reference"), margins[i].SelectAttrValue("w:type", "default")
		for _, r := range links {
			if r.id == margins[i].SelectAttrValue("r:id", "") && r.target != "" && !taken[kind+pages] {
				taken[kind+pages] = true
				margin := t.carry(r.target, fmt.Sprintf("word/%s%d.xml", kind, len(taken)), wordType+kind+"+xml")
				h.page.refer(kind, pages, h.main.link(kind, margin))
			}
		}
	}
}

// settings keeps those of a template that shape the pages, in the order of the schema. All else stays behind:
// the attached template, a mail merge, variables, protection and the tracking of changes.
func settings(theirs *etree.Element) []byte {
	kept := func(tags ...string) (xml string) {
		for _, tag := range tags {
			if e := theirs.SelectElement("w:" + tag); e != nil {
				xml += text(plain(e))
			}
		}
		return xml
	}
	return root("settings", kept("embedTrueTypeFonts", "mirrorMargins", "bordersDoNotSurroundHeader",
		"bordersDoNotSurroundFooter", "gutterAtTop", "defaultTabStop", "autoHyphenation", "consecutiveHyphenLimit",
		"hyphenationZone", "doNotHyphenateCaps", "evenAndOddHeaders")+
		`<w:compat><w:compatSetting w:name="compatibilityMode"`+
		` w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`+
		kept("themeFontLang", "clrSchemeMapping"))
}

// plain copies an element without the extensions and links in it, so that it can stand in a part of our own.
func plain(e *etree.Element) *etree.Element {
	copied := etree.NewElement(e.FullTag())
	for _, a := range e.Attr {
		if a.Space == "w" {
			copied.CreateAttr(a.FullKey(), a.Value)
		}
	}
	for _, child := range e.ChildElements() {
		if child.Space == "w" {
			copied.AddChild(plain(child))
		}
	}
	return copied
}
