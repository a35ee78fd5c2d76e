package javascript

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	lineEnds = `\r\n\x{2028}\x{2029}`
	blank    = `[\s\v\pZ\x{FEFF}]`
	comment  = `//[^` + lineEnds + `]*|/\*[^*]*\*+([^*/][^*]*\*+)*/`
	escape   = `\\(\r\n|(?s:.))`
	// A name may have escapes, and "#" starts a private one.
	nameStart = `(\\u\{\w+\}|[a-zA-Z_$#\\]|[^[:ascii:]\pZ\x{FEFF}])`
	name      = nameStart + `(` + nameStart + `|\d)*`

	// keyword lists those that an expression or a statement can follow.
	keyword = `(await|break|case|continue|debugger|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)\b`
	// control opens parentheses that a statement follows, so they are no operand.
	control = `(if|while|with|for(\s+await)?)(\s|/\*[^*]*\*/)*\(`

	// declaration ends in a name or a string that no operator can follow, so a "/" on
	// the next line starts a statement.
	declaration = `(let|var)\s+` + name + `(\s*,\s*` + name + `)*|(break|continue)[ \t]+` + name +
		`|(import|from)[ \t]*("[^"\\\r\n]*"|'[^'\\\r\n]*')`

	regexpEscape = `\\[^` + lineEnds + `]`
	regexpClass  = `\[([^\]\\` + lineEnds + `]|` + regexpEscape + `)*\]`
	regexpBody   = `/([^/\[\\` + lineEnds + `]|` + regexpEscape + `|` + regexpClass + `)+/`
)

// What follows the "<" of type parameters, in Flow and TypeScript, and not that of JSX.
const (
	typeName = `([\w$]|[^[:ascii:]])+`
	gap      = `(\s|//.*\n|/\*[^*]*\*+([^*/][^*]*\*+)*/)*`
	// No element starts as <T,>, <T = U>, <T: U>, <T extends U> or <const T> does.
	typeParameter = `const\s|` + typeName + `\s*([,=]|:[^a-z]|\sextends\s+[^\s=>/])`
	// A function may start with a bare <T>. Unlike an element's text, its parameters
	// have types and no closing tag comes before its result, or an arrow follows them.
	// Nor can an element close a brace that it has not opened.
	parameter = `(\.\.\.)?(` + typeName + `|[{\[][^/]*[}\]])\??\s*:`
	signature = typeName + `\s*>\s*\((` + gap + `(` + parameter + `([^/]|/[/*]|\*/)*)?\)\s*(=>|:)|` +
		`([^<>{}]|\{[^<{}]*\}|\w<[^/<>]*>)*=>|([^<{}]|<[^/<{}])*\})`
)

func source() grammar.Source {
	operands := []string{
		"Name", "Property", "Closer", "CloseParenthesis", "CloseBrace", "Increment",
		"String", "CloseTemplate", "Regexp", "RegexpStatement", "CloseElement",
	}
	values := slices.Concat(operands, []string{"Number"})
	return grammar.Source{
		Extensions:   []string{".js", ".mjs", ".cjs"},
		Expectations: expectations(),
		Lexer:        sourceStates(),
		Operands:     operands,
		Conditions: []grammar.Condition{
			{Rule: "Regexp", NotAfter: values},
			{Rule: "OpenRegexp", NotAfter: values},
			// Only a parser can tell a block's brace from that of a value. But a
			// second division needs an operand after it, and seldom has a flag's name.
			{Rule: "RegexpStatement", After: []string{"CloseBrace"}, Before: `[ \t]*([.,;=&|?\[}\r\n]|$)`},
			// Elsewhere "of" is a name, which minifiers do hand out.
			{Rule: "Of", After: []string{"Name", "Declaration", "Of", "Property", "Closer", "CloseBrace"}},
			{Rule: "TypeParameters", NotAfter: values, Before: gap + `(` + typeParameter + `|` + signature + `)`},
			{Rule: "OpenElement", NotAfter: values, Before: `[\pL_$>]`},
			{Rule: "htmlClosing", Follows: `(\A|[` + lineEnds + `])(` + blank + `|/\*[^*]*\*/)*`}, // not in x-->0
			{Rule: "OpenChild", Before: `[^/]`},
		},
		Tolerated: sloppy(),
	}
}

func sourceStates() lexer.Rules {
	skipped := lexer.Rule{Name: "blank", Pattern: blank + `+|` + comment + `|#![^` + lineEnds + `]*`}
	openParenthesis := lexer.Rule{Name: "OpenParenthesis", Pattern: `\(`, Action: lexer.Push("parenthesis")}
	openBrace := lexer.Rule{Name: "OpenBrace", Pattern: `\{`, Action: lexer.Push("brace")}
	closeBrace := lexer.Rule{Name: "CloseBrace", Pattern: `\}`, Action: lexer.Pop()}
	openArguments := lexer.Rule{Name: "OpenArguments", Pattern: `<`, Action: lexer.Push("list of type arguments")}
	return lexer.Rules{
		"Root": {
			{Name: "Number"},
			skipped,
			{Name: "htmlOpening", Pattern: `<!--[^` + lineEnds + `]*`}, // the comments of old scripts
			{Name: "htmlClosing", Pattern: `-->[^` + lineEnds + `]*`},
			{Name: "String", Pattern: `"([^"\\\r\n]|` + escape + `)*"|'([^'\\\r\n]|` + escape + `)*'`},
			{Name: "OpenTemplate", Pattern: "`", Action: lexer.Push("template")},
			{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")},
			{Name: "OpenString", Pattern: `["']`, Action: lexer.Push("string")},
			{Name: "OpenCondition", Pattern: control, Action: lexer.Push("condition")},
			{Name: "Declaration", Pattern: declaration},
			{Name: "Keyword", Pattern: keyword},
			{Name: "Name", Pattern: name},
			{Name: "Spread", Pattern: `\.\.\.`},
			{Name: "Property", Pattern: `\.\s*` + name}, // which may be spelled like a keyword
			{Name: "Closer", Pattern: `[)\]]`},
			{Name: "CloseBrace", Pattern: closeBrace.Pattern},
			{Name: "Increment", Pattern: `\+\+|--`},
			{Name: "Shift", Pattern: `<<`}, // whose second half opens no element
			{Name: "Regexp", Pattern: regexpBody + `\w*`},
			{Name: "RegexpStatement", Pattern: regexpBody + `[dgimsuvy]*`},
			{Name: "OpenRegexp", Pattern: `/`, Action: lexer.Push("regular expression")},
			{Name: "OptionalCall", Pattern: `\?\.\s*<`}, // f?.<T>(x)
			{Name: "TypeParameters", Pattern: `<`},
			{Name: "OpenElement", Pattern: `<`, Action: lexer.Push("JSX element")},
		},

		// These are whole tokens, and push a state only if they are never closed.
		"comment":            {{Name: "restOfFile", Pattern: `(?s:.+)`}},
		"string":             {{Name: "restOfString", Pattern: `([^\\\r\n]|` + escape + `)+`}},
		"regular expression": {{Name: "restOfLine", Pattern: `.+`}},

		"condition": {
			{Name: "CloseCondition", Pattern: `\)`, Action: lexer.Pop()},
			{Name: "Of", Pattern: `of\b`},
			openParenthesis,
			lexer.Include("Root"),
		},
		"parenthesis": {
			{Name: "CloseParenthesis", Pattern: `\)`, Action: lexer.Pop()},
			openParenthesis,
			lexer.Include("Root"),
		},
		"template": {
			{Name: "CloseTemplate", Pattern: "`", Action: lexer.Pop()},
			{Name: "OpenSubstitution", Pattern: `\$\{`, Action: lexer.Push("brace")},
			{Name: "templateText", Pattern: "[^`$\\\\]+|" + escape + `|\$`},
		},
		"brace": {closeBrace, openBrace, lexer.Include("Root")},

		// JSX is often kept in .js files. Its text is passed over, as every
		// apostrophe in it would else open a string.
		"JSX element": {
			{Name: "CloseElement", Pattern: `/\s*>|</[^<>]*>`, Action: lexer.Pop()},
			{Name: "OpenChildren", Pattern: `>`, Action: lexer.Push("JSX text")},
			skipped,
			{Name: "Attribute", Pattern: `[^\s"'{}<>/]+|"[^"]*"|'[^']*'`},
			openBrace,
			openArguments, // <List<Item> size={5} />
		},
		"list of type arguments": {
			{Name: "Arrow", Pattern: `=>`},
			{Name: "CloseArguments", Pattern: `>`, Action: lexer.Pop()},
			openArguments,
			lexer.Include("Root"),
		},
		"JSX text": {
			{Name: "OpenChild", Pattern: `<`, Action: lexer.Push("JSX element")},
			{Name: "Text", Pattern: `[^<{]+`},
			openBrace,
			lexer.Return(),
		},
	}
}
