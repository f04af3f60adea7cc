package spreadsheet

// cells are the values of a column. Half of a long sheet's columns hold only a few different values, such as a class
// or 0. These take a byte for each row instead of eight.
type cells struct {
	values []Value // one for each row, or only the different ones if there is an index
	index  []uint8 // for each row, into values
}

// newCells asks for the value of each row once, in their order.
func newCells(rows int, value func(row int) Value) *cells {
	const mostValues, slotBits = 1 << 8, 10
	c := &cells{index: make([]uint8, rows)}
	var recent [1 << slotBits]uint8 // by hash; two values that share a slot may be listed more than once
	for row := range rows {
		v := value(row)
		slot := &recent[v.hash(slotBits)]
		if row == 0 || c.values[*slot] != v {
			if len(c.values) == mostValues {
				return c.widened(row, v, value)
			}
			*slot, c.values = uint8(len(c.values)), append(c.values, v)
		}
		c.index[row] = *slot
	}
	return c
}

// widened goes on without an index from a row whose value has been asked for already.
func (c *cells) widened(from int, first Value, value func(row int) Value) *cells {
	all := make([]Value, len(c.index))
	for row := range from {
		all[row] = c.at(row)
	}
	all[from] = first
	for row := from + 1; row < len(all); row++ {
		all[row] = value(row)
	}
	return &cells{values: all}
}

func (c *cells) at(row int) Value {
	if c.index == nil {
		return c.values[row]
	}
	return c.values[c.index[row]]
}

// all gives the value of each row.
func (c *cells) all() []Value {
	if c.index == nil {
		return c.values
	}
	all := make([]Value, len(c.index))
	for row := range all {
		all[row] = c.at(row)
	}
	return all
}
