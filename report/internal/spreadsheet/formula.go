package spreadsheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

// formula is a parsed formula. As text it is literals[0], references[0], literals[1], and so on.
type formula struct {
	literals   []string // escaped for XML
	references []*reference
}

// reference is the cells that a name or a key in brackets stands for.
type reference struct {
	columns []*Column
	whole   bool   // a defined name
	rows    []Rows // by the formula's row, if it goes through a link
}

// at gives the rows that are meant in the formula's given row.
func (r *reference) at(row int) Rows {
	switch {
	case r.whole:
		return Rows{0, r.columns[0].table.rows}
	case r.rows != nil:
		return r.rows[row]
	}
	return Rows{row, row + 1}
}

// term is a part of a formula. Within SUMPRODUCT, element counts through the rows of its ranges.
type term struct {
	value  func(row, element int) Value
	cells  *reference // if the term is nothing but a reference
	length *reference // a range within it, which gives the number of elements
	fixed  bool       // it has the same value in every row
}

// tokenise cuts a formula into texts in quotes, keys in brackets, names, numbers and operators.
func tokenise(source string) (tokens []string) {
	for source != "" {
		length := tokenLength(source)
		tokens, source = append(tokens, source[:length]), source[length:]
	}
	return tokens
}

func tokenLength(source string) int {
	switch {
	case source[0] == '"':
		length := 0
		for strings.HasPrefix(source[length:], `"`) { // a doubled quote goes on with the text
			inner := strings.IndexByte(source[length+1:], '"')
			if inner < 0 {
				return 1
			}
			length += inner + len(`""`)
		}
		return length
	case source[0] == '[':
		return max(1, strings.IndexByte(source, ']')+1)
	case strings.HasPrefix(source, "<="), strings.HasPrefix(source, ">="), strings.HasPrefix(source, "<>"):
		return 2
	}
	inWord := func(r rune) bool { return r == '_' || r == '.' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	return max(1, len(source)-len(strings.TrimLeftFunc(source, inWord)))
}

// precedence lists the operators from the weakest on.
var precedence = [][]string{{"=", "<>", "<", "<=", ">", ">="}, {"+", "-"}, {"*", "/"}, {"^"}}

// parser reads the formula of one column. After the first fault it only runs to its end.
type parser struct {
	table   *Table
	tokens  []string
	formula formula
	err     error
}

// calculate fills a column with the results of its formula, after those that it refers to.
func (c *Column) calculate() error {
	switch {
	case c.source == "" || c.cells != nil:
		return nil
	case c.formula != nil:
		return fmt.Errorf("the formula %s depends on itself", c.source)
	}
	p := parser{table: c.table, tokens: tokenise(c.source)}
	p.formula.literals = []string{""}
	c.formula = &p.formula
	root := p.operation(0)
	if len(p.tokens) > 0 {
		p.fail("%s is left over", p.tokens[0])
	}
	if p.err != nil {
		return fmt.Errorf("in %s: %w", c.source, p.err)
	}
	where := c.table.links[c.where].rows
	c.cells = newCells(c.table.rows, func(row int) Value {
		if where != nil && where[row].empty() {
			return Blank
		}
		if result := root.value(row, 0); result != Blank {
			return result
		}
		return 0
	})
	return nil
}

func (p *parser) fail(format string, args ...any) term {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.tokens = nil
	return constant(failure)
}

// take consumes the next token if it is one of the given.
func (p *parser) take(wanted ...string) (string, bool) {
	if len(p.tokens) == 0 || !slices.Contains(wanted, p.tokens[0]) {
		return "", false
	}
	return p.next(), true
}

func (p *parser) next() string {
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	if token[0] != '[' {
		p.formula.literals[len(p.formula.literals)-1] += escape(token)
	}
	return token
}

func (p *parser) operation(level int) term {
	if level == len(precedence) {
		return p.operand()
	}
	left := p.operation(level + 1)
	for {
		operator, found := p.take(precedence[level]...)
		if !found {
			return left
		}
		left = combine(operator, left, p.operation(level+1))
	}
}

func (p *parser) operand() term {
	if len(p.tokens) == 0 {
		return p.fail("the formula ends early")
	}
	book := p.table.sheet.book
	switch token := p.next(); {
	case token == "-":
		return combine("-", constant(0), p.operand())
	case token == "(":
		return p.arguments()[0]
	case token[0] == '"' && len(token) > 1:
		if len(utf16.Encode([]rune(token))) > longestString+2 {
			return p.fail("a text is longer than Excel allows")
		}
		return constant(book.Text(strings.ReplaceAll(token[1:len(token)-1], `""`, `"`)))
	case token[0] == '[':
		return p.bracket(strings.Trim(token, "[]"))
	case book.names[token] != nil:
		return p.refer(&reference{columns: []*Column{book.names[token]}, whole: true})
	case functions[token] != nil:
		if _, open := p.take("("); !open {
			return p.fail("%s has no arguments", token)
		}
		if arguments := p.arguments(); p.err == nil {
			return term{value: functions[token](arguments)}
		}
		return constant(failure)
	default:
		number, err := strconv.ParseFloat(token, 64)
		if err != nil {
			return p.fail("%s is unknown", token)
		}
		return constant(Number(number))
	}
}

// arguments reads up to the closing bracket.
func (p *parser) arguments() []term {
	var terms []term
	for {
		terms = append(terms, p.operation(0))
		switch token, _ := p.take(",", ")"); token {
		case ")":
			return terms
		case "":
			return append(terms, p.fail("a bracket is not closed"))
		}
	}
}

func (p *parser) bracket(text string) term {
	r, table := &reference{}, p.table
	if name, keys, linked := strings.Cut(text, "."); linked {
		l, known := table.links[name]
		if !known {
			return p.fail("there is no link %s", name)
		}
		table, r.rows, text = l.to, l.rows, keys
	}
	keys := strings.Split(text, ":")
	first, last := table.columns[keys[0]], table.columns[keys[len(keys)-1]]
	if first == nil || last == nil {
		return p.fail("there is no column %s", text)
	}
	for _, c := range table.sheet.columns {
		if c.table == table && c.number >= first.number && c.number <= last.number {
			r.columns = append(r.columns, c)
		}
	}
	p.formula.references, p.formula.literals = append(p.formula.references, r), append(p.formula.literals, "")
	return p.refer(r)
}

func (p *parser) refer(r *reference) term {
	for _, c := range r.columns {
		if err := c.calculate(); err != nil {
			return p.fail("%w", err)
		}
	}
	first := r.columns[0].cells
	switch {
	case r.whole && r.columns[0].table.rows == 1:
		return term{cells: r, value: constant(first.at(0)).value, fixed: true}
	case !r.whole && r.rows == nil:
		return term{cells: r, value: func(row, _ int) Value { return first.at(row) }}
	}
	return term{cells: r, length: r, value: func(row, element int) Value {
		if rows := r.at(row); rows.From+element < rows.To {
			return first.at(rows.From + element)
		}
		return Blank
	}}
}

func constant(v Value) term { return term{value: func(int, int) Value { return v }, fixed: true} }
