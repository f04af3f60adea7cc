package bookfile

import (
	"fmt"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/layout"
)

func (w *writer) checkNames(sheet *layout.Sheet, row layout.Row, names []string) {
	for name := range row {
		if !slices.Contains(names, name) && w.err == nil {
			w.check(fmt.Errorf("the sheet %s has no %q", sheet.Name, name))
		}
	}
}

// column is a column of a new list.
type column struct {
	name  string
	field *layout.Field
}

func columnsOf(sheet *layout.Sheet) (columns []column) {
	fields := sheet.Fields
	if sheet.Offered != nil {
		fields = sheet.Offered
	}
	for _, field := range fields {
		switch {
		case field == layout.AgencyRating:
			columns = append(columns, column{"Rating S&P", field}, column{"Rating Moody's", field},
				column{"Rating Fitch", field})
		case field.Hint != "":
			columns = append(columns, column{field.Name, field})
		}
	}
	return columns
}

func (w *writer) writeList(sheet *layout.Sheet, rows []layout.Row) {
	w.addSheet(sheet.Name)
	columns := columnsOf(sheet)
	var names []string
	var widths []float64
	for i, c := range columns {
		names, widths = append(names, c.name), append(widths, widthOf(c, rows))
		prompt := excelize.NewDataValidation(true)
		prompt.SetSqref(cellName(i+1, 1))
		prompt.SetInput(c.name, c.field.Hint)
		w.check(w.file.AddDataValidation(sheet.Name, prompt))
		if c.field == layout.Meaning {
			w.offerMeanings(i+1, rows)
		} else {
			w.offer(sheet.Name, cellName(i+1, 2)+":"+cellName(i+1, excelize.TotalRows), c.name,
				w.rangeOf(c.field.Choices))
		}
	}
	w.fill(sheet.Name, widths, func(p *page) {
		p.freeze(1)
		cells := make([]any, len(columns))
		for i, c := range columns {
			w.check(p.stream.SetColStyle(i+1, i+1, w.style(look{role: value, kind: c.field.Kind})))
			cells[i] = w.cell(look{role: head, kind: c.field.Kind}, c.name)
			if sheet.Requires(c.field) {
				cells[i] = w.cell(look{role: requiredHead, kind: c.field.Kind}, c.name)
			}
		}
		p.add(22, cells...)
		for _, row := range rows {
			w.checkNames(sheet, row, names)
			for i, c := range columns {
				// The example row has no look of its own, which a row typed over it would keep.
				cells[i] = nil
				if row[c.name] == nil && w.blank && c.field == layout.Meaning {
					cells[i] = w.cell(look{role: openValue}, nil)
				} else if row[c.name] != nil {
					cells[i] = w.cell(look{role: value, kind: kindIn(row, c.field)}, row[c.name])
				}
			}
			p.add(0, cells...)
		}
	})
}

// kindIn knows that the levels of Zins and Spread are rates.
func kindIn(row layout.Row, field *layout.Field) layout.Kind {
	if field == layout.PreviousLevel || field == layout.CurrentLevel {
		name, _ := row[layout.RiskFactor.Name].(string)
		if factor, _ := layout.RiskFactors.Find(name); layout.MarketRates[factor] != nil {
			return layout.Rate
		}
	}
	return field.Kind
}

func (w *writer) writeCopy(c Copy) {
	w.addSheet(c.Name)
	var widths []float64
	for _, row := range c.Rows {
		for i, cell := range row {
			if text, _ := cell.(string); i == len(widths) {
				widths = append(widths, 18)
			} else if len(row) > 1 {
				widths[i] = min(max(widths[i], float64(len(text))), 80)
			}
		}
	}
	w.fill(c.Name, widths, func(p *page) {
		for _, row := range c.Rows {
			cells := slices.Clone(row)
			for i, cell := range row {
				switch cell.(type) {
				case float64:
					cells[i] = w.cell(look{role: value, kind: layout.Amount}, cell)
				case time.Time:
					cells[i] = w.cell(look{role: value, kind: layout.Date}, cell)
				}
			}
			p.add(0, cells...)
		}
	})
}
