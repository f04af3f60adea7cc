package tomlfile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/messages/diag"
)

// Table is a table of a file. One that the file lacks is empty, so that its keys give their fallbacks.
type Table struct {
	doc      *document
	path     string
	values   map[string]any
	mute     bool     // its fault is reported, and all else would follow from that
	known    []string // the keys that were asked for
	children map[string][]*Table
}

// Has tells whether the file gives the key, and makes it a known one.
func (t *Table) Has(key string) bool {
	_, found := t.get(key)
	return found
}

// IsTable tells whether the key holds a table, for a key that may also hold a single value.
func (t *Table) IsTable(key string) bool {
	_, ok := t.values[key].(map[string]any)
	return ok
}

// Require reports each of the keys that the file does not give, and tells whether it gives them all.
func (t *Table) Require(keys ...string) bool {
	all := true
	for _, key := range keys {
		if !t.Has(key) {
			t.Fail(key, diag.New("toml_required"))
			all = false
		}
	}
	return all
}

// Keys lists the keys in the order of the file, for a table whose keys are the user's to choose.
func (t *Table) Keys() []string {
	first := make(map[string]int, len(t.values))
	for key, value := range t.values {
		first[key] = t.doc.firstScalar(value)
	}
	return slices.SortedFunc(maps.Keys(first), func(a, b string) int {
		return cmp.Or(cmp.Compare(first[a], first[b]), cmp.Compare(a, b))
	})
}

// Table gives a table inside this one, written [key] or key = { … }.
func (t *Table) Table(key string) *Table {
	if known := t.children[key]; len(known) > 0 {
		return known[0]
	}
	value, found := t.get(key)
	values, ok := value.(map[string]any)
	if found && !ok {
		t.refuse(key, value, diag.New("toml_no_table", diag.Text("name", t.name(key))))
	}
	child := t.doc.table(t.name(key), values, t.mute || found && !ok)
	t.children[key] = []*Table{child}
	return child
}

// Tables gives a list of tables, written [[key]] or key = [{ … }, { … }]. Messages count them from 1.
func (t *Table) Tables(key string) []*Table {
	value, found := t.get(key)
	if known, ok := t.children[key]; ok || !found {
		return known
	}
	items, ok := list(value)
	var tables []*Table
	for i, item := range items {
		values, isTable := item.(map[string]any)
		if ok = ok && isTable; isTable {
			tables = append(tables, t.doc.table(fmt.Sprintf("%s[%d]", t.name(key), i+1), values, false))
		}
	}
	if !ok {
		t.refuse(key, value, diag.New("toml_no_tables", diag.Text("name", t.name(key))))
	}
	t.children[key] = tables
	return tables
}

// Place names a key for an error or a warning. The empty key stands for the table itself.
func (t *Table) Place(key string) diag.Place {
	if key == "" {
		return t.doc.place(0, t.path)
	}
	value := t.values[key]
	if items, _ := list(value); len(items) > 0 {
		value = items[0]
	}
	s, _ := t.doc.scalar(value)
	return t.doc.place(s.line, t.name(key))
}

// Fail reports a fault of the key, or of the table itself for the empty key.
func (t *Table) Fail(key string, err error) {
	if !t.mute {
		t.doc.log.Fail(t.Place(key), err)
	}
}

// Close reports each key that was not asked for, in this table and all inside it. Call it once, on the top table.
func (t *Table) Close() {
	for _, key := range t.Keys() {
		if !slices.Contains(t.known, key) {
			t.Fail(key, t.unknown(key))
		}
		for _, child := range t.children[key] {
			child.Close()
		}
	}
}

func (t *Table) unknown(key string) error {
	if name, near := nearest.Among(key, t.known); near {
		return diag.New("toml_key_near_miss", diag.Text("name", name))
	}
	// A key belongs to the last [table] above it, which is easy to overlook.
	for _, other := range t.doc.tables {
		switch {
		case !slices.Contains(other.known, key) || strings.Contains(other.path, "["):
		case other.path == "":
			return diag.New("toml_key_at_top")
		default:
			return diag.New("toml_key_elsewhere", diag.Text("name", other.path))
		}
	}
	const mostListed = 24
	if len(t.known) == 0 || len(t.known) > mostListed {
		return diag.New("toml_key_unknown")
	}
	return diag.New("toml_key_among", diag.Text("names", strings.Join(t.known, ", ")))
}

func (t *Table) get(key string) (any, bool) {
	if !slices.Contains(t.known, key) {
		t.known = append(t.known, key)
	}
	value, found := t.values[key]
	return value, found
}

func (t *Table) name(key string) string {
	return strings.TrimPrefix(t.path+"."+toml.Key{key}.String(), ".")
}

// refuse reports a value, which the phrase has as {found}.
func (t *Table) refuse(key string, value any, err error) {
	t.Fail(key, diag.From(err).With(t.doc.describe(value)))
}
