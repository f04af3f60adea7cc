package bookfile

import (
	"slices"

	"anlagerisiko/internal/workbook/layout"
)

func (w *writer) writeForm(sheet *layout.Sheet, values layout.Row) {
	w.addSheet(sheet.Name)
	for i, field := range sheet.Fields {
		w.offer(sheet.Name, cellName(2, i+2), field.Name, w.rangeOf(field.Choices))
	}
	w.checkNames(sheet, values, layout.FieldNames(sheet.Fields))
	const hintWidth = 80
	heads, widths := []string{sheet.Heads[0], sheet.Heads[1], layout.HintColumn}, []float64{36, 34, hintWidth}
	examples := w.blank && layout.Examples[sheet] != nil
	if examples {
		heads, widths = slices.Insert(heads, 2, layout.ExampleColumn), slices.Insert(widths, 2, 30)
	}
	w.fill(sheet.Name, widths, func(p *page) {
		p.freeze(0)
		var cells []any
		for i, head := range heads {
			l := look{role: requiredHead}
			if i > 0 && i < len(heads)-1 {
				l.kind = layout.Amount // above values, which stand at the right
			}
			cells = append(cells, w.cell(l, head))
		}
		p.add(22, cells...)
		for _, field := range sheet.Fields {
			// In the balance sheet, a rule parts the liabilities from the assets.
			ruled := field == layout.Equity
			name := look{role: labelRole(sheet.Requires(field)), ruled: ruled}
			cells = []any{w.cell(name, field.Name), w.cell(look{input, field.Kind, ruled}, values[field.Name])}
			if examples {
				cells = append(cells, w.cell(look{exampleValue, field.Kind, ruled}, layout.Examples[sheet][field.Name]))
			}
			p.add(heightOf(field.Hint, hintWidth), append(cells, w.cell(look{role: hint, ruled: ruled}, field.Hint))...)
		}
	})
}

// writeFindings takes the texts by their themes, and under the name Stand the day for which all of them were written.
func (w *writer) writeFindings(values layout.Row) {
	const textWidth, hintWidth, roomToWrite = 90, 50, 80
	sheet, date := layout.FindingSheet, layout.FindingDate
	w.addSheet(sheet.Name)
	w.checkNames(sheet, values, append(layout.FieldNames(sheet.Fields), date.Name))
	w.fill(sheet.Name, []float64{26, textWidth, 14, hintWidth}, func(p *page) {
		p.freeze(0)
		var heads []any
		for _, head := range []string{sheet.Heads[0], sheet.Heads[1], date.Name, layout.HintColumn} {
			heads = append(heads, w.cell(look{role: requiredHead}, head))
		}
		p.add(22, heads...)
		for _, field := range sheet.Fields {
			text, given := values[field.Name].(string)
			day := w.cell(look{role: input, kind: date.Kind}, nil)
			if given {
				day.Value = values[date.Name]
			}
			p.add(max(heightOf(field.Hint, hintWidth), heightOf(text, textWidth), roomToWrite),
				w.cell(look{role: label}, field.Name), w.cell(look{role: essay}, values[field.Name]), day,
				w.cell(look{role: hint}, field.Hint))
		}
	})
}
