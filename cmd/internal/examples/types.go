package examples

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
)

var typeNames = strings.Fields("int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64 bigint decimal")

// newType takes one of typeNames, and what the language calls it.
func newType(kind, name string) eval.Type {
	family := strings.TrimRight(kind, "0123456789")
	bits, _ := strconv.Atoi(kind[len(family):])
	switch family {
	case "int":
		return eval.Signed(name, bits)
	case "uint":
		return eval.Unsigned(name, bits)
	case "float":
		return eval.Float(name, bits)
	case "bigint":
		return eval.Unbounded(name)
	}
	return eval.BigDecimal(name)
}

func (l *line) isInteger() bool { return l.typ.Kind() == eval.IntegerKind }

func (l *line) isFloat() bool { return l.typ.Kind() == eval.FloatKind }

// hasSize reports whether x is l's value, as far as its type tells them apart.
func (l *line) hasSize(x *big.Rat) bool {
	if l.isFloat() {
		return nearest(l.typ, x) == nearest(l.typ, l.size)
	}
	return x.Cmp(l.size) == 0
}

// nearest returns the value of a float type that x rounds to.
func nearest(t eval.Type, x *big.Rat) float64 {
	if t.Bits() == 32 {
		f, _ := x.Float32()
		return float64(f)
	}
	f, _ := x.Float64()
	return f
}

// fits reports whether t could be l's type: its value is in range, and whole for an integer type.
func (l *line) fits(t eval.Type) bool {
	switch {
	case l.size == nil || t.Kind() == eval.DecimalKind:
		return true
	case t.Kind() == eval.FloatKind:
		return !math.IsInf(nearest(t, l.size), 0)
	}
	_, err := eval.OfBigInt(l.size.Num(), t)
	return l.size.IsInt() && err == nil
}
