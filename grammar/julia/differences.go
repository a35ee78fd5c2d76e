package julia

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// differences are those of Julia 1.12. Its parser hands an integer of more than
// 64 bits to a macro as text, and the macros do not know every sign.
func differences() []grammar.Difference {
	return []grammar.Difference{
		{
			Why:     "Julia rejects a plus before a UInt128",
			Example: "+0x10000000000000000",
			Rejects: func(lit ast.Literal, v eval.Value) bool {
				return lit.Sign == "+" && v.Type().Name() == "UInt128"
			},
		},
		{
			Why:     "Julia rejects the minus sign U+2212 before a decimal integer beyond Int64",
			Example: "−9223372036854775809",
			Rejects: func(lit ast.Literal, v eval.Value) bool {
				return strings.HasPrefix(lit.Text, "−") && lit.Form() == ast.PlainInteger && v.Type().Name() != "Int64"
			},
		},
	}
}
