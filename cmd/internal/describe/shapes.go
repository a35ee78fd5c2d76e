package describe

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// A worked example is a literal of some shape with the meaning that the dialect
// gives it. The dialect's own examples are as short as can be, and 1 is 1 in any
// base and to any power. So they are respelled with digits that tell more.

// shape is what the examples of one row share: all but their digits and sign.
type shape struct {
	prefix, suffix, constant          string
	base                              int
	digits, point, fraction, exponent bool
	leadingZero                       bool
	width                             bool
	custom                            bool
}

func shapeOf(lit ast.Literal) shape {
	return shape{
		prefix:      strings.ToLower(lit.Prefix),
		suffix:      lit.Suffix,
		constant:    lit.Constant,
		base:        cmp.Or(lit.Base, 10),
		digits:      lit.Digits != "",
		point:       lit.Point,
		fraction:    lit.Fraction != "",
		exponent:    lit.Exponent != "",
		leadingZero: lit.Prefix == "" && len(lit.Digits) > 1 && lit.Digits[0] == '0',
		width:       lit.Width != "",
		custom:      lit.Custom != "",
	}
}

func isNoDigit(char rune) bool { return char < '0' || char > '9' }

// meaning is a literal's type and value, or its kind of error, as they are printed.
type meaning struct{ typeName, value string }

func meaningOf(d *grammar.Dialect, text string) meaning {
	v, err := d.Eval(text)
	var fault *ast.Error
	switch {
	case errors.As(err, &fault):
		return meaning{"-", fault.Kind.Error() + " error"}
	case err != nil:
		return meaning{"-", err.Error()}
	}
	value := abridgeNumber(v.String())
	if v.Loss() != eval.Exact {
		value += " (" + v.Loss().String() + ")"
	}
	return meaning{v.Type().Name(), value}
}

// worked is a worked example. It is zero if there is none.
type worked struct {
	ast.Literal
	meaning
}

// shapeRow shows one shape, without a sign and with one.
type shapeRow struct {
	shape
	plain, signed worked
	// The shapes that the row also stands for.
	otherSuffixes []string
	otherBases    []int
}

// shapeRows returns a row for each of d's shapes.
func shapeRows(d *grammar.Dialect, marks []string) []*shapeRow {
	var rows []*shapeRow
	byShape := map[shape]*shapeRow{}
	for _, lit := range tellingLiterals(d, marks) {
		s := shapeOf(lit)
		if byShape[s] == nil {
			byShape[s] = &shapeRow{shape: s}
			rows = append(rows, byShape[s])
		}
		place := &byShape[s].plain
		if lit.Sign != "" {
			place = &byShape[s].signed
		}
		if place.Text == "" || place.Sign == "+" {
			*place = worked{lit, meaningOf(d, lit.Text)}
		}
	}
	return rows
}

func tellingLiterals(d *grammar.Dialect, marks []string) []ast.Literal {
	zeroLed, err := d.Parse("017")
	zeroSetsBase := err == nil && shapeOf(zeroLed).base != 10

	var literals []ast.Literal
	for _, example := range d.Examples() {
		example = withMinus(d, inLowerCase(d, example), marks)
		example = withTellingWidth(d, example)
		literals = append(literals, withTellingCustom(d, withTellingDigits(d, example)))
		if example.Form() != ast.PlainInteger || example.Custom != "" || example.Suffix != "" && !zeroSetsBase {
			continue
		}
		// A leading zero need be no shape of its own, yet readers wonder about it.
		lit, err := d.Parse(example.Respell("017", "", ""))
		if err == nil {
			literals = append(literals, lit)
		}
	}
	return literals
}

// inLowerCase prefers 0x to 0X and 1e2 to 1E2, where they mean the same.
func inLowerCase(d *grammar.Dialect, example ast.Literal) ast.Literal {
	body, hasSuffix := strings.CutSuffix(example.Text, example.Suffix)
	if !hasSuffix {
		return example
	}
	lit, err := d.Parse(strings.ToLower(body) + example.Suffix)
	if err != nil || shapeOf(lit) != shapeOf(example) || meaningOf(d, lit.Text) != meaningOf(d, example.Text) {
		return example
	}
	return lit
}

// withMinus replaces a plus sign, which tells nothing, if the dialect has another.
func withMinus(d *grammar.Dialect, example ast.Literal, marks []string) ast.Literal {
	if example.Sign != "+" {
		return example
	}
	for _, mark := range slices.Concat([]string{"-"}, marks) {
		lit, err := d.Parse(strings.Replace(example.Text, "+", mark, 1))
		if err == nil && lit.Sign != "" && lit.Sign != "+" && shapeOf(lit) == shapeOf(example) {
			return lit
		}
	}
	return example
}

// withTellingWidth prefers a width that holds the digits of an example.
func withTellingWidth(d *grammar.Dialect, example ast.Literal) ast.Literal {
	if example.Width == "" {
		return example
	}
	return replacing(d, example, strings.Replace(example.Text, example.Width, "8", 1))
}

// withTellingCustom makes the digits of a Custom part differ: 1:1 becomes 2:3.
func withTellingCustom(d *grammar.Dialect, example ast.Literal) ast.Literal {
	at := strings.LastIndex(example.Text, example.Custom)
	if example.Custom == "" || at < 0 {
		return example
	}
	count := rune(0)
	varied := strings.Map(func(char rune) rune {
		if isNoDigit(char) {
			return char
		}
		count++
		return '1' + count%5
	}, example.Custom)
	return replacing(d, example, example.Text[:at]+varied+example.Text[at+len(example.Custom):])
}

// replacing returns the literal of text if that has a value and the example's
// shape, and otherwise the example.
func replacing(d *grammar.Dialect, example ast.Literal, text string) ast.Literal {
	lit, err := d.Parse(text)
	if err != nil || shapeOf(lit) != shapeOf(example) {
		return example
	}
	_, err = d.EvalLiteral(lit)
	if err != nil {
		return example
	}
	return lit
}

// withTellingDigits returns the first respelling that keeps the example's shape
// and has a value, or else the first that keeps its shape.
func withTellingDigits(d *grammar.Dialect, example ast.Literal) ast.Literal {
	var sameShape []ast.Literal
	for _, text := range respellings(example) {
		lit, err := d.Parse(text)
		if err != nil || lit.Sign != example.Sign || shapeOf(lit) != shapeOf(example) {
			continue
		}
		_, err = d.Eval(text)
		if err == nil {
			return lit
		}
		sameShape = append(sameShape, lit)
	}
	return append(sameShape, example)[0]
}

// respellings lists the most telling first.
func respellings(example ast.Literal) []string {
	s := shapeOf(example)
	digits := []string{"17", "101", "7", "1"}
	fractions := []string{"5", "1"}
	if s.fraction || s.exponent {
		digits = slices.Insert(digits, 0, "12")
	}
	if s.base >= 16 {
		digits = slices.Insert(digits, 0, "1F", "1f")
		fractions = slices.Insert(fractions, 0, "8")
	}
	exponents := []string{"2", "+2", "02", "+02"}
	if example.Sign != "" && s.exponent {
		exponents = slices.Insert(exponents, 0, "-2")
	}
	var texts []string
	for _, whole := range digits {
		if s.leadingZero {
			whole = "0" + whole
		}
		for _, fraction := range fractions {
			for _, exponent := range exponents {
				texts = append(texts, example.Respell(whole, fraction, exponent))
			}
		}
	}
	return slices.Compact(texts)
}
