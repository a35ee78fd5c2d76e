package eval

import (
	"math"
	"math/big"

	"github.com/numlit/numlit/ast"
)

// Leniency is what an implementation makes of a literal that its type cannot hold.
type Leniency struct {
	loss Loss
	// via is the type promoted to, or one that holds every magnitude that wraps.
	via Type
}

// Infinity makes a float that is too large infinite.
func Infinity() Leniency { return Leniency{loss: Infinite} }

// Wrap keeps the low bits of an integer whose digits fit in the given width,
// of 8 to 128 bits. A larger one stays an error.
func Wrap(bits int) Leniency { return Leniency{Wrapped, Unsigned("magnitude", bits)} }

// Promote reads the literal as a value of type t instead; if t is a float type
// and too small as well, that is infinity.
func Promote(t Type) Leniency { return Leniency{Promoted, t} }

func (l Leniency) suits(t Type) bool {
	switch l.loss {
	case Infinite:
		return t.layout().isBinaryFloat()
	case Wrapped:
		return t.Kind() == IntegerKind && l.via.Kind() != 0
	}
	return l.loss == Exact || l.via.Kind() != 0
}

// apply gives a value to a literal that is out of t's range, if it can.
func (l Leniency) apply(lit *ast.Literal, d *digits, t Type) (Value, bool) {
	negative := lit.Sign == "-"
	switch {
	case l.loss == Infinite:
		return t.float(negative, math.Inf(1), Infinite), t.layout().isBinaryFloat()
	case l.via.Kind() == 0:
		return Value{}, false
	case l.loss == Promoted:
		v, ok := l.via.evaluate(lit, d)
		if !ok {
			return Infinity().apply(lit, d, l.via)
		}
		v.loss = Promoted
		return v, true
	}
	unsigned := *lit
	unsigned.Sign = ""
	v, ok := l.via.evaluate(&unsigned, d)
	if !ok || t.Kind() != IntegerKind {
		return Value{}, false
	}
	n, modulus := v.coefficient(), new(big.Int).Lsh(big.NewInt(1), uint(t.Bits()))
	if negative {
		n.Neg(n)
	}
	if n.Mod(n, modulus); t.layout().holds(false, n) {
		return t.scaled(false, n, 0, Wrapped), true
	}
	return t.scaled(true, n.Sub(modulus, n), 0, Wrapped), true
}
