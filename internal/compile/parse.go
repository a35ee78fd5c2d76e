package compile

import (
	"fmt"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/tags"
)

// Parse reads text, which must be one literal and nothing else. It returns the literal, as
// to store that through a pointer would make Go move every caller's text to the heap.
func (p *Program) Parse(text string) (ast.Literal, error) {
	if len(text) > ast.MaxLength {
		start := lexer.Position{Line: 1, Column: 1}
		return ast.Literal{}, &ast.Error{Kind: ast.ErrLimit, Code: ast.CodeTooLong, Pos: start, End: start, Msg: fmt.Sprintf("the literal is longer than %d bytes", ast.MaxLength)}
	}
	lit, _, ok := p.parse(text)
	if ok {
		return lit, nil
	}
	return ast.Literal{}, p.explain(strings.Clone(text))
}

// explain parses its text again, so that no part of the caller's is kept.
func (p *Program) explain(text string) *ast.Error {
	lit, at, _ := p.parse(text)
	switch {
	case lit.Text != "" && lit.Base == 0:
		return p.explainer().BadBase(lit, p.BaseLimit())
	case lit.Text != "":
		return p.explainer().BadDigit(lit, at)
	}
	state, class := p.Automaton.Whole.Stop(text)
	code, anchor := p.FaultAt(state, class)
	offset := reader.Offset(&p.Tables, text, anchor)
	if refusal := p.Automaton.Whole.Refusal(state, class); refusal != automaton.NoRefusal {
		return p.explainer().Refusal(text, p.Refusals[refusal].Why, offset, p.Unrefused().Read)
	}
	return p.explainer().Explain(text, code, offset)
}

// Accepts reports whether Parse would succeed, without the cost of explaining why not.
func (p *Program) Accepts(text string) bool {
	if len(text) > ast.MaxLength {
		return false
	}
	_, _, ok := p.parse(text)
	return ok
}

// parse returns the literal if the grammar accepts text, and then checks its
// digits. If that fails it returns the offset of the fault.
func (p *Program) parse(text string) (lit ast.Literal, at int, ok bool) {
	if text == "" { // no literal, even where all of the grammar is optional
		return lit, 0, false
	}
	var parts tags.Texts
	if p.interpreted {
		parts, ok = p.interpret(text)
	} else {
		parts, ok = p.Automaton.Match(text)
	}
	if !ok {
		return lit, 0, false
	}
	lit = p.assemble(text, &parts)
	at, ok = checkDigits(&lit)
	return lit, at, ok
}

// Read parses and evaluates text, for callers that need no reason.
func (p *Program) Read(text string) (lit ast.Literal, v eval.Value, ok bool) {
	if len(text) > ast.MaxLength {
		return lit, v, false
	}
	lit, _, ok = p.parse(text)
	if !ok {
		return lit, v, false
	}
	v, err := p.Types.Eval(lit)
	return lit, v, err == nil
}
