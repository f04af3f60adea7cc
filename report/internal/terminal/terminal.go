// Package terminal lays out the tables that the commands print.
package terminal

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Table aligns the first column on the left and the others on the right, with so many spaces between them.
// A row has at least one cell, and may end early.
func Table(rows [][]string, gap int) string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := fmt.Sprintf("%-*s", widths[0], row[0])
		for i := 1; i < len(row); i++ {
			line += fmt.Sprintf("%*s", gap+widths[i], row[i])
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}
