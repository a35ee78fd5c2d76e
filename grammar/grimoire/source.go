package grimoire

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

func source() grammar.Source {
	openComment := lexer.Rule{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")}
	return grammar.Source{
		Extensions: []string{".gr"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Number"},
				{Name: "blank", Pattern: `[\s\pZ]+|(//|#)[^\n]*`},
				openComment,
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Character", Pattern: `'(\\u\{\w*\}|\\?(?s:.))'`},
				{Name: "Apostrophe", Pattern: `'`, Action: lexer.Push("character")},
				{Name: "Operator", Pattern: `\.\.|<-|\?\?`},
				{Name: "postfix", Pattern: `\+\+|--|\?`},
				{Name: "BadNumber", Pattern: `[−‐-―－][0-9](\.?\w)*|[^\P{Nd}0-9]\pN*`}, // a dash or a digit from prose

				{Name: "Angled", Pattern: `(import|as)[ \t]*<[^<>\n]*(<[^<>\n]*>[^<>\n]*)?>`},
				{Name: "Keyword", Pattern: `(if|unless|else|while|until|do|loop|case|default|return|throw|defer|to|(bit_)?(and|or|not)|bit_xor)\b`},
				{Name: "Name", Pattern: "([\\w'`]|[^[:ascii:]\\pZ\\pP\\pS])+"},
				{Name: "Close", Pattern: `[)\]]`},
			},
			"comment":   {openComment, {Name: "closeComment", Pattern: `\*/`, Action: lexer.Pop()}, {Name: "commentText", Pattern: `[^*/]+|[*/]`}},
			"character": {{Name: "Apostrophe", Pattern: `'`, Action: lexer.Pop()}, {Name: "characterText", Pattern: `[^'\n]+`}},
			"string": {
				{Name: "Quote", Pattern: `"`, Action: lexer.Pop()},
				{Name: "Interpolation", Pattern: `#\{`, Action: lexer.Push("interpolation")},
				{Name: "text", Pattern: `[^"#\\]+|\\(?s:.)|#`},
			},
			"interpolation": {
				{Name: "OpenBrace", Pattern: `\{`, Action: lexer.Push("interpolation")},
				{Name: "CloseBrace", Pattern: `\}`, Action: lexer.Pop()},
				lexer.Include("Root"),
			},
		},
		Operands: []string{"Name", "Angled", "Close", "Quote", "Character", "Apostrophe"},
	}
}
