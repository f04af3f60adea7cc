package record

import (
	"bytes"
	"encoding/json"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Difference is a value of ergebnis.json that a new calculation does not give.
type Difference struct {
	Key                string
	Stored, Recomputed string // as JSON, shortened; empty where there is no value
	Lengths            bool   // they are the lengths of two lists
}

// Compare sets a stored ergebnis.json beside a recomputed one, value by value. Amounts may differ by one
// cent and other numbers by 1e-9, since processors round differently. Between releases, new keys, the
// warnings and the list of changes against the built-in parameters are no difference. The checksums of the inputs
// never are: the caller has the files to check them against.
func Compare(stored, recomputed []byte, sameRelease bool) []Difference {
	c := comparison{sameRelease: sameRelease}
	c.value("", reflect.TypeFor[file](), withoutMark(stored), recomputed)
	// The headline figures come first, and the positions last.
	rank := func(d Difference) int {
		section, _, _ := strings.Cut(strings.ReplaceAll(d.Key, "[", "."), ".")
		return slices.Index([]string{"roll_forward", "scenarios", "verdict"}, section) -
			slices.Index([]string{"positions"}, section)
	}
	slices.SortStableFunc(c.differences, func(a, b Difference) int { return rank(b) - rank(a) })
	return c.differences
}

// CompareAnnex does the same for the result of a model that ran on its own.
func CompareAnnex(stored, recomputed []byte, sameRelease bool) []Difference {
	c := comparison{sameRelease: sameRelease}
	c.value("", nil, withoutMark(stored), recomputed)
	return c.differences
}

// SameCompany tells whether two names are the same but for their case and spacing.
func SameCompany(a, b string) bool {
	return slices.EqualFunc(strings.Fields(a), strings.Fields(b), strings.EqualFold)
}

// ofTheRelease are the keys whose values may change with the release.
var ofTheRelease = []string{"program_version", "warnings", "changed_parameters"}

type comparison struct {
	sameRelease bool
	differences []Difference
}

// value compares two JSON values. Their Go type tells amounts from other numbers; it is nil inside an annex.
func (c *comparison) value(key string, t reflect.Type, stored, recomputed json.RawMessage) {
	if bytes.Equal(stored, recomputed) || !c.sameRelease && (stored == nil || slices.Contains(ofTheRelease, key)) {
		return
	}
	if strings.HasPrefix(key, "inputs[") && strings.HasSuffix(key, ".sha256") {
		return
	}
	for t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if a, b, ok := both[map[string]json.RawMessage](stored, recomputed); ok {
		names := maps.Clone(a)
		maps.Copy(names, b)
		for _, name := range slices.Sorted(maps.Keys(names)) {
			c.value(strings.TrimPrefix(key+"."+name, "."), member(t, name), a[name], b[name])
		}
		return
	}
	if a, b, ok := both[[]json.RawMessage](stored, recomputed); ok {
		if len(a) != len(b) {
			c.differences = append(c.differences, Difference{key, strconv.Itoa(len(a)), strconv.Itoa(len(b)), true})
			return
		}
		for i := range a {
			c.value(key+"["+strconv.Itoa(i)+"]", member(t, ""), a[i], b[i])
		}
		return
	}
	if a, b, ok := both[float64](stored, recomputed); ok && math.Abs(a-b) <= tolerance(t, b) {
		return
	}
	if a, b, ok := both[string](stored, recomputed); ok && a == b {
		return
	}
	c.differences = append(c.differences, Difference{Key: key, Stored: show(stored), Recomputed: show(recomputed)})
}

// both decodes two values, if both are of that kind and neither is null.
func both[T map[string]json.RawMessage | []json.RawMessage | float64 | string](
	stored, recomputed json.RawMessage,
) (a, b T, ok bool) {
	var x, y *T
	if json.Unmarshal(stored, &x) != nil || json.Unmarshal(recomputed, &y) != nil || x == nil || y == nil {
		return a, b, false
	}
	return *x, *y, true
}

// member is the type of a field, map value or element; nil if it is not known.
func member(t reflect.Type, name string) reflect.Type {
	switch {
	case t == nil || t == reflect.TypeFor[json.RawMessage]():
		return nil
	case t.Kind() == reflect.Map || t.Kind() == reflect.Slice:
		return t.Elem()
	case t.Kind() == reflect.Struct:
		for _, f := range reflect.VisibleFields(t) {
			if tag, _, _ := strings.Cut(f.Tag.Get("json"), ","); tag == name {
				return f.Type
			}
		}
	}
	return nil
}

// tolerance is wider inside an annex, whose optimisers stop at a precision of their own. There a large number is an
// amount.
func tolerance(t reflect.Type, size float64) float64 {
	const cent = 0.0105
	switch {
	case t == reflect.TypeFor[Euro](), t == nil && math.Abs(size) >= 1000:
		return cent
	case t == nil:
		return 1e-6
	}
	return 1e-9
}

func show(value json.RawMessage) string {
	var compact bytes.Buffer
	if json.Compact(&compact, value) != nil {
		return ""
	}
	if text := []rune(compact.String()); len(text) > 80 {
		return string(text[:77]) + "..."
	}
	return compact.String()
}
