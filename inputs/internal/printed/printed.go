// Package printed takes a balance sheet as it is published (RechVersV, Formblatt 1) and gives a row for each of its
// lines, with the whole label and the amounts of one day. It knows the layouts, and adds up nothing.
package printed

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// Row is a line of the balance sheet.
type Row struct {
	Label   string   // with its number, and without footnote marks; empty for an amount that stands alone
	Number  int      // of the row in which the label begins
	Column  int      // of the label
	Figures []Figure // from left to right: the line's own amount comes before the subtotals that end on it
	Quoted  *Figure  // an amount within the text, as in "davon aus Steuern: 210 TEUR (Vorjahr: 189 TEUR)"
}

// Figure is an amount. A dash is 0.
type Figure struct {
	Cell grid.Cell
	Row  int
	Unit typed.Unit // empty if neither the amount nor its column names one

	Alone bool // its row has no label, so it may be a subtotal below a line that has no amount
}

// Sheet is a balance sheet, or one side of it.
type Sheet struct {
	Rows   []Row
	Titles []grid.Row // all above the first line
	Unit   typed.Unit // that the titles name
	Period Period     // that stands above the amounts that were taken
	Pasted bool       // its amounts stand in the cells of their labels, so their columns say nothing
}

// Read takes the amounts of a day, or else those of the latest day that the sheet has. Known tells the labels that
// name a line.
func Read(g *grid.Grid, day time.Time, known func(label string) *layout.Line) Sheet {
	r := reader{grid: withoutGuidance(g), day: day, known: known}
	r.sheet.Pasted = r.isPasted()
	r.notation = notationOf(r.grid.Rows)
	for _, side := range r.sides() {
		r.readSide(side)
	}
	return r.sheet
}

type reader struct {
	grid     *grid.Grid
	day      time.Time
	known    func(label string) *layout.Line
	notation notation
	sheet    Sheet
}

// withoutGuidance drops the examples and hints of a new workbook, beside which a balance sheet may be pasted.
func withoutGuidance(g *grid.Grid) *grid.Grid {
	var columns []int32
	for _, row := range g.Rows[:min(1, len(g.Rows))] {
		for _, cell := range row.Cells {
			if cell.Text == layout.ExampleColumn || cell.Text == layout.HintColumn {
				columns = append(columns, cell.Column)
			}
		}
	}
	bare := &grid.Grid{Dates1904: g.Dates1904}
	for _, row := range g.Rows {
		if row.Cells = slices.DeleteFunc(slices.Clone(row.Cells),
			func(c grid.Cell) bool { return slices.Contains(columns, c.Column) }); len(row.Cells) > 0 {
			bare.Rows = append(bare.Rows, row)
		}
	}
	return bare
}

func (r *reader) isPasted() bool {
	var beside, within int
	for _, row := range r.grid.Rows {
		if len(row.Cells) > 1 && slices.ContainsFunc(row.Cells[1:], isFigure) {
			beside++
		} else if words := strings.Fields(row.Cells[0].Text); len(words) > 1 && isAmount(words[len(words)-1]) {
			within++
		}
	}
	return within > 2*beside
}

// sides gives all rows, or those of the left side and those of the right one.
func (r *reader) sides() [][]grid.Row {
	split := r.rightSide()
	if split == 0 {
		return [][]grid.Row{r.grid.Rows}
	}
	sides := make([][]grid.Row, 2)
	for _, row := range r.grid.Rows {
		n := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return int(c.Column) >= split })
		if n < 0 {
			n = len(row.Cells)
		}
		for i, cells := range [][]grid.Cell{row.Cells[:n], row.Cells[n:]} {
			if len(cells) > 0 {
				sides[i] = append(sides[i], grid.Row{Cells: cells, Number: row.Number})
			}
		}
	}
	return sides
}

// rightSide is the first column in which a line, or its number, follows the amount of another line. It is 0 if
// the sides stand one below the other.
func (r *reader) rightSide() int {
	firstAmount, split := -1, 0
	for _, row := range r.grid.Rows {
		if i := slices.IndexFunc(row.Cells, r.isLine); i >= 0 {
			if j := slices.IndexFunc(row.Cells[i:], isFigure); j >= 0 &&
				(firstAmount < 0 || int(row.Cells[i+j].Column) < firstAmount) {
				firstAmount = int(row.Cells[i+j].Column)
			}
		}
	}
	lines := 0
	for _, row := range r.grid.Rows {
		for i, cell := range row.Cells {
			if firstAmount < 0 || int(cell.Column) <= firstAmount || !r.isLine(cell) {
				continue
			}
			if i > 0 && isMarker(row.Cells[i-1]) && !isFigure(row.Cells[i-1]) {
				cell = row.Cells[i-1]
			}
			if lines++; split == 0 || int(cell.Column) < split {
				split = int(cell.Column)
			}
		}
	}
	if lines < 3 { // a remark beside a line may name another
		return 0
	}
	return split
}

// longest bounds a label, in bytes.
const longest = 400

func (r *reader) isLine(cell grid.Cell) bool {
	return cell.Kind == grid.Text && len(cell.Text) <= longest && r.isNamed(cell.Text)
}

// isNamed tells a label that is a line's very name.
func (r *reader) isNamed(label string) bool {
	_, exact := layout.FindLine(layout.Unnumbered(unmarked(label)))
	return exact
}

func isMarker(cell grid.Cell) bool {
	return cell.Kind == grid.Text && layout.Unnumbered(cell.Text+" ") == ""
}

// furniture is what a page has besides the lines.
var furniture = regexp.MustCompile(`(?i)^(seiten)?übertrag|fortsetzung|bilanz (zum|per)|^seite \d|geschäftsbericht|jahresabschluss`)

func (r *reader) readSide(rows []grid.Row) {
	heads := notesWithoutHead(rows)
	var fragments []Row
	var begun, inHeader, wrapped bool
	for _, row := range rows {
		more, side, isHeader := r.header(row, begun)
		if isHeader {
			heads = heads.with(more, inHeader)
		}
		inHeader = isHeader
		fragment := Row{Label: side, Number: row.Number, Column: int(row.Cells[0].Column)}
		if !isHeader {
			fragment = r.fragment(row, heads)
			begun = begun || len(fragment.Figures) > 0 && fragment.Label != "" &&
				!furniture.MatchString(fragment.Label) || r.known(fragment.Label) != nil
		}
		if !begun {
			r.sheet.Titles = append(r.sheet.Titles, row)
			r.noteUnit(row, isHeader)
		} else if !isHeader && r.sheet.Period == (Period{}) {
			r.sheet.Period = heads.chosen(r.day)
		}
		// The first line may be wrapped, and so not yet known.
		wrapped = !isHeader && (wrapped || layout.BeginsLine(layout.Unnumbered(fragment.Label)))
		if (begun || wrapped || side != "") && !furniture.MatchString(fragment.Label) &&
			(fragment.Label != "" || len(fragment.Figures) > 0) {
			fragments = append(fragments, fragment)
		}
	}
	r.sheet.Rows = append(r.sheet.Rows, r.join(fragments)...)
}

var unitWithin = regexp.MustCompile(`(?i)(?:^|[ (\[])((?:(?:tsd|mio)\.? ?|tausend |millionen |1\.000 |t)?(?:euro?|€))(?:$|[ )\],.;])`)

// noteUnit leaves the heads of the amounts' columns aside, since each speaks for its own.
func (r *reader) noteUnit(title grid.Row, isHeader bool) {
	for _, cell := range title.Cells {
		if match := unitWithin.FindStringSubmatch(cell.Text); match != nil && r.sheet.Unit == "" &&
			(!isHeader || cell.Column == 0) {
			r.sheet.Unit, _ = typed.ParseUnit(match[1])
		}
	}
}

// fragment is the label and the amounts of one row of the sheet.
func (r *reader) fragment(row grid.Row, heads heads) Row {
	f := Row{Number: row.Number}
	var marker string
	for i, cell := range row.Cells {
		column := int(cell.Column)
		if heads.aside(column) && !r.sheet.Pasted {
			continue
		}
		before := f.Label == "" && i+1 < len(row.Cells) && !isFigure(row.Cells[i+1]) && !isUnit(row.Cells[i+1].Text)
		switch {
		case before && isMarker(cell), before && cell.Kind == grid.Number && cell.Number < 100:
			marker += strings.TrimSuffix(cell.String(), ".") +
				map[bool]string{true: " ", false: ". "}[strings.HasSuffix(cell.Text, ")")]
		case r.sheet.Pasted && cell.Kind == grid.Text:
			f.Label, f.Column = strings.TrimSpace(f.Label+" "+cell.Text), int(row.Cells[0].Column)
		case r.sheet.Pasted && isFigure(cell): // it was typed in, or Excel has made a number of a whole line
			_, unit := heads.pasted(r.day)
			f.Figures = append(f.Figures, figure(cell, row.Number, unit))
		case isFigure(cell):
			if unit, wanted := heads.amounts(column, r.day); wanted {
				f.Figures = append(f.Figures, figure(cell, row.Number, unit))
			}
		case cell.Kind != grid.Text || len(f.Figures) > 0 || isUnit(cell.Text):
		case f.Label == "":
			f.Label, f.Column = cell.Text, column
		case memoAlone.MatchString(f.Label):
			f.Label += " " + cell.Text
		case r.known(f.Label) == nil && r.isLine(cell):
			f.Label = cell.Text
		}
	}
	if r.sheet.Pasted && len(f.Figures) == 0 {
		r.notation.cutAmounts(&f, heads, r.day)
	}
	f.Label = strings.TrimSpace(marker + unmarked(f.Label))
	return f
}
