package layout

import (
	"slices"

	st "anlagerisiko/stresstest"
)

// Roles are the words for the Rolle of a source.
var Roles = newVocabulary(
	means(st.PositionSource, "Bestand", "Bestände", "Positionen", "Positions", "Portfolio"),
	means(st.SupplementSource, "Ergänzung", "Ergänzungen", "Supplement"),
)

// The columns of the sheet Quellen.
var (
	SourceRole = &Field{Name: "Rolle", Also: []string{"Role"}, Kind: Choice, Choices: Roles.Names,
		Hint: "Bestand: Jede Zeile ist eine Position. Ergänzung: füllt leere Angaben der Positionen mit gleicher ID " +
			"oder ISIN. Die frühere Quelle geht vor.",
		Doc: "Bestand lists positions; Ergänzung fills their empty values"}
	SourceFile = &Field{Name: "Datei", Also: []string{"File"},
		Hint: "xlsx- oder CSV-Datei, Pfad relativ zu dieser Mappe; leer für diese Mappe. Ein * steht für Wechselndes " +
			"wie das Datum und muss genau eine Datei treffen.",
		Doc: "xlsx or CSV, relative to the workbook; empty for this workbook; a `*` must match one file"}
	SourceSheetName = &Field{Name: "Blatt", Also: []string{"Sheet", "Tabellenblatt"},
		Hint: "Nur nötig für ein Blatt dieser Mappe, oder wenn die Datei mehrere Tabellen enthält.",
		Doc:  "needed for this workbook, or if the file has several tables"}
	SourceUnit = &Field{Name: "Einheit", Also: []string{"Unit"}, Kind: Choice, Choices: Units.Names,
		Hint: "Einheit der Beträge dieser Quelle. Ohne Angabe gilt, was ihre Überschriften oder ihr Titel nennen, " +
			"sonst die Einheit der Stammdaten.",
		Doc: "default: what its header or title says, else that of Stammdaten"}
)

// SourceSheet names the exports that positions are read from.
var SourceSheet = &Sheet{
	Name: "Quellen", Also: []string{"Sources"}, Optional: true,
	Fields:   []*Field{SourceRole, SourceFile, SourceSheetName, SourceUnit},
	Required: [][]*Field{{SourceRole}, {SourceFile, SourceSheetName}},
	Hint: "Die Exporte Ihrer Systeme, eine Zeile je Datei. Sie werden gelesen, wie sie sind, und über ID oder " +
		"ISIN verbunden.",
}

// The words of Zuordnung that name no column.
const (
	ColumnArea = "Spalte"
	LineArea   = "Bilanzposten"
	Ignore     = "ignorieren"
)

// Areas are the words for a Bereich that is no column with listed values.
var Areas = newVocabulary(
	means(ColumnArea, ColumnArea, "Spalten", "Column", "Columns"),
	means(LineArea, LineArea, "Bilanz", "Posten", "Stammdaten", "Balance sheet line", "Label"),
)

// ListedFields are the columns of positions whose values Zuordnung offers to translate.
var ListedFields = slices.DeleteFunc(slices.Clone(PositionSheet.Fields), func(f *Field) bool {
	return len(f.Choices) == 0
})

// ListedField is the column with this name whose values Zuordnung can translate, or nil.
func ListedField(name string) *Field {
	for _, sheet := range []*Sheet{PositionSheet, HedgeSheet} {
		field, _ := sheet.In(st.LatestMethod).Named(name)
		if field != nil && (field.Kind == Choice || field.Kind == Rating || field == Country || field == Currency) {
			return field
		}
	}
	return nil
}

// FieldNames lists the names of fields.
func FieldNames(fields []*Field) (names []string) {
	for _, field := range fields {
		names = append(names, field.Name)
	}
	return names
}

// The columns of the sheet Zuordnung. Those from Suggestion on are for people, and are not read.
var (
	Area = &Field{Name: "Bereich", Also: []string{"Area"}, Kind: Choice,
		Choices: slices.Concat(Areas.Names, FieldNames(ListedFields)),
		Hint: "Spalte für eine Überschrift, Bilanzposten für eine Zeile der Bilanz, sonst die Spalte, in der das " +
			"Kürzel steht.",
		Doc: "a header, a line of Bilanz, or the column that holds the code"}
	OwnName = &Field{Name: "Eigener Name", Also: []string{"Own name"},
		Hint: "Die Überschrift oder das Kürzel, wie es in Ihrer Datei steht.",
		Doc:  "as your file writes it"}
	Meaning = &Field{Name: "Bedeutung", Also: []string{"Meaning"},
		Hint: "Wofür der Name steht. „ignorieren“ lässt eine Spalte ungelesen. Eine Zeile ohne Bedeutung bewirkt " +
			"nichts.",
		Doc: "what it stands for; `ignorieren` leaves a column unread; empty says nothing"}
	Suggestion = &Field{Name: "Vorschlag",
		Hint: "Eine Vermutung des Programms. Sie gilt erst, wenn Sie sie unter Bedeutung eintragen."}
	SampleText = &Field{Name: ExampleColumn, Hint: "Werte aus Ihrer Datei, zur Orientierung."}
	FoundIn    = &Field{Name: "Gefunden in", Hint: "Die Datei, in der der Name steht."}
)

// MappingSheet holds the company's own names.
var MappingSheet = &Sheet{
	Name: "Zuordnung", Also: []string{"Zuordnungen", "Mapping"}, Optional: true,
	Fields:   []*Field{Area, OwnName, Meaning, Suggestion, SampleText, FoundIn},
	Required: [][]*Field{{Area}, {OwnName}, {Meaning}},
	Hint: "Ihre eigenen Überschriften und Kürzel und was sie bedeuten. Einmal ausgefüllt, gilt das Blatt für " +
		"jedes Quartal.",
}

// OwnValuesSheet is the Ergänzung that a workbook started from exports has for what no system delivers.
// It is read as any source is, and so it is not among Sheets.
var OwnValuesSheet = &Sheet{
	Name: "Eigene Angaben",
	Fields: []*Field{ID, HoldingsFile, Hold, BookShare, Accounting, Duration, ComparableRating, Collateral,
		IssuerKind},
	Required: [][]*Field{{ID}},
	Hint: "Was kein System liefert, etwa die Durchschaudatei oder die Halteabsicht eines Fonds: eine Zeile je ID " +
		"oder ISIN. Jede Spalte der Kapitalanlagen darf hinzukommen.",
}
