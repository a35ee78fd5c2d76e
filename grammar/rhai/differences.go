package rhai

import (
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// differences are those of Rhai 1.26.0.
func differences(options []grammar.Option) []grammar.Difference {
	negativePrefix := grammar.Difference{
		Why:     "Rhai rejects a minus straight before a prefix",
		Example: "-0x10",
		Rejects: func(lit ast.Literal, _ eval.Value) bool {
			return lit.Prefix != "" && lit.Sign == "-"
		},
	}
	finalPoint := grammar.Difference{
		Why:     "Rhai rejects a point as the very last character of a script",
		Example: "42.",
		Rejects: func(lit ast.Literal, _ eval.Value) bool {
			return lit.Point && lit.Fraction == ""
		},
		Contextual: true,
	}
	decimalExponent := grammar.Difference{
		Why:     "Rhai rejects every exponent under no_float+decimal",
		Example: "1e5",
		Rejects: func(lit ast.Literal, _ eval.Value) bool {
			return lit.Exponent != ""
		},
	}
	switch {
	case !slices.Contains(options, NoFloat):
		return []grammar.Difference{negativePrefix, finalPoint}
	case slices.Contains(options, Decimal):
		return []grammar.Difference{negativePrefix, finalPoint, decimalExponent}
	}
	return []grammar.Difference{negativePrefix}
}
