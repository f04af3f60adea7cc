package inputs

import (
	"math"
	"strings"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// readMortality gives the first-order q for each year of the term, from a table or from Makeham's law.
func (r *almReader) readMortality(t layers, entryAge, term int) []float64 {
	table, law := t.level("mortality_table"), t.level("makeham")
	switch {
	case table < 0 && law < 0:
		t.fail("makeham", diag.New("alm_no_mortality"))
		return nil
	case table < law:
		return r.readMakeham(t.at("makeham"), entryAge, term)
	case table == law:
		r.log.Warn(t.place("mortality_table"), "alm_table_replaces_law")
	}
	file := t.at("mortality_table").Follow("mortality_table", r.files, source.Table)
	if file == nil {
		return nil
	}
	r.model.Sources.MortalityTable = file.Name
	return readMortalityTable(*file, entryAge, term, r.log)
}

func (r *almReader) readMakeham(t *tomlfile.Table, entryAge, term int) []float64 {
	before := r.log.Failures()
	law := t.Numbers("makeham", tomlfile.Between(-1, 2))
	if r.log.Failures() > before {
		return nil
	}
	if len(law) != 3 {
		t.Fail("makeham", diag.New("alm_makeham_length", diag.Count("length", len(law))))
		return nil
	}
	r.model.Sources.Makeham = law
	q := make([]float64, term)
	for k := range q {
		q[k] = law[0] + law[1]*math.Pow(law[2], float64(entryAge+k))
		if q[k] < 0 || q[k] > 1 {
			t.Fail("makeham", diag.New("alm_makeham_range", diag.Number("q", q[k]), diag.Count("age", entryAge+k)))
			return nil
		}
	}
	return q
}

func readMortalityTable(file source.File, entryAge, term int, log *diag.Log) []float64 {
	age := &almColumn{names: []string{"age", "Alter", "x", "y"}, high: 150, whole: true, remedy: "alm_write_age"}
	rate := &almColumn{names: []string{"q", "q_x", "q_y", "Sterbewahrscheinlichkeit"}, high: 1,
		remedy: "alm_write_probability"}
	before := log.Failures()
	t := readALMTable(file, log, age, rate)
	if t == nil {
		return nil
	}
	byAge := map[int]float64{}
	for _, row := range t.rows {
		sound := log.Failures()
		x, q := int(t.number(row, age)), t.number(row, rate)
		if log.Failures() > sound {
			continue
		}
		if _, twice := byAge[x]; twice {
			t.fail(row.Number, diag.New("alm_age_twice", diag.Count("age", x)))
		}
		byAge[x] = q
	}
	q := make([]float64, term)
	for k := 0; k < term && log.Failures() == before; k++ {
		var found bool
		q[k], found = byAge[entryAge+k]
		if !found {
			t.fail(0, diag.New("alm_age_missing",
				diag.Count("age", entryAge+k), diag.Count("first", entryAge), diag.Count("last", entryAge+term-1)))
		}
	}

	var unused []string
	for _, cell := range t.header.Cells {
		if column := int(cell.Column); column != age.index && column != rate.index {
			unused = append(unused, cell.Text)
		}
	}
	if len(unused) > 0 {
		log.Warn(diag.Place(file.Name), "alm_table_columns",
			diag.Text("used", t.header.At(rate.index).Text), diag.Text("unused", strings.Join(unused, ", ")))
	}
	return q
}
