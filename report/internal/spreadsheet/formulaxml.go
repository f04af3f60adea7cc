package spreadsheet

import "strconv"

// formulaWriter writes the formula of one column. Neighbouring rows share it where a spreadsheet program would arrive
// at the same references by filling down: only the first of them spells it out.
type formulaWriter struct {
	*formula
	column  *Column
	corners [][2]string // of each reference, without the rows
	count   *int        // of the sheet's shared formulas, which are numbered

	end    int    // the row after those that share the last formula
	shared []byte // the element by which they refer to it
}

func newFormulaWriter(c *Column, count *int) *formulaWriter {
	w := &formulaWriter{formula: c.formula, column: c, count: count}
	for _, r := range w.references {
		first, last := r.columns[0], r.columns[len(r.columns)-1]
		corners := [2]string{letters(first.number), ":" + letters(last.number)}
		if other := first.table.sheet; other != c.table.sheet {
			corners[0] = other.prefix() + corners[0]
		}
		w.corners = append(w.corners, corners)
	}
	return w
}

// shares tells whether a row shares the formula that was last spelled out.
func (w *formulaWriter) shares(row int) bool { return row < w.end }

func (w *formulaWriter) appendTo(out []byte, row int) []byte {
	if w.shares(row) {
		return append(out, w.shared...)
	}
	w.end = row + 1
	for w.end < w.column.table.rows && w.fillsDown(row, w.end) {
		w.end++
	}
	filled := w.end > row+1
	if filled {
		out = w.appendSharing(out, row)
	} else {
		out = append(out, "<f>"...)
	}
	for i, r := range w.references {
		out = append(out, w.literals[i]...)
		anchored := filled && r.step(row) == 0
		out = r.appendTo(out, row, w.corners[i], anchored)
	}
	return append(append(out, w.literals[len(w.references)]...), "</f>"...)
}

// appendSharing opens the element of a formula that the rows up to end share.
func (w *formulaWriter) appendSharing(out []byte, row int) []byte {
	tag := `<f t="shared" si="` + strconv.Itoa(*w.count) + `"`
	*w.count++
	w.shared = append(append(w.shared[:0], tag...), "/>"...)
	name, top := letters(w.column.number), w.column.table.top
	return append(out, tag+` ref="`+name+strconv.Itoa(top+row)+":"+name+strconv.Itoa(top+w.end-1)+`">`...)
}

// fillsDown tells whether the formula of the first row, filled down, gives that of a later one.
func (w *formulaWriter) fillsDown(first, row int) bool {
	if w.column.cells.at(row) == Blank { // Where leaves it without a formula
		return false
	}
	for _, r := range w.references {
		if r.rows == nil {
			continue
		}
		from, to, step := r.rows[first], r.rows[row], r.step(first)
		if from.empty() && to.empty() {
			continue
		}
		moved := Rows{from.From + step*(row-first), from.To + step*(row-first)}
		if to != moved || step != 0 && step != 1 {
			return false
		}
	}
	return true
}

// step is by how many rows the reference moves from a row of the formula to the next.
func (r *reference) step(row int) int { return r.at(row+1).From - r.at(row).From }

// appendTo writes the reference as it is in a row of the formula. An anchored one stays when it is filled down.
func (r *reference) appendTo(out []byte, row int, corners [2]string, anchored bool) []byte {
	rows, top := r.at(row), r.columns[0].table.top
	if rows.empty() {
		return append(out, '0')
	}
	corner := func(column string, row int) {
		out = append(out, column...)
		if anchored {
			out = append(out, '$')
		}
		out = strconv.AppendInt(out, int64(top+row), 10)
	}
	corner(corners[0], rows.From)
	if rows.To > rows.From+1 || len(r.columns) > 1 {
		corner(corners[1], rows.To-1)
	}
	return out
}
