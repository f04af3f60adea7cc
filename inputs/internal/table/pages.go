package table

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
)

var pageMark = regexp.MustCompile(`(?i)\b(seite|page|blatt)\b`)

// repeatsTitle finds what a printed list has on each page: its title with another page number, and ruled lines.
func (l *List) repeatsTitle(row grid.Row) bool {
	if l.file.Method.First() {
		return false
	}
	sameWords := func(a, b grid.Cell) bool {
		const digits = "0123456789 "
		return a.Column == b.Column && a.Kind == b.Kind &&
			(a.Text == b.Text || strings.TrimRight(a.Text, digits) == strings.TrimRight(b.Text, digits))
	}
	isWords := func(c grid.Cell) bool { return c.Kind == grid.Text && !isNumber(c) }
	for _, title := range l.titles {
		if slices.EqualFunc(title.Cells, row.Cells, sameWords) && slices.ContainsFunc(title.Cells, isWords) &&
			(!l.hasFigures(row) || hasPageMark(row)) {
			return true
		}
	}
	return !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool {
		return c.Kind != grid.Text || strings.Trim(c.Text, "-=_+| ") != ""
	})
}

func hasPageMark(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return pageMark.MatchString(c.Text) })
}
