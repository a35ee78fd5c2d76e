package typescript

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	comment  = `//[^\r\n]*[\r\n]|/\*[^*]*\*+([^*/][^*]*\*+)*/`
	gap      = `(\s|` + comment + `)*`
	word     = `([\w$]|[^[:ascii:]])+`
	quoted   = `"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|` + "`(\\\\.|[^`\\\\])*`"
	division = gap + `/[^/*]`
	// typeText is what a type may have between brackets. A plus starts +readonly or +?.
	typeText = `[-\w$\s.,:;?|&[:^ascii:]]|=>|=[\s\w]|\+[r?]|` + quoted + `|` + comment
	// deepestType is how far the brackets in a type argument may nest. Much deeper,
	// the pattern would be too large for a DFA.
	deepestType = 8
)

// nested matches the text of types, whose brackets are in pairs.
func nested(depth int) string {
	if depth == 0 {
		return `(` + typeText + `)*`
	}
	return `(` + typeText + `|[<(\[{]` + nested(depth-1) + `[>)\]}])*`
}

// typeArguments matches what follows a "<" if that opens a list of types. At its top
// level it has only what a type can have, as "a < b && c > d" is two comparisons.
func typeArguments() string {
	inside := nested(deepestType - 1)
	group := `[(\[{]` + inside + `[>)\]}]`
	leading := `(` + gap + `[|&])?`
	prefixes := `((abstract|new|keyof|readonly|typeof|unique)\s+|(import|new)\s*|<[\w\s,]*>\s*)*`
	postfixes := `(` + gap + `(\.` + gap + word + `|[<\[]` + inside + `[>\]]))*`
	member := gap + prefixes + `(-?` + word + `|` + quoted + `|` + group + `)` + postfixes + gap
	separator := `((,|=>|\sis\s)` + leading + `|[|&])`
	conditional := `(\sextends\s` + nested(deepestType) + `)?`
	return leading + member + `(` + separator + member + `)*` + conditional + `>`
}

// addTypeArguments makes the ">" of "f<T> / 2" and "a as B<C> / 2" the end of an operand.
// Like the compiler, it also takes "a < b > /c/" for a division.
func addTypeArguments(s *grammar.Source) {
	root := s.Lexer["Root"]
	indexOf := func(name string) int {
		return slices.IndexFunc(root, func(r lexer.Rule) bool { return r.Name == name })
	}
	root = slices.Insert(root, indexOf("Shift"), lexer.Rule{Name: "TypeArguments", Pattern: `<`, Action: lexer.Push("list of type arguments")})
	root = slices.Insert(root, indexOf("Name"), lexer.Rule{Name: "AsVoid", Pattern: `(as|satisfies)\s+void\b`})
	// A type may also end a statement, which a regular expression on the next line follows.
	s.Lexer["Root"] = append(root, lexer.Rule{Name: "RegexpLine", Pattern: root[indexOf("RegexpStatement")].Pattern})
	addOperands(s, "CloseArguments", "AsVoid", "RegexpLine")
	s.Conditions = append(s.Conditions,
		// The first spares most runs the time that it takes to compile the second.
		grammar.Condition{Rule: "TypeArguments", After: endsOfValues, Before: nested(deepestType) + `>` + division},
		grammar.Condition{Rule: "TypeArguments", Before: typeArguments() + division},
		grammar.Condition{Rule: "RegexpLine", After: []string{"CloseArguments"}, Follows: `[\r\n]\s*`, Before: `[ \t]*([.,;=&|?\[}\r\n]|$)`},
	)
}

// endsOfValues are the tokens that end an operand and never a statement.
var endsOfValues = []string{"Name", "Property", "Closer", "CloseParenthesis", "CloseTemplate", "String", "Number", "Regexp", "NonNull"}

// addNonNull makes the "!" of "a! / 2" the end of an operand, unless it starts a line.
func addNonNull(s *grammar.Source) {
	s.Lexer["Root"] = append(s.Lexer["Root"], lexer.Rule{Name: "NonNull", Pattern: `!`})
	addOperands(s, "NonNull")
	s.Conditions = append(s.Conditions, grammar.Condition{Rule: "NonNull", After: endsOfValues, Follows: `\S[ \t]*`, Before: `[^=]`})
}

func addOperands(s *grammar.Source, names ...string) {
	s.Operands = append(s.Operands, names...)
	for i, c := range s.Conditions {
		if slices.Contains(c.NotAfter, "Name") {
			s.Conditions[i].NotAfter = append(c.NotAfter, names...)
		}
	}
}

// keepJSXToTSX lets a "<" open an element only in a .tsx file, as the
// compiler does.
func keepJSXToTSX(s *grammar.Source) {
	s.Conditions = append(s.Conditions, grammar.Condition{Rule: "OpenElement", Extensions: []string{".tsx"}})
}
