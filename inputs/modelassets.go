package inputs

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

// maxModelEntries bounds the assets, and the lines, of a model.
const maxModelEntries = 50

// modelReturn is the range of a mean or target return. It is narrow enough to catch 1 typed for 1 %.
var modelReturn = tomlfile.Fraction(-0.5, 0.5)

// assetReader reads what the model files of shortfall and var have in common.
type assetReader struct {
	root   *tomlfile.Table
	log    *diag.Log
	book   *stresstest.Book // may be nil
	before int              // the errors that the log held at the start

	tables []*tomlfile.Table
	assets []portfolio.Asset // one for each table; a workbook may add a safe asset
	names  []string          // all that a correlation can name

	assetsSound bool                  // each asset is sound in itself
	allocation  *portfolio.Allocation // of the workbook to the assets, once that is settled
}

func newAssetReader(file source.File, book *stresstest.Book, log *diag.Log) *assetReader {
	r := &assetReader{log: log, book: book, before: log.Failures()}
	r.root = tomlfile.Read(file, log)
	return r
}

// sound tells whether the file has shown no fault so far, so that its values can be checked against each other.
func (r *assetReader) sound() bool { return r.log.Failures() == r.before }

func (r *assetReader) level() float64 {
	r.root.Require("level")
	level := r.root.Number("level", 0.05, tomlfile.Fraction(1e-6, 1).BelowMax())
	if level >= 0.5 {
		r.root.Fail("level", diag.New("model_level", diag.Number("found", level)))
	}
	return level
}

// onOwnCompany tells whether there is a workbook of method 2 or later, and else warns of a key that needs one.
func (r *assetReader) onOwnCompany(t *tomlfile.Table, key string) bool {
	own := r.book != nil && !r.book.Method.First()
	if t.Has(key) && !own {
		r.log.Warn(t.Place(key), "model_key_needs_book")
	}
	return own
}

// sellHeld tells whether other mixes may sell what the workbook holds at book value.
func (r *assetReader) sellHeld() bool {
	answer := tomlfile.Choice(r.root, "sell_held", "no", []string{"yes", "no", "ja", "nein", "true", "false"})
	return r.onOwnCompany(r.root, "sell_held") && slices.Contains([]string{"yes", "ja", "true"}, answer)
}

// entries gives the tables of a list, unless they are too many.
func (r *assetReader) entries(key string) []*tomlfile.Table {
	tables := r.root.Tables(key)
	if len(tables) > maxModelEntries {
		r.root.Fail(key, diag.New("model_many_entries", diag.Count("found", len(tables)),
			diag.Count("most", maxModelEntries)))
	}
	return tables
}

// name reads the name of an entry, by which correlations refer to it.
func (r *assetReader) name(t *tomlfile.Table) string {
	before := r.log.Failures()
	t.Require("name")
	name := strings.TrimSpace(t.Text("name", ""))
	switch {
	case name == "" && r.log.Failures() == before:
		t.Fail("name", diag.New("model_name_empty"))
	case utf8.RuneCountInString(name) > 80 || strings.ContainsFunc(name, unicode.IsControl):
		t.Fail("name", diag.New("model_name_long"))
	}
	r.claim(t, name)
	return name
}

func (r *assetReader) claim(t *tomlfile.Table, name string) {
	if name != "" && r.known(name) != "" {
		t.Fail("name", diag.New("model_name_twice", diag.Text("name", name)))
	}
	r.names = append(r.names, name)
}

// known gives a name as it was declared, or nothing.
func (r *assetReader) known(name string) string {
	if i := slices.IndexFunc(r.names, func(n string) bool {
		return strings.EqualFold(n,
			strings.TrimSpace(name))
	}); i >= 0 {
		return r.names[i]
	}
	return ""
}

// readAssets reads the keys that both models have.
func (r *assetReader) readAssets() {
	before := r.log.Failures()
	given := r.root.Require("asset")
	r.tables = r.entries("asset")
	if given && len(r.tables) == 0 && r.log.Failures() == before {
		r.root.Fail("asset", diag.New("model_no_assets"))
	}
	for _, t := range r.tables {
		a := portfolio.Asset{
			Name:       r.name(t),
			Weight:     t.Number("weight", 0, tomlfile.Share),
			Mean:       t.Number("mean", 0, modelReturn),
			Volatility: t.Number("volatility", 0, tomlfile.Share.BelowMax()),
			MinWeight:  t.Number("min_weight", 0, tomlfile.Share),
			MaxWeight:  t.Number("max_weight", 1, tomlfile.Share),
			Covers:     readCovers(t),
			Duration:   t.Number("duration", 0, tomlfile.Between(0.1, 50)),
		}
		if !r.onOwnCompany(t, "duration") {
			a.Duration = 0
		}
		t.Require("volatility")
		if r.book == nil {
			t.Require("mean")
		}
		if a.MinWeight > a.MaxWeight {
			t.Fail("min_weight", diag.New("model_above",
				diag.Number("found", a.MinWeight), diag.Text("key", "max_weight"), diag.Number("most", a.MaxWeight)))
		}
		r.assets = append(r.assets, a)
	}
	r.assetsSound = r.log.Failures() == before && len(r.assets) > 0
}

// checkAssets checks the assets together, and settles what each stands for.
func (r *assetReader) checkAssets() {
	if !r.assetsSound {
		return
	}
	r.recognise()
	if r.book != nil {
		r.coverBook()
	} else {
		r.checkWeights()
	}
	var low, high float64
	for _, a := range r.assets {
		low, high = low+a.MinWeight, high+a.MaxWeight
	}
	if low > 1+1e-9 {
		r.root.Fail("asset", diag.New("model_min_weights", diag.Percent("sum", low)))
	}
	if high < 1-1e-9 {
		r.root.Fail("asset", diag.New("model_max_weights", diag.Percent("sum", high)))
	}
}

func (r *assetReader) checkWeights() {
	if !slices.ContainsFunc(r.tables, func(t *tomlfile.Table) bool { return t.Has("weight") }) {
		r.root.Fail("asset", diag.New("model_no_weights"))
		return
	}
	sum, complete := 0.0, true
	for i, t := range r.tables {
		sum += r.assets[i].Weight
		complete = t.Require("weight") && complete
	}
	// Thirds typed as 0.3333 pass, and are scaled.
	if math.Abs(sum-1) > 1.5e-4 && complete {
		r.root.Fail("asset", diag.New("model_weights", diag.Percent("sum", sum)))
	} else if math.Abs(sum-1) > 1e-12 && complete {
		for i := range r.assets {
			r.assets[i].Weight /= sum
		}
		r.log.Warn(r.root.Place("asset"), "model_weights_scaled", diag.Percent("sum", sum))
	}
}

// toType is a whole number as a model file writes it, since the reader may copy it there.
func toType(name string, n int) diag.Arg { return diag.Text(name, strconv.Itoa(n)) }

// quoted lists names as a model file writes them.
func quoted[S ~string](names []S) string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = `"` + string(name) + `"`
	}
	return strings.Join(all, ", ")
}

// unknownName refuses a name, and offers the nearest known one, or else all of them.
func unknownName[S ~string](name string, known []S) error {
	if best, found := nearest.Among(name, known); found {
		return diag.New("model_misspelt", diag.Text("found", name), diag.Text("best", string(best)))
	}
	return diag.New("model_unknown", diag.Text("found", name), diag.Text("known", quoted(known)))
}

// correlations reads the pairs. Call it once all names are declared.
func (r *assetReader) correlations() portfolio.Correlations {
	var pairs portfolio.Correlations
	named := !slices.Contains(r.names, "") && len(r.names) > 0 // else a fault of a name would be told twice
	before := r.log.Failures()
	for _, t := range r.root.Tables("correlation") {
		start := r.log.Failures()
		t.Require("between", "value")
		between, value := t.Texts("between"), t.Number("value", 0, tomlfile.Fraction(-1, 1))
		if r.log.Failures() > start || !named {
			continue
		}
		if pair, ok := r.pair(t, between, pairs); ok {
			pairs = append(pairs, portfolio.Correlation{Between: pair, Value: value})
		}
	}
	if r.log.Failures() > before || len(r.names) > 3*maxModelEntries {
		return pairs
	}
	if names := pairs.Conflict(); names != nil {
		r.root.Fail("correlation", diag.New("model_correlations", diag.Text("names", quoted(names))))
	}
	return pairs
}

func (r *assetReader) pair(
	t *tomlfile.Table, between []string, earlier portfolio.Correlations,
) (pair [2]string, ok bool) {
	if len(between) != 2 {
		t.Fail("between", diag.New("model_pair_length", diag.Count("found", len(between))))
		return pair, false
	}
	for i, name := range between {
		pair[i] = r.known(name)
		if pair[i] == "" {
			t.Fail("between", unknownName(name, r.names))
		}
	}
	same := func(c portfolio.Correlation) bool {
		return c.Between == pair || c.Between == [2]string{pair[1], pair[0]}
	}
	switch {
	case pair[0] == "" || pair[1] == "":
	case pair[0] == pair[1]:
		t.Fail("between", diag.New("model_pair_same", diag.Text("name", pair[0])))
	case slices.ContainsFunc(earlier, same):
		t.Fail("between", diag.New("model_pair_twice", diag.Text("first", pair[0]), diag.Text("second", pair[1])))
	default:
		return pair, true
	}
	return pair, false
}
