package yaml11

import (
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
)

// digits60 are the digits of base 60 as math/big reads them. It takes a word of
// digits at a time, which is far quicker than a multiplication for each group.
const digits60 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX"

// The grammar rules this out, but a literal may be built by hand.
var errBase60 = errors.New("base 60 takes decimal digits, then groups from :0 to :59, and no exponent")

// readBase60 returns the size of a literal such as 190:20:30.15, whose Digits are
// 190, whose Custom is :20:30 and whose Fraction is 15.
func readBase60(lit ast.Literal) (*big.Rat, error) {
	first, ok := readDecimal(lit.Digits)
	if !ok || lit.Exponent != "" {
		return nil, errBase60
	}
	groups, ok := readGroups(lit.Custom)
	if !ok {
		return nil, errBase60
	}
	fraction, ok := readDecimal(lit.Fraction)
	if !ok {
		return nil, errBase60
	}

	whole := power(60, strings.Count(lit.Custom, ":"))
	whole.Mul(whole, first)
	whole.Add(whole, groups)

	denominator := power(10, countDigits(lit.Fraction))
	numerator := new(big.Int).Mul(whole, denominator)
	numerator.Add(numerator, fraction)
	return new(big.Rat).SetFrac(numerator, denominator), nil
}

// readGroups reads a text such as :20:30.
func readGroups(text string) (*big.Int, bool) {
	text, ok := strings.CutPrefix(text, ":")
	if !ok {
		return nil, false
	}
	var digits []byte
	for _, group := range strings.Split(text, ":") {
		value, err := strconv.ParseUint(group, 10, 8)
		if err != nil || value >= 60 {
			return nil, false
		}
		digits = append(digits, digits60[value])
	}
	return new(big.Int).SetString(string(digits), 60)
}

// readDecimal reads digits and separators. No digits at all are zero.
func readDecimal(text string) (*big.Int, bool) {
	return new(big.Int).SetString("0"+strings.ReplaceAll(text, "_", ""), 10)
}

func countDigits(text string) int { return len(text) - strings.Count(text, "_") }

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}
