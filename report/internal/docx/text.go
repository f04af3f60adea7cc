package docx

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"anlagerisiko/internal/document/doc"
)

const openText, closeText = `<w:t xml:space="preserve">`, "</w:t>"

// signs turns the characters that Word writes as elements.
var signs = strings.NewReplacer(
	"\n", closeText+"<w:br/>"+openText, "\u00ad", closeText+"<w:softHyphen/>"+openText, "\u2011",
	closeText+"<w:noBreakHyphen/>"+openText)

// run is text in one look, which is given as the XML of its properties.
func run(text, look string) string {
	if text == "" {
		return ""
	}
	return "<w:r>" + wrap("rPr", look) + openText + signs.Replace(escape(doc.Clean(text))) + closeText + "</w:r>"
}

// field has its result with it, so that it shows without an update.
func field(code, result, look string) string {
	mark := func(content string) string { return "<w:r>" + wrap("rPr", look) + content + "</w:r>" }
	return mark(`<w:fldChar w:fldCharType="begin"/>`) +
		mark(`<w:instrText xml:space="preserve"> `+escape(code)+` </w:instrText>`) +
		mark(`<w:fldChar w:fldCharType="separate"/>`) + run(result, look) + mark(`<w:fldChar w:fldCharType="end"/>`)
}

// runsWith writes text, and for each match of a pattern what replace makes of it.
func runsWith(text, look string, pattern *regexp.Regexp, replace func(match string) string) string {
	var xml strings.Builder
	done := 0
	for _, at := range pattern.FindAllStringIndex(text, -1) {
		xml.WriteString(run(text[done:at[0]], look) + replace(text[at[0]:at[1]]))
		done = at[1]
	}
	return xml.String() + run(text[done:], look)
}

// labels are those of the tables and figures, such as "Tabelle 3".
type labels struct {
	bookmarks map[string]int // by label
	counts    map[string]int // the last number of each sequence
	written   map[string]bool
}

// mention matches what may be a label in running text, and labelParts takes a label apart.
var (
	mention    = regexp.MustCompile(`\pL+\.?[ \x{a0}]\d+([.,]\d+)*`)
	labelParts = regexp.MustCompile(`^(\pL\D*)(\d+)(\D*)$`)
)

func labelKey(label string) string { return strings.ReplaceAll(label, "\u00a0", " ") }

func labelsOf(d doc.Document) labels {
	l := labels{bookmarks: map[string]int{}, counts: map[string]int{}, written: map[string]bool{}}
	for i, block := range d.Blocks {
		switch b := block.(type) {
		case doc.Table:
			l.bookmarks[labelKey(b.Label)] = i + 1
		case doc.Figure:
			l.bookmarks[labelKey(b.Label)] = i + 1
		}
	}
	return l
}

// bookmark is a name in the form of Word's own for cross-references, which it hides.
func bookmark(id int) string { return fmt.Sprintf("_Ref4152%05d", id) }

// caption writes a label with its number as a field. The sequence is named after the label's word, as Word names it,
// so the numbers join those of a report that the text is pasted into.
func (l labels) caption(label, look string) string {
	xml := run(label, look)
	if parts := labelParts.FindStringSubmatch(label); parts != nil {
		sequence := strings.Join(strings.FieldsFunc(parts[1],
			func(r rune) bool { return !unicode.IsLetter(r) && r != '.' }), "_")
		code := "SEQ " + sequence + ` \* ARABIC` + when(integer(parts[2]) != l.counts[sequence]+1, ` \r `+parts[2])
		l.counts[sequence] = integer(parts[2])
		xml = run(parts[1], look) + field(code, parts[2], look) + run(parts[3], look)
	}
	key := labelKey(label)
	if l.written[key] {
		return xml
	}
	l.written[key] = true
	id := l.bookmarks[key]
	return fmt.Sprintf(`<w:bookmarkStart w:id="%d" w:name="%s"/>%s<w:bookmarkEnd w:id="%[1]d"/>`, firstID+id,
		bookmark(id), xml)
}

// firstID lies above the IDs that a template's header is likely to have given to its bookmarks and pictures.
const firstID = 415200

// runs writes running text. A label in it becomes a cross-reference, which follows when the numbers change.
func (l labels) runs(text doc.Text) string {
	var xml strings.Builder
	for _, span := range text {
		look := when(span.Bold, bold) + when(span.Italic, "<w:i/>")
		xml.WriteString(runsWith(span.Text, look, mention, func(match string) string {
			if id := l.bookmarks[labelKey(match)]; id != 0 {
				return field("REF "+bookmark(id)+` \h \* MERGEFORMAT`, match, look)
			}
			return run(match, look)
		}))
	}
	return xml.String()
}
