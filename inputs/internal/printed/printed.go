// Package printed takes a balance sheet as it is published (RechVersV, Formblatt 1) and gives a row for each of its
// lines, with the whole label and the amounts of one day. It knows the layouts, and adds up nothing.
package printed

import (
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

	HasLaterHeader bool // a header among the lines, as above the notes, names another unit or other years
	HasLoneDash    bool // a pasted line has more amounts than there are years, and one of them is a dash
}

// Options say how a sheet is read.
type Options struct {
	Day   time.Time                       // whose amounts are taken; else those of the latest day that the sheet has
	Known func(label string) *layout.Line // the line that a label names, or nil
	Unit  typed.Unit                      // the workbook's Einheit

	// Ordinary heeds a header above the notes, and finds a sheet that is pasted into the form of a new workbook.
	Ordinary bool
	// DashIsMinus takes a dash too many in a pasted line for the sign of the amount after it, and not for 0.
	DashIsMinus bool
}

// Read gives the lines of a sheet.
func Read(g *grid.Grid, options Options) Sheet {
	r := reader{Options: options, grid: &grid.Grid{Dates1904: g.Dates1904, Rows: withoutGuidance(g, options.Ordinary)}}
	var filled []grid.Row
	if options.Ordinary {
		r.grid.Rows, filled = cutForm(r.grid.Rows)
	}
	r.sheet.Pasted = r.isPasted()
	r.notation = notationOf(r.grid.Rows)
	for _, side := range r.sides() {
		r.readSide(side, "")
	}
	// What was entered in the form counts as a note below the total.
	r.readSide(filled, options.Unit)
	r.sheet.HasLaterHeader = r.sheet.HasLaterHeader || len(filled) > 0 && r.sheet.IsNumbered()
	return r.sheet
}

type reader struct {
	Options
	grid     *grid.Grid
	notation notation
	sheet    Sheet
}

// IsNumbered tells whether several lines have a number in front, as in the statutory form.
func (s Sheet) IsNumbered() bool {
	const fewest = 3
	numbered := 0
	for _, row := range s.Rows {
		if layout.Unnumbered(row.Label) != row.Label {
			numbered++
		}
	}
	return numbered >= fewest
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
			lines++
			if split == 0 || int(cell.Column) < split {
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
