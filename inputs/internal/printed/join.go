package printed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/internal/workbook/layout"
)

var (
	memoAlone  = regexp.MustCompile(`(?i)^(davon|darunter|hiervon)( ab)?:?$`)
	memoWithin = regexp.MustCompile(`(?i)[,;]? \(?((davon|darunter|hiervon) .*)$`)
	// ownLine begins what never goes on with the row above it.
	ownLine = regexp.MustCompile(`(?i)^(\(?(davon|darunter|hiervon|zuzüglich|zzgl|abzüglich|abzgl|summe|zwischensumme|bilanzsumme|gesamt|insgesamt|netto|nachrichtlich)|für eigene)`)
	// unfinished ends what must go on.
	unfinished = regexp.MustCompile(`(?i)([-,/§]|(^| )(und|oder|sowie|an|auf|aus|bei|dem|den|denen|der|des|das|die|ein|für|gegenüber|gemäß|im|in|mit|nach|nicht|noch|soweit|von|zum))$`)
	marker     = regexp.MustCompile(`^(\(?([A-Z]|[IVX]+|\d{1,2}|[a-z]|[a-z][a-z]\))[.)]?|[-–•·])([. ]|$)`)
)

// join makes one row of a label that is wrapped over several, and two of a row that has its "davon" within it.
func (r *reader) join(fragments []Row) []Row {
	var rows []Row
	for _, next := range fragments {
		if last := len(rows) - 1; last >= 0 && r.continues(rows[last], next) {
			rows[last].Label = strings.TrimSpace(rows[last].Label + " " + next.Label)
			rows[last].Figures = append(rows[last].Figures, next.Figures...)
		} else {
			rows = append(rows, next)
		}
		row := &rows[len(rows)-1]
		if match := memoWithin.FindStringSubmatch(row.Label); match != nil && !strings.HasPrefix(strings.ToLower(match[1]), "davon ab") &&
			layout.Unnumbered(strings.TrimSuffix(row.Label, match[0])+" ") != "" {
			memo := Row{Label: match[1], Number: row.Number, Column: row.Column}
			row.Label = strings.TrimSuffix(row.Label, match[0])
			if r.sheet.Pasted || len(row.Figures) == 0 {
				memo.Figures, row.Figures = row.Figures, nil
			}
			rows = append(rows, memo)
		}
		cutQuoted(&rows[len(rows)-1])
	}
	return rows
}

// continues tells whether a row of the sheet belongs to the line that the rows above it have begun.
func (r *reader) continues(line, next Row) bool {
	first, _ := utf8.DecodeRuneInString(next.Label)
	whole := line.Label + " " + next.Label
	switch {
	case line.Label == "" || sideName.MatchString(line.Label) || sideName.MatchString(next.Label):
		return false
	case next.Label == "":
		return len(line.Figures) == 0
	case isOpen(line.Label) || lastYears.MatchString(next.Label+")") && first == '(':
		return next.Number <= line.Number+4
	case len(line.Figures) > 0 && len(next.Figures) > 0 || line.Quoted != nil:
		return false
	case layout.BeginsLine(layout.Unnumbered(whole)):
		return true
	case marker.MatchString(next.Label) || ownLine.MatchString(next.Label) || strings.HasSuffix(line.Label, ":") && memoAlone.MatchString(line.Label):
		return false
	}
	named, begins := r.isNamed(line.Label), r.known(next.Label) != nil || layout.BeginsLine(next.Label) && len(next.Figures) == 0
	switch {
	case named && begins, r.known(line.Label) != nil && r.isNamed(next.Label) && r.known(next.Label).Depth > 0:
		return false
	case unfinished.MatchString(line.Label), first == '§':
		return true
	case named:
		return r.known(whole) != nil && (len(line.Figures) == 0 || unicode.IsLower(first))
	}
	return !begins || r.known(line.Label) == nil && r.known(whole) == r.known(next.Label) && !r.isNamed(next.Label)
}
