// Package loads makes the texts on which the benchmarks time each reader, and thins
// out the inputs of slow tests.
package loads

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

// Size is how many numbers a load has: too many for a branch predictor to learn.
const Size = 1 << 14

// Gap is how many bytes follow each number in a load's list.
const Gap = 2

// Load is some literals of one dialect. It is the same at every call.
type Load struct {
	Name, Dialect string
	Numbers       []Number
}

// Number is a literal, and the same as strconv would be given it.
type Number struct {
	Text  string
	After string // the Gap that follows it in a larger text
	Bare  string // without any suffix or backticks
	Float int    // the bits of its float type, or zero
}

// List returns the numbers as one text.
func (l *Load) List() string {
	var list strings.Builder
	for _, n := range l.Numbers {
		list.WriteString(n.Text + n.After)
	}
	return list.String()
}

// Texts returns the literals alone.
func (l *Load) Texts() (texts []string) {
	for _, n := range l.Numbers {
		texts = append(texts, n.Text)
	}
	return texts
}

// Seven returns the loads of plain numbers, which most languages read.
func Seven(dialect string) []Load {
	return []Load{
		fill("small", dialect, 0, writer.small),
		fill("decimal", dialect, 0, writer.decimal),
		fill("hex", dialect, 0, writer.hex),
		fill("separators", dialect, 0, writer.separated),
		fill("short-floats", dialect, 64, writer.shortFloat),
		fill("17-digits", dialect, 64, func(w writer) string { return w.longFloat(17) }),
		fill("exponents", dialect, 64, writer.withExponent),
	}
}

// forms has every other form of Wolf, Rhai and Grimoire, and some of other languages. In a
// pattern, N is a number below 256, D some decimal digits, H hexadecimal ones, O three octal
// ones, and I some bits.
var forms = []struct {
	dialect, pattern, suffix string
	float                    int
}{
	{"wolf", "+N", "", 0}, {"wolf", "0bI", "", 0}, {"wolf", "0xH_H", "", 0}, {"wolf", "N_D.D", "", 64}, {"wolf", "`N`", "", 0},
	{"wolf", "`N.De+1`", "", 64}, {"wolf", "0xH.H", "", 64}, {"wolf", "0bI.I", "", 64}, {"wolf", "inf", "", 64},
	{"rhai", "0oO", "", 0}, {"rhai", "0bI_I", "", 0}, {"rhai", "0XH", "", 0}, {"rhai", "-0xH", "", 0}, {"rhai", "0N", "", 0},
	{"rhai", "N.", "", 64}, {"rhai", "Ne1", "", 64}, {"rhai", "N_D.D_D", "", 64},
	{"rhai+f32_float", "N.D", "", 32}, {"rhai+no_float+decimal", "N.D", "", 64},
	{"grimoire", "N", "b", 0}, {"grimoire", "N", "u", 0}, {"grimoire", "N.D", "f", 32}, {"grimoire", "N.D", "d", 64},
	{"grimoire", "N", "f", 32}, {"grimoire", ".D", "", 64}, {"grimoire", "0bI", "", 0}, {"grimoire", "0oO", "", 0},
	{"grimoire", "0xH", "u", 0}, {"grimoire", "3OOO", "", 0},
	{"rust", "N", "u32", 0}, {"rust", "0xH", "_u64", 0}, {"c", "0xH", "UL", 0}, {"c", "0O", "", 0}, {"c", "N.D", "f", 32},
	{"toml", "+N", "", 0}, {"python", "0oO", "", 0}, {"go", "0xH.Hp3", "", 64}, {"java", "0xF000O0", "", 0},
	{"css", "N", "px", 64}, {"kubernetes", "N", "Mi", 0}, {"erlang", "16#H", "", 0},
}

// Forms returns a load for each other form of literal.
func Forms() (all []Load) {
	for _, form := range forms {
		l := fill(form.pattern+form.suffix, form.dialect, form.float, func(w writer) string { return w.spell(form.pattern) })
		for i := range l.Numbers {
			n := &l.Numbers[i]
			n.Bare = bare(n.Text, form.dialect, form.float != 0)
			n.Text += form.suffix
		}
		all = append(all, l)
	}
	return append(all, Long())
}

// Long returns floats with more digits than a word holds.
func Long() Load {
	return fill("25-digits", "rhai", 64, func(w writer) string { return w.longFloat(25) })
}

// bare returns the nearest text that strconv takes. It has no binary fractions, and so gets
// those digits as decimal ones.
func bare(text, dialect string, isFloat bool) string {
	text = strings.Replace(strings.Trim(text, "`"), "16#", "0x", 1)
	switch {
	case !isFloat && dialect == "rhai" && !strings.ContainsAny(text, "xXob"):
		return strings.TrimPrefix(text, "0")
	case !isFloat:
		return text
	case strings.HasPrefix(text, "0x") && !strings.Contains(text, "p"):
		return text + "p0"
	}
	return strings.ReplaceAll(strings.TrimPrefix(text, "0b"), "_", "")
}

func fill(name, dialect string, float int, write func(writer) string) Load {
	w := writer{rand.New(rand.NewPCG(1, 1))}
	l := Load{Name: name, Dialect: dialect}
	for range Size {
		text := write(w)
		l.Numbers = append(l.Numbers, Number{Text: text, After: ", ", Bare: text, Float: float})
	}
	return l
}

// writer writes random literals.
type writer struct{ *rand.Rand }

func (w writer) spell(pattern string) (text string) {
	for _, letter := range pattern {
		switch letter {
		case 'N':
			text += strconv.Itoa(w.IntN(256))
		case 'D':
			text += w.digits(1 + w.IntN(3))
		case 'H':
			text += fmt.Sprintf("%X", w.IntN(1<<(4+4*w.IntN(3))))
		case 'O':
			text += fmt.Sprintf("%03o", w.IntN(0o1000))
		case 'I':
			text += fmt.Sprintf("%04b", w.IntN(256))
		default:
			text += string(letter)
		}
	}
	return text
}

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
