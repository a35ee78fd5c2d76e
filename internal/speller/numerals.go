package speller

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/numlit/numlit/eval"
)

// Numeral is the digits to spell. An empty part is absent.
type Numeral struct {
	Negative                   bool
	Base                       int
	Digits, Fraction, Exponent string
}

// inDecimal returns n in base 10 with no exponent, which counts tens. It reports
// false if that would take many zeros, or digits without end.
func (n Numeral) inDecimal() (Numeral, bool) {
	const mostZeros = 24
	exponent, err := strconv.Atoi(cmp.Or(n.Exponent, "0"))
	if err != nil || exponent < -mostZeros || exponent > mostZeros {
		return n, false
	}
	digits, _ := new(big.Int).SetString(n.Digits+n.Fraction, n.Base)
	f, ends := figuresOf(new(big.Rat).SetFrac(digits, power(n.Base, len(n.Fraction))), 10)
	f.shift += exponent
	decimal := f.positional(10)
	decimal.Fraction = strings.TrimRight(decimal.Fraction, "0")
	decimal.Negative = n.Negative
	return decimal, ends
}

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

// size is the text without its sign.
func (v printed) size() string { return strings.TrimPrefix(v.text, "-") }

func (v printed) isFinite() bool { return v.size() != "inf" && v.text != "nan" }

func (v printed) brief() string {
	if len(v.text) > 80 {
		return v.text[:20] + "… (" + strconv.Itoa(len(v.text)) + " characters)"
	}
	return v.text
}

// printsAs reports whether another value of v's type has the same String.
func (v printed) printsAs(other eval.Value) bool {
	high, low, isFloat := v.FloatBits() // these are quicker to find than its digits
	if !isFloat {
		return other.String() == v.text
	}
	otherHigh, otherLow, ok := other.FloatBits()
	return ok && high == otherHigh && low == otherLow
}

func isBinaryFloat(t eval.Type) bool {
	return t.Kind() == eval.FloatKind || t.Kind() == eval.ImaginaryKind
}

// numerals lists the ways to write v for models of one base and one factor, the most
// natural first.
func numerals(v printed, group []*model) (all []Numeral) {
	r := radixOf(group)
	if factor := group[0].factor; factor != nil {
		all = r.scaledForms(v, factor)
	} else {
		all = r.forms(v)
	}
	// The count of digits may choose a type or a width. But zeros are too much to pay
	// for a mere lack of bounds.
	if len(all) > 0 && (v.Type().Bits() != 0 || !v.isConverted) {
		for _, m := range group {
			if padded := all[0]; len(m.Digits) > len(padded.Digits) {
				padded.Digits = Padded(padded.Digits, len(m.Digits))
				all = append(all, padded)
			}
		}
	}
	for i := range all {
		all[i].Negative = v.isNegative()
	}
	return all
}

// bitPattern returns a negative integer as the size that wraps to it.
func bitPattern(v printed, base int) []Numeral {
	t := v.Type()
	if t.Kind() != eval.IntegerKind || t.Bits() == 0 || !v.isNegative() {
		return nil
	}
	pattern := power(2, t.Bits())
	return []Numeral{{Base: base, Digits: pattern.Sub(pattern, v.magnitude().Num()).Text(base)}}
}

// radix is a base, and what one of its places is worth in an exponent. That is
// zero where no whole exponent is worth one place.
type radix struct{ base, unit int }

func radixOf(group []*model) radix {
	r := radix{base: group[0].Base}
	i := slices.IndexFunc(group, func(m *model) bool { return m.Exponent != "" })
	for unit, worth := 1, 1; i >= 0 && worth < r.base; unit++ {
		worth *= ExponentBase(group[i].Literal)
		if worth == r.base {
			r.unit = unit
		}
	}
	return r
}

// forms lists the ways to write v's size.
func (r radix) forms(v printed) []Numeral {
	t := v.Type()
	isFloat := isBinaryFloat(t) && !v.isBare
	switch {
	case v.size() == "inf" && r.base == 10: // as a lenient dialect reads it
		if _, maxExponent := t.FloatParameters(); maxExponent > 1023 {
			return r.floatForms(figures{"1", 9999})
		}
		return r.floatForms(figures{"1", 999})
	case !v.isFinite():
		return nil
	case isFloat && r.base == 10:
		return r.floatForms(figuresOfText(v.size()))
	case t.Kind() == eval.DecimalKind && r.base == 10:
		return r.decimalForms(v.size())
	}
	f, ends := figuresOf(v.magnitude(), r.base)
	switch {
	case !ends:
		return nil
	case isFloat:
		return r.floatForms(f)
	case t.Kind() == eval.IntegerKind: // an exponent is for when the zeros are too many
		return append([]Numeral{f.positional(r.base)}, r.scientific(f)...)
	}
	return r.exactForms(f)
}

// scaledForms is forms for a literal whose suffix multiplies it by factor.
func (r radix) scaledForms(v printed, factor *big.Rat) (all []Numeral) {
	if !v.isFinite() {
		return nil
	}
	sizes := []*big.Rat{v.magnitude()}
	if isBinaryFloat(v.Type()) {
		shortest, _ := new(big.Rat).SetString(v.size()) // a float's exponent is bounded
		sizes = slices.Insert(sizes, 0, shortest)
	}
	for _, size := range sizes {
		if f, ends := figuresOf(new(big.Rat).Quo(size, factor), r.base); ends {
			all = append(all, r.exactForms(f)...)
		}
	}
	return all
}

// decimalForms keep the scale of a decimal's text.
func (r radix) decimalForms(text string) []Numeral {
	whole, fraction, _ := strings.Cut(text, ".")
	bare := Numeral{Base: r.base, Digits: whole, Fraction: fraction}
	f := figuresOfText(text)
	if fraction != "" {
		f = figures{trimZeros(whole + fraction), -len(fraction)}
	}
	// An exponent keeps the scale of a whole number. A point does only where the type has no room for its zero.
	return append([]Numeral{bare, bare.withZeroExponent(), bare.withPoint()}, r.scientific(f)...)
}

func (r radix) floatForms(f figures) []Numeral {
	bare := f.positional(r.base)
	// Some bases have no float without an exponent.
	positional := []Numeral{bare.withPoint(), bare.withPoint().withZeroExponent(), bare}
	if -4 <= f.power() && f.power() < 16 { // as Value.String has it
		return slices.Concat(positional, r.scientific(f))
	}
	return slices.Concat(r.scientific(f), positional)
}

// exactForms have a point only where one is needed, and an exponent only where
// it saves many zeros.
func (r radix) exactForms(f figures) []Numeral {
	const manyZeros = 16
	bare := f.positional(r.base)
	positional := []Numeral{bare, bare.withPoint(), bare.withPoint().withZeroExponent()}
	if f.shift < manyZeros && f.power() > -manyZeros {
		return slices.Concat(positional, r.scientific(f))
	}
	return slices.Concat(r.scientific(f), positional)
}

func (r radix) scientific(f figures) []Numeral {
	if r.unit == 0 {
		return nil
	}
	normal := Numeral{Base: r.base, Digits: f.digits[:1], Fraction: f.digits[1:], Exponent: strconv.Itoa(f.power() * r.unit)}
	whole := Numeral{Base: r.base, Digits: f.digits, Exponent: strconv.Itoa(f.shift * r.unit)}
	return []Numeral{normal, normal.withPoint(), whole}
}

func (n Numeral) withPoint() Numeral {
	n.Fraction = cmp.Or(n.Fraction, "0")
	return n
}

func (n Numeral) withZeroExponent() Numeral {
	n.Exponent = "0"
	return n
}
