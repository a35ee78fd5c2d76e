package examples

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// settle gives a line the one reading that it can have, or says what the line lacks.
func (g *language) settle(l *line) error {
	all := readingsOf(l.literal)
	plain := filter(all, func(r reading) bool { return g.doubtAbout(&r, l.typ) == "" })
	sign, text := cutSign(l.literal)
	isName := constantShape.MatchString(text)

	fitting := plain
	if l.hasValue {
		fitting = l.withItsValue(all, plain)
	}
	switch {
	case len(fitting) == 1:
		l.reading = fitting[0]
		if !l.hasValue {
			l.size = l.written()
		}
		return nil
	case isName && l.hasValue && len(fitting) == 0 && l.isFloat():
		l.reading = reading{sign: sign, constant: text}
		return nil
	case isName && len(fitting) == 0 && l.hasValue && !l.isFloat():
		return fmt.Errorf("%s has no digits that give that value, and a constant is a float32 or a float64: mend it, or %s", l, beyondExamples)
	case isName && !l.hasValue:
		return fmt.Errorf(`%s needs its value: add it, as in "%[1]s %s = VALUE"`, l, l.kind)
	case len(all) > 0 && !l.hasValue:
		return fmt.Errorf(`only a value can tell %s: add it, as in "%s %s = VALUE"; for anything else, %s`, g.firstDoubt(all, l.typ), l, l.kind, beyondExamples)
	case len(fitting) > 1:
		return fmt.Errorf("the value of %s does not tell %s: add an example with other digits, such as 12", l, g.firstDoubt(fitting, l.typ))
	case len(plain) > 0:
		return fmt.Errorf("%s does not have that value: mend it, or %s", l, beyondExamples)
	}
	return fmt.Errorf("%s is not made of a sign, a prefix, digits, a point, an exponent and a suffix that give that type and value: mend it, or %s", l, beyondExamples)
}

// withItsValue returns the readings that spell l's value, or else those that a scale gives it.
// Any value is some scale of any number, so a scale needs a reading that is plain.
func (l *line) withItsValue(all, plain []reading) []reading {
	if l.size == nil {
		return nil
	}
	spellsIt := func(r reading) bool {
		hasItsSign := l.isInteger() || math.Signbit(l.float) == (r.sign == "-") // which only a zero needs
		return hasItsSign && l.hasSize(r.written())
	}
	if fitting := filter(plain, spellsIt); len(fitting) > 0 {
		return fitting
	}
	if fitting := filter(all, spellsIt); len(fitting) > 0 {
		return fitting
	}
	return filter(plain, func(r reading) bool {
		return r.suffix != "" && !r.hasNumberedSuffix() && new(big.Rat).Mul(r.written(), l.size).Sign() > 0
	})
}

// doubtAbout returns what is in question about a reading. That is nothing if each of its
// parts is usual, or is shown by a line that is settled.
func (g *language) doubtAbout(r *reading, t eval.Type) string {
	base := cmp.Or(g.baseOf(r.prefix), usualBase(r.prefix))
	switch {
	case r.prefix == "0" && r.form() == ast.Integer && r.base != base:
		return "the base of a leading zero"
	case r.prefix != "" && r.prefix != "0" && r.base != base:
		return "the base of the prefix " + r.prefix
	case !strings.Contains("_'", r.separator) && !g.has(feature{aSeparator, r.separator}):
		return fmt.Sprintf("whether %s is a separator", r.separator)
	case !strings.Contains("eE", r.marker) && !strings.ContainsAny(r.exponent, "+-") && !g.has(feature{aMarker, r.marker}):
		return fmt.Sprintf("whether %s starts an exponent or a suffix", r.marker)
	case !r.hasPlainSuffix(t) && !g.has(feature{aSuffix, r.suffix}):
		return fmt.Sprintf("whether %s is a suffix", r.suffix)
	}
	return ""
}

func (g *language) firstDoubt(readings []reading, t eval.Type) string {
	usual := filter(readings, func(r reading) bool { return usualBase(r.prefix) != 0 })
	for _, r := range append(usual, readings...) {
		if doubt := g.doubtAbout(&r, t); doubt != "" {
			return doubt
		}
	}
	return "where its suffix starts"
}

// hasPlainSuffix is false if the suffix could as well be an exponent, or finish a prefix.
func (r *reading) hasPlainSuffix(t eval.Type) bool {
	followsZero := r.digits == "0" && r.prefix == "" && r.form() == ast.Integer
	if !r.hasNumberedSuffix() {
		return !followsZero || utf8.RuneCountInString(r.suffix) <= 1
	}
	letters, isWidth := strings.CutSuffix(r.suffix, strconv.Itoa(t.Bits()))
	isWidth = isWidth && t.Bits() != 0 && !strings.ContainsAny(letters, "0123456789")
	return isWidth && !strings.EqualFold(letters, "e") && (!followsZero || usualBase("0"+letters[:1]) == 0)
}
