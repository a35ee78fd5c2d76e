package tags

import (
	"reflect"
	"slices"
	"strings"
)

// Part is a piece of a literal. The parts are listed in their usual order.
type Part uint8

// The parts. Punctuation is whatever no field captures.
const (
	Punctuation Part = iota
	Sign
	Width
	Base
	Prefix
	Digits
	Point
	Fraction
	Exponent
	Suffix
	Scale
	Constant
	Custom
)

// fieldNames are the fields that capture the parts.
var fieldNames = [...]string{"", "Sign", "Width", "Base", "Prefix", "Digits", "Point", "Fraction", "Exponent", "Suffix", "Scale", "Constant", "Custom"}

func (p Part) String() string { return fieldNames[p] }

func partNamed(field string) Part { return Part(max(0, slices.Index(fieldNames[:], field))) }

// PartSet is a set of parts.
type PartSet uint16

// Has reports whether p is in s.
func (s PartSet) Has(p Part) bool { return s&(1<<p) != 0 }

// With returns s and p.
func (s PartSet) With(p Part) PartSet { return s | 1<<p }

// HasAfter reports whether s has a part that usually comes after p.
func (s PartSet) HasAfter(p Part) bool { return s>>p > 1 }

// Texts holds the text of each part.
type Texts [len(fieldNames)]string

// Collect sets what participle captured in v and the structs within it.
func (t *Texts) Collect(v reflect.Value) {
	var pieces collector
	pieces.collect(v, Punctuation)
	for part := Sign; int(part) < len(t); part++ {
		t[part] = strings.Join(pieces[part], "")
	}
}

// collector holds each part's pieces, as joining them one by one takes quadratic time.
type collector [len(fieldNames)][]string

func (c *collector) collect(v reflect.Value, part Part) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		c.collect(v.Elem(), part)
	case reflect.Slice:
		for i := range v.Len() {
			c.collect(v.Index(i), part)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			c.collect(v.Field(i), partNamed(v.Type().Field(i).Name))
		}
	case reflect.String:
		if v.Len() > 0 {
			c[part] = append(c[part], v.String())
		}
	case reflect.Bool:
		if part == Point && v.Bool() {
			c[Point] = []string{"."}
		}
	}
}
