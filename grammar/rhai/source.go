package rhai

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

// Rhai's tokeniser joins a minus to digits after these keywords and symbols,
// and after no other token (Token::is_next_unary). So it does not after "=>",
// "break", "switch" or "}", although the minus may be unary there.
const (
	joiningKeyword = `(if|while|until|in|return|throw)`
	joiningSymbol  = `\.\.=?|\?[?\[]|&&|\|\||(\*\*|<<|>>|[-+*/%&|^=!<>])=?|[;:,({\[]`
)

// longerSymbol lists the other tokens that start like a joining symbol. Most are
// reserved for custom syntax.
const longerSymbol = `=>|[=!]==|\.\.\.|::<?|:[=;]|\+\+|--|->|<[-|]|\|>|\(\*|\*\)|!\.`

const nameCharacter = `(\w|[^[:ascii:]\pZ\pP\pS])`

func source() grammar.Source {
	openComment := lexer.Rule{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")}
	escape := lexer.Rule{Name: "escape", Pattern: `\\(\r\n|(?s:.))`}
	return grammar.Source{
		Extensions: []string{".rhai"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `[\s\pZ]+|(//|#!)[^\r\n]*`},
				openComment,
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Apostrophe", Pattern: `'`, Action: lexer.Push("character")},
				{Name: "Backtick", Pattern: "`", Action: lexer.Push("multi-line string")},
				{Name: "RawString", Pattern: `(#+)"`, Action: lexer.Push("raw string")},
				{Name: "Hash", Pattern: `#+\{?`},
				{Name: "LongerSymbol", Pattern: longerSymbol},
				{Name: "JoiningSymbol", Pattern: joiningSymbol},
				{Name: "BadNumber", Pattern: `[.−‐-―－][0-9]([eE][-+][0-9]|\.?\w)*|_+[0-9][0-9_]*\b|[^\P{Nd}0-9]\pN*`},
				{Name: "LongerName", Pattern: joiningKeyword + nameCharacter + `+`},
				{Name: "JoiningKeyword", Pattern: joiningKeyword},
				{Name: "Name", Pattern: nameCharacter + `+`},
				{Name: "Symbol", Pattern: `\?\.?|[)\]}@$~]`},
			},
			"comment":    {openComment, {Name: "closeComment", Pattern: `\*/`, Action: lexer.Pop()}, {Name: "commentText", Pattern: `[^*/]+|[*/]`}},
			"string":     {{Name: "Quote", Pattern: `"`, Action: lexer.Pop()}, escape, {Name: "text", Pattern: `[^"\\\n]+`}},
			"character":  {{Name: "Apostrophe", Pattern: `'`, Action: lexer.Pop()}, escape, {Name: "characterText", Pattern: `[^'\\\n]+`}},
			"raw string": {{Name: "rawEnd", Pattern: `"\1`, Action: lexer.Pop()}, {Name: "rawText", Pattern: `[^"]+|"`}},
			"multi-line string": {
				{Name: "Backtick", Pattern: "`", Action: lexer.Pop()},
				{Name: "Interpolation", Pattern: `\$\{`, Action: lexer.Push("interpolation")},
				{Name: "lines", Pattern: "[^`$\\\\]+|\\\\\\$\\{|[$\\\\]"}, // only \${ is an escape
			},
			"interpolation": {
				{Name: "OpenBrace", Pattern: `\{`, Action: lexer.Push("interpolation")},
				{Name: "OpenMap", Pattern: `#\{`, Action: lexer.Push("interpolation")},
				{Name: "CloseBrace", Pattern: `\}`, Action: lexer.Pop()},
				lexer.Include("Root"),
			},
		},
		Operands: []string{
			"Name", "LongerName", "Symbol", "LongerSymbol", "Hash", "OpenMap", "CloseBrace",
			"Quote", "Apostrophe", "Backtick", "RawString",
		},
	}
}
