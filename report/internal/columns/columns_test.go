package columns

import (
	"math"
	"strings"
	"testing"

	"anlagerisiko/internal/document/doc"
)

func TestColumnsFillTheWidthAndCutOnlyWhatCannotFit(t *testing.T) {
	// In Arial a digit is 0.556 of the font size wide.
	for digits, cuts := range map[int]bool{10: false, 40: false, 200: true} {
		table := doc.Table{
			Columns: []doc.Column{{Title: "Name"}, {Title: "Text"}, {Title: "Wert", Numeric: true}},
			Rows: []doc.Row{{Cells: []string{strings.Repeat("1", digits), strings.Repeat("viele Wörter ", 30),
				"1 234 567"}}},
		}
		g := Fit(table, 400, Size)
		if sum := g.Widths[0] + g.Widths[1] + g.Widths[2] + 2*Gutter*g.Size + 2*Edge; math.Abs(sum-400) > 1e-6 {
			t.Errorf("%d digits: the table is %g wide", digits, sum)
		}
		if narrow := g.Widths[0] < 0.556*float64(digits)*g.Size-0.01; narrow != cuts || g.Cuts != cuts ||
			g.Widths[2] < 7*0.556*g.Size {
			t.Errorf("%d digits: %+v", digits, g)
		}
	}
}
