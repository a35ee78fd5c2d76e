package dfa

import "strings"

// ReplaceBackrefs replaces each \0 to \9 in a pattern. To participle these are
// the groups of the match that entered the lexer's state; no DFA can take them.
func ReplaceBackrefs(pattern string, group func(n int) string) string {
	var out strings.Builder
	for i := 0; i < len(pattern); i++ {
		switch {
		case pattern[i] != '\\' || i+1 == len(pattern):
			out.WriteByte(pattern[i])
		case '0' <= pattern[i+1] && pattern[i+1] <= '9':
			i++
			out.WriteString(group(int(pattern[i] - '0')))
		default:
			out.WriteString(pattern[i : i+2])
			i++
		}
	}
	return out.String()
}

// Widen returns a pattern that has a few arbitrary characters in the place of
// each back-reference.
func Widen(pattern string) string {
	return ReplaceBackrefs(pattern, func(int) string { return `(?s:.{1,3})` })
}

// HasBackref reports whether a pattern has a back-reference.
func HasBackref(pattern string) bool { return Widen(pattern) != pattern }
