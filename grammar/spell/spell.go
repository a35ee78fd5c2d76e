// Package spell writes values as literals of any dialect, a user's too.
//
// It knows no syntax. It tries the dialect's own kinds of literal, and returns a
// spelling only after the dialect has read it back to the same type and bits.
// It avoids what the language's implementation rejects, as listed by
// [grammar.Dialect.Differences], unless the value has no other spelling.
package spell

import (
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
)

// ErrLoss is in [Translate]'s error for a value that is not the number that it was
// made from, if a literal would pass it off as that number.
var ErrLoss = speller.ErrLoss

// Options are wishes, which are met where the dialect can spell the value so.
type Options struct {
	// Base is the base of the digits; zero means 10, as does one that the
	// dialect or its implementation lacks for this value. What decimal cannot
	// spell, such as 1/3, is written in any base that can.
	Base int
	// Group is the number of digits between separators; zero means none.
	Group int
	// OpenSuffix is a suffix for an [eval.Rule] with OpenSuffix, such as "px". A
	// value does not hold one, so no other is written. It is more than a wish:
	// without a literal that has it, there is an error.
	OpenSuffix string
}

// Value returns a literal that d reads as v, with v's type and a decimal's places. It
// fails if there is none, as when no literal of d has that type; [Translate] chooses one.
func Value(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	p, err := compile.Of(d)
	if err != nil {
		return "", err
	}
	return p.Speller().Write(v, speller.Options(options))
}

// Translate returns a literal of d for exactly the value v, which may come from
// another dialect. The error says why there is none.
//
// An integer stays an integer, or where d has none, or widens its own to one,
// becomes a decimal or a rational. Where d has only floats, it becomes one that is
// exact. Floats, decimals and rationals may become one another. A whole value
// of a type that does not tell 5 from 5.0 becomes an integer if it can. The type
// has v's kind and width if d has such a one, and is otherwise d's first that has
// a literal for v. But an integer is not put into another base for that, and one
// of unbounded size takes no suffix that it does not need.
//
// A value whose [eval.Loss] shows that it was rounded, or changed in any way but by
// a wrap, keeps its type or goes from one float type to another. Any other type
// would pass it off as the number that was meant, so the error is then [ErrLoss].
// To write it all the same, convert it to its own type first.
//
// A whole decimal gains a zero after its point if the language's implementation
// takes it no other way.
func Translate(d *grammar.Dialect, v eval.Value, options Options) (string, error) {
	p, err := compile.Of(d)
	if err != nil {
		return "", err
	}
	return p.Speller().Translate(v, speller.Options(options))
}
