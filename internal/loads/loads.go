// Package loads makes the texts on which the benchmarks time each reader, and thins
// out the inputs of slow tests.
package loads

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
)

// Size is how many texts a load has: too many for a branch predictor to learn.
const Size = 1 << 14

// Load is a list of literals of one shape. It is the same at every call.
type Load struct {
	Name string
	// Float tells whether the texts are floats. If not, each fits an int64.
	Float bool
	Texts []string
}

// All returns the seven loads of which the benchmarks take the mean.
func All() []Load {
	return []Load{
		fill("small", false, writer.small),
		fill("decimal", false, writer.decimal),
		fill("hex", false, writer.hex),
		fill("separators", false, writer.separated),
		fill("short-floats", true, writer.shortFloat),
		fill("17-digits", true, func(w writer) string { return w.longFloat(17) }),
		fill("exponents", true, writer.withExponent),
	}
}

// Long returns a load of floats whose 25 digits do not fit in 64 bits.
func Long() Load {
	return fill("25-digits", true, func(w writer) string { return w.longFloat(25) })
}

func fill(name string, float bool, text func(writer) string) Load {
	w := writer{rand.New(rand.NewPCG(1, 1))}
	texts := make([]string, Size)
	for i := range texts {
		texts[i] = text(w)
	}
	return Load{Name: name, Float: float, Texts: texts}
}

// writer writes random literals.
type writer struct{ *rand.Rand }

func (w writer) small() string { return strconv.Itoa(w.IntN(1000)) }

func (w writer) decimal() string { return w.sign() + w.digits(1+w.IntN(19)) }

func (w writer) hex() string {
	format := []string{"0x%x", "0x%X"}[w.IntN(2)]
	return fmt.Sprintf(format, w.Int64()>>w.IntN(63))
}

func (w writer) separated() string {
	text := w.digits(4 + w.IntN(16))
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "_" + text[i:]
	}
	return w.sign() + text
}

func (w writer) shortFloat() string {
	value := w.Float64() * math.Pow10(w.IntN(4))
	return w.sign() + strconv.FormatFloat(value, 'f', 1+w.IntN(3), 64)
}

func (w writer) longFloat(length int) string {
	text := w.digits(17)
	for len(text) < length {
		text += strconv.Itoa(w.IntN(10))
	}
	point := 1 + w.IntN(3)
	return w.sign() + text[:point] + "." + text[point:]
}

func (w writer) withExponent() string {
	text := w.digits(2 + w.IntN(16))
	return fmt.Sprintf("%s%s.%se%+d", w.sign(), text[:1], text[1:], w.IntN(615)-307)
}

// sign makes a quarter of the literals negative.
func (w writer) sign() string { return []string{"", "", "", "-"}[w.IntN(4)] }

// digits returns an int64 of that many digits.
func (w writer) digits(count int) string {
	least := int64(math.Pow10(count - 1))
	choices := min(9*least, math.MaxInt64-least)
	return strconv.FormatInt(least+w.Int64N(choices), 10)
}
