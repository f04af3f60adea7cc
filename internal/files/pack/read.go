package pack

import (
	"encoding/binary"
	"errors"
	"math"
	"reflect"
	"time"
)

// ErrDamaged is the error for data that Append did not write.
var ErrDamaged = errors.New("the packed values are damaged")

// Limits on data that may come from anywhere.
const (
	deepest    = 32      // levels of a shape
	mostMemory = 1 << 30 // bytes in the lists, maps and pointers that are read
)

// Read fills a zero value from what Append wrote. A field that the data lacks stays zero. Read gives the stored
// shape, and names the stored fields for which T has no place.
func Read[T any](data []byte, value *T) (shape *Shape, unknown []string, err error) {
	r := reader{data: data, room: mostMemory}
	shape = r.shape(0)
	if r.damaged || !shape.bind(reflect.TypeFor[T](), "", &unknown) {
		return nil, nil, ErrDamaged
	}
	r.value(shape, reflect.ValueOf(value).Elem())
	if r.damaged || len(r.data) > 0 {
		return nil, nil, ErrDamaged
	}
	return shape, unknown, nil
}

// reader gives only zeros once it has met damage, so that each loop ends.
type reader struct {
	data    []byte
	room    int64
	damaged bool
}

func (r *reader) require(sound bool) bool {
	if !sound {
		r.data, r.damaged = nil, true
	}
	return !r.damaged
}

func (r *reader) bytes(n int) []byte {
	if !r.require(n <= len(r.data)) {
		return nil
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) count() int {
	n, size := binary.Uvarint(r.data)
	if !r.require(size > 0 && n <= math.MaxInt32) {
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}

func (r *reader) signed() int64 {
	n, size := binary.Varint(r.data)
	if !r.require(size > 0) {
		return 0
	}
	r.data = r.data[size:]
	return n
}

func (r *reader) shape(depth int) *Shape {
	kind := r.count()
	if !r.require(depth < deepest && int(Bool) <= kind && kind <= int(List)) {
		return nil
	}
	s := &Shape{Kind: Kind(kind)}
	switch s.Kind {
	case Bool, Int, Float, Time, String:
	case Struct:
		for n := r.count(); n > 0 && !r.damaged; n-- {
			name := string(r.bytes(r.count()))
			s.Fields = append(s.Fields, Field{name, -1, r.shape(depth + 1)})
		}
	case Map:
		s.Key = r.shape(depth + 1)
		fallthrough
	case Pointer, List:
		s.Elem = r.shape(depth + 1)
	}
	return s
}

// value reads into v. An invalid v has the value passed over.
func (r *reader) value(s *Shape, v reflect.Value) {
	switch s.Kind {
	case Bool:
		set(v, r.count() != 0, reflect.Value.SetBool)
	case Int:
		set(v, r.signed(), reflect.Value.SetInt)
	case Float:
		set(v, r.float(), reflect.Value.SetFloat)
	case Time:
		set(v, reflect.ValueOf(time.Unix(r.signed()-secondsBefore1970, 0).UTC()), reflect.Value.Set)
	case String:
		set(v, r.text(s), reflect.Value.SetString)
	case Struct:
		r.fields(s, v)
	case Pointer:
		r.pointer(s, v)
	case Map:
		r.entries(s, v)
	case List:
		r.list(s, v)
	}
}

func set[T any](v reflect.Value, value T, setter func(reflect.Value, T)) {
	if v.IsValid() {
		setter(v, value)
	}
}

func (r *reader) float() float64 {
	if n := r.signed(); n != 1 {
		return float64(n/2) / 100
	}
	var bits [8]byte
	copy(bits[:], r.bytes(len(bits)))
	return math.Float64frombits(binary.LittleEndian.Uint64(bits[:]))
}

func (r *reader) text(s *Shape) string {
	n := r.count()
	if n%2 == 1 && r.require(n/2 < len(s.texts)) {
		return s.texts[n/2]
	}
	text := string(r.bytes(n / 2))
	if text != "" && len(s.texts) < rememberedTexts {
		s.texts = append(s.texts, text)
	}
	return text
}

func (r *reader) fields(s *Shape, v reflect.Value) {
	bits := r.bytes((len(s.Fields) + 7) / 8)
	for i, f := range s.Fields {
		if r.damaged || bits[i/8]&(1<<(i%8)) == 0 {
			continue
		}
		var field reflect.Value
		if v.IsValid() && f.Index >= 0 {
			field = v.Field(f.Index)
		}
		r.value(f.Shape, field)
	}
}

// reserve tells whether the data can hold so many elements of v, and the memory too.
func (r *reader) reserve(v reflect.Value, count int) bool {
	if v.IsValid() {
		r.room -= int64(count) * int64(v.Type().Elem().Size())
	}
	return r.require(count <= len(r.data) && r.room >= 0)
}

func (r *reader) pointer(s *Shape, v reflect.Value) {
	if r.count() == 0 || !r.reserve(v, 1) {
		return
	}
	if v.IsValid() {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	r.value(s.Elem, v)
}

func (r *reader) entries(s *Shape, v reflect.Value) {
	length := r.count() - 1
	if length < 0 || !r.reserve(v, length) {
		return
	}
	if v.IsValid() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	for range length {
		var key, elem reflect.Value
		if v.IsValid() {
			key, elem = reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		}
		r.value(s.Key, key)
		r.value(s.Elem, elem)
		if v.IsValid() {
			v.SetMapIndex(key, elem)
		}
	}
}

func (r *reader) list(s *Shape, v reflect.Value) {
	n := r.count()
	if n%2 == 1 {
		if r.require(n/2 < len(s.lists)) {
			set(v, s.lists[n/2], reflect.Value.Set)
		}
		return
	}
	length := n/2 - 1
	if length < 0 || !r.reserve(v, length) {
		return
	}
	if v.IsValid() {
		v.Set(reflect.MakeSlice(v.Type(), length, length))
	}
	s.lists = append(s.lists, v)
	for i := range length {
		var elem reflect.Value
		if v.IsValid() {
			elem = v.Index(i)
		}
		r.value(s.Elem, elem)
	}
}
