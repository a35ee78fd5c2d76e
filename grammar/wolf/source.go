package wolf

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

func source() grammar.Source {
	return grammar.Source{
		Extensions: []string{".wf"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `[\t\pZ]+`}, // a new line starts a statement, so it is not blank
				{Name: "longComment", Pattern: `-{3,}`, Action: lexer.Push("comment")},
				{Name: "lineComment", Pattern: `--[^\r\n]*`},
				{Name: "RawString", Pattern: `"{3,}`, Action: lexer.Push("raw string")},
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Backtick", Pattern: "`", Action: lexer.Push("name in backticks")},
				{Name: "Dot", Pattern: `\.`},
				{Name: "BadNumber", Pattern: `[−‐-―－][0-9](\.?\w)*|[^\P{Nd}0-9]\pN*`}, // a dash or a digit from prose
				{Name: "Keyword", Pattern: `(throw|catch|loop|then|else|and|let|or|fn|if)\b`},
				{Name: "Name", Pattern: `\w*[0-9]\.[0-9]\w*|(\w|[^[:ascii:]\pZ\pP\pS])+`},
				{Name: "Close", Pattern: `[)\]]`},
			},
			// A long comment or a raw string ends with as many marks as began it.
			"comment":           {{Name: "end", Pattern: `\0`, Action: lexer.Pop()}, {Name: "commentText", Pattern: `[^-]+|-+`}},
			"raw string":        {{Name: "end", Pattern: `\0`, Action: lexer.Pop()}, {Name: "rawText", Pattern: `[^"]+|"+`}},
			"string":            {{Name: "Quote", Pattern: `"`, Action: lexer.Pop()}, {Name: "text", Pattern: `[^"\\]+|\\(?s:.)`}},
			"name in backticks": {{Name: "Backtick", Pattern: "`", Action: lexer.Pop()}, {Name: "nameText", Pattern: "[^`]+"}},
		},
		Operands: []string{"Name", "Close", "Quote", "RawString", "Backtick"},
	}
}
