package host

// Participle's default lexer is text/scanner. This file says the same as lexer
// rules, so that numbers are found in one way for every host.

import (
	"maps"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

const (
	intName      = "Int"
	markName     = "Mark"
	unclosedName = "Unclosed"

	byteOrderMark = "\uFEFF"
)

func defaultRules(d *grammar.Dialect) *lexer.StatefulDefinition {
	return lexer.MustSimple([]lexer.SimpleRule{
		{Name: "blank", Pattern: `[ \t\r\n]+|//[^\n]*|/\*(?s:.*?)\*/`},
		SimpleRule(d),
		// A digit gets this far only in a dialect whose names may start with one.
		{Name: "Ident", Pattern: `[\pL_0-9][\pL\p{Nd}_]*`},
		// Only a Preference reaches this rule.
		{Name: intName, Pattern: `[0-9]+`},
		{Name: "String", Pattern: `"` + quotedCharacter(`"`) + `*"`},
		{Name: "Char", Pattern: `'` + quotedCharacter(`'`) + `'`},
		{Name: "RawString", Pattern: "`[^`]*`"},
		{Name: unclosedName, Pattern: "[\"'`]|/\\*"},
		{Name: markName, Pattern: `(?s:.)`},
	})
}

// defaultSymbols returns those of text/scanner, with one for the numbers that no tag can name.
func defaultSymbols() map[string]lexer.TokenType {
	symbols := maps.Clone(lexer.TextScannerLexer.Symbols())
	symbols[tokenName] = symbols[intName]
	delete(symbols, intName)
	delete(symbols, "Float")
	return symbols
}

// quotedCharacter returns the pattern of one character, or an escape, in quotes.
func quotedCharacter(quote string) string {
	const numeric = `[0-7]{3}|x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}`
	return `(?:[^\\\n` + quote + `]|\\(?:[abfnrtv\\` + quote + `]|` + numeric + `))`
}

// startDefault refuses the characters that text/scanner refuses anywhere, and
// steps over a byte order mark.
func (l *tokens) startDefault() error {
	text := l.source.Text
	for offset, r := range text {
		invalid := r == utf8.RuneError && !strings.HasPrefix(text[offset:], string(utf8.RuneError))
		if r == 0 || invalid {
			l.pos.Advance(text[:offset])
			return invalidText(l.pos, text[offset:])
		}
	}
	if strings.HasPrefix(text, byteOrderMark) {
		l.source.Offset = len(byteOrderMark)
		l.pos.Advance(byteOrderMark)
	}
	return nil
}

// finishDefault completes a token of one of the default rules.
func (l *tokens) finishDefault(rule string, token lexer.Token) (lexer.Token, error) {
	switch rule {
	case intName:
		token.Type = l.numberType
	case unclosedName:
		return lexer.Token{}, invalidText(token.Pos, l.source.Text[token.Pos.Offset:])
	case markName:
		mark, _ := utf8.DecodeRuneInString(token.Value)
		token.Type = lexer.TokenType(mark)
	}
	return token, nil
}
