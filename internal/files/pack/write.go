package pack

import (
	"cmp"
	"encoding/binary"
	"math"
	"reflect"
	"slices"
	"time"
)

// Append adds the shape of a value, and the value, to the data.
func Append[T any](data []byte, value *T) []byte {
	shape := shapeOf(reflect.TypeFor[T](), "", new([]string))
	w := writer{data}
	w.shape(shape)
	w.value(shape, reflect.ValueOf(value).Elem())
	return w.data
}

type writer struct{ data []byte }

func (w *writer) count(n int)    { w.data = binary.AppendUvarint(w.data, uint64(n)) }
func (w *writer) signed(n int64) { w.data = binary.AppendVarint(w.data, n) }

func (w *writer) shape(s *Shape) {
	if s == nil {
		return
	}
	w.data = append(w.data, byte(s.Kind))
	if s.Kind == Struct {
		w.count(len(s.Fields))
	}
	for _, f := range s.Fields {
		w.count(len(f.Name))
		w.data = append(w.data, f.Name...)
		w.shape(f.Shape)
	}
	w.shape(s.Key)
	w.shape(s.Elem)
}

// value writes a value, and tells whether it is other than zero.
func (w *writer) value(s *Shape, v reflect.Value) bool {
	start := len(w.data)
	switch s.Kind {
	case Struct:
		return w.fields(s, v)
	case Bool:
		w.present(v.Bool())
	case Int:
		w.signed(v.Int())
	case Float:
		w.float(v.Float())
	case Time:
		day, _ := reflect.TypeAssert[time.Time](v)
		w.signed(day.Unix() + secondsBefore1970)
	case String:
		w.text(s, v.String())
	case Pointer:
		if w.present(!v.IsNil()) {
			w.value(s.Elem, v.Elem())
		}
	case Map:
		w.entries(s, v)
	case List:
		w.list(s, v)
	}
	return w.data[start] != 0 // only the zero value of these kinds starts with a 0
}

func (w *writer) present(yes bool) bool {
	if yes {
		w.count(1)
	} else {
		w.count(0)
	}
	return yes
}

func (w *writer) fields(s *Shape, v reflect.Value) (some bool) {
	bits := len(w.data)
	for range (len(s.Fields) + 7) / 8 {
		w.data = append(w.data, 0)
	}
	for i := range s.Fields {
		start := len(w.data)
		if w.value(s.Fields[i].Shape, v.Field(s.Fields[i].Index)) {
			w.data[bits+i/8] |= 1 << (i % 8)
			some = true
		} else {
			w.data = w.data[:start]
		}
	}
	return some
}

func (w *writer) float(x float64) {
	if math.Abs(x) < 1e13 {
		hundredths := int64(math.Round(x * 100))
		if math.Float64bits(float64(hundredths)/100) == math.Float64bits(x) {
			w.signed(2 * hundredths)
			return
		}
	}
	w.signed(1)
	w.data = binary.LittleEndian.AppendUint64(w.data, math.Float64bits(x))
}

func (w *writer) text(s *Shape, text string) {
	if text == "" {
		w.count(0)
		return
	}
	if n, known := s.textNumbers[text]; known {
		w.count(2*n + 1)
		return
	}
	if s.textNumbers == nil {
		s.textNumbers = map[string]int{}
	}
	if n := len(s.textNumbers); n < rememberedTexts {
		s.textNumbers[text] = n
	}
	w.count(2 * len(text))
	w.data = append(w.data, text...)
}

func (w *writer) entries(s *Shape, v reflect.Value) {
	if v.IsNil() {
		w.count(0)
		return
	}
	w.count(v.Len() + 1)
	for _, key := range SortedKeys(v) {
		w.value(s.Key, key)
		w.value(s.Elem, v.MapIndex(key))
	}
}

// SortedKeys lists the keys of maps of one type, which are integers or strings, in order and without repeats.
func SortedKeys(maps ...reflect.Value) []reflect.Value {
	var keys []reflect.Value
	for _, m := range maps {
		keys = append(keys, m.MapKeys()...)
	}
	slices.SortFunc(keys, func(a, b reflect.Value) int {
		if a.CanInt() {
			return cmp.Compare(a.Int(), b.Int())
		}
		return cmp.Compare(a.String(), b.String())
	})
	return slices.CompactFunc(keys, reflect.Value.Equal)
}

// listID is the same for two slices of the very same elements.
type listID struct {
	first  uintptr
	length int
}

// sharedFrom is the size in bytes of an element from which a list that occurs twice, such as the look-through of a
// fund's lots, is written once. Looking up every small list would cost more than it saves.
const sharedFrom = 256

func (w *writer) list(s *Shape, v reflect.Value) {
	if v.IsNil() {
		w.count(0)
		return
	}
	if v.Len() > 0 && v.Type().Elem().Size() >= sharedFrom {
		id := listID{v.Pointer(), v.Len()}
		if n, known := s.listNumbers[id]; known {
			w.count(2*n + 1)
			return
		}
		if s.listNumbers == nil {
			s.listNumbers = map[listID]int{}
		}
		s.listNumbers[id] = s.listCount
	}
	s.listCount++
	w.count(2 * (v.Len() + 1))
	for i := range v.Len() {
		w.value(s.Elem, v.Index(i))
	}
}
