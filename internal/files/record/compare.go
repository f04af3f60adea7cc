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
	Amount             bool   // they are amounts in EUR
	Item               string // the ID or name of the position, fund or other element of a list that it belongs to
}

// Comparison sets a stored result beside a recomputed one, value by value. Amounts may differ by one cent and other
// numbers by 1e-9, since processors round differently. The checksums of the inputs are never a difference: the caller
// has the files to check them against.
type Comparison struct {
	// Unless it is Strict, new keys, the release, the warnings and the list of changes against the built-in parameters
	// are no difference.
	Strict bool
	// Sections has the Go types of the further sections' figures, by their names. They tell amounts from other numbers.
	Sections map[string]reflect.Type

	differences []Difference
}

// Report compares two ergebnis.json.
func (c Comparison) Report(stored, recomputed []byte) []Difference {
	c.value(node{t: reflect.TypeFor[file]()}, withoutMark(stored), recomputed)
	return c.differences
}

// Annex compares two results of a model that ran on its own. Their keys are given as in ergebnis.json.
func (c Comparison) Annex(name string, stored, recomputed []byte) []Difference {
	c.value(node{key: "annexes." + name}, withoutMark(stored), recomputed)
	return c.differences
}

// SameCompany tells whether two names are the same but for their case and spacing.
func SameCompany(a, b string) bool {
	return slices.EqualFunc(strings.Fields(a), strings.Fields(b), strings.EqualFold)
}

// ofTheRelease are the keys whose values may change with the release.
var ofTheRelease = []string{"program_version", "warnings", "changed_parameters"}

// node is a place in a result.
type node struct {
	key  string
	item string       // see Difference
	t    reflect.Type // tells amounts from other numbers; nil inside an annex
}

func (c *Comparison) value(at node, stored, recomputed json.RawMessage) {
	excused := !c.Strict && (stored == nil || slices.Contains(ofTheRelease, at.key))
	checksum := strings.HasPrefix(at.key, "inputs[") && strings.HasSuffix(at.key, ".sha256")
	if excused || checksum || bytes.Equal(stored, recomputed) {
		return
	}
	for at.t != nil && at.t.Kind() == reflect.Pointer {
		at.t = at.t.Elem()
	}
	if a, b, ok := both[map[string]json.RawMessage](stored, recomputed); ok {
		c.object(at, a, b)
		return
	}
	if a, b, ok := both[[]json.RawMessage](stored, recomputed); ok {
		c.list(at, a, b)
		return
	}
	if a, b, ok := both[float64](stored, recomputed); ok && math.Abs(a-b) <= tolerance(at.t, b) {
		return
	}
	if a, b, ok := both[string](stored, recomputed); ok && a == b {
		return
	}
	c.differences = append(c.differences, Difference{
		Key: at.key, Item: at.item, Stored: show(stored), Recomputed: show(recomputed),
		Amount: at.t == reflect.TypeFor[Euro](),
	})
}

func (c *Comparison) object(at node, stored, recomputed map[string]json.RawMessage) {
	if at.item == "" && strings.HasSuffix(at.key, "]") {
		for _, label := range []string{"name", "id"} {
			_ = json.Unmarshal(stored[label], &at.item) // it may have neither
		}
	}
	names := maps.Clone(stored)
	maps.Copy(names, recomputed)
	for _, name := range slices.Sorted(maps.Keys(names)) {
		inner := node{strings.TrimPrefix(at.key+"."+name, "."), at.item, member(at.t, name)}
		if at.key == "sections" {
			inner.t = c.Sections[name]
		}
		c.value(inner, stored[name], recomputed[name])
	}
}

func (c *Comparison) list(at node, stored, recomputed []json.RawMessage) {
	if len(stored) != len(recomputed) {
		c.differences = append(c.differences, Difference{
			Key: at.key, Item: at.item, Lengths: true,
			Stored: strconv.Itoa(len(stored)), Recomputed: strconv.Itoa(len(recomputed)),
		})
		return
	}
	for i := range stored {
		c.value(node{at.key + "[" + strconv.Itoa(i) + "]", at.item, member(at.t, "")}, stored[i], recomputed[i])
	}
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
	case t.Kind() == reflect.Map || t.Kind() == reflect.Slice || t.Kind() == reflect.Array:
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
