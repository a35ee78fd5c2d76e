package eval

import (
	"math/big"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/round"
)

// layout is which numbers a type holds, and how.
type layout struct {
	kind     Kind
	unsigned bool
	floatLayout
	bits uint32 // zero if the type has no width
}

// floatLayout is apart because Go keeps at most four fields in registers.
type floatLayout struct {
	// inWord is set for a float64, and for the floats that a float32 holds. The
	// processor's arithmetic serves for these.
	inWord    bool
	precision uint8
}

// maxExponentBits is the size of the exponent's field in the widest floats.
const maxExponentBits = 15

func layoutOfFloat(kind Kind, f round.Format) layout {
	inWord := f == round.FormatOf(64) || f.Within(round.FormatOf(32))
	return layout{kind: kind, floatLayout: floatLayout{inWord, uint8(f.Precision)}, bits: uint32(f.Width)}
}

func (l layout) isBinaryFloat() bool { return l.kind == FloatKind || l.kind == ImaginaryKind }

// isGoFloat reports whether l is that of a float32 or a float64.
func (l layout) isGoFloat() bool { return l.inWord && l.bits >= 32 }

// format takes the layout of a binary float.
func (l layout) format() round.Format {
	exponentBits := min(l.bits-uint32(l.precision), maxExponentBits) // the x87 has a bit to spare
	return round.Format{Width: int(l.bits), Precision: int(l.precision), MaxExponent: 1<<(exponentBits-1) - 1}
}

// holds reports whether an integer type, or a decimal's coefficient, has room
// for the given sign and magnitude.
func (l layout) holds(negative bool, magnitude *big.Int) bool {
	length := magnitude.BitLen()
	bits := int(l.bits)
	switch {
	case bits == 0 || length == 0:
		return true
	case l.unsigned:
		return !negative && length <= bits
	case l.kind == DecimalKind:
		return length <= bits
	}
	isLeast := negative && length == bits && int(magnitude.TrailingZeroBits()) == bits-1
	return length < bits || isLeast
}

// isBounded reports whether t has a Range.
func (t Type) isBounded() bool { return t.Bits() != 0 || t.traits().limited }

// Range returns the least and the greatest finite value of t. An unbounded
// type has none, and ok is false.
func (t Type) Range() (least, greatest Value, ok bool) {
	l := t.layout()
	switch traits := t.traits(); {
	case traits.limited:
		nines := powerOfTen(int(traits.before + traits.places))
		nines.Sub(nines, big.NewInt(1))
		return t.scaled(true, nines, int(traits.places), Exact), t.scaled(false, nines, int(traits.places), Exact), true
	case l.bits == 0:
		return Value{}, Value{}, false
	case l.isBinaryFloat():
		f := l.format()
		ones := allOnes(f.Precision)
		exponent := f.MaxExponent + 1 - f.Precision
		return t.binary(true, ones, exponent, Exact), t.binary(false, ones, exponent, Exact), true
	case l.unsigned:
		return Value{typ: t}, t.scaled(false, allOnes(int(l.bits)), 0, Exact), true
	case l.kind == DecimalKind:
		ones := allOnes(int(l.bits))
		return t.scaled(true, ones, 0, Exact), t.scaled(false, ones, 0, Exact), true
	}
	bits := int(l.bits) - 1
	return t.scaled(true, powerOfTwo(bits), 0, Exact), t.scaled(false, allOnes(bits), 0, Exact), true
}

func powerOfTwo(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

func allOnes(n int) *big.Int {
	ones := powerOfTwo(n)
	return ones.Sub(ones, big.NewInt(1))
}

// unboundedBits caps the number that an exponent can ask for, at about what
// ast.MaxLength digits of base 36 can spell.
const unboundedBits = 6 * ast.MaxLength

// horizon tells how far from 1, in powers of two, a number need be worked out.
type horizon struct {
	above, below int
	// limited says that the type refuses the numbers beyond below.
	// Otherwise they all round as the one at below does.
	limited bool
}

func (t Type) horizon() horizon {
	const margin = 64
	l := t.layout()
	places := t.traits().places
	switch {
	case l.isBinaryFloat():
		f := l.format()
		return horizon{above: f.MaxExponent + margin, below: margin - f.LeastExponent()}
	case l.kind == RationalKind || places == anyPlaces:
		return horizon{above: unboundedBits, below: unboundedBits, limited: true}
	case t.traits().limited:
		return horizon{above: 4*int(t.traits().before) + margin, below: 4*int(places) + margin, limited: t.refusesPlaces()}
	case l.bits == 0:
		return horizon{above: unboundedBits, below: 4*int(places) + margin}
	}
	return horizon{above: int(l.bits) + margin, below: 4*int(places) + margin}
}

// isWithinFloat64 reports whether t is a float type whose every value is a float64.
func (t Type) isWithinFloat64() bool {
	return t.layout().isBinaryFloat() && t.layout().format().Within(round.FormatOf(64))
}
