package docx

import (
	"fmt"
	"path"
	"strings"

	"anlagerisiko/report/internal/zipped"
)

const wordType = "application/vnd.openxmlformats-officedocument.wordprocessingml."

// part is a file within the archive.
type part struct {
	name, contentType string
	data              []byte
	links             []link
}

// link is a relationship. None leads out of the archive.
type link struct {
	id, kind string
	to       *part
}

// link relates another part to this one, and gives the relationship's ID.
func (p *part) link(kind string, to *part) string {
	id := fmt.Sprint("rId", len(p.links)+1)
	p.links = append(p.links, link{id, relations + "/" + kind, to})
	return id
}

// add links a new part of WordprocessingML.
func (p *part) add(kind, name string, data []byte) string {
	return p.link(kind, &part{name: "word/" + name, contentType: wordType + kind + "+xml", data: data})
}

// relative is the way to a part from a folder, whose name is empty or ends in a slash.
func relative(folder, name string) string {
	up := ""
	for !strings.HasPrefix(name, folder) {
		folder, _ = path.Split(strings.TrimSuffix(folder, "/"))
		up += "../"
	}
	return up + strings.TrimPrefix(name, folder)
}

// pack writes the archive with all that the main part leads to.
func pack(main, properties *part) ([]byte, error) {
	top := &part{}
	top.link("officeDocument", main)
	top.links = append(top.links, link{"rId2", schemas + "package/2006/relationships/metadata/core-properties",
		properties})
	files := []zipped.Part{{}} // the list of types comes first
	var types strings.Builder
	packed := map[*part]bool{}
	for queue := []*part{top}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		folder, name := path.Split(from.name)
		var list strings.Builder
		for _, l := range from.links {
			fmt.Fprintf(&list, `<Relationship Id="%s" Type="%s" Target="%s"/>`, escape(l.id), escape(l.kind),
				relative(folder, l.to.name))
			if !packed[l.to] {
				fmt.Fprintf(&types, `<Override PartName="/%s" ContentType="%s"/>`, l.to.name, escape(l.to.contentType))
				packed[l.to], queue = true, append(queue, l.to)
			}
		}
		if from != top {
			files = append(files, zipped.Fixed(from.name, from.data))
		}
		if len(from.links) > 0 {
			files = append(files, zipped.Fixed(folder+"_rels/"+name+".rels", []byte(declaration+
				`<Relationships xmlns="`+schemas+`package/2006/relationships">`+list.String()+"</Relationships>")))
		}
	}
	files[0] = zipped.Fixed("[Content_Types].xml",
		[]byte(declaration+`<Types xmlns="`+schemas+`package/2006/content-types">`+
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+
			`<Default Extension="xml" ContentType="application/xml"/>`+types.String()+"</Types>"))
	return zipped.Pack(files)
}
