package describe

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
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

func isNoDigit(char rune) bool { return char < '0' || char > '9' }

// Meaning is a literal's type and value, or "-" and its kind of error.
type Meaning struct{ Type, Value string }

// Example is a worked example. It is zero if there is none.
type Example struct {
	ast.Literal
	Meaning
	// rule is the type rule of the text without its sign, so that a row has one.
	rule int
}

// work returns the zero Example for a text that is no literal.
func work(p *compile.Program, text string) Example {
	if !p.Accepts(text) {
		return Example{}
	}
	return evaluate(p, p.Example(text))
}

func evaluate(p *compile.Program, lit ast.Literal) Example {
	rule := p.Types.RuleIndex(withoutSign(p, lit))
	v, err := p.Types.Eval(lit)
	var fault *ast.Error
	if errors.As(err, &fault) { // a program's types are valid, so there is no other error
		return Example{lit, Meaning{"-", fault.Kind.Error() + " error"}, rule}
	}
	value := abridgeNumber(v.String())
	if v.Loss() != eval.Exact {
		value += " (" + v.Loss().String() + ")"
	}
	return Example{lit, Meaning{v.Type().Name(), value}, rule}
}

// withoutSign returns lit itself if it has no sign that it can do without.
func withoutSign(p *compile.Program, lit ast.Literal) ast.Literal {
	_, size := utf8.DecodeRuneInString(lit.Text)
	if lit.Sign == "" || !p.Accepts(lit.Text[size:]) {
		return lit
	}
	return p.Example(lit.Text[size:])
}

func (e Example) hasValue() bool { return e.Type != "-" }

// Row shows one shape, without a sign and with one.
type Row struct {
	shape
	Plain, Signed Example
	// The shapes that the row also stands for. Bases includes the row's own.
	OtherSuffixes []string
	Bases         []int
	AnySuffix     bool
}

// example is the one that the row is known by.
func (row *Row) example() Example { return cmp.Or(row.Plain, row.Signed) }

// shapeRows returns a row for each of p's shapes, and each type rule that it can get.
func shapeRows(p *compile.Program) []*Row {
	var rows []*Row
	byShape := map[family]*Row{}
	for _, example := range tellingExamples(p) {
		s := family{shape: shapeOf(example.Literal), rule: example.rule}
		if byShape[s] == nil {
			byShape[s] = &Row{shape: s.shape, Bases: []int{s.base}}
			rows = append(rows, byShape[s])
		}
		place := &byShape[s].Plain
		if example.Sign != "" {
			place = &byShape[s].Signed
		}
		if place.Text == "" || place.Sign == "+" {
			*place = example
		}
	}
	return rows
}

// splitVariants keeps the first row of each shape. The others differ from it by a
// rule's Pattern, and of those it returns the shortest for each rule that has no row.
func splitVariants(all []*Row) (rows, variants []*Row) {
	hasShape := map[shape]bool{}
	hasRule := map[int]bool{}
	var others []*Row
	for _, row := range all {
		if hasShape[row.shape] {
			others = append(others, row)
			continue
		}
		rows = append(rows, row)
		hasShape[row.shape] = true
		hasRule[row.example().rule] = true
	}
	slices.SortStableFunc(others, func(a, b *Row) int { return len(a.example().Text) - len(b.example().Text) })
	for _, row := range others {
		if rule := row.example().rule; !hasRule[rule] {
			variants = append(variants, row)
			hasRule[rule] = true
		}
	}
	return rows, variants
}

func tellingExamples(p *compile.Program) []Example {
	zeroSetsBase := shapeOf(work(p, "017").Literal).base != 10
	var examples []Example
	for _, lit := range p.Examples {
		d := draft{p, evaluate(p, lit)}
		d.tellByMarks()
		zeroLed := work(p, speller.Respell(d.Literal, "017", "", ""))
		d.tellByDigits()
		d.preferHyphens()
		examples = append(examples, d.Example)
		// A leading zero need be no shape of its own, yet readers wonder about it.
		if zeroLed.Text != "" && lit.Form() == ast.PlainInteger && lit.Custom == "" && (lit.Suffix+lit.Scale == "" || zeroSetsBase) {
			padded := draft{p, zeroLed}
			padded.preferHyphens()
			examples = append(examples, padded.Example)
		}
	}
	return examples
}

// draft is an example on its way to a text that tells more.
type draft struct {
	program *compile.Program
	Example
}

// prefer takes the first text that keeps the shape and the rule and passes the test, if any does.
func (d *draft) prefer(test func(Example) bool, texts ...string) (found bool) {
	for _, text := range texts {
		e := work(d.program, text)
		if e.Text != "" && shapeOf(e.Literal) == shapeOf(d.Literal) && e.rule == d.rule && test(e) {
			d.Example = e
			return true
		}
	}
	return false
}

// tellByMarks prefers 0x to 0X, a minus to a plus, and a width that holds some digits.
func (d *draft) tellByMarks() {
	if body, found := strings.CutSuffix(d.Text, d.Suffix+d.Scale); found {
		d.prefer(func(e Example) bool { return e.Meaning == d.Meaning }, strings.ToLower(body)+d.Suffix+d.Scale)
	}
	if d.Sign == "+" {
		isNegative := func(e Example) bool { return e.Sign == "-" }
		d.prefer(isNegative, strings.Replace(d.Text, "+", "-", 1), strings.Replace(d.Text, "+", string(d.Minus), 1))
	}
	if d.Width != "" {
		d.prefer(Example.hasValue, strings.Replace(d.Text, d.Width, "8", 1))
	}
}

// preferHyphens writes "-" where that means the same as the language's own minus.
func (d *draft) preferHyphens() {
	if d.Minus != 0 {
		d.prefer(func(e Example) bool { return e.Meaning == d.Meaning }, strings.ReplaceAll(d.Text, string(d.Minus), "-"))
	}
}

// tellByDigits prefers digits that differ, as in 17 and 2:3, and that have a value.
func (d *draft) tellByDigits() {
	texts := respellings(d.Literal)
	keepsSign := func(e Example) bool { return e.Sign == d.Sign }
	if !d.prefer(func(e Example) bool { return keepsSign(e) && e.hasValue() }, texts...) {
		d.prefer(keepsSign, texts...)
	}
	if at := strings.LastIndex(d.Text, d.Custom); d.Custom != "" && at >= 0 {
		d.prefer(Example.hasValue, d.Text[:at]+varied(d.Custom)+d.Text[at+len(d.Custom):])
	}
}

func varied(text string) string {
	count := rune(0)
	return strings.Map(func(char rune) rune {
		if isNoDigit(char) {
			return char
		}
		count++
		return '1' + count%5
	}, text)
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
		whole = speller.Padded(whole, len(example.Digits)) // their count may choose the type
		for _, fraction := range fractions {
			for _, exponent := range exponents {
				texts = append(texts, speller.Respell(example, whole, fraction, exponent))
			}
		}
	}
	return slices.Compact(texts)
}
