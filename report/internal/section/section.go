// Package section composes the section of the Erläuterungsbericht: the first page, the rest of the signed part, and
// the annex. Those packages decide what is said; the words are in templates/.
package section

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/firstpage"
	"anlagerisiko/report/internal/signed"
	"anlagerisiko/report/internal/survey"
)

// Content is all that the section reports.
type Content survey.Content

// Compose writes the whole section. The record is that of the same run.
func (c Content) Compose(head *record.Head, words *wording.Wording) (doc.Document, error) {
	w := &survey.Writer{Builder: compose.New(words, c.Numbered), Survey: survey.New(survey.Content(c)), Record: head}
	w.Unit = compose.UnitFor(c.Result.Book.Balance.Assets())
	front := firstpage.Front(w)
	further := firstpage.Write(w, front)
	signed.Write(w, front)
	annex.Write(w, further)
	return w.Finish(front)
}

// Gaps names the places that the report marks as still open.
func (c Content) Gaps(words *wording.Wording) []string {
	return findings.Gaps(survey.New(survey.Content(c)), words)
}
