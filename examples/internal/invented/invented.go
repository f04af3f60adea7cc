// Package invented makes the example companies: a life insurer through the quarters of 2025, a Pensionskasse, and a
// mutual that runs from its exports. All names but those of states are invented, as are all ratings, prices and index
// levels. The same call always gives the same figures.
package invented

import (
	"fmt"

	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
)

// Files gives the generated files of examples/ by their names there.
func Files() (map[string][]byte, error) {
	files := map[string][]byte{}
	workbooks := map[string]*workbook{"pensionskasse/bilanz.xlsx": pensionskasse()}
	for q := december2024; q <= december2025; q++ {
		folder, name, fund := "quartale/", q.String()+".xlsx", "masterfonds-"+q.String()+".csv"
		if q == december2025 {
			folder, name, fund = "lebensversicherung/", "bilanz.xlsx", "masterfonds.csv"
		}
		insurer := newLife(q, 0, fund)
		workbooks[folder+name], files[folder+fund] = insurer.workbook,
			tripartite("Muster Masterfonds", isin(0), q, insurer.master)
	}
	for folder, q := range map[string]quarter{"exporte/": december2025, "exporte-quartal/": march2026} {
		exported, err := exports(q)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", folder, err)
		}
		for name, data := range exported {
			files[folder+name] = data
		}
	}
	for name, w := range workbooks {
		var err error
		if files[name], err = bookfile.Write(w.sheets); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return files, nil
}

// Large gives the life insurer's workbook with exactly that many positions, for benchmarks. It holds more and
// smaller papers than the example, refers to no other file, and can be read by both methods.
func Large(positions int) ([]byte, error) {
	more := positions - len(newLife(december2025, 0, "").sheets[layout.PositionSheet])
	if more < 0 {
		return nil, fmt.Errorf("the smallest workbook has %d positions", positions-more)
	}
	return bookfile.Write(newLife(december2025, more, "").sheets)
}
