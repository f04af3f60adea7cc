package docx

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"anlagerisiko/report/internal/chart"
)

// resolution is in pixels to a point: 144 dpi. The PNG only stands in for the SVG, and its cost grows with the square.
const resolution = 2

// pixel is a place on the image. Y runs down.
type pixel struct{ x, y float64 }

// pngCanvas fills polygons, and turns lines and letters into polygons.
type pngCanvas struct {
	brush
	image  *image.RGBA
	raster vector.Rasterizer
	mask   []uint8
	glyphs sfnt.Buffer
}

func rasterise(p *chart.Picture) ([]byte, error) {
	c := &pngCanvas{image: image.NewRGBA(image.Rect(0, 0, chart.Width*resolution, int(p.Height*resolution)))}
	draw.Draw(c.image, c.image.Rect, image.White, image.Point{}, draw.Src)
	p.Draw(c)
	var file bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, paletted(c.image))
	return file.Bytes(), err
}

// paletted makes the file a third as large and as dear. Colours that agree in their five upper bits become the first
// of them. A chart's tints lie along a few lines, so the palette seldom fills up.
func paletted(from *image.RGBA) *image.Paletted {
	to := image.NewPaletted(from.Rect, nil)
	known := make([]int16, 1<<15) // the index in the palette, plus 1
	for i := range to.Pix {
		r, g, b := from.Pix[4*i], from.Pix[4*i+1], from.Pix[4*i+2]
		index := &known[int(r>>3)<<10|int(g>>3)<<5|int(b>>3)]
		if *index == 0 {
			shade := color.RGBA{R: r, G: g, B: b, A: 0xff}
			if len(to.Palette) < 256 {
				to.Palette = append(to.Palette, shade)
			}
			*index = int16(to.Palette.Index(shade) + 1)
		}
		to.Pix[i] = uint8(*index - 1)
	}
	return to
}

func (c *pngCanvas) place(at vg.Point) pixel {
	return pixel{at.X.Points() * resolution, float64(c.image.Rect.Dy()) - at.Y.Points()*resolution}
}

func (c *pngCanvas) lines(path vg.Path) [][]pixel {
	var lines [][]pixel
	for _, step := range path {
		switch last := len(lines) - 1; step.Type {
		case vg.MoveComp:
			lines = append(lines, []pixel{c.place(step.Pos)})
		case vg.CloseComp:
			lines[last] = append(lines[last], lines[last][0])
		default:
			lines[last] = append(lines[last], c.place(step.Pos))
		}
	}
	return lines
}

func (c *pngCanvas) Fill(path vg.Path) { c.fill(c.lines(path)) }

func (c *pngCanvas) Stroke(path vg.Path) {
	var bars [][]pixel
	for _, line := range c.lines(path) {
		dash, used := 0, 0.0 // the dash or gap that the line has reached, and how far into it
		for i := 1; i < len(line); i++ {
			from, dx, dy := line[i-1], line[i].x-line[i-1].x, line[i].y-line[i-1].y
			length := math.Hypot(dx, dy)
			along := func(distance float64) pixel {
				return pixel{from.x + dx*distance/length, from.y + dy*distance/length}
			}
			for done := 0.0; done < length; {
				left := math.Inf(1)
				if len(c.dashes) > 0 {
					left = max(c.dashes[dash%len(c.dashes)].Points()*resolution, 0.1) - used
				}
				end := min(done+left, length)
				if dash%2 == 0 {
					half := c.width.Points() * resolution / 2 / length
					a, b, x, y := along(done), along(end), -dy*half, dx*half
					bars = append(bars, []pixel{{a.x + x, a.y + y}, {b.x + x, b.y + y}, {b.x - x, b.y - y},
						{a.x - x, a.y - y}})
				}
				used += end - done
				if end < length {
					dash, used = dash+1, 0
				}
				done = end
			}
		}
	}
	c.fill(bars)
}

func (c *pngCanvas) FillString(face font.Face, at vg.Point, text string) {
	const large = 1000 // outlines are rounded to a 64th, so they are loaded large and then scaled down
	pen, scale := c.place(at), face.Font.Size.Points()*resolution/large/64
	var outlines [][]pixel
	for _, r := range text {
		// The text has only characters of the font, so there is no error to expect. One would leave a blank.
		glyph, _ := face.Face.GlyphIndex(&c.glyphs, r)
		segments, _ := face.Face.LoadGlyph(&c.glyphs, glyph, fixed.I(large), nil)
		point := func(p fixed.Point26_6) pixel { return pixel{pen.x + float64(p.X)*scale, pen.y + float64(p.Y)*scale} }
		for _, s := range segments {
			last := len(outlines) - 1
			switch s.Op {
			case sfnt.SegmentOpMoveTo:
				outlines = append(outlines, append(make([]pixel, 0, 48), point(s.Args[0])))
			case sfnt.SegmentOpLineTo:
				outlines[last] = append(outlines[last], point(s.Args[0]))
			// TrueType has no cubic curves; at this size two chords will do
			case sfnt.SegmentOpQuadTo, sfnt.SegmentOpCubeTo:
				from, via, to := outlines[last][len(outlines[last])-1], point(s.Args[0]), point(s.Args[1])
				outlines[last] = append(outlines[last],
					pixel{(from.x + 2*via.x + to.x) / 4, (from.y + 2*via.y + to.y) / 4}, to)
			}
		}
		advance, _ := face.Face.GlyphAdvance(&c.glyphs, glyph, fixed.I(large), xfont.HintingNone)
		pen.x += float64(advance) * scale
	}
	c.fill(outlines)
}

// fill paints polygons, and touches only the box around them.
func (c *pngCanvas) fill(polygons [][]pixel) {
	var box image.Rectangle
	for _, polygon := range polygons {
		for _, p := range polygon {
			x, y := int(math.Floor(p.x)), int(math.Floor(p.y))
			box = box.Union(image.Rect(x, y, x+2, y+1))
		}
	}
	if box = box.Intersect(c.image.Rect); box.Empty() {
		return
	}
	if p := polygons[0]; len(polygons) == 1 && len(p) == 5 && p[0].y == p[1].y && p[1].x == p[2].x &&
		p[2].y == p[3].y && p[3].x == p[0].x {
		round := func(x float64) int { return int(math.Round(x)) } // an upright rectangle needs no soft edges
		draw.Draw(c.image, image.Rect(round(p[0].x), round(p[0].y), round(p[2].x), round(p[2].y)),
			image.NewUniform(c.shade), image.Point{}, draw.Src)
		return
	}
	c.raster.Reset(box.Dx(), box.Dy())
	for _, polygon := range polygons {
		move := c.raster.MoveTo
		for _, p := range polygon {
			move(float32(p.x-float64(box.Min.X)), float32(p.y-float64(box.Min.Y)))
			move = c.raster.LineTo
		}
		c.raster.ClosePath()
	}
	c.mask = append(c.mask[:0], make([]uint8, box.Dx()*box.Dy())...)
	mask := &image.Alpha{Pix: c.mask, Stride: box.Dx(), Rect: c.raster.Bounds()}
	c.raster.DrawOp = draw.Src
	c.raster.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	draw.DrawMask(c.image, box, image.NewUniform(c.shade), image.Point{}, mask, image.Point{}, draw.Over)
}
