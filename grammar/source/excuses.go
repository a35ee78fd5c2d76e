package source

// This file tells where a malformed literal is no fault.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/numlit/numlit/internal/relex"
)

// These bound the time that it takes to look for a macro around a literal.
const deepestCall, longestMacro = 8, 64

// isExcused reports whether an excuse would take the text at an offset, if there
// were no rule for numbers.
func (p *pass) isExcused(offset int) bool {
	rule := p.lexer.Peek(offset)
	if rule == nil || rule.Name == "" {
		return false
	}
	return slices.Contains(p.declared.Excuses, rule.Name) || rule.Name == p.declared.Macros.Argument && p.isInMacro()
}

func (p *pass) isInMacro() bool {
	open := p.lexer.Brackets
	return slices.ContainsFunc(open[max(0, len(open)-deepestCall):], func(b relex.Bracket) bool {
		callee := p.callee(b)
		return p.lexer.Text[b.Offset] == '(' && p.isMacro(lastName(callee[max(0, len(callee)-longestMacro):], false))
	})
}

// isMacro takes a name for one in capitals if at most a quarter is in lower case, as in U64x.
func (p *pass) isMacro(name string) bool {
	lower := 0
	for _, r := range name {
		if unicode.IsLower(r) {
			lower++
		}
	}
	return strings.ContainsFunc(name, unicode.IsUpper) && lower <= len(name)/4 || p.macros[name]
}

// define takes note of the macro that a token names, before any parameters.
func (p *pass) define(token string) {
	if strings.HasSuffix(token, ")") {
		token = token[:max(0, strings.LastIndexByte(token, '('))]
	}
	if name := lastName(token, false); name != "" && !p.isMacro(name) {
		p.macros[name] = true
	}
}
