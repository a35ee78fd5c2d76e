package engine

import (
	"errors"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/ends"
)

// longName is the length beyond which the rest of a name is not parsed again.
const longName = 256

// ErrMalformed is a cursor's error for a number that is no literal. Parse tells why,
// which can take twenty times as long.
var ErrMalformed = errors.New("the literal is malformed")

// Cursor is ParsePrefix for a lexer, which may ask at every offset of one text. Calls
// at rising offsets take linear time together, even if they step through a long name
// that starts as a number does. It is not safe for concurrent use.
type Cursor struct {
	engine  *Engine
	program *compile.Program
	fault   error // of the declaration
	table   *ends.Table
	memo    dfa.SidesMemo
	text    string
	reachAt func(offset int) automaton.Reach
	nameEnd int // of the last long name whose letters the automaton took for digits
	// slowUntil is how far the last text that the shortcut declined was read.
	slowUntil int
}

// Cursor starts on a text.
func (e *Engine) Cursor(text string) *Cursor {
	p, table, err := e.withEnds()
	if err != nil {
		return &Cursor{fault: err}
	}
	return &Cursor{engine: e, program: p, table: table, text: text, reachAt: p.Automaton.Whole.Reacher(text).At}
}

// ParseAt reads the literal that starts at an offset.
func (c *Cursor) ParseAt(offset int) (lit ast.Literal, n int, err error) {
	if c.fault != nil {
		return lit, 0, c.fault
	}
	rest := c.text[offset:]
	// The shortcut reads a bounded way, but need not read it again at every offset.
	if offset >= c.slowUntil {
		var spans automaton.Spans
		if example, length := c.engine.findParts(rest, true, &spans); example != nil {
			return literalOf(rest[:length], example, &spans), length, nil
		}
	}
	reach := ends.Reach(c.reachAt(offset))
	c.slowUntil = max(c.slowUntil, offset+reach.Viable)
	if reach.Viable <= longName || !startsWithLetter(rest) {
		return c.parse(rest, reach)
	}
	// Only parsing the whole of such a word shows that it is a name.
	if offset+reach.Viable == c.nameEnd {
		return lit, 0, ErrNoLiteral
	}
	lit, n, err = c.parse(rest, reach)
	if n == 0 {
		c.nameEnd = offset + reach.Viable
	}
	return lit, n, err
}

func (c *Cursor) parse(rest string, reach ends.Reach) (lit ast.Literal, n int, err error) {
	number := rest[:c.table.Extent(rest, reach, &c.memo)]
	if number != "" && !mayBeName(c.program, number) && !c.program.Accepts(number) {
		return lit, len(number), ErrMalformed
	}
	return parseNumber(c.program, number)
}
