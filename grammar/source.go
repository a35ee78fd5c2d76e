package grammar

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"
)

// Source is what package source needs to find literals in a file.
type Source struct {
	// Extensions are those of the language's files, such as ".rhai".
	Extensions []string
	// Lexer splits a file into tokens, starting in the state "Root".
	//
	// A rule named "Number", with no pattern, stands for the dialect's literals.
	// A state that has it is code, in which any character that no rule takes is
	// an operator; only a point that dangles after an integer, as in "1.;", is
	// then reported. A token named "BadNumber" is reported as a malformed literal.
	//
	// Every state that is pushed must be popped. If the file ends first, or no
	// rule matches in a state that is not code, the error is "unclosed" and the
	// state's name.
	Lexer lexer.Rules
	// Operands names the tokens after which a sign is no part of a literal,
	// mostly because it is a binary operator there. A token whose name starts
	// in lower case, such as a comment, does not count.
	Operands []string
}

// Source returns a copy of the rules for source files, which may be empty.
func (d *Dialect) Source() Source {
	declared := d.spec.Source
	return Source{
		Extensions: slices.Clone(declared.Extensions),
		Lexer:      cloneRules(declared.Lexer),
		Operands:   slices.Clone(declared.Operands),
	}
}
