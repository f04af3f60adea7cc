package parameters

import (
	"slices"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest/credit"
)

const longestDuration = 100

// perYear ends well below 1, so that 0.9 typed for 0.9 % is refused. The steepest built-in curve has 7.5 %.
var perYear = tomlfile.Fraction(0, 0.25)

// applySpread leaves out the Pfandbrief curves that no file gives, so that they can follow the company's.
func applySpread(t *tomlfile.Table, tables credit.SpreadTables) {
	for _, segment := range []credit.Segment{credit.Corporate, credit.Covered, credit.Sovereign, credit.Exempt} {
		if tables[segment] == nil {
			tables[segment] = map[credit.Rating]credit.Curve{}
		}
		curves := t.Table(string(segment))
		for r := credit.Unrated; r <= credit.B; r++ {
			if !curves.Has(r.String()) {
				continue
			}
			before, given := tables[segment][r]
			if !given && segment == credit.Covered {
				before = tables[credit.Corporate][r]
			}
			tables[segment][r] = readCurve(curves, r.String(), before)
		}
		if worse := credit.CCC.String(); slices.Contains(curves.Keys(), worse) && curves.Has(worse) {
			curves.Fail(worse, diag.New("config_no_ccc"))
		}
	}
}

func completeCovered(tables credit.SpreadTables) {
	for r, curve := range tables[credit.Corporate] {
		if _, given := tables[credit.Covered][r]; !given {
			tables[credit.Covered][r] = curve
		}
	}
}

// readCurve keeps the cap when the factor changes, and the reverse. Bands are a whole new curve.
func readCurve(curves *tomlfile.Table, rating string, curve credit.Curve) credit.Curve {
	if !curves.IsTable(rating) {
		curves.Fail(rating, diag.New("config_curve", diag.Text("example", rating+" = { factor = 0.025, cap = 13 }")))
		return curve
	}
	t := curves.Table(rating)
	switch hasFactor, hasBands := t.Has("factor"), t.Has("bands"); {
	case hasFactor && hasBands:
		t.Fail("", diag.New("config_curve_twice"))
	case hasFactor:
		curve.Bands = []credit.Band{{Slope: t.Number("factor", 0, perYear)}}
	case hasBands:
		curve = credit.Curve{Bands: readBands(t)}
	}
	curve.Cap = t.Number("cap", curve.Cap, tomlfile.Between(0, longestDuration))
	if curve.Cap > 0 && curve.Cap < 1 {
		t.Fail("cap", diag.New("config_cap", diag.Number("value", curve.Cap)))
	}
	return curve
}

func readBands(curve *tomlfile.Table) []credit.Band {
	var bands []credit.Band
	for i, t := range curve.Tables("bands") {
		t.Require("from", "base", "slope")
		const faulty = -1
		band := credit.Band{
			From:  t.Number("from", faulty, tomlfile.Between(0, longestDuration)),
			Base:  t.Number("base", 0, tomlfile.Share),
			Slope: t.Number("slope", 0, perYear),
		}
		if band.From != faulty && (i == 0 && band.From != 0 || i > 0 && band.From <= bands[i-1].From) {
			t.Fail("from", diag.New("config_band_order", diag.Number("value", band.From)))
		}
		bands = append(bands, band)
	}
	if len(bands) == 0 {
		curve.Fail("bands", diag.New("config_no_band",
			diag.Text("example", "bands = [{ from = 0, base = 0, slope = 0.025 }, …]")))
	}
	return bands
}
