// Package source finds the numeric literals in source files, by the rules that
// a dialect declares in its [grammar.Source].
package source

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/relex"
)

// maxNesting is far beyond any real file. It bounds the memory that a hostile
// one can take.
const maxNesting = 1000

// The names of rules that have a meaning of their own.
const numberRule, badNumberRule = "Number", "BadNumber"

// Item is a literal in a file, or a fault.
type Item struct {
	// Literal always has its Text, less any [grammar.Escapes], and its Pos in the
	// file. For an unclosed string or comment, that is the opening mark.
	Literal ast.Literal
	// Value is the literal's value if Err is nil.
	Value eval.Value
	Err   *ast.Error
	// Tolerated says that the literal is malformed, and has its value by
	// [grammar.Source.Tolerated].
	Tolerated bool
	// Foreign says that this is no literal of the dialect, though it may be a number
	// to another. It then has no Value, and only the Text and Pos of its Literal.
	// [Scanner.Scan] yields no such items.
	Foreign bool
	Context Context
}

// Context is what package lint needs to know of a literal's surroundings. Two that are
// equal make no difference to it.
type Context = usage.Context

// Scanner reads the files of one dialect. It is safe for concurrent use.
type Scanner struct {
	dialect   *grammar.Dialect
	rules     *relex.Rules
	declared  grammar.Source
	types     eval.Rules
	operators automaton.Signs // the signs that are binary after an operand

	bareWords    bool
	readers      []reader // the dialect is the first
	others       func() *otherFinder
	otherVersion func() *Scanner // nil unless the language has versions
	places       []usage.Place
}

// New returns a scanner, or an error if d's source rules are missing or wrong.
func New(d *grammar.Dialect) (*Scanner, error) {
	if err := d.Build(); err != nil {
		return nil, err
	}
	s := &Scanner{dialect: d, declared: d.Source(), types: d.Rules(), operators: programOf(d).Operators()}
	if len(s.declared.Lexer) == 0 {
		return nil, fmt.Errorf("the dialect %s has no source rules, so its literals cannot be told from comments and strings", d.Name())
	}
	if err := s.compile(); err != nil {
		return nil, fmt.Errorf("the source rules of %s: %w", d.Name(), err)
	}
	return s, nil
}

func (s *Scanner) compile() (err error) {
	s.bareWords = usage.HasBareWords(s.declared)
	s.others = sync.OnceValue(func() *otherFinder { return newOtherFinder(s.declared.Others, s.readers[0].starts) })
	if s.rules, err = compileLexer(s.declared); err != nil {
		return err
	}
	if s.readers, err = readersOf(s.dialect); err != nil {
		return err
	}
	if s.places, err = usage.Places(s.declared); err != nil || s.declared.Versions == (grammar.Versions{}) {
		return err
	}
	return s.findOtherVersion()
}

func (s *Scanner) isOperand(rule *relex.Rule) bool {
	return rule.Number || rule.Name == badNumberRule || slices.Contains(s.declared.Operands, rule.Name)
}

// Scan yields the literals and the faults of a UTF-8 text, in order, in time
// that grows in line with its length. A sign is part of a literal where it
// touches it and follows none of the dialect's operands. A minus that the dialect
// has instead of "-" is part of it even there. A line ends with LF, CRLF or CR.
//
// It goes on after a fault, except when strings and comments nest more than
// 1,000 deep: that is an [ast.ErrLimit], and the last item.
func (s *Scanner) Scan(filename, text string) iter.Seq[Item] {
	return s.items(filename, text, forLiterals)
}

// ScanAll is Scan, but also yields the numbers that [grammar.Source.Excuses] pass over, such
// as gcc's 1.0q. They are [Item.Foreign].
func (s *Scanner) ScanAll(filename, text string) iter.Seq[Item] {
	return s.items(filename, text, forAll)
}

// ScanForLint is Scan for package lint. It also yields the texts that are numbers only
// to another of the file's usual readers, as 22:22 is to YAML 1.1, or that are an
// expected [grammar.Amount]. They are [Item.Foreign]. It leaves it to lint to explain a
// malformed literal, whose error has no Code until then.
func (s *Scanner) ScanForLint(filename, text string) iter.Seq[Item] {
	return s.items(filename, text, forLint)
}

func (s *Scanner) items(filename, text string, why purpose) iter.Seq[Item] {
	return func(yield func(Item) bool) { s.newPass(filename, text, why, yield).run() }
}

// Comments yields the comments and the blanks around them line by line, each with the
// position at which it starts, for a tool that takes directions from them.
func (s *Scanner) Comments(filename, text string) iter.Seq2[lexer.Position, string] {
	return func(yield func(lexer.Position, string) bool) {
		p := s.newSilentPass(filename, text)
		own := p.locator // the pass's is ahead, and to go back is slow
		from, to := 0, 0 // of the run that is not yet yielded
		more := true
		yieldRun := func() {
			for more && from < to {
				line, _, _ := strings.Cut(p.lines[from:to], "\n")
				if strings.TrimSpace(line) != "" {
					more = yield(own.position(from), line)
				}
				from += len(line) + 1
			}
		}
		p.comment = func(start, end int) bool {
			start, end = p.shifts.toFile(start), p.shifts.toFile(end)
			if start > to {
				yieldRun()
				from = start
			}
			to = end
			return more
		}
		p.run()
		yieldRun()
	}
}
