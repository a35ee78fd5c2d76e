package kubernetes

import (
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

func differences() []grammar.Difference {
	return []grammar.Difference{{
		Why:     "Kubernetes rejects an exponent that does not fit 64 bits",
		Example: "1e-9223372036854775809",
		Rejects: func(lit ast.Literal, _ eval.Value) bool {
			if lit.Exponent == "" {
				return false
			}
			_, err := strconv.ParseInt(lit.Exponent, 10, 64)
			return err != nil
		},
	}}
}
