package docx

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	wordSpace   = schemas + "wordprocessingml/2006/main"
	relations   = schemas + "officeDocument/2006/relationships"
)

var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;").Replace

// twips are twentieths of a point.
func twips(points float64) int { return int(math.Round(20 * points)) }

func hex(c color.RGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

// val is an element that has nothing but a value.
func val[T string | int](tag string, value T) string {
	return `<w:` + tag + ` w:val="` + escape(fmt.Sprint(value)) + `"/>`
}

// wrap puts an element around content, unless there is none.
func wrap(tag, content string) string {
	if content == "" {
		return ""
	}
	return "<w:" + tag + ">" + content + "</w:" + tag + ">"
}

// when is xml on a condition.
func when(condition bool, xml string) string {
	if condition {
		return xml
	}
	return ""
}

// root is a whole part.
func root(tag, content string) []byte {
	return []byte(declaration + `<w:` + tag + ` xmlns:w="` + wordSpace + `" xmlns:r="` + relations + `">` + content +
		`</w:` + tag + `>`)
}

// element parses XML that this package has written itself.
func element(xml string) *etree.Element {
	tree := etree.NewDocument()
	if err := tree.ReadFromString(xml); err != nil {
		panic("the XML of a Word part is malformed: " + err.Error())
	}
	return tree.Root()
}

func text(e *etree.Element) string {
	var out bytes.Buffer
	e.WriteTo(&out, &etree.WriteSettings{})
	return out.String()
}

func file(e *etree.Element) []byte { return []byte(declaration + text(e)) }

// value is the w:val at a path, or empty.
func value(e *etree.Element, path string) string { return attribute(e, path, "w:val") }

func attribute(e *etree.Element, path, key string) string {
	if e != nil {
		if found := e.FindElement(path); found != nil {
			return found.SelectAttrValue(key, "")
		}
	}
	return ""
}

func integer(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

// put replaces a child, or inserts it where the schema wants it: behind those with the tags named as earlier.
func put(parent, child *etree.Element, earlier ...string) *etree.Element {
	if old := parent.SelectElement(child.FullTag()); old != nil {
		parent.RemoveChild(old)
	}
	insert(parent, child, earlier...)
	return child
}

func insert(parent, child *etree.Element, earlier ...string) {
	at := 0
	for _, sibling := range parent.ChildElements() {
		if slices.Contains(earlier, sibling.Tag) {
			at = sibling.Index() + 1
		}
	}
	parent.InsertChildAt(at, child)
}

// ensure gives a child, which it makes if there is none.
func ensure(parent *etree.Element, tag string, earlier ...string) *etree.Element {
	if child := parent.SelectElement(tag); child != nil {
		return child
	}
	return put(parent, etree.NewElement(tag), earlier...)
}

func remove(e *etree.Element) {
	if parent := e.Parent(); parent != nil {
		parent.RemoveChild(e)
	}
}

// descendants lists an element and all within it, in the order of the text.
func descendants(e *etree.Element) []*etree.Element {
	var all []*etree.Element
	var visit func(*etree.Element)
	visit = func(e *etree.Element) {
		all = append(all, e)
		for _, child := range e.ChildElements() {
			visit(child)
		}
	}
	visit(e)
	return all
}
