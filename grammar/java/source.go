package java

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

// The compiler first translates Unicode escapes, so one may stand for any mark.
const (
	slash      = `(/|\\u+002[fF])`
	star       = `(\*|\\u+002[aA])`
	quote      = `("|\\u+0022)`
	apostrophe = `('|\\u+0027)`
	lineEnd    = `([\r\n]|\\u+000[aAdD]|\z)`
	// A backslash after another starts no Unicode escape.
	commentText = `(\\\\|(?s:.))*?`
	comment     = `(` + slash + slash + `|#!)` + commentText + lineEnd + `|` + slash + star + commentText + star + slash

	unicodeEscape = `\\u+[[:xdigit:]]{4}`
	escape        = `(\\u+005[cC](` + unicodeEscape + `|(?s:.))|` + unicodeEscape + `|\\[^u])`
	tripleQuote   = quote + quote + quote

	// An escape is part of a name unless it stands for a blank or a mark of ASCII.
	escapedLetter = `\\u+(?i:0024|003\d|00[46][1-9a-f]|00[57][\da]|005f|00[89a-f][\da-f]|0[1-9a-f][\da-f]{2}|[1-9a-f][\da-f]{3})`
	nameCharacter = `([\w$]|[^[:ascii:]]|` + escapedLetter + `)`
	// Only after a cast to a primitive type can a parenthesis have a unary minus next.
	endOfCast = `(byte|short|char|int|long|float|double)(\s|//.*\n|/\*[^*]*\*+([^*/][^*]*\*+)*/)*\)`
	// A number with an escape in it is not read.
	escapedNumber = `[-+]?\.?\d([\w.]|[eEpP][-+])*(` + escapedLetter + `|\\u+002[eE]|[eEpP]\\u+002[bBdD])` +
		`(` + unicodeEscape + `|[\w.]|[eEpP][-+])*`
)

// quoted matches up to the first closing mark that no backslash escapes.
func quoted(mark string) string { return mark + `(` + escape + `|[^\\\r\n])*?` + mark }

func source() grammar.Source {
	restOfLine := lexer.Rule{Name: "restOfLine", Pattern: `[^\r\n]+`}
	restOfFile := lexer.Rule{Name: "restOfFile", Pattern: `(?s:.+)`}
	return grammar.Source{
		Extensions: []string{".java"},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Increment", Pattern: `\+\+|--`},
				{Name: "EscapedNumber", Pattern: escapedNumber},
				{Name: "Number"},
				{Name: "blank", Pattern: `\s+|\\u+00(20|0[9aAcCdD])|` + comment},
				{Name: "openComment", Pattern: slash + star, Action: lexer.Push("comment")},
				{Name: "TextBlock", Pattern: tripleQuote + `(` + escape + `|[^\\])*?` + tripleQuote},
				{Name: "OpenTextBlock", Pattern: tripleQuote, Action: lexer.Push("text block")},
				{Name: "String", Pattern: quoted(quote) + `|` + quoted(apostrophe)},
				{Name: "Quote", Pattern: quote, Action: lexer.Push("string")},
				{Name: "Apostrophe", Pattern: apostrophe, Action: lexer.Push("character")},
				{Name: "Keyword", Pattern: `(assert|case|default|return|when|yield)\b`},
				{Name: "EndOfCast", Pattern: endOfCast},
				{Name: "Name", Pattern: nameCharacter + `+`},
				{Name: "CloseParenthesis", Pattern: `\)`},
				{Name: "CloseBracket", Pattern: `\]`},
				{Name: "Negation", Pattern: `-|\\u+002[dD]`},
				{Name: "EscapedMark", Pattern: unicodeEscape},
			},
			// Only what is never closed enters these.
			"comment":    {restOfFile},
			"text block": {restOfFile},
			"string":     {restOfLine},
			"character":  {restOfLine},
		},
		Operands: []string{"EscapedNumber", "Name", "String", "TextBlock", "Increment", "CloseBracket", "CloseParenthesis"},
		Conditions: []grammar.Condition{
			{Rule: "Negation", NotAfter: []string{"Number", "Name", "String", "TextBlock", "Increment", "CloseBracket", "CloseParenthesis"}},
		},
		Negations: []string{"Negation"},
	}
}
