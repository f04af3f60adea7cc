package printed

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

var (
	memoAlone  = regexp.MustCompile(`(?i)^(davon|darunter|hiervon)( ab)?:?$`)
	memoWithin = regexp.MustCompile(`(?i)[,;]? \(?((davon|darunter|hiervon)(:| .*)?)$`)
	// ownLine begins what never goes on with the row above it.
	ownLine = regexp.MustCompile(`(?i)^(\(?(davon|darunter|hiervon|zuzüglich|zzgl|abzüglich|abzgl|` +
		`summe|zwischensumme|bilanzsumme|gesamt|insgesamt|netto|nachrichtlich)|für eigene)`)
	// unfinished ends what must go on.
	unfinished = regexp.MustCompile(`(?i)([-,/§]|(^| )(und|oder|sowie|an|auf|aus|bei|dem|den|denen|der|des|das|die|` +
		`ein|für|gegenüber|gemäß|im|in|mit|nach|nicht|noch|soweit|von|zum))$`)
	amountFirst = regexp.MustCompile(`(?i)^(` + money + ` ?)?(` + number + `)( ?` + money + `| \(|$)`)
	marker      = regexp.MustCompile(`^(\(?([A-Z]|[IVX]+|\d{1,2}|[a-z]|[a-z][a-z]\))[.)]?|[-–•·])([. ]|$)`)
)

// join makes one row of a label that is wrapped over several.
func (r *reader) join(fragments []Row) []Row {
	var rows []Row
	for _, fragment := range fragments {
		for _, next := range r.cutMemo(fragment) {
			if next.Label == "" {
				next.Figures[0].Alone = true
			}
			if last := len(rows) - 1; last >= 0 && r.continues(rows[last], next) {
				rows[last].Label = strings.TrimSpace(rows[last].Label + " " + next.Label)
				rows[last].Figures = append(rows[last].Figures, next.Figures...)
			} else {
				rows = append(rows, next)
			}
			cutQuoted(&rows[len(rows)-1])
		}
	}
	return rows
}

// cutMemo makes two rows of one that has its "davon" within it.
func (r *reader) cutMemo(row Row) []Row {
	match := memoWithin.FindStringSubmatch(row.Label)
	if match == nil || strings.HasPrefix(strings.ToLower(match[1]), "davon ab") {
		return []Row{row}
	}
	line, memo := row, row
	line.Label, memo.Label = unmarked(strings.TrimSuffix(row.Label, match[0])), match[1]
	if layout.Unnumbered(line.Label+" ") == "" {
		return []Row{row}
	}
	if r.sheet.Pasted {
		line.Figures = nil
	} else {
		memo.Figures = nil
	}
	return []Row{line, memo}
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
		return len(whole) < longest // a bracket may never be closed
	case len(line.Figures) > 0 && len(next.Figures) > 0 || line.Quoted != nil:
		return false
	case r.Ordinary && beforeDay.MatchString(line.Label) && typed.DateWithin.MatchString(next.Label):
		return true
	case layout.BeginsLine(layout.Unnumbered(whole)), strings.HasSuffix(line.Label, ":") &&
		amountFirst.MatchString(next.Label):
		return true
	case len(line.Figures) > 0 && memoAlone.MatchString(line.Label):
		return true
	case marker.MatchString(next.Label) || ownLine.MatchString(next.Label) ||
		strings.HasSuffix(line.Label, ":") && !strings.HasSuffix(line.Label, " ab:"):
		return false
	}
	named, begins := r.isNamed(line.Label), r.Known(next.Label) != nil ||
		layout.BeginsLine(next.Label) && len(next.Figures) == 0
	switch {
	case named && begins, r.Known(line.Label) != nil && r.isNamed(next.Label) && r.Known(next.Label).Depth > 0:
		return false
	case unfinished.MatchString(line.Label), first == '§':
		return true
	case named:
		return r.Known(whole) != nil && (len(line.Figures) == 0 || unicode.IsLower(first))
	}
	// The rest of an unknown label may look like a variant of a line.
	variant := r.Known(next.Label)
	return !begins || variant != nil && !r.isNamed(next.Label) && r.Known(line.Label) == nil &&
		r.Known(whole) == variant
}
