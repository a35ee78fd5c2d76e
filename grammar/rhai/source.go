package rhai

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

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
				{Name: "Operator", Pattern: `#+|\.\.`},
				{Name: "BadNumber", Pattern: `[.−‐-―－][0-9]([eE][-+][0-9]|\.?\w)*|_+[0-9][0-9_]*\b|[^\P{Nd}0-9]\pN*`},
				{Name: "Keyword", Pattern: `(if|else|switch|while|until|in|return|throw|break)\b`},
				{Name: "Name", Pattern: `(\w|[^[:ascii:]\pZ\pP\pS])+`},
				// A brace that ends its line mostly ends a statement, so a sign after it is unary.
				{Name: "BlockEnd", Pattern: `\}[ \t\r]*(//[^\n]*)?\n`},
				{Name: "Close", Pattern: `[)\]}]`},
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
				{Name: "InnerBlockEnd", Pattern: `\}[ \t\r]*\n`, Action: lexer.Pop()},
				{Name: "CloseBrace", Pattern: `\}`, Action: lexer.Pop()},
				lexer.Include("Root"),
			},
		},
		Operands: []string{"Name", "Close", "CloseBrace", "Quote", "Apostrophe", "Backtick", "RawString"},
	}
}
