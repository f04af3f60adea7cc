package layout

import (
	"maps"
	"slices"
	"strings"

	"anlagerisiko/internal/released/names"
)

// Record lists all of today's names, as internal/released/names keeps them for a release.
func Record() (all []names.Name) {
	for _, sheet := range append(slices.Clone(Sheets), HoldingsFileSheet) {
		all = append(all, sheet.record()...)
	}
	for _, l := range Lines {
		all = append(all, names.Name{Kind: names.Line, Within: BalanceSheet.Name, Means: l.Names[0],
			Words: fold(l.Names)})
	}
	for _, name := range slices.Sorted(maps.Keys(recorded)) {
		all = append(all, recorded[name].record(name)...)
	}
	return all
}

// record lists the fields' own names last, since they beat another field's lesser ones.
func (s *Sheet) record() (all []names.Name) {
	add := func(kind names.Kind, means string, words []string) {
		if len(words) > 0 {
			all = append(all, names.Name{Kind: kind, Within: s.Name, Means: means, Words: words})
		}
	}
	add(names.Sheet, "", fold([]string{s.Name}, s.Also))
	for _, group := range s.Required {
		add(names.Required, "", fold(FieldNames(group)))
	}
	for _, field := range s.Fields {
		lesser, codes := field.Else, field.Code
		if s == HoldingsFileSheet {
			lesser, codes = slices.Concat(field.Else, field.Listed), field.TPT
		}
		add(names.Lesser, field.Name, fold(lesser))
		add(names.Code, field.Name, strings.Fields(strings.ToUpper(codes)))
	}
	for _, field := range s.Fields {
		add(names.Field, field.Name, fold([]string{field.Name}, field.Also))
	}
	return all
}

func (v *Vocabulary[T]) record(name string) (all []names.Name) {
	for _, e := range v.entries {
		var words []string
		for _, word := range e.words {
			words = append(words, foldWord(word))
		}
		all = append(all, names.Name{Kind: names.Word, Within: name, Means: e.words[0], Words: words})
	}
	return all
}

func fold(lists ...[]string) (folded []string) {
	for _, name := range slices.Concat(lists...) {
		folded = append(folded, Fold(name))
	}
	return folded
}
