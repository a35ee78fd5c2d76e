package grammar

import (
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/internal/automaton"
	"github.com/numlit/numlit/grammar/internal/prefixes"
)

func init() {
	prefixes.Of = func(d prefixes.Dialect, text string) prefixes.Parser {
		return d.(*Dialect).prefixParser(text)
	}
}

// longName is the length beyond which the rest of a name is not parsed again.
const longName = 256

// prefixParser is ParsePrefix for a lexer, which may ask at every offset.
type prefixParser struct {
	dialect *Dialect
	machine *machine
	text    string
	reacher *automaton.Reacher
	nameEnd int // of the last long name whose letters the automaton took for digits
}

func (d *Dialect) prefixParser(text string) prefixes.Parser {
	m, err := d.build()
	if err != nil {
		return func(int) (ast.Literal, int, error) { return ast.Literal{}, 0, err }
	}
	p := &prefixParser{dialect: d, machine: m, text: text, reacher: m.automaton.Reacher(text)}
	return p.parseAt
}

func (p *prefixParser) parseAt(offset int) (lit ast.Literal, n int, err error) {
	rest := p.text[offset:]
	reach := p.reacher.At(offset)
	if reach.Viable <= longName || !startsWithLetter(rest) {
		return p.dialect.parseReach(p.machine, rest, reach)
	}
	// Only parsing the whole of such a word shows that it is a name.
	if offset+reach.Viable == p.nameEnd {
		return lit, 0, ErrNoLiteral
	}
	lit, n, err = p.dialect.parseReach(p.machine, rest, reach)
	if n == 0 {
		p.nameEnd = offset + reach.Viable
	}
	return lit, n, err
}

func startsWithLetter(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first)
}
