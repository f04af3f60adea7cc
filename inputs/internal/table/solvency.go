package table

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
)

// Half is one of the two tables of Solvency II's list of assets, S.06.02.
type Half int

// The tables.
const (
	NoHalf        Half = iota // another table, or both in one
	PositionsHalf             // information on positions held, with the amounts
	AssetsHalf                // information on assets, with CIC, issuer and rating
)

// Other is the table that completes this one.
func (h Half) Other() Half { return [...]Half{NoHalf, AssetsHalf, PositionsHalf}[h] }

// The templates on derivatives use the same codes for other things.
var (
	anyTemplate  = regexp.MustCompile(`(?i)^SE?[._ ]?\d\d[._ ]?\d\d`)
	listOfAssets = regexp.MustCompile(`(?i)^SE?[._ ]?06[._ ]?02`)
)

// IsOtherTemplate tells by its name a sheet that holds another template of Solvency II.
func IsOtherTemplate(sheet string) bool {
	return anyTemplate.MatchString(sheet) && !listOfAssets.MatchString(sheet)
}

// HalfOf tells which table of S.06.02 a grid begins with.
func HalfOf(g *grid.Grid) Half {
	for _, row := range g.Rows[:min(len(g.Rows), headerReach)] {
		if half := halfOf(row); half != NoHalf {
			return half
		}
	}
	return NoHalf
}

func halfOf(row grid.Row) Half {
	has := func(codes ...string) bool {
		return slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
			return (strings.Contains(cell.Text, "C0") || strings.Contains(cell.Text, "c0")) &&
				slices.ContainsFunc(codes, func(code string) bool {
					return strings.Contains(strings.ToUpper(cell.Text), code)
				})
		})
	}
	if !has("C0040") {
		return NoHalf
	}
	switch amounts, assets := has("C0170"), has("C0200", "C0290", "C0320", "C0360"); {
	case amounts && !assets:
		return PositionsHalf
	case assets && !amounts:
		return AssetsHalf
	}
	return NoHalf
}

// Halves cuts a grid in which one table of S.06.02 stands below the other. Any other grid stays whole.
func Halves(g *grid.Grid) []*grid.Grid {
	other := HalfOf(g).Other()
	if other == NoHalf {
		return []*grid.Grid{g}
	}
	cut := slices.IndexFunc(g.Rows, func(row grid.Row) bool { return halfOf(row) == other })
	if cut < 0 {
		return []*grid.Grid{g}
	}
	// The second table's title and the names above its codes belong to it. A record has a digit in its first cell.
	for cut > 1 && (len(g.Rows[cut-1].Cells) == 1 ||
		!strings.ContainsAny(g.Rows[cut-1].Cells[0].String(), "0123456789")) &&
		!slices.ContainsFunc(g.Rows[cut-1].Cells, isNumber) {
		cut--
	}
	upper, lower := *g, *g
	upper.Rows, lower.Rows = g.Rows[:cut:cut], g.Rows[cut:]
	return []*grid.Grid{&upper, &lower}
}
