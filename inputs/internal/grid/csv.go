package grid

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/textfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

const separators = ";\t|," // the earlier wins a tie

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([[:ascii:]])"?[;,\t]*\n`)

// CSV is CSVBy under method 1.
func CSV(data []byte) (*Grid, error) { return CSVBy(stresstest.Method1, data) }

// CSVBy reads a text table in any usual encoding and with any usual separator. Rows are numbered by their line.
func CSVBy(method stresstest.Method, data []byte) (*Grid, error) {
	if err := otherFormat(data); err != nil && !errors.Is(err, errNotZip) {
		return nil, err
	}
	text, _, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	var separator rune
	if line := separatorLine.FindStringSubmatch(text); line != nil {
		separator, text = rune(line[1][0]), text[len(line[0])-1:]
	} else {
		separator = guessSeparator(text)
	}
	reader := csvReader{method: method, separator: separator, typed: verbatim{}}
	rows, err := collect(func(b *builder) error { return reader.read(text, b) })
	if err != nil {
		return nil, err
	}
	return &Grid{Rows: rows, typed: reader.typed}, nil
}

func newCSVReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.ReuseRecord = separator, -1, true
	reader.TrimLeadingSpace = separator != '\t' // it would swallow the tabs of empty fields
	return reader
}

// guessSeparator takes the one that occurs most often outside quotes in the first lines. A comma between two
// digits does not count, or decimal commas could outvote the semicolons.
func guessSeparator(text string) rune {
	text = text[:min(len(text), 1<<16)]
	digit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	var counts [256]int
	quoted, inLine := false, map[byte]int{}
	for i := range len(text) {
		switch c := text[i]; {
		case c == '\n':
			// The longest line of prose must not decide, so each line has at most three votes for each mark.
			quoted = false
			clear(inLine)
		case c == '"':
			quoted = !quoted
		case quoted || !strings.ContainsRune(separators, rune(c)) || c == ',' && digit(i-1) && digit(i+1):
		case inLine[c] < 3:
			inLine[c]++
			counts[c]++
		}
	}
	best := rune(separators[0])
	for _, separator := range separators {
		if counts[separator] > counts[best] {
			best = separator
		}
	}
	return best
}

type csvReader struct {
	method    stresstest.Method
	separator rune
	typed     verbatim
}

func (r csvReader) read(text string, b *builder) error {
	separator := r.separator
	reader := newCSVReader(text, separator)
	for {
		from := reader.InputOffset()
		record, err := reader.Read()
		var line int
		var fault *csv.ParseError
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err == nil:
			line, _ = reader.FieldPos(0)
		case !errors.As(err, &fault):
			return diag.New("grid_bad_separator")
		case fault.StartLine != fault.Line:
			return &Error{0, fault.StartLine, diag.New("grid_open_quote")}
		case !r.method.First():
			// Blank lines may come before the faulty one.
			faulty := strings.Trim(text[from:reader.InputOffset()], "\r\n")
			record, line = splitLoosely(faulty, string(separator)), fault.Line
		default:
			// A stray quotation mark is forgiven within its line, where it cannot swallow other rows.
			lenient := newCSVReader(text[from:reader.InputOffset()], separator)
			lenient.LazyQuotes, line = true, fault.Line
			if record, err = lenient.Read(); err != nil {
				return &Error{0, line, diag.New("grid_open_quote")}
			}
		}
		if err := r.add(b, record, line); err != nil {
			return err
		}
	}
}

// splitLoosely cuts a line with stray quotation marks, which then stay in their field, as in "Muster" Holding AG.
func splitLoosely(line, separator string) (fields []string) {
	pieces := strings.Split(line, separator)
	for i := 0; i < len(pieces); i++ {
		field := strings.TrimSpace(pieces[i])
		closes := func(piece string) bool { return strings.HasSuffix(strings.TrimSpace(piece), `"`) }
		if strings.HasPrefix(field, `"`) && strings.Count(field, `"`)%2 == 1 &&
			(!closes(field[1:]) || strings.Contains(field, ` "`)) {
			// A separator within quotation marks is text.
			const reach = 100
			if n := slices.IndexFunc(pieces[i+1:min(len(pieces), i+reach)], closes); n >= 0 {
				field, i = strings.TrimSpace(strings.Join(pieces[i:i+n+2], separator)), i+n+1
			}
		}
		if len(field) > 1 && field[0] == '"' && closes(field) {
			field = strings.ReplaceAll(field[1:len(field)-1], `""`, `"`)
		}
		fields = append(fields, field)
	}
	return fields
}

func (r csvReader) add(b *builder, record []string, line int) error {
	separator := r.separator
	if len(record) > maxColumns {
		return &Error{0, line, diag.New("grid_many_fields")}
	}
	for column, field := range record {
		if column > 0 && strings.Contains(field, "\n") &&
			strings.Count(field, string(separator)) >= max(2, len(record)-1) {
			return &Error{column, line, diag.New("grid_quoted_rows")}
		}
		// Exports write ="00123" to keep Excel from dropping the zeros.
		if len(field) > 2 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
			field = field[2 : len(field)-1]
		}
		cell := textCell(r.typed.tidy(field))
		cell.Column = int32(column)
		if err := b.add(cell, line); err != nil {
			return err
		}
	}
	row := Row{Number: line}
	if separator == ',' {
		row.Fields = len(record)
	}
	return b.endRow(row)
}
