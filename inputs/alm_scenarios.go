package inputs

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest/alm"
)

// scenarioRow is a line of a scenario file.
type scenarioRow struct {
	alm.MarketYear
	year, line int
}

// scenarioPath is the lines with one name in the column path.
type scenarioPath struct {
	name string
	rows []scenarioRow
}

// readScenarios gives the paths in the order in which the file first names them; its lines may come in any order.
func readScenarios(file source.File, years int, log *diag.Log) []alm.MarketYear {
	path := &almColumn{names: []string{"path", "Pfad", "scenario", "Szenario"}}
	year := &almColumn{names: []string{"year", "Jahr"}, low: 1, high: 999, whole: true, remedy: "alm_write_year"}
	equity := &almColumn{names: []string{"equity_return", "Aktienrendite"}, low: -1, high: 10,
		remedy: "alm_write_return"}
	rate := &almColumn{names: []string{"short_rate", "Kurzfristzins"}, low: -0.2, high: 0.5, remedy: "alm_write_rate"}
	before := log.Failures()
	t := readALMTable(file, log, path, year, equity, rate)
	if t == nil {
		return nil
	}

	var paths []scenarioPath
	index := map[string]int{}
	for _, row := range t.rows {
		name := row.At(path.index).Text
		if name == "" {
			t.fail(row.Number, diag.New("alm_path_unnamed"))
		}
		i, known := index[name]
		if !known {
			i, index[name] = len(paths), len(paths)
			paths = append(paths, scenarioPath{name: name})
		}
		r := scenarioRow{line: row.Number}
		r.year = int(t.number(row, year))
		r.EquityReturn, r.ShortRate = t.number(row, equity), t.number(row, rate)
		paths[i].rows = append(paths[i].rows, r)
	}
	if log.Failures() > before {
		return nil
	}

	length := usualLength(paths)
	if !slices.ContainsFunc(paths, func(p scenarioPath) bool { return len(p.rows) >= years }) {
		t.fail(0, diag.New("alm_paths_short", diag.Count("length", length), diag.Count("years", years)))
		return nil
	}
	length = max(length, years)
	var scenarios []alm.MarketYear
	for _, p := range paths {
		if p.check(t, length) {
			for _, r := range p.rows[:years] {
				scenarios = append(scenarios, r.MarketYear)
			}
		}
	}
	if log.Failures() > before {
		return nil
	}
	if length > years {
		log.Warn(diag.Place(file.Name), "alm_scenario_years", diag.Count("given", length), diag.Count("used", years))
	}
	mean := 0.0
	for _, s := range scenarios {
		mean += s.EquityReturn / float64(len(scenarios))
	}
	if mean > 0.5 {
		log.Warn(diag.Place(file.Name), "alm_scenario_returns", diag.Percent("mean", math.Round(mean*1e3)/1e3))
	}
	return scenarios
}

// usualLength is the median number of lines of a path, so that the odd path is blamed and not all the others.
func usualLength(paths []scenarioPath) int {
	lengths := make([]int, len(paths))
	for i, p := range paths {
		lengths[i] = len(p.rows)
	}
	slices.Sort(lengths)
	return lengths[(len(lengths)-1)/2]
}

// check sorts the path by year, and reports the first way in which it is not the years from 1 to length.
func (p *scenarioPath) check(t *almTable, length int) bool {
	slices.SortStableFunc(p.rows, func(a, b scenarioRow) int { return cmp.Compare(a.year, b.year) })
	path, last := diag.Text("path", fmt.Sprintf("%.60s", p.name)), diag.Count("last", length)
	for i := range max(length, len(p.rows)) {
		r := p.rows[min(i, len(p.rows)-1)]
		switch {
		case i >= len(p.rows) || i < length && r.year > i+1:
			t.fail(r.line, diag.New("alm_path_gap", path, last, diag.Count("year", i+1)))
		case r.year <= i:
			t.fail(r.line, diag.New("alm_path_twice",
				path, diag.Count("year", r.year), diag.Text("line", strconv.Itoa(p.rows[i-1].line))))
		case i >= length:
			t.fail(r.line, diag.New("alm_path_long", path, last, diag.Count("year", r.year)))
		default:
			continue
		}
		return false
	}
	return true
}
