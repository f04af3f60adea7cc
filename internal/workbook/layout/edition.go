package layout

import (
	"slices"
	"strings"
	"sync"

	"anlagerisiko/stresstest"
)

// Edition is a sheet as one method knows it.
type Edition struct {
	Fields   []*Field
	Required [][]*Field

	titles         []string
	byName, byCode map[string]ranked
}

type ranked struct {
	field *Field
	rank  int
}

func newEdition() *Edition { return &Edition{byName: map[string]ranked{}, byCode: map[string]ranked{}} }

type editions struct {
	once          sync.Once
	first, latest *Edition
}

// In gives the sheet as a method knows it.
func (s *Sheet) In(method stresstest.Method) *Edition {
	e := &s.editions
	e.once.Do(func() {
		e.latest = latestEdition(s)
		e.first = firstEdition(e.latest, s)
	})
	if method.First() {
		return e.first
	}
	return e.latest
}

func latestEdition(s *Sheet) *Edition {
	e := newEdition()
	e.Fields, e.Required = s.Fields, s.Required
	for _, title := range append([]string{s.Name}, s.Also...) {
		e.titles = append(e.titles, Fold(title))
	}
	for _, field := range s.Fields {
		lesser, codes := field.Else, field.Code
		if s == HoldingsFileSheet {
			lesser, codes = slices.Concat(field.Else, field.Listed), field.TPT
		}
		for i, name := range lesser {
			e.byName[Fold(name)] = ranked{field, i + 1}
		}
		for i, code := range strings.Fields(codes) {
			e.byCode[strings.ToUpper(code)] = ranked{field, i}
		}
	}
	for _, field := range s.Fields { // a field's own names beat another's lesser ones
		for _, name := range append([]string{field.Name}, field.Also...) {
			e.byName[Fold(name)] = ranked{field, 0}
		}
	}
	return e
}

// Known tells whether the method has the sheet at all.
func (e *Edition) Known() bool { return len(e.titles) > 0 }

// Titled tells whether a name is one of the sheet's own.
func (e *Edition) Titled(name string) bool { return slices.Contains(e.titles, Fold(name)) }

// Named is the field that a header or a label names, or nil. Of several names for one field, the lowest rank counts.
func (e *Edition) Named(name string) (field *Field, rank int) {
	r := e.byName[Fold(name)]
	return r.field, r.rank
}

// Coded is Named for a code of S.06.02, or in a holdings file for a number of the Tripartite Template.
func (e *Edition) Coded(code string) (field *Field, rank int) {
	r := e.byCode[strings.ToUpper(code)]
	return r.field, r.rank
}
