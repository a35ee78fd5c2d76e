package serve

import (
	"errors"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// reading is what the chosen dialect makes of the text.
type reading struct {
	verdict
	Fault *fault

	Pieces  []piece
	Exact   string
	Float   *floatBits
	Integer *integerBits
}

// fault is an error, and the text around it: the First character at fault, the Rest of
// those, and a little of what comes Before and After.
type fault struct {
	*ast.Error
	Before, First, Rest, After string
}

func readingOf(d *dialect, text string) *reading {
	r := &reading{verdict: verdictOf(d.Dialect, text)}
	if r.Err != nil {
		cause := &ast.Error{Msg: r.Err.Error()}
		errors.As(r.Err, &cause)
		cause = languages.WithOverflowHint(d.Dialect, r.Literal, cause)
		r.Fault = faultIn(text, cause)
		return r
	}
	r.Pieces = piecesOf(d.program, r.Literal)
	r.Exact = digitsOf(r.Value, exactDigits)
	r.Float = floatOf(d.program.Types, r.verdict)
	r.Integer = integerOf(r.Value)
	return r
}

func faultIn(text string, cause *ast.Error) *fault {
	const reach = 24
	start := min(cause.Pos.Offset, len(text))
	_, size := utf8.DecodeRuneInString(text[start:])
	end := min(max(cause.End.Offset, start+size), len(text))

	before := text[:start]
	if chars := []rune(before); len(chars) > reach {
		before = "…" + string(chars[len(chars)-reach:])
	}
	return &fault{
		Error:  cause,
		Before: before,
		First:  text[start : start+size],
		Rest:   console.Abridge(text[start+size:end], reach),
		After:  console.Abridge(text[end:], reach),
	}
}
