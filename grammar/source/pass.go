package source

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/relex"
)

// purpose is what a pass is for.
type purpose int

const (
	forTokens purpose = iota
	forLiterals
	forAll
	forLint
)

// pass is one reading of one file.
type pass struct {
	view
	own     *Scanner
	views   map[*Scanner]view
	file    string
	purpose purpose
	yield   func(Item) bool
	// comment, if set, is told of every comment, and no token is skimmed.
	comment func(start, end int) bool
	locator
	count count

	parsed    ast.Literal // the literal that number last read
	parseErr  error
	before    *relex.Rule // the token before that literal
	beforeEnd int
	stated    eval.Type // the type that this token gives it, if any
	excusedAt int       // where the last malformed literal with an excuse starts

	words  words
	macros map[string]bool // those that the file has defined
}

// view is the file as one version of its language sees it.
type view struct {
	*Scanner
	lexer       *relex.Lexer
	shifts      shifts
	cursors     []*compile.Cursor // of the readers that are asked
	outline     *outline          // nil unless the language has a layout
	keyVerdicts []keyVerdict      // by place
}

func (s *Scanner) newPass(filename, text string, why purpose, yield func(Item) bool) *pass {
	p := &pass{own: s, file: text, purpose: why, yield: yield, locator: newLocator(filename, text), excusedAt: nowhere}
	p.views, p.macros = map[*Scanner]view{}, map[string]bool{}
	p.enter(s, p.first.Offset)
	return p
}

// newSilentPass is for a caller that wants only the tokens.
func (s *Scanner) newSilentPass(filename, text string) *pass {
	return s.newPass(filename, text, forTokens, func(Item) bool { return true })
}

// enter has a scanner read on from an offset in the file.
func (p *pass) enter(s *Scanner, offset int) {
	v, isKnown := p.views[s]
	if !isKnown {
		text, shifts := unescape(p.file, &s.declared.Escapes)
		v = view{Scanner: s, lexer: s.rules.Lex(text, p.number), shifts: shifts, keyVerdicts: make([]keyVerdict, len(s.places))}
		v.lexer.Extension = filepath.Ext(p.first.Filename)
		for i, reader := range s.readers {
			if i == 0 || p.purpose == forLint {
				v.cursors = append(v.cursors, reader.program.Cursor(text))
			}
		}
		p.views[s] = v
	}
	v.lexer.Offset = v.shifts.toText(offset)
	v.outline = newOutline(&s.declared.Layout, v.lexer)
	p.view = v
}

func (p *pass) run() {
	for {
		if p.comment == nil && p.maySkim() {
			p.lexer.Skim(p.readers[0].starts)
		}
		if p.lexer.Offset == len(p.lexer.Text) {
			break
		}
		if !p.token() {
			return
		}
	}
	l := p.lexer
	if !p.release() {
		return
	}
	l.PopAtEnd()
	for p.outline != nil && p.outline.isIndented(l.Top()) {
		l.Pop()
		l.PopAtEnd()
	}
	if len(l.Stack) > 1 {
		p.unclosed(&l.Stack[1])
	}
}

// maySkim is false where the language needs to see every token.
func (p *pass) maySkim() bool { return p.outline == nil && !p.bareWords }

// token takes one, and reports whether to go on.
func (p *pass) token() bool {
	l := p.lexer
	start := l.Offset
	p.before, p.beforeEnd = l.Previous, l.PreviousEnd
	rule, length := p.find()
	if !p.settle(rule) {
		return false
	}
	inText := p.comment != nil && isText(l.Top())
	p.take(rule, length)
	switch {
	case rule == nil && l.Top().HasNumber:
		_, size := utf8.DecodeRuneInString(l.Text[start:])
		l.Take(relex.Operator, size)
	case rule == nil:
		more := p.unclosed(l.Top())
		l.Pop()
		return more
	case len(l.Stack) > 1+maxNesting:
		p.fault(l.Top(), ast.ErrLimit, ast.CodeTooLong, fmt.Sprintf("strings and comments nest more than %d deep, so the rest of the file is not read", maxNesting))
		return false
	case rule.Dropped:
		return p.comment == nil || inText || p.comment(start, l.Offset)
	case rule.Number && p.bareWords:
		return p.hold(start)
	case rule.Name == badNumberRule || rule.Number && p.takeDanglingPoint():
		p.parsed, p.parseErr = ast.Literal{}, compile.ErrMalformed
		if text := l.Text[start:l.Offset]; p.dialect.Accepts(text) {
			p.parsed, p.parseErr = p.dialect.Parse(text)
		}
		return p.literal(start)
	case rule.Number:
		return p.literal(start)
	case rule == relex.Operator: // its empty name is that of all that is not declared
	case start == p.excusedAt && p.purpose == forAll:
		return p.yield(Item{Foreign: true, Literal: ast.Literal{Text: l.Text[start:l.Offset], Pos: p.positionOf(start)}})
	case rule.Name == p.declared.Macros.Definition:
		p.define(l.Text[start:l.Offset])
	case rule.Name == p.own.declared.Versions.Directive || rule.Name == p.own.declared.Versions.End:
		p.follow(start)
	case p.purpose == forLint && p.bareWords && p.outline != nil:
		return p.holdAmount(start)
	}
	return true
}

// find finds the next token, after leaving the states that end before it.
func (p *pass) find() (rule *relex.Rule, length int) {
	rule, length = p.lexer.Find()
	for p.outline != nil && p.outline.endsState(rule) {
		p.lexer.Pop()
		rule, length = p.lexer.Find()
	}
	if rule != nil && rule.Name == p.declared.Escapes.Verbatim && p.shifts.areWithin(p.lexer.Offset, length) {
		return relex.Operator, 1
	}
	return rule, length
}

// take takes what find has found, if anything.
func (p *pass) take(rule *relex.Rule, length int) {
	if rule == nil {
		return
	}
	if p.outline != nil {
		p.outline.note(rule, length)
	}
	p.lexer.Take(rule, length)
}

// isText reports whether a state is the inside of a string, whose dropped tokens
// are no comments.
func isText(frame *relex.Frame) bool {
	return frame.Opener != nil && !frame.Opener.Dropped && !frame.HasNumber
}

// number reads the literal at the lexer's offset, if there is one.
func (p *pass) number() (length int) {
	if p.bareWords {
		return p.word()
	}
	rest := p.lexer.Text[p.lexer.Offset:]
	if !mayStart(p.readers[0].starts, rest) {
		return 0
	}
	sign := p.operators.Length(rest)
	if sign > 0 && p.isOperand(p.lexer.Previous) {
		return 0
	}
	p.parsed, length, p.parseErr = p.cursors[0].ParseAt(p.lexer.Offset)
	if sign > 0 && length > sign && p.parseErr != nil && p.dialect.Accepts(rest[sign:length]) {
		return 0 // the sign is an operator that such a literal cannot take in
	}
	if length > 0 && p.parseErr != nil && p.isExcused(p.lexer.Offset+sign) {
		p.excusedAt = p.lexer.Offset + sign
		return 0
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
	next, _ := utf8.DecodeRuneInString(rest)
	if next == '.' || next == '_' || unicode.IsLetter(next) || unicode.IsDigit(next) || l.Peek(l.Offset) != nil {
		return false
	}
	l.Offset++
	return true
}

func (p *pass) literal(start int) bool {
	if p.purpose == forTokens {
		return true
	}
	item := Item{Literal: p.parsed}
	p.locate(&item, start)
	if p.parseErr == nil {
		item.Context.Padded = p.count.pads(&item.Literal)
		p.evaluate(&item)
		if item.Err != nil && slices.Contains(p.declared.Negations, p.before.Name) {
			p.negate(&item)
		}
	} else if !p.tolerate(&item) {
		item.Err = p.malformed(&item.Literal)
	}
	p.expect(&item, start)
	return p.yield(item)
}

// malformed returns the error of a literal that the dialect does not accept.
func (p *pass) malformed(lit *ast.Literal) *ast.Error {
	if p.purpose == forLint && len(lit.Text) <= ast.MaxLength {
		return &ast.Error{Kind: ast.ErrSyntax, Pos: lit.Pos, End: lit.Pos, Msg: compile.ErrMalformed.Error()}
	}
	_, err := p.dialect.Parse(lit.Text)
	return faultOf(err).Within(lit.Pos)
}

// locate gives an item the text, the place and the context of the token just taken.
func (p *pass) locate(item *Item, start int) {
	item.Literal.Text = p.lexer.Text[start:p.lexer.Offset]
	item.Literal.Pos = p.positionOf(start)
	p.stated, item.Context.Typed = p.declared.TypedAfter[p.before.Name]
	if p.outline != nil {
		item.Context.Key = p.outline.key()
	}
	if p.Scanner != p.own {
		item.Context.Version = p.dialect
	}
}

// positionOf takes an offset in the lexer's text.
func (p *pass) positionOf(offset int) lexer.Position { return p.position(p.shifts.toFile(offset)) }

// faultOf is for a dialect that has built, and so has no other errors.
func faultOf(err error) *ast.Error {
	var fault *ast.Error
	errors.As(err, &fault)
	return fault
}

func (p *pass) unclosed(frame *relex.Frame) bool {
	return p.fault(frame, ast.ErrSyntax, ast.CodeUnfinished, "unclosed "+frame.Name)
}

func (p *pass) fault(frame *relex.Frame, kind error, code ast.Code, msg string) bool {
	const longestMark = 32
	end := min(frame.End, frame.Start+longestMark)
	mark := ast.Literal{Pos: p.positionOf(frame.Start), Text: p.lexer.Text[frame.Start:end]}
	err := &ast.Error{Kind: kind, Code: code, Pos: mark.Pos, End: p.positionOf(end), Msg: msg}
	return p.yield(Item{Literal: mark, Err: err})
}
