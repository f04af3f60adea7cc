package tomlfile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"

	"anlagerisiko/internal/messages/diag"
)

// Range is the numbers that a key allows.
type Range struct {
	min, max           float64
	aboveMin, belowMax bool
	fraction           bool
}

// Share is the range of a part of a whole.
var Share = Fraction(0, 1)

// Between allows plain numbers from low to high, both included.
func Between(low, high float64) Range { return Range{min: low, max: high} }

// Fraction is Between for a rate or share: "35 %" is 0.35, and a 35 outside the range gets that remedy.
func Fraction(low, high float64) Range { return Range{min: low, max: high, fraction: true} }

// AboveMin leaves out the lower end.
func (r Range) AboveMin() Range { r.aboveMin = true; return r }

// BelowMax leaves out the upper end.
func (r Range) BelowMax() Range { r.belowMax = true; return r }

func (r Range) holds(x float64) bool {
	return (x > r.min || x == r.min && !r.aboveMin) && (x < r.max || x == r.max && !r.belowMax)
}

// describe writes its bounds as they are typed into the file, whatever the language.
func (r Range) describe() diag.Arg {
	bound := func(x float64, open bool, codes [2]diag.Code) error {
		if open {
			return diag.New(codes[1], diag.Text("value", plain(x)))
		}
		return diag.New(codes[0], diag.Text("value", plain(x)))
	}
	low := bound(r.min, r.aboveMin, [2]diag.Code{"toml_at_least", "toml_above"})
	high := bound(r.max, r.belowMax, [2]diag.Code{"toml_at_most", "toml_below"})
	switch {
	case math.IsInf(r.max, 1):
		return diag.Cause("range", low)
	case math.IsInf(r.min, -1):
		return diag.Cause("range", high)
	}
	return diag.Cause("range", diag.New("toml_between", diag.Cause("low", low), diag.Cause("high", high)))
}

// plain writes a number without an exponent, and without the noise that a division leaves.
func plain(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// Number gives a finite number in the range.
func (t *Table) Number(key string, fallback float64, allowed Range) float64 {
	if value, found := t.get(key); found {
		if x, ok := t.number(key, value, allowed); ok {
			return x
		}
	}
	return fallback
}

// Numbers gives a list of finite numbers in the range, or nil.
func (t *Table) Numbers(key string, allowed Range) []float64 {
	return listOf(t, key, "[0.1, 0.2]", func(item any) (float64, bool) { return t.number(key, item, allowed) })
}

// Int gives a whole number from low to high.
func (t *Table) Int(key string, fallback, low, high int) int {
	value, found := t.get(key)
	if !found {
		return fallback
	}
	s, _ := t.doc.scalar(value)
	n, err := strconv.Atoi(strings.ReplaceAll(s.text, "_", ""))
	if err != nil {
		const exact = 1 << 53
		x, percent, fault := parseNumber(s.text)
		if fault != nil || percent || x != math.Trunc(x) || math.Abs(x) > exact || thousands.MatchString(s.text) {
			t.refuse(key, value, diag.New("toml_not_whole"))
			return fallback
		}
		n = int(x)
	}
	if n < low || n > high {
		t.refuse(key, value, diag.New("toml_whole_range", diag.Text("low", strconv.Itoa(low)),
			diag.Text("high", strconv.Itoa(high))))
		return fallback
	}
	return n
}

// Seed gives the seed of a simulation.
func (t *Table) Seed(key string, fallback uint64) uint64 {
	return uint64(t.Int(key, int(fallback), 0, math.MaxInt))
}

func (t *Table) number(key string, value any, allowed Range) (float64, bool) {
	s, _ := t.doc.scalar(value)
	x, percent, err := parseNumber(s.text)
	switch {
	case err != nil:
		t.refuse(key, value, err)
	case percent && !allowed.fraction:
		t.refuse(key, value, diag.New("toml_no_percent"))
	case allowed.holds(x):
		return x, true
	case allowed.fraction && !percent && allowed.holds(x/100):
		t.refuse(key, value, diag.New("toml_fraction", allowed.describe(), diag.Text("points", plain(x)),
			diag.Text("fraction", plain(x/100))))
	default:
		t.refuse(key, value, diag.New("toml_range", allowed.describe()))
	}
	return 0, false
}

var (
	minusSigns = strings.NewReplacer("−", "-", "–", "-")
	thousands  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([.,' ]\d{3})+([.,]\d+)?$`)
	decimal    = regexp.MustCompile(`^[-+]?(\d+|\d*[.,]\d+)([eE][-+]?\d+)?$`)
)

// parseNumber gives a percentage as its fraction.
func parseNumber(text string) (x float64, percent bool, err error) {
	text, percent = strings.CutSuffix(strings.Trim(minusSigns.Replace(text), blanks), "%")
	text = strings.Trim(text, blanks)
	pointed := strings.Replace(text, ",", ".", 1)
	switch {
	case percent && decimal.MatchString(text):
		// Moving the point in the text gives the very number that 0.07 gives; 7/100 need not.
		x, err = strconv.ParseFloat(pointed+"e-2", 64)
	case thousands.MatchString(text) && (pointed != text || !decimal.MatchString(text)):
		return 0, false, diag.New("toml_thousands")
	case decimal.MatchString(text):
		x, err = strconv.ParseFloat(pointed, 64)
	case percent:
		err = strconv.ErrSyntax
	default:
		x, err = tomlNumber(text)
	}
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, false, diag.New("toml_no_number")
	}
	return x, percent, nil
}

// tomlNumber reads the forms that only TOML has, such as 50_000.
func tomlNumber(text string) (float64, error) {
	var decoded struct{ V float64 }
	if strings.ContainsAny(text, "#\n[{") {
		return 0, strconv.ErrSyntax
	}
	_, err := toml.Decode("V="+text, &decoded)
	return decoded.V, err
}
