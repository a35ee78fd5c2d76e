package yaml11

import (
	"unicode/utf8"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/yaml"
)

func source() grammar.Source {
	s := yaml.New().Source()
	// After a float's tag 010 is ten, so it is not read as the octal literal that it looks like.
	s.Conditions = append(s.Conditions, grammar.Condition{Rule: "FloatTag", Before: `\s+[-+]?(?:[1-9]|[0-9_]*[.eE]|0(?:[^0-9_]|$))`})
	// By YAML 1.2, a directive holds for one document.
	s.Versions = grammar.Versions{Directive: "Directive", End: "DocumentMark", Text: "%YAML 1.2", Dialect: "yaml"}
	s.Escapes = grammar.Escapes{Starts: "\u0085\u2028\u2029", Read: lineBreak}
	return s
}

// lineBreak reads those that only YAML 1.1 has.
func lineBreak(text string) (length int, meaning string) {
	_, length = utf8.DecodeRuneInString(text)
	return length, "\n"
}
