package printed

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

var (
	notesWord = regexp.MustCompile(`(?i)anhang|erläuterung|nachrichtlich|angaben|zusammensetzung|aufteilung|` +
		`aufgliederung|\bnotes\b`)
	endsInUnit = regexp.MustCompile(`(?i)(\bin |\()` + money + `\)?:?$`)
	memoBegins = regexp.MustCompile(`(?i)^\(?(davon|darunter|hiervon)`)
	// beforeDay ends a label that goes on with a day, and withDay begins the rest of such a label.
	beforeDay = regexp.MustCompile(`(^| )(zum|per|vom|am)$`)
	withDay   = regexp.MustCompile(`^(zum|per|vom|am) `)
)

// endsLabel tells a row that looks like a header, but is the end of a wrapped label such as "laut Berechnung zum
// 31.12.2023".
func (s *sideReader) endsLabel(row grid.Row) bool {
	if !s.begun || len(row.Cells) > 1 {
		return false
	}
	text := row.Cells[0].Text
	if !s.Ordinary {
		return strings.HasPrefix(text, "zum ")
	}
	return withDay.MatchString(text) ||
		len(s.fragments) > 0 && beforeDay.MatchString(s.fragments[len(s.fragments)-1].Label)
}

// notesHeader tells a heading among the lines, such as "Aus dem Anhang:", that names a unit or years for the rows below
// it. The unit is one that stands within the heading's own words.
func (s *sideReader) notesHeader(row grid.Row) (found heads, unit typed.Unit, ok bool) {
	label := row.Cells[0]
	if !s.Ordinary || !s.begun || label.Kind != grid.Text || int(label.Column) > s.labelColumn ||
		!s.mayHeadNotes(label) {
		return nil, "", false
	}
	beside := grid.Row{Cells: row.Cells[1:], Number: row.Number}
	found, _, ok = s.headsIn(beside)
	if !ok {
		return nil, "", false
	}
	if s.sheet.Pasted {
		for i, match := range headWord.FindAllStringSubmatch(label.Text, -1) {
			if h := readHead(match, 100*row.Number-50+i); !h.aside {
				found = append(found, h)
			}
		}
	}
	if match := unitWithin.FindStringSubmatch(strings.TrimSuffix(label.Text, ":")); match != nil {
		unit, _ = typed.ParseUnit(match[1])
	}
	periods, saysNotes := len(found.periods()), notesWord.MatchString(label.Text)
	named := cmp.Or(found.firstUnit(), unit)
	switch {
	case periods > 1:
		return found, unit, true
	case saysNotes:
		return found, unit, periods > 0 || named != ""
	}
	// One number such as 2025 beside other words is an amount.
	inUnitCell := found.firstUnit() != "" && len(beside.Cells) > 0
	return found, unit, periods == 0 && named != "" && named != s.presentUnit() &&
		(inUnitCell || endsInUnit.MatchString(label.Text))
}

// mayHeadNotes rules out the label of a line. The RfB heads its parts where it stands for the second time.
func (s *sideReader) mayHeadNotes(label grid.Cell) bool {
	words := headWord.ReplaceAllString(label.Text, "")
	if strings.ContainsAny(words, "0123456789") && !notesWord.MatchString(words) ||
		s.sheet.Pasted && s.endsInAmount(words) {
		return false
	}
	isRfB := func(row Row) bool { return s.Known(row.Label) == layout.WholeRfB }
	if line := cmp.Or(s.Known(label.Text), s.Known(strings.Trim(words, " ():"))); line != nil {
		return line == layout.WholeRfB && slices.ContainsFunc(s.fragments, isRfB)
	}
	return !marker.MatchString(label.Text) && !memoBegins.MatchString(label.Text) &&
		!sideName.MatchString(label.Text) &&
		!furniture.MatchString(label.Text) && !beforeDay.MatchString(strings.TrimSpace(words))
}

func (s *sideReader) endsInAmount(text string) bool {
	words := strings.Fields(text)
	return len(words) > 0 && isAmount(words[len(words)-1]) && !isNil(words[len(words)-1])
}

// presentUnit is that of the latest amount.
func (s *sideReader) presentUnit() typed.Unit { return cmp.Or(s.unit, s.sheet.Unit, s.Unit) }

// beginHeader forgets the units above the columns if a header among the lines names its own, and notes that the rows
// below it are read otherwise than those above.
func (s *sideReader) beginHeader(more heads, unit typed.Unit) {
	named := cmp.Or(more.firstUnit(), unit)
	if named != "" && named != s.presentUnit() || len(more.periods()) > 1 && !s.heads.samePeriods(more) {
		s.sheet.HasLaterHeader = true
	}
	if named == "" {
		return
	}
	s.unit = cmp.Or(unit, s.unit)
	s.heads = slices.Clone(s.heads)
	for i := range s.heads {
		s.heads[i].unit = ""
	}
}

func (h heads) firstUnit() typed.Unit {
	if i := slices.IndexFunc(h, func(one head) bool { return one.unit != "" }); i >= 0 {
		return h[i].unit
	}
	return ""
}

func (h heads) samePeriods(other heads) bool {
	return slices.EqualFunc(h.periods(), other.periods(), func(a, b head) bool { return a.period == b.period })
}

// withUnnamedYear names this year's column where only that of the Vorjahr has a name, and all other amounts stand on
// its right.
func (h heads) withUnnamedYear(rows []grid.Row) heads {
	periods := h.periods()
	if len(periods) != 1 || !periods[0].period.Previous {
		return h
	}
	previous, right := periods[0].column, false
	for _, row := range rows {
		for _, cell := range row.Cells[1:] {
			if column := int(cell.Column); isFigure(cell) && !h.aside(column) {
				if column < previous {
					return h
				}
				right = right || column > previous
			}
		}
	}
	if !right {
		return h
	}
	return append(slices.Clip(h), head{column: previous + 1, period: Period{Current: true}})
}
