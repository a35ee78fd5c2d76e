// Package source finds the numeric literals in source files, by the rules that
// a dialect declares in its [grammar.Source].
package source

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/lexdfa"
	"github.com/numlit/numlit/grammar/internal/prefixes"
	"github.com/numlit/numlit/grammar/internal/relex"
	"github.com/numlit/numlit/grammar/internal/signs"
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
}

// Scanner reads the files of one dialect. It is safe for concurrent use.
type Scanner struct {
	dialect   *grammar.Dialect
	rules     *relex.Rules
	operands  []string
	operators signs.Set // the signs that are binary after an operand
	starts    [256]bool // the bytes with which a literal may start
}

// New returns a scanner, or an error if d's source rules are missing or wrong.
// Its literals end as those of [grammar.Dialect.Native] do.
func New(d *grammar.Dialect) (*Scanner, error) {
	d = d.Native()
	if err := d.Build(); err != nil {
		return nil, err
	}
	declared := d.Source()
	if len(declared.Lexer) == 0 {
		return nil, fmt.Errorf("the dialect %s has no source rules, so its literals cannot be told from comments and strings", d.Name())
	}
	definition, err := define(declared)
	if err != nil {
		return nil, fmt.Errorf("the source rules of %s: %w", d.Name(), err)
	}
	return &Scanner{
		dialect:   d,
		rules:     relex.Compile(definition, isNumber),
		operands:  declared.Operands,
		operators: signs.Operators(d),
		starts:    firstBytes(d),
	}, nil
}

// firstBytes spares most tokens the question whether they are a number.
func firstBytes(d *grammar.Dialect) (starts [256]bool) {
	dfa, err := lexdfa.Compile([]string{d.Pattern()}, [][]int{{0}}, nil)
	for c := range starts {
		starts[c] = err != nil || c >= utf8.RuneSelf || dfa.Step(dfa.Starts[0], dfa.ASCIIClass(byte(c))).Next != lexdfa.Dead
	}
	for _, first := range []byte(signs.All(d)) {
		starts[first] = true
	}
	return starts
}

func isNumber(r lexer.Rule) bool { return r.Name == numberRule }

func define(declared grammar.Source) (*lexer.StatefulDefinition, error) {
	definition, err := relex.Define(declared.Lexer)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(definition.Rules()["Root"], isNumber) {
		return nil, errors.New(`the state "Root" reads no literals: add the rule {Name: "Number"} to it`)
	}
	for _, name := range declared.Operands {
		if _, ok := definition.Symbols()[name]; !ok {
			return nil, fmt.Errorf("the operand %s is no token: name one of the lexer's rules", name)
		}
	}
	return definition, nil
}

// Scan yields the literals and the faults of a UTF-8 text, in order, in time
// that grows in line with its length. A sign is part of a literal where it
// touches it and follows none of the dialect's operands. A minus that the dialect
// has instead of "-" is part of it even there.
//
// It goes on after a fault, except when strings and comments nest more than
// 1,000 deep: that is an [ast.ErrLimit], and the last item.
func (s *Scanner) Scan(filename, text string) iter.Seq[Item] {
	return func(yield func(Item) bool) {
		p := pass{Scanner: s, yield: yield, pos: lexer.Position{Filename: filename, Line: 1, Column: 1}}
		p.parseAt = prefixes.Of(s.dialect, text)
		p.lexer = s.rules.Lex(text, p.number)
		p.run()
	}
}
