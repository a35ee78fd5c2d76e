package engine

import (
	"math/bits"

	"github.com/numlit/numlit/eval"
)

// Number is any of Go's integer and float types, named ones too.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64
}

// As is grammar.As.
func As[T Number](e *Engine, text string) (T, error) {
	if isFloat[T]() {
		v, err := e.EvalAs(text, typeOf[T]())
		if err != nil {
			return 0, err
		}
		f, err := v.Float64()
		return T(f), err
	}
	rule, negative, size, exponent := e.gather(text)
	if rule != nil && exponent == 0 && rule.kind != eval.ImaginaryKind {
		if n, ok := narrowed[T](negative, size); ok {
			return n, nil
		}
	}
	return asInteger[T](e, text)
}

func isFloat[T Number]() bool { return T(1)/2 != 0 }

// narrowed returns ±size as an integer type, or declines.
func narrowed[T Number](negative bool, size uint64) (n T, ok bool) {
	wide := int64(size)
	if negative {
		wide = -wide
	}
	n = T(wide)
	return n, size < 1<<63 && int64(n) == wide && (n < 0) == (wide < 0)
}

func asInteger[T Number](e *Engine, text string) (T, error) {
	t := typeOf[T]()
	v, err := e.evalParsedAs(text, t)
	if err != nil {
		return 0, err
	}
	if n, err := v.Int64(); err == nil {
		return T(n), nil
	}
	n, err := v.Uint64()
	return T(n), err
}

// Go's types, named for messages. The integers are in the order of their widths.
var (
	float32Type   = eval.Float("float32", 32)
	float64Type   = eval.Float("float64", 64)
	signedTypes   = [...]eval.Type{eval.Signed("int8", 8), eval.Signed("int16", 16), eval.Signed("int32", 32), eval.Signed("int64", 64)}
	unsignedTypes = [...]eval.Type{eval.Unsigned("uint8", 8), eval.Unsigned("uint16", 16), eval.Unsigned("uint32", 32), eval.Unsigned("uint64", 64)}
)

// typeOf tells T by its arithmetic, which works for named types too.
func typeOf[T Number]() eval.Type {
	if isFloat[T]() {
		if odd := int64(1<<24 + 1); int64(T(odd)) != odd {
			return float32Type
		}
		return float64Type
	}
	width := uint(1)
	for n := T(2); n != 0; n *= 2 {
		width++
	}
	index := bits.TrailingZeros(width / 8)
	if zero := T(0); zero-1 < 0 {
		return signedTypes[index]
	}
	return unsignedTypes[index]
}
