package compile

import (
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/reader"
)

// ErrNoLiteral is grammar.ErrNoLiteral.
var ErrNoLiteral = fmt.Errorf("%w: the text does not start with a number", ast.ErrSyntax)

// Lazy is a program that its first use compiles. It has the ways to read of a
// grammar.Dialect, whose own methods are so short that they cost no call. What the
// reader declines, and every fault, goes by way of an ast.Literal.
type Lazy struct {
	// ready is the program, once it is built and unless participle runs it.
	ready   atomic.Pointer[Program]
	Program func() (*Program, error)
}

// Set says how to make the program.
func (l *Lazy) Set(build func() (*Program, error)) {
	l.Program = sync.OnceValues(func() (*Program, error) {
		p, err := build()
		if err == nil && !p.interpreted {
			l.ready.Store(p)
		}
		return p, err
	})
}

// Eval is that of a grammar.Dialect.
func (l *Lazy) Eval(text string) (eval.Value, error) {
	if p := l.ready.Load(); p != nil {
		if v, length, shape := reader.Quick(&p.Tables, text); shape != nil && length == len(text) {
			return eval.Value(v.Seal()), nil
		}
	}
	p, err := l.Program()
	if err != nil {
		return eval.Value{}, err
	}
	if !p.interpreted {
		if r := p.Tables.Parse(text); r.Fault == reader.NoFault {
			return eval.Value(r.Value.Seal()), nil
		}
	}
	lit, err := p.Parse(text)
	if err != nil {
		return eval.Value{}, err
	}
	return p.Types.Eval(lit)
}

// EvalPrefix is that of a grammar.Dialect.
func (l *Lazy) EvalPrefix(text string) (v eval.Value, length int, err error) {
	if p := l.ready.Load(); p != nil {
		if v, length, shape := reader.Quick(&p.Tables, text); shape != nil {
			return eval.Value(v.Seal()), length, nil
		}
	}
	p, err := l.Program()
	if err != nil {
		return v, 0, err
	}
	if length = p.Extent(text); length == 0 {
		return v, 0, ErrNoLiteral
	}
	v, err = l.Eval(text[:length])
	return v, length, err
}

// Portion is how much of a text a literal is.
type Portion uint8

// The portions.
const (
	All Portion = iota
	Prefix
	plainPrefix // any other is declined, with a length of zero
)

// Parse is that of a grammar.Dialect, or its ParsePrefix. It fills in a literal that is
// zero, as to return one would take a sixth longer. So its text escapes to the heap.
func (l *Lazy) Parse(lit *ast.Literal, text string, portion Portion) (length int, err error) {
	p := l.ready.Load()
	if p == nil {
		return l.parseInFull(lit, text, portion)
	}
	var s reader.Spans
	length = reader.Split(&p.Tables, text, &s)
	shape := s.Shape
	if !s.IsEnd || !shape.Plain || s.IsDoubtful || length > ast.MaxLength || portion == All && length < len(text) {
		return l.parseInFull(lit, text, portion)
	}
	lit.Pos.Line, lit.Pos.Column = 1, 1
	lit.Text, lit.Base, lit.Point = text[:length], int(shape.Base), shape.Pointed
	lit.Minus = p.Minus
	if p.Separator != '_' {
		lit.Separator = p.Separator
	}
	lit.Digits = s.Text(text, s.Digits())
	if len(lit.Digits) == length && !shape.ZeroPrefix {
		return length, nil
	}
	lit.Sign, lit.Prefix = s.Text(text, reader.SignPart), s.Text(text, reader.PrefixPart)
	if shape.ZeroPrefix {
		lit.Prefix, lit.Digits = lit.Digits[:1], lit.Digits[1:]
	}
	if p.Minus != 0 && lit.Sign != "" && lit.Sign != "+" {
		lit.Sign = "-"
	}
	lit.Fraction, lit.Exponent = s.Text(text, reader.FractionPart), s.Text(text, reader.ExponentPart)
	if shape.Base == 0 {
		lit.Prefix = s.Text(text, reader.BasePart)
		lit.Base = p.numeralBase(lit.Prefix)
		if _, count := reader.WithDigits(0, lit.Digits, lit.Base); count == 0 || count < len(lit.Digits) || shape.Pointed || lit.Exponent != "" {
			return l.parseInFull(lit, text, portion)
		}
	}
	if p.ExponentBase != nil && lit.Exponent != "" {
		lit.ExponentBase = int(shape.ExponentBase)
	}
	if shape.Suffixed || shape.IsConstant {
		lit.Suffix, lit.Scale = s.Text(text, reader.SuffixPart), s.Text(text, reader.ScalePart)
		lit.Constant = s.Text(text, reader.ConstantPart)
	}
	return length, nil
}

func (l *Lazy) parseInFull(lit *ast.Literal, text string, portion Portion) (length int, err error) {
	if portion == plainPrefix {
		return 0, nil
	}
	p, err := l.Program()
	if err != nil {
		return 0, err
	}
	length = len(text)
	if portion == Prefix {
		if length = p.Extent(text); length == 0 {
			return 0, ErrNoLiteral
		}
	}
	*lit, err = p.Parse(text[:length])
	return length, err
}

// EvalLiteral is that of a grammar.Dialect.
func (l *Lazy) EvalLiteral(lit *ast.Literal) (eval.Value, error) {
	if p := l.ready.Load(); p != nil {
		if v, ok := p.evalUsual(lit); ok {
			return eval.Value(v.Seal()), nil
		}
	}
	p, err := l.Program()
	if err != nil {
		return eval.Value{}, err
	}
	return p.Types.Eval(*lit)
}

// Extent returns the length of the number, well formed or not, that starts a text, or zero.
func (p *Program) Extent(text string) int {
	length := reader.Extent(&p.Tables, text)
	if length > 0 && p.Tables.MayBeName(text[:length]) && !p.Accepts(text[:length]) {
		return 0
	}
	return length
}
