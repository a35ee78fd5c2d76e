// Package automaton compiles a dialect's declaration, its lexer and its grammar
// together, into one deterministic automaton over characters.
//
// The phases each have a file:
//
//	lexer.go        the lexer's rules become a DFA
//	graph.go        the grammar becomes a graph over kinds of token
//	settle.go       participle says which of its paths it really takes
//	product.go      the two are run together, guessing where tokens end
//	determinize.go  the guesses are merged into one table
//	table.go        that table is laid out again, for speed
//	gather.go       the shortcut that reads digits as it scans
package automaton

import (
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/tags"
)

// Declaration is what the compiler needs of a dialect.
type Declaration struct {
	Lexer   *lexer.StatefulDefinition
	Grammar *tags.Grammar
	// Ask has participle parse a sequence of tokens.
	Ask func([]lexer.Token) (tags.Texts, bool)
	// Accepts has participle lex and parse a text.
	Accepts func(string) bool

	Bases     map[string]int // by lower-case prefix
	Names     []string       // the suffixes and the constants
	Separator rune
	// LeadingZeroOctal makes Gather decline digits that start with 0.
	LeadingZeroOctal bool
}

// Automaton recognises a dialect's literals.
type Automaton struct {
	// Inexact is empty if the automaton reads every text as participle does.
	// Otherwise it says why not, and the automaton is only an outline, good for
	// diagnostics and for finding where a literal ends.
	Inexact string
	// Shapes lists the kinds of literal, by the length of their examples.
	Shapes []Shape

	alphabet *lexdfa.Alphabet
	moves    []move  // by state and class
	shapeOf  []int16 // by state; negative where no literal ends
	ops      []op    // by state and class
}

// Shape is a kind of literal: all of its texts have the same parts, and the
// same base, suffix and constant. They may differ in a leading sign.
type Shape struct {
	// Example is one of its shortest texts.
	Example string

	gathers bool // whether the result of Gather holds for it
	held    partSet
	last    tags.Part
}

type partSet uint16

func (s partSet) has(p tags.Part) bool { return s&(1<<p) != 0 }

// marks is a set of offsets to note: where a part starts, and where it ends.
// Punctuation has none.
type marks uint16

func startOf(p tags.Part) marks { return marks(uint32(1) << (2 * p) >> 2) }
func endOf(p tags.Part) marks   { return startOf(p) << 1 }

type move struct {
	next  uint16
	marks marks
}

const dead, start = 0, 1

// maxStates bounds the tables. Real declarations need a few hundred.
const maxStates = 4096

// Compile builds the automaton. An error is a fault in the declaration.
func Compile(d Declaration) (*Automaton, error) {
	c := &compiler{Declaration: d, result: &Automaton{Inexact: d.Grammar.Irregular}, opaque: d.Grammar.Opaque}
	if err := c.compileLexer(); err != nil {
		return nil, err
	}
	c.settle(c.buildGraph())
	c.explore()
	if err := c.determinize(); err != nil {
		return nil, err
	}
	return c.result, c.checkUse()
}

type compiler struct {
	Declaration
	lexing
	product
	graph  []vertex
	result *Automaton
	opaque bool // even the outline's parts may not be participle's
}

func (c *compiler) giveUp(reason string) {
	if c.result.Inexact == "" {
		c.result.Inexact = reason
	}
}

func (a *Automaton) move(state uint16, text string, i int) (m move, size int) {
	class, size := a.alphabet.Class(text, i)
	return a.moves[int(state)*a.alphabet.End()+class], size
}

// Match reports whether text is a literal, and if so sets the text of its parts.
func (a *Automaton) Match(text string, parts *tags.Texts) bool {
	var offsets [2 * len(parts)]int
	state := uint16(start)
	for i := 0; i < len(text) && state != dead; {
		m, size := a.move(state, text, i)
		for set := m.marks; set != 0; set &= set - 1 {
			offsets[2+bits.TrailingZeros16(uint16(set))] = i
		}
		state, i = m.next, i+size
	}
	if a.shapeOf[state] < 0 {
		return false
	}
	shape := &a.Shapes[a.shapeOf[state]]
	offsets[2*shape.last+1] = len(text)
	for set := shape.held | 1<<tags.Sign; set != 0; set &= set - 1 {
		part := bits.TrailingZeros16(uint16(set))
		parts[part] = text[offsets[2*part]:offsets[2*part+1]]
	}
	return true
}

// Reach is how far a text reads as a literal, in bytes.
type Reach struct {
	Viable    int // the most that some literal starts with
	Longest   int // the most that is a literal
	Unpointed int // the most that is a literal without a point
}

// Reach reads from the start of text.
func (a *Automaton) Reach(text string) Reach {
	var r Reach
	for state := uint16(start); r.Viable < len(text); {
		m, size := a.move(state, text, r.Viable)
		if state = m.next; state == dead {
			break
		}
		r.Viable += size
		if shape := a.shapeOf[state]; shape >= 0 {
			if r.Longest = r.Viable; !a.Shapes[shape].held.has(tags.Point) {
				r.Unpointed = r.Viable
			}
		}
	}
	return r
}

// Follow returns the ASCII characters with which a literal can go on after text.
func (a *Automaton) Follow(text string) string {
	state := uint16(start)
	for i := 0; i < len(text); {
		m, size := a.move(state, text, i)
		state, i = m.next, i+size
	}
	var follow strings.Builder
	for r := range rune(utf8.RuneSelf) {
		if m, _ := a.move(state, string(r), 0); m.next != dead {
			follow.WriteRune(r)
		}
	}
	return follow.String()
}

// Alphabet returns a character of each class that the automaton tells apart.
func (a *Automaton) Alphabet() []rune { return a.alphabet.Samples }
