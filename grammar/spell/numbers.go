package spell

// This file lists the ways to write a value's digits, point and exponent.

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/template"
)

// printed is a value with its String and its size, which may be slow to make.
type printed struct {
	eval.Value
	text string
	// magnitude is for a finite value. Its result must not be changed.
	magnitude func() *big.Rat
	// isConverted says that the value was given in another type.
	isConverted bool
	// isBare says that a whole float is best written as an integer is.
	isBare bool
}

func printOnce(v eval.Value) printed {
	return printed{Value: v, text: v.String(), magnitude: sync.OnceValue(func() *big.Rat {
		x, _ := v.Coefficient().Rat()
		return x.Abs(x)
	})}
}

func (v printed) isNegative() bool { return strings.HasPrefix(v.text, "-") }

// printsAs reports whether another value of v's type has the same String.
func (v printed) printsAs(other eval.Value) bool {
	high, low, isFloat := v.FloatBits() // these are quicker to find than its digits
	if !isFloat {
		return other.String() == v.text
	}
	otherHigh, otherLow, ok := other.FloatBits()
	return ok && high == otherHigh && low == otherLow
}

// size is the text without its sign.
func (v printed) size() string { return strings.TrimPrefix(v.text, "-") }

func (v printed) isFinite() bool { return v.size() != "inf" && v.text != "nan" }

func isBinaryFloat(t eval.Type) bool {
	return t.Kind() == eval.FloatKind || t.Kind() == eval.ImaginaryKind
}

// radix is a base, and what one of its places is worth in an exponent. That is
// zero where no whole exponent is worth one place.
type radix struct{ base, unit int }

// numbers lists the ways to write v's size, the most natural first.
func numbers(v printed, r radix) []template.Number {
	t := v.Type()
	switch {
	case v.size() == "inf" && r.base == 10: // as a lenient dialect reads it
		if _, maxExponent := t.FloatParameters(); maxExponent > 1023 {
			return floatForms(r, figures{"1", 9999})
		}
		return floatForms(r, figures{"1", 999})
	case !v.isFinite():
		return nil
	case isBinaryFloat(t) && r.base == 10 && !v.isBare:
		return floatForms(r, figuresOfText(v.size()))
	case t.Kind() == eval.DecimalKind && r.base == 10:
		return decimalForms(r, v.size())
	}
	f, ends := v.figures(r.base)
	switch {
	case !ends:
		return nil
	case isBinaryFloat(t) && !v.isBare:
		return floatForms(r, f)
	case t.Kind() == eval.IntegerKind: // an exponent is for when the zeros are too many
		return append([]template.Number{f.positional(r.base)}, f.scientific(r)...)
	}
	return exactForms(r, f)
}

// figures returns all of v's digits in a base, if they end. The zeros at the end of
// a numerator or a denominator are only counted, as they may be very many.
func (v printed) figures(base int) (f figures, ends bool) {
	if base != 10 || v.Type().Kind() == eval.DecimalKind || isBinaryFloat(v.Type()) {
		return figuresOf(v.magnitude(), base)
	}
	above, below, isFraction := strings.Cut(v.size(), "/")
	numerator := figures{above, 0}.trimmed()
	if !isFraction {
		return numerator, true
	}
	denominator := figures{below, 0}.trimmed()
	x, _ := new(big.Rat).SetString(numerator.digits + "/" + denominator.digits)
	f, ends = figuresOf(x, base)
	f.shift += numerator.shift - denominator.shift
	return f, ends
}

// scaledNumbers is numbers for a literal whose suffix multiplies it by factor.
func scaledNumbers(v printed, r radix, factor *big.Rat) []template.Number {
	if !v.isFinite() {
		return nil
	}
	sizes := []*big.Rat{v.magnitude()}
	if isBinaryFloat(v.Type()) {
		shortest, _ := new(big.Rat).SetString(v.size()) // a float's exponent is bounded
		sizes = slices.Insert(sizes, 0, shortest)
	}
	var all []template.Number
	for _, size := range sizes {
		f, ends := figuresOf(new(big.Rat).Quo(size, factor), r.base)
		if ends {
			all = append(all, exactForms(r, f)...)
		}
	}
	return all
}

// bitPattern returns a negative integer as the size that wraps to it.
func bitPattern(v printed, base int) (n template.Number, ok bool) {
	t := v.Type()
	if t.Kind() != eval.IntegerKind || t.Bits() == 0 || !v.isNegative() {
		return template.Number{}, false
	}
	pattern := new(big.Int).Lsh(big.NewInt(1), uint(t.Bits()))
	pattern.Sub(pattern, v.magnitude().Num())
	return template.Number{Base: base, Digits: pattern.Text(base)}, true
}

// decimalForms keep the scale of a decimal's text.
func decimalForms(r radix, text string) []template.Number {
	whole, fraction, _ := strings.Cut(text, ".")
	bare := template.Number{Base: r.base, Digits: whole, Fraction: fraction}
	// A point would change the scale of a whole number; an exponent does not.
	all := []template.Number{bare, withZeroExponent(bare)}
	f := figuresOfText(text)
	if fraction == "" { // nor does a zero for which the type has no room
		all = append(all, withPoint(bare))
	} else {
		f = figures{cmp.Or(strings.TrimLeft(whole+fraction, "0"), "0"), -len(fraction)}
	}
	return append(all, f.scientific(r)...)
}

func floatForms(r radix, f figures) []template.Number {
	bare := f.positional(r.base)
	// Some bases have no float without an exponent.
	positional := []template.Number{withPoint(bare), withZeroExponent(withPoint(bare)), bare}
	if power := f.power(); -4 <= power && power < 16 { // as Value.String has it
		return slices.Concat(positional, f.scientific(r))
	}
	return slices.Concat(f.scientific(r), positional)
}

// exactForms have a point only where one is needed, and an exponent only where
// it saves many zeros.
func exactForms(r radix, f figures) []template.Number {
	const manyZeros = 16
	bare := f.positional(r.base)
	positional := []template.Number{bare, withPoint(bare), withZeroExponent(withPoint(bare))}
	if f.shift < manyZeros && f.power() > -manyZeros {
		return slices.Concat(positional, f.scientific(r))
	}
	return slices.Concat(f.scientific(r), positional)
}

func withPoint(n template.Number) template.Number {
	n.Fraction = cmp.Or(n.Fraction, "0")
	return n
}

func withZeroExponent(n template.Number) template.Number {
	n.Exponent = "0"
	return n
}

func (f figures) positional(base int) template.Number {
	return template.Positional(base, f.digits, f.shift)
}

func (f figures) scientific(r radix) []template.Number {
	if r.unit == 0 {
		return nil
	}
	normal := template.Number{Base: r.base, Digits: f.digits[:1], Fraction: f.digits[1:], Exponent: strconv.Itoa(f.power() * r.unit)}
	whole := template.Number{Base: r.base, Digits: f.digits, Exponent: strconv.Itoa(f.shift * r.unit)}
	return []template.Number{normal, withPoint(normal), whole}
}
