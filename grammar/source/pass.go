package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/internal/prefixes"
	"github.com/numlit/numlit/grammar/internal/relex"
)

// pass is one reading of one text.
type pass struct {
	*Scanner
	lexer        *relex.Lexer
	parseAt      prefixes.Parser
	yield        func(Item) bool
	afterOperand bool
	// pos is the last position asked for. Lines are only counted up to where
	// they are needed.
	pos lexer.Position

	parsed   ast.Literal // the literal that number last read
	parseErr error
}

func (p *pass) run() {
	l := p.lexer
	if strings.HasPrefix(l.Text, "\uFEFF") {
		l.Offset, p.pos.Offset = len("\uFEFF"), len("\uFEFF")
	}
	for l.Offset < len(l.Text) {
		start, more := l.Offset, true
		switch rule := l.Next(); {
		case rule == nil && l.Top().HasNumber:
			_, size := utf8.DecodeRuneInString(l.Text[start:])
			l.Offset, p.afterOperand = start+size, false
		case rule == nil:
			more = p.unclosed(l.Top())
			l.Pop()
		case len(l.Stack) > 1+maxNesting:
			p.fault(l.Top(), ast.ErrLimit, fmt.Sprintf("strings and comments nest more than %d deep, so the rest of the file is not read", maxNesting))
			return
		case rule.Dropped:
		case rule.Name == badNumberRule || rule.Number && p.takeDanglingPoint():
			p.parsed, p.parseErr = p.dialect.Parse(l.Text[start:l.Offset])
			fallthrough
		case rule.Number:
			more, p.afterOperand = p.literal(start), true
		default:
			p.afterOperand = slices.Contains(p.operands, rule.Name)
		}
		if !more {
			return
		}
	}
	if len(l.Stack) > 1 {
		p.unclosed(&l.Stack[1])
	}
}

// number reads the literal at the lexer's offset, if there is one.
func (p *pass) number() (length int) {
	rest := p.lexer.Text[p.lexer.Offset:]
	if !p.starts[rest[0]] {
		return 0
	}
	sign := p.operators.Length(rest)
	if sign > 0 && p.afterOperand {
		return 0
	}
	p.parsed, length, p.parseErr = p.parseAt(p.lexer.Offset)
	if sign > 0 && length > sign && p.parseErr != nil && p.dialect.Accepts(rest[sign:length]) {
		return 0 // the sign is an operator that such a literal cannot take in
	}
	return length
}

// takeDanglingPoint takes a point after an integer if it leads to no range or
// member and the language has no other use for it.
func (p *pass) takeDanglingPoint() bool {
	l := p.lexer
	rest, found := strings.CutPrefix(l.Text[l.Offset:], ".")
	if !found || p.parsed.Form() != ast.PlainInteger || p.parsed.Suffix != "" || p.parseErr != nil {
		return false
	}
	if next, _ := utf8.DecodeRuneInString(rest); next == '.' || next == '_' || unicode.IsLetter(next) || unicode.IsDigit(next) || p.startsToken() {
		return false
	}
	l.Offset++
	return true
}

// startsToken looks ahead, and keeps the literal that number has read.
func (p *pass) startsToken() bool {
	parsed, err := p.parsed, p.parseErr
	matches := p.lexer.Matches()
	p.parsed, p.parseErr = parsed, err
	return matches
}

func (p *pass) literal(start int) bool {
	item := Item{Literal: p.parsed}
	item.Literal.Text = p.lexer.Text[start:p.lexer.Offset]
	item.Literal.Pos = p.position(start)
	if p.parseErr != nil {
		item.Err = faultOf(p.parseErr).Within(item.Literal.Pos)
		return p.yield(item)
	}
	var err error
	item.Value, err = p.dialect.EvalLiteral(item.Literal)
	if err != nil {
		item.Err = faultOf(err)
	}
	return p.yield(item)
}

// faultOf is for a dialect that has built, and so has no other errors.
func faultOf(err error) *ast.Error {
	var fault *ast.Error
	errors.As(err, &fault)
	return fault
}

func (p *pass) unclosed(frame *relex.Frame) bool {
	return p.fault(frame, ast.ErrSyntax, "unclosed "+frame.Name)
}

func (p *pass) fault(frame *relex.Frame, kind error, msg string) bool {
	const longestMark = 32
	mark := ast.Literal{Pos: p.position(frame.Start), Text: p.lexer.Text[frame.Start:min(frame.End, frame.Start+longestMark)]}
	err := &ast.Error{Kind: kind, Pos: mark.Pos, End: mark.Pos, Msg: msg}
	err.End.Advance(mark.Text)
	return p.yield(Item{Literal: mark, Err: err})
}

func (p *pass) position(offset int) lexer.Position {
	text := p.lexer.Text
	if offset < p.pos.Offset { // an unclosed string had literals inside it
		p.pos.Line -= strings.Count(text[offset:p.pos.Offset], "\n")
		p.pos.Offset, p.pos.Column = strings.LastIndexByte(text[:offset], '\n')+1, 1
		if p.pos.Offset == 0 {
			p.pos.Offset = len(text) - len(strings.TrimPrefix(text, "\uFEFF"))
		}
	}
	p.pos.Advance(text[p.pos.Offset:offset])
	return p.pos
}
