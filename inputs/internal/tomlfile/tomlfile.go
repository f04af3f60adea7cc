// Package tomlfile reads a TOML file strictly, and as people on Windows type it.
//
// Ask a Table for each key that the file may hold, and call Close at the end:
//
//	root := tomlfile.Read(file, log)
//	root.Require("level", "asset")
//	model.Level = root.Number("level", 0, tomlfile.Fraction(0, 0.5).AboveMin())
//	model.Paths = root.Int("paths", 10000, 1, 1e7)
//	model.Law = tomlfile.Choice(root, "distribution", Normal, []Law{Normal, Lognormal})
//	model.Term = root.Table("market").Int("bond_term", 10, 1, 50)
//	for _, t := range root.Tables("asset") {
//		t.Require("name", "weight")
//		model.Assets = append(model.Assets, Asset{t.Text("name", ""), t.Number("weight", 0, tomlfile.Share)})
//	}
//	root.Close() // every key that nobody asked for is an error, with the nearest known one
//
// No call returns an error. A key that is absent or faulty gives the fallback, and each fault goes to the log as
// "model.toml:12: asset[2].weight: …", so that one run shows them all. Check what depends on several keys only
// if log.Failures has not grown, and report it with Table.Fail. A file whose structure cannot be read gives one
// error and then acts as an empty table that reports nothing more.
//
// Beyond TOML, it understands any encoding of package textfile, typographic quotes, keys with spaces or umlauts,
// a decimal comma where it cannot be a thousands separator, "35 %" for a Fraction, and backslashes in paths.
// Read every path with Table.Path or Table.Follow, never with Table.Text.
package tomlfile

import (
	"errors"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"

	"anlagerisiko/inputs/internal/textfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// maxSize is far above any file that is written by hand.
const maxSize = 1 << 20

// document is what the tables of one file share.
type document struct {
	file    source.File
	log     *diag.Log
	scalars []scalar
	tables  []*Table // all that were asked for, in that order
}

// Read gives the top table of a file. It is never nil.
func Read(file source.File, log *diag.Log) *Table {
	d := &document{file: file, log: log}
	values, ok := d.parse()
	return d.table("", values, !ok)
}

// parse gives the tree of tables and lists. Each leaf is an index into d.scalars.
func (d *document) parse() (map[string]any, bool) {
	if len(d.file.Data) > maxSize {
		d.log.Fail(d.place(0, ""), diag.New("toml_too_large", diag.Count("size", len(d.file.Data)>>10),
			diag.Count("most", maxSize>>10)))
		return nil, false
	}
	text, _, err := textfile.Decode(d.file.Data)
	if err != nil {
		d.log.Fail(d.place(0, ""), err)
		return nil, false
	}
	s := scanner{rest: text, line: 1, fail: func(line int, err error) { d.log.Fail(d.place(line, ""), err) }}
	outline, ok := s.document()
	if !ok {
		return nil, false
	}
	d.scalars = s.scalars
	var values map[string]any
	if _, err := toml.Decode(outline, &values); err != nil {
		var fault toml.ParseError
		errors.As(err, &fault)
		key := fault.LastKey
		if _, named, found := strings.Cut(fault.Message, "Key '"); found {
			key, _, _ = strings.Cut(named, "' ")
		}
		d.log.Fail(d.place(fault.Position.Line, ""), diag.New("toml_twice", diag.Text("key", key)))
		return nil, false
	}
	return values, true
}

func (d *document) table(path string, values map[string]any, mute bool) *Table {
	t := &Table{doc: d, path: path, values: values, mute: mute, children: map[string][]*Table{}}
	d.tables = append(d.tables, t)
	return t
}

func (d *document) place(line int, key string) diag.Place {
	at := d.file.Name
	if line > 0 {
		at += fmt.Sprintf(":%d", line)
	}
	if key != "" {
		at += ": " + key
	}
	return diag.Place(at)
}

// scalar gives the leaf that a value stands for, if it is neither a table nor a list.
func (d *document) scalar(value any) (scalar, bool) {
	index, ok := value.(int64)
	if !ok {
		return scalar{}, false
	}
	return d.scalars[index], true
}

// describe says what was found.
func (d *document) describe(value any) diag.Arg {
	if s, ok := d.scalar(value); ok {
		return s.found()
	}
	switch value.(type) {
	case map[string]any:
		return diag.Phrase("found", "toml_found.table")
	case []map[string]any:
		return diag.Phrase("found", "toml_found.tables")
	}
	return diag.Phrase("found", "toml_found.list")
}

// firstScalar is the index of the first leaf in a value, or the number of leaves if it has none.
func (d *document) firstScalar(value any) int {
	first := len(d.scalars)
	switch v := value.(type) {
	case int64:
		return int(v)
	case map[string]any:
		for _, item := range v {
			first = min(first, d.firstScalar(item))
		}
	default:
		items, _ := list(value)
		for _, item := range items {
			first = min(first, d.firstScalar(item))
		}
	}
	return first
}

func list(value any) ([]any, bool) {
	if tables, ok := value.([]map[string]any); ok {
		items := make([]any, len(tables))
		for i, t := range tables {
			items[i] = t
		}
		return items, true
	}
	items, ok := value.([]any)
	return items, ok
}
