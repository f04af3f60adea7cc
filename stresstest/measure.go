package stresstest

// MeasureKind is the Art of a measure (Maßnahme; DAV 2012, section 4).
type MeasureKind string

// The twelve measures of the note, in its order.
const (
	Reallocation     MeasureKind = "reallocation"      // Umschichtung
	Hedging          MeasureKind = "hedging"           // Absicherung
	BonusCut         MeasureKind = "bonus_cut"         // Senkung der Überschussbeteiligung
	UseOfRfB         MeasureKind = "use_of_rfb"        // Verwendung von RfB
	Reinsurance      MeasureKind = "reinsurance"       // Rückversicherung
	UseOfEquity      MeasureKind = "use_of_equity"     // Verwendung von Eigenkapital
	ShareholderFunds MeasureKind = "shareholder_funds" // Einschuss der Aktionäre
	HybridCapital    MeasureKind = "hybrid_capital"    // Genussrechtskapital, nachrangige Verbindlichkeiten
	Reclassification MeasureKind = "reclassification"  // Umgliederung
	OwnFundsB        MeasureKind = "own_funds_b"       // Eigenmittel B
	BenefitCut       MeasureKind = "benefit_cut"       // Sanierungsklausel
	EmployerFunds    MeasureKind = "employer_funds"    // Einschuss des Arbeitgebers
)

// Measure is one row of the sheet Maßnahmen.
type Measure struct {
	Origin      Origin
	Kind        MeasureKind
	Description string   // Beschreibung
	Done        bool     // Status "umgesetzt": it is in the figures already
	Pledged     bool     // Status "zugesagt": binding but not called, and computed like a planned one
	Amount      Optional // Betrag; a planned measure that needs one and has none is described but not quantified
	Position    string   // an ID, for Reallocation and Reclassification
	Target      string   // Ziel of a Reallocation: an ID, or empty for cash
}
