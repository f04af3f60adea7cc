package layout

import "slices"

// Additions are the inputs that a further section of the report brings. Methods 1 and 2 do not know them.
type Additions struct {
	Sheets  []*Sheet // optional lists
	Columns []*Field // of Kapitalanlagen
	Entries []*Field // of Stammdaten
}

var added Additions

// Extend makes a section's inputs part of the workbook, for reading, for init and for the manual. It must be called
// while the program starts, before any workbook is read or written.
func Extend(a Additions) {
	added.Sheets = append(added.Sheets, a.Sheets...)
	added.Columns = append(added.Columns, a.Columns...)
	added.Entries = append(added.Entries, a.Entries...)

	Sheets = slices.Insert(Sheets, slices.Index(Sheets, FindingSheet), a.Sheets...)
	CompanySheet.Fields = slices.Concat(CompanySheet.Fields, a.Entries)
	PositionSheet.Fields = slices.Concat(PositionSheet.Fields, a.Columns)
	RuleSheet.Fields = slices.Concat(RuleSheet.Fields, qualities(a.Columns))
	for _, field := range a.Columns {
		if len(field.Choices) > 0 {
			ListedFields, Area.Choices = append(ListedFields, field), append(Area.Choices, field.Name)
		}
	}
}

// Added gives the inputs of all sections.
func Added() Additions { return added }
