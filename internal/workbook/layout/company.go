package layout

// The labels of the sheet Stammdaten.
var (
	CompanyName = &Field{Name: "Unternehmen",
		Also: []string{"Gesellschaft", "Firma", "Unternehmensname", "Company", "Company name"}, Else: []string{"Name"},
		Hint: "Name der Gesellschaft, wie er im Bericht stehen soll."}
	CompanyKind = &Field{Name: "Unternehmensart",
		Also: []string{"Art des Unternehmens", "Company type", "Type of company"},
		Kind: Choice, Choices: CompanyKinds.Names,
		Hint: "Ohne Angabe: Lebensversicherung.",
		Doc:  "default Lebensversicherung"}
	AsOf = &Field{Name: "Stichtag", Also: []string{"Bewertungsstichtag", "Berichtsstichtag", "As of", "As-of date",
		"Valuation date", "Reporting date"},
		Else: []string{"Bilanzstichtag"}, Kind: Date,
		Hint: "Tag, für den die Kapitalanlagen und in der Regel auch die Bilanz gelten: ein Jahres- oder Quartalsende."}
	YearEnd = &Field{Name: "Geschäftsjahresende",
		Also: []string{"Ende des Geschäftsjahres", "Financial year end", "Fiscal year end", "Year end"},
		Kind: DayOfYear,
		Hint: "Tag und Monat. Ohne Angabe: 31.12. Der Test schreibt bis zum nächsten Geschäftsjahresende fort.",
		Doc:  "day and month; default 31.12."}
	Unit = &Field{Name: "Einheit", Also: []string{"Währungseinheit", "Beträge in", "Unit"}, Kind: Choice,
		Choices: Units.Names,
		Hint:    "Gilt für alle Beträge in allen Blättern.",
		Doc:     "of every amount in every sheet"}
	Actuary = &Field{Name: "Verantwortlicher Aktuar",
		Also: []string{"Verantwortliche Aktuarin", "Verantwortliche/r Aktuar/in", "Aktuar", "Aktuarin",
			"Responsible actuary", "Appointed actuary", "Actuary"},
		Hint: "Name der Person, die den Bericht unterzeichnet."}
	GuaranteedRate = &Field{Name: "Rechnungszins",
		Also: []string{"Mittlerer Rechnungszins", "Durchschnittlicher Rechnungszins", "Garantiezins", "Guaranteed rate",
			"Technical interest rate"},
		Kind: Rate, Range: Range{0, 0.1},
		Hint: "Mittlerer tariflicher Rechnungszins des Bestands.",
		Doc:  "the portfolio's mean tariff rate"}
	DirectCredit = &Field{Name: "Direktgutschrift", Also: []string{"Direct credit"}, Kind: Rate, Range: Range{0, 0.1},
		Hint: "Zins-Direktgutschrift als Satz auf Deckungsrückstellung und Ansammlungsguthaben. Ohne Angabe: 0.",
		Doc:  "a rate on the reserves; default 0"}
	SolvencyMargin = &Field{Name: "Solvabilitätsspanne",
		Also: []string{"Geforderte Solvabilitätsspanne", "Solvency margin"},
		Else: []string{"Solvabilitätskapitalanforderung"}, Kind: Amount, Range: notNegative,
		Hint: "Am Stichtag, nach §§ 9, 17 KapAusstV. Unter Solvency II nicht das SCR, sondern 4 % der Rückstellungen " +
			"und 0,3 % des riskierten Kapitals; 0 rechnet ohne Spanne.",
		Doc: "by §§ 9 and 17 KapAusstV, not the SCR of Solvency II; 0 tests without a margin"}
	ReservesAsOf = &Field{Name: "Stand der Rückstellungen", Also: []string{"Stand Rückstellungen", "Reserves as of"},
		Kind: Date,
		Hint: "Nur wenn die Rückstellungen älter sind als die übrige Bilanz. Die Kapitalerträge seither müssen dann " +
			"schon in den Eigenmitteln enthalten sein.",
		Doc: "if the reserves are older than the balance sheet"}
	InterestReserveChange = &Field{Name: "Zuführung Zinszusatzreserve",
		Also: []string{"Zuführung zur Zinszusatzreserve", "Zuführung ZZR", "Addition to interest reserve"},
		Kind: Amount,
		Hint: "Erwartete Zuführung bis zum Geschäftsjahresende; eine Auflösung negativ. Ohne Angabe: 0.",
		Doc:  "up to the year end; negative for a release; default 0"}
	OwnFunds = &Field{Name: "Eigenmittel A", Also: []string{"Own funds A"}, Kind: Amount,
		Hint: "Nur wenn der aus der Bilanz berechnete Betrag ersetzt werden soll, etwa bei einem Pensionsfonds (§ " +
			"238 VAG).",
		Doc: "replaces the amount computed from the balance sheet"}
	ParticipationDeduction = &Field{Name: "Abzug Beteiligungen",
		Also: []string{"Abzug für Beteiligungen", "Participations deducted"},
		Kind: Amount, Range: notNegative,
		Hint: "Von den Eigenmitteln abzuziehende Beteiligungen, als positiver Betrag."}
	PlannedDividend = &Field{Name: "Geplante Dividende", Also: []string{"Geplante Ausschüttung", "Planned dividend"},
		Kind: Amount, Range: notNegative,
		Hint: "Im Eigenkapital enthaltene Ausschüttung; mindert die Eigenmittel."}
	PerpetualHybrid = &Field{Name: "Unbefristetes Nachrangkapital", Also: []string{"Perpetual hybrid capital"},
		Kind: Amount, Range: notNegative,
		Hint: "Der Teil von Genussrechtskapital und nachrangigen Verbindlichkeiten, der keine feste Laufzeit hat.",
		Doc:  "the undated part of Genussrechtskapital and Nachrangige Verbindlichkeiten; default 0"}
	ReservePayout = &Field{Name: "Auszahlung Bewertungsreserven",
		Also: []string{"Auszahlung von Bewertungsreserven", "Reserve payout"},
		Kind: Amount, Range: notNegative,
		Hint: "Beteiligung an den Bewertungsreserven (§ 153 VVG) bis zum Geschäftsjahresende, soweit nicht in der " +
			"gebundenen RfB. Ersatzweise die Abgangsquote angeben.",
		Doc: "under § 153 VVG up to the year end, beyond what the gebundene RfB holds"}
	ExitRate = &Field{Name: "Abgangsquote", Also: []string{"Exit rate"}, Kind: Share, Range: Range{0, 1},
		Hint: "Anteil des Bestands, der in einem Jahr abgeht. Schätzt die Auszahlung von Bewertungsreserven, wenn " +
			"diese fehlt.",
		Doc: "the share of the business that leaves in a year"}
	AverageDuration = &Field{Name: "Durchschnittsduration",
		Also: []string{"Durchschnittliche Duration", "Average duration"},
		Kind: Number, Range: durations,
		Hint: "Ersetzt eine fehlende Duration. Der Bericht weist darauf hin.",
		Doc:  "stands in for a missing duration, with a warning"}
	MinimumCapital = &Field{Name: "Mindestkapitalanforderung",
		Also: []string{"Mindestgarantiefonds", "Minimum capital requirement"},
		Kind: Amount, Range: notNegative,
		Hint: "Der gesetzliche Mindestbetrag, nicht das Drittel der Spanne und nicht das MCR. Für Pensionskassen " +
			"nach § 18 KapAusstV 3 Mio. EUR, als VVaG 2,25 Mio. EUR; 0 für befreite kleine Vereine. Ohne Angabe: 0.",
		Doc: "the statutory floor of the margin; default 0"}
	BalanceAsOf = &Field{Name: "Stand der Bilanz", Also: []string{"Stand Bilanz", "Balance sheet as of"}, Kind: Date,
		Hint: "Nur wenn die Bilanz älter ist als die Kapitalanlagen, etwa im Quartal die vom Dezember. Dann ist auch " +
			"das Ergebnis seit Stand der Bilanz anzugeben.",
		Doc: "if it is older than the positions; needs the next row"}
	ResultSinceBalance = &Field{Name: "Ergebnis seit Stand der Bilanz",
		Also: []string{"Ergebnis seit Stand Bilanz", "Result since the balance sheet"}, Kind: Amount,
		Hint: "Kapitalanlageergebnis vom Stand der Bilanz bis zum Stichtag, mit realisierten Gewinnen und " +
			"Abschreibungen, vor Verzinsung der Rückstellungen; ein Verlust negativ.",
		Doc: "the investment result since then, signed, before interest on the reserves"}
	InterestReserve = &Field{Name: "Zinszusatzreserve",
		Also: []string{"ZZR", "Zinsverstärkung", "Zinszusatzreserve und Zinsverstärkung", "Interest reserve"},
		Kind: Amount, Range: notNegative,
		Hint: "Der Teil der Deckungsrückstellung, der Zinszusatzreserve oder Zinsverstärkung ist. Er wächst nicht " +
			"mit dem Rechnungszins. Ohne Angabe: 0.",
		Doc: "the part of the Deckungsrückstellung that it is, with a Zinsverstärkung; default 0"}
	Supervision = &Field{Name: "Aufsicht", Also: []string{"Aufsichtsregime", "Supervision"}, Kind: Choice,
		Choices: Supervisions.Names,
		Hint: "Lebensversicherer: Solvency II oder klein (§ 211 VAG). Pensionskassen: reguliert (§ 233 VAG) oder " +
			"nicht reguliert. Der Bericht nennt dann nur das Recht, das für Sie gilt."}
	SCRRatio = &Field{Name: "SCR-Quote", Also: []string{"SCR-Bedeckungsquote", "Solvenzquote", "SCR ratio"},
		Kind: Ratio, Range: notNegative,
		Hint: "Die Bedeckung nach Solvency II, mit Prozentzeichen. Der Bericht gibt sie als Angabe des Unternehmens " +
			"wieder und rechnet nicht mit ihr."}
	SectionNumber = &Field{Name: "Abschnitt", Also: []string{"Section"},
		Hint: "Die Nummer dieses Abschnitts im Erläuterungsbericht, etwa 5.3. Die Überschriften werden darunter " +
			"nummeriert.",
		Doc: "the section's number in the Erläuterungsbericht; a config wins"}
	WordTemplate = &Field{Name: "Word-Vorlage", Also: []string{"Word template"},
		Hint: "Ihre Hausvorlage (.docx oder .dotx), Pfad relativ zu dieser Mappe. Die Word-Datei übernimmt ihre " +
			"Formatvorlagen.",
		Doc: "a house template, relative to the workbook; a config wins"}
)

// CompanySheet is the master data.
var CompanySheet = &Sheet{
	Name: "Stammdaten", Also: []string{"Master data", "Company", "Company data"}, Heads: [2]string{"Angabe", "Wert"},
	Fields: []*Field{
		CompanyName, CompanyKind, AsOf, YearEnd, Unit, Actuary, GuaranteedRate, DirectCredit, SolvencyMargin,
		ReservesAsOf, InterestReserveChange, OwnFunds, ParticipationDeduction, PlannedDividend, PerpetualHybrid,
		ReservePayout, ExitRate, AverageDuration, MinimumCapital, BalanceAsOf, ResultSinceBalance, InterestReserve,
		Supervision, SCRRatio, SectionNumber, WordTemplate,
	},
	Required: [][]*Field{{CompanyName}, {AsOf}, {Unit}, {GuaranteedRate}, {SolvencyMargin}},
	Hint:     "Unternehmen, Stichtag, Einheit der Beträge und die Annahmen der Fortschreibung.",
}
