package layout

import (
	"slices"
	"strings"
	"sync"

	"anlagerisiko/internal/released/names"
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

type editions struct {
	once    sync.Once
	latest  *Edition
	earlier byMethod[*Edition]
}

// In gives the sheet as a method knows it.
func (s *Sheet) In(method stresstest.Method) *Edition {
	e := &s.editions
	e.once.Do(func() { e.latest, e.earlier = s.edition(s.record()), freeze(s.Name, s.edition) })
	return e.earlier.in(method, e.latest)
}

// edition is the sheet with the given names.
func (s *Sheet) edition(known []names.Name) *Edition {
	fields := map[string]*Field{}
	for _, field := range s.Fields {
		for _, name := range fold(field.Else) {
			fields[name] = field
		}
	}
	for _, field := range s.Fields { // a field's own names beat another's lesser ones
		for _, name := range fold([]string{field.Name}, field.Also) {
			fields[name] = field
		}
	}
	e := &Edition{byName: map[string]ranked{}, byCode: map[string]ranked{}}
	for _, n := range known {
		field := fields[Fold(n.Means)]
		switch n.Kind {
		case names.Sheet:
			e.titles = n.Words
		case names.Required:
			var group []*Field
			for _, word := range n.Words {
				group = append(group, fields[word])
			}
			e.Required = append(e.Required, group)
		case names.Field:
			e.Fields = append(e.Fields, field)
			for _, word := range n.Words {
				e.byName[word] = ranked{field, 0}
			}
		case names.Lesser:
			for i, word := range n.Words {
				e.byName[word] = ranked{field, i + 1}
			}
		case names.Code:
			for i, word := range n.Words {
				e.byCode[word] = ranked{field, i}
			}
		case names.Word, names.Line, names.Phrase:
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
