// Package compose builds a document from phrases and figures, and numbers its headings, tables and charts.
package compose

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
)

// Builder appends blocks to a document. The embedded Wording gives plain phrases, numbers and dates.
type Builder struct {
	*wording.Wording
	// Unit is the unit of Amount and Money.
	Unit Unit

	prefix   []string // in front of each heading's number
	counters []int    // of the open sections, and last of the next level
	tables   int
	figures  int
	blocks   []doc.Block
	inAnnex  bool
	numbers  map[wording.Key]string // of the headings, by their title
	referred []wording.Key          // the titles that Ref was asked for
}

// New starts a document. Its headings are numbered below section, or from 1 if that is empty.
func New(w *wording.Wording, section string) *Builder {
	b := &Builder{Wording: w, Unit: UnitFor(0), counters: []int{0}, numbers: map[wording.Key]string{}}
	if section != "" {
		b.prefix = []string{section}
	}
	return b
}

// Section writes a numbered heading, and what the body adds one level below it.
func (b *Builder) Section(title wording.Key, body func()) {
	level := len(b.counters)
	b.counters[level-1]++
	number := slices.Clone(b.prefix)
	for _, n := range b.counters {
		number = append(number, strconv.Itoa(n))
	}
	heading := doc.Heading{Level: min(level, 3), Number: strings.Join(number, "."), Text: b.Text(title)}
	if b.inAnnex {
		heading.Level = min(level+1, 3)
	}
	b.Add(heading)
	b.numbers[title] = heading.Number
	b.counters = append(b.counters, 0)
	body()
	b.counters = b.counters[:level]
}

// Attempt writes something, and takes it back unless all the blocks up to its end are accepted.
func (b *Builder) Attempt(write func(), accept func([]doc.Block) bool) bool {
	before := *b
	before.counters, before.numbers = slices.Clone(b.counters), maps.Clone(b.numbers)
	write()
	if accept(b.blocks) {
		return true
	}
	*b = before
	return false
}

// Add appends blocks as they are.
func (b *Builder) Add(blocks ...doc.Block) { b.blocks = append(b.blocks, blocks...) }

// Rich fills a phrase and keeps its emphasis.
func (b *Builder) Rich(key wording.Key, args ...wording.Args) doc.Text {
	var text doc.Text
	for _, run := range b.Runs(key, args...) {
		text = append(text, doc.Span{Text: run.Text, Bold: run.Bold})
	}
	return text
}

// If is Rich where the condition holds, and else no text.
func (b *Builder) If(condition bool, key wording.Key, args ...wording.Args) doc.Text {
	if !condition {
		return nil
	}
	return b.Rich(key, args...)
}

// Say writes one phrase as a paragraph.
func (b *Builder) Say(key wording.Key, args ...wording.Args) { b.Paragraph(b.Rich(key, args...)) }

// Paragraph writes sentences as one paragraph, or nothing if all are empty.
func (b *Builder) Paragraph(sentences ...doc.Text) {
	if text := Sentences(sentences...); len(text) > 0 {
		b.Add(doc.Paragraph{Text: text})
	}
}

// Sentences joins those that are not empty, with a space between them.
func Sentences(sentences ...doc.Text) doc.Text {
	var text doc.Text
	for _, s := range sentences {
		if len(s) > 0 && len(text) > 0 {
			text = append(text, doc.Span{Text: " "})
		}
		text = append(text, s...)
	}
	return text
}

// Bullets writes a list, or nothing if it has no items.
func (b *Builder) Bullets(items ...doc.Text) {
	if len(items) > 0 {
		b.Add(doc.List{Items: items})
	}
}

// Gap marks something that the author has yet to supply.
func (b *Builder) Gap(key wording.Key, args ...wording.Args) {
	b.Add(doc.Callout{Tone: doc.Gap, Title: b.Text("common.gap"), Text: b.Rich(key, args...)})
}

// Figure writes a numbered chart. Its caption can use {unit}.
func (b *Builder) Figure(name string, caption wording.Key, chart doc.Chart, args ...wording.Args) {
	b.figures++
	b.Add(doc.Figure{
		Name:    name,
		Label:   b.Text("common.figure", wording.Args{"number": strconv.Itoa(b.figures)}),
		Caption: b.caption(caption, args),
		Chart:   chart,
	})
}

func (b *Builder) caption(key wording.Key, args []wording.Args) string {
	return b.Text(key, append([]wording.Args{{"unit": b.UnitName()}}, args...)...)
}

// Finish puts the blocks under the given front matter. It fails if a phrase or a value was missing.
func (b *Builder) Finish(front doc.Document) (doc.Document, error) {
	front.Language = b.Language
	front.Footer = b.Text("common.program", wording.Args{"version": version.Number})
	front.Continued = b.Text("common.continued")
	front.PageLabel = func(page, pages int) string {
		return b.Text("common.page", wording.Args{"page": b.Count(page), "pages": b.Count(pages)})
	}
	front.Blocks = b.blocks
	return front, errors.Join(b.resolveReferences(), b.Err())
}

// Warnings lists warnings in small print, each after its place.
func (b *Builder) Warnings(warnings []diag.Warning) {
	list := doc.List{Small: true}
	for _, w := range warnings {
		item := doc.Plain(w.Sentence(b.Wording))
		if w.Place != "" {
			item = Sentences(doc.Text{{Text: string(w.Place) + ":", Bold: true}}, item)
		}
		list.Items = append(list.Items, item)
	}
	b.Add(list)
}
