package book

import (
	"slices"
	"time"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// readValue reads a cell of any field.
func readValue(cell table.Value, field *layout.Field) (v facts.Value) {
	switch field.Kind {
	case layout.Text:
		v.Text = cell.Path()
		v.Given = v.Text != ""
	case layout.Choice:
		v.Text, v.Given = table.Parse(cell, func(text string) (string, error) {
			if word, known := field.Choice(text); known {
				return word, nil
			}
			return "", table.Unknown(text, field.Choices)
		})
	case layout.Rating:
		if grade, _ := table.Parse(cell, typed.ParseGrade); grade.Notch > 0 {
			v = facts.Value{Given: true, Number: float64(grade.Notch), Text: grade.Class.String()}
		}
	case layout.Date, layout.DayOfYear:
		if day := cell.Date(); !day.IsZero() {
			v = facts.Value{Given: true, Text: day.Format(time.DateOnly)}
		}
	case layout.Amount, layout.Weight, layout.Rate, layout.Share, layout.BasisPoints, layout.Percent, layout.Ratio,
		layout.Number:
		number := cell.Number()
		v.Number, v.Given = number.Value, number.Given
	}
	return v
}

func readCell(cell table.Value, field *layout.Field) facts.Cell {
	v := readValue(cell, field)
	return facts.Cell{Value: v, Place: cell.Place(), Unreadable: !v.Given && !cell.Empty() &&
		field.Kind != layout.Rating}
}

// readAddedSheets reads the lists that the sections bring.
func readAddedSheets(lists map[*layout.Sheet]*table.List) map[string]facts.Sheet {
	sheets := map[string]facts.Sheet{}
	for _, sheet := range layout.Added().Sheets {
		list := lists[sheet]
		if list == nil || list.Len() == 0 {
			continue
		}
		read := facts.Sheet{Place: list.Place(), Faulty: list.Faulty}
		for record := range list.Records() {
			row := facts.Row{}
			for _, field := range sheet.Fields {
				row[field.Name] = readCell(record.Get(field), field)
			}
			read.Rows = append(read.Rows, row)
		}
		sheets[sheet.Name] = read
	}
	return sheets
}

// readAddedColumns reads the columns that the sections add to the positions.
func readAddedColumns(records []table.Record) map[string][]facts.Value {
	columns := map[string][]facts.Value{}
	for _, field := range layout.Added().Columns {
		for i, record := range records {
			v := readValue(record.Get(field), field)
			if !v.Given {
				continue
			}
			if columns[field.Name] == nil {
				columns[field.Name] = make([]facts.Value, len(records))
			}
			columns[field.Name][i] = v
		}
	}
	return columns
}

func addedRowsOf(matches []table.Match) (all []facts.AddedRows) {
	for _, match := range matches {
		all = append(all, match.Added...)
	}
	return all
}

// lineCells gives for each of our lines the first amount that went into it.
func lineCells(form *table.Form) map[string]diag.Place {
	cells := map[string]diag.Place{}
	for _, e := range slices.Backward(form.Entries) {
		if e.Meaning != "" && !e.Value.Empty() {
			cells[e.Meaning] = e.Value.Place()
		}
	}
	return cells
}

// facts gathers what the readers of the parts have found.
func (r *reader) facts() *facts.Facts {
	f := &facts.Facts{
		Entries: r.company.company.facts(), Liquidity: r.statements.plan.facts(),
		Tables: slices.Clone(r.book.Sources), MarketRows: r.plans.marketRows, Prices: r.positions.prices,
		AddedRows: addedRowsOf(r.positions.matches), Periods: r.positions.periods,
		Sheets: readAddedSheets(r.lists), Columns: readAddedColumns(r.positions.records),
		Rules: r.positions.rules.Reach(r.book.Positions),
	}
	if b := r.company.balance; b.Sound && b.Form != nil {
		f.Balance = facts.Balance{Place: b.Form.Place(), Investments: r.company.investmentsCell, Printed: b.Printed}
		f.Balance.Lines = lineCells(b.Form)
	}
	for _, sheet := range []*layout.Sheet{layout.RuleSheet, layout.HedgeSheet, layout.MarketSheet,
		layout.MeasureSheet} {
		if list := r.lists[sheet]; list != nil {
			f.Tables = append(f.Tables, list.Source(""))
		}
	}
	return f
}
