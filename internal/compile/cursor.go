package compile

import (
	"errors"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/reader"
)

// ErrMalformed is a cursor's error for a number that is no literal. Parse tells why.
var ErrMalformed = errors.New("the literal is malformed")

// Cursor finds numbers for a lexer, which may ask at every offset of one text. It is not
// safe for concurrent use.
type Cursor struct {
	program *Program
	plain   Lazy
	text    string
	nameEnd int // of the last long word that starts as a number does, and is none
}

// Cursor starts on a text.
func (p *Program) Cursor(text string) *Cursor {
	c := &Cursor{program: p, text: text}
	if !p.interpreted {
		c.plain.ready.Store(p)
	}
	return c
}

// LengthAt returns the Extent at an offset. Within a long word that is no number it finds
// none, as to read the rest again at each offset would take quadratic time.
func (c *Cursor) LengthAt(offset int) int {
	const long = 256
	if c.isInLongName(offset) {
		return 0
	}
	rest := c.text[offset:]
	length := c.program.Extent(rest)
	if length == 0 && len(rest) > long {
		if viable := reader.ReachOf(&c.program.Tables, rest).Viable; viable > long {
			c.nameEnd = offset + viable
		}
	}
	return length
}

func (c *Cursor) isInLongName(offset int) bool {
	if offset >= c.nameEnd {
		return false
	}
	before, _ := utf8.DecodeLastRuneInString(c.text[:offset])
	return isWordChar(before) || before == c.program.Separator
}

// ParseAt reads the literal that starts at an offset.
func (c *Cursor) ParseAt(offset int) (lit ast.Literal, length int, err error) {
	rest := c.text[offset:]
	if !c.isInLongName(offset) {
		if length, _ = c.plain.Parse(&lit, rest, plainPrefix); length > 0 {
			return lit, length, nil
		}
	}
	length = c.LengthAt(offset)
	if length == 0 {
		return lit, 0, ErrNoLiteral
	}
	lit, _, ok := c.program.parse(rest[:length])
	if !ok || length > ast.MaxLength {
		return ast.Literal{}, length, ErrMalformed
	}
	return lit, length, nil
}
