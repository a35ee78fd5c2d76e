package compile

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/reader"
)

// shapeIndex finds the rule and the scale of a literal by its form and its suffix. It
// cannot go by the Text, as a caller may have changed the parts.
type shapeIndex struct {
	bare, open, none shapesByForm
	named            [32][]suffixShapes // by the low bits of the suffix's last byte, which has no case
}

type shapesByForm [4]*reader.Shape

type suffixShapes struct {
	suffix string
	shapesByForm
}

// formOf tells apart what a type rule can: plain, prefixed, scientific and pointed.
func formOf(lit *ast.Literal) int {
	switch {
	case lit.Point || lit.Fraction != "":
		return 3
	case lit.Exponent != "":
		return 2
	case lit.Prefix != "":
		return 1
	}
	return 0
}

func (p *Program) indexShapes() (index shapeIndex) {
	for _, suffix := range p.names() {
		if suffix != "" {
			row := index.rowOf(suffix)
			*row = append(*row, suffixShapes{suffix: suffix})
		}
	}
	for i := range p.Examples {
		lit := &p.Examples[i]
		shapes := index.of(lit.Suffix)
		switch {
		case lit.Sign != "" || isUnusual(lit) || p.mayNeedText(*lit):
			continue
		case p.Types.Unit(*lit) != "":
			shapes = &index.open
		case shapes == &index.none || shapes == &index.open: // it is named in another case
			continue
		}
		if form := formOf(lit); shapes[form] == nil {
			traits := reader.Traits{Rule: &p.rules[p.RuleFor(*lit)], Plain: true, Base: 10, ExponentBase: 10}
			shapes[form] = newShape(traits, p.Types.Factor(*lit), lit.Form() == ast.Float)
		}
	}
	return index
}

func (x *shapeIndex) rowOf(suffix string) *[]suffixShapes {
	return &x.named[int(suffix[len(suffix)-1])%len(x.named)]
}

func (x *shapeIndex) of(suffix string) *shapesByForm {
	if suffix == "" {
		return &x.bare
	}
	return x.ofSuffix(suffix)
}

func (x *shapeIndex) ofSuffix(suffix string) *shapesByForm {
	row := *x.rowOf(suffix)
	if len(row) == 0 && suffix[len(suffix)-1] < utf8.RuneSelf {
		return &x.open
	}
	for i := range row {
		if row[i].suffix == suffix {
			return &row[i].shapesByForm
		}
	}
	return &x.none
}

func isUnusual(lit *ast.Literal) bool {
	return len(lit.Scale)|len(lit.Constant)|len(lit.Width)|len(lit.Custom) != 0
}

// mayNeedText reports whether a rule with a pattern may take a literal like lit.
func (p *Program) mayNeedText(lit ast.Literal) bool {
	return slices.ContainsFunc(p.Types.Literals[:p.RuleFor(lit)+1], func(rule eval.Rule) bool {
		hasPattern := rule.Pattern != ""
		rule.Pattern = ""
		return hasPattern && eval.Rules{Literals: []eval.Rule{rule}, AnyCase: p.Types.AnyCase}.RuleIndex(lit) == 0
	})
}

// evalUsual is Eval of the program's Types, which it spares the search for a rule. It
// declines a literal that has a fault, or that needs a closer look.
func (p *Program) evalUsual(lit *ast.Literal) (v reader.Value, ok bool) {
	minus := lit.Sign == "-"
	shape := p.shapes.of(lit.Suffix)[formOf(lit)]
	if shape == nil || isUnusual(lit) || lit.Base < 2 || lit.Base > 36 || !minus && lit.Sign != "" && lit.Sign != "+" {
		return v, false
	}
	size, count := reader.WithDigits(0, lit.Digits, lit.Base)
	isShort := count == len(lit.Digits) && count <= longestUsual
	switch {
	case isShort && count > 0 && shape.Whole.Holds(minus, size):
		return shape.Whole.Value(minus, size), true
	case isShort && shape.Float != nil && lit.Base == 10 && lit.Exponent == "":
		if size, places := reader.WithDigits(size, lit.Fraction, 10); places == len(lit.Fraction) && count+places > 0 && places <= longestUsual {
			f, exact, isSettled := shape.Float.Format.Decimal(size, -places, false)
			if v, ok = shape.Float.Estimated(minus, f, exact, isSettled); ok {
				return v, true
			}
		}
	case isShort && count > 0 && shape.Beyond != nil:
		if v, ok = shape.ValueBeyond(minus, size); ok {
			return v, true
		}
	}
	return evalByRule(lit, shape, size, count)
}

// evalByRule goes on after the first digits.
func evalByRule(lit *ast.Literal, shape *reader.Shape, leading uint64, taken int) (v reader.Value, ok bool) {
	var l reader.Literal
	l.Minus, l.Base, l.Leading, l.Scale = lit.Sign == "-", lit.Base, leading, shape.Scale
	l.Runs = [2]string{lit.Digits[taken:], lit.Fraction}
	count, bad := l.ReadRuns(cmp.Or(lit.Separator, '_'))
	if taken+count == 0 || bad != "" || len(lit.Digits)+len(lit.Fraction) > longestUsual {
		return v, false
	}
	l.Runs[0], l.ExponentBase, l.BarePoint = lit.Digits, reader.UsualExponentBase(l.Base), lit.Point && l.Places == 0
	if lit.Exponent != "" {
		l.Exponent, ok = exponentOf(lit.Exponent)
		if !ok || lit.ExponentBase != 0 {
			return v, false
		}
	}
	v, fault := shape.Rule.Value(&l)
	return v, fault == reader.NoFault
}

// longestUsual leaves room for an exponent within ast.MaxLength.
const longestUsual = ast.MaxLength / 2

// exponentOf reads a sign and a few digits, or declines.
func exponentOf(text string) (exponent int, ok bool) {
	digits := text
	if text[0] == '-' || text[0] == '+' {
		digits = text[1:]
	}
	for _, c := range []byte(digits) {
		if c < '0' || c > '9' {
			return 0, false
		}
		exponent = exponent*10 + int(c-'0')
	}
	if text[0] == '-' {
		exponent = -exponent
	}
	return exponent, digits != "" && len(digits) <= 8
}
