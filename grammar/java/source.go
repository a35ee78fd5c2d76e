package java

import (
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	blockComment = `/\*[^*]*\*+([^*/][^*]*\*+)*/`
	// Only after a cast to a primitive type can a parenthesis have a unary minus next.
	endOfCast = `(byte|short|char|int|long|float|double)(\s|//.*\n|` + blockComment + `)*\)`
)

// unicodeEscape reads \u0031 and \uu0031. A backslash after another starts none.
func unicodeEscape(text string) (length int, meaning string) {
	if strings.HasPrefix(text, `\\`) {
		return 2, `\\`
	}
	digits := strings.TrimLeft(text[1:], "u")
	if !strings.HasPrefix(text, `\u`) || len(digits) < 4 {
		return 0, ""
	}
	code, err := strconv.ParseUint(digits[:4], 16, 16)
	if err != nil {
		return 0, ""
	}
	return len(text) - len(digits) + 4, string(rune(code))
}

func source() grammar.Source {
	restOfLine := lexer.Rule{Name: "restOfLine", Pattern: `[^\r\n]+`}
	restOfFile := lexer.Rule{Name: "restOfFile", Pattern: `(?s:.+)`}
	operands := []string{"Number", "Name", "String", "TextBlock", "Increment", "Closer"}
	return grammar.Source{
		Extensions: []string{".java"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Increment", Pattern: `\+\+|--`},
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|(//|#!)[^\r\n]*|` + blockComment},
				{Name: "openComment", Pattern: `/\*`, Action: lexer.Push("comment")},
				{Name: "TextBlock", Pattern: `"""(\\(?s:.)|[^\\])*?"""`},
				{Name: "OpenTextBlock", Pattern: `"""`, Action: lexer.Push("text block")},
				{Name: "String", Pattern: `"(\\.|[^"\\\r\n])*"|'(\\.|[^'\\\r\n])*'`},
				{Name: "Quote", Pattern: `"`, Action: lexer.Push("string")},
				{Name: "Apostrophe", Pattern: `'`, Action: lexer.Push("character")},
				{Name: "Keyword", Pattern: `(assert|case|default|return|when|yield)\b`},
				{Name: "EndOfCast", Pattern: endOfCast},
				{Name: "Name", Pattern: `([\w$]|[^[:ascii:]])+`},
				{Name: "Closer", Pattern: `[)\]]`},
				{Name: "Negation", Pattern: `-`},
			},
			// Only what is never closed enters these.
			"comment":    {restOfFile},
			"text block": {restOfFile},
			"string":     {restOfLine},
			"character":  {restOfLine},
		},
		Operands:   operands,
		Conditions: []grammar.Condition{{Rule: "Negation", NotAfter: operands}},
		Escapes:    grammar.Escapes{Starts: `\`, Read: unicodeEscape},
		Negations:  []string{"Negation"},
	}
}
