// Package trait says what a text has that a reader could stumble over, and which of
// that sets some texts apart from others. The causes of "numlit conformance" and the
// reasons of "numlit diff" both come from here.
package trait

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Trait is something that a text has, such as "a point", or "the suffix" that is
// spelled "u8".
type Trait struct {
	Name, Spelling string
}

// Sample is a text with its traits.
type Sample struct {
	Text   string
	Traits []Trait
}

func (s Sample) indexOf(name string) int {
	return slices.IndexFunc(s.Traits, func(t Trait) bool { return t.Name == name })
}

// spellingOf takes the name of a trait that the text has.
func (s Sample) spellingOf(name string) string { return s.Traits[s.indexOf(name)].Spelling }

// Of takes the results of Parse. A literal's traits are the parts of its shape, and of
// two that go together the more basic is first. Any other text has one, its error's code.
func Of(lit ast.Literal, err error, rules *eval.Rules) []Trait {
	var fault *ast.Error
	if errors.As(err, &fault) {
		return []Trait{OfFault(fault)}
	}
	var t traits
	t.addSpelled("the sign", writtenSign(&lit))
	t.addHead(&lit)
	t.addPoint(&lit)
	t.addExponent(&lit)
	t.addSuffix(&lit, rules)
	t.addSpelled("the scale", lit.Scale)
	t.addSeparators(&lit)
	t.add(strings.ContainsFunc(lit.Digits+lit.Fraction, unicode.IsUpper), "a capital letter as a digit")
	t.add(len(lit.Digits)+len(lit.Fraction)+len(lit.Exponent) > 20, "many digits")
	return t
}

// OfFault names an error's code. Each of a declaration's refusals is a trait of its own.
func OfFault(fault *ast.Error) Trait {
	if fault.Code == ast.CodeRefused {
		return Trait{Name: "a spelling that is refused as “" + fault.Msg + "”"}
	}
	return Trait{Name: cmp.Or(faults[fault.Code], "the fault "+string(fault.Code))}
}

var faults = map[ast.Code]string{
	ast.CodeMissingDigits: "digits missing",
	ast.CodeBadDigit:      "a digit that its base lacks",
	ast.CodeBadSeparator:  "a misplaced separator",
	ast.CodeLeadingZero:   "a leading zero",
	ast.CodeBadSign:       "a wrong sign",
	ast.CodeBadPoint:      "a misplaced point",
	ast.CodeBadExponent:   "a fault in its exponent",
	ast.CodeBadSuffix:     "a wrong suffix",
	ast.CodeBadCharacter:  "a stray character",
	ast.CodeUnfinished:    "its end missing",
	ast.CodeBadBase:       "a wrong base",
	ast.CodeBadWidth:      "a wrong width",
	ast.CodeTooLong:       "too many bytes",
}

const (
	prefix    = "the prefix"
	ownSuffix = "a suffix of the writer's own"
)

type traits []Trait

func (t *traits) add(has bool, name string) {
	if has {
		*t = append(*t, Trait{Name: name})
	}
}

func (t *traits) addSpelled(name, spelling string) {
	if spelling != "" {
		*t = append(*t, Trait{name, spelling})
	}
}

func (t *traits) addHead(lit *ast.Literal) {
	t.addSpelled("the constant", lit.Constant)
	t.add(lit.Custom != "", "a part of the language's own")
	t.add(lit.Width != "", "a width")
	bare := strings.ReplaceAll(lit.Prefix, Separator(*lit), "")
	switch numeral := strings.TrimLeft(bare, "0"); {
	case numeral == strconv.Itoa(lit.Base):
		_, after, _ := strings.Cut(lit.Text, lit.Prefix)
		mark, _ := utf8.DecodeRuneInString(after)
		t.addSpelled("a written base marked by", string(mark))
		return
	case numeral != "":
		t.addSpelled(prefix, strings.ToLower(bare))
		t.add(strings.ContainsFunc(lit.Prefix, unicode.IsUpper), "a capital letter in a prefix")
	case HasLeadingZero(*lit):
		t.add(true, "a leading zero")
		t.add(strings.ContainsAny(lit.Digits, "89"), "an 8 or a 9 after a leading zero")
	}
	t.addSpelled("the mark", firstMark(lit))
}

func (t *traits) addPoint(lit *ast.Literal) {
	t.add(lit.Point, "a point")
	t.add(lit.Point && lit.Digits == "", "a point with no digit before it")
	t.add(lit.Point && lit.Fraction == "", "a point with no digit after it")
	t.add(lit.Point && lit.Fraction == "" && lit.Exponent != "", "a point straight before an exponent")
	t.add(lit.Point && lit.Fraction+lit.Exponent == "" && lit.Suffix != "", "a point straight before a suffix")
}

func (t *traits) addExponent(lit *ast.Literal) {
	at := strings.LastIndex(strings.TrimSuffix(lit.Text, lit.Suffix), lit.Exponent)
	if lit.Exponent == "" || at < 0 {
		return
	}
	marker, _ := utf8.DecodeLastRuneInString(lit.Text[:at])
	first, _ := utf8.DecodeRuneInString(lit.Exponent)
	t.add(true, "an exponent")
	t.addSpelled("an exponent marked by", string(marker))
	t.add(!lit.Point, "an exponent without a point")
	if first == '+' || first == '-' || first == lit.Minus {
		t.addSpelled("an exponent with the sign", string(first))
	} else {
		t.add(true, "an exponent without a sign")
	}
}

func (t *traits) addSuffix(lit *ast.Literal, rules *eval.Rules) {
	if rules.Unit(*lit) != "" {
		t.add(true, ownSuffix)
		lit.Text = strings.TrimSuffix(lit.Text, lit.Suffix) // what it holds is no other trait
		return
	}
	t.addSpelled("the suffix", lit.Suffix)
	if lit.Form() == ast.Float {
		t.addSpelled("the float suffix", lit.Suffix)
	} else {
		t.addSpelled("the integer suffix", lit.Suffix)
	}
}

func (t *traits) addSeparators(lit *ast.Literal) {
	mark := Separator(*lit)
	if !strings.Contains(lit.Text, mark) {
		return
	}
	inAnyRun := func(has func(run, mark string) bool) bool {
		return has(lit.Digits, mark) || has(lit.Fraction, mark) || has(strings.TrimLeft(lit.Exponent, "+-"), mark)
	}
	t.addSpelled("the separator", mark)
	t.add(strings.Contains(lit.Text, mark+mark), "separators in a row")
	t.add(inAnyRun(strings.HasSuffix), "a separator after the last digit")
	t.add(inAnyRun(strings.HasPrefix), "a separator before the first digit")
	t.add(strings.Contains(lit.Prefix, mark), "a separator in the prefix")
	t.add(strings.Contains(lit.Fraction, mark), "a separator in the fraction")
	t.add(strings.Contains(lit.Exponent, mark), "a separator in the exponent")
}

// firstMark finds punctuation that is in no part of a literal, such as a quote.
func firstMark(lit *ast.Literal) string {
	parts := "." + writtenSign(lit) + Separator(*lit) + lit.Prefix + lit.Exponent + lit.Suffix + lit.Scale + lit.Constant + lit.Custom
	for _, r := range lit.Text {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(parts, r) {
			return string(r)
		}
	}
	return ""
}

func writtenSign(lit *ast.Literal) string {
	if lit.Sign == "-" && lit.Minus != 0 && strings.HasPrefix(lit.Text, string(lit.Minus)) {
		return string(lit.Minus)
	}
	return lit.Sign
}

// Separator returns what may stand among a literal's digits.
func Separator(lit ast.Literal) string { return string(cmp.Or(lit.Separator, '_')) }

// HasLeadingZero reports whether a literal starts with a zero that is followed by more
// digits, whether or not that changes its base.
func HasLeadingZero(lit ast.Literal) bool {
	return lit.Prefix == "0" || lit.Prefix == "" && len(lit.Digits) > 1 && lit.Digits[0] == '0'
}
