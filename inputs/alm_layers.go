package inputs

import (
	"slices"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// layers is one table as it stands in a model file and in the files that it extends, the model file's own last.
// A later value replaces an earlier one.
type layers []*tomlfile.Table

// readLayers follows the key "extends".
func readLayers(files *source.Set, file source.File, log *diag.Log) layers {
	const deepest = 5
	var all layers
	for next := &file; next != nil; {
		root := tomlfile.Read(*next, log)
		all = append(all, root)
		if len(all) == deepest && root.Has("extends") {
			all[0].Fail("extends", diag.New("alm_extends_deep", diag.Count("most", deepest)))
			break
		}
		next = root.Follow("extends", files, source.Model)
	}
	slices.Reverse(all)
	return all
}

func (l layers) table(key string) layers {
	inner := make(layers, len(l))
	for i, t := range l {
		inner[i] = t.Table(key)
	}
	return inner
}

// level is the index of the last layer that gives the key, or −1.
func (l layers) level(key string) int {
	last := -1
	for i, t := range l {
		if t.Has(key) {
			last = i
		}
	}
	return last
}

// at is the table whose value of the key counts; if none gives it, the model file's own.
func (l layers) at(key string) *tomlfile.Table {
	if i := l.level(key); i >= 0 {
		return l[i]
	}
	return l[len(l)-1]
}

// required is at, and reports the key if no layer gives it.
func (l layers) required(key string) *tomlfile.Table {
	t := l.at(key)
	t.Require(key)
	return t
}

func (l layers) number(key string, allowed tomlfile.Range) float64 {
	return l.required(key).Number(key, 0, allowed)
}

func (l layers) whole(key string, low, high int) int { return l.required(key).Int(key, low, low, high) }

func (l layers) fail(key string, err error) { l.at(key).Fail(key, err) }

func (l layers) place(key string) diag.Place { return l.at(key).Place(key) }
