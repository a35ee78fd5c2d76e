// Package source finds the numeric literals in source files, by the rules that
// a dialect declares in its [grammar.Source].
package source

import (
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/expect"
	"github.com/numlit/numlit/internal/readers"
	"github.com/numlit/numlit/internal/relex"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/terse"
)

// maxNesting is far beyond any real file. It bounds the memory that a hostile
// one can take.
const maxNesting = 1000

// The names of rules that have a meaning of their own.
const numberRule, badNumberRule = "Number", "BadNumber"

// Item is a literal in a file, or a fault.
type Item struct {
	// Literal always has its Text and its Pos in the file. For an unclosed
	// string or comment, that is the opening mark.
	Literal ast.Literal
	// Value is the literal's value if Err is nil.
	Value eval.Value
	Err   *ast.Error
	// Tolerated says that the literal is malformed, and has its value by
	// [grammar.Source.Tolerated].
	Tolerated bool
	// Key is the key of the literal, or of the list that it is in, as it is
	// written. It is empty unless the language has a [grammar.Layout].
	Key string
	// Foreign says that this is text to the dialect, and a number only to another
	// of its readers. It then has no Value, and only the Text and Pos of its
	// Literal. Only [Scanner.ScanForLint] yields such items.
	Foreign bool
	// Padded says that the literal's leading zeros only line up a decimal count,
	// as those of 010 do after 009.
	Padded bool
	// Typed says that the file states the literal's type, by one of
	// [grammar.Source.TypedAfter], so that no reader has to guess it.
	Typed bool
	// Expected is what the literal's key or call expects, if that bears on this
	// literal: it is nil for a mode of 420, but not for 644. It must not be changed.
	Expected *grammar.Expectation
}

// Scanner reads the files of one dialect. It is safe for concurrent use.
type Scanner struct {
	dialect   *grammar.Dialect
	rules     *relex.Rules
	declared  grammar.Source
	types     eval.Rules
	operators signs.Set // the signs that are binary after an operand

	bareWords bool
	readers   []reader // the dialect is the first
	others    func() *otherFinder
	places    []expect.Place

	terse bool // syntax errors are not explained
}

func init() {
	terse.Scanner = func(scanner any) { scanner.(*Scanner).terse = true }
}

// New returns a scanner, or an error if d's source rules are missing or wrong.
func New(d *grammar.Dialect) (*Scanner, error) {
	if err := d.Build(); err != nil {
		return nil, err
	}
	declared := d.Source()
	if len(declared.Lexer) == 0 {
		return nil, fmt.Errorf("the dialect %s has no source rules, so its literals cannot be told from comments and strings", d.Name())
	}
	rules, err := compile(declared)
	if err != nil {
		return nil, fmt.Errorf("the source rules of %s: %w", d.Name(), err)
	}
	usual, err := readersOf(d)
	if err != nil {
		return nil, fmt.Errorf("the source rules of %s: %w", d.Name(), err)
	}
	places, err := expect.Compile(declared)
	if err != nil {
		return nil, fmt.Errorf("the source rules of %s: %w", d.Name(), err)
	}
	return &Scanner{
		dialect:   d,
		rules:     rules,
		declared:  declared,
		types:     d.Rules(),
		operators: signs.Operators(d),
		bareWords: readers.HasBareWords(declared),
		readers:   usual,
		others:    sync.OnceValue(func() *otherFinder { return newOtherFinder(declared.Others, usual[0].starts) }),
		places:    places,
	}, nil
}

func (s *Scanner) isOperand(rule *relex.Rule) bool {
	return rule.Number || rule.Name == badNumberRule || slices.Contains(s.declared.Operands, rule.Name)
}

// Scan yields the literals and the faults of a UTF-8 text, in order, in time
// that grows in line with its length. A sign is part of a literal where it
// touches it and follows none of the dialect's operands. A minus that the dialect
// has instead of "-" is part of it even there.
//
// It goes on after a fault, except when strings and comments nest more than
// 1,000 deep: that is an [ast.ErrLimit], and the last item.
func (s *Scanner) Scan(filename, text string) iter.Seq[Item] {
	return func(yield func(Item) bool) { s.newPass(filename, text, s.readers[:1], yield).run() }
}

// ScanForLint is Scan, but also yields the texts that are numbers only to another
// of the file's usual readers, as 22:22 is to YAML 1.1, or that are an expected
// [grammar.Amount]. They are [Item.Foreign].
func (s *Scanner) ScanForLint(filename, text string) iter.Seq[Item] {
	return func(yield func(Item) bool) {
		p := s.newPass(filename, text, s.readers, yield)
		p.seeksAmounts = s.bareWords && p.outline != nil
		p.run()
	}
}

// Comments yields the offset and the text of each run of comments and blanks, for
// a tool that takes directions from them.
func (s *Scanner) Comments(text string) iter.Seq2[int, string] { return s.CommentsIn("", text) }

// CommentsIn is Comments for a file whose extension may decide which rules apply.
// See [grammar.Condition].
func (s *Scanner) CommentsIn(filename, text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		from, to := 0, 0
		more := true
		p := s.newSilentPass(filename, text)
		p.comment = func(start, end int) bool {
			if start > to {
				more = from == to || yield(from, text[from:to])
				from = start
			}
			to = end
			return more
		}
		p.run()
		if more && from < to {
			yield(from, text[from:to])
		}
	}
}
