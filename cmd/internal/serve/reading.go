package serve

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/tags"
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
	Msg, Hint                  string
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

// raisedName finds a language's own name for an overflow, which only repeats the message.
var raisedName = regexp.MustCompile(`^\w+: `)

func faultIn(text string, cause *ast.Error) *fault {
	const reach = 24
	start := min(cause.Pos.Offset, len(text))
	_, size := utf8.DecodeRuneInString(text[start:])
	end := min(max(cause.End.Offset, start+size), len(text))

	msg := cause.Msg
	if errors.Is(cause, ast.ErrOverflow) {
		msg = raisedName.ReplaceAllString(msg, "")
	}
	before := text[:start]
	if chars := []rune(before); len(chars) > reach {
		before = "…" + string(chars[len(chars)-reach:])
	}
	return &fault{
		Msg:    msg,
		Hint:   cause.Hint,
		Before: before,
		First:  text[start : start+size],
		Rest:   console.Abridge(text[start+size:end], reach),
		After:  console.Abridge(text[end:], reach),
	}
}

// piece is a stretch of a literal's text.
type piece struct {
	Text string
	// Part is a name such as "fraction", and empty for punctuation.
	Part string
}

// piecesOf cuts a literal of the program into its parts, in the order of the text.
func piecesOf(p *compile.Program, lit ast.Literal) (pieces []piece) {
	spans, _ := p.Automaton.Spans(lit.Text)
	parts := make([]tags.Part, len(lit.Text)) // by byte
	for part := tags.Sign; part <= tags.Custom; part++ {
		start, end := spans[part][0], spans[part][1]
		for at := start; at < end; at++ {
			parts[at] = part
			if part == tags.Digits && at < end-len(lit.Digits) { // a leading zero has turned out to be a prefix
				parts[at] = tags.Prefix
			}
		}
	}
	start := 0
	for at, part := range parts {
		if at+1 == len(parts) || parts[at+1] != part {
			pieces = append(pieces, piece{withoutMiddle(lit.Text[start : at+1]), strings.ToLower(part.String())})
			start = at + 1
		}
	}
	return pieces
}
