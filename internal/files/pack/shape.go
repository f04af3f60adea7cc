// Package pack writes plain Go data in a compact form that describes itself, so that a later release can read it into
// types that have gained fields. The same data gives the same bytes, which encoding/gob does not promise.
//
// A field is stored under its Go name. One that is renamed keeps its stored name by the tag `stored:"OldName"`.
//
// The form is the Shape and then the value. Counts are unsigned varints, and a name is its length and its bytes.
//
//	shape    its Kind as a byte; then for a struct the count of fields, each a name and a shape; for a map the shapes
//	         of key and element; for a list or a pointer the element's
//	bool     0 or 1
//	int      a signed varint
//	float    a signed varint of twice its hundredths, if they are exact; else a signed 1 and its 8 bytes, low first
//	time     a signed varint of the seconds since the year 1, in UTC
//	string   twice its length, and its bytes; or 2n+1 for the nth text of this field, of the first 1024 that it has
//	struct   a bit for each field, low first, and then those fields that are not zero
//	pointer  0 for nil; or 1 and the value
//	map      0 for nil; or its length+1, and each key and element in the order of the keys
//	list     0 for nil; or 2(length+1) and the elements; or 2n+1 for the very nth list of this field that is not nil
package pack

import (
	"cmp"
	"reflect"
	"time"
)

// Kind is a kind of value. The numbers are part of the form.
type Kind byte

// The kinds.
const (
	Bool Kind = iota + 1
	Int
	Float
	Time
	String
	Struct
	Pointer
	Map
	List
)

// Shape describes a type.
type Shape struct {
	Kind      Kind
	Fields    []Field // of a struct
	Key, Elem *Shape  // of a map; Elem also of a list or a pointer

	// What a later value of this shape can refer to, while one value is written or read.
	textNumbers map[string]int
	listNumbers map[listID]int
	listCount   int
	texts       []string
	lists       []reflect.Value
}

// Field is a field of a struct.
type Field struct {
	Name  string
	Index int // in the Go struct; below 0 if that has no such field
	*Shape
}

const rememberedTexts = 1024

// secondsBefore1970 lie between the zero time.Time and the start of Unix time.
const secondsBefore1970 = 62_135_596_800

// kindOf gives 0 for a type that cannot be stored.
func kindOf(t reflect.Type) Kind {
	if t == reflect.TypeFor[time.Time]() {
		return Time
	}
	return map[reflect.Kind]Kind{
		reflect.Bool: Bool, reflect.Float64: Float, reflect.String: String,
		reflect.Int: Int, reflect.Int8: Int, reflect.Int16: Int, reflect.Int32: Int, reflect.Int64: Int,
		reflect.Struct: Struct, reflect.Pointer: Pointer, reflect.Map: Map, reflect.Slice: List,
	}[t.Kind()]
}

func storedName(f reflect.StructField) string { return cmp.Or(f.Tag.Get("stored"), f.Name) }

// Unstored names the fields below T that Append leaves out: unexported ones, and those of a kind that it does not
// know. A test should hold this list empty.
func Unstored[T any]() []string {
	var left []string
	shapeOf(reflect.TypeFor[T](), "", &left)
	return left
}

// shapeOf gives nil for a type that cannot be stored. The type must not contain itself.
func shapeOf(t reflect.Type, path string, left *[]string) *Shape {
	s := &Shape{Kind: kindOf(t)}
	switch s.Kind {
	case Bool, Int, Float, Time, String:
		return s
	case Struct:
		for i := range t.NumField() {
			var shape *Shape
			f := t.Field(i)
			if f.IsExported() {
				shape = shapeOf(f.Type, path+"."+f.Name, left)
			}
			if shape == nil {
				*left = append(*left, path+"."+f.Name)
			} else {
				s.Fields = append(s.Fields, Field{storedName(f), i, shape})
			}
		}
		return s
	case Map:
		s.Key = &Shape{Kind: kindOf(t.Key())}
		if s.Key.Kind != Int && s.Key.Kind != String {
			return nil
		}
		fallthrough
	case Pointer, List:
		s.Elem = shapeOf(t.Elem(), path, left)
	}
	if s.Elem == nil {
		return nil
	}
	return s
}

// bind finds the Go field for each stored one, and tells whether the type is of the stored kind. It adds the stored
// fields that have no place to the unknown.
func (s *Shape) bind(t reflect.Type, path string, unknown *[]string) bool {
	switch {
	case s.Kind != kindOf(t), s.Key != nil && !s.Key.bind(t.Key(), path, unknown):
		return false
	case s.Elem != nil:
		return s.Elem.bind(t.Elem(), path, unknown)
	}
	for i := range s.Fields {
		stored := &s.Fields[i]
		for index := range t.NumField() {
			f := t.Field(index)
			if f.IsExported() && storedName(f) == stored.Name && stored.bind(f.Type, path+"."+stored.Name, unknown) {
				stored.Index = index
			}
		}
		if stored.Index < 0 {
			*unknown = append(*unknown, path+"."+stored.Name)
		}
	}
	return true
}
