package host

import (
	"cmp"
	"errors"
	"math"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// fields returns the options that teach a parser the types of the fields.
func (h *definition) fields() []participle.Option {
	return []participle.Option{
		participle.ParseTypeWith(h.parseNumber), participle.ParseTypeWith(h.parseUntyped),
		fieldOf[int](h), fieldOf[int8](h), fieldOf[int16](h), fieldOf[int32](h), fieldOf[int64](h),
		fieldOf[uint](h), fieldOf[uint8](h), fieldOf[uint16](h), fieldOf[uint32](h), fieldOf[uint64](h),
		fieldOf[uintptr](h), fieldOf[float32](h), fieldOf[float64](h),
	}
}

func (h *definition) parseNumber(lex *lexer.PeekingLexer) (Number, error) {
	next, found := h.take(lex)
	if !found {
		return nil, participle.NextMatch
	}
	value, err := h.dialect.Eval(next.text)
	return &number{next.written, value}, next.settle(lex, next.place(err))
}

func (h *definition) parseUntyped(lex *lexer.PeekingLexer) (Untyped, error) {
	next, found := h.take(lex)
	if !found {
		return nil, participle.NextMatch
	}
	lit, err := next.parse()
	return &untyped{next.written, lit, &h.program.Types}, next.settle(lex, err)
}

func fieldOf[T goNumber](h *definition) participle.Option {
	isInteger := T(1)/2 == 0
	return participle.ParseTypeWith(func(lex *lexer.PeekingLexer) (Of[T], error) {
		next, found := h.take(lex)
		if !found {
			return nil, participle.NextMatch
		}
		value, err := grammar.As[T](h.dialect, next.text)
		if err != nil && isInteger && next.isForAFloat(err) {
			return nil, next.decline(lex, next.place(err))
		}
		return &of[T]{next.written, value}, next.settle(lex, next.place(err))
	})
}

// taken is a number that a field has taken from the lexer.
type taken struct {
	written
	token *lexer.Token     // the number's own, after any sign
	start lexer.Checkpoint // before the sign
}

// take moves past a number, and the sign that touches it.
func (h *definition) take(lex *lexer.PeekingLexer) (next taken, found bool) {
	start := lex.MakeCheckpoint()
	first := lex.Next()
	if h.isNumber(first) {
		return taken{written{h.dialect, first.Value, first.Pos}, first, start}, true
	}
	if second := lex.Next(); h.isNumber(second) && h.joins(first, second) {
		return taken{written{h.dialect, first.Value + second.Value, first.Pos}, second, start}, true
	}
	lex.LoadCheckpoint(start)
	return taken{}, false
}

func (h *definition) isNumber(token *lexer.Token) bool {
	return token.Type == h.numberType || token.Type == refusedType
}

func (h *definition) joins(sign, number *lexer.Token) bool {
	length := h.ownSigns.Length(sign.Value)
	return length > 0 && length == len(sign.Value) && sign.Pos.Offset+length == number.Pos.Offset
}

// refusedType is the type of a number's token once a field has refused it.
const refusedType lexer.TokenType = math.MinInt32

// pastLookahead is more tokens than a usual lookahead, and few enough that a
// host which goes on after each error still takes linear time.
const pastLookahead = 100

// settle makes the error of a number's field, if there is one, end the parse.
//
// Participle drops the error of a branch that fails within its lookahead, and "[0b12]"
// would be an unexpected token. So this moves far ahead. Near the end of the text,
// or with a great lookahead, other branches are tried all the same. So it also marks
// the token, or C's -1u, having overflowed, would come back as a minus and 1u.
func (t taken) settle(lex *lexer.PeekingLexer, err error) error {
	switch {
	case t.token.Type == refusedType:
		lex.LoadCheckpoint(t.start) // participle prefers the first error, which lies deeper
		return cmp.Or(err, participle.NextMatch)
	case err != nil:
		t.token.Type = refusedType
		for range pastLookahead {
			lex.Next()
		}
	}
	return err
}

// isForAFloat reports whether an integer field's error says only that the number
// is no integer, as 2.5, 1e30 and inf are not.
func (t taken) isForAFloat(err error) bool {
	lit, malformed := t.parse()
	return malformed == nil && (lit.Form() == ast.Float || errors.Is(err, eval.ErrInexact))
}

// decline fails within the default lookahead of one token, with a sign or without,
// so that the next alternative may take the number.
func (t taken) decline(lex *lexer.PeekingLexer, err error) error {
	lex.LoadCheckpoint(t.start)
	lex.Next()
	return err
}
