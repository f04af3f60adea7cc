package printed

import (
	"cmp"
	"regexp"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// furniture matches what a printed page has besides the lines: titles, page numbers and amounts carried over.
var furniture = regexp.MustCompile(`(?i)^(seiten)?übertrag|fortsetzung|bilanz (zum|per)|^seite \d|geschäftsbericht|` +
	`jahresabschluss`)

// sideReader goes down the rows of one side, or of both if they stand below each other.
type sideReader struct {
	*reader
	heads       heads
	unit        typed.Unit // of the latest amount that had one from its column, or of a later heading
	fragments   []Row      // one for each row of the sheet, before wrapped labels are joined
	labelColumn int        // the rightmost in which a row has begun with a label
	begun       bool       // the first line has come
	inHeader    bool       // the row above is a header
	wrapped     bool       // the first line may have begun, with a label that is not yet whole
}

func (r *reader) readSide(rows []grid.Row, unit typed.Unit) {
	s := sideReader{reader: r, heads: referencesWithoutHead(rows), unit: unit}
	for i, row := range rows {
		side, isHeader := s.readHeader(row)
		if s.inHeader && !isHeader && r.Ordinary && !r.sheet.Pasted {
			s.heads = s.heads.withUnnamedYear(rows[i:])
		}
		s.inHeader = isHeader
		fragment := Row{Label: side, Number: row.Number, Column: int(row.Cells[0].Column)}
		if !isHeader {
			fragment = s.fragment(row)
			hasAmount := len(fragment.Figures) > 0 && fragment.Label != "" && !furniture.MatchString(fragment.Label)
			s.begun = s.begun || hasAmount || r.Known(fragment.Label) != nil
			s.labelColumn = max(s.labelColumn, fragment.Column)
		}
		if !s.begun {
			r.sheet.Titles = append(r.sheet.Titles, row)
			r.noteUnit(row, isHeader)
		} else if !isHeader && r.sheet.Period == (Period{}) {
			r.sheet.Period = s.heads.chosen(r.Day)
		}
		s.wrapped = !isHeader && (s.wrapped || layout.BeginsLine(layout.Unnumbered(fragment.Label)))
		filled := fragment.Label != "" || len(fragment.Figures) > 0
		if (s.begun || s.wrapped || side != "") && filled && !furniture.MatchString(fragment.Label) {
			s.fragments = append(s.fragments, fragment)
		}
	}
	r.sheet.Rows = append(r.sheet.Rows, r.join(s.fragments)...)
}

// readHeader takes the heads of a row that is a header, and gives the name of the side that it may hold.
func (s *sideReader) readHeader(row grid.Row) (side string, isHeader bool) {
	if s.endsLabel(row) {
		return "", false
	}
	more, side, isHeader := s.headsIn(row)
	if s.begun && len(row.Cells) == 1 && row.Cells[0].Numeric() && row.Cells[0].Kind != grid.Date {
		return "", false // 2025 alone in its row is a subtotal
	}
	var unit typed.Unit
	// In a pasted header, the word Anhang heads the references.
	if !isHeader || !s.sheet.Pasted && more.aside(int(row.Cells[0].Column)) {
		if ofNotes, inLabel, headsNotes := s.notesHeader(row); headsNotes {
			more, unit, isHeader = ofNotes, inLabel, true
		}
	}
	if !isHeader {
		return "", false
	}
	if s.Ordinary && s.begun && !s.inHeader {
		s.beginHeader(more, unit)
	} else if s.Ordinary && s.begun && (more.firstUnit() != "" && more.firstUnit() != s.presentUnit()) {
		s.sheet.HasLaterHeader = true
	}
	s.heads = s.heads.with(more, s.inHeader)
	return side, true
}

var unitWithin = regexp.MustCompile(`(?i)(?:^|[ (\[])` +
	`((?:(?:tsd|mio)\.? ?|tausend |millionen |1\.000 |t)?(?:euro?|€))(?:$|[ )\],.;])`)

// noteUnit takes the unit of a title. It leaves the heads of the amounts' columns aside, since each speaks for its own.
func (r *reader) noteUnit(title grid.Row, isHeader bool) {
	for _, cell := range title.Cells {
		match := unitWithin.FindStringSubmatch(cell.Text)
		if match != nil && r.sheet.Unit == "" && (!isHeader || cell.Column == 0) {
			r.sheet.Unit, _ = typed.ParseUnit(match[1])
		}
	}
}

// unitOr gives the unit that stands above an amount's column. A later header that names none keeps the one before it.
func (s *sideReader) unitOr(ofColumn typed.Unit) typed.Unit {
	if !s.Ordinary {
		return ofColumn
	}
	s.unit = cmp.Or(ofColumn, s.unit)
	return s.unit
}

// fragment is the label and the amounts of one row of the sheet.
func (s *sideReader) fragment(row grid.Row) Row {
	f := Row{Number: row.Number}
	pasted := s.sheet.Pasted
	var number string // of the line, if it has cells of its own
	for i, cell := range row.Cells {
		column := int(cell.Column)
		if s.heads.aside(column) && !pasted {
			continue
		}
		beforeLabel := f.Label == "" && i+1 < len(row.Cells) && !isFigure(row.Cells[i+1]) &&
			!isUnit(row.Cells[i+1].Text)
		switch {
		case beforeLabel && (isMarker(cell) || cell.Kind == grid.Number && cell.Number < 100):
			number += asNumbering(cell)
		case pasted && cell.Kind == grid.Text:
			f.Label, f.Column = strings.TrimSpace(f.Label+" "+cell.Text), int(row.Cells[0].Column)
		case pasted && isFigure(cell): // it was typed in, or Excel has made a number of a whole line
			_, unit := s.heads.pasted(s.Day)
			f.Figures = append(f.Figures, figure(cell, row.Number, s.unitOr(unit)))
		case isFigure(cell):
			if unit, wanted := s.heads.amounts(column, s.Day); wanted {
				f.Figures = append(f.Figures, figure(cell, row.Number, s.unitOr(unit)))
			}
		case cell.Kind != grid.Text || len(f.Figures) > 0 || isUnit(cell.Text):
		case f.Label == "":
			f.Label, f.Column = cell.Text, column
		case memoAlone.MatchString(f.Label):
			f.Label += " " + cell.Text
		case s.Known(f.Label) == nil && s.isLine(cell):
			f.Label = cell.Text
		}
	}
	if pasted {
		s.takePastedAmounts(&f)
	}
	f.Label = strings.TrimSpace(number + unmarked(f.Label))
	return f
}

// takePastedAmounts gives a row of a pasted sheet the amounts of the wanted period: those at the end of its text,
// unless it has some in cells of their own.
func (s *sideReader) takePastedAmounts(f *Row) {
	otherFirst, unit := s.heads.pasted(s.Day)
	if len(f.Figures) > 0 {
		if s.Ordinary && otherFirst && len(f.Figures) > 1 {
			f.Figures = f.Figures[1:]
		}
		return
	}
	var amounts []string
	f.Label, amounts = s.notation.cutAmounts(f.Label, s.heads.hasReferences())
	if signed := withSigns(amounts, max(1, len(s.heads.periods()))); len(signed) < len(amounts) {
		s.sheet.HasLoneDash = true
		if s.DashIsMinus {
			amounts = signed
		}
	}
	if otherFirst && len(amounts) > 1 {
		amounts = amounts[1:]
	}
	for _, amount := range amounts {
		cell := grid.Cell{Kind: grid.Text, Text: amount, Column: int32(f.Column)}
		f.Figures = append(f.Figures, figure(cell, f.Number, s.unitOr(unit)))
	}
}

// asNumbering writes a line's number with its point or bracket, and a blank.
func asNumbering(cell grid.Cell) string {
	if strings.HasSuffix(cell.Text, ")") {
		return cell.Text + " "
	}
	return strings.TrimSuffix(cell.String(), ".") + ". "
}
