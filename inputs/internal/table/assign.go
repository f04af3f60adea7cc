package table

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// assign gives each field its column, and never guesses between two that fit equally well.
func (l *List) assign() {
	for _, field := range l.sheet.Fields {
		best := l.bestColumns(field)
		if len(best) > 1 && !field.Repeatable {
			file := l.file
			if best[0].lenient {
				file = file.Lenient()
			}
			file.Fail(file.Cell(l.grid.Sheet, best[1].index, l.headerRow), diag.New("two_columns", diag.Text("field", field.Name),
				diag.Text("first", grid.ColumnName(best[0].index)+" "+Quote(best[0].header)),
				diag.Text("second", grid.ColumnName(best[1].index)+" "+Quote(best[1].header))))
			if best = best[:1]; best[0].lenient {
				best = nil
			} else {
				l.Faulty = true
			}
		}
		for _, c := range best {
			if c.used = true; c.lenient {
				c.file = c.file.Lenient()
			}
		}
		if len(best) == 0 {
			best = []*column{l.newColumn(-1, "")}
			best[0].field = field
		}
		l.columns[field] = best
	}
	if !l.file.Method.First() && l.sheet == layout.PositionSheet {
		l.addSpareIDs()
	}
}

// bestColumns gives the columns with the best name for a field. A name that method 1 knew beats a younger one.
func (l *List) bestColumns(field *layout.Field) (best []*column) {
	needed := slices.ContainsFunc(l.edition.Required, func(group []*layout.Field) bool {
		return slices.Contains(group, field) && !slices.ContainsFunc(l.all, func(c *column) bool { return slices.Contains(group, c.field) && !c.fresh })
	})
	order := func(c *column) int {
		switch {
		case !c.fresh || field.Repeatable && c.rank == 0:
			return 2 * c.rank
		case c.rank < 0: // a modified duration beats a plain one all the same
			return -1
		}
		return c.rank + 1000
	}
	for _, c := range l.all {
		if c.field != field {
			continue
		}
		if c.lenient = c.fresh && !needed && !l.file.Strict; len(best) == 0 || order(c) < order(best[0]) {
			best = []*column{c}
		} else if order(c) == order(best[0]) {
			best = append(best, c)
		}
	}
	return best
}

// addSpareIDs lets an empty ID fall back on the ISIN, and then on another number.
func (l *List) addSpareIDs() {
	var ids []*column
	for _, c := range l.all {
		isin := c.field == layout.ISIN
		if c.field == layout.ID || isin {
			id := *c
			c.used = true
			if isin {
				id.file, id.lenient, id.field, id.rank = l.file, false, layout.ID, 1+slices.Index(layout.ID.Else, "ISIN")
			}
			ids = append(ids, &id)
		}
	}
	if len(ids) == 0 {
		return
	}
	slices.SortStableFunc(ids, func(a, b *column) int { return a.rank - b.rank })
	if i := slices.IndexFunc(ids, func(c *column) bool { return layout.Fold(c.header) == "isin" }); i > 1 {
		isin := ids[i]
		ids = slices.Insert(slices.Delete(ids, i, i+1), 1, isin)
	}
	l.columns[layout.ID] = ids
}

func (l *List) unknownHeaders() (headers []string) {
	for _, c := range l.all {
		if c.field == nil && !c.ignored && !isMacaulay(c.header) {
			headers = append(headers, c.header)
		}
	}
	return headers
}

// RequireColumns asks for the sheet's required columns, which any of the supplements may have too.
func (l *List) RequireColumns(supplements ...*List) {
	for _, group := range l.edition.Required {
		offered := func(other *List) bool { return group[0] != layout.ID && slices.ContainsFunc(group, other.Has) }
		if !slices.ContainsFunc(group, l.Has) && !slices.ContainsFunc(supplements, offered) && !l.columns[group[0]][0].reported {
			l.missColumns(group)
		}
	}
}

func (l *List) missColumns(group []*layout.Field) {
	var names []string
	for _, field := range group {
		names = append(names, Quote(field.Name))
		l.columns[field][0].reported = true
	}
	l.Faulty = true
	l.file.Fail(l.Place(), diag.New("table_no_column", diag.Text("row", strconv.Itoa(l.headerRow)),
		diag.Text("names", strings.Join(names, " / ")), diag.Cause("advice", l.adviceOnColumn(group[0]))))
}

func (l *List) adviceOnColumn(field *layout.Field) error {
	if header, near := nearest.Among(field.Name, l.unknownHeaders()); near {
		return diag.New("table_rename_column", diag.Text("header", Shorten(header)), diag.Text("name", field.Name))
	}
	return diag.New("table_add_column")
}

// noteUnused names the columns that are not read, once. A provider's file has dozens, so there only near misses are named.
func (l *List) noteUnused() {
	var missing, unused []string
	for _, field := range l.edition.Fields {
		if !l.Has(field) && !l.columns[field][0].reported && field.Name != field.Code {
			missing = append(missing, field.Name)
		}
	}
	foreign := l.sheet == layout.HoldingsFileSheet
	for _, c := range l.all {
		if c.used || c.ignored || l.isTemplateColumn(c) || !l.file.Method.First() && asOfHeader.MatchString(layout.Fold(c.header)) {
			continue
		}
		at := l.file.Cell(l.grid.Sheet, c.index, l.headerRow)
		name, near := nearest.Among(c.header, missing)
		switch {
		case near && c.field == nil && (!foreign || isSlip(c.header, name)) && (l.file.Method.First() || !isMacaulay(c.header)):
			l.file.Warn(at, "column_near_miss", diag.Text("found", Shorten(c.header)), diag.Text("name", name))
		case !foreign:
			unused = append(unused, c.header)
		case !l.file.Method.First():
			if code := l.mayMatter(c); code != "" {
				l.file.Warn(at, code, diag.Text("found", Shorten(c.header)))
			}
		}
	}
	l.file.warnUnused(l.grid.Sheet, unused)
}

// isTemplateColumn tells one of the many columns of a Tripartite Template or of S.06.02 that are of no use here.
func (l *List) isTemplateColumn(c *column) bool {
	return l.sheet == layout.HoldingsFileSheet && tptNumber.MatchString(c.header) || l.partial && solvencyCode.MatchString(c.header)
}

// These match folded headers.
var (
	likeRating   = regexp.MustCompile(`rating|bonitat|creditqu|moody|fitch`)
	likeSign     = regexp.MustCompile(`vorzeichen|^sign|longshort|sollhaben|^sh$|^ls$|^side$|aktivpassiv|assetliability|debitcredit|kaufverkauf|buysell|richtung|direction`)
	likeCurrency = regexp.MustCompile(`wahrung|currency|ccy|^whg|^crncy|^curr$`)
)

// mayMatter gives the warning for an unread column of a holdings file that could change the result.
// A sign or a currency that is the same in all rows cannot.
func (l *List) mayMatter(c *column) diag.Code {
	header := layout.Fold(c.header)
	rating, sign := likeRating.MatchString(header) && !noAgencyRating.MatchString(header), likeSign.MatchString(header)
	if !rating && !sign && !likeCurrency.MatchString(header) {
		return ""
	}
	first, varies := "", false
	for v := range l.values(c) {
		if text := v.cell.String(); !v.Empty() {
			first, varies = cmp.Or(first, text), varies || first != "" && text != first
		}
	}
	switch {
	case rating && first != "":
		return "column_like_rating"
	case !varies:
		return ""
	case sign:
		return "column_like_sign"
	}
	return "column_like_currency"
}

// isSlip tells a mistyped name from a longer or a shorter one.
func isSlip(header, name string) bool {
	a, b := layout.Fold(header), layout.Fold(name)
	return max(len(a), len(b))-min(len(a), len(b)) <= 1
}

func (f *File) warnUnused(sheet string, headers []string) {
	if len(headers) > 0 {
		f.Warn(f.Sheet(sheet), "columns_unused", diag.Count("count", len(headers)), diag.Text("names", Names(headers, 30)))
	}
}
