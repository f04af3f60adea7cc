package trend

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// Series is the runs of one company, sorted by date. It has at least one.
type Series struct {
	Runs    []*record.Head
	Restore part.Restorer // may be nil
}

// Compose writes the report.
func (s Series) Compose(words *wording.Wording) (doc.Document, error) { return Compose(s.Runs, words) }

// Workbook is the table for Excel.
func (s Series) Workbook(words *wording.Wording) ([]byte, error) { return Workbook(s.Runs, words) }
