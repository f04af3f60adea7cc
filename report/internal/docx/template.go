package docx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"net/url"
	"path"
	"strings"

	"github.com/beevik/etree"

	"anlagerisiko/internal/messages/diag"
)

// Limits for the unpacked parts of a template that are read, in MiB. XML takes many times its size in memory.
const (
	mostInAll = 64
	mostXML   = 16
)

// template is the archive of a house template. It remembers its first fault, and then gives empty parts.
type template struct {
	files    map[string]*zip.File // by name in lower case
	types    *etree.Element
	carried  map[string]*part
	all, xml uint64 // the bytes read
	err      error
}

// relation is a link as a template states it.
type relation struct {
	id, kind string
	target   string // a part's name; empty if it lies outside
}

func openTemplate(data []byte) (*template, error) {
	if bytes.HasPrefix(data, []byte{0xd0, 0xcf, 0x11, 0xe0}) {
		return nil, diag.New("word_template_old")
	}
	// odd names do no harm, since nothing is unpacked to disk
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		return nil, diag.New("word_template_other")
	}
	t := &template{files: map[string]*zip.File{}, carried: map[string]*part{}}
	for _, f := range archive.File {
		t.files[resolve("", f.Name)] = f
	}
	if t.files["[content_types].xml"] == nil {
		return nil, diag.New("word_template_other")
	}
	t.types = t.parse("[content_types].xml")
	return t, t.err
}

// resolve gives the name of the part that a target in a folder leads to.
func resolve(folder, target string) string {
	if plain, err := url.PathUnescape(target); err == nil {
		target = plain
	}
	if target = strings.ReplaceAll(target, `\`, "/"); strings.HasPrefix(target, "/") {
		folder = ""
	}
	return strings.ToLower(path.Join("/", folder, target)[1:])
}

func (t *template) fail(err error) { t.err = cmp.Or(t.err, err) }

func (t *template) damaged(name string) {
	t.fail(diag.New("word_template_damaged", diag.Text("part", name)))
}

// affords counts a part against a limit. The archive's reader refuses a part that is longer than it says.
func (t *template) affords(name string, used *uint64, limit int) bool {
	f := t.files[name]
	if f == nil {
		t.damaged(name)
		return false
	}
	*used += min(f.UncompressedSize64, 1<<40)
	if *used > uint64(limit)<<20 {
		t.fail(diag.New("word_template_large", diag.Count("limit", limit)))
	}
	return t.err == nil
}

func (t *template) read(name string) []byte {
	if !t.affords(name, &t.all, mostInAll) {
		return nil
	}
	from, err := t.files[name].Open()
	var data []byte
	if err == nil {
		data, err = io.ReadAll(from)
	}
	if err != nil {
		t.damaged(name)
	}
	return data
}

// parse gives the root of a part, with the prefixes w and r for the namespaces that Word gives them to.
func (t *template) parse(name string) *etree.Element {
	tree := etree.NewDocument()
	if !t.affords(name, &t.xml, mostXML) || tree.ReadFromBytes(t.read(name)) != nil || tree.Root() == nil {
		t.damaged(name)
		return etree.NewElement("none")
	}
	top := tree.Root()
	if top.NamespaceURI() != wordSpace {
		return top
	}
	usual := map[string]string{wordSpace: "w", relations: "r"}
	for _, e := range descendants(top) {
		e.Space = cmp.Or(usual[e.NamespaceURI()], e.Space)
		for i, a := range e.Attr {
			e.Attr[i].Space = cmp.Or(usual[a.NamespaceURI()], a.Space)
		}
	}
	top.CreateAttr("xmlns:w", wordSpace)
	top.CreateAttr("xmlns:r", relations)
	return top
}

// relations lists the links of a part, or for the empty name those of the archive.
func (t *template) relations(name string) []relation {
	folder, base := path.Split(name)
	list := folder + "_rels/" + base + ".rels"
	if t.files[list] == nil {
		return nil
	}
	var all []relation
	for _, e := range t.parse(list).SelectElements("Relationship") {
		r := relation{id: e.SelectAttrValue("Id", ""), kind: e.SelectAttrValue("Type", "")}
		if e.SelectAttrValue("TargetMode", "") != "External" {
			r.target = resolve(folder, e.SelectAttrValue("Target", ""))
		}
		all = append(all, r)
	}
	return all
}

// find gives the part that the first link of a kind leads to, or the empty name.
func find(all []relation, kind string) string {
	for _, r := range all {
		if path.Base(r.kind) == kind && r.target != "" {
			return r.target
		}
	}
	return ""
}

func (t *template) contentType(name string) string {
	found := "application/octet-stream"
	for _, e := range t.types.ChildElements() {
		if resolve("", e.SelectAttrValue("PartName", "")) == name {
			return e.SelectAttrValue("ContentType", found)
		}
		if strings.EqualFold("."+e.SelectAttrValue("Extension", ""), path.Ext(name)) {
			found = e.SelectAttrValue("ContentType", found)
		}
	}
	return found
}
