package compile

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/tags"
)

// zeroPrefix is the one key of Spec.Bases that no field need capture.
const zeroPrefix = "0"

// assemble makes a literal of its captured parts, and adds what the declaration
// says of them. Its Base is zero if its prefix or numeral gives none.
func (p *Program) assemble(text string, parts *tags.Texts) ast.Literal {
	lit := ast.Literal{
		Pos:      lexer.Position{Line: 1, Column: 1},
		Text:     text,
		Sign:     parts[tags.Sign],
		Prefix:   parts[tags.Prefix],
		Base:     10,
		Digits:   parts[tags.Digits],
		Point:    parts[tags.Point] != "",
		Fraction: parts[tags.Fraction],
		Exponent: parts[tags.Exponent],
		Suffix:   parts[tags.Suffix],
		Scale:    parts[tags.Scale],
		Constant: parts[tags.Constant],
		Minus:    p.Minus,
		Width:    parts[tags.Width],
		Custom:   parts[tags.Custom],
	}
	if p.Separator != '_' {
		lit.Separator = p.Separator
	}
	if p.Minus != 0 && lit.Sign == string(p.Minus) {
		lit.Sign = "-"
	}
	switch {
	case parts[tags.Base] != "":
		lit.Prefix = parts[tags.Base]
		lit.Base = p.numeralBase(lit.Prefix)
	case lit.Prefix != "":
		lit.Base = p.bases[string(p.appendKey(make([]byte, 0, 16), lit.Prefix))]
	case len(lit.Digits) > 1 && lit.Digits[0] == '0' && p.BareZero:
		lit = p.readLeadingZero(lit)
	}
	if p.ExponentBase != nil && lit.Exponent != "" && lit.Base != 0 {
		lit.ExponentBase = p.ExponentBase(lit.Base)
	}
	return lit
}

// BaseLimit returns the greatest base that a literal may write.
func (p *Program) BaseLimit() int { return cmp.Or(p.GreatestBase, 36) }

// numeralBase returns zero for a numeral that is no base.
func (p *Program) numeralBase(numeral string) (base int) {
	for _, char := range numeral {
		if char == p.Separator {
			continue
		}
		base = base*10 + int(char-'0')
		if char < '0' || char > '9' || base > p.BaseLimit() {
			return 0
		}
	}
	if base < 2 {
		return 0
	}
	return base
}

// appendKey appends a prefix as Bases has it.
func (p *Program) appendKey(key []byte, prefix string) []byte {
	for _, r := range prefix {
		if r != p.Separator {
			key = utf8.AppendRune(key, unicode.ToLower(r))
		}
	}
	return key
}

// readLeadingZero changes the base of digits that start with a zero, where the
// type rules have a use for that.
func (p *Program) readLeadingZero(lit ast.Literal) ast.Literal {
	if lit.Form() != ast.PlainInteger || lit.Custom != "" {
		return lit
	}
	prefixed := lit
	prefixed.Prefix = zeroPrefix
	prefixed.Base = p.bases[zeroPrefix]
	prefixed.Digits = lit.Digits[len(zeroPrefix):]
	hasDigit := strings.ContainsFunc(prefixed.Digits, func(char rune) bool { return char != p.Separator })
	if hasDigit && p.RuleFor(prefixed) >= 0 {
		return prefixed
	}
	return lit
}

// checkDigits finds a digit that the lexer allows but the base lacks.
func checkDigits(lit *ast.Literal) (at int, ok bool) {
	for _, run := range [...]string{lit.Digits, lit.Fraction} {
		for i := range len(run) {
			if automaton.DigitValue(rune(run[i])) >= lit.Base {
				return offsetOfDigit(lit, run, run[i]), false
			}
		}
	}
	return 0, lit.Base != 0
}

// offsetOfDigit passes over a width and a prefix, which may have the same digit.
func offsetOfDigit(lit *ast.Literal, run string, digit byte) (at int) {
	for _, part := range [...]string{lit.Width, lit.Prefix} {
		before, after, _ := strings.Cut(lit.Text[at:], part)
		if strings.Contains(after, run) {
			at += len(before) + len(part)
		}
	}
	return at + max(0, strings.IndexByte(lit.Text[at:], digit))
}

// FixedBases returns, in ascending order, the bases that a literal may have without a
// numeral to give them.
func (p *Program) FixedBases() []int {
	bases := append(slices.Collect(maps.Values(p.bases)), 10)
	slices.Sort(bases)
	return slices.Compact(bases)
}
