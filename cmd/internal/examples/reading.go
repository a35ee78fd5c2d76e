package examples

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/explain"
)

// reading is one way to split a literal into parts.
type reading struct {
	sign     string
	constant string
	// prefix is "0" for a leading zero, which stays among the digits too.
	prefix    string
	base      int
	separator string
	digits    string
	point     bool
	fraction  string
	marker    string
	exponent  string
	suffix    string
}

var (
	// A prefix has no digit but a first zero, which keeps a written base such as 16# out.
	prefixShape = regexp.MustCompile(`^0?[\pL\pS\pP]{1,3}$`)
	// A suffix is marks or a word. Digits may only end the word, which keeps 1h30m and 1:30 out.
	suffixShape   = regexp.MustCompile(`^([\pS\pP]{0,2}|[\pS\pP]?\pL[\pL\pM/]*\d*)$`)
	constantShape = regexp.MustCompile(`^(\.?\pL[\pL_]*|\pS)$`)
	exponentShape = regexp.MustCompile(`^([a-zA-Z])([-+]?)(\d.*)`)
	innerMark     = regexp.MustCompile(`[[:alnum:]]([^[:alnum:]\pL\pN.+-])[[:alnum:]]`)
)

// readingsOf returns every way to read a literal as digits.
func readingsOf(literal string) []reading {
	sign, text := cutSign(literal)
	all := decimalReadings(reading{sign: sign, base: 10, separator: separatorIn(text)}, text)
	const longestPrefix = 1 + 3*4
	for end := range text[:min(len(text), longestPrefix+1)] {
		prefix, rest := text[:end], text[end:]
		if !prefixShape.MatchString(prefix) || strings.ContainsAny(prefix, "_'.+-") {
			continue
		}
		usual := usualBase(prefix)
		for base := 2; base <= 36; base++ {
			r := reading{sign: sign, prefix: prefix, base: base, separator: separatorIn(rest)}
			r.digits, r.suffix = r.cutDigits(rest)
			if r.digits != "" && (usual == 0 || usual == base) {
				all = r.addTo(all)
			}
		}
	}
	return all
}

func usualBase(prefix string) int { return explain.CommonBases[strings.ToLower(prefix)] }

func cutSign(literal string) (sign, rest string) {
	if literal[0] == '-' || literal[0] == '+' {
		return literal[:1], literal[1:]
	}
	return "", literal
}

// separatorIn returns the first mark that stands between two letters or digits.
func separatorIn(text string) string {
	if found := innerMark.FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}

func decimalReadings(r reading, text string) (all []reading) {
	r.digits, text = r.cutDigits(text)
	if text, r.point = strings.CutPrefix(text, "."); r.point {
		r.fraction, text = r.cutDigits(text)
	}
	if r.digits+r.fraction == "" {
		return nil
	}
	if len(r.digits) > 1 && r.digits[0] == '0' {
		r.prefix = "0"
	}
	if parts := exponentShape.FindStringSubmatch(text); parts != nil {
		digits, suffix := r.cutDigits(parts[3])
		scientific := r
		scientific.marker, scientific.exponent, scientific.suffix = parts[1], parts[2]+digits, suffix
		all = scientific.addTo(all)
	}
	r.suffix = text
	all = r.addTo(all)
	for r.prefix == "0" && !r.point && r.base > 2 {
		r.base--
		if digits, _ := r.cutDigits(r.digits); digits == r.digits {
			all = r.addTo(all)
		}
	}
	return all
}

// cutDigits takes the run of r's digits that starts a text, with single separators.
func (r *reading) cutDigits(text string) (digits, rest string) {
	for rest = text; ; rest = rest[1:] {
		if digits = text[:len(text)-len(rest)]; digits != "" && startsWithDigit(strings.TrimPrefix(rest, r.separator), r.base) {
			rest = strings.TrimPrefix(rest, r.separator)
		}
		if !startsWithDigit(rest, r.base) {
			return digits, rest
		}
	}
}

func startsWithDigit(text string, base int) bool {
	_, err := strconv.ParseUint(text[:min(1, len(text))], base, 8)
	return err == nil
}

// addTo adds r if all its parts are ones that examples can show.
func (r reading) addTo(all []reading) []reading {
	if !strings.Contains(r.digits+r.fraction+r.exponent, r.separator) {
		r.separator = ""
	}
	const longestExponent = len("-9999")
	isSuffix := suffixShape.MatchString(r.suffix) && !strings.ContainsAny(r.suffix, ".+-") && !strings.HasSuffix(r.suffix, "_")
	if !isSuffix || len(r.exponent) > longestExponent {
		return all
	}
	return append(all, r)
}

// form returns the one form by which a type rule tells r from others.
func (r *reading) form() ast.Form {
	switch {
	case r.point || r.constant != "":
		return ast.Float
	case r.marker != "":
		return ast.Scientific
	}
	return ast.Integer
}

// written returns the number that r's digits spell, before any scale.
func (r *reading) written() *big.Rat {
	bare := func(digits string) string { return strings.ReplaceAll(digits, r.separator, "") }
	if r.base != 10 {
		n, _ := new(big.Int).SetString(r.sign+bare(r.digits), r.base)
		return new(big.Rat).SetInt(n)
	}
	text := r.sign + bare(r.digits) + "." + bare(r.fraction)
	if r.marker != "" {
		text += "e" + bare(r.exponent)
	}
	x, _ := new(big.Rat).SetString(text)
	return x
}

// hasNumberedSuffix reports whether r's suffix ends in digits, as u8 does.
func (r *reading) hasNumberedSuffix() bool { return strings.ContainsAny(r.suffix, "0123456789") }
