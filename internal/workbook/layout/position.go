package layout

import "slices"

var durations = Range{-5, 100}

// The columns of the sheet Kapitalanlagen.
var (
	ID = &Field{Name: "ID", Also: []string{"Positions-ID", "Position ID", "Asset ID"}, Code: "C0040",
		Else: []string{"Kennung", "Positionsnummer", "Position", "ISIN", "WKN", "Nr.", "Nummer", "Lfd. Nr."},
		Hint: "Kennung der Position, etwa die ISIN. Darf sich wiederholen; Durchschau und Absicherung gelten dann " +
			"für jede dieser Zeilen.",
		Doc: "may repeat; a fund's parts and a hedge then apply to each lot"}
	Name = &Field{Name: "Bezeichnung", Code: "C0190", TPT: "17",
		Else: []string{"Name", "Wertpapierbezeichnung", "Titel", "Wertpapier", "Description", "Security name",
			"Instrument name", "Item Title"},
		Listed: []string{"Holding name", "Constituent name", "Security description", "Full name",
			"Bezeichnung der Position", "Wertpapiername",
			"Wertpapiere", "Securities", "Security", "Holdings", "Holding", "Gattungsbezeichnung",
			"Company", "Company name", "Unternehmen", "Firma", "Gesellschaft", "Asset name", "Position name",
			"Constituent", "Instrument", "Investment", "Stock name", "Issue name",
			"Ticker", "Symbol", "Stock ticker", "Holding ticker", "Emittententicker"},
		Hint: "Name der Anlage, wie er im Bericht erscheinen soll."}
	Class = &Field{Name: "Anlageklasse", Also: []string{"Assetklasse", "Anlageart", "Asset class"},
		Else: []string{"Klasse", "Class"},
		Kind: Choice, Choices: Classes.Names,
		Hint: "Bestimmt, wie gestresst wird. Eigene Kürzel lassen sich im Blatt Zuordnung erklären. Darf fehlen, " +
			"wenn der CIC angegeben ist."}
	Accounting = &Field{Name: "Bilanzierung", Also: []string{"Bilanzierungsart", "Accounting", "Accounting treatment"},
		Kind: Choice, Choices: Treatments.Names,
		Hint: "Pflicht bei Festverzinslichen. Umlaufvermögen: Zins- und Spreadstress auf den Zeitwert. " +
			"Anlagevermögen und Nennwert: Ausfallabschlag auf den Buchwert.",
		Doc: "required for Festverzinsliche"}
	BookValue = &Field{Name: "Buchwert", Also: []string{"Buchwert HGB", "HGB-Buchwert", "Bilanzwert", "Book value",
		"Carrying amount"}, Kind: Amount,
		Hint: "HGB-Buchwert am Stichtag; bei Derivaten und Vorkäufen meist 0. Nur Kasse und Derivate dürfen negativ " +
			"sein.",
		Doc: "only Kasse and Derivate may be negative"}
	MarketValue = &Field{Name: "Zeitwert", Also: marketValues, Code: "C0170", Kind: Amount,
		Hint: "Zeitwert am Stichtag, ohne Stückzinsen und ohne die Optionen des Blatts Absicherungen. Pflicht, wo " +
			"mit Zeitwerten gerechnet wird; sonst nötig für die stillen Lasten. Bei Kasse, Derivaten und Vorkäufen " +
			"mit Vorzeichen.",
		Doc: "without accrued interest or a hedge's own value; required where it is counted; signed for Kasse, " +
			"Derivate and Vorkäufe"}
	Income = &Field{Name: "Laufender Ertrag",
		Also: []string{"Laufende Erträge", "Lfd. Ertrag", "Jahresertrag", "Annual income", "Current income"},
		Else: []string{"Ertrag", "Income"}, Kind: Amount,
		Hint: "Zinsen, Mieten oder Ausschüttungen eines ganzen Jahres. Geht der laufenden Verzinsung vor. Bei Aktien " +
			"wird kein Ertrag angesetzt.",
		Doc: "a year's amount; wins over the rate"}
	Yield = &Field{Name: "Laufende Verzinsung",
		Also: []string{"Lfd. Verzinsung", "Running yield", "Current yield", "Book yield"},
		Else: []string{"Verzinsung"}, Kind: Rate, Range: Range{-1, 1},
		Hint: "Jahresertrag als Satz auf den Buchwert, anstelle des laufenden Ertrags.",
		Doc:  "a year's income as a rate on the book value"}
	Duration = &Field{Name: "Duration", Also: modifiedDurations, Code: "C0360", Kind: Number, Range: durations,
		Hint: "Modifizierte Duration in Jahren. Pflicht, wo der Zins gestresst wird; sonst nötig für die stillen " +
			"Lasten. Fehlt sie, wird sie aus Kupon, Fälligkeit und Kurs berechnet. Bei Zinsderivaten die Duration " +
			"des Basiswerts.",
		Doc: "modified; required where the rate is stressed"}
	SpreadDuration = &Field{Name: "Spreadduration", Also: []string{"Credit duration", "Credit sensitivity"}, TPT: "92",
		Kind: Number, Range: durations,
		Hint: "Nur wenn sie von der Duration abweicht, etwa bei variabel verzinsten Papieren.",
		Doc:  "default: the duration"}
	IssuerKind = &Field{Name: "Emittententyp", Also: []string{"Emittentenart", "Schuldnertyp", "Issuer type"},
		Kind: Choice, Choices: IssuerKinds.Names,
		Hint: "Ohne Angabe: Unternehmen. Staat braucht das Land. Lautet eine Staatsanleihe auf eine fremde Währung, " +
			"gilt der Spreadabschlag für Unternehmen.",
		Doc: "default Unternehmen; Staat needs Land"}
	AgencyRating = &Field{Name: "Rating", Also: []string{"Externes Rating", "External rating", "Credit rating",
		"Emissionsrating", "Ratingklasse"},
		Else: []string{"Emittentenrating", "Issuer rating", "Bonität"},
		Code: "C0320", TPT: "112", Kind: Rating, Repeatable: true,
		Hint: "Langfristiges Rating, etwa AA- oder Aa3. Für jede Agentur eine Spalte, die mit „Rating“ beginnt; von " +
			"mehreren zählt das zweitbeste.",
		Doc: "long-term; a column for each agency, such as Rating S&P"}
	Step = &Field{Name: "Bonitätsstufe", Also: []string{"Credit quality step", "CQS"}, Code: "C0340", TPT: "59",
		Kind: Rating,
		Hint: "0 bis 6 für AAA bis CCC, 9 für keine. Zählt nur ohne Agenturrating.",
		Doc:  "0 to 6 for AAA to CCC, 9 for none"}
	ComparableRating = &Field{Name: "Vergleichsrating", Also: []string{"Comparable rating"}, Kind: Rating,
		Else: []string{"Internes Rating", "Rating intern", "Eigenes Rating", "Hausrating", "Internal rating"},
		Hint: "Rating einer vergleichbaren Anlage, oder Ihr internes. Zählt nur ohne Agenturrating und Bonitätsstufe.",
		Doc:  "of a comparable investment, or an internal one"}
	CDSSpread = &Field{Name: "CDS-Spread (bp)", Also: []string{"CDS-Spread", "CDS"}, Kind: BasisPoints,
		Range: notNegative,
		Hint:  "In Basispunkten. Zählt nur, wenn jedes Rating fehlt.",
		Doc:   "in basis points"}
	Collateral = &Field{Name: "Besicherungsquote", Also: []string{"Collateral ratio", "Secured share"}, Kind: Share,
		Range: Range{0, 1},
		Hint:  "Besicherter Anteil; mindert den Ausfallabschlag. Ohne Angabe 0, bei Policendarlehen 100 %.",
		Doc:   "default 0, for Policendarlehen 100 %"}
	Hold = &Field{Name: "Halteabsicht", Also: []string{"Dauerhalteabsicht", "Hold to maturity", "Held to maturity"},
		Kind: Choice, Choices: Answers.Names,
		Hint: "nein: Zins- und Spreadstress auch für Ausleihungen und Anlagevermögen. ja: Bei einem Fonds im " +
			"Anlagevermögen zählen die festverzinslichen Bestandteile zum Buchwert."}
	Issuer = &Field{Name: "Emittent", Else: []string{"Issuer", "Issuer name", "Emittentenname", "Schuldner",
		"Aussteller"}, Code: "C0200", TPT: "46",
		Hint: "Für die Prüfung der Konzentration. Denselben Schuldner immer gleich schreiben."}
	Country = &Field{Name: "Land", Also: []string{"Emittentenland", "Sitzland", "Country", "Issuer country"},
		Else: []string{"Standort", "Location"},
		Listed: []string{"Country of issue", "Country of risk", "Location of risk", "Constituent country",
			"Trade country name", "Region"},
		Code: "C0270", TPT: "52",
		Hint: "Land des Emittenten: ISO-Code (DE) oder Name. Pflicht beim Emittententyp Staat.",
		Doc:  "an ISO code, or a German or English name"}
	Sector = &Field{Name: "Branche", Else: []string{"Sektor", "Sector", "Industry"},
		Listed: []string{"Sector classification", "Industry classification", "GICS sector",
			"Constituent industry classification name", "Branchenklassifizierung"},
		Hint: "Für die Prüfung der Streuung."}
	Currency = &Field{Name: "Währung", Else: []string{"Marktwährung", "Market currency", "Currency", "Whg.", "CCY"},
		Code: "C0280", TPT: "21",
		Listed: []string{"Local currency", "Currency local", "Trading currency", "Constituent currency ISO code",
			"Lokalwährung", "Handelswährung"},
		Hint: "Währung der Anlage als ISO-Code; ohne Angabe EUR. Die Beträge stehen trotzdem in Euro.",
		Doc:  "of the asset, default EUR; its amounts are in euros all the same"}
	CIC = &Field{Name: "CIC", Also: []string{"CIC-Code"}, Code: "C0290", TPT: "12",
		Hint: "Code nach Solvency II, etwa DE21. Ersetzt Anlageklasse und Emittententyp, wo diese leer sind."}
	HoldingsFile = &Field{Name: "Durchschaudatei", Also: []string{"Holdings file", "Look-through file"},
		Hint: "Bestandsdatei eines Fonds (TPT, ETF-Liste oder eigene Spalten; xlsx oder CSV), Pfad relativ zu dieser " +
			"Mappe, auch mit *. Für einen Zielfonds in Fondsdurchschau eine Zeile nur mit Fonds und Durchschaudatei " +
			"anlegen.",
		Doc: "a fund's holdings file, relative to the workbook, in place of its rows in Fondsdurchschau"}

	BookShare = &Field{Name: "Buchwertanteil Zinsträger",
		Also: []string{"Buchwertanteil", "Book share", "Book share of bonds"},
		Kind: Share, Range: Range{0, 1},
		Hint: "Bei einem Fonds mit Halteabsicht: der Anteil seines Buchwerts, der auf die gehaltenen Zinsträger " +
			"entfällt. Nach den Anschaffungskosten laut KVG, oder wie zum letzten Jahresende festgelegt. Unterjährig " +
			"nicht an die Kurse anpassen.",
		Doc: "of a held fund: the share of its book value that belongs to its held parts; keep it fixed during " +
			"the year"}
	Sellable = &Field{Name: "Veräußerbar", Also: []string{"Verkäuflich", "Sellable"}, Kind: Choice,
		Choices: Answers.Names,
		Hint: "Ob sich die Anlage bei Liquiditätsbedarf verkaufen lässt. Ohne Angabe entscheidet die Anlageklasse. " +
			"Bei Private Debt und geschlossenen Fonds: nein."}
	StressValue = &Field{Name: "Stresswert", Also: []string{"Stressed value", "Stress value"}, Kind: Amount,
		Hint: "Bei kündbaren und strukturierten Papieren: der Zeitwert nach einem Zinsanstieg um 2 Prozentpunkte, " +
			"aus dem Risikosystem. Bei Vorkäufen mit Vorzeichen. Dient den stillen Lasten nach Stress.",
		Doc: "the market value after a rise of 2 points, for hidden losses; signed for Vorkäufe"}
	BalanceItem = &Field{Name: "Bilanzposten", Also: []string{"Balance sheet item"},
		Hint: "Der Posten der Bilanz, unter dem die Position steht. Der Bericht gliedert die Kapitalanlagen dann " +
			"danach statt nach Anlageklassen."}

	// AccruedInterest and UnitLinkedFlag exist in S.06.02 only.
	AccruedInterest = &Field{Name: "C0180", Code: "C0180", Kind: Amount}
	UnitLinkedFlag  = &Field{Name: "C0090", Code: "C0090", Kind: Choice}
)

var (
	marketValues      = []string{"Marktwert", "Kurswert", "Market value", "Fair value"}
	modifiedDurations = []string{"Mod. Duration", "Modified duration", "Modifizierte Duration", "Duration (mod.)",
		"Duration (modifiziert)", "Duration (modified)"}
	creditFields = []*Field{AgencyRating, Step, ComparableRating, CDSSpread}
	issuerFields = []*Field{Issuer, Country, Sector, Currency, CIC}
)

// PositionSheet has a row for each investment.
var PositionSheet = &Sheet{
	Name: "Kapitalanlagen", Also: []string{"Kapitalanlage", "Anlagen", "Positionen", "Investments", "Positions",
		"S.06.02", "S.06.02.01"},
	Fields: slices.Concat(
		[]*Field{ID, Name, Class, Accounting, BookValue, MarketValue, Income, Yield, Duration, SpreadDuration},
		[]*Field{IssuerKind}, creditFields, []*Field{Collateral, Hold}, issuerFields,
		[]*Field{HoldingsFile, ISIN, Nominal}, termFields, []*Field{DerivativeRisk, Exposure, Option, Rolling, Delta},
		[]*Field{BookShare, Sellable, StressValue, BalanceItem, AccruedInterest, UnitLinkedFlag},
	),
	Required: [][]*Field{{ID}, {Class, CIC}, {BookValue}},
	Hint:     "Eine Zeile für jede Position. Ein Export aus der Kapitalanlageverwaltung kann das Blatt ersetzen.",
}
