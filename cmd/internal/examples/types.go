package examples

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
)

var typeNames = strings.Fields("int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64 bigint decimal")

// numberType is one of typeNames, and what the language calls it.
type numberType struct{ kind, name string }

func (t numberType) isInteger() bool { return strings.Contains(t.kind, "int") }

func (t numberType) isFloat() bool { return strings.HasPrefix(t.kind, "float") }

// width returns the digits that end the kind, if any.
func (t numberType) width() string { return strings.TrimLeft(t.kind, "abcdefghijklmnopqrstuvwxyz") }

// declared returns t, and the Go expression that makes it.
func (t numberType) declared() (eval.Type, string) {
	bits, _ := strconv.Atoi(t.width())
	switch strings.TrimSuffix(t.kind, t.width()) {
	case "int":
		return eval.Signed(t.name, bits), fmt.Sprintf("eval.Signed(%q, %d)", t.name, bits)
	case "uint":
		return eval.Unsigned(t.name, bits), fmt.Sprintf("eval.Unsigned(%q, %d)", t.name, bits)
	case "float":
		return eval.Float(t.name, bits), fmt.Sprintf("eval.Float(%q, %d)", t.name, bits)
	case "bigint":
		return eval.Unbounded(t.name), fmt.Sprintf("eval.Unbounded(%q)", t.name)
	}
	return eval.BigDecimal(t.name), fmt.Sprintf("eval.BigDecimal(%q)", t.name)
}

// nearest returns the value of a float type that x rounds to.
func (t numberType) nearest(x *big.Rat) float64 {
	if t.kind == "float32" {
		f, _ := x.Float32()
		return float64(f)
	}
	f, _ := x.Float64()
	return f
}

// holds reports whether x is in t's range, and is whole if t is an integer type.
func (t numberType) holds(x *big.Rat) bool {
	if !t.isInteger() {
		return !t.isFloat() || !math.IsInf(t.nearest(x), 0)
	}
	declared, _ := t.declared()
	_, err := eval.OfBigInt(x.Num(), declared)
	return x.IsInt() && err == nil
}

// equates reports whether x and y are one value of t.
func (t numberType) equates(x, y *big.Rat) bool {
	if t.isFloat() {
		return t.nearest(x) == t.nearest(y)
	}
	return x.Cmp(y) == 0
}
