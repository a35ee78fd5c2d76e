// Package typescript declares the numeric literals of TypeScript 5. They are
// JavaScript's, and only the rules for source files differ.
package typescript

import (
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/javascript"
)

// New returns the dialect. Its one option is [grammar.Lenient].
func New(options ...grammar.Option) *grammar.Dialect {
	return javascript.New(options...).Derive("typescript", func(s *grammar.Spec) {
		s.Source.Extensions = []string{".ts", ".mts", ".cts", ".tsx"}
		s.Source.Tolerated = nil // 017 is an error outside strict mode too
		s.Source.Others = []grammar.Other{{Name: "a Qt translation", Start: `\s*<(\?xml|!DOCTYPE)\s`}}
		addNonNull(&s.Source)
		addTypeArguments(&s.Source)
		keepJSXToTSX(&s.Source)
	})
}
