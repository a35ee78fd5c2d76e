package eval

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/round"
)

// Eval returns the number that lit's digits spell as a value of type t, rounded
// once and range checked. A float's ties go to even, and a decimal keeps its written
// scale and rounds ties away from zero. An integer is exact or an [ErrInexact].
//
// The suffix and the width are ignored, and a constant, a Scale or a Custom part
// is refused: [Rules] give them meaning.
func (t Type) Eval(lit ast.Literal) (Value, error) {
	if err := t.check(); err != nil {
		return Value{}, err
	}
	if lit.Constant != "" {
		return Value{}, malformed(&lit, ast.CodeRefused, fmt.Sprintf("%q is a constant, which only a language's rules can evaluate", abridge(lit.Constant)))
	}
	return t.evalUnder(&Rules{}, &lit)
}

// evalUnder reads a literal that is no constant as t, whatever its own type.
func (t Type) evalUnder(r *Rules, lit *ast.Literal) (Value, error) {
	var n number
	if err := n.read(r, lit); err != nil {
		return Value{}, t.named(err)
	}
	v, ok := n.as(t, lit, lit.Sign == "-")
	if n.isFraction {
		return Value{}, t.notWhole(lit)
	}
	if !ok {
		return Value{}, over(lit, t.tooLarge(subject(lit)))
	}
	return v, nil
}

// number is the size of a literal, before it has a type.
type number struct {
	digits
	custom *big.Rat // in place of the digits, or nil
	factor *big.Rat // of the suffix, or nil

	rounding   Rounding // into an integer type, which otherwise takes no fraction
	isFraction bool     // an integer type has refused it for that
}

func (n *number) read(r *Rules, lit *ast.Literal) *ast.Error {
	if err := checkSign(lit); err != nil {
		return err
	}
	if len(lit.Digits)+len(lit.Fraction)+len(lit.Exponent)+len(lit.Custom) > ast.MaxLength {
		return over(lit, &ast.Error{Kind: ast.ErrLimit, Code: ast.CodeTooLong, Msg: fmt.Sprintf("the literal is longer than %d bytes", ast.MaxLength)})
	}
	if lit.Scale != "" && r.Scales[r.Name(lit.Scale)] == nil {
		return malformed(lit, ast.CodeBadSuffix, fmt.Sprintf("there is no scale %q", abridge(lit.Scale)))
	}
	n.factor = r.Factor(*lit)
	if lit.Custom == "" {
		return n.digits.read(lit)
	}
	if r.Custom == nil {
		return malformed(lit, ast.CodeRefused, fmt.Sprintf("there is no function to read %q", abridge(lit.Custom)))
	}
	var err error
	n.custom, err = r.Custom(copyOf(lit))
	switch {
	case err != nil:
		return refusedByCustom(lit, err)
	case n.custom == nil || n.custom.Sign() < 0:
		return malformed(lit, ast.CodeRefused, "the rules' Custom must return the literal's size, and leave its Sign to the rules")
	}
	return nil
}

func checkSign(lit *ast.Literal) *ast.Error {
	if lit.Sign != "" && lit.Sign != "-" && lit.Sign != "+" {
		return malformed(lit, ast.CodeBadSign, fmt.Sprintf("%q is not a sign", abridge(lit.Sign)))
	}
	return nil
}

// as rounds ±n to t. ok is false if that is out of t's range.
func (n *number) as(t Type, lit *ast.Literal, negative bool) (v Value, ok bool) {
	scale := n.fraction - n.exponent
	if lit.Point && n.fraction == 0 && t.Kind() == DecimalKind && t.Bits() != 0 {
		scale++ // in a 96-bit decimal, 42. reads as 42.0
	}
	asWritten := n.custom == nil && n.factor == nil
	if asWritten && n.isDecimal() && t.refusesPlaces() && !t.traits().trimmed && scale > int(t.traits().places) {
		return Value{}, false
	}
	if asWritten {
		if v, ok := n.shortcut(t, negative, scale); ok {
			return v, true
		}
	}

	r := round.NewRatio()
	defer r.Release()
	if asWritten && n.isDecimal() && t.horizon().limited && !t.traits().trimmed {
		return n.unapplied(t, lit, negative, r)
	}
	if !n.exact(lit, r, t.horizon()) {
		return Value{}, false
	}
	switch {
	case t.Kind() == IntegerKind:
		size, whole := r.Fixed(0, round.Mode(cmp.Or(n.rounding, TowardZero)))
		n.isFraction = !whole && n.rounding == 0
		return t.scaled(negative, size, 0, lossOf(whole, size.Sign() == 0)), !n.isFraction && t.layout().holds(negative, size)
	case t.Kind() != DecimalKind:
	case n.custom != nil || !n.isDecimal() && lit.Form() == ast.Float:
		scale = t.placesFor(r, 0) // only decimal digits set a scale
	case n.factor != nil:
		scale = t.placesFor(r, scale)
	}
	v, ok = t.fit(negative, r, scaling{scale, HalfAwayFromZero})
	return v, ok && (v.loss == Exact || !t.refusesPlaces())
}

// unapplied is as for a type that holds every decimal number within its horizon.
// The value keeps the exponent, whose size then costs nothing.
func (d *digits) unapplied(t Type, lit *ast.Literal, negative bool, r *round.Ratio) (v Value, ok bool) {
	d.setWhole(lit, r)
	scale := d.fraction - d.exponent
	h := t.horizon()
	switch log2 := d.log2(r); {
	case r.IsZero():
		return t.fit(negative, r, scaling{scale, HalfAwayFromZero})
	case log2 > float64(h.above) || log2 < -float64(h.below), t.Kind() == DecimalKind && scale > maxPlaces:
		return Value{}, false
	}
	whole, _ := r.Fixed(0, round.TowardZero)
	return t.scaled(negative, whole, scale, Exact), t.traits().allowsBefore(whole, scale)
}

// exact sets r to n, as far as the horizon.
func (n *number) exact(lit *ast.Literal, r *round.Ratio, h horizon) bool {
	if n.custom != nil {
		r.Set(n.custom)
	} else {
		n.setWhole(lit, r)
	}
	if n.factor != nil {
		r.Mul(n.factor)
	}
	return n.custom != nil || n.applyPowers(r, h)
}

// shortcut evaluates from the leading digits alone, or declines.
func (d *digits) shortcut(t Type, negative bool, scale int) (Value, bool) {
	l := t.layout()
	exponent := d.shift + d.exponent
	switch {
	case l.kind == DecimalKind && scale != -exponent:
	case !d.truncated && (d.isDecimal() || d.shift == 0 && d.exponent == 0):
		return t.Scaled(negative, d.leading, exponent)
	case !l.inWord:
	case d.isBinary():
		twos := d.shift*bits.TrailingZeros64(d.base) + d.exponent*bits.TrailingZeros64(d.exponentBase)
		f, exact := round.Binary(l.format(), d.leading, twos, d.truncated)
		return t.float(negative, f, lossOf(exact, f == 0)), f <= math.MaxFloat64
	case d.isDecimal() && d.leading < math.MaxUint64 && !d.mayBeDyadic():
		// The number lies between these two, so it rounds as both do.
		below, _, okBelow := round.Decimal(l.format(), d.leading, exponent)
		above, _, okAbove := round.Decimal(l.format(), d.leading+1, exponent)
		agree := okBelow && okAbove && below == above
		return t.float(negative, below, lossOf(false, below == 0)), agree && above <= math.MaxFloat64
	}
	return Value{}, false
}
