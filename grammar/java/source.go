package java

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	// A backslash that is itself written as a Unicode escape still starts an escape.
	escape        = `(\\u+005[cC]|\\)(\\u+005[cC]|(?s:.))`
	nameCharacter = `([\w$]|[^[:ascii:]]|\\u)`
)

func source() grammar.Source {
	restOfLine := lexer.Rule{Name: "restOfLine", Pattern: `[^\r\n]+`}
	restOfFile := lexer.Rule{Name: "restOfFile", Pattern: `(?s:.+)`}
	return grammar.Source{
		Extensions: []string{".java"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Increment", Pattern: `\+\+|--`},
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|(//|#!)[^\r\n]*|/\*[^*]*\*+([^*/][^*]*\*+)*/`},
				{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")},
				{Name: "TextBlock", Pattern: `"""("?"?(` + escape + `|[^"\\]))*"""`},
				{Name: "OpenTextBlock", Pattern: `"""`, Action: lexer.Push("text block")},
				{Name: "String", Pattern: `"(` + escape + `|[^"\\\r\n])*"|'(` + escape + `|[^'\\\r\n])*'`},
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Apostrophe", Pattern: `'`, Action: lexer.Push("character")},
				{Name: "Keyword", Pattern: `(assert|case|default|return|when|yield)\b`},
				{Name: "Name", Pattern: nameCharacter + `+`},
				{Name: "CloseParenthesis", Pattern: `\)`},
				{Name: "CloseBracket", Pattern: `\]`},
				{Name: "Negation", Pattern: `-`},
			},
			// Only what is never closed enters these.
			"comment":    {restOfFile},
			"text block": {restOfFile},
			"string":     {restOfLine},
			"character":  {restOfLine},
		},
		Operands: []string{"Name", "String", "TextBlock", "Increment", "CloseBracket", "CloseParenthesis"},
		// A parenthesis may close a cast, so a minus after it may be unary.
		Conditions: []grammar.Condition{
			{Rule: "Negation", NotAfter: []string{"Number", "Name", "String", "TextBlock", "Increment", "CloseBracket"}},
		},
		Negations: []string{"Negation"},
	}
}
