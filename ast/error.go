package ast

import (
	"errors"

	"github.com/alecthomas/participle/v2/lexer"
)

// The kinds of [Error], for [errors.Is]. Each one's text is its name in a
// conformance record.
var (
	ErrSyntax   = errors.New("syntax")   // the text is no literal of the dialect
	ErrOverflow = errors.New("overflow") // the type cannot hold the value
	ErrLimit    = errors.New("limit")    // the input is too long to be read
)

// Error is a fault in a literal, or an overflow in an operation on values. It
// is a participle.Error.
type Error struct {
	Kind error          // ErrSyntax, ErrOverflow or ErrLimit; or eval.ErrInexact
	Code Code           // the cause, by a name that stays
	Pos  lexer.Position // the first character at fault; zero if there is no text
	End  lexer.Position // just past the last one
	Msg  string         // the cause, in words that may change
	Hint string         // a way out, if one is known
	// Type names the type that could not hold the number: of several that were tried,
	// the last. It is empty if the fault is not one of a type.
	Type string
}

// Error formats e as "file:line:column: kind: cause; hint: …".
func (e *Error) Error() string {
	text := e.Msg
	if e.Kind != nil {
		text = e.Kind.Error() + ": " + text
	}
	if e.Pos.Line > 0 {
		text = e.Pos.String() + ": " + text
	}
	if e.Hint != "" {
		text += "; hint: " + e.Hint
	}
	return text
}

// Message returns the cause alone.
func (e *Error) Message() string { return e.Msg }

// Position returns where the fault starts.
func (e *Error) Position() lexer.Position { return e.Pos }

// Unwrap returns the kind.
func (e *Error) Unwrap() error { return e.Kind }

// Within returns a copy of e placed in a larger file, given the position at
// which the text that caused e starts there. An error that has no position, such
// as an overflow in arithmetic, is placed at start itself.
func (e *Error) Within(start lexer.Position) *Error {
	moved := *e
	moved.Pos = start
	if e.Pos.Line > 0 {
		moved.Pos = start.Add(e.Pos)
	}
	moved.End = moved.Pos
	if e.End.Line > 0 {
		moved.End = start.Add(e.End)
	}
	return &moved
}
