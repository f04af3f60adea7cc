package layout

import "slices"

// The columns with the terms of a bond or a derivative, in Kapitalanlagen and in a fund's holdings.
var (
	ISIN = &Field{Name: "ISIN", Else: []string{"ISIN-Code"}, Listed: []string{"Constituent ISIN", "Security ISIN"},
		Hint: "Verbindet die Zeile mit den Ergänzungen des Blatts Quellen. Ersetzt eine fehlende ID."}
	Nominal = &Field{Name: "Nominal", Else: slices.Concat(nominals, []string{"Nominalwert"}), Code: "C0140",
		Kind: Amount,
		Hint: "Nennwert in der Währung der Zeile und in der Einheit der Mappe. Pflicht bei Vorkäufen. Dient sonst " +
			"dazu, fehlenden Ertrag, Zeitwert oder Duration zu berechnen.",
		Doc: "in the row's currency; required for Vorkäufe"}
	Price = &Field{Name: "Kurs", Else: []string{"Börsenkurs", "Marktkurs", "Clean price", "Price"},
		Listed: []string{"Preis", "Local price"}, Kind: Percent,
		Hint: "Kurs in Prozent des Nennwerts, ohne Stückzinsen, etwa 98,5. Aus Zeitwert und Kurs folgt der " +
			"Rückzahlungsbetrag.",
		Doc: "clean, in per cent of Nominal"}
	Coupon = &Field{Name: "Kupon", Else: []string{"Coupon", "Nominalzins", "Nominalzinssatz", "Kuponsatz",
		"Coupon rate", "Zinssatz"},
		Listed: []string{"Interest rate"}, Kind: Rate, Range: Range{-0.05, 1},
		Hint: "Jährlicher Zinssatz auf den Nennwert, mit Prozentzeichen; bei Nullkuponanleihen 0. Ergibt den " +
			"laufenden Ertrag, wenn dieser fehlt."}
	Maturity = &Field{Name: "Fälligkeit", Else: []string{"Endfälligkeit", "Fälligkeitsdatum", "Fällig am",
		"Laufzeitende", "Maturity", "Maturity date"},
		Code: "C0390", TPT: "39", Kind: Date,
		Hint: "Tag der Endfälligkeit; ohne Endfälligkeit 31.12.9999. Was noch über 100 Jahre läuft, zählt zum " +
			"Zeitwert. Ein Derivat gewinnt im Stress nur, wenn es bis zum Geschäftsjahresende läuft oder Rollierend " +
			"ja hat.",
		Doc: "31.12.9999 for a perpetual"}
	Frequency = &Field{Name: "Kuponfrequenz",
		Else: []string{"Zinsfrequenz", "Zinstermine pro Jahr", "Coupon frequency"}, TPT: "38",
		Kind: Choice, Choices: Frequencies.Names,
		Hint: "Zinszahlungen im Jahr: 1, 2, 4, 12 oder 52. Ohne Angabe 1.",
		Doc:  "coupons a year; default 1"}
	RateKind = &Field{Name: "Zinsart", Else: []string{"Kuponart", "Coupon type", "Interest rate type"}, Kind: Choice,
		Choices: Floating.Names,
		Hint: "Ohne Angabe fest. Bei variabel reicht eine berechnete Duration nur bis zum nächsten Zinstermin, die " +
			"Spreadduration bis zur Fälligkeit.",
		Doc: "default fest"}
	PoolFactor = &Field{Name: "Poolfaktor", Also: []string{"Tilgungsfaktor", "Pool factor"}, Kind: Share,
		Range: Range{0, 1},
		Doc:   "multiplies Nominal"}
	IndexFactor = &Field{Name: "Indexfaktor",
		Also: []string{"Indexverhältniszahl", "Inflationsfaktor", "Index factor", "Index ratio"},
		Kind: Ratio, Range: Range{0.1, 20}, Doc: "multiplies Nominal"}

	DerivativeRisk = &Field{Name: "Risiko", Else: []string{"Risikoart", "Risk", "Risk type"}, Kind: Choice,
		Choices: DerivativeRisks.Names,
		Hint: "Bei Derivaten: wovon ihr Wert abhängt. Aktien und Zins werden gestresst, Währung nur in eigenen " +
			"Szenarien, Kredit nicht. Ohne Angabe entscheidet der CIC.",
		Doc: "what a derivative follows; default: by the CIC"}
	Exposure = &Field{Name: "Exposure", Else: exposures, Kind: Amount,
		Hint: "Bei Derivaten: die gleichwertige Position im Basiswert, bei Optionen mit dem Delta gewichtet. Long " +
			"positiv; short und gekaufte Puts negativ. Ohne Exposure wird das Derivat nicht gestresst.",
		Doc: "a derivative's equivalent position in its underlying, after delta; short is negative"}
	Option = &Field{Name: "Option", Kind: Choice, Choices: Answers.Names,
		Hint: "ja, wenn das Derivat eine Option ist. Eine Option mit negativem Zeitwert gilt als verkauft und " +
			"gewinnt höchstens diesen Betrag."}
	Rolling = &Field{Name: "Rollierend", Else: []string{"Rolling"}, Kind: Choice, Choices: Answers.Names,
		Hint: "ja, wenn das Derivat bei Fälligkeit ersetzt wird. Dann zählt sein Gewinn auch, wenn es vor dem " +
			"Geschäftsjahresende ausläuft."}
	Delta = &Field{Name: "Delta", TPT: "93", Kind: Ratio,
		Hint: "Bei Wandelanleihen: der Anteil des Zeitwerts, der dem Aktienkurs folgt, von 0 bis 1. Ohne Angabe 1.",
		Doc:  "of Wandelanleihen, 0 to 1; default 1"}

	// DerivativeDuration is what Duration means in the row of a derivative. That of a payer swap is far below 0.
	DerivativeDuration = &Field{Name: "Duration", Kind: Number, Range: Range{-100, 100}}
)

var (
	nominals = []string{"Nennwert", "Nennbetrag", "Nominale", "Nominalbetrag", "Nominal amount", "Par value",
		"Face amount", "Face value"}
	exposures  = []string{"Deltaäquivalent", "Market exposure"}
	termFields = []*Field{Price, Coupon, Maturity, Frequency, RateKind, PoolFactor, IndexFactor}
)
