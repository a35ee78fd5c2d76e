package describe

// A worked example is a literal of some shape with the meaning that the dialect
// gives it. The dialect's own examples are as short as can be, and 1 is 1 in any
// base and to any power. So they are respelled with digits that tell more.

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
)

// shape is what the examples of one row share: all but their digits and sign.
type shape struct {
	prefix, suffix, constant          string
	base                              int
	digits, point, fraction, exponent bool
	leadingZero, width, custom        bool
}

func shapeOf(lit ast.Literal) shape {
	return shape{
		prefix:      strings.ToLower(lit.Prefix),
		suffix:      lit.Suffix + lit.Scale,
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

// meaning is a literal's type and value, or noType and its kind of error.
type meaning struct{ typeName, value string }

const noType = "-"

// example is a worked one. It is zero if there is none.
type example struct {
	ast.Literal
	meaning
}

func work(p *compile.Program, lit ast.Literal) example {
	v, err := p.Types.Eval(lit)
	var fault *ast.Error
	if errors.As(err, &fault) { // a program's types are valid, so there is no other error
		return example{lit, meaning{noType, fault.Kind.Error() + " error"}}
	}
	value := abridgeNumber(v.String())
	if v.Loss() != eval.Exact {
		value += " (" + v.Loss().String() + ")"
	}
	return example{lit, meaning{v.Type().Name(), value}}
}

// workTelling works the first respelling of a literal that keeps its shape, its sign and
// its type rule. It prefers one that has a value.
func workTelling(p *compile.Program, lit ast.Literal) example {
	var first example
	for _, text := range respellings(lit) {
		other := p.Example(text)
		if !p.Accepts(text) || shapeOf(other) != shapeOf(lit) || other.Sign != lit.Sign || p.RuleFor(other) != p.RuleFor(lit) {
			continue
		}
		e := work(p, other)
		if e.typeName != noType {
			return e
		}
		first = cmp.Or(first, e)
	}
	return cmp.Or(first, work(p, lit))
}

// respellings lists the most telling first.
func respellings(lit ast.Literal) (texts []string) {
	s := shapeOf(lit)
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
	if lit.Sign != "" && s.exponent {
		exponents = slices.Insert(exponents, 0, "-2")
	}
	for _, whole := range digits {
		if s.leadingZero {
			whole = "0" + whole
		}
		whole = speller.Padded(whole, len(lit.Digits)) // their count may choose the type
		for _, fraction := range fractions {
			for _, exponent := range exponents {
				text := speller.Respell(lit, whole, fraction, exponent)
				texts = append(texts, withTellingParts(lit, text), text)
			}
		}
	}
	return slices.Compact(texts)
}

// withTellingParts gives a respelling of lit a hyphen for the language's own minus, a width
// that holds some digits, and a custom part whose digits differ, as in 2:3.
func withTellingParts(lit ast.Literal, text string) string {
	if lit.Minus != 0 {
		text = strings.ReplaceAll(text, string(lit.Minus), "-")
	}
	if lit.Width != "" {
		text = strings.Replace(text, lit.Width, "8", 1)
	}
	at := strings.LastIndex(text, lit.Custom)
	if at < 0 {
		return text
	}
	chars, count := []byte(text), byte(0)
	for i := at; i < at+len(lit.Custom); i++ {
		if !isNoDigit(rune(chars[i])) {
			count++
			chars[i] = '1' + count%5
		}
	}
	return string(chars)
}

func isNoDigit(char rune) bool { return char < '0' || char > '9' }
