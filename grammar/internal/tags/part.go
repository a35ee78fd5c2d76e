package tags

import (
	"reflect"
	"slices"
)

// Part is a piece of a literal. The parts are listed in their usual order.
type Part uint8

// The parts. Punctuation is whatever no field captures.
const (
	Punctuation Part = iota
	Sign
	Prefix
	Digits
	Point
	Fraction
	Exponent
	Suffix
	Constant
)

// fieldNames are the fields that capture the parts.
var fieldNames = [...]string{"", "Sign", "Prefix", "Digits", "Point", "Fraction", "Exponent", "Suffix", "Constant"}

func (p Part) String() string { return fieldNames[p] }

func partNamed(field string) Part { return Part(max(0, slices.Index(fieldNames[:], field))) }

// Texts holds the text of each part.
type Texts [len(fieldNames)]string

// Collect adds what participle captured in v and the structs within it.
func (t *Texts) Collect(v reflect.Value) { t.collect(v, Punctuation) }

func (t *Texts) collect(v reflect.Value, part Part) {
	switch v.Kind() {
	case reflect.Pointer:
		t.collect(v.Elem(), part)
	case reflect.Slice:
		for i := range v.Len() {
			t.collect(v.Index(i), part)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			t.collect(v.Field(i), partNamed(v.Type().Field(i).Name))
		}
	case reflect.String:
		if part != Punctuation {
			t[part] += v.String()
		}
	case reflect.Bool:
		if part == Point && v.Bool() {
			t[Point] = "."
		}
	}
}
