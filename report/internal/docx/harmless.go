package docx

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// carry copies a part of XML under a new name, with its pictures and fonts.
func (t *template) carry(name, newName, contentType string) *part {
	top, links := t.harmless(name)
	return &part{name: newName, contentType: contentType, data: file(top), links: links}
}

var extension = regexp.MustCompile(`\.[a-z0-9]+$`)

// harmless gives a part with nothing in it that runs, or that leads out of the file or to what stays behind.
// Of all that it links to, only embedded pictures and fonts come along.
func (t *template) harmless(name string) (*etree.Element, []link) {
	top := t.parse(name)
	if top.NamespaceURI() != wordSpace && top.Tag != "theme" {
		t.damaged(name)
	}
	acceptChanges(top)
	used := map[string]bool{}
	for _, e := range descendants(top) {
		for _, a := range e.Attr {
			used[a.Value] = used[a.Value] || isLink(a)
		}
	}
	var links []link
	kept := map[string]bool{}
	for _, r := range t.relations(name) {
		embedded := t.files[r.target] != nil && slices.Contains([]string{"image", "hdphoto", "font"}, path.Base(r.kind))
		if !embedded || !used[r.id] || kept[r.id] {
			continue
		}
		if t.carried[r.target] == nil {
			t.carried[r.target] = &part{
				name:        fmt.Sprintf("word/media/house%d%s", len(t.carried)+1, extension.FindString(r.target)),
				contentType: t.contentType(r.target), data: t.read(r.target),
			}
		}
		links, kept[r.id] = append(links, link{r.id, r.kind, t.carried[r.target]}), true
	}
	dropExtensions(top)
	freezeFields(top)
	for _, e := range descendants(top) {
		unlink(e, kept)
	}
	return top, links
}

func isLink(a etree.Attr) bool {
	return a.Space == "r" || a.Key == "relid" || a.Space != "" && a.NamespaceURI() == relations
}

// acceptChanges does what Word's "Accept All Changes" does, so that neither deleted text nor the names of those who
// revised the template reach the report (ECMA-376 part 1, 17.13.5).
func acceptChanges(top *etree.Element) {
	for _, e := range descendants(top) {
		if e.Space != "w" || e.Parent() == nil {
			continue
		}
		switch parent := e.Parent(); {
		case e.Tag == "del" && parent.Tag == "trPr", e.Tag == "cellDel":
			removeFromTable(parent.Parent())
		case e.Tag == "ins" || e.Tag == "moveTo":
			unwrap(e)
		case e.Tag == "del" || e.Tag == "moveFrom" || revisionMark.MatchString(e.Tag):
			remove(e)
		}
	}
}

// revisionMark matches the elements that hold earlier formats, or that only mark where a change begins or ends.
var revisionMark = regexp.MustCompile(`Change$|^(move|customXml(Ins|Del|Move)).*Range(Start|End)$|^cell(Ins|Merge)$`)

// removeFromTable removes a cell or a row, and the row or table that is then empty, which Word would refuse.
func removeFromTable(e *etree.Element) {
	if e == nil || e.Parent() == nil {
		return
	}
	above := e.Parent()
	above.RemoveChild(e)
	if (above.Tag == "tr" || above.Tag == "tbl") && above.FindElement(".//w:tc") == nil {
		removeFromTable(above)
	}
}

// coreProperties is the store of the file's title and author. A content control may show those.
const coreProperties = "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"

// unlink removes what an element refers to in vain, and with it as little as will do.
func unlink(e *etree.Element, kept map[string]bool) {
	lost, left := false, false
	e.Attr = slices.DeleteFunc(e.Attr, func(a etree.Attr) bool {
		if isLink(a) {
			lost, left = lost || a.Value != "" && !kept[a.Value], left || kept[a.Value]
			return a.Value != "" && !kept[a.Value]
		}
		return a.Key == "src" || a.Key == "href" || a.Key == "althref" // the addresses of older shapes
	})
	switch {
	case e.Tag == "hyperlink":
		unwrap(e)
	case e.FullTag() == "w:placeholder", e.Tag == "dataBinding" &&
		e.SelectAttrValue("w:storeItemID", "") != coreProperties:
		remove(e)
	case !lost || left:
	case strings.HasPrefix(e.Tag, "hlink"), e.Tag == "OLEObject", e.Tag == "control": // its picture stays
		remove(e)
	default:
		remove(runAround(e))
	}
}

// runAround is the run that holds an element, or else the element.
func runAround(e *etree.Element) *etree.Element {
	for above := e; above != nil; above = above.Parent() {
		if above.FullTag() == "w:r" {
			return above
		}
	}
	return e
}

func unwrap(e *etree.Element) {
	if parent := e.Parent(); parent != nil {
		for _, child := range e.ChildElements() {
			parent.InsertChildAt(e.Index(), child)
		}
		parent.RemoveChild(e)
	}
}

// liveField matches the fields that need nothing but the new file.
var liveField = regexp.MustCompile(`(?i)^\s*(=|(PAGE|NUMPAGES|SECTIONPAGES|SECTION|DATE|TIME|CREATEDATE|SAVEDATE|` +
	`PRINTDATE|FILENAME|TITLE|SUBJECT|AUTHOR|IF)\b|STYLEREF\s+"?(\d|heading|überschrift))`)

// freezeFields leaves of any other field only the text that it shows. It could fetch a file or start a program, or
// it would show an error since its bookmark or property stays behind.
func freezeFields(top *etree.Element) {
	type field struct {
		code  string
		marks []*etree.Element
	}
	var open []*field
	freeze := func(f *field) {
		for _, mark := range f.marks {
			remove(mark)
		}
	}
	for _, e := range descendants(top) {
		if e.Tag == "fldSimple" && !liveField.MatchString(e.SelectAttrValue("w:instr", "")) {
			unwrap(e)
		}
		if e.Tag != "fldChar" && e.Tag != "instrText" {
			continue
		}
		mark := e.SelectAttrValue("w:fldCharType", "")
		if mark == "begin" || len(open) == 0 {
			open = append(open, &field{})
		}
		f := open[len(open)-1]
		f.code, f.marks = f.code+e.Text(), append(f.marks, e)
		if mark == "end" {
			if open = open[:len(open)-1]; !liveField.MatchString(f.code) {
				freeze(f)
			}
		}
	}
	for _, f := range open {
		freeze(f)
	}
}

// dropExtensions removes what later versions of Word add and declare as ignorable, so that the part is valid by the
// standard's schemas. A part with alternatives, such as a text box, needs them and stays as it is.
func dropExtensions(top *etree.Element) {
	all := descendants(top)
	if slices.ContainsFunc(all, func(e *etree.Element) bool { return e.Tag == "AlternateContent" }) {
		return
	}
	ignorable := strings.Fields(top.SelectAttrValue("Ignorable", ""))
	for _, e := range all {
		e.Attr = slices.DeleteFunc(e.Attr, func(a etree.Attr) bool {
			return a.Key == "Ignorable" || slices.Contains(ignorable, a.Space)
		})
		if slices.Contains(ignorable, e.Space) {
			remove(e)
		}
	}
}
