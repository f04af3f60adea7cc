package layout

import "slices"

var durations = Range{-5, 100}

// The columns of the sheet Kapitalanlagen.
var (
	ID = &Field{Name: "ID", Also: []string{"Positions-ID", "Position ID", "Asset ID"}, Code: "C0040",
		Else: []string{"Kennung", "Positionsnummer", "Position", "ISIN", "WKN", "Nr.", "Nummer", "Lfd. Nr."},
		Hint: "Kennung der Position, etwa die ISIN. Darf sich wiederholen; Durchschau und Absicherung gelten dann für jede dieser Zeilen.",
		Doc:  "may repeat, as for one ISIN in two lots; a fund's parts and a hedge then apply to each lot"}
	Name = &Field{Name: "Bezeichnung", Code: "C0190", TPT: "17",
		Else: []string{"Name", "Wertpapierbezeichnung", "Titel", "Wertpapier", "Description", "Security name", "Instrument name", "Item Title"},
		Hint: "Name der Anlage, wie er im Bericht erscheinen soll.",
		Doc:  "the name"}
	Class = &Field{Name: "Anlageklasse", Also: []string{"Assetklasse", "Anlageart", "Asset class"}, Else: []string{"Klasse", "Class"},
		Kind: Choice, Choices: Classes.Names,
		Hint: "Bestimmt, wie gestresst wird. Eigene Kürzel lassen sich in der Konfiguration unter [classes] zuordnen. Darf fehlen, wenn der CIC angegeben ist.",
		Doc:  "decides the stress"}
	Accounting = &Field{Name: "Bilanzierung", Also: []string{"Bilanzierungsart", "Accounting", "Accounting treatment"}, Kind: Choice, Choices: Treatments.Names,
		Hint: "Pflicht bei Festverzinslichen. Umlaufvermögen: Zins- und Spreadstress auf den Zeitwert. Anlagevermögen und Nennwert: Ausfallabschlag auf den Buchwert.",
		Doc:  "required for Festverzinsliche"}
	BookValue = &Field{Name: "Buchwert", Also: []string{"Buchwert HGB", "HGB-Buchwert", "Bilanzwert", "Book value", "Carrying amount"}, Kind: Amount,
		Hint: "HGB-Buchwert am Stichtag. Nur Kasse darf negativ sein.",
		Doc:  "only Kasse may be negative"}
	MarketValue = &Field{Name: "Zeitwert", Also: marketValues, Code: "C0170", Kind: Amount,
		Hint: "Zeitwert am Stichtag, ohne Stückzinsen und ohne den Wert von Optionen. Pflicht, wo mit Zeitwerten gerechnet wird.",
		Doc:  "without accrued interest or an option's own value; required where it is counted, and elsewhere its absence is a warning"}
	Income = &Field{Name: "Laufender Ertrag", Also: []string{"Laufende Erträge", "Lfd. Ertrag", "Jahresertrag", "Annual income", "Current income"},
		Else: []string{"Ertrag", "Income"}, Kind: Amount,
		Hint: "Zinsen, Mieten oder Ausschüttungen eines ganzen Jahres. Geht der laufenden Verzinsung vor. Bei Aktien wird kein Ertrag angesetzt.",
		Doc:  "a year's amount; wins over the rate; without either, income is 0, with a warning"}
	Yield = &Field{Name: "Laufende Verzinsung", Also: []string{"Lfd. Verzinsung", "Running yield", "Current yield", "Book yield"},
		Else: []string{"Verzinsung"}, Kind: Rate, Range: Range{-1, 1},
		Hint: "Jahresertrag als Satz auf den Buchwert, anstelle des laufenden Ertrags.",
		Doc:  "a year's income as a rate on the book value"}
	Duration = &Field{Name: "Duration", Also: modifiedDurations, Code: "C0360", Kind: Number, Range: durations,
		Hint: "Modifizierte Duration in Jahren. Pflicht, wo der Zins gestresst wird.",
		Doc:  "modified; required where the rate is stressed"}
	SpreadDuration = &Field{Name: "Spreadduration", Also: []string{"Credit duration", "Credit sensitivity"}, TPT: "92", Kind: Number, Range: durations,
		Hint: "Nur wenn sie von der Duration abweicht, etwa bei variabel verzinsten Papieren.",
		Doc:  "default: the duration"}
	IssuerKind = &Field{Name: "Emittententyp", Also: []string{"Emittentenart", "Schuldnertyp", "Issuer type"}, Kind: Choice, Choices: IssuerKinds.Names,
		Hint: "Ohne Angabe: Unternehmen. Staat braucht das Land. Staatsanleihen in fremder Währung als Unternehmen eintragen.",
		Doc:  "default Unternehmen; Staat needs Land; enter a state's debt in a foreign currency as Unternehmen"}
	AgencyRating = &Field{Name: "Rating", Also: []string{"Externes Rating", "External rating", "Credit rating", "Emissionsrating", "Ratingklasse"},
		Code: "C0320", TPT: "112", Kind: Rating, Repeatable: true,
		Hint: "Langfristiges Rating, etwa AA- oder Aa3. Für jede Agentur eine Spalte, die mit „Rating“ beginnt; von mehreren zählt das zweitbeste.",
		Doc:  "long-term; any number of columns such as Rating S&P, Rating Moody's, Rating Fitch; the second best counts"}
	Step = &Field{Name: "Bonitätsstufe", Also: []string{"Credit quality step", "CQS"}, Code: "C0340", TPT: "59", Kind: Rating,
		Hint: "0 bis 6 für AAA bis CCC, 9 für keine. Zählt nur ohne Agenturrating.",
		Doc:  "0 to 6 for AAA to CCC, 9 for none; counts without an agency rating"}
	ComparableRating = &Field{Name: "Vergleichsrating", Also: []string{"Comparable rating"}, Kind: Rating,
		Hint: "Rating einer vergleichbaren Anlage. Zählt nur ohne Agenturrating und Bonitätsstufe.",
		Doc:  "of a comparable investment; counts without a rating or a step"}
	CDSSpread = &Field{Name: "CDS-Spread (bp)", Also: []string{"CDS-Spread", "CDS"}, Kind: BasisPoints, Range: notNegative,
		Hint: "In Basispunkten. Zählt nur, wenn jedes Rating fehlt.",
		Doc:  "in basis points; counts without any rating"}
	Collateral = &Field{Name: "Besicherungsquote", Also: []string{"Collateral ratio", "Secured share"}, Kind: Share, Range: Range{0, 1},
		Hint: "Besicherter Anteil; mindert den Ausfallabschlag. Ohne Angabe 0, bei Policendarlehen 100 %.",
		Doc:  "lowers the default loss; default 0, for Policendarlehen 100 %"}
	Hold = &Field{Name: "Halteabsicht", Also: []string{"Dauerhalteabsicht", "Hold to maturity", "Held to maturity"}, Kind: Choice, Choices: Answers.Names,
		Hint: "nein: Zins- und Spreadstress auch für Ausleihungen und Anlagevermögen. ja: Ein Rentenfonds im Anlagevermögen zählt zum Buchwert.",
		Doc:  "nein puts any fixed income at market value; ja puts a Rentenfonds in Anlagevermögen at book value"}
	Issuer = &Field{Name: "Emittent", Else: []string{"Issuer", "Issuer name", "Emittentenname", "Schuldner", "Aussteller"}, Code: "C0200", TPT: "46",
		Hint: "Für die Prüfung der Konzentration. Denselben Schuldner immer gleich schreiben.",
		Doc:  "for the concentration check"}
	Country = &Field{Name: "Land", Also: []string{"Emittentenland", "Sitzland", "Country", "Issuer country"}, Else: []string{"Standort", "Location"},
		Code: "C0270", TPT: "52",
		Hint: "Land des Emittenten: ISO-Code (DE) oder Name. Pflicht beim Emittententyp Staat.",
		Doc:  "an ISO code, or a German or English name"}
	Sector = &Field{Name: "Branche", Else: []string{"Sektor", "Sector", "Industry"},
		Hint: "Für die Prüfung der Streuung.",
		Doc:  "for the concentration check"}
	Currency = &Field{Name: "Währung", Else: []string{"Marktwährung", "Market currency", "Currency", "Whg.", "CCY"}, Code: "C0280", TPT: "21",
		Hint: "Währung der Anlage als ISO-Code; ohne Angabe EUR. Die Beträge stehen trotzdem in Euro.",
		Doc:  "of the asset, default EUR; its amounts are in euros all the same"}
	CIC = &Field{Name: "CIC", Also: []string{"CIC-Code"}, Code: "C0290", TPT: "12",
		Hint: "Code nach Solvency II, etwa DE21. Ersetzt Anlageklasse und Emittententyp, wo diese leer sind.",
		Doc:  "stands in for an empty Anlageklasse and Emittententyp"}
	HoldingsFile = &Field{Name: "Durchschaudatei", Also: []string{"Holdings file", "Look-through file"},
		Hint: "Bestandsdatei eines Fonds (TPT, ETF-Liste oder eigene Spalten; xlsx oder CSV), Pfad relativ zu dieser Mappe. Ersetzt die Zeilen in Fondsdurchschau.",
		Doc:  "a fund's holdings file, relative to the workbook, in place of rows in Fondsdurchschau"}

	// AccruedInterest and UnitLinkedFlag exist in S.06.02 only.
	AccruedInterest = &Field{Name: "C0180", Code: "C0180", Kind: Amount}
	UnitLinkedFlag  = &Field{Name: "C0090", Code: "C0090", Kind: Choice}
)

var (
	marketValues      = []string{"Marktwert", "Kurswert", "Market value", "Fair value"}
	modifiedDurations = []string{"Mod. Duration", "Modified duration", "Modifizierte Duration", "Duration (mod.)", "Duration (modifiziert)", "Duration (modified)"}
	creditFields      = []*Field{AgencyRating, Step, ComparableRating, CDSSpread}
	issuerFields      = []*Field{Issuer, Country, Sector, Currency, CIC}
)

// PositionSheet has a row for each investment.
var PositionSheet = &Sheet{
	Name: "Kapitalanlagen", Also: []string{"Kapitalanlage", "Anlagen", "Positionen", "Investments", "Positions", "S.06.02", "S.06.02.01"},
	Fields: slices.Concat([]*Field{ID, Name, Class, Accounting, BookValue, MarketValue, Income, Yield, Duration, SpreadDuration, IssuerKind},
		creditFields, []*Field{Collateral, Hold}, issuerFields, []*Field{HoldingsFile, AccruedInterest, UnitLinkedFlag}),
	Required: [][]*Field{{ID}, {Class, CIC}, {BookValue}},
	Hint:     "Eine Zeile für jede Position. Ein Export aus der Kapitalanlageverwaltung kann das Blatt ersetzen.",
}

// The columns that only a fund's holdings have.
var (
	Fund = &Field{Name: "Fonds", Also: []string{"Fonds-ID", "Fund", "Fund ID"}, TPT: "1",
		Hint: "ID des Fonds im Blatt Kapitalanlagen.",
		Doc:  "an ID in Kapitalanlagen"}
	HoldingShare = &Field{Name: "Anteil", Also: []string{"Share"}, Else: []string{"Gewichtung", "Gewicht", "Weight", "Weighting"}, Kind: Share,
		Hint: "Anteil am Fonds. Die Anteile eines Fonds müssen 100 % ergeben, auf einen Prozentpunkt genau. Nur Kasse darf negativ sein.",
		Doc:  "a fund's shares add up to 100 %, within one point; only Kasse may be negative; wins over Zeitwert"}
	HoldingValue = &Field{Name: "Zeitwert", Also: marketValues, TPT: "24", Kind: Weight,
		Hint: "Anstelle des Anteils, dann in allen Zeilen des Fonds. Es zählen nur die Verhältnisse.",
		Doc:  "in place of Anteil, then in all rows of the fund; only the proportions count"}

	// ListedDuration prefers the modified duration where a provider lists several.
	ListedDuration = &Field{Name: modifiedDurations[0], Also: modifiedDurations[1:], TPT: "90", Kind: Number, Range: durations,
		Else: []string{"Duration", "Effective duration", "Effektive Duration", "Effektivduration"}}
	// Exposure is that of a derivative.
	Exposure = &Field{Name: "Exposure", Else: []string{"Notional value", "Nominalwert"}, TPT: "28", Kind: Weight}
)

// HoldingSheet splits funds into their parts.
var HoldingSheet = &Sheet{
	Name: "Fondsdurchschau", Also: []string{"Durchschau", "Look-through", "Fund look-through", "Fund holdings"}, Optional: true,
	Fields: slices.Concat([]*Field{Fund, Name, Class, HoldingShare, HoldingValue, Duration, SpreadDuration, IssuerKind},
		creditFields, []*Field{Collateral}, issuerFields),
	Required: [][]*Field{{Fund}, {Class, CIC}, {HoldingShare, HoldingValue}},
	Hint:     "Die Bestandteile der Fonds. Pflicht für Mischfonds, wenn keine Durchschaudatei genannt ist.",
}

// HoldingsFileSheet is the table in a Durchschaudatei.
var HoldingsFileSheet = &Sheet{
	Name: "Durchschaudatei",
	Fields: slices.Concat([]*Field{Fund, Name, Class, HoldingShare, HoldingValue, ListedDuration, SpreadDuration, IssuerKind},
		creditFields, []*Field{Collateral, Exposure}, issuerFields),
	Required: [][]*Field{{Class, CIC}, {HoldingValue, HoldingShare}},
}
