package host

import (
	"errors"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// reader is the calls of a dialect that read a number, so a test can count them.
type reader interface {
	Parse(text string) (ast.Literal, error)
	EvalLiteral(lit ast.Literal) (eval.Value, error)
}

// reading is a literal at its place in a file, and what has been worked out from
// it so far. All of that follows from the text and the place, so any parse that
// has that text there may use it.
type reading struct {
	literal ast.Literal

	mutex     sync.Mutex // guards the rest
	evaluated bool
	value     eval.Value
	fault     error
	sign      lexer.Token // the last that was tried before the literal
	signed    *reading    // nil if the dialect lacks that sign
}

// read parses a literal that starts at pos in the host's file.
func read(d reader, text string, pos lexer.Position) (*reading, error) {
	lit, err := d.Parse(text)
	return newReading(lit, err, pos)
}

// readSigned is read with a sign before the text. It returns nil if the dialect
// lacks that sign.
func readSigned(d reader, sign lexer.Token, text string) (*reading, error) {
	signed, err := read(d, sign.Value+text, sign.Pos)
	if errors.Is(err, ast.ErrSyntax) {
		return nil, nil
	}
	return signed, err
}

// newReading puts the result of parsing at pos in the host's file.
func newReading(lit ast.Literal, err error, pos lexer.Position) (*reading, error) {
	if err != nil {
		return nil, placed(err, pos)
	}
	lit.Pos = pos
	return &reading{literal: lit}, nil
}

func placed(err error, start lexer.Position) error {
	var fault *ast.Error
	if errors.As(err, &fault) {
		return fault.Within(start)
	}
	return err
}

// evaluate returns the value with the dialect's type, which it works out once.
func (r *reading) evaluate(d reader) (eval.Value, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if !r.evaluated {
		r.value, r.fault = d.EvalLiteral(r.literal)
		r.evaluated = true
	}
	if r.fault != nil {
		return r.value, unshared(r.fault)
	}
	return r.value, nil
}

// unshared copies an error, as its receiver may change it.
func unshared(err error) error {
	var fault *ast.Error
	if !errors.As(err, &fault) {
		return err
	}
	copied := *fault
	return &copied
}

// withSign returns the reading with a sign before it, or nil if the dialect lacks
// that sign.
func (r *reading) withSign(h *definition, sign lexer.Token) (*reading, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.sign == sign {
		return r.signed, nil
	}
	signed, err := h.join(sign, r.literal)
	if err != nil {
		return nil, err
	}
	r.sign = sign
	r.signed = signed
	return signed, nil
}

// join is readSigned, which parses only where the sign may change the rest.
func (h *definition) join(sign lexer.Token, lit ast.Literal) (*reading, error) {
	signed, ok := h.joiner(sign.Value, lit)
	if ok {
		return newReading(signed, nil, sign.Pos)
	}
	return readSigned(h.reader, sign, lit.Text)
}
