package spreadsheet

import (
	"io"
	"iter"
	"strconv"

	"anlagerisiko/internal/messages/diag"
)

// Entry is a cell of a listing: a text if it has one, and else its value, which is a number or Blank.
type Entry struct {
	Text  string
	Value Value
}

// listing is rows of plain values below a sheet's tables. No formula can refer to them, so they need not be kept.
type listing struct {
	styles []int // of the columns
	rows   iter.Seq[[]Entry]
}

// List appends rows of values, with a style for each column. The rows are drawn once, while the file is written and
// beside other sheets. They may reuse their slice.
func (s *Sheet) List(styles []Style, rows iter.Seq[[]Entry]) {
	s.listing = &listing{rows: rows}
	for _, style := range styles {
		s.listing.styles = append(s.listing.styles, s.book.style(style))
	}
}

// writeListing goes on below the given row.
func (s *Sheet) writeListing(to io.Writer, row int) error {
	starts, addresses := make([]string, len(s.listing.styles)), make([]string, len(s.listing.styles))
	for i, style := range s.listing.styles {
		starts[i], addresses[i] = `s="`+strconv.Itoa(style)+`"`, `r="`+letters(i+1)
	}
	out, known, top := []byte(nil), new(spellings), row+1
	for entries := range s.listing.rows {
		row++
		if row > mostRows {
			continue // only to count them
		}
		number := strconv.Itoa(row)
		out = append(append(append(out, `<row r="`...), number...), `">`...)
		for i, entry := range entries {
			out = append(out, "<c "...)
			if row < top+addressedRows {
				out = append(append(append(out, addresses[i]...), number...), `" `...)
			}
			out = entry.appendTo(append(out, starts[i]...), known)
		}
		out = append(out, "</row>"...)
		if len(out) > flushSize {
			if _, err := to.Write(out); err != nil {
				return err
			}
			out = out[:0]
		}
	}
	if row > mostRows {
		return s.tooLong(row)
	}
	_, err := to.Write(out)
	return err
}

// appendTo goes on after the style in a cell's tag.
func (e Entry) appendTo(out []byte, known *spellings) []byte {
	switch {
	case e.Text != "":
		out = append(out, ` t="inlineStr"><is>`...)
		return append(appendText(out, e.Text), "</is></c>"...)
	case e.Value == Blank:
		return append(out, "/>"...)
	case e.Value == failure:
		out = append(out, ` t="e"`...)
	}
	return append(append(out, '>'), known.of(e.Value, nil)...)
}

func (s *Sheet) tooLong(rows int) error {
	return diag.New("sheet_rows", diag.Text("name", s.name), diag.Count("rows", rows), diag.Count("limit", mostRows))
}
