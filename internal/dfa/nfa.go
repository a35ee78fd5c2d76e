package dfa

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"
)

// noChar stands before the start of a text, and after its end.
const noChar rune = -1

// nfa is the programs of some patterns, one after another.
type nfa struct {
	insts  []syntax.Inst // a match holds its pattern in Arg
	starts [][]uint32    // the entries of each list's patterns
}

// treeEdit changes a parsed pattern. To print the result and parse it again would take
// long with a set such as \pL.
type treeEdit func(*syntax.Regexp) *syntax.Regexp

// link compiles patterns, after an edit that may be nil.
func link(patterns []string, lists [][]int, edit treeEdit) (nfa, error) {
	var n nfa
	var entries []uint32
	for i, pattern := range patterns {
		re, err := syntax.Parse(pattern, syntax.Perl)
		if err != nil {
			return nfa{}, err
		}
		if edit != nil {
			re = edit(re)
		}
		prog, err := syntax.Compile(re.Simplify())
		if err != nil {
			return nfa{}, err
		}
		entries = append(entries, n.add(prog, i))
	}
	if lists == nil {
		n.starts = [][]uint32{entries}
	}
	for _, list := range lists {
		var threads []uint32
		for _, pattern := range list {
			threads = append(threads, entries[pattern])
		}
		n.starts = append(n.starts, threads)
	}
	return n, nil
}

// add appends a pattern's program to the others, and returns its entry.
func (n *nfa) add(prog *syntax.Prog, pattern int) uint32 {
	offset := uint32(len(n.insts))
	for _, inst := range prog.Inst {
		inst.Out += offset
		switch inst.Op {
		case syntax.InstAlt, syntax.InstAltMatch:
			inst.Arg += offset
		case syntax.InstMatch:
			inst.Arg = uint32(pattern)
		}
		n.insts = append(n.insts, inst)
	}
	return offset + uint32(prog.Start)
}

// simulate is [Matcher.Match] with no DFA. The memo's states are single instructions.
func (n *nfa) simulate(list int, text string, memo *Memo) (pattern, length int) {
	if memo.threads == nil {
		memo.threads = n.newClosure()
	}
	pattern, length, stop := memo.threads.read(n.starts[list], text, len(text), &memo.failed)
	if stop-length > stride {
		memo.threads.read(n.starts[list], text, length, &memo.failed)
	}
	return pattern, length
}

// read matches, and tells where it stopped. It drops the threads that have failed
// before, and adds to those the ones that it has after the offset doomed.
func (c *closure) read(start []uint32, text string, doomed int, failed *visits) (pattern, length, stop int) {
	pattern = NoRule
	c.next = append(c.next[:0], start...)
	for previous := noChar; len(c.next) > 0; {
		r, size := utf8.DecodeRuneInString(text[stop:])
		if size == 0 {
			r = noChar
		}
		c.close(c.next, previous, r)
		if c.match != NoRule {
			pattern, length = int(c.match), stop
		}
		c.take(r)
		previous = r
		stop += size
		place := len(text) - stop
		if !isCheckpoint(place, size) {
			continue
		}
		c.next = slices.DeleteFunc(c.next, func(pc uint32) bool { return failed.has(pc, place) })
		if stop > doomed {
			for _, pc := range c.next {
				failed.add(pc, place)
			}
		}
	}
	return pattern, length, stop
}

// closure follows the instructions that take no character.
type closure struct {
	insts   []syntax.Inst
	visited []bool
	trail   []uint32 // what is set in visited

	// The result of close.
	ready []uint32
	match int16

	next []uint32 // the result of take
}

func consumes(inst *syntax.Inst) bool { return inst.Op >= syntax.InstRune }

func (n *nfa) newClosure() *closure {
	return &closure{insts: n.insts, visited: make([]bool, len(n.insts))}
}

// take steps the ready instructions over a character, or over noChar for the end.
func (c *closure) take(r rune) {
	c.next = c.next[:0]
	for _, pc := range c.ready {
		if inst := &c.insts[pc]; r != noChar && inst.MatchRune(r) {
			c.next = append(c.next, inst.Out)
		}
	}
}

// close finds the instructions that are ready for the next character. A match
// cuts off every less preferred one.
func (c *closure) close(threads []uint32, previous, next rune) {
	for _, pc := range c.trail {
		c.visited[pc] = false
	}
	c.trail = c.trail[:0]
	c.ready, c.match = c.ready[:0], NoRule
	context := syntax.EmptyOpContext(previous, next)
	for _, pc := range threads {
		c.follow(pc, context)
	}
}

func (c *closure) follow(pc uint32, context syntax.EmptyOp) {
	if c.visited[pc] || c.match != NoRule {
		return
	}
	c.visited[pc] = true
	c.trail = append(c.trail, pc)
	switch inst := &c.insts[pc]; inst.Op {
	case syntax.InstFail:
	case syntax.InstMatch:
		c.match = int16(inst.Arg)
	case syntax.InstAlt, syntax.InstAltMatch:
		c.follow(inst.Out, context)
		c.follow(inst.Arg, context)
	case syntax.InstEmptyWidth:
		if syntax.EmptyOp(inst.Arg)&^context == 0 {
			c.follow(inst.Out, context)
		}
	case syntax.InstCapture, syntax.InstNop:
		c.follow(inst.Out, context)
	default:
		c.ready = append(c.ready, pc)
	}
}
