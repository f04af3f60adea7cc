// Package rule is the one table of what a method does differently from the method before it. Code asks
// method.Has(rule.X) and never compares method numbers. A released rule keeps its meaning and its method.
//
// Method 2 is older than this table: what sets it apart from method 1 is behind Method.First.
package rule

// Rule is a named difference between two methods.
type Rule struct{ since int }

// Since is the first method that has the rule.
func (r Rule) Since() int { return r.since }

// The rules of the calculation.
var (
	// StatedBookShare divides a held fund's book value by its Buchwertanteil Zinsträger, not by market weights.
	StatedBookShare = Rule{3}
	// InterestReserveEarnsNothing takes the Zinszusatzreserve out of the reserve that grows by the Rechnungszins.
	InterestReserveEarnsNothing = Rule{3}
	// GainNeedsDate lets a derivative gain only if it is known to last until the year end.
	GainNeedsDate = Rule{3}
	// ConvexHiddenLosses stresses held papers with an exponential in the duration, or by their Stresswert.
	ConvexHiddenLosses = Rule{3}
	// IncomeIsCash lets income arrive without a sale, and lets Veräußerbar decide what can be sold.
	IncomeIsCash = Rule{3}
	// UnsecuredDebtors ranks debtors by what is unsecured, apart from pools, Pfandbriefe and EEA states.
	UnsecuredDebtors = Rule{3}
	// OwnScenariosInFull reads the sheet Szenarien and flat haircuts, and gives each own scenario its hidden losses.
	OwnScenariosInFull = Rule{3}
	// PledgedMeasures knows the Status zugesagt, which is computed like a planned measure.
	PledgedMeasures = Rule{3}
)

// The rules of reading.
var (
	// RuleSheet lets the sheet Regeln fill empty cells.
	RuleSheet = Rule{3}
	// FloaterTerms gives a floater the spread duration of its terms, even if it has a Duration.
	FloaterTerms = Rule{3}
	// LotsByNominal shares an amount among the lots of one paper by their Nominal.
	LotsByNominal = Rule{3}
	// AccountingWhereItCounts ignores the Bilanzierung of Vorkäufe and unit-linked assets.
	AccountingWhereItCounts = Rule{3}
	// NominalFactors multiplies Nominal by a Poolfaktor or an Indexfaktor.
	NominalFactors = Rule{3}
	// RatingsByKind keeps ratings at purchase and internal ones apart from agencies', and doubts national scales.
	RatingsByKind = Rule{3}
	// FullTripartite reads the signs, deltas, factors and codes that the Tripartite Template allows.
	FullTripartite = Rule{3}
	// EveryRowAccountedFor counts each row with an amount, takes it as a total, or names it in a warning.
	EveryRowAccountedFor = Rule{3}
	// SplittingColumns looks at an unread column that divides the rows by date, side or fund.
	SplittingColumns = Rule{3}
	// UnitPerColumn applies a unit in a header to that column alone.
	UnitPerColumn = Rule{3}
	// OrdinaryValues reads a maturity of 31.12.99 as perpetual, a weight of "<0.01%", and a minus before a blank.
	OrdinaryValues = Rule{3}
	// OrdinaryFundLists reads a fund's sections, classes under other headers, and values in two currencies.
	OrdinaryFundLists = Rule{3}
	// OrdinaryBalanceSheets honours the unit and years above the notes, and a sheet pasted into the template.
	OrdinaryBalanceSheets = Rule{3}
	// BoundedLookThrough lowers the limit of parts, and holds all holdings files together to the limits of one.
	BoundedLookThrough = Rule{3}
	// CompanyInWorkbook reads Aufsicht, Abschnitt, Word-Vorlage, SCR-Quote, Bilanzposten and the findings' dates.
	CompanyInWorkbook = Rule{3}
)

// The rules of what a run adds to the test.
var (
	// InputChecks runs the list of checks on what was read.
	InputChecks = Rule{3}
	// Outlook adds the section on the ability to hold.
	Outlook = Rule{3}
	// Prudence adds the section on the prudence of the valuation.
	Prudence = Rule{3}
)
