package compose

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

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

// Until Finish knows a part's number, its index in Builder.referred stands in, between two characters of Unicode's
// private use area. That is about as wide as the number, so the pages can be measured.
var reference = regexp.MustCompile("\ue000[0-9]+\ue001")

// Ref names the part of the annex that has that title, as "Anhang A.3". The part may be written later. The result
// is a value for a phrase in a paragraph, a list or a table's note.
func (b *Builder) Ref(title wording.Key) string {
	if !b.Referred(title) {
		b.referred = append(b.referred, title)
	}
	standIn := fmt.Sprintf("\ue000%d\ue001", slices.Index(b.referred, title))
	return b.Text("common.annex_part", wording.Args{"number": standIn})
}

// Referred tells whether the text so far names the part that has that title.
func (b *Builder) Referred(title wording.Key) bool { return slices.Contains(b.referred, title) }

// resolveReferences puts in the numbers. It fails if a part was named and never written.
func (b *Builder) resolveReferences() error {
	for _, title := range b.referred {
		if b.numbers[title] == "" {
			return fmt.Errorf("the text names the part %s, which the document lacks", title)
		}
	}
	number := func(standIn string) string {
		index, err := strconv.Atoi(strings.Trim(standIn, "\ue000\ue001"))
		if err != nil || index >= len(b.referred) { // a user's text
			return standIn
		}
		return b.numbers[b.referred[index]]
	}
	for _, block := range b.blocks {
		for _, text := range doc.Texts(block) {
			for i := range text {
				text[i].Text = reference.ReplaceAllStringFunc(text[i].Text, number)
			}
		}
	}
	return nil
}
