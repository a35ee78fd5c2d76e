package grammar

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// Parse reads text, which must be one literal and nothing else. Positions
// count from its start. The error is an [*ast.Error] if d builds.
func (d *Dialect) Parse(text string) (ast.Literal, error) {
	m, err := d.build()
	if err != nil {
		return ast.Literal{}, err
	}
	if len(text) > ast.MaxLength {
		start := lexer.Position{Line: 1, Column: 1}
		return ast.Literal{}, &ast.Error{Kind: ast.ErrLimit, Pos: start, End: start, Msg: fmt.Sprintf("the literal is longer than %d bytes", ast.MaxLength)}
	}
	var lit ast.Literal
	switch at, ok := m.parse(text, d.interpreted, &lit); {
	case ok:
		return lit, nil
	case lit.Text != "" && lit.Base == 0:
		return ast.Literal{}, m.explainer.BadBase(lit, m.greatestBase())
	case lit.Text != "":
		return ast.Literal{}, m.explainer.BadDigit(lit, at)
	default:
		return ast.Literal{}, m.explainer.Explain(text, at)
	}
}

// Accepts reports whether Parse would succeed, without the cost of explaining
// why not.
func (d *Dialect) Accepts(text string) bool {
	m, err := d.build()
	return err == nil && m.accepts(text, d.interpreted, new(ast.Literal))
}

// accepts is parse within the length limit, for callers that need no reason.
func (m *machine) accepts(text string, interpreted bool, lit *ast.Literal) bool {
	if len(text) > ast.MaxLength {
		return false
	}
	_, ok := m.parse(text, interpreted, lit)
	return ok
}

// parse sets lit if the grammar accepts text, and then checks its digits. If
// either fails it returns the offset of the fault.
func (m *machine) parse(text string, interpreted bool, lit *ast.Literal) (at int, ok bool) {
	if text == "" { // no literal, even where all of the grammar is optional
		return 0, false
	}
	var parts tags.Texts
	if interpreted || m.exact == nil {
		parts, at, ok = m.interpret(text)
	} else {
		ok = m.exact.Match(text, &parts)
	}
	if !ok {
		// The automaton knows the character where participle knows the token.
		if reach := m.automaton.Reach(text); reach.Longest < len(text) {
			at = reach.Viable
		}
		return at, false
	}
	m.assemble(lit, text, &parts)
	return checkDigits(lit)
}

// read parses and evaluates text, for callers that need no reason.
func (m *machine) read(text string) (lit ast.Literal, v eval.Value, ok bool) {
	if !m.accepts(text, false, &lit) {
		return lit, v, false
	}
	v, err := m.Types.Eval(lit)
	return lit, v, err == nil
}

func (m *machine) reads(text string) bool {
	_, _, ok := m.read(text)
	return ok
}
