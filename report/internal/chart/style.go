package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
)

const (
	textSize   = 8.0
	lineHeight = 10.0
)

// Accent is the one colour of the documents.
var Accent = color.RGBA{R: 0x1c, G: 0x3f, B: 0x66, A: 0xff}

var (
	white = grey(0xff)
	ink   = grey(0x1e)
	muted = grey(0x5a)

	gridPen = pen{shade: grey(0xdd), width: 0.4}
	axisPen = pen{shade: muted, width: 0.6}
)

func grey(level uint8) color.RGBA { return color.RGBA{R: level, G: level, B: level, A: 0xff} }

// Tint runs from white at 0 to the accent at 1. Red fades first, which keeps the tints between them blue.
func Tint(strength float64) color.RGBA {
	mix := func(full uint8, power float64) uint8 {
		return uint8(math.Round(0xff - (0xff-float64(full))*math.Pow(strength, power)))
	}
	return color.RGBA{R: mix(Accent.R, 0.9), G: mix(Accent.G, 1), B: mix(Accent.B, 1.25), A: 0xff}
}

// pen is a kind of line.
type pen struct {
	shade  color.RGBA
	width  vg.Length
	dashes []vg.Length
}

func seriesPen(i int) pen {
	dashes := [][]vg.Length{nil, {5, 2}, {1.4, 1.6}, {6, 2, 1.4, 2}, nil, {9, 3}, {3, 3}}
	shades := []color.RGBA{Accent, Tint(0.7), ink, muted, Tint(0.42)}
	return pen{shade: shades[i%len(shades)], width: 1.4, dashes: dashes[i%len(dashes)]}
}

func markPen(i int) pen {
	dashes := [][]vg.Length{{3, 2}, {0.9, 1.5}, {7, 2, 1, 2}, {10, 3}}
	return pen{shade: ink, width: 0.8, dashes: dashes[i%len(dashes)]}
}

// hatching is a set of directions.
type hatching uint8

const (
	rising hatching = 1 << iota
	falling
)

// paint is a kind of fill.
type paint struct {
	strength float64
	hatching hatching
}

// segmentPaint makes neighbours differ clearly.
func segmentPaint(i int) paint {
	paints := []paint{
		{1, 0}, {0.32, 0}, {0.64, 0}, {0.08, rising}, {0.85, falling}, {0.1, 0},
		{0.5, rising}, {0, rising | falling}, {0.3, falling}, {1, rising | falling}, {0, falling}, {1, rising},
	}
	return paints[i%len(paints)]
}

func (p *Picture) paint(b box, with paint) {
	p.fill(Tint(with.strength), b.outline())
	hatchPen := pen{shade: Accent, width: 0.45}
	if with.strength > 0.45 {
		hatchPen.shade = white
	}
	p.stroke(hatchPen, hatch(b, with.hatching, 4)...)
	p.stroke(pen{shade: Accent, width: 0.4}, b.outline())
}

// hatch gives the diagonals within a box. They lie on one grid, so those of adjacent boxes join up.
func hatch(b box, directions hatching, gap float64) [][]point {
	var lines [][]point
	if directions&rising != 0 { // x + y = c
		for c := math.Ceil((b.left+b.top)/gap) * gap; c < b.right+b.bottom; c += gap {
			from, to := max(b.left, c-b.bottom), min(b.right, c-b.top)
			lines = append(lines, []point{{from, c - from}, {to, c - to}})
		}
	}
	if directions&falling != 0 { // x − y = c
		for c := math.Ceil((b.left-b.bottom)/gap) * gap; c < b.right-b.top; c += gap {
			from, to := max(b.left, c+b.top), min(b.right, c+b.bottom)
			lines = append(lines, []point{{from, from - c}, {to, to - c}})
		}
	}
	return lines
}

// dot is the outline that marks a point of series i: a disc, a square, a triangle or a diamond.
func dot(i int, at point) []point {
	shapes := []struct{ corners, turn, radius float64 }{{12, 0, 2.2}, {4, 0.5, 2.8}, {3, 0, 3.1}, {4, 0, 2.9}}
	shape := shapes[i%len(shapes)]
	var outline []point
	for corner := range int(shape.corners) {
		sin, cos := math.Sincos(2 * math.Pi * (float64(corner) + shape.turn) / shape.corners)
		outline = append(outline, point{at.x + shape.radius*sin, at.y - shape.radius*cos})
	}
	return append(outline, outline[0])
}
