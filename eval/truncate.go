package eval

import (
	"math/big"

	"github.com/numlit/numlit/ast"
)

// Truncate keeps the low bits of an integer's digits, 1 to 65,536 of them, and
// then chooses a type anew: the first of the rule's that holds what is left, or
// else the integer type last. [Wrap] never changes the type.
func Truncate(bits int, last Type) Leniency {
	if bits < 1 || bits > maxIntegerBits || last.Kind() != IntegerKind {
		return Leniency{loss: Wrapped} // which Rules.Check refuses
	}
	return Leniency{loss: Wrapped, via: last, kept: bits}
}

func (c *choice) truncated(lit *ast.Literal, bits int, last Type) (Value, bool) {
	whole, ok := c.as(bigIntType, lit, false)
	if !ok {
		return Value{}, false
	}
	magnitude := whole.magnitude()
	loss := Promoted
	if magnitude.BitLen() > bits {
		loss = Wrapped
	}
	low := new(big.Int).Mod(magnitude, powerOfTwo(bits))

	types := append([]Type{c.rule.Type}, c.wider...)
	if lit.Width != "" {
		types[0] = c.typ
	}
	for _, t := range append(types, last) {
		if t.Kind() == IntegerKind && t.layout().holds(c.negative, low) {
			return t.scaled(c.negative, low, 0, loss), true
		}
	}
	return Value{}, false
}
