package eval

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval/internal/round"
)

// unboundedBits caps the integer that an exponent can ask for, at about what
// ast.MaxLength digits of base 36 can spell.
const unboundedBits = 6 * ast.MaxLength

// Eval returns the number that lit's digits spell as a value of type t, rounded
// once and range checked. A float or an integer is rounded to the nearest, ties
// to even; a decimal keeps its written scale and rounds ties away from zero.
//
// The suffix is ignored, and a constant is refused: [Rules] give them meaning.
func (t Type) Eval(lit ast.Literal) (Value, error) {
	if err := t.check(); err != nil {
		return Value{}, err
	}
	if lit.Constant != "" {
		return Value{}, malformed(&lit, fmt.Sprintf("%q is a constant, which only a language's rules can evaluate", lit.Constant))
	}
	var d digits
	if err := d.read(&lit); err != nil {
		return Value{}, err
	}
	if v, ok := t.evaluate(&lit, &d); ok {
		return v, nil
	}
	return Value{}, t.tooLarge(&lit)
}

func (t Type) tooLarge(lit *ast.Literal) *ast.Error {
	if t.Bits() == 0 {
		return over(lit, &ast.Error{Kind: ast.ErrLimit, Msg: fmt.Sprintf("the integer would have more than %d bits", unboundedBits)})
	}
	return over(lit, t.overflow(subject(lit)))
}

// evaluate reports false if the literal is out of t's range.
func (t Type) evaluate(lit *ast.Literal, d *digits) (Value, bool) {
	scale := d.fraction - d.exponent
	if lit.Point && d.fraction == 0 {
		scale++ // 42. reads as 42.0
	}
	if v, ok := t.shortcut(lit.Sign == "-", d, scale); ok {
		return v, true
	}
	mostBits := farBits
	if t.Bits() == 0 {
		mostBits = unboundedBits
	}
	r := round.NewRatio()
	defer r.Release()
	if !d.exact(lit, r, mostBits) {
		return Value{}, false
	}
	if d.base != 10 && lit.Form() == ast.Float {
		scale = fewestPlaces(r, 0) // digits of another base set no scale
	}
	return t.fit(lit.Sign == "-", r, scaling{scale, round.AwayFromZero})
}

// shortcut evaluates from the leading digits alone, or declines.
func (t Type) shortcut(negative bool, d *digits, scale int) (Value, bool) {
	l, exponent := t.layout(), d.shift+d.exponent
	switch {
	case l.kind == DecimalKind && scale != -exponent:
	case !d.truncated && (d.base == 10 || d.shift == 0 && d.exponent == 0):
		return t.Scaled(negative, d.leading, exponent)
	case !l.isBinaryFloat():
	case bits.OnesCount64(d.base) == 1:
		f, exact := round.Binary(int(l.bits), d.leading, d.shift*bits.TrailingZeros64(d.base)+d.exponent, d.truncated)
		return t.float(negative, f, lossOf(exact, f == 0)), f <= math.MaxFloat64
	case d.base == 10 && d.leading < math.MaxUint64 && !d.mayBeDyadic():
		// The number lies between these two, so it rounds as both do.
		below, _, okBelow := round.Decimal(int(l.bits), d.leading, exponent)
		above, _, okAbove := round.Decimal(int(l.bits), d.leading+1, exponent)
		return t.float(negative, below, lossOf(false, below == 0)), okBelow && okAbove && below == above && above <= math.MaxFloat64
	}
	return Value{}, false
}

// fewestPlaces returns the least decimal scale, from least up, that holds r
// exactly, or else the greatest that there is.
func fewestPlaces(r *round.Ratio, least int) int {
	scale := max(least, 0)
	for ; scale < maxScale; scale++ {
		if _, exact := r.Fixed(scale, round.ToEven); exact {
			break
		}
	}
	return scale
}
