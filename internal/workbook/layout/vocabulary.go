package layout

import (
	"slices"
	"strings"

	"anlagerisiko/internal/released/names"
)

// Vocabulary is the words that stand for the values of a type.
type Vocabulary[T comparable] struct {
	Names  []string // the first word for each value
	values map[string]T
	names  map[T]string

	entries []entry[T]
	earlier byMethod[*Vocabulary[T]] // as the methods with frozen names know it
}

type entry[T comparable] struct {
	value T
	words []string
}

func means[T comparable](value T, words ...string) entry[T] { return entry[T]{value, words} }

func newVocabulary[T comparable](entries ...entry[T]) *Vocabulary[T] {
	v := &Vocabulary[T]{values: map[string]T{}, names: map[T]string{}, entries: entries}
	vocabularies = append(vocabularies, v)
	for _, e := range entries {
		v.Names = append(v.Names, e.words[0])
		if _, named := v.names[e.value]; !named {
			v.names[e.value] = e.words[0]
		}
		for _, word := range e.words {
			v.values[foldWord(word)] = e.value
		}
	}
	return v
}

func foldWord(word string) string { return Fold(strings.ReplaceAll(word, "€", "EUR")) }

// Find gives the value that a word stands for.
func (v *Vocabulary[T]) Find(word string) (T, bool) {
	value, found := v.values[foldWord(word)]
	return value, found
}

// Name is the German word for a value.
func (v *Vocabulary[T]) Name(value T) string { return v.names[value] }

// anyVocabulary is a vocabulary whatever the type of its values.
type anyVocabulary interface {
	freeze(name string)
	record(name string) []names.Name
	choices() []string
	choice(word string) (string, bool)
}

var vocabularies []anyVocabulary

func (v *Vocabulary[T]) choices() []string { return v.Names }

func (v *Vocabulary[T]) choice(word string) (string, bool) {
	value, found := v.Find(word)
	return v.Name(value), found
}

// Choice gives the one of the field's Choices that a word stands for.
func (f *Field) Choice(word string) (string, bool) {
	if issue, found := Issues.Find(word); found && f == Class {
		return Classes.Name(issue.Class), true
	}
	if i := slices.IndexFunc(vocabularies, func(v anyVocabulary) bool {
		return slices.Equal(v.choices(),
			f.Choices)
	}); i >= 0 {
		return vocabularies[i].choice(word)
	}
	i := slices.IndexFunc(f.Choices, func(choice string) bool { return Fold(choice) == Fold(word) })
	if i < 0 {
		return "", false
	}
	return f.Choices[i], true
}
