package spreadsheet

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// cellWriter holds the pieces of XML that all cells of a column have in common.
type cellWriter struct {
	*Column
	letters string
	starts  [2]string   // of a tag, after the address: in the usual style, and in that of a mark
	shared  string      // the formula of every row but the first, if the file can share it
	corners [][2]string // of each reference, without the rows
}

func (s *Sheet) cellWriters() []cellWriter {
	var writers []cellWriter
	shared := 0
	for _, c := range s.columns {
		w := cellWriter{Column: c, letters: letters(c.number),
			starts: [2]string{`s="` + strconv.Itoa(c.style), `s="` + strconv.Itoa(c.markStyle)}}
		if f := c.formula; f != nil {
			if !f.linked && c.table.rows > 1 {
				w.shared = `<f t="shared" si="` + strconv.Itoa(shared) + `"/>`
				shared++
			}
			for _, r := range f.references {
				corners := [2]string{letters(r.columns[0].number), ":" + letters(r.columns[len(r.columns)-1].number)}
				if other := r.columns[0].table.sheet; other != s {
					corners[0] = other.prefix() + corners[0]
				}
				w.corners = append(w.corners, corners)
			}
		}
		writers = append(writers, w)
	}
	slices.SortStableFunc(writers, func(a, b cellWriter) int { return cmp.Compare(a.number, b.number) })
	return writers
}

// appendCell goes on after the address in a cell's tag.
func (w *cellWriter) appendCell(out []byte, row int, known *spellings) []byte {
	value := w.values[row]
	if w.marked != nil && w.marked(row) {
		out = append(out, w.starts[1]...)
	} else {
		out = append(out, w.starts[0]...)
	}
	switch {
	case value.isNumber():
		out = append(out, `">`...)
	case value == Blank:
		return append(out, `"/>`...)
	case value == failure:
		out = append(out, `" t="e">`...)
	case w.formula != nil:
		out = append(out, `" t="str">`...)
	default:
		return append(strconv.AppendUint(append(out, `" t="s"><v>`...), uint64(value-firstText), 10), "</v></c>"...)
	}
	if w.formula != nil {
		out = w.appendFormula(out, row)
	}
	if value == 0 {
		return append(out, "<v>0</v></c>"...)
	}
	return append(out, known.of(value, w.table.sheet.book)...)
}

// spellings remembers the ends of recent cells by their value. Most values of a long sheet stand in several cells,
// and the shortest digits of a number are dear to find.
type spellings [1 << spellingBits]struct {
	value Value
	xml   []byte
}

const spellingBits = 10

func (s *spellings) of(value Value, book *Book) []byte {
	const scatter = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	slot := &s[value*scatter>>(64-spellingBits)]
	if slot.value == value {
		return slot.xml
	}
	out := append(slot.xml[:0], "<v>"...)
	switch x := value.float(); {
	case value == failure:
		out = append(out, "#N/A"...)
	case value.isText():
		out = append(out, cellText(book.texts[value-firstText])...)
	case x == math.Trunc(x) && math.Abs(x) < 1e15:
		out = strconv.AppendInt(out, int64(x), 10)
	case math.Abs(x) > 1e-6 && math.Abs(x) < 1e15:
		out = strconv.AppendFloat(out, x, 'f', -1, 64)
	default:
		out = strconv.AppendFloat(out, x, 'E', -1, 64)
	}
	slot.value, slot.xml = value, append(out, "</v></c>"...)
	return slot.xml
}

func (w *cellWriter) appendFormula(out []byte, row int) []byte {
	switch {
	case w.shared == "":
		out = append(out, "<f>"...)
	case row == 0:
		out = append(out, w.shared[:len(w.shared)-len("/>")]+` ref="`+w.area("")+`">`...)
	default:
		return append(out, w.shared...)
	}
	for i, r := range w.formula.references {
		out = append(out, w.formula.literals[i]...)
		rows, top := r.at(row), r.columns[0].table.top
		if rows.From == rows.To {
			out = append(out, '0')
			continue
		}
		out = strconv.AppendInt(append(out, w.corners[i][0]...), int64(top+rows.From), 10)
		if rows.To > rows.From+1 || len(r.columns) > 1 {
			out = strconv.AppendInt(append(out, w.corners[i][1]...), int64(top+rows.To-1), 10)
		}
	}
	return append(append(out, w.formula.literals[len(w.formula.references)]...), "</f>"...)
}
