package grimoire

import (
	"math"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// differences are those of Grimoire's compiler at commit 05b757a.
func differences() []grammar.Difference {
	return []grammar.Difference{
		{Why: "Grimoire rejects the least int, in any base", Example: "-2147483648", Rejects: isLeastInt},
		{Why: "Grimoire rejects a prefix together with a suffix", Example: "0xFFu", Rejects: hasPrefixAndSuffix},
		{Why: "Grimoire rejects a prefixed integer above 2147483647", Example: "0xFFFFFFFF", Rejects: isPrefixedBeyondInt},
		{Why: "Grimoire rejects a byte whose digits start with 0", Example: "01b", Rejects: isByteFromZero},
	}
}

func isLeastInt(lit ast.Literal, v eval.Value) bool {
	if lit.Sign != "-" || v.Type().Kind() != eval.IntegerKind {
		return false
	}
	n, err := v.Int64()
	return err == nil && n == math.MinInt32
}

func hasPrefixAndSuffix(lit ast.Literal, _ eval.Value) bool {
	return lit.Prefix != "" && lit.Suffix != ""
}

func isPrefixedBeyondInt(lit ast.Literal, v eval.Value) bool {
	if lit.Prefix == "" {
		return false
	}
	n, err := v.Int64()
	return err == nil && n > math.MaxInt32
}

func isByteFromZero(lit ast.Literal, _ eval.Value) bool {
	return (lit.Suffix == "b" || lit.Suffix == "B") && lit.Digits[0] == '0'
}
