package pdf

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/report/internal/typeset"
)

// Missing gives one warning if the font lacks characters of the document, which the PDF then shows as boxes.
func Missing(d doc.Document) []diag.Warning {
	const mostNamed = 10
	texts := []doc.Text{doc.Plain(d.Title), doc.Plain(strings.Join(d.Subtitle, " "))}
	for _, block := range d.Blocks {
		texts = append(texts, doc.Texts(block)...)
	}
	var names []string
	var example string
	for _, text := range texts {
		for word := range strings.FieldsSeq(doc.Clean(text.String())) {
			for _, r := range word {
				if !typeset.Lacks(r) || len(names) == mostNamed {
					continue
				}
				if example == "" {
					example = word
				}
				if name := fmt.Sprintf("%c (%[1]U)", r); !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
	}
	if len(names) == 0 {
		return nil
	}
	return []diag.Warning{{Code: "font_lacks", Args: []diag.Arg{
		diag.Count("count", len(names)), diag.Text("found", strings.Join(names, ", ")), diag.Text("text", example),
	}}}
}
