package reader

import (
	"strconv"
	"sync"
)

// Kind is the family of a type.
type Kind uint8

// The kinds of type.
const (
	Integer Kind = 1 + iota
	Float
	Imaginary
	Decimal
	Rational
)

// Layout tells which numbers a type holds.
type Layout struct {
	ID     NumberType
	Name   string
	Raises string // the language's name for an overflow, if it has one
	Kind   Kind
	Bits   int // zero if the type has no width

	Unsigned bool
	Most     uint64 // the greatest integer, as far as 64 bits go

	Format         Format
	InWord         bool // it is a float, and a float64 holds all its values
	NoNegativeZero bool

	// Places is the most digits that a decimal has after its point.
	Places   int  // hasRatios
	Limited  bool // it also has at most Before digits before it
	Before   int
	Rounding Mode // zero unless it has its own
	Trimmed  bool // it keeps no trailing zeros
}

// Holds reports whether an integer type has room for ±size.
func (t *Layout) Holds(negative bool, size uint64) bool {
	if negative && size != 0 {
		return !t.Unsigned && size-1 <= t.Most
	}
	return size <= t.Most
}

// IsBinaryFloat reports whether the values of t are floats of some Format.
func (t *Layout) IsBinaryFloat() bool { return t.Kind == Float || t.Kind == Imaginary }

// IsBounded reports whether t has a greatest value.
func (t *Layout) IsBounded() bool { return t.Bits != 0 || t.Limited }

// MaxBits is the greatest width of an integer type.
const MaxBits = 1 << 16

// WithBits returns an integer type of another width, where zero means any size.
func (t Layout) WithBits(bits int) Layout {
	t.Bits = bits
	magnitude := uint(bits - 1) // of an unbounded type, this shifts all bits out
	if t.Unsigned {
		magnitude++
	}
	t.Most = 1<<magnitude - 1
	return t
}

type sizedType struct {
	of   *Layout
	bits int
}

// sizedTypes has the types that written widths have made, so that each is allocated once.
var sizedTypes struct {
	sync.Mutex
	known map[sizedType]*Layout
}

// sized returns the type of a literal that says how many bits it has.
func (t *Layout) sized(bits int) *Layout {
	sizedTypes.Lock()
	defer sizedTypes.Unlock()
	key := sizedType{of: t, bits: bits}
	if known := sizedTypes.known[key]; known != nil {
		return known
	}
	layout := t.WithBits(bits)
	layout.Name += "[" + strconv.Itoa(bits) + "]"
	made := &layout
	if isLibrary {
		made = Intern(layout)
	}
	if sizedTypes.known == nil {
		sizedTypes.known = map[sizedType]*Layout{}
	}
	sizedTypes.known[key] = made
	return made
}

// bit is a branch that costs nothing, however hard it is to predict.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func lesser(a, b int) int {
	if a < b {
		return a
	}
	return b
}

func greater(a, b int) int {
	if a > b {
		return a
	}
	return b
}
