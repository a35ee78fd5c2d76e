package eval

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/reader"
)

// Faults of operations on values, for [errors.Is]. Overflow is [ast.ErrOverflow].
var (
	ErrType           = errors.New("wrong type")       // the operation does not take these types
	ErrInexact        = errors.New("inexact")          // an integer or an accessor would have to round
	ErrDivisionByZero = errors.New("division by zero") // of values that are no floats
)

// overflow says that what, a number or an operation, is out of t's range.
func (t Type) overflow(what string) *ast.Error {
	return t.rangeError(abridge(what) + " is out of range for " + t.Name() + t.rangeText())
}

// rangeTexts maps a type to its rangeText, whose digits can take far longer to
// work out than a literal takes to read.
var rangeTexts sync.Map

// rangeText is t's range in brackets, or "" if it has none.
func (t Type) rangeText() string {
	if l := t.layout(); l.Limited {
		return fmt.Sprintf(" (at most %d digits before the point, and %d after)", l.Before, l.Places)
	}
	if text, ok := rangeTexts.Load(t); ok {
		return text.(string)
	}
	least, greatest, ok := t.Range()
	if !ok {
		return ""
	}
	text := fmt.Sprintf(" (%s to %s)", abridge(least.String()), abridge(greatest.String()))
	rangeTexts.Store(t, text)
	return text
}

// tooLarge is overflow for a finite number, which an unbounded type refuses only
// to bound the work.
func (t Type) tooLarge(what string) *ast.Error {
	switch {
	case t.layout().IsBounded():
		return t.overflow(what)
	case t.Kind() == IntegerKind:
		return &ast.Error{Kind: ast.ErrLimit, Code: ast.CodeTooLarge, Type: t.Name(), Msg: fmt.Sprintf("the integer would have more than %d bits", reader.UnboundedBits)}
	}
	return &ast.Error{Kind: ast.ErrLimit, Code: ast.CodeTooLarge, Type: t.Name(), Msg: fmt.Sprintf("the number would have more than %d digits", reader.MaxPlaces)}
}

func (t Type) underflow(what string) *ast.Error {
	err := t.rangeError(abridge(what) + " is too small for " + t.Name() + ", and would become zero")
	err.Code = ast.CodeUnderflow
	return err
}

func (t Type) notWhole(lit *ast.Literal) *ast.Error {
	msg := fmt.Sprintf("%s is not a whole number, so it is no %s", abridge(subject(lit)), t)
	return over(lit, &ast.Error{Kind: ErrInexact, Code: ast.CodeInexact, Type: t.Name(), Msg: msg})
}

func (t Type) rangeError(msg string) *ast.Error {
	if name := t.layout().Raises; name != "" {
		msg = name + ": " + msg
	}
	return &ast.Error{Kind: ast.ErrOverflow, Code: ast.CodeOutOfRange, Type: t.Name(), Msg: msg}
}

// faultError words why a literal has no value. n has the type at fault, and the rule may
// be nil.
func faultError(lit *ast.Literal, rule *Rule, n number, fault reader.Fault) *ast.Error {
	t, what := typeOf(n.Type), abridge(subject(lit))
	var err *ast.Error
	switch {
	case fault == reader.Inexact:
		return t.notWhole(lit)
	case fault == reader.Underflow:
		err = t.underflow(what)
	case fault == reader.UnsignedMinus:
		err = t.overflow(what)
		err.Code = ast.CodeUnsignedMinus
		err.Hint = t.Name() + " is unsigned, so it takes no minus sign"
	case fault == reader.NegatedOutOfRange:
		err = t.overflow(fmt.Sprintf("%s is -(%s), which", what, abridge(textOf(n))))
	case lit.Constant != "" && fault == reader.OutOfRange:
		err = t.overflow(what)
	case rule == nil || lit.Constant != "":
		err = t.tooLarge(what)
	default:
		if lit.Sign == "-" && rule.Negation != SignFirst && t.Kind() == IntegerKind {
			what += ", before its sign applies,"
		}
		err = t.tooLarge(what)
		if rule.Limit != nil {
			err = t.rangeError(fmt.Sprintf("%s is out of range for such a literal, whose size is at most %s", what, abridge(rule.Limit.String())))
		}
	}
	return over(lit, err)
}

// refusedByCustom places an error of the rules' Custom, and keeps its kind.
func refusedByCustom(lit *ast.Literal, err error) *ast.Error {
	fault := malformed(lit, ast.CodeRefused, err.Error())
	switch {
	case errors.Is(err, ast.ErrLimit):
		fault.Kind = ast.ErrLimit
		fault.Code = ast.CodeTooLarge
	case errors.Is(err, ast.ErrOverflow):
		fault.Kind = ast.ErrOverflow
		fault.Code = ast.CodeOutOfRange
	}
	return fault
}

// named gives t's name to an error of size from the rules' Custom, which knows no type.
func (t Type) named(err *ast.Error) *ast.Error {
	if err.Code == ast.CodeOutOfRange || err.Code == ast.CodeTooLarge {
		err.Type = t.Name()
	}
	return err
}

// over makes err span the whole of lit.
func over(lit *ast.Literal, err *ast.Error) *ast.Error {
	err.Pos = copyOfPosition(&lit.Pos)
	err.End = err.Pos
	if lit.Pos.Line > 0 {
		err.End.Advance(lit.Text)
	}
	return err
}

func malformed(lit *ast.Literal, code ast.Code, msg string) *ast.Error {
	return over(lit, &ast.Error{Kind: ast.ErrSyntax, Code: code, Msg: msg})
}

// subject names lit in a message; one built by hand may have no text.
func subject(lit *ast.Literal) string {
	if lit.Text == "" {
		return "the literal"
	}
	return lit.Text
}

// abridge keeps a message short however long its number is. It returns a copy.
func abridge(text string) string {
	const most, edge = 96, 20
	if len(text) <= most {
		return strings.Clone(text)
	}
	return strings.ToValidUTF8(text[:edge]+"…"+text[len(text)-edge:], "")
}
