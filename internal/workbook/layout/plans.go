package layout

import (
	"slices"

	"anlagerisiko/stresstest"
)

// The columns of the sheet Absicherungen.
var (
	HedgedPosition = &Field{Name: "Position", Also: []string{"Abgesicherte Position", "Hedged position"},
		Else: []string{"ID"},
		Hint: "ID aus dem Blatt Kapitalanlagen, oder „Aktien“ für alle Aktien und Aktienfonds, auch die in Fonds.",
		Doc:  "an ID, or Aktien for the shares and equity funds in every position"}
	HedgeKind = &Field{Name: "Art", Also: []string{"Absicherungsart", "Typ", "Type", "Kind"}, Kind: Choice,
		Choices: HedgeKinds.Names,
		Hint:    "Put, Garantiefonds oder eine dynamische Wertsicherung (CPPI)."}
	HedgeShare = &Field{Name: "Anteil", Also: []string{"Absicherungsquote", "Sicherungsquote", "Share", "Hedge ratio"},
		Kind: Share, Range: Range{0, 1},
		Hint: "Abgesicherter Anteil der Position. Geht dem Volumen vor.",
		Doc:  "of the position; wins over Volumen"}
	HedgeVolume = &Field{Name: "Volumen", Also: []string{"Volume"}, Kind: Amount, Range: notNegative,
		Hint: "Abgesicherter Zeitwert am Stichtag, anstelle des Anteils.",
		Doc:  "the market value covered at Stichtag"}
	HedgeLevel = &Field{Name: "Sicherungsniveau", Also: []string{"Absicherungsniveau", "Protection level"},
		Else: []string{"Floor", "Strike"},
		Kind: Share, Range: Range{0, 1.5},
		Hint: "Gesicherter Wert im Verhältnis zum Zeitwert am Stichtag. 90 % heißt: Die ersten 10 % Verlust trägt " +
			"das Unternehmen.",
		Doc: "relative to the value at Stichtag"}
	Expiry = &Field{Name: "Laufzeitende", Also: []string{"Fälligkeit", "Verfall", "Verfalltag", "Expiry", "Expiry date",
		"Maturity", "End date"}, Kind: Date,
		Hint: "Leer heißt unbefristet. Eine Absicherung, die vor dem nächsten Geschäftsjahresende ausläuft, zählt " +
			"nicht.",
		Doc: "empty if open-ended"}
	Counterparty = &Field{Name: "Gegenpartei", Else: []string{"Kontrahent", "Garantiegeber", "Counterparty"},
		Hint: "Stillhalter oder Garantiegeber. Die Ratingspalten gelten für ihn."}
	HedgeStatus = &Field{Name: "Status", Kind: Choice, Choices: Planned.Names,
		Hint: "Ohne Angabe: umgesetzt. Eine geplante Absicherung zählt nur als Maßnahme.",
		Doc:  "default umgesetzt; a planned hedge counts only as a measure"}
	Underlying = &Field{Name: "Basiswert", Also: []string{"Underlying"}, Kind: Choice, Choices: Underlyings.Names,
		Hint: "Pflicht bei CPPI: der Markt, dessen Gap-Risiko gilt.",
		Doc:  "required for CPPI"}
	Interval = &Field{Name: "Handelsintervall", Also: []string{"Trading interval"}, Kind: Choice,
		Choices: Intervals.Names,
		Hint:    "Pflicht bei CPPI: die Zeit bis zur nächsten Umschichtung.",
		Doc:     "required for CPPI"}
	RulesProven = &Field{Name: "Regeln nachgewiesen", Also: []string{"Rules proven"}, Kind: Choice,
		Choices: Answers.Names,
		Hint:    "CPPI zählt nur mit ja: Die Regeln sind festgelegt und werden nachweislich eingehalten."}
	VolatilityRatio = &Field{Name: "Volatilitätsverhältnis", Also: []string{"Volatility ratio"}, Kind: Ratio,
		Range: notNegative,
		Hint:  "Bei CPPI: Volatilität des Portfolios geteilt durch die des Basiswerts. Ohne Angabe: 1.",
		Doc:   "for CPPI: the portfolio's volatility over the underlying's; default 1"}
)

// HedgeSheet has a row for each hedge.
var HedgeSheet = &Sheet{
	Name: "Absicherungen", Also: []string{"Absicherung", "Hedges", "Hedging"}, Optional: true,
	Fields: slices.Concat([]*Field{HedgedPosition, HedgeKind, HedgeShare, HedgeVolume, HedgeLevel, Expiry, HedgeStatus,
		Counterparty},
		creditFields, []*Field{Underlying, Interval, RulesProven, VolatilityRatio}),
	Required: [][]*Field{{HedgedPosition}, {HedgeKind}, {HedgeShare, HedgeVolume}, {HedgeLevel}},
	Hint:     "Puts, Garantiefonds und CPPI-Strategien.",
}

// The columns of the sheet Markt.
var (
	RiskFactor = &Field{Name: "Risikofaktor", Also: []string{"Faktor", "Risk factor"}, Kind: Choice,
		Choices: RiskFactors.Names,
		Hint:    "Jeder Faktor höchstens einmal. Für einen fehlenden gilt keine Bewegung als bereits eingetreten."}
	Index = &Field{Name: "Index", Else: []string{"Bezeichnung", "Name"},
		Hint: "Name des Index oder Zinssatzes, für den Bericht."}
	PreviousLevel = &Field{Name: "Stand Vorjahr",
		Also: []string{"Vorjahr", "Vorjahresstand", "Previous level", "Previous year", "Previous"}, Kind: Number,
		Hint: "Stand am letzten Geschäftsjahresende vor dem Stichtag. Aktien und Immobilien als Indexstand, Zins und " +
			"Spread mit Prozentzeichen.",
		Doc: "at the last financial year end before Stichtag: an index level, or for Zins and Spread a rate"}
	CurrentLevel = &Field{Name: "Stand Stichtag",
		Also: []string{"Stichtag", "Stand aktuell", "Aktuell", "Current level", "Current"}, Kind: Number,
		Hint: "Stand am Stichtag, in derselben Einheit."}
)

// MarketRates are what the levels of the rows Zins and Spread are. The other rows hold index levels.
var MarketRates = map[stresstest.RiskFactor]*Field{
	stresstest.RateFactor:   {Name: "Zins", Kind: Rate, Range: Range{-0.1, 0.3}},
	stresstest.SpreadFactor: {Name: "Spread", Kind: Rate, Range: Range{0, 0.3}},
}

// MarketSheet has the market's moves since the last year end.
var MarketSheet = &Sheet{
	Name: "Markt", Also: []string{"Marktdaten", "Market", "Market data"}, Optional: true,
	Fields:   []*Field{RiskFactor, Index, PreviousLevel, CurrentLevel},
	Required: [][]*Field{{RiskFactor}, {PreviousLevel}, {CurrentLevel}},
	Hint:     "Marktstände für das Szenario mit Gedächtnis. Ohne sie gleicht es dem Basisszenario.",
}

// The columns of the sheet Maßnahmen.
var (
	MeasureKind = &Field{Name: "Art", Also: []string{"Typ", "Type", "Kind"}, Else: []string{"Maßnahme", "Measure"},
		Kind: Choice, Choices: MeasureKinds.Names,
		Hint: "Eine der Maßnahmen des DAV-Hinweises. „Absicherung“ rechnet mit den geplanten Zeilen des Blatts " +
			"Absicherungen.",
		Doc: "Absicherung takes the planned rows of Absicherungen"}
	Description = &Field{Name: "Beschreibung", Else: []string{"Erläuterung", "Description"},
		Hint: "Text für den Bericht."}
	MeasureStatus = &Field{Name: "Status", Kind: Choice, Choices: MeasureStates.Names,
		Hint: "Ohne Angabe: geplant. Zugesagt heißt verbindlich, aber noch nicht abgerufen, und wird wie geplant " +
			"gerechnet. Eine umgesetzte Maßnahme steckt schon in den Zahlen und wird nur beschrieben.",
		Doc: "default geplant; umgesetzt is in the figures already"}
	MeasureAmount = &Field{Name: "Betrag", Also: []string{"Amount"}, Kind: Amount, Range: notNegative,
		Hint: "Wirkung der Maßnahme; bei einer Umschichtung der verkaufte Zeitwert.",
		Doc:  "its effect; for Umschichtung the market value moved, at most the position's"}
	MeasurePosition = &Field{Name: "Position", Else: []string{"ID"},
		Hint: "Bei Umschichtung und Umgliederung: ID aus dem Blatt Kapitalanlagen.",
		Doc:  "an ID; required for a planned Umschichtung or Umgliederung"}
	MeasureTarget = &Field{Name: "Ziel", Also: []string{"Target"},
		Hint: "Bei einer Umschichtung: ID der gekauften Position oder „Kasse“.",
		Doc:  "of an Umschichtung: an ID, or Kasse, which is assumed with a warning"}
)

// MeasureSheet has a row for each measure.
var MeasureSheet = &Sheet{
	Name: "Maßnahmen", Also: []string{"Maßnahme", "Measures", "Actions"}, Optional: true,
	Fields:   []*Field{MeasureKind, Description, MeasureStatus, MeasureAmount, MeasurePosition, MeasureTarget},
	Required: [][]*Field{{MeasureKind}},
	Hint:     "Geplante und umgesetzte Maßnahmen. Sie ändern das Urteil nicht; der Bericht beziffert ihre Wirkung.",
}
