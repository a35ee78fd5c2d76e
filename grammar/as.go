package grammar

import (
	"math/bits"
	"unsafe"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/reader"
)

// EvalAs parses text and returns what it means in the language as a value of type t,
// or an error. It follows the rules of [As], whether or not d is lenient.
func (d *Dialect) EvalAs(text string, t eval.Type) (eval.Value, error) {
	if v, ok := d.lazy.ReadAs(text, reader.SealedType(t).Open()); ok {
		return eval.Value(v.Seal()), nil
	}
	return d.evalParsedAs(text, t)
}

func (d *Dialect) evalParsedAs(text string, t eval.Type) (eval.Value, error) {
	p, err := d.program()
	if err != nil {
		return eval.Value{}, err
	}
	lit, err := p.Parse(text) // d.Parse would let the text escape
	if err != nil {
		return eval.Value{}, err
	}
	return d.spec.Types.EvalAs(lit, t)
}

// number is any of Go's integer and float types, named ones too.
type number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64
}

// As reads what a literal means in d's language into a Go integer or float type, or
// fails. So Java's 0xFFFFFFFF is -1, and Rust's 256u8 is an error. Only a literal with
// no suffix may exceed the language's own type, and a unit such as CSS's px is an error.
//
// An integer is exact or an error: 2.0 and 1e2 fit a uint8, 256 is an
// [ast.ErrOverflow], and 2.5 an [eval.ErrInexact]. A float is rounded once from the
// digits, and is an overflow if a finite number would become infinite. The error is an
// [*ast.Error] if d builds.
func As[T number](d *Dialect, text string) (T, error) {
	v, ok := d.lazy.ReadAs(text, reader.SealedType(typeOf[T]()).Open())
	if !ok {
		parsed, err := d.evalParsedAs(text, typeOf[T]())
		if err != nil {
			return 0, err
		}
		v = reader.SealedValue(parsed).Open()
	}
	if isFloat[T]() {
		return T(v.Float()), nil
	}
	return T(v.Twos()), nil
}

func isFloat[T number]() bool { return T(1)/2 != 0 }

// Go's types, named for messages. The integers are in the order of their widths.
var (
	float32Type   = eval.Float("float32", 32)
	float64Type   = eval.Float("float64", 64)
	signedTypes   = [...]eval.Type{eval.Signed("int8", 8), eval.Signed("int16", 16), eval.Signed("int32", 32), eval.Signed("int64", 64)}
	unsignedTypes = [...]eval.Type{eval.Unsigned("uint8", 8), eval.Unsigned("uint16", 16), eval.Unsigned("uint32", 32), eval.Unsigned("uint64", 64)}
)

// typeOf tells T by its size and its arithmetic, which works for named types too.
func typeOf[T number]() eval.Type {
	var zero T
	bytes := uint(unsafe.Sizeof(zero))
	switch {
	case isFloat[T]() && bytes == 4:
		return float32Type
	case isFloat[T]():
		return float64Type
	case zero-1 < 0:
		return signedTypes[bits.TrailingZeros(bytes)]
	}
	return unsignedTypes[bits.TrailingZeros(bytes)]
}
