package grammar

import (
	"unsafe"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
)

// Parse reads text, which must be one literal and nothing else. Positions
// count from its start. The error is an [*ast.Error] if d builds.
func (d *Dialect) Parse(text string) (lit ast.Literal, err error) {
	_, err = d.lazy.Parse(&lit, text, compile.All)
	return lit, err
}

// Accepts reports whether Parse would succeed, without the cost of explaining
// why not.
func (d *Dialect) Accepts(text string) bool {
	p, err := d.program()
	return err == nil && p.Accepts(text)
}

// Eval parses text and evaluates it, with the type that the language gives it.
// It keeps no reference to text, so Eval(string(b)) allocates no short one.
func (d *Dialect) Eval(text string) (eval.Value, error) {
	return d.lazy.Eval(text)
}

// EvalLiteral evaluates a literal that was parsed earlier or built by hand. An
// error is placed at lit.Pos.
func (d *Dialect) EvalLiteral(lit ast.Literal) (eval.Value, error) {
	return d.lazy.EvalLiteral(&lit)
}

// ErrNoLiteral is the [ast.ErrSyntax] with which [Dialect.ParsePrefix] says that
// a text starts with something other than a number.
var ErrNoLiteral = compile.ErrNoLiteral

// ParsePrefix reads the literal at the start of a larger text, for a
// hand-written lexer, and returns how many bytes it took.
//
// The number ends where the language's own lexer ends it. [Dialect.InExpressions] and
// [Dialect.WithEnds] choose other ends. A malformed number such as "0b12" is taken whole,
// and returned as its length and an [*ast.Error]. For a name such as "x1", or
// anything else that is no number, the length is zero and the error is [ErrNoLiteral].
//
// A sign is taken as part of the literal, so lex a binary minus yourself.
// After ErrNoLiteral, take a name whole: to ask again at each of its characters
// is to read the rest of it each time.
func (d *Dialect) ParsePrefix(text string) (lit ast.Literal, length int, err error) {
	length, err = d.lazy.Parse(&lit, text, compile.Prefix)
	return lit, length, err
}

// EvalPrefix reads the literal at the start of a larger text, in one pass. It
// returns the length that [Dialect.ParsePrefix] would, and the value that
// [Dialect.Eval] gives those bytes.
//
// If n is zero, the error is [ErrNoLiteral]. Otherwise an error is the
// [*ast.Error] of a malformed or out-of-range number of n bytes.
func (d *Dialect) EvalPrefix(text string) (v eval.Value, n int, err error) {
	return d.lazy.EvalPrefix(text)
}

// EvalPrefixBytes is [Dialect.EvalPrefix] for bytes, which it neither copies nor
// keeps: an error has a copy of its text.
func (d *Dialect) EvalPrefixBytes(text []byte) (v eval.Value, n int, err error) {
	// Converting would copy all the rest of the buffer. A test holds EvalPrefix to
	// letting nothing of its text escape.
	return d.EvalPrefix(unsafe.String(unsafe.SliceData(text), len(text)))
}
