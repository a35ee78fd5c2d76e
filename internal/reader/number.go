package reader

import (
	"math"
	"math/big"
	"strconv"
)

// ReadNumber reads the literal at the start of a text, with any sign, and returns its
// length. That is zero just if the error is ErrNoNumber. Any other error is the
// *NumberError of a malformed or out-of-range number of that length.
func ReadNumber[T ~string | ~[]byte](text T) (n Number, length int, err error) {
	v, length, shape := Quick(&dialect, text)
	if shape == nil {
		return readSlowly(text)
	}
	base := int(shape.Base)
	if hasWrittenBases && base == 0 {
		base = writtenBase(text)
	}
	if hasOpenSuffixes && shape.Parts&(1<<SuffixPart) != 0 {
		n = toNumber(v, base)
		n.SuffixLength = suffixLength(text[:length])
		return n, length, nil
	}
	return toNumber(v, base), length, nil
}

// ParseNumber reads a text that is one literal and nothing else. The error is a *NumberError.
func ParseNumber[T ~string | ~[]byte](text T) (n Number, err error) {
	v, length, shape := Quick(&dialect, text)
	if shape == nil || length < len(text) {
		return outcome(text, dialect.Parse(string(text)))
	}
	base := int(shape.Base)
	if hasWrittenBases && base == 0 {
		base = writtenBase(text)
	}
	if hasOpenSuffixes && shape.Parts&(1<<SuffixPart) != 0 {
		n = toNumber(v, base)
		n.SuffixLength = suffixLength(text)
		return n, nil
	}
	return toNumber(v, base), nil
}

// Number is the value of a literal. Beside an overflow it has no value, but has the Type
// that was too small.
type Number struct {
	Type NumberType
	// Bits is the width that the literal gives its type, or zero.
	Bits int // hasWidths
	// SuffixLength is the length of the suffix in bytes, so that a unit can be cut out.
	SuffixLength int // hasOpenSuffixes

	word  uint64 // a magnitude, or the bits of a float64
	large *Large
	form  form
}

// form is the small parts of a Number. They are apart so that it fits Go's registers.
type form struct {
	power    int32
	negative bool
	base     uint8 // zero if there is no value
}

// NumberType is a type of the language.
type NumberType uint8

// String returns the language's name for t.
func (t NumberType) String() string {
	if t == 0 || int(t) >= len(layouts) {
		return "NumberType(" + strconv.Itoa(int(t)) + ")"
	}
	return layouts[t].Name
}

// Int64 returns n if it is of an integer type and fits, and else zero and false.
func (n Number) Int64() (value int64, ok bool) {
	switch {
	case !n.isShortInteger():
	case n.form.negative && n.word <= -math.MinInt64:
		return -int64(n.word), true
	case n.word <= math.MaxInt64:
		return int64(n.word), true
	}
	return 0, false
}

// Uint64 returns n if it is of an integer type and fits, and else zero and false.
func (n Number) Uint64() (value uint64, ok bool) {
	if !n.isShortInteger() || n.form.negative {
		return 0, false
	}
	return n.word, true
}

// Float64 returns n if it is of a float type of up to 64 bits, and else zero and false.
func (n Number) Float64() (value float64, ok bool) {
	if t := n.layout(); t.Kind != Float || hasWideFloats && !t.InWord {
		return 0, false
	}
	return math.Float64frombits(n.word), true
}

// NearestFloat64 rounds a number of any type, and gives infinity for one that is too
// large. It gives NaN if n has no real value.
func (n Number) NearestFloat64() float64 {
	switch t := n.layout(); {
	case t.Kind == 0 || t.Kind == Imaginary:
		return math.NaN()
	case t.InWord:
		return math.Float64frombits(n.word)
	case hasWideFloats && n.isSpecial():
		return n.value().Float()
	case hasBig && !n.isShortInteger():
		nearest, _ := n.rat().Float64()
		return nearest
	case n.form.negative:
		return -float64(n.word)
	}
	return float64(n.word)
}

// Base returns that of the literal's digits, or zero if there is no value.
func (n Number) Base() int { return int(n.form.base) }

// Any returns n as the Go type that holds it exactly, or nil if there is no value.
func (n Number) Any() any {
	t := n.layout()
	small, isSmall := n.Int64()
	switch {
	case t.Kind == 0:
		return nil
	case t.Kind == Imaginary:
		return complex(0, math.Float64frombits(n.word))
	case t.Unsigned && (!hasBig || n.width() <= 64):
		return n.word
	case isSmall:
		return small
	case hasBig && t.Kind == Integer:
		return n.rat().Num()
	case (hasWideFloats || hasFractions) && !t.InWord && n.value().IsFinite():
		return n.rat()
	}
	return n.NearestFloat64()
}

// String returns n's value in decimal. A float has the fewest digits that tell it from others.
func (n Number) String() string {
	switch t := n.layout(); {
	case t.Kind == 0:
		return "<no value>"
	case t.Kind == Imaginary:
		return strconv.FormatFloat(math.Float64frombits(n.word), 'g', -1, 64) + "i"
	case t.Format.IsFloat32():
		return strconv.FormatFloat(n.NearestFloat64(), 'g', -1, 32)
	case t.InWord || hasWideFloats && n.isSpecial():
		return strconv.FormatFloat(n.NearestFloat64(), 'g', -1, 64)
	case hasWideFloats && t.Kind == Float:
		return new(big.Float).SetPrec(uint(t.Format.Precision)).SetRat(n.rat()).Text('g', -1)
	case t.Kind == Decimal:
		return n.rat().FloatString(greater(0, -int(n.form.power)))
	case hasBig && !n.isShortInteger():
		return n.rat().RatString()
	case n.form.negative:
		return "-" + strconv.FormatUint(n.word, 10)
	}
	return strconv.FormatUint(n.word, 10)
}

// layout returns that of n's type, or a zero one if there is no value.
func (n Number) layout() *Layout {
	if n.form.base == 0 || int(n.Type) >= len(layouts) {
		return &layouts[0]
	}
	return &layouts[n.Type]
}

// width returns how many bits n's type has.
func (n Number) width() int {
	if hasWidths && n.Bits != 0 {
		return n.Bits
	}
	return n.layout().Bits
}

// isShortInteger reports whether n is an integer whose magnitude is its word.
func (n Number) isShortInteger() bool {
	return n.layout().Kind == Integer && (!hasBig || n.large == nil)
}

// isSpecial reports whether n is a float that no big.Rat holds: infinity, NaN or a signed zero.
func (n Number) isSpecial() bool {
	v := n.value()
	return v.Type.Kind == Float && (!v.IsFinite() || v.IsZero())
}

// rat returns a finite n exactly.
func (n Number) rat() *big.Rat {
	if hasRatios {
		return n.value().Rat()
	}
	x := new(big.Rat).SetInt(n.value().Magnitude())
	if n.form.negative {
		x.Neg(x)
	}
	return x
}

func (n Number) value() Value {
	return Value{Type: n.layout(), Word: n.word, Large: n.large, Detail: Detail{Exponent: n.form.power, Negative: n.form.negative}}
}

func toNumber(v Value, base int) Number {
	return Number{Type: v.Type.ID, word: v.Word, large: v.Large, form: form{power: v.Exponent, negative: v.Negative, base: uint8(base)}}
}

// writtenBase returns that of a literal that Quick has read.
func writtenBase[T Text](literal T) (base int) {
	state := &dialect.States[Start]
	for i := 0; state.Takes != WrittenDigit; i++ {
		state = &dialect.States[state.Next[dialect.Classes[literal[i]]]]
		if state.Base != 0 {
			base = base*10 + int(literal[i]-'0')
		}
	}
	return base
}

// suffixLength returns that of a literal that Quick has read. It is quicker than Split.
func suffixLength[T Text](literal T) int {
	start, end := 0, 0
	state := &dialect.States[Start]
	for i := 0; i < len(literal); i++ {
		class := dialect.Classes[literal[i]]
		if state.Marks[class]&(1<<SuffixPart) != 0 {
			start = i
		}
		if state.Marks[class]&(2<<SuffixPart) != 0 {
			end = i
		}
		state = &dialect.States[state.Next[class]]
	}
	if state.Marks[EndOfText]&(2<<SuffixPart) != 0 {
		end = len(literal)
	}
	return end - start
}

// readSlowly is ReadNumber for the texts that Quick declines.
func readSlowly[T Text](text T) (n Number, length int, err error) {
	r, length := ReadInFull(&dialect, text)
	if length == 0 {
		return n, 0, ErrNoNumber
	}
	n, err = outcome(text[:length], r)
	return n, length, err
}
