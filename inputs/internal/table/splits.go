package table

import (
	"regexp"
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// mostGroups bounds the different values of a column that splits the rows into funds, companies or sides.
const mostGroups = 30

// doubtSplittingColumns looks at each unread column that divides the rows into long and short, or into several funds
// or companies.
func (l *List) doubtSplittingColumns() {
	if l.sheet != layout.PositionSheet && !l.holdsWeights() {
		return
	}
	for _, c := range l.all {
		if c.used || c.ignored || c.lookedAt || l.isTemplateColumn(c) {
			continue
		}
		values := l.distinct(c, mostGroups+1)
		if len(values) == 0 || len(values) > mostGroups {
			continue
		}
		args := []diag.Arg{diag.Text("found", Shorten(c.header)), diag.Text("names", Names(values, listed))}
		at := l.cell(c.index, l.headerRow)
		if rows := l.shortWithoutSign(c, values); len(rows) > 0 {
			l.doubt(at, "column_splits_sides", func() float64 { return l.sizeOf(rows) },
				append(args, diag.Count("count", len(rows)))...)
			c.lookedAt = true
		} else if len(values) > 1 && l.splitsOwners(c, len(values)) {
			l.doubt(at, "column_splits_owners", func() float64 { return l.sizeOf(l.records) }, args...)
			c.lookedAt = true
		}
	}
}

// These match folded values. A single letter or a word with other meanings needs a header like a sign's.
var (
	shortWord = regexp.MustCompile(`^(short(position|sale|call|put|future)?|leerverkauf|verkauft?|sell|sold|written|` +
		`stillhalter|liability|liabilities|passiva?)$`)
	longWord = regexp.MustCompile(`^(long(position|call|put|future)?|(ge)?kauft?|buy|bought|purchased|` +
		`assets?|aktiva?|na|none|flat|neutral|other)$`)
	shortMark = regexp.MustCompile(`^(s|v|h|haben|p|credit)$`)
	termLike  = regexp.MustCompile(`laufzeit|frist|term|matur|duration|horizon|bucket`)
)

// shortWithoutSign gives the records that a column calls short, although none of their amounts is negative.
func (l *List) shortWithoutSign(c *column, values []string) (rows []grid.Row) {
	header := layout.Fold(c.header)
	isShort := map[string]bool{}
	for _, value := range values {
		isShort[layout.Fold(value)] = shortWord.MatchString(layout.Fold(value))
	}
	has := func(value string) bool { _, has := isShort[value]; return has }
	switch onlyLetters := len(isShort) == 2 && has("l") && has("s"); {
	case termLike.MatchString(header):
		return nil
	case has("s") && (has("h") || header == "sh"), has("soll"): // Soll is what the company owns
		isShort["h"], isShort["haben"] = true, true
	case has("a") && has("l") && len(isShort) == 2:
		isShort["l"] = true
	case onlyLetters || likeSign.MatchString(header):
		for value := range isShort {
			isShort[value] = isShort[value] || shortMark.MatchString(value)
		}
	default:
		for value, short := range isShort {
			if !short && !longWord.MatchString(value) {
				return nil
			}
		}
	}
	shortCells := map[string]bool{"-1": likeSign.MatchString(header), "-": likeSign.MatchString(header) && has("")}
	for _, value := range values {
		shortCells[value] = shortCells[value] || isShort[layout.Fold(value)]
	}
	for _, row := range l.records {
		if shortCells[row.At(c.index).String()] && !l.hasMinus(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// hasMinus tells whether the amount that gives a row its direction is negative: its exposure, or else any other.
func (l *List) hasMinus(row grid.Row) (negative bool) {
	for c := range l.numberColumns() {
		x, _ := plainAmount(row.At(c.index))
		if isExposure(c.field) && x[0] != 0 {
			return x[0] < 0
		}
		negative = negative || x[0] < 0 && c.additive() && c.field != layout.Income
	}
	return negative
}

// These match folded headers.
var (
	ownerSuffix = `(id|nr|nummer|number|no|name|code|kurzel|bezeichnung|ticker|symbol|isin|wkn)?$`
	fundHeader  = regexp.MustCompile(`^(fund|fonds|teilfonds|subfund|etf|portfolio|series|scheme|sondervermogen|` +
		`account|product|produkt|mandat|mandate)` + ownerSuffix + `|^(name|isin|ticker)(des|of|ofthe)?(fonds|fund|etf)$`)
	clientHeader = regexp.MustCompile(`^(mandant(en)?|mdt|buchungskreis|bukrs?|bukreis|companycode|client|` +
		`(legal|reporting)?entity|vu|versicherer|risikotrager|undertaking|konzerngesellschaft)` + ownerSuffix)
	// companyHeader may also head the issuers.
	companyHeader = regexp.MustCompile(`^(gesellschaft|unternehmen|company|firma)` + ownerSuffix)
)

// splitsOwners tells whether a column with so many different values names the fund or the company that holds a row.
func (l *List) splitsOwners(c *column, values int) bool {
	header := layout.Fold(c.header)
	switch {
	case clientHeader.MatchString(header):
		return true
	case l.sheet == layout.PositionSheet:
		return companyHeader.MatchString(header) && l.standsInBlocks(c, values) &&
			(2*values <= l.Len() || l.repeatsPapers(c))
	case l.sheet != layout.HoldingsFileSheet:
		return false
	case fundHeader.MatchString(header): // a fund of funds has a fund in each row
		return values < l.Len() || values == 2 && l.Has(layout.Name)
	}
	return 2*values <= l.Len() && l.standsInBlocks(c, values) && l.repeatsPapers(c)
}

// standsInBlocks tells whether the rows with one value stand together.
func (l *List) standsInBlocks(c *column, values int) bool {
	var last grid.Cell
	for v := range l.values(c) {
		if v.Empty() {
			return false
		}
		if v.cell != last {
			last, values = v.cell, values-1
		}
	}
	return values >= 0
}

// repeatsPapers tells whether most papers under the later values of a column stand under an earlier one too.
func (l *List) repeatsPapers(c *column) bool {
	if !slices.ContainsFunc([]*layout.Field{layout.ID, layout.HoldingID, layout.ISIN, layout.Name}, l.Has) {
		return false
	}
	firstValue := map[paperKey]grid.Cell{}
	var later, repeats int
	for i, row := range l.records {
		cell, key := row.At(c.index), l.paperKey(i)
		if isAmountLike(cell) && l.holdsWeights() {
			return false
		}
		first, seen := firstValue[key]
		if !seen {
			firstValue[key] = cell
		}
		if cell != l.records[0].At(c.index) {
			later++
		}
		if seen && first != cell {
			repeats++
		}
	}
	return 2*repeats > later
}
