package eval

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/reader"
)

// This file puts rules and literals into the form that package reader works on.

func init() {
	reader.RulesOf = func(rules interface{ Check() error }) (compiled []reader.Rule) {
		r := rules.(Rules)
		for i := range r.Literals {
			compiled = append(compiled, r.Literals[i].compiled(r.Lenient, new(ruleRoom)))
		}
		return compiled
	}
}

// ruleRoom holds the parts of a usual reader.Rule, so that to evaluate allocates nothing.
type ruleRoom struct {
	wider [6]*reader.Layout
	steps [4]reader.Step
	limit reader.Limit
}

var ruleRooms = sync.Pool{New: func() any { return new(ruleRoom) }}

func (r *Rule) compiled(lenient bool, room *ruleRoom) reader.Rule {
	compiled := reader.Rule{
		Type:        r.Type.layout(),
		Wider:       room.wider[:0],
		SignLast:    r.Negation != SignFirst,
		SignWraps:   r.Negation == SignLastWrapping,
		NoUnderflow: r.NoUnderflow,
		Rounding:    reader.Mode(r.Rounding),
	}
	for _, t := range r.Wider {
		compiled.Wider = append(compiled.Wider, t.layout())
	}
	compiled.Steps, compiled.Last = r.Overflow.appendSteps(room.steps[:0], nil)
	if lenient {
		var promoted *reader.Layout
		compiled.Steps, promoted = r.Lenient.appendSteps(compiled.Steps, compiled.Last)
		if promoted != nil && promoted.IsBinaryFloat() {
			compiled.Steps = append(compiled.Steps, reader.Step{Does: reader.ToInfinity, On: promoted})
		}
	}
	if r.Limit != nil {
		room.limit = reader.Limit{Word: math.MaxUint64, Int: r.Limit}
		if r.Limit.IsUint64() {
			room.limit.Word = r.Limit.Uint64()
		}
		compiled.Limit = &room.limit
	}
	return compiled
}

// read checks lit, which may have been built by hand, as it sums it up in l, which has its Runs.
func (r *Rules) read(lit *ast.Literal, l *reader.Literal) *ast.Error {
	if err := checkSign(lit); err != nil {
		return err
	}
	l.Minus = lit.Sign == "-"
	if len(lit.Digits)+len(lit.Fraction)+len(lit.Exponent)+len(lit.Custom) > ast.MaxLength {
		return over(lit, &ast.Error{Kind: ast.ErrLimit, Code: ast.CodeTooLong, Msg: fmt.Sprintf("the literal is longer than %d bytes", ast.MaxLength)})
	}
	if lit.Scale != "" && r.Scales[r.Name(lit.Scale)] == nil {
		return malformed(lit, ast.CodeBadSuffix, fmt.Sprintf("there is no scale %q", abridge(lit.Scale)))
	}
	if lit.Custom == "" {
		return readDigits(lit, l)
	}
	if r.Custom == nil {
		return malformed(lit, ast.CodeRefused, fmt.Sprintf("there is no function to read %q", abridge(lit.Custom)))
	}
	size, err := r.Custom(copyOf(lit))
	switch {
	case err != nil:
		return refusedByCustom(lit, err)
	case size == nil || size.Sign() < 0:
		return malformed(lit, ast.CodeRefused, "the rules' Custom must return the literal's size, and leave its Sign to the rules")
	}
	l.Custom = size
	return nil
}

func checkSign(lit *ast.Literal) *ast.Error {
	if lit.Sign != "" && lit.Sign != "-" && lit.Sign != "+" {
		return malformed(lit, ast.CodeBadSign, fmt.Sprintf("%q is not a sign", abridge(lit.Sign)))
	}
	return nil
}

func readDigits(lit *ast.Literal, l *reader.Literal) *ast.Error {
	l.Base = cmp.Or(lit.Base, 10)
	l.ExponentBase = cmp.Or(lit.ExponentBase, reader.UsualExponentBase(l.Base))
	switch {
	case !isBase(l.Base):
		return malformed(lit, ast.CodeBadBase, fmt.Sprintf("base %d is not between 2 and 36", l.Base))
	case !isBase(l.ExponentBase):
		return malformed(lit, ast.CodeBadBase, fmt.Sprintf("the exponent's base %d is not between 2 and 36", l.ExponentBase))
	case lit.Base == 0 && lit.Prefix != "":
		return malformed(lit, ast.CodeBadBase, fmt.Sprintf("the literal has the prefix %q but no Base", abridge(lit.Prefix)))
	}
	count, bad := l.ReadRuns(cmp.Or(lit.Separator, '_'))
	if bad != "" {
		char, _ := utf8.DecodeRuneInString(bad)
		return malformed(lit, ast.CodeBadDigit, fmt.Sprintf("%q is not a digit in base %d", char, l.Base))
	}
	if count == 0 {
		return malformed(lit, ast.CodeMissingDigits, "the literal has no digits")
	}
	l.BarePoint = lit.Point && l.Places == 0
	if lit.Exponent == "" {
		return nil
	}
	numeral, negative := strings.CutPrefix(lit.Exponent, "-")
	if !negative && lit.Minus != 0 {
		numeral, negative = strings.CutPrefix(lit.Exponent, string(lit.Minus))
	}
	l.Exponent = -reader.Numeral(numeral)
	if !negative {
		numeral, l.Exponent = strings.TrimPrefix(numeral, "+"), -l.Exponent
	}
	if !isNumeral(lit, numeral) {
		return malformed(lit, ast.CodeBadExponent, fmt.Sprintf("the exponent %q is not a decimal integer", abridge(lit.Exponent)))
	}
	return nil
}

func isBase(base int) bool { return 2 <= base && base <= 36 }

// isNumeral reports whether a text is decimal digits, with any of lit's separators.
func isNumeral(lit *ast.Literal, text string) (hasDigit bool) {
	for _, char := range text {
		if '0' <= char && char <= '9' {
			hasDigit = true
		} else if char != cmp.Or(lit.Separator, '_') {
			return false
		}
	}
	return hasDigit
}
