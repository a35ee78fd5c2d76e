package yaml11

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

const (
	mostDigits = 4300 // that Python's int reads by default
	mostColons = 173  // 60 to the next power is too large for a float
)

func differences() []grammar.Difference {
	return []grammar.Difference{
		{
			Why:     "PyYAML rejects an integer of more than 4,300 decimal digits in a row",
			Example: strings.Repeat("9", mostDigits+1),
			Rejects: func(lit ast.Literal, _ eval.Value) bool {
				return lit.Form() == ast.PlainInteger && countDigits(lit.Digits) > mostDigits
			},
		},
		{
			Why:     "PyYAML rejects a base-60 float with more than 173 colons",
			Example: "0" + strings.Repeat(":0", mostColons+1) + ".5",
			Rejects: func(lit ast.Literal, _ eval.Value) bool {
				return lit.Point && strings.Count(lit.Custom, ":") > mostColons
			},
		},
	}
}
