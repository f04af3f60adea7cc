package holdings

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
)

// A synthetic ETF gets its index's return from a swap. What its provider lists is the basket that backs the swap,
// which may be of another class and another continent.
var (
	saysSynthetic = regexp.MustCompile(`(?i)synthetisch|synthetic|swap[ -]?(basiert|based)|funded swap|` +
		`\bswap (ucits|etf)|(substitute|swap|collateral)[ -]?(basket|portfolio)|` +
		`(träger|traeger|ersatz|tausch|sicherheiten)-?(portfolio|korb)|indire[ck]te? repli[ck]a|` +
		`(repli[ck]a|abbildung|methodology).{0,40}(swap|indire[ck]t)`)
	deniesSynthetic = regexp.MustCompile(`(?i)\b(nicht|keine?|ohne|non|not|no|nein|false|without)\b|physi[sc]|` +
		`risk (and|&|indicator)|risiko-? ?(und|indikator)`)
	replicationHeader = regexp.MustCompile(`(?i)repli[ck]a|abbildung`)
)

// isSynthetic tells whether a title or a name says that a fund is synthetic. A longer text is a disclaimer, which
// speaks of all the provider's funds.
func isSynthetic(text string) bool {
	const longest = 200
	text = strings.ReplaceAll(text, "_", " ")
	return len(text) <= longest && saysSynthetic.MatchString(text) && !deniesSynthetic.MatchString(text)
}

// syntheticNote is the name of a sheet, or a note near its top or its end, that calls the fund synthetic. It is empty
// if there is none.
func syntheticNote(g *grid.Grid) string {
	const reach, widest = 60, 4
	if isSynthetic(g.Sheet) {
		return g.Sheet
	}
	for i, row := range g.Rows {
		if i >= reach && i < len(g.Rows)-reach || len(row.Cells) > widest || slices.ContainsFunc(row.Cells, isFigure) {
			continue
		}
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, cell.Text)
		}
		if text := strings.Join(texts, " "); isSynthetic(text) {
			return text
		}
	}
	return ""
}

// isFigure marks the row of a holding, whose name says nothing of the fund.
func isFigure(cell grid.Cell) bool {
	_, number := typed.ParseNumber(cell.Text)
	return number || cell.Numeric() && cell.Kind != grid.Date
}

// doubtBasket doubts the whole of a fund that its file calls synthetic: in a note, or in a column of the list.
func doubtBasket(f *fund, list *table.List, note string) {
	for _, c := range list.Unread() {
		if replicationHeader.MatchString(c.Header) && len(c.Texts) == 1 && isSynthetic(c.Header+" "+c.Texts[0]) {
			note = c.Header + " " + c.Texts[0]
		}
	}
	if note != "" {
		f.doubt(list.Place(), "synthetic_fund", 1, diag.Text("found", table.Shorten(note)))
	}
}
