package eval_test

import (
	"math/rand"
	"strconv"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// operandCount is too many for the processor to learn their signs and sizes.
const operandCount = 1 << 14

var (
	sunkValue eval.Value
	sunkBool  bool
	sunkInt   int64
	sunkFloat float64
)

// operands returns values of both signs and many sizes, with up to the given
// number of places. None is zero.
func operands(typ eval.Type, mostBits, places int) *[operandCount]eval.Value {
	random := rand.New(rand.NewSource(1))
	var values [operandCount]eval.Value
	for i := range values {
		coefficient := 1 + random.Uint64()>>(63-random.Intn(mostBits))
		lit := ast.Literal{Sign: []string{"", "-"}[random.Intn(2)], Digits: strconv.FormatUint(coefficient, 10), Exponent: strconv.Itoa(-random.Intn(places + 1))}
		values[i], _ = typ.Eval(lit)
	}
	return &values
}

func BenchmarkValue(b *testing.B) {
	i32 := eval.Signed("i32", 32)
	for _, load := range []struct {
		typ              eval.Type
		mostBits, places int
	}{{i64, 30, 0}, {f64, 30, 3}, {f32, 30, 3}, {f16, 7, 1}, {decimal, 30, 3}} {
		values := operands(load.typ, load.mostBits, load.places)
		wholes := operands(load.typ, min(load.mostBits, 23), 0)
		run := func(name string, step func(i, j uint)) {
			b.Run(load.typ.Name()+"/"+name, func(b *testing.B) {
				b.ReportAllocs()
				for i := range uint(b.N) {
					step(i%operandCount, (i+1)%operandCount)
				}
			})
		}
		run("Add", func(i, j uint) { sunkValue, _ = values[i].Add(values[j]) })
		run("Sub", func(i, j uint) { sunkValue, _ = values[i].Sub(values[j]) })
		run("Mul", func(i, j uint) { sunkValue, _ = values[i].Mul(values[j]) })
		run("Div", func(i, j uint) { sunkValue, _ = values[i].Div(values[j]) })
		run("Neg", func(i, _ uint) { sunkValue, _ = values[i].Neg() })
		run("Equal", func(i, j uint) { sunkBool = values[i].Equal(values[j]) })
		run("ConvertToInteger", func(i, _ uint) { sunkValue, _ = values[i].Convert(i32) })
		run("ConvertToFloat", func(i, _ uint) { sunkValue, _ = values[i].Convert(f32) })
		run("Int64", func(i, _ uint) { sunkInt, _ = wholes[i].Int64() })
		run("Float64", func(i, _ uint) { sunkFloat, _ = wholes[i].Float64() })
	}
}

func BenchmarkOf(b *testing.B) {
	b.ReportAllocs()
	for i := range b.N {
		sunkValue = eval.Of(int32(i) * 0x61c88647)
	}
}
