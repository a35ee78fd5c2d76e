package host

import (
	"errors"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Number is a literal in a host's file, with the type that its language gives it.
// It is an interface because participle lets only those have a parser of their
// own; it is nil where none was parsed.
//
// It prints its spelling with %v, %s and %q. For fmt's number verbs, encoding/json
// and [encoding.TextMarshaler] it is its Value.
type Number interface {
	// Literal returns the spelling, and the position in the host's file.
	Literal() ast.Literal
	// Value returns the typed value.
	Value() eval.Value
}

// Of is a [Number] that is read into one of Go's integer and float types, as by
// [grammar.As]. It prints and marshals as a Number does, with a T for its value.
//
// Participle must be told of each such type in advance, so T cannot be a named
// one: Of[time.Duration] does not compile. Take an Of[int64] and convert it.
type Of[T goNumber] interface {
	// Literal returns the spelling, and the position in the host's file.
	Literal() ast.Literal
	// Value returns the number as a T.
	Value() T
}

// goNumber is the types that [definition.fields] tells participle of.
type goNumber interface {
	int | int8 | int16 | int32 | int64 |
		uint | uint8 | uint16 | uint32 | uint64 | uintptr |
		float32 | float64
}

// Untyped is a [Number] that has no type yet; [As] gives it one. Only its syntax is
// checked while it is parsed.
//
// It prints and marshals as a Number does, with the value or the error of Eval.
type Untyped interface {
	// Literal returns the spelling, and the position in the host's file.
	Literal() ast.Literal
	// Eval returns the value with the type that the dialect gives it. An error
	// is placed in the host's file.
	Eval() (eval.Value, error)

	rules() *eval.Rules
}

// As gives u the type t, as a declaration does, by the rule of
// [grammar.Dialect.EvalAs]. An error is placed in the host's file.
func As(u Untyped, t eval.Type) (eval.Value, error) { return u.rules().EvalAs(u.Literal(), t) }

// written is a number with its sign, as it stands in the host's file.
type written struct {
	dialect *grammar.Dialect
	text    string
	pos     lexer.Position
}

// Literal finds the parts only now, as most hosts want just the value.
func (w written) Literal() ast.Literal {
	lit, _ := w.parse() // its field has read it
	return lit
}

func (w written) parse() (ast.Literal, error) {
	lit, err := w.dialect.Parse(w.text)
	lit.Pos = w.pos
	return lit, w.place(err)
}

// place moves an error in w's text into the host's file.
func (w written) place(err error) error {
	if err == nil {
		return nil
	}
	var fault *ast.Error
	if errors.As(err, &fault) {
		return fault.Within(w.pos)
	}
	return err
}

type number struct {
	written
	value eval.Value
}

func (n *number) Value() eval.Value { return n.value }

type of[T goNumber] struct {
	written
	value T
}

func (n *of[T]) Value() T { return n.value }

type untyped struct {
	written
	literal ast.Literal
	types   *eval.Rules
}

func (u *untyped) Literal() ast.Literal      { return u.literal }
func (u *untyped) Eval() (eval.Value, error) { return u.dialect.EvalLiteral(u.literal) }
func (u *untyped) rules() *eval.Rules        { return u.types }
