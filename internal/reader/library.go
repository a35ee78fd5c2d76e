// Package reader runs a dialect's tables: it finds a number's end, gives it a type and
// rounds it. The library calls it, and package emit prints it beside the tables. So it is
// Go 1.18, imports only the standard library, and its comments are for the readers of a
// generated file too.
//
//	number.go   what a generated file offers; the library has its own face
//	error.go    its errors
//	tables.go   what is known of a dialect
//	shape.go    what is known of each kind of literal
//	quick.go    from a text to a value, in one pass
//	word.go     eight digits at a time
//	parse.go    from any text to a value or a fault
//	scan.go     how far a literal goes, and where its parts lie
//	ends.go     where a number ends in a larger text
//	literal.go  a number before it has a type
//	rule.go     which type it gets
//	overflow.go what becomes of one that is out of range
//	layout.go   types
//	value.go    values
//	float.go    rounding to a float, with powers.go
//	decimal.go  rounding to a decimal
//	exact.go    rounding with big numbers, with ratio.go
//
// This file is not printed.
package reader

import (
	"embed"
	"math/big"
	"sync"
)

// The features. The library has them all. A generated file has only the code whose
// conditions its dialect can make true. A plain setting, such as a Layout's Unsigned, needs
// no feature: package emit lists those.
const (
	isLibrary = true

	hasBig    = true // some value may need math/big
	hasRatios = true // and not only to hold the digits of a large integer

	hasFloats, hasBinaryFloats, hasWideFloats = true, true, true // the second are written in base 2, 8 or 16
	hasFractions                              = true             // decimal or rational types

	hasSteps, hasRanges, hasScales, hasCustom = true, true, true, true
	hasWidths, hasWrittenBases                = true, true
	hasOpenSuffixes, hasOwnMinus              = true, true
)

// PrintedFiles are in the order of reading.
var PrintedFiles = []string{
	"number.go", "error.go", "quick.go", "word.go", "parse.go", "scan.go", "ends.go", "literal.go", "rule.go", "overflow.go",
	"float.go", "decimal.go", "exact.go", "ratio.go", "value.go", "layout.go", "shape.go", "tables.go", "powers.go",
}

// Source has the PrintedFiles.
//
//go:embed number.go error.go quick.go word.go parse.go scan.go ends.go literal.go rule.go overflow.go
//go:embed float.go decimal.go exact.go ratio.go value.go layout.go shape.go tables.go powers.go
var Source embed.FS

// A generated file has its own of these.
const (
	classCount = 256 // with so many, no index is checked
	// NoWay is more than any state.
	NoWay = 30_000
)

// In a generated file, these are printed for the dialect, or written by its user.
var (
	dialect          Tables
	layouts          []Layout
	ReadCustomNumber func(NumberParts) (*big.Rat, error)
)

// interned has a pointer for each layout, so that types that are declared alike are equal.
var interned sync.Map

// Intern returns the one pointer to a layout.
func Intern(layout Layout) *Layout {
	known, _ := interned.LoadOrStore(layout, &layout)
	return known.(*Layout)
}

// Package eval declares its Type and its Value as these two. So this module's other
// packages can convert to and from them, and no other can see inside.
type (
	// SealedType is a *Layout.
	SealedType struct{ layout *Layout }
	// SealedValue is a Value.
	SealedValue struct{ value Value }
)

// Seal hides t.
func (t *Layout) Seal() SealedType {
	if t == &noType {
		return SealedType{}
	}
	return SealedType{t}
}

// Seal hides v.
func (v Value) Seal() SealedValue { return SealedValue{v} }

// Open returns the layout. That of the zero SealedType is the zero Layout.
func (s SealedType) Open() *Layout {
	if s.layout == nil {
		return &noType
	}
	return s.layout
}

// Open returns the value. That of the zero SealedValue has the zero Layout.
func (s SealedValue) Open() Value {
	s.value.Type = SealedType{s.value.Type}.Open()
	return s.value
}

var noType Layout

// RulesOf returns the type rules of an eval.Rules. Package eval sets it.
var RulesOf func(rules interface{ Check() error }) []Rule

// IsWithin reports whether every float of f is one of wider too.
func (f Format) IsWithin(wider Format) bool {
	return f.Precision <= wider.Precision && f.MaxExponent <= wider.MaxExponent
}

// UsualExponentBase returns what an exponent is a power of, unless the dialect says otherwise.
func UsualExponentBase(base int) int {
	if base == 10 {
		return 10
	}
	return 2
}

// Twos returns an integer of up to 64 bits in two's complement.
func (v Value) Twos() uint64 {
	mask := -uint64(bit(v.Negative))
	return v.Word ^ mask - mask
}

// NewScale returns the scale of a positive factor.
func NewScale(factor *big.Rat) Scale {
	scale := Scale{Rat: factor}
	if !factor.Num().IsUint64() || !factor.IsInt() && !factor.Denom().IsUint64() {
		return scale
	}
	times, over := factor.Num().Uint64(), uint64(1)
	if !factor.IsInt() {
		over = factor.Denom().Uint64()
	}
	for places, ten := range Tens {
		if product, fits := grown(times, ten/over, 0); fits && ten%over == 0 {
			scale.Times, scale.Tens = product, -places
			break
		}
	}
	for scale.Times != 0 && scale.Times%10 == 0 {
		scale.Times /= 10
		scale.Tens++
	}
	return scale
}

// fiveStep is the distance between the exponents of the great powers of five, of which
// there are as many as the widest floats need.
const fiveStep, greatFiveCount = 64, 80

var greatFives struct {
	sync.Once
	powers [greatFiveCount]big.Int
}

// greatFive returns 5^(fiveStep × i).
func greatFive(i int) *big.Int {
	greatFives.Do(func() {
		step := bigPower(5, fiveStep)
		greatFives.powers[0].SetUint64(1)
		for i := 1; i < greatFiveCount; i++ {
			greatFives.powers[i].Mul(&greatFives.powers[i-1], step)
		}
	})
	return &greatFives.powers[i]
}
