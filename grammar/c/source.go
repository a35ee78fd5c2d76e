package c

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// The pieces of a line.
const (
	lineComment  = `//[^\r\n]*`
	blockComment = `/\*[^*]*\*+([^*/][^*]*\*+)*/`
	gap          = `([ \t\f\v]|` + blockComment + `)*`
	openString   = `"(\\[^\r\n]|[^"\\\r\n])*`
	// To gcc, an apostrophe that is not closed takes the rest of its line.
	character = `'(\\[^\r\n]|[^'\\\r\n])*'?`
	// A comment can carry a line on, unless its mark is in quotes.
	restOfLine = `(` + lineComment + `|` + blockComment + `|` + openString + `"?|` + character + `|[^\r\n])*`
	name       = `([A-Za-z_$]|[^[:ascii:]])([\w$]|[^[:ascii:]])*`
)

// Preprocessing numbers, which need never become constants.
const (
	numberPart          = `([eEpP][-+]|'?\w|[.$]|[^[:ascii:]])`
	preprocessingNumber = `\.?\d` + numberPart + `*`
	endOfNumber         = `[^\w.'$[:^ascii:]]|$`
	// In a call, the next bracket that is not one of a pair closes a parenthesis.
	restOfCall = `([^;{}()]|\([^;{}()]*\))*\)`
	// Other words, such as the 4x4 of init(4x4), are often given to a macro in lower case
	// that another file defines. An integer with a digit that its base lacks is not.
	wrongDigit = `0[xX]` + numberPart + `+|0([0-7']*[89]|[bB][01']*[2-9]|[oO]\d)[\d']*` +
		`(` + userSuffix + `|(?i:[ulzwb]+|u?i\d+))?`
)

// A parenthesis after an operator, a keyword or a cast is no macro's.
const (
	pair         = `\(([^;{}()]|\([^;{}()]*\))*\)`
	closed       = `([^;{}()"']|"[^"\n]*"|'\\?.'|` + pair + `)`
	groupKeyword = `\b(case|elif|else|if|return|sizeof|switch|while)`
	parentheses  = `(\s*\([\w *]*\))?[\s(]*\(`
	openGroup    = `([-+*/%&|^~!<>=?:,\[]|` + groupKeyword + `)` + parentheses
	// From a place that is outside any call, only such parentheses are opened.
	firstGroup = `(\A|[;{}])` + closed + `*?` + openGroup + `|([;{}=]|` + groupKeyword + `)` + parentheses
	forLoop    = `\bfor\s*\(([^;{}]*;){0,2}`
	openGroups = `(` + firstGroup + `|` + forLoop + `)(` + closed + `|` + openGroup + `)*?`
)

// Constants whose types the dialect lacks: those of gcc, of Microsoft's compiler,
// of C23's _BitInt and decimal floats, and of C++, whose headers also end in .h.
const (
	anyInteger = `(0[xX][[:xdigit:]']+|0[bB][01']+|0[0-7']*|[1-9][\d']*)`
	anyFloat   = `(0[xX][[:xdigit:]'.]+[pP][-+]?\d+|(\d[\d']*\.[\d']*|\.\d[\d']*)([eE][-+]?\d+)?|\d[\d']*[eE][-+]?\d+)`

	integerSuffix = `(?i:u?(wb|z|i(8|16|32|64|128))|(wb|z)u|[ul]*[ij][ul]*)`
	floatType     = `([flqw]|d[fdl]?|b?f16|[fd](32|64|128)x?)`
	floatSuffix   = `(?i:[ij]` + floatType + `?|` + floatType + `[ij]?|u?(h|ll?)?[kr])`
	userSuffix    = `(_+[A-Za-z]\w*|h|min|[mun]?s|d|y)`

	extendedConstant = `(` + anyFloat + `(` + userSuffix + `|` + floatSuffix + `)|` +
		anyInteger + `(` + userSuffix + `|` + integerSuffix + `))`
)

// hexDigits are seven or more that would pass for a float with a great exponent. As
// all of a macro's argument they are for it to paste to 0x: C(3360e827).
const hexDigits = `(\d{3,}[eE]\d{3}|\d+[eE]\d{3}[[:xdigit:]]{2})[[:xdigit:]]*`

// unsignedMacro starts the call of a macro that adds an unsigned suffix: the
// standard's, or a library's own form of it.
const unsignedMacro = `(([A-Z_]*_)?G?U(INT(64|MAX)|64)_C(ONSTANT)?|UINT64CONST|_?ULL?)[ \t]*\(`

// Directives. Outside a macro's body, any # or its digraph starts one.
const (
	directive     = `(#|%:)` + gap
	nextDirective = `[\r\n]` + gap + directive
	headerName    = `(<[^>\r\n]*>|"[^"\r\n]*")`
	header        = directive + `(include(_next)?|import|embed)` + gap + headerName +
		`|__has_(include(_next)?|embed)[ \t]*\([ \t]*` + headerName
	textDirective = directive + `((error|warning|pragma|line|include|ident)\b|\d)` + restOfLine
	// It takes the macro's name, which is no operand to a sign after it.
	define = directive + `define\b` + gap + name + `(\([\w$, \t.]*\))?`
	// What follows #if where its group is never compiled.
	falseCondition = gap + `(0|\(0\))` + gap + `(//|[\r\n])`
)

func source() grammar.Source {
	skippedLine := lexer.Rule{Name: "SkippedLine", Pattern: `[\r\n]` + restOfLine}
	innerIf := lexer.Rule{Name: "InnerIf", Pattern: nextDirective + `if(n?def)?\b` + restOfLine, Action: lexer.Push("#if")}
	return grammar.Source{
		Extensions:   []string{".c", ".h"},
		Expectations: expectations(),
		Lexer: lexer.Rules{
			"Root": append(codeRules(), []lexer.Rule{
				{Name: "FalseIf", Pattern: directive + `(el)?if\b`, Action: lexer.Push("#if 0")},
				{Name: "lineEnd", Pattern: `[\r\n]\s*`},
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Define", Pattern: define, Action: lexer.Push("#define")},
				{Name: "TextDirective", Pattern: textDirective},
				{Name: "Directive", Pattern: directive + `[a-z]*`},
				{Name: "WrongDigit", Pattern: wrongDigit},
				{Name: "Grouped", Pattern: preprocessingNumber}, // comes first to be no excuse
				{Name: "Argument", Pattern: preprocessingNumber},
			}...),
			"#define": append(codeRules(), []lexer.Rule{
				{Name: "MacroText", Pattern: preprocessingNumber + `|` + openString},
				{Name: "EndOfMacro", Pattern: `[\r\n]|\z`, Action: lexer.Pop()},
			}...),
			// Only the condition is read: each later line is one token.
			"#if 0": {
				{Name: "Number"},
				{Name: "remark", Pattern: lineComment + `|` + blockComment},
				innerIf,
				{Name: "FalseElif", Pattern: nextDirective + `elif\b`},
				{Name: "EndOfGroup", Pattern: nextDirective + `(else|elif(n?def)?|endif)\b`, Action: lexer.Pop()},
				skippedLine,
			},
			"#if": {
				innerIf,
				{Name: "InnerEndif", Pattern: nextDirective + `endif\b` + restOfLine, Action: lexer.Pop()},
				skippedLine,
			},
			"raw string": {
				{Name: "rawEnd", Pattern: `\)\1"`, Action: lexer.Pop()},
				{Name: "rawText", Pattern: `[^)]+|\)`},
			},
			// Only what is never closed enters these.
			"comment": {{Name: "restOfFile", Pattern: `(?s:.+)`}},
			"string":  {{Name: "text", Pattern: `[^\r\n]+`}},
		},
		Operands: []string{
			"Name", "String", "Character", "EndOfOperand", "Increment",
			"ExtendedConstant", "WrongDigit", "Argument", "MacroText",
		},
		Conditions: []grammar.Condition{
			{Rule: "FalseIf", Before: falseCondition},
			{Rule: "FalseElif", Before: falseCondition},
			{Rule: "WrongDigit", Before: endOfNumber},
			{Rule: "Grouped", Follows: openGroups},
			{Rule: "HexArgument", Follows: `\b[A-Z][A-Z\d_]*\(`, Before: `\)`},
			{Rule: "Argument", Before: restOfCall},
		},
		Excuses:       []string{"ExtendedConstant", "Argument", "MacroText"},
		Macros:        grammar.Macros{Argument: "WrongDigit", Definition: "Define"},
		Escapes:       grammar.Escapes{Starts: `\`, Read: splice, Verbatim: "rawEnd"},
		Others:        []grammar.Other{assembly()},
		Inferred:      []eval.Type{eval.Unsigned("unsigned long", 64)},
		InferredAfter: []string{"UnsignedMacro"},
	}
}

// splice joins two lines at a backslash. gcc lets blanks follow that.
func splice(text string) (length int, meaning string) {
	rest := strings.TrimLeft(text[1:], " \t")
	next := strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n")
	if len(next) == len(rest) {
		return 0, ""
	}
	return len(text) - len(next), ""
}

// codeRules are those that a macro's body shares with the rest of a file.
func codeRules() []lexer.Rule {
	return []lexer.Rule{
		{Name: "Increment", Pattern: `\+\+|--`},
		{Name: "HexArgument", Pattern: hexDigits},
		{Name: "Number"},
		{Name: "ExtendedConstant", Pattern: extendedConstant + `\b`},
		{Name: "blank", Pattern: `[ \t\f\v]+|` + lineComment + `|` + blockComment},
		{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")},
		{Name: "String", Pattern: openString + `"`},
		{Name: "Character", Pattern: character},
		{Name: "RawString", Pattern: `(?:u8|[uUL])?R"([^\s()\\]*)\(`, Action: lexer.Push("raw string")},
		{Name: "Header", Pattern: header},
		{Name: "Keyword", Pattern: `(case|else|return)\b`},
		{Name: "UnsignedMacro", Pattern: unsignedMacro},
		{Name: "Name", Pattern: name},
		{Name: "EndOfOperand", Pattern: `[)\]]`},
		{Name: "Ellipsis", Pattern: `\.\.\.`},
	}
}
