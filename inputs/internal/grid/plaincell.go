package grid

import "bytes"

// plainCell reads the next cell in one step if it is written in one of the usual ways, which is several times faster
// than reading its tags one by one:
//
//	<c r="A1" s="2" t="s"><v>3</v></c>
//	<c r="A1" s="2" t="inlineStr"><is><t>text</t></is></c>
//	<c r="A1" s="2"/>
//
// Each attribute may be missing. For anything else, such as a formula, an entity or a cell that goes beyond the
// buffer, it reads nothing and gives false.
func (r *sheetReader) plainCell() bool {
	const deepest = 3 // of its elements
	rest, found := cut(r.rest, "<c")
	if !found || r.selfClosed || r.err != nil || len(r.starts)+deepest > maxDepth {
		return false
	}
	column, row, style, cellType := r.column+1, r.number, 0, "n"
	var value []byte
	if value, rest = plainAttribute(rest, ` r="`); value != nil {
		column, row = reference(value)
	}
	if value, rest = plainAttribute(rest, ` s="`); value != nil {
		style = natural(value)
	}
	if value, rest = plainAttribute(rest, ` t="`); value != nil {
		cellType = knownType(value)
	}
	value, rest, inline := plainContent(rest)
	if rest == nil {
		return false
	}
	if inline {
		cellType = "inlineStr"
	}
	r.rest = rest
	r.moveTo(column, row)
	cell, err := r.book.interpret(value, cellType, style)
	r.keep(cell, err)
	return true
}

// plainAttribute takes an attribute of letters and digits that begins as given. Without one, the value is nil.
func plainAttribute(data []byte, start string) (value, rest []byte) {
	rest, found := cut(data, start)
	if !found {
		return nil, data
	}
	for i, c := range rest {
		if c == '"' {
			return rest[:i], rest[i+1:]
		}
		if c < '0' || c == '<' || c == '>' {
			break
		}
	}
	return nil, data
}

// plainContent takes all that follows a cell's attributes. The rest is nil if that is not plain.
func plainContent(data []byte) (text, rest []byte, inline bool) {
	end := "</v></c>"
	rest, found := cut(data, "><v>")
	if !found {
		if rest, empty := cut(data, "/>"); empty {
			return nil, rest, false
		}
		if rest, inline = cut(data, "><is><t>"); !inline {
			return nil, nil, false
		}
		end = "</t></is></c>"
	}
	length := bytes.IndexByte(rest, '<')
	if length < 0 || bytes.IndexByte(rest[:length], '&') >= 0 {
		return nil, nil, false
	}
	text = rest[:length]
	if rest, found = cut(rest[length:], end); !found {
		return nil, nil, false
	}
	return text, rest, inline
}

// cut is bytes.CutPrefix for a prefix that is a string.
func cut(data []byte, prefix string) (rest []byte, found bool) {
	if len(data) < len(prefix) || string(data[:len(prefix)]) != prefix {
		return data, false
	}
	return data[len(prefix):], true
}
