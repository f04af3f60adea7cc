package docx

import (
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/internal/document/doc"
)

// outline follows the numbers that Word will give the headings.
type outline struct {
	section  []string // the document's number within a longer report, in its parts; may be empty
	counters []int    // of the open headings below it
	begun    bool     // a heading has been written
}

// outlineOf finds the section's number, with which both the title and the first heading begin.
func outlineOf(d doc.Document) outline {
	for _, block := range d.Blocks {
		if h, ok := block.(doc.Heading); ok && h.Number != "" {
			section, ok := strings.CutSuffix(h.Number, ".1")
			if parts := strings.Split(section, "."); ok && strings.HasPrefix(d.Title, section+" ") &&
				len(parts) <= deepestHeading-3 {
				return outline{section: parts}
			}
			break
		}
	}
	return outline{}
}

// depth is the level of heading that the title has.
func (o *outline) depth() int { return len(o.section) }

// count tells whether Word's next number at some level is this one, and at which.
func (o *outline) count(number string) (level int, ok bool) {
	below := strings.Count(number, ".") + 1 - o.depth()
	if below < 1 || below > len(o.counters)+1 || o.depth()+below > deepestHeading {
		return 0, false
	}
	counters := append(slices.Clone(o.counters), 0)[:below]
	counters[below-1]++
	parts := slices.Clone(o.section)
	for _, n := range counters {
		parts = append(parts, strconv.Itoa(n))
	}
	if strings.Join(parts, ".") != number {
		return 0, false
	}
	o.counters = counters
	return len(parts), true
}

// title writes the front matter. The title of a numbered section is a heading of the report that it goes into.
func (w *writer) title() {
	d := w.document
	if d.Kicker != "" {
		w.paragraph(format{style: kickerStyle}, run(d.Kicker, ""))
	}
	if depth := w.outline.depth(); depth > 0 {
		_, words, _ := strings.Cut(d.Title, strings.Join(w.outline.section, ".")+" ")
		w.paragraph(w.headingFormat(depth), run(words, ""))
	} else {
		w.paragraph(format{style: titleStyle}, run(d.Title, ""))
	}
	for i, line := range d.Subtitle {
		f := format{style: kickerStyle}
		if i == 0 {
			f.style = subtitleStyle
		}
		if i == len(d.Subtitle)-1 {
			f.rest = wrap("pBdr", border("bottom", "single", 1.25, 7, accent))
		}
		w.paragraph(f, run(line, ""))
	}
}

// headingFormat keeps the first heading on the first page, even if the template starts a page with each.
func (w *writer) headingFormat(level int) format {
	f := format{style: heading(level), keepNext: w.styles.inherited(heading(level), "w:pPr/w:keepNext") == nil}
	f.samePage = !w.outline.begun && w.styles.inherited(f.style, "w:pPr/w:pageBreakBefore") != nil
	w.outline.begun = true
	return f
}

// heading leaves the number to Word. Only one that Word would not count its way to is typed.
func (w *writer) heading(h doc.Heading) {
	if level, ok := w.outline.count(h.Number); ok && h.Number != "" {
		w.paragraph(w.headingFormat(level), run(h.Text, ""))
		return
	}
	f := w.headingFormat(w.outline.depth() + min(max(h.Level, 1), 3))
	f.list, f.rest = numbered(0, 0), `<w:ind w:left="0" w:firstLine="0"/>`
	w.paragraph(f, run(strings.TrimSpace(h.Number+" "+h.Text), ""))
}
