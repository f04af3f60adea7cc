package audit

import (
	"iter"
	"unicode/utf8"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// This file writes the sheets that hold values and no formulas.

// Notes are the sheets on how the inputs were read: the rules, the checks and all warnings, as far as there are any.
func Notes(run *record.Head) []part.Sheet {
	var sheets []part.Sheet
	add := func(name wording.Key, rows int, cells func(row int) []part.Cell, columns ...part.Column) {
		if rows == 0 {
			return
		}
		sheets = append(sheets, part.Sheet{
			Name: "audit_sheet." + name, About: "audit_about." + name, Columns: columns,
			Rows: func(yield func([]part.Cell) bool) {
				for i := range rows {
					if !yield(cells(i)) {
						return
					}
				}
			},
		})
	}
	column := func(title wording.Key, unit part.Unit) part.Column {
		return part.Column{Title: "audit_notes." + title, Unit: unit}
	}
	place, touches := column("place", part.Words), column("touches", part.Amount)
	add("rules", len(run.Rules), func(i int) []part.Cell { return ruleCells(&run.Rules[i]) },
		place, column("if", part.Words), column("is", part.Words),
		column("rows", part.Whole), column("book", part.Amount), column("sets", part.Words))
	add("checks", len(run.Checks), func(i int) []part.Cell { return checkCells(&run.Checks[i]) },
		column("check", part.Words), column("state", part.Words), touches, column("reason", part.Words))
	add("warnings", len(run.Warnings), func(i int) []part.Cell { return warningCells(&run.Warnings[i]) },
		place, touches, column("message", part.Words))
	return sheets
}

func ruleCells(r *record.Rule) []part.Cell {
	return []part.Cell{
		{Text: string(r.Place)}, {Text: r.If}, {Text: r.Is},
		part.Figure(float64(r.Rows)), part.Figure(float64(r.BookValue)), {Text: r.Sets},
	}
}

func checkCells(c *record.Check) []part.Cell {
	var touches, reason part.Cell
	if c.Touches != 0 {
		touches = part.Figure(float64(c.Touches))
	}
	if c.Reason != "" {
		reason.Phrase = "check_reason." + wording.Key(c.Reason)
	}
	return []part.Cell{
		{Phrase: "check_name." + wording.Key(c.Name)}, {Phrase: "check_state." + wording.Key(c.State)}, touches, reason,
	}
}

func warningCells(w *record.Warning) []part.Cell {
	var touches stresstest.Optional
	if w.Touches != nil {
		touches = stresstest.Some(float64(*w.Touches))
	}
	return []part.Cell{{Text: string(w.Place)}, {Number: touches}, {Text: plain(w.Message)}}
}

var unitFormats = map[part.Unit]sheet.Format{
	part.Words: sheet.Words, part.Amount: sheet.Euros, part.Fraction: sheet.Percent,
	part.Number: sheet.Decimal, part.Whole: sheet.Whole,
}

// listing has its titles in row 4 and its data from row 5, like the long sheets of formulas.
func (b *builder) listing(table part.Sheet) {
	const titleRow = 4
	s := b.book.Sheet(b.words.Text(table.Name))
	b.heading(s, table.Name, table.About)
	s.FrozenRows, s.FrozenColumns, s.Heights[titleRow] = titleRow, 1, 38
	titles, rows := s.Cell(1, titleRow), entries(table.Rows, b.words)
	styles := make([]sheet.Style, len(table.Columns))
	for i, column := range table.Columns {
		format := unitFormats[column.Unit]
		titles.Value(titleStyle(format), b.phrase(column.Title))
		styles[i], s.Widths[i+1] = listStyle(sheet.Plain, format), columnWidths[format]
	}
	widenForTexts(s, rows)
	s.List(styles, rows)
}

// widenForTexts fits the columns to the texts of the first rows.
func widenForTexts(s *sheet.Sheet, rows iter.Seq[[]sheet.Entry]) {
	const sampled, widest, margin = 200, 90, 3
	seen := 0
	for row := range rows {
		for i, entry := range row {
			width := min(widest, utf8.RuneCountInString(entry.Text)+margin)
			s.Widths[i+1] = max(s.Widths[i+1], float64(width))
		}
		seen++
		if seen == sampled {
			return
		}
	}
}

// entries words the cells of each row.
func entries(rows iter.Seq[[]part.Cell], words *wording.Wording) iter.Seq[[]sheet.Entry] {
	return func(yield func([]sheet.Entry) bool) {
		var row []sheet.Entry
		phrases := map[wording.Key]string{}
		for cells := range rows {
			row = row[:0]
			for _, cell := range cells {
				entry := sheet.Entry{Text: cell.Text, Value: optional(cell.Number)}
				if cell.Phrase != "" {
					if phrases[cell.Phrase] == "" {
						phrases[cell.Phrase] = plain(words.Text(cell.Phrase))
					}
					entry.Text = phrases[cell.Phrase]
				}
				row = append(row, entry)
			}
			if !yield(row) {
				return
			}
		}
	}
}
