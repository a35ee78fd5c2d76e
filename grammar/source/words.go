package source

// This file reads the numbers of a language with bare words. There, a literal is
// held back until its word has ended, as more text makes a string of it.

import (
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/relex"
)

// reader is a dialect that may find a number in a file.
type reader struct {
	program *compile.Program
	starts  *relex.Pairs // the bytes with which a literal may start
}

// readersOf returns d, and then those that may find a number in what is text to it.
func readersOf(d *grammar.Dialect) ([]reader, error) {
	usual, err := usage.Readers(d)
	if err != nil {
		return nil, err
	}
	all := []reader{{programOf(d), startsOf(d)}}
	if usage.HasBareWords(d.Source()) {
		for _, other := range usual[1:] {
			if other.BareWords {
				all = append(all, reader{programOf(other.Dialect), startsOf(other.Dialect)})
			}
		}
	}
	return all, nil
}

// words is what a pass knows of the bare word that it is in.
type words struct {
	foreign bool // another reader has read the last number
	held    Item
	start   int // of the held item, in the lexer's text
	depth   int // the length of the stack in the held item's state, or zero
}

// word returns the length of a well-formed literal at the lexer's offset, or zero.
func (p *pass) word() (length int) {
	for i, cursor := range p.cursors {
		if !mayStart(p.readers[i].starts, p.lexer.Text[p.lexer.Offset:]) {
			continue
		}
		p.parsed, length, p.parseErr = cursor.ParseAt(p.lexer.Offset)
		if p.parseErr == nil {
			p.words.foreign = i > 0
			return length
		}
	}
	return 0
}

func mayStart(starts *relex.Pairs, text string) bool {
	return len(text) < 2 || starts.Has(text[0], text[1])
}

// hold keeps the number that has just been taken, and reports whether to go on.
func (p *pass) hold(start int) bool {
	held := &p.words.held
	*held = Item{Foreign: p.words.foreign}
	if !held.Foreign {
		held.Literal = p.parsed
	}
	p.locate(held, start)
	p.words.start = start
	return p.await(start)
}

// await waits for the end of the held item's word, and reports whether to go on.
func (p *pass) await(start int) bool {
	p.words.depth = len(p.lexer.Stack)
	if p.lexer.Top().Start != start { // this state's rule pushes nothing
		return p.release()
	}
	return true
}

// settle yields or drops the held item, if the next token tells whether its word
// has ended. It reports whether to go on.
func (p *pass) settle(next *relex.Rule) bool {
	switch {
	case p.words.depth == 0:
	case len(p.lexer.Stack) < p.words.depth || next == nil || next.Pops():
		return p.release()
	case !next.Dropped:
		p.words.depth = 0
	}
	return true
}

// release yields the held item, if there is one, and reports whether to go on.
func (p *pass) release() bool {
	if p.words.depth == 0 {
		return true
	}
	p.words.depth = 0
	held := &p.words.held
	if !held.Foreign {
		p.evaluateWord(held)
	}
	p.expect(held, p.words.start)
	return p.yield(*held)
}

// evaluateWord lets an overflow pass if the lenient rules do. A word may be meant
// as text, as the hash 556474e378 is, and must not fail its file.
func (p *pass) evaluateWord(item *Item) {
	p.evaluate(item)
	if item.Err == nil {
		return
	}
	lenient := p.types
	lenient.Lenient = true
	v, err := lenient.Eval(item.Literal)
	if err == nil {
		item.Value = v
		item.Err = nil
	}
}

// programOf takes a dialect that has been seen to build.
func programOf(d *grammar.Dialect) *compile.Program {
	p, _ := compile.Of(d)
	return p
}
