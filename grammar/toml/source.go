package toml

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	basicText     = `([^"\\\n]|\\.)`
	literalText   = `[^'\n]`
	oneLineString = `"` + basicText + `*"|'` + literalText + `*'`
	// Up to two quotes may stand anywhere inside, even just before the last three.
	multiLineString = `"""("{0,2}([^"\\]|\\(?s:.)))*"{3,5}|'''('{0,2}[^'])*'{3,5}`

	blanks  = `[ \t]*`
	keyPart = `([\w-]+|` + oneLineString + `)`
	key     = keyPart + `(` + blanks + `\.` + blanks + keyPart + `)*`

	date      = `\d{4}-\d\d-\d\d`
	timeOfDay = `\d\d:\d\d(:\d\d(\.\d+)?)?([Zz]|[-+]\d\d:\d\d)?`

	// What other languages take for numbers.
	signedPrefix    = `[-+]0[xob]\w*`
	foreignConstant = `(Inf|INF|[Ii]nfinity|NaN|Nan|NAN)\b|(inf|nan)\.[\w.]*`
	noFirstDigit    = `[._]+[0-9]([eE][-+]|[\w.])*`
)

// The signs of a template. Quotes inside its braces would seem to end a string.
const (
	templateMark    = `\{[{%]|\{#(?s:.*?)#\}|<%|\$[{(A-Za-z_]|@\w+@`
	quoteInTemplate = `"[^"\n]*\{[{%][^"}\n]*"[^}\n]*"[^"}\n]*[%}]\}`
)

// source knows a key by the "=" after it, so an inline table needs no state. An
// array does: a line such as "[1.5]" is a value inside one, and else a header.
func source() grammar.Source {
	return grammar.Source{
		Extensions:   []string{".toml"},
		Expectations: []grammar.Expectation{{Kind: grammar.FileMode}},
		Lexer: lexer.Rules{
			"Root": {
				{Name: "Header", Pattern: `\[\[?` + blanks + key + blanks + `\]\]?`},
				lexer.Include("values"),
			},
			"array": {
				{Name: "CloseArray", Pattern: `\]`, Action: lexer.Pop()},
				lexer.Include("values"),
			},
			"values": {
				{Name: "Key", Pattern: key + blanks + `=` + blanks},
				{Name: "DateTime", Pattern: date + `([Tt]` + timeOfDay + `)?|` + timeOfDay},
				{Name: "BadNumber", Pattern: signedPrefix + `|[-+]?(` + foreignConstant + `|` + noFirstDigit + `)`},
				{Name: "Number"},
				{Name: "comment", Pattern: `#[^\r\n]*`},
				{Name: "OpenArray", Pattern: `\[`, Action: lexer.Push("array")},
				{Name: "MultiLineString", Pattern: multiLineString},
				{Name: "ThreeQuotes", Pattern: `"""|'''`, Action: lexer.Push("multi-line string")},
				{Name: "String", Pattern: oneLineString},
				{Name: "Quote", Pattern: `["']`, Action: lexer.Push("string")},
				{Name: "Word", Pattern: `\w[\w.-]*`},
			},
			// Only what is never closed comes here.
			"string":            {{Name: "Line", Pattern: `[^\n]+`}},
			"multi-line string": {{Name: "Lines", Pattern: `(?s:.+)`}},
		},
		Conditions: []grammar.Condition{{Rule: "Header", NotAfter: []string{"Key"}}},
		// Its branches need not close their arrays, so none of the file is sure.
		Others: []grammar.Other{{Name: "a template", Sign: templateMark + `|` + quoteInTemplate}},
	}
}
