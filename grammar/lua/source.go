package lua

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	// An escaped line end may be two bytes, and \z takes all the blanks after it.
	escape = `\\(z[\s\v]*|\r\n|\n\r|(?s:.))`
	// LuaJIT lets a name hold any character beyond ASCII.
	nameCharacter = `(\w|[^[:ascii:]])`
	// Files for LuaJIT have the same extension, and these numbers besides.
	luaJITNumber    = `(?i:` + luaJITInteger + `|0b[01]+i?|` + luaJITImaginary + `)\b`
	luaJITInteger   = `(0x[0-9a-f]+|0b[01]+|\d+)(ull|llu?)`
	luaJITImaginary = `(0x([0-9a-f]+\.?[0-9a-f]*|\.[0-9a-f]+)(p[-+]?\d+)?|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)i`
)

// What only Luau has. Its 10_000 is not here, as a slip in Lua must not turn the check off.
const (
	luauOperator = `([-+*/%^]|\.\.)=` + "|`[^`]*`"
	luauType     = `(export[ \t]+)?type[ \t]+\w+[ \t]*[=<]`
	// A name in a declaration has a type, or a function's result has.
	luauAnnotation = `local[ \t]+\w+[ \t]*:[^:]|function\b[\w.: \t]*\(([\w., \t]*:|[\w., \t]*\):[ \t])`
	// The first line chooses how types are checked.
	luauMode = `--!(strict|nonstrict|nocheck|native|optimize)\b`
)

func source() grammar.Source {
	closeLong := lexer.Rule{Name: "closeLong", Pattern: `\]\1\]`, Action: lexer.Pop()}
	longText := lexer.Rule{Name: "longText", Pattern: `[^\]]+|\]`}
	return grammar.Source{
		Extensions:   []string{".lua"},
		Expectations: []grammar.Expectation{{Kind: grammar.Infinity}},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "openComment", Pattern: `--\[(=*)\[`, Action: lexer.Push("long comment")},
				{Name: "blank", Pattern: `[\s\v]+|--[^\r\n]*`},
				{Name: "Number"},
				{Name: "firstLine", Pattern: `#.*`},
				{Name: "LuaJITNumber", Pattern: luaJITNumber},
				{Name: "String", Pattern: `"(` + escape + `|[^"\\\r\n])*"|'(` + escape + `|[^'\\\r\n])*'`},
				{Name: "Quote", Pattern: `["']`, Action: lexer.Push("string")},
				{Name: "LongString", Pattern: `\[(=*)\[`, Action: lexer.Push("long string")},
				{Name: "Keyword", Pattern: `(and|elseif|if|in|not|or|return|until|while)\b`},
				{Name: "Name", Pattern: nameCharacter + `+`},
				{Name: "EndOfOperand", Pattern: `[)\]}]|\.\.\.`},
				// With every operator a token, only the file's first token follows none.
				{Name: "Operator", Pattern: `\.\.|.`},
			},
			"string":       {{Name: "text", Pattern: `(` + escape + `|[^\\\r\n])+`}},
			"long string":  {closeLong, longText},
			"long comment": {closeLong, longText},
		},
		Operands:   []string{"Name", "String", "LongString", "EndOfOperand", "LuaJITNumber"},
		Conditions: []grammar.Condition{{Rule: "firstLine", After: []string{""}}},
		Excuses:    []string{"LuaJITNumber"},
		Others: []grammar.Other{
			{Name: "Luau", Sign: luauOperator + `|` + luauType + `|` + luauAnnotation + `|game:GetService\b`, Start: luauMode},
			{Name: "Garry's Mod Lua", Sign: `/\*|&&|\|\||\s*\n\s*//`, Start: `\s*//`},
		},
	}
}
