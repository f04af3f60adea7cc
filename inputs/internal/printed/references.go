package printed

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
)

// highestFirstNote bounds the first reference of a side, since the other side may have used those before it.
const highestFirstNote = 30

// referencesWithoutHead finds a column of references to the notes that has no word above it. It stands between the
// labels and the amounts, and holds nothing but small numbers that rise in turn. Excel turns a pasted "(2)" into −2.
func referencesWithoutHead(rows []grid.Row) heads {
	const fewest, widestStep = 3, 3
	column, count, last := int32(math.MaxInt32), 0, 0
	for _, row := range rows {
		if i := slices.IndexFunc(row.Cells[1:], isFigure); i >= 0 && !isFigure(row.Cells[i]) {
			column = min(column, row.Cells[i+1].Column)
		}
	}
	besideAmounts := false
	for _, row := range rows {
		i := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Column == column })
		if i < 0 {
			continue
		}
		note, err := strconv.Atoi(strings.Trim(row.Cells[i].String(), "()[]-"))
		if err != nil || note <= last || note > highestFirstNote && count == 0 || note > last+widestStep && count > 0 {
			return nil
		}
		count, last = count+1, note
		besideAmounts = besideAmounts || slices.ContainsFunc(row.Cells[i+1:], isFigure)
	}
	if count < fewest || !besideAmounts {
		return nil
	}
	return heads{{column: int(column), aside: true}}
}
