package docx

import (
	"fmt"
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/chart"
)

// drawing is a picture in the line of text. Word from 2016 on shows its SVG, and any other program its PNG.
const drawing = `<w:r><w:drawing><wp:inline xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing"` +
	` xmlns:a="` + schemas + `drawingml/2006/main" distT="0" distB="0" distL="0" distR="0">` +
	`<wp:extent cx="%[1]d" cy="%[2]d"/><wp:docPr id="%[3]d" name="%[4]s" descr="%[5]s"/>` +
	`<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>` +
	`<a:graphic><a:graphicData uri="` + schemas + `drawingml/2006/picture"><pic:pic xmlns:pic="` + schemas +
	`drawingml/2006/picture">` +
	`<pic:nvPicPr><pic:cNvPr id="%[3]d" name="%[4]s"/><pic:cNvPicPr/></pic:nvPicPr>` +
	`<pic:blipFill><a:blip r:embed="%[6]s"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">` +
	`<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="%[7]s"/>` +
	`</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
	`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%[1]d" cy="%[2]d"/></a:xfrm>` +
	`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
	`</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`

func (w *writer) figure(f doc.Figure) error {
	const emu = 12700 // in a point
	picture := w.pictures[f.Name]
	pixels, err := rasterise(picture)
	if err != nil {
		return err
	}
	w.drawings++
	name := fmt.Sprint("word/media/chart", w.drawings)
	png := w.main.link("image", &part{name: name + ".png", contentType: "image/png", data: pixels})
	svg := w.main.link("image", &part{name: name + ".svg", contentType: "image/svg+xml", data: vectorise(picture)})
	// a page keeps room for the caption
	scale := emu * min(1, w.page.width/chart.Width, 0.8*w.page.height/picture.Height)
	w.caption(f.Label, f.Caption)
	w.paragraph(format{style: figureStyle, rest: w.belowTable()}, fmt.Sprintf(drawing,
		int(math.Round(chart.Width*scale)), int(math.Round(picture.Height*scale)), firstID+w.drawings, escape(f.Name),
		escape(f.Description()), png, svg))
	return nil
}
