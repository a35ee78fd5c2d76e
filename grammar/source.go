package grammar

import (
	"maps"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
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
	// If the Number rule of "Root" pushes a state, the language has bare words:
	// what is no literal is text, never an error. So is a literal that the state
	// goes on with, by a token that neither pops it nor is a comment or a blank.
	// An overflow is then read as by [Lenient].
	//
	// A token whose name starts in lower case is a comment or a blank, unless it
	// is in a string: a state that is not code, and that another kind of token
	// has pushed.
	//
	// Every state that is pushed must be popped. If the file ends first, or no
	// rule matches in a state that is not code, the error is "unclosed" and the
	// state's name. A rule that pops may match the file's end, with \z.
	Lexer lexer.Rules
	// Operands names the tokens after which a sign is no part of a literal,
	// mostly because it is a binary operator there. A token whose name starts
	// in lower case, such as a comment, does not count.
	Operands []string
	// Conditions limit where some of the Lexer's rules apply.
	Conditions []Condition
	// Negations names the tokens that are, or may be, a unary minus that stands
	// apart. A literal after one gets the Sign "-", though its Text stays the
	// same, if it is in range only then, as in Java's "- 2147483648".
	Negations []string
	// Excuses names the rules, listed after "Number", that take a malformed
	// literal in its place, as where a macro may be given any word.
	Excuses []string
	// Macros is for a language in which only some calls excuse a malformed literal.
	Macros Macros
	// Escapes are replaced before the Lexer sees the text.
	Escapes Escapes
	// Versions lets a file choose another dialect for a part of itself.
	Versions Versions
	// Layout is for a language whose values have keys, or whose indentation counts.
	Layout Layout
	// Others are the other languages that are found in such files, or in their place.
	Others []Other

	// Inferred lists the types that context may give a literal without a suffix.
	// One that its own type cannot hold has the first of these that can: an
	// integer type for an integer, and another for a float.
	Inferred []eval.Type
	// InferredAfter, if there are any, names the only tokens that are such a
	// context, as C's "UINT64_C(" is.
	InferredAfter []string
	// TypedAfter names the tokens that state the type of the literal after them,
	// as YAML's "!!float" does.
	TypedAfter map[string]eval.Type
	// Tolerated reads the malformed literals that the language's implementation
	// still takes, such as JavaScript's 017. It may be nil.
	Tolerated *Dialect
	// OverflowDenied says that the implementation rejects an overflow unless it is
	// told to be lenient, as rustc does. Package lint then leaves it an error.
	OverflowDenied bool

	// Readers holds the usual readers of the same files: the names of built-in
	// dialects, each with what a message calls it, such as "YAML 1.1". It may hold
	// the language's own too. Package lint warns where they disagree. One
	// without bare words counts only for the numbers that it takes too.
	Readers map[string]string
	// Lookalikes are the texts that people write bare, and that read as numbers.
	Lookalikes []Lookalike
	// Expectations name the keys and calls that expect a certain kind of number.
	// The first that bears on a literal counts.
	Expectations []Expectation
}

// Macros tells which calls may be those of a macro: those of a name that is mostly in
// capitals, and of one that the file has defined.
type Macros struct {
	// Argument names a rule that is an excuse only in the parentheses of such a call.
	Argument string
	// Definition names a token that pushes a state, and that ends in a macro's name, or
	// in that and its parameters.
	Definition string
}

// Escapes are what a language replaces even inside a token, as C joins lines and Java
// reads \u0031 as 1. A literal has its Text without them, and its Pos in the file.
type Escapes struct {
	// Starts has the characters with which one may start.
	Starts string
	// Read returns the length of the escape at the start of a text, or zero, and
	// what it stands for.
	Read func(text string) (length int, meaning string)
	// Verbatim names a token that counts only if it has no escape in it, as the end
	// of a raw string in C++.
	Verbatim string
}

// Versions tells how a file chooses another version of its language, whose source rules
// have the same names for these tokens.
type Versions struct {
	// Directive names the token that may choose. The choice lasts until the next run of
	// such tokens, or until a token named End that comes after another kind.
	Directive, End string
	// Text is the directive that chooses the built-in Dialect. Any blanks may part its words.
	Text, Dialect string
}

// Layout names the tokens and states of a [Source] that give a file its outline.
//
// A key or a bullet in the state "Root" opens an entry, which lasts until a line
// starts in its column or further left. A bullet in a key's column is still part
// of the key's entry. In another state, an entry lasts until the next, or until
// that state is left. Comments and blanks never count as the start of a line.
type Layout struct {
	// Keys names the tokens that follow a key, as ":" does. The key starts with the
	// latest token that was taken in code, and names the literals of its entry.
	Keys []string
	// Bullets names the tokens that start an item of a list, which has the list's key.
	Bullets []string
	// Indented names the states that end with the innermost entry or with the file,
	// and are never unclosed.
	Indented []string
}

// Other tells how another language shows itself in a file, by regular expressions
// of which any may be empty. Sign and Part are tried where a token starts in a state
// that is code, and so never inside a comment or a string.
type Other struct {
	// Name names it in a message: "assembly".
	Name string
	// Start matches at the start of a file that is all in this language.
	Start string
	// Sign matches somewhere in such a file.
	Sign string
	// Part matches a piece of this language in a file that is otherwise not.
	Part string
	// Except overrules the three where it matches too.
	Except string
}

// Lookalike is a kind of text that its author means as text, though it reads as
// a number unless it is quoted.
type Lookalike struct {
	// What names it in a message: "a version".
	What string
	// Text and Key are regular expressions that must match in the literal, and in
	// its key as that is written. An empty one always matches.
	Text, Key string
}

// Condition limits a rule of a [Source] by what surrounds its token, as a "/"
// starts a regular expression only where no operand comes before it. All the
// conditions of a rule must hold.
type Condition struct {
	// Rule is the rule's name, which may be "Number".
	Rule string
	// After, if there are any, and NotAfter name the token before. As for
	// Operands, those in lower case do not count. The name "" stands for the
	// start of the file, and for a character that no rule takes.
	After, NotAfter []string
	// Before is a regular expression that must match from the token's end.
	Before string
	// Follows is one that must match up to the token's start. It sees 300 bytes.
	Follows string
	// AtLineStart says that nothing, not even a blank, precedes the token on its line.
	AtLineStart bool
	// Extensions, if there are any, are those of the only files in which the rule
	// applies, as JSX does in ".tsx". Letter case does not count.
	Extensions []string
}

// Source returns a copy of the rules for source files, which may be empty.
func (d *Dialect) Source() Source {
	s := d.spec.Source
	s.Extensions = slices.Clone(s.Extensions)
	s.Lexer = compile.CloneRules(s.Lexer)
	s.Operands = slices.Clone(s.Operands)
	s.Negations = slices.Clone(s.Negations)
	s.Excuses = slices.Clone(s.Excuses)
	s.Inferred = slices.Clone(s.Inferred)
	s.InferredAfter = slices.Clone(s.InferredAfter)
	s.Layout.Keys = slices.Clone(s.Layout.Keys)
	s.Layout.Bullets = slices.Clone(s.Layout.Bullets)
	s.Layout.Indented = slices.Clone(s.Layout.Indented)
	s.Others = slices.Clone(s.Others)
	s.TypedAfter = maps.Clone(s.TypedAfter)
	s.Readers = maps.Clone(s.Readers)
	s.Lookalikes = slices.Clone(s.Lookalikes)
	s.Expectations = slices.Clone(s.Expectations)
	for i := range s.Expectations {
		s.Expectations[i].Calls = slices.Clone(s.Expectations[i].Calls)
	}
	s.Conditions = slices.Clone(s.Conditions)
	for i := range s.Conditions {
		condition := &s.Conditions[i]
		condition.After = slices.Clone(condition.After)
		condition.NotAfter = slices.Clone(condition.NotAfter)
		condition.Extensions = slices.Clone(condition.Extensions)
	}
	return s
}
