package table

import (
	"cmp"
	"regexp"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// noteUnused names the columns that are not read, once. A provider's file has dozens, so there only near misses are
// named.
func (l *List) noteUnused() {
	var missing, unused []string
	for _, field := range l.edition.Fields {
		if !l.Has(field) && !l.columns[field][0].reported && field.Name != field.Code {
			missing = append(missing, field.Name)
		}
	}
	foreign := l.sheet == layout.HoldingsFileSheet
	for _, c := range l.all {
		if c.used || c.ignored || c.lookedAt || l.isTemplateColumn(c) ||
			!l.file.Method.First() && asOfHeader.MatchString(layout.Fold(c.header)) {
			continue
		}
		at := l.cell(c.index, l.headerRow)
		name, near := nearest.Header(c.header, missing)
		switch {
		case near && c.field == nil && (!foreign || isSlip(c.header, name)) &&
			(l.file.Method.First() || !isMacaulay(c.header)):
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
	return l.sheet == layout.HoldingsFileSheet && tptNumber.MatchString(c.header) ||
		l.partial && solvencyCode.MatchString(c.header)
}

// These match folded headers.
var (
	likeRating = regexp.MustCompile(`rating|bonitat|creditqu|moody|fitch`)
	likeSign   = regexp.MustCompile(`vorzeichen|^sign|longshort|sollhaben|^sh$|^ls$|^side$|` +
		`aktivpassiv|assetliability|debitcredit|kaufverkauf|buysell|richtung|direction`)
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
		f.Warn(f.Sheet(sheet), "columns_unused", diag.Count("count", len(headers)),
			diag.Text("names", Names(headers, 30)))
	}
}
