package audit

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

func (b *builder) cover() {
	f := b.form("cover", 44, 27, 72)
	left := sheet.Style{Format: sheet.Words}
	shown := func(role sheet.Role, label wording.Key, format sheet.Format, formula string) {
		f.line(role, label).Formula("", sheet.Style{Role: role, Format: format, Right: true}, formula)
	}
	f.band("run")
	f.line(sheet.Plain, "company").Value(left, b.text(b.Book.Company.Name))
	shown(sheet.Plain, "audit_company.as_of", sheet.Day, "Stichtag")
	shown(sheet.Plain, "audit_roll.target", sheet.Day, "Zieltermin")
	right := sheet.Style{Format: sheet.Words, Right: true}
	f.line(sheet.Plain, "method").Value(sheet.Style{Format: sheet.Whole},
		sheet.Number(float64(max(b.Book.Method, stresstest.Method1)))).Name("Methode")
	f.line(sheet.Plain, "parameters").Value(right, b.text(b.Parameters.Set))
	f.line(sheet.Plain, "program").Value(right,
		b.text(b.words.Text("common.program", wording.Args{"version": version.Number})))
	f.line(sheet.Plain, "layout").Value(sheet.Style{Format: sheet.Whole},
		sheet.Number(layoutVersion)).Name("Layoutversion")

	f.band("surplus")
	for _, s := range scenarios {
		shown(sheet.Plain, "scenario."+s.key, sheet.Euros, s.apply("Ueberdeckung_%"))
	}
	shown(sheet.Total, "figure.verdict", sheet.General, "Gesamtergebnis")
	shown(sheet.Plain, "audit_comparison.differences", sheet.Whole, "Abweichungen")
	shown(sheet.Plain, "audit_result.all_checks", sheet.General, "Proben")

	f.band("use")
	f.line(sheet.Input, "input_cell").Value(sheet.Style{}, f.label("input_meaning"))
	f.line(sheet.Derived, "derived_cell").Value(sheet.Style{}, f.label("derived_meaning"))
	f.line(sheet.Plain, "other_cell").Value(sheet.Style{}, f.label("other_meaning"))
	f.row++
	for _, hint := range []wording.Key{"units", "change", "where", "origin", "rows", "names", "scope"} {
		f.line(sheet.Plain, "hint_"+hint)
		if hint == "where" && b.needs.bookShare {
			f.line(sheet.Plain, "hint_book_share")
		}
	}

	f.band("sheets")
	for _, p := range b.pages()[1:] {
		f.line(sheet.Plain, "audit_sheet."+wording.Key(p)).Value(sheet.Style{}, b.phrase("audit_about."+wording.Key(p)))
	}
	for _, table := range b.listings {
		f.line(sheet.Plain, table.Name).Value(sheet.Style{}, b.phrase(table.About))
	}
}
