// Package invented makes the example companies: a life insurer through the quarters of 2025, and a Pensionskasse.
// All names but those of states are invented, as are all ratings, prices and index levels. The same call always
// gives the same figures.
package invented

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
	"time"

	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
)

const holdingsFile = "aktienfonds.csv"

// Files gives the generated files of examples/ by their names there.
func Files() (map[string][]byte, error) {
	insurer := newLife(december2025, 0, holdingsFile)
	workbooks := map[string]*workbook{"lebensversicherung/bilanz.xlsx": insurer.workbook, "pensionskasse/bilanz.xlsx": pensionskasse()}
	for q := december2024; q < december2025; q++ {
		workbooks["quartale/"+markets[q].day.Format(time.DateOnly)+".xlsx"] = newLife(q, 0, "").workbook
	}
	holdings, err := holdingsCSV(insurer.equityFund)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{"lebensversicherung/" + holdingsFile: holdings}
	for name, w := range workbooks {
		if files[name], err = bookfile.Write(w.sheets); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return files, nil
}

// Large gives the life insurer's workbook with exactly that many positions, for benchmarks. It holds more and
// smaller papers than the example, and refers to no other file.
func Large(positions int) ([]byte, error) {
	more := positions - len(newLife(december2025, 0, "").sheets[layout.PositionSheet])
	if more < 0 {
		return nil, fmt.Errorf("the smallest workbook has %d positions", positions-more)
	}
	return bookfile.Write(newLife(december2025, more, "").sheets)
}

// holdingsCSV is a list as a German Excel saves it: a byte-order mark, semicolons and decimal commas.
func holdingsCSV(holdings []holding) ([]byte, error) {
	columns := []string{"Bezeichnung", "Anlageklasse", "Emittent", "Land", "Branche", "Währung"}
	records := [][]string{append(columns, "Zeitwert")}
	for _, h := range holdings {
		record := generate(len(columns), func(k int) string {
			text, _ := h.row[columns[k]].(string)
			return text
		})
		records = append(records, append(record, strings.Replace(fmt.Sprintf("%.2f", 1e6*h.value), ".", ",", 1)))
	}
	text := bytes.NewBufferString("\ufeff")
	writer := csv.NewWriter(text)
	writer.Comma, writer.UseCRLF = ';', true
	err := writer.WriteAll(records)
	return text.Bytes(), err
}
