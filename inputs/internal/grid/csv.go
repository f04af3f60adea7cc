package grid

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"

	"anlagerisiko/inputs/internal/textfile"
)

const separators = ";\t|," // the earlier wins a tie

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([[:ascii:]])"?[;,\t]*\n`)

// CSV reads a text table in any usual encoding and with any usual separator. Rows are numbered by their line.
func CSV(data []byte) (*Grid, error) {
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
	rows, err := collect(func(b *builder) error { return readRecords(text, separator, b) })
	if err != nil {
		return nil, err
	}
	return &Grid{Rows: rows}, nil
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

func readRecords(text string, separator rune, b *builder) error {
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
			return errors.New("the line sep= names a separator that cannot be one; remove that line")
		case fault.StartLine != fault.Line:
			return &Error{0, fault.StartLine, "a quotation mark opens a field and nothing closes it; remove the mark or export the file again"}
		default:
			// A stray quotation mark is forgiven within its line, where it cannot swallow other rows.
			lenient := newCSVReader(text[from:reader.InputOffset()], separator)
			lenient.LazyQuotes, line = true, fault.Line
			if record, err = lenient.Read(); err != nil {
				return &Error{0, line, err.Error()}
			}
		}
		if err := addRecord(b, record, line, separator); err != nil {
			return err
		}
	}
}

func addRecord(b *builder, record []string, line int, separator rune) error {
	if len(record) > maxColumns {
		return &Error{0, line, "the line has more than 16,384 fields, which is the limit; check the file's line ends"}
	}
	for column, field := range record {
		if column > 0 && strings.Contains(field, "\n") && strings.Count(field, string(separator)) >= max(2, len(record)-1) {
			return &Error{column, line, "a field in quotation marks holds what looks like further rows; remove the stray mark"}
		}
		// Exports write ="00123" to keep Excel from dropping the zeros.
		if len(field) > 2 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
			field = field[2 : len(field)-1]
		}
		cell := textCell(tidy(field))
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
