package inputs

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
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
		r.root.FailText("level", fmt.Sprintf("%v is too high: level is the probability of the bad years, below 0.5; "+
			"for a confidence of 99 %% write 0.01", level))
	}
	return level
}

// entries gives the tables of a list, unless they are too many.
func (r *assetReader) entries(key string) []*tomlfile.Table {
	tables := r.root.Tables(key)
	if len(tables) > maxModelEntries {
		r.root.FailText(key, fmt.Sprintf("there are %d, and the limit is %d; merge some", len(tables), maxModelEntries))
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
		t.FailText("name", "the name is empty; give one")
	case utf8.RuneCountInString(name) > 80 || strings.ContainsFunc(name, unicode.IsControl):
		t.FailText("name", "the name does not fit on a line; use at most 80 characters, without line breaks or tabs")
	}
	r.claim(t, name)
	return name
}

func (r *assetReader) claim(t *tomlfile.Table, name string) {
	if name != "" && r.known(name) != "" {
		t.FailText("name", fmt.Sprintf("%q is used twice; give each asset and line a name of its own", name))
	}
	r.names = append(r.names, name)
}

// known gives a name as it was declared, or nothing.
func (r *assetReader) known(name string) string {
	if i := slices.IndexFunc(r.names, func(n string) bool { return strings.EqualFold(n, strings.TrimSpace(name)) }); i >= 0 {
		return r.names[i]
	}
	return ""
}

// readAssets reads the keys that both models have.
func (r *assetReader) readAssets() {
	before := r.log.Failures()
	given := r.root.Require("asset")
	if r.tables = r.entries("asset"); given && len(r.tables) == 0 && r.log.Failures() == before {
		r.root.FailText("asset", "the list is empty; add an [[asset]]")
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
		}
		t.Require("volatility")
		if r.book == nil {
			t.Require("mean")
		}
		if a.MinWeight > a.MaxWeight {
			t.FailText("min_weight", fmt.Sprintf("%v is above max_weight, %v; lower it", a.MinWeight, a.MaxWeight))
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
		r.root.FailText("asset", "the values of min_weight add up to "+plainPercent(low)+", so no mix keeps them; lower them to 100 % or less")
	}
	if high < 1-1e-9 {
		r.root.FailText("asset", "the values of max_weight add up to "+plainPercent(high)+", so no mix keeps them; raise them to 100 % or more")
	}
}

func (r *assetReader) checkWeights() {
	if !slices.ContainsFunc(r.tables, func(t *tomlfile.Table) bool { return t.Has("weight") }) {
		r.root.FailText("asset", "no asset has a weight; give each one, or take the weights from a workbook with --book")
		return
	}
	sum, complete := 0.0, true
	for i, t := range r.tables {
		sum += r.assets[i].Weight
		complete = t.Require("weight") && complete
	}
	// Thirds typed as 0.3333 pass, and are scaled.
	if math.Abs(sum-1) > 1.5e-4 && complete {
		r.root.FailText("asset", "the values of weight add up to "+plainPercent(sum)+"; make them add up to 100 %")
	} else if math.Abs(sum-1) > 1e-12 && complete {
		for i := range r.assets {
			r.assets[i].Weight /= sum
		}
		r.log.Warn(r.root.Place("asset"), "model_weights_scaled", diag.Percent("sum", sum))
	}
}

func plainPercent(x float64) string { return locale.English.Short(100*x, 4) + " %" }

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
		r.root.FailText("correlation", fmt.Sprintf("the correlations among \"%s\" cannot hold together: their matrix is not positive "+
			"semidefinite; check them, and remember that a pair that is not listed has the correlation 0", strings.Join(names, `", "`)))
	}
	return pairs
}

func (r *assetReader) pair(t *tomlfile.Table, between []string, earlier portfolio.Correlations) (pair [2]string, ok bool) {
	if len(between) != 2 {
		t.FailText("between", fmt.Sprintf(`it needs two names and has %d; write between = ["A", "B"]`, len(between)))
		return pair, false
	}
	for i, name := range between {
		if pair[i] = r.known(name); pair[i] == "" {
			t.FailText("between", fmt.Sprintf("%q is not in the model%s", name,
				cmp.Or(nearest.Hint(name, r.names), `; use one of "`+strings.Join(r.names, `", "`)+`"`)))
		}
	}
	same := func(c portfolio.Correlation) bool {
		return c.Between == pair || c.Between == [2]string{pair[1], pair[0]}
	}
	switch {
	case pair[0] == "" || pair[1] == "":
	case pair[0] == pair[1]:
		t.FailText("between", fmt.Sprintf("it names %q twice; name two different ones", pair[0]))
	case slices.ContainsFunc(earlier, same):
		t.FailText("between", fmt.Sprintf("%q and %q have a correlation already; keep one of the two", pair[0], pair[1]))
	default:
		return pair, true
	}
	return pair, false
}
