package spreadsheet

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// cellWriter writes the cells of one column, from the top.
type cellWriter struct {
	*Column
	letters string
	starts  [2]string // of a tag, after the address: in the usual style, and in that of a mark
	formula *formulaWriter
	rounded bool // its results are amounts

	// Most cells are like the one above them.
	above    cellState
	aboveXML []byte
}

// cellState is all that a cell's XML depends on, unless the cell spells its formula out.
type cellState struct {
	value  Value
	marked bool
}

func (s *Sheet) cellWriters() []cellWriter {
	writers, sharedFormulas := make([]cellWriter, len(s.columns)), new(int)
	for i, c := range s.columns {
		w := &writers[i]
		w.Column, w.letters = c, letters(c.number)
		w.starts = [2]string{`s="` + strconv.Itoa(c.style), `s="` + strconv.Itoa(c.markStyle)}
		if c.formula != nil {
			w.formula = newFormulaWriter(c, sharedFormulas)
			w.rounded = s.book.styles[c.style].Format == Euros
		}
	}
	slices.SortStableFunc(writers, func(a, b cellWriter) int { return cmp.Compare(a.number, b.number) })
	return writers
}

// appendCell goes on after the address in a cell's tag.
func (w *cellWriter) appendCell(out []byte, row int, known *spellings) []byte {
	cell := cellState{value: w.cells.at(row), marked: w.marked != nil && w.marked(row)}
	spelledOut := w.formula != nil && cell.value != Blank && !w.formula.shares(row)
	if cell == w.above && !spelledOut && len(w.aboveXML) > 0 {
		return append(out, w.aboveXML...)
	}
	start := len(out)
	out = w.appendNew(out, row, cell, known)
	w.above, w.aboveXML = cell, w.aboveXML[:0]
	if !spelledOut {
		w.aboveXML = append(w.aboveXML, out[start:]...)
	}
	return out
}

func (w *cellWriter) appendNew(out []byte, row int, cell cellState, known *spellings) []byte {
	value := cell.value
	if cell.marked {
		out = append(out, w.starts[1]...)
	} else {
		out = append(out, w.starts[0]...)
	}
	switch {
	case value.isNumber():
		out = append(out, `">`...)
		if w.rounded {
			value = storedAmount(value)
		}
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
		out = w.formula.appendTo(out, row)
	}
	return append(out, known.of(value, w.table.sheet.book)...)
}

// storedAmount rounds a formula's result to a millionth of a euro. The digits beyond are float error, do not
// compress, and enter no calculation: a spreadsheet program calculates the workbook anew when it opens it.
func storedAmount(v Value) Value {
	const scale, largest = 1e6, 1e9
	if x := v.float(); math.Abs(x) < largest {
		return Number(math.RoundToEven(x*scale) / scale)
	}
	return v
}

// spellings remembers the ends of recent cells by their value. Most values of a long sheet stand in several cells,
// and the shortest digits of a number are slow to find.
type spellings [1 << spellingBits]struct {
	value Value
	xml   []byte
}

const spellingBits = 10

func (s *spellings) of(value Value, book *Book) []byte {
	slot := &s[value.hash(spellingBits)]
	if slot.value == value && slot.xml != nil {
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
