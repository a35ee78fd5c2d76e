package rust

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

const (
	wideBlanks = `\x{85}\x{200E}\x{200F}\x{2028}\x{2029}`
	word       = `(\w|[^[:ascii:]` + wideBlanks + `])+`
	mantissa   = `\d[\d_]*(\.\d[\d_]*)?`
	// A #! line has a path, where an inner attribute has a bracket or a comment.
	interpreterLine = `#![ \t]*/[^/*\n].*`
	// Nightly Rust has two more types of float.
	unstableFloat = mantissa + `([eE][-+]?_*\d[\d_]*)?f(16|128)\b`
	// The lexer rejects these before any macro sees them: a digit that the base lacks, a
	// prefix or an exponent with no digits, and a float in another base than ten.
	noToken = `0b[01_]*[2-9eE.]|0o[0-7_]*[89eE.]|0[bo]_*[^\d_]|0x_*[^[:xdigit:]_]|0x[[:xdigit:]_]+\.|` +
		mantissa + `[eE]([-+]_*[^\d_]|_*[^-+\d_]|_+[-+])`
	// The lint for overflow looks through parentheses: -(128i8) is valid.
	negatedGroup = `-\s*\(`
)

func source() grammar.Source {
	openComment := lexer.Rule{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")}
	// A brace is not among these, as a pattern or a statement may follow it.
	operands := []string{
		"Number", "Name", "Field", "String", "RawString", "Character",
		"EndOfOperand", "MacroWord", "UnstableFloat",
	}
	return grammar.Source{
		Extensions:   []string{".rs"},
		Expectations: expectations(),
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Field", Pattern: `\d+`},
				{Name: "Number"},
				{Name: "UnstableFloat", Pattern: unstableFloat},
				{Name: "blank", Pattern: `[\s\v` + wideBlanks + `]+|//.*|` + interpreterLine},
				openComment,
				{Name: "String", Pattern: `"(\\(?s:.)|[^"\\])*"`},
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "RawString", Pattern: `[bc]?r(#*)"`, Action: lexer.Push("raw string")},
				{Name: "Character", Pattern: `'(\\.[\w{}]*|[^'\\\n])'`},
				{Name: "Lifetime", Pattern: `'` + word},
				{Name: "Keyword", Pattern: `(break|if|in|let|match|mut|return|while|yield)\b`},
				{Name: "Name", Pattern: `(r#)?` + word},
				{Name: "Range", Pattern: `\.\.\.?`},
				{Name: "Dot", Pattern: `\.`},
				{Name: "EndOfOperand", Pattern: `[)\]?]`},
				{Name: "CloseBrace", Pattern: `\}`},
				{Name: "Attribute", Pattern: `#!?\[`, Action: lexer.Push("bracket")},
				{Name: "MacroCall", Pattern: `!\s*(` + word + `\s*)?[(\[{]`, Action: lexer.Push("bracket")},
				{Name: "NegatedGroup", Pattern: negatedGroup},
				{Name: "Negation", Pattern: `-`},
			},
			// The input of a macro or an attribute, where any suffix is valid.
			"bracket": {
				{Name: "Open", Pattern: `[(\[{]`, Action: lexer.Push("bracket")},
				{Name: "Close", Pattern: `[)\]}]`, Action: lexer.Pop()},
				{Name: "NegatedGroup", Pattern: negatedGroup, Action: lexer.Push("bracket")},
				{Name: "Field", Pattern: `\d+`},
				{Name: "Number"},
				{Name: "NoToken", Pattern: noToken}, // comes first to be no excuse
				{Name: "MacroWord", Pattern: mantissa + `([eE][-+])?` + word},
				lexer.Include("Root"),
			},
			"comment": {
				openComment,
				{Name: "closeComment", Pattern: `\*/`, Action: lexer.Pop()},
				{Name: "commentText", Pattern: `[^*/]+|[*/]`},
			},
			"raw string": {
				{Name: "rawEnd", Pattern: `"\1`, Action: lexer.Pop()},
				{Name: "rawText", Pattern: `[^"]+|"`},
			},
			"string": {{Name: "restOfFile", Pattern: `(?s:.+)`}},
		},
		Operands: append([]string{"CloseBrace", "Close"}, operands...),
		Conditions: []grammar.Condition{
			{Rule: "Field", After: []string{"Dot"}},
			{Rule: "MacroCall", After: []string{"Name"}},
			{Rule: "NegatedGroup", NotAfter: operands},
			{Rule: "Negation", NotAfter: operands},
		},
		Negations:      []string{"Negation", "NegatedGroup"},
		Excuses:        []string{"MacroWord", "UnstableFloat"},
		OverflowDenied: true,
		Inferred: []eval.Type{
			eval.Signed("i64", 64), eval.Unsigned("u64", 64),
			eval.Signed("i128", 128), eval.Unsigned("u128", 128),
		},
	}
}
