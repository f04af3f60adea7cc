package book

import (
	"strings"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/workbook/layout"
)

// lookForHoldingsFiles is for a workbook whose positions cannot be read because a source is lost. It names the missing
// holdings files too, so that the user learns of all missing files at once.
func (r *reader) lookForHoldingsFiles(ruleList *table.List) {
	lists := withRecords(ruleList)
	for _, t := range r.tables.lists {
		lists = append(lists, t.List)
	}
	for _, t := range r.tables.supplements {
		lists = append(lists, t.List)
	}
	seen := map[string]bool{"": true}
	for _, list := range lists {
		for record := range list.Records() {
			cell := record.Get(layout.HoldingsFile)
			ref := strings.Trim(cell.Path(), `"`)
			if seen[ref] {
				continue
			}
			seen[ref] = true
			if _, err := r.files.FollowPattern(r.sheets.workbook, source.Holdings, ref); err != nil {
				r.sheets.Fail(cell.Place(), err)
			}
		}
	}
}
