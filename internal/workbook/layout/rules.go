package layout

import "slices"

// The columns of the sheet Regeln that choose the rows.
var (
	RuleColumn = &Field{Name: "Wenn", Also: []string{"If", "When"},
		Hint: "Eine unserer Spalten, etwa Anlageklasse, oder eine Überschrift, wie sie in einem Ihrer Exporte steht.",
		Doc:  "one of our columns, or any header of a source"}
	RuleValue = &Field{Name: "Ist", Also: []string{"Is", "Equals"},
		Hint: "Der Wert in dieser Spalte. Die weiteren Angaben der Regel füllen die leeren Zellen jeder Zeile mit " +
			"diesem Wert, auch in Fonds.",
		Doc: "the value in it; under our own column's name, its meaning after Zuordnung and the CIC"}
)

// RuleSheet says a thing once for many rows.
var RuleSheet = &Sheet{
	Name: "Regeln", Also: []string{"Rules"}, Optional: true,
	Fields: slices.Concat([]*Field{RuleColumn, RuleValue}, qualities(PositionSheet.Fields)),
	Offered: []*Field{
		RuleColumn, RuleValue, Accounting, Hold, IssuerKind, ComparableRating, Collateral, Duration, SpreadDuration,
		RateKind, Sellable,
	},
	Required: [][]*Field{{RuleColumn}, {RuleValue}},
	Hint: "Was für viele Positionen gleich ist, etwa die Besicherung aller Hypotheken: eine Zeile je Regel. Die " +
		"frühere Regel geht vor. Außer Kennungen und Beträgen darf jede Spalte der Kapitalanlagen hinzukommen.",
}

// qualities are the fields that a rule can set: all but the IDs and the amounts.
func qualities(fields []*Field) []*Field {
	return slices.DeleteFunc(slices.Clone(fields), func(f *Field) bool {
		return f == ID || f == ISIN || f == UnitLinkedFlag || f.Kind == Amount
	})
}
