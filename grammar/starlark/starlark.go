// Package starlark declares the numeric literals of Starlark, by the
// specification of its implementation in Go.
package starlark

import (
	"math"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/python"
)

// New returns the dialect. Its one option, [grammar.Lenient], changes nothing.
func New(options ...grammar.Option) *grammar.Dialect {
	return python.New(options...).Derive("starlark", func(s *grammar.Spec) {
		s.Refusals = []grammar.Refusal{
			{Pattern: `[jJ]`, Why: "there are no imaginary numbers"},
			{Pattern: `_`, Why: "digits take no separator"},
			{Pattern: `^00+$`, Why: "an integer takes no leading zero"},
		}
		s.Types.Literals = []eval.Rule{
			{Form: ast.Integer, Type: eval.Unbounded("int")},
			{Form: ast.Float, Type: eval.Float("float", 64)},
		}
		s.Differences = []grammar.Difference{{
			Why:     "starlark-go rejects an octal or binary integer of more than 63 bits",
			Example: "0o1000000000000000000000",
			Rejects: isWideOctalOrBinary,
		}}
		// The scanner takes the e of "1else" for the start of an exponent.
		exponent := grammar.End{Literal: `^[-+]?[0-9.]+`, Next: `else`, Verdict: grammar.Malformed}
		s.Ends = slices.Insert(s.Ends, 0, exponent)
		s.Source.Extensions = []string{".star", ".bzl", ".bazel"}
		s.Source.Others = nil
	})
}

func isWideOctalOrBinary(lit ast.Literal, v eval.Value) bool {
	if lit.Base != 2 && lit.Base != 8 {
		return false
	}
	// The scanner sees no sign, so the least int64 is too wide as well.
	n, err := v.Int64()
	return err != nil || n == math.MinInt64
}
