// Package parameters reads the parameters of the stress test from a config, on top of a built-in set.
// The built-in sets are configs too, and go through the same code.
package parameters

import (
	"maps"
	"slices"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
	"anlagerisiko/templates"
)

// sets are the files in templates/parameters. The first is the default.
var sets = []string{"dav-2012", "art-176"}

// Read gives the parameters in force, and those of the set that the config starts from. They share no memory.
// A stored set, unless it is nil, stands in for the built-in one.
func Read(
	config *tomlfile.Table, stored *stresstest.Parameters, log *diag.Log,
) (inForce, builtin stresstest.Parameters) {
	set := tomlfile.Choice(config, "parameters", sets[0], sets)
	if stored == nil {
		builtin = readSet(set, log)
	} else {
		builtin = reopen(*stored)
	}
	builtin.Set = set
	inForce = reopen(builtin)
	apply(config, &inForce, log)
	warnOfUnusedCredit(config.Table("credit"), inForce.Credit, builtin.Credit, log)
	completeCovered(inForce.Spread)
	completeCovered(builtin.Spread)
	return inForce, builtin
}

// reopen gives a copy that can be changed. A Pfandbrief curve that is the company's is left out, so that it follows it.
func reopen(set stresstest.Parameters) stresstest.Parameters {
	p := set
	p.Credit.PD, p.Credit.Printed = map[credit.Rating]float64{}, map[credit.Rating]float64{}
	maps.Copy(p.Credit.PD, set.Credit.PD)
	maps.Copy(p.Credit.Printed, set.Credit.Printed)
	p.Gap = map[stresstest.Underlying]map[stresstest.Interval]float64{}
	p.Spread = credit.SpreadTables{credit.Covered: {}}
	for underlying, row := range set.Gap {
		p.Gap[underlying] = maps.Clone(row)
	}
	for segment, curves := range set.Spread {
		p.Spread[segment] = map[credit.Rating]credit.Curve{}
		for rating, curve := range curves {
			company := set.Spread[credit.Corporate][rating]
			if segment != credit.Covered || curve.Cap != company.Cap || !slices.Equal(curve.Bands, company.Bands) {
				p.Spread[segment][rating] = credit.Curve{Bands: slices.Clone(curve.Bands), Cap: curve.Cap}
			}
		}
	}
	return p
}

func readSet(name string, log *diag.Log) stresstest.Parameters {
	file := source.File{Name: "parameters/" + name + ".toml"}
	var err error
	file.Data, err = templates.Files.ReadFile(file.Name)
	if err != nil {
		log.Fail("", err)
	}
	root := tomlfile.Read(file, log)
	p := stresstest.Parameters{
		Credit: credit.Vasicek{PD: map[credit.Rating]float64{}, Printed: map[credit.Rating]float64{}},
		Spread: credit.SpreadTables{},
		Gap:    map[stresstest.Underlying]map[stresstest.Interval]float64{},
	}
	if parent := tomlfile.Choice(root, "parameters", "", sets); parent != "" {
		p = readSet(parent, log)
	}
	p.Set = name
	apply(root, &p, log)
	root.Close()
	return p
}

// apply replaces each value that the file gives.
func apply(root *tomlfile.Table, p *stresstest.Parameters, log *diag.Log) {
	rise := tomlfile.Share.BelowMax()
	p.Base = readShocks(root.Table("base"), p.Base, rise, log)
	p.Minimal = readShocks(root.Table("minimal"), p.Minimal, rise, log)
	applyCredit(root.Table("credit"), &p.Credit, log)
	applySpread(root.Table("spread"), p.Spread)
	applyGap(root.Table("gap"), p.Gap)

	t, limits := root.Table("thresholds"), &p.Thresholds
	limits.Sector = t.Number("sector", limits.Sector, tomlfile.Share)
	limits.NonEuropean = t.Number("non_european", limits.NonEuropean, tomlfile.Share)
	limits.Currency = t.Number("currency", limits.Currency, tomlfile.Share)
	limits.Material = t.Number("material", limits.Material, tomlfile.Share)
	limits.Shift = t.Number("shift", limits.Shift, tomlfile.Share)

	t = root.Table("concentration")
	p.Concentration.Paths = t.Int("paths", p.Concentration.Paths, 1000, 10_000_000)
	p.Concentration.Seed = t.Seed("seed", p.Concentration.Seed)

	p.Scenarios = readScenarios(root, log)
}

func applyGap(t *tomlfile.Table, gap map[stresstest.Underlying]map[stresstest.Interval]float64) {
	intervals := []stresstest.Interval{stresstest.Overnight, stresstest.TwoDays, stresstest.ThirtyDays}
	for _, underlying := range []stresstest.Underlying{stresstest.DAX, stresstest.EuroStoxx, stresstest.Pfandbrief} {
		row := map[stresstest.Interval]float64{}
		for _, interval := range intervals {
			before := gap[underlying][interval]
			row[interval] = t.Table(string(underlying)).Number(string(interval), before, tomlfile.Share)
		}
		gap[underlying] = row
	}
}
