package compose

import (
	"fmt"
	"regexp"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
)

// Annex starts a new page, which in Word is a section of its own, and numbers the headings of the body from A.1.
// These numbers hold wherever the annex is moved to.
func (b *Builder) Annex(title wording.Key, body func()) {
	b.Add(doc.PageBreak{Section: true}, doc.Heading{Level: 1, Text: b.Text(title)})
	prefix, counters := b.prefix, b.counters
	b.prefix, b.counters, b.inAnnex = []string{"A"}, []int{0}, true
	body()
	b.prefix, b.counters, b.inAnnex = prefix, counters, false
}

// A reference is a title's key between two characters of Unicode's private use area, until Finish knows its number.
var reference = regexp.MustCompile("\ue000[a-z0-9_.]+\ue001")

func referenceTo(title wording.Key) string { return "\ue000" + string(title) + "\ue001" }

// Ref names the part of the annex that has that title, as "Anhang A.3". The part may be written later. The result
// is a value for a phrase in a paragraph, a list or a table's note.
func (b *Builder) Ref(title wording.Key) string {
	b.referred[referenceTo(title)] = true
	return b.Text("common.annex_part", wording.Args{"number": referenceTo(title)})
}

// resolveReferences puts in the numbers. It fails if a part was named and never written.
func (b *Builder) resolveReferences() (err error) {
	number := func(ref string) string {
		if !b.referred[ref] { // a user's text
			return ref
		}
		if b.numbers[ref] == "" {
			err = fmt.Errorf("the text names the part %+q, which the document lacks", ref)
		}
		return b.numbers[ref]
	}
	for _, block := range b.blocks {
		for _, text := range doc.Texts(block) {
			for i := range text {
				text[i].Text = reference.ReplaceAllStringFunc(text[i].Text, number)
			}
		}
	}
	return err
}
