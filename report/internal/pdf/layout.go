package pdf

import (
	"image/color"
	"strconv"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/typeset"
)

// style is a kind of text.
type style struct {
	size, leading float64
	shade         color.RGBA
}

var (
	bodyStyle    = style{10, 13.5, ink}
	smallStyle   = style{8.5, 11.5, ink}
	noteStyle    = style{7.5, 10, muted}
	captionStyle = style{9, 12, ink}
)

// Space between blocks. Where two meet, the larger counts.
const (
	paragraphSpace = 6.0
	displaySpace   = 12.0
)

// baseline centres capitals in a line that begins at y.
func (s style) baseline(y float64) float64 { return y + (s.leading+s.size*typeset.CapHeight)/2 }

// layout cuts a document into strips.
type layout struct {
	*sheet
	document doc.Document
	pictures map[string]*chart.Picture

	strips       []strip
	pending      float64 // space before the next strip
	afterHeading bool    // the heading's own space holds, whatever follows
	lastHeading  int     // the index of its first strip
	bookmarks    []int   // the levels of the open headings
}

func (l *layout) space(points float64) {
	if !l.afterHeading {
		l.pending = max(l.pending, points)
	}
}

func (l *layout) add(strips ...strip) {
	for _, s := range strips {
		s.space += l.pending
		l.strips, l.pending, l.afterHeading = append(l.strips, s), 0, false
	}
}

// hold binds the last strip to the next at least so firmly.
func (l *layout) hold(b bond) { bind(l.strips[max(len(l.strips)-1, 0):], b) }

func bind(strips []strip, b bond) []strip {
	for i := range strips {
		strips[i].bond = max(strips[i].bond, b)
	}
	return strips
}

// lines wraps text between x and end, so that no single line of it stands on a page.
func (l *layout) lines(text doc.Text, s style, x, end float64) []strip {
	lines := typeset.Wrap(text, s.size, end-x)
	strips := make([]strip, len(lines))
	for i, line := range lines {
		strips[i] = strip{height: s.leading, draw: func(y float64) { l.write(line, x, s.baseline(y), s.shade) }}
		if i < len(lines)-1 && (i == 0 || i == len(lines)-2) {
			strips[i].bond = firm
		}
	}
	return strips
}

// also draws something more with a strip.
func (s *strip) also(draw func(y float64)) {
	first := s.draw
	s.draw = func(y float64) { first(y); draw(y) }
}

func behind(strips []strip, draw func(top, bottom float64)) []strip {
	b := &backdrop{draw}
	for i := range strips {
		strips[i].backdrop = b
	}
	return strips
}

func (l *layout) block(block doc.Block) {
	switch b := block.(type) {
	case doc.Heading:
		l.heading(b)
	case doc.Paragraph:
		l.paragraph(b)
	case doc.List:
		l.list(b)
	case doc.Callout:
		l.callout(b)
	case doc.Table:
		l.table(b)
	case doc.Figure:
		l.figure(b)
	case doc.Formula:
		l.formula(b)
	case doc.Signature:
		l.signature(b)
	case doc.PageBreak:
		l.hold(parted)
	}
}

// leadsToTable tells whether the blocks begin with a heading and a sentence or two that only introduce a table.
func leadsToTable(blocks []doc.Block) bool {
	if len(blocks) < 3 {
		return false
	}
	_, isHeading := blocks[0].(doc.Heading)
	intro, isParagraph := blocks[1].(doc.Paragraph)
	_, isTable := blocks[2].(doc.Table)
	return isHeading && isParagraph && isTable && len(typeset.Wrap(intro.Text, bodyStyle.size, width)) <= 2
}

func (l *layout) title() {
	d := l.document
	if d.Kicker != "" {
		l.add(l.lines(doc.Plain(d.Kicker), style{9, 13, muted}, left, right)...)
		l.space(2)
	}
	l.add(l.lines(doc.Strong(d.Title), style{19, 24, accent}, left, right)...)
	l.space(4)
	for i, line := range d.Subtitle {
		s := style{9.5, 13.5, muted}
		if i == 0 {
			s = style{12, 17, ink}
		}
		l.add(l.lines(doc.Plain(line), s, left, right)...)
	}
	l.add(strip{space: 7, height: 1, draw: func(y float64) { l.rule(left, right, y, 1.2, accent) }})
	l.pending, l.afterHeading = 14, true
}

func (l *layout) heading(h doc.Heading) {
	level := min(max(h.Level, 1), 3) - 1
	s := [...]style{{13, 17, accent}, {11, 15, accent}, {10, 14, ink}}[level]
	l.space([...]float64{18, 13, 10}[level])
	number, x := typeset.Fit(doc.Strong(h.Number), s.size, width/3), left
	if h.Number != "" {
		x += number.Width + 0.7*s.size
	}
	// An outline cannot skip a level, so a bookmark's depth is the number of headings above it.
	for len(l.bookmarks) > 0 && l.bookmarks[len(l.bookmarks)-1] >= level {
		l.bookmarks = l.bookmarks[:len(l.bookmarks)-1]
	}
	depth := len(l.bookmarks)
	l.bookmarks = append(l.bookmarks, level)
	strips := bind(l.lines(doc.Strong(h.Text), s, x, right), firm)
	strips[0].also(func(y float64) {
		l.write(number, left, s.baseline(y), s.shade)
		l.file.Bookmark(property(strings.TrimSpace(h.Number+" "+h.Text)), depth, y-6)
	})
	l.lastHeading = len(l.strips)
	l.add(strips...)
	l.pending, l.afterHeading = [...]float64{6, 4, 3}[level], true
}

func (l *layout) paragraph(p doc.Paragraph) {
	s := bodyStyle
	if p.Small {
		s = smallStyle
	}
	l.space(paragraphSpace)
	if p.Quoted {
		l.add(behind(l.lines(p.Text, s, left+14, right-14), func(top, bottom float64) {
			l.fill(left+2, top, 1.5, bottom-top, hairline)
		})...)
	} else {
		l.add(l.lines(p.Text, s, left, right)...)
	}
	if strings.HasSuffix(p.Text.String(), ":") || len(p.Text) == 1 && p.Text[0].Bold { // it announces what follows
		l.hold(group)
	}
}

func (l *layout) list(list doc.List) {
	s := bodyStyle
	if list.Small {
		s = smallStyle
	}
	marker := func(i int) typeset.Line {
		text := [...]string{"•", "–"}[list.Depth%2]
		if list.Ordered {
			text = strconv.Itoa(list.Skip+i+1) + "."
		}
		return typeset.Fit(doc.Plain(text), s.size, width)
	}
	x := left + 14*float64(min(list.Depth, 8))
	indent := max(14, marker(len(list.Items)-1).Width+5)
	if list.Depth == 0 && len(list.Items) > 0 {
		l.space(paragraphSpace - 2)
	}
	for i, item := range list.Items {
		strips := l.lines(item, s, x+indent, right)
		strips[0].also(func(y float64) { l.write(marker(i), x+1, s.baseline(y), accent) })
		l.space(3)
		l.add(strips...)
		// no short item stands alone
		if last := len(list.Items) - 1; i < last && (i == 0 || i == last-1) && len(strips) <= 2 {
			l.hold(group)
		}
	}
}
