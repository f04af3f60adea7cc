package start

import (
	"regexp"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// column is a surveyed column with a guess at what an unknown header means.
type column struct {
	table.Surveyed
	suggested *layout.Field
}

func (c column) meant() *layout.Field {
	if c.Field != nil {
		return c.Field
	}
	return c.suggested
}

// otherThing matches a folded header that resembles one of ours, but holds something else.
var otherThing = regexp.MustCompile(`vorjahr|vorquartal|vj$|^vj|prev|prior|macaul|differenz|veranderung|reserve|` +
	`stille|datum$|[12]\d{3}$|fw$|lokal|local|steur|erwerb|purchase|kauf|anschaffung|devisen`)

// headerHints match folded headers, in which "ue" and "ü" are "u". The first that fits counts.
var headerHints = []headerHint{
	hint(layout.ISIN, `isin`),
	hint(layout.ID, `kenn(ung|n?ummer|nr)|identifier|^(wertpapier|wp|gattungs?|positions?|pos|anlagen?|vertrags|`+
		`geschafts|darlehens|inventar|sec|security|instrument|asset)(nr|nummer|id|no|number|code)$`),
	hint(layout.BookShare, `(buchw|^bw).*(anteil|quote)`),
	hint(layout.BookValue, `buchw|^bw|^hgbbw|bookval|bilanzwert|carrying`),
	hint(layout.StressValue, `stressw|stressedval|200bp`),
	hint(layout.MarketValue, `marktw|zeitw|kursw|^(mw|zw|mv)|marketval|mktval|fairval|cleanval`),
	hint(layout.SpreadDuration, `(spread|credit|oas).*dur`),
	hint(layout.Duration, `duration|^dur[^c]|dur$`),
	hint(layout.Accounting, `bewertungs(klasse|kategorie|art|methode)|bilanzier|bilanzkategorie|widmung|`+
		`haltekategorie|accounting`),
	hint(layout.Country, `(emittent|schuldner|issur).*(land|country)|country|^land|sitz`),
	hint(layout.IssuerKind, `(emittent|schuldner|issur).*(art|typ|type|kategorie|klasse)$`),
	hint(layout.ComparableRating, `(intern|eigen|haus).*(rating|rtg|bonitat)|(rating|rtg|bonitat).*(int|eigen)`),
	hint(layout.AgencyRating, `rating|rtg|bonitat`),
	hint(layout.Class, `(produkt|wertpapier|wp|gattungs|anlage|instrumenten?|asset|security|sec|product)`+
		`(art|typ|type|klasse|class|kategorie|gruppe|group)$`),
	hint(layout.Issuer, `emittent|issur|schuldner`),
	hint(layout.Name, `bezeichn|name$|kurztext|langtext|descr|^securitydes$`),
	hint(layout.Coupon, `kupon$|coupon$|^cpn$|(kupon|coupon)(rate|satz)|zinssatz|nominalzins`),
	hint(layout.RateKind, `(zins|kupon|coupon|cpn)(art|typ|type)$`),
	hint(layout.PoolFactor, `(pool|tilgungs).*fa[ck]tor`),
	hint(layout.Sellable, `verausserbar|fungib`),
	hint(layout.Nominal, `nominal|nennw|paramount|faceval`),
	hint(layout.Maturity, `fallig|maturity|laufzeitende`),
	hint(layout.Income, `ertrag|income`),
	hint(layout.Currency, `wahrung|currency|crncy|ccy|whg`),
	hint(layout.Sector, `branche|sektor|sector`),
}

type headerHint struct {
	field  *layout.Field
	header *regexp.Regexp
}

func hint(field *layout.Field, pattern string) headerHint {
	return headerHint{field, regexp.MustCompile(pattern)}
}

// suggestColumns guesses by headers, and then by values. No field is suggested that another column has.
func suggestColumns(surveyed []table.Surveyed) []column {
	t := found{columns: make([]column, len(surveyed))}
	for i, s := range surveyed {
		t.columns[i].Surveyed = s
	}
	for _, guess := range []func(column) *layout.Field{byHeader, byValues} {
		for i, c := range t.columns {
			if c.meant() != nil || c.Template || len(c.Cells) == 0 || otherThing.MatchString(layout.Fold(c.Header)) {
				continue
			}
			if field := guess(c); field != nil && (field.Repeatable || !t.has(field)) && suits(c, field) {
				t.columns[i].suggested = field
			}
		}
	}
	return t.columns
}

func byHeader(c column) *layout.Field {
	name, _ := typed.CutUnit(c.Header)
	folded := layout.Fold(name)
	for _, h := range headerHints {
		if h.header.MatchString(folded) {
			return h.field
		}
	}
	return nil
}

func byValues(c column) *layout.Field {
	if c.mostly(func(cell grid.Cell) bool { return table.IsISIN(cell.Text) }) {
		return layout.ISIN
	}
	for _, field := range []*layout.Field{layout.Accounting, layout.Class, layout.IssuerKind} {
		if c.mostly(func(cell grid.Cell) bool { return !cell.Numeric() && suggestWord(field, cell.Text) != "" }) {
			return field
		}
	}
	return nil
}

// suits keeps a column of words from being suggested as one of numbers or ratings.
func suits(c column, field *layout.Field) bool {
	return c.mostly(func(cell grid.Cell) bool {
		if field.Kind == layout.Rating {
			_, err := typed.ParseRating(cell.String())
			return err == nil
		}
		_, number := typed.ParseNumber(cell.Text)
		return !field.Kind.Numeric() || number || cell.Numeric()
	})
}

// mostly looks at the first cells only.
func (c column) mostly(is func(grid.Cell) bool) bool {
	cells, count := c.Cells[:min(len(c.Cells), 200)], 0
	for _, cell := range cells {
		if is(cell) {
			count++
		}
	}
	return 2*count > len(cells)
}

// shortWords are usual abbreviations. They are too uncertain to be read unasked.
var shortWords = map[string]string{
	"akt": layout.Classes.Name(stresstest.Shares), "eq": layout.Classes.Name(stresstest.Shares),
	"imm": layout.Classes.Name(stresstest.RealEstate), "immo": layout.Classes.Name(stresstest.RealEstate),
	"ssd": layout.Classes.Name(stresstest.PromissoryNotes), "hyp": layout.Classes.Name(stresstest.Mortgages),
	"bet": layout.Classes.Name(stresstest.Participations), "pol": layout.Classes.Name(stresstest.PolicyLoans),
	"pe": layout.Classes.Name(stresstest.Alternatives), "isv": layout.Classes.Name(stresstest.Bonds),
	"fg": layout.Classes.Name(stresstest.Deposits), "tg": layout.Classes.Name(stresstest.Deposits),
	"nw": layout.Treatments.Name(stresstest.NominalValue), "corp": layout.IssuerKinds.Name(stresstest.CorporateIssuer),
	"govt": layout.IssuerKinds.Name(stresstest.StateIssuer), "sov": layout.IssuerKinds.Name(stresstest.StateIssuer),
}

// suggestWord gives the listed value that a code is or may be, or "".
func suggestWord(field *layout.Field, code string) string {
	for _, word := range []string{code, shortWords[layout.Fold(code)], layout.Unnumbered(code)} {
		if choice, known := field.Choice(word); known && word != "" {
			return choice
		}
	}
	if _, vague := layout.VagueClasses.Find(code); vague {
		return ""
	}
	choice, _ := nearest.Among(code, field.Choices)
	return choice
}
