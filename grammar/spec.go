package grammar

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
)

// Spec is all of a dialect's declaration but its grammar struct. The dialect
// keeps it, so do not change its maps and slices afterwards.
type Spec struct {
	// Name is the language's name, in lower case.
	Name string
	// Lexer splits one literal into tokens, starting in the state "Root". The
	// first rule that matches wins, not the longest.
	Lexer lexer.Rules
	// Types gives the literals their types and values. Its Lenient is set by
	// the option.
	Types eval.Rules

	// Bases gives the base, 2 to 36, of each prefix. A prefix is looked up in
	// lower case and without separators, and may also follow the digits, as
	// in 0FFh. Nil means 0b, 0o and 0x.
	Bases map[string]int
	// Separator may stand among digits, where the lexer allows; zero means '_'.
	Separator rune
	// LeadingZeroOctal makes an integer octal if it has no prefix and starts
	// with 0, as in C. A literal whose type is no integer stays decimal.
	LeadingZeroOctal bool
	// DigitNames says that names may start with a digit. In a larger text, a
	// word that is no literal is then a name, not a malformed number.
	DigitNames bool

	// Source tells what surrounds literals in source files. It is optional.
	Source Source

	// Options lists the dialect's options besides Lenient. The function that
	// makes the Spec puts the chosen ones into effect.
	Options []Option
	// Exclusive lists pairs of options that cannot be chosen together.
	Exclusive [][2]Option
}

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
	// Operands names the tokens after which a sign is a binary operator. A token
	// whose name starts in lower case, such as a comment, does not count.
	Operands []string
}

// Option is a named variation of a dialect.
type Option string

// Lenient is an option of every dialect. It gives an out-of-range literal the
// value that the language's implementation gives it, if any, and never
// changes the syntax.
const Lenient Option = "lenient"
