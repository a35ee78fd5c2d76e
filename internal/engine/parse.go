package engine

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/ends"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// Literals are returned here, never stored through a pointer, which would make Go
// move every caller's text to the heap.

// ErrNoLiteral is grammar.ErrNoLiteral.
var ErrNoLiteral = fmt.Errorf("%w: the text does not start with a number", ast.ErrSyntax)

// Parse is grammar's Dialect.Parse or, for a prefix, ParsePrefix.
func (e *Engine) Parse(text string, prefix bool) (lit ast.Literal, length int, err error) {
	var spans automaton.Spans
	example, length := e.findParts(text, prefix, &spans)
	switch {
	case example != nil:
		return literalOf(text[:length], example, &spans), length, nil
	case prefix:
		return e.parseByEnds(text)
	}
	p, err := e.Program()
	if err == nil {
		lit, err = p.Parse(text)
	}
	return lit, len(text), err
}

// farthest is how far the shortcut reads, as a lexer may ask again at the next offset.
const farthest = 255

// findParts splits the literal that is all of text, or that surely is its prefix,
// and returns the example of its shape. It declines with nil.
func (e *Engine) findParts(text string, prefix bool, spans *automaton.Spans) (example *ast.Literal, length int) {
	s := e.shortcut.Load()
	if s == nil {
		return nil, 0
	}
	index, length := s.splitter.Split(text[:min(len(text), farthest)], spans)
	if index < 0 || !spans.AreSure() || !s.shapes[index].plain || length > farthest-utf8.UTFMax {
		return nil, 0
	}
	ends := length == len(text)
	if prefix {
		built := e.prefixShortcut.Load()
		ends = built != nil && built.ends.Sure(text, length)
	}
	if !ends {
		return nil, 0
	}
	return &s.shapes[index].example, length
}

// literalOf takes from its shape's example what a literal's text does not give.
func literalOf(text string, example *ast.Literal, spans *automaton.Spans) (lit ast.Literal) {
	lit.Pos = lexer.Position{Line: 1, Column: 1}
	lit.Text = text
	lit.Sign = spans.Text(text, tags.Sign)
	lit.Prefix = spans.Text(text, tags.Prefix)
	lit.Base = example.Base
	lit.Digits = spans.Text(text, tags.Digits)
	lit.Point = example.Point
	lit.Fraction = spans.Text(text, tags.Fraction)
	lit.Exponent = spans.Text(text, tags.Exponent)
	if example.Suffix != "" || example.Scale != "" { // either may be open, or in another case
		lit.Suffix = spans.Text(text, tags.Suffix)
		lit.Scale = spans.Text(text, tags.Scale)
	}
	lit.Separator = example.Separator
	lit.Minus = example.Minus
	lit.ExponentBase = example.ExponentBase
	if lit.Minus != 0 && lit.Sign != "" && lit.Sign != "+" {
		lit.Sign = "-"
	}
	return lit
}

// parseByEnds is ParsePrefix without its shortcut.
func (e *Engine) parseByEnds(text string) (lit ast.Literal, n int, err error) {
	p, table, err := e.withEnds()
	if err != nil {
		return lit, 0, err
	}
	reach := ends.Reach(p.Automaton.Whole.Reach(text))
	return parseNumber(p, text[:table.Extent(text, reach, nil)])
}

// parseNumber is ParsePrefix, once the ends have cut the number from the text.
func parseNumber(p *compile.Program, number string) (lit ast.Literal, n int, err error) {
	if number == "" {
		return lit, 0, ErrNoLiteral
	}
	if mayBeName(p, number) && !p.Accepts(number) {
		return lit, 0, ErrNoLiteral
	}
	lit, err = p.Parse(number)
	return lit, len(number), err
}

// mayBeName is for a lexer that lets letters through as digits. Without a prefix
// they are a name, unless they are a literal.
func mayBeName(p *compile.Program, number string) bool {
	return startsWithLetter(signs.With(p.Minus).Trim(number))
}

func startsWithLetter(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first)
}
