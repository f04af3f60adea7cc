package table

import (
	"regexp"
	"slices"
	"strings"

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

// shortOfPair is, of two folded marks that speak for themselves, the one for short. Soll is what a company owns.
var shortOfPair = map[string]string{"l/s": "s", "a/l": "l", "h/s": "h", "haben/soll": "haben"}

// These match folded words. A shortMark has other meanings too, and needs a header like that of a sign.
var (
	shortWord = regexp.MustCompile(`^(short(position|sale|call|put|future)?|leerverkauf|verkauft?|sell|sold|written|` +
		`stillhalter|liability|liabilities|passiva?)$`)
	longWord = regexp.MustCompile(`^(long(position|call|put|future)?|(ge)?kauft?|buy|bought|purchased|` +
		`assets?|aktiva?|na|none|flat|neutral|other)$`)
	shortMark = regexp.MustCompile(`^(v|h|haben|p|credit)$`)
	longShort = regexp.MustCompile(`long|short|^ls$|side|sell`)
	termLike  = regexp.MustCompile(`laufzeit|frist|term|matur|duration|horizon|bucket`)
)

// shortWithoutSign gives the records that a column with these values calls short, although they have no minus.
func (l *List) shortWithoutSign(c *column, values []string) (rows []grid.Row) {
	isShort := shortValues(layout.Fold(c.header), values)
	for i := 0; i < len(l.records) && len(isShort) > 0; i++ {
		if row := l.records[i]; isShort[row.At(c.index).String()] && !l.hasMinus(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// shortValues gives the values that mean short, if a column with this folded header is one of sides.
func shortValues(header string, values []string) map[string]bool {
	var folded []string
	for _, value := range values {
		folded = append(folded, layout.Fold(value))
	}
	slices.Sort(folded)
	pair := strings.Join(slices.Compact(slices.Clone(folded)), "/")
	isSide := func(word string) bool { return shortWord.MatchString(word) || longWord.MatchString(word) }
	namesSign := likeSign.MatchString(header)
	allSides := !slices.ContainsFunc(folded, func(word string) bool { return !isSide(word) })
	if termLike.MatchString(header) || !namesSign && !allSides && shortOfPair[pair] == "" {
		return nil
	}
	isShort := map[string]bool{"-1": namesSign, "-": namesSign && slices.Contains(values, "+")}
	for _, value := range values {
		word := layout.Fold(value)
		if short, known := shortOfPair[pair]; known {
			isShort[value] = word == short
		} else if shortWord.MatchString(word) || namesSign && shortMark.MatchString(word) ||
			word == "s" && longShort.MatchString(header) {
			isShort[value] = true
		}
	}
	return isShort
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
		`account|product|produkt|mandat|mandate)` + ownerSuffix +
		`|^(name|isin|ticker)(des|of|ofthe)?(fonds|fund|etf)$`)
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
