package tags

import (
	"encoding"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
)

// This file follows setField, in participle's nodes.go. It looks through one
// pointer, then appends to a slice or a string, and overwrites anything else.

func innermost(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t
}

func through(kind reflect.Kind, t reflect.Type) reflect.Type {
	if t.Kind() == kind {
		return t.Elem()
	}
	return t
}

// String names f with its struct, as several may have such a field.
func (f *field) String() string { return strings.TrimPrefix(f.owner+"."+f.name, ".") }

// target is the type that participle stores into.
func (f *field) target() reflect.Type { return through(reflect.Pointer, f.typ) }

// element is the type of one thing stored.
func (f *field) element() reflect.Type { return through(reflect.Slice, f.target()) }

func (f *field) isSlice() bool { return f.target().Kind() == reflect.Slice }

func convertsItself(t reflect.Type) bool {
	pointer := reflect.PointerTo(t)
	return pointer.Implements(reflect.TypeFor[participle.Capture]()) || pointer.Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

func (f *field) convertsItself() bool {
	return slices.ContainsFunc([]reflect.Type{f.target(), f.element(), innermost(f.typ)}, convertsItself)
}

func (f *field) canHoldText(part Part) bool {
	t := f.element()
	return t.Kind() == reflect.String || part == Point && t.Kind() == reflect.Bool
}

func (f *field) canHoldStructs() bool {
	if convertsItself(f.target()) {
		return false
	}
	stored := innermost(f.typ)
	if !f.isSlice() {
		return f.target() == stored
	}
	return through(reflect.Pointer, f.element()) == stored && !reflect.PointerTo(stored).Implements(reflect.TypeFor[participle.Capture]())
}
