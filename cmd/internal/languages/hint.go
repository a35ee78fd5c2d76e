package languages

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/speller"
)

// longestHint is the most characters of a number that are any help to read.
const longestHint = 96

// WithOverflowHint returns d's fault in a literal. For an overflow, its hint offers the
// spellings that would hold the number, and tells of any value that the option lenient
// would give. The library gives no such hint, as the users of a host cannot choose our options.
func WithOverflowHint(d *grammar.Dialect, lit ast.Literal, fault *ast.Error) *ast.Error {
	p, err := compile.Of(d)
	if err != nil || !errors.Is(fault, ast.ErrOverflow) {
		return fault
	}
	var hints []string
	if fault.Hint != "" {
		hints = append(hints, fault.Hint)
	}
	if texts := spellingsInRange(p, lit); texts != nil {
		hints = append(hints, "write "+strings.Join(texts, " or "))
	}
	lenient := p.Types
	lenient.Lenient = true
	if v, err := lenient.Eval(lit); err == nil && !p.Types.Lenient {
		hints = append(hints, fmt.Sprintf("the option lenient would give the %s %s", v.Type(), console.Abridge(v.String(), longestHint)))
	}
	hinted := *fault
	hinted.Hint = strings.Join(hints, "; ")
	return &hinted
}

// spellingsInRange spells lit's number in the type that it would have without its suffix,
// and in the nearest other type that holds it.
func spellingsInRange(p *compile.Program, lit ast.Literal) (texts []string) {
	own, _ := p.Types.RuleFor(lit)
	bare := lit
	bare.Suffix = ""
	usual, _ := p.Types.RuleFor(bare)
	if usual.Type != own.Type && usual.Type.Kind() == own.Type.Kind() {
		if text := spellingAs(p, lit, usual.Type); text != "" {
			texts = append(texts, text)
		}
	}
	for _, t := range typesLike(own.Type, p.Types) {
		if text := spellingAs(p, lit, t); text != "" {
			return slices.Compact(append(texts, text))
		}
	}
	return texts
}

// typesLike lists the types of own's kind: first those that are signed as it is, and of
// those the narrowest.
func typesLike(own eval.Type, rules eval.Rules) []eval.Type {
	types := slices.DeleteFunc(rules.Types(), func(t eval.Type) bool { return t.Kind() != own.Kind() })
	width := func(t eval.Type) int { return cmp.Or(t.Bits(), math.MaxInt) } // zero is unbounded
	slices.SortStableFunc(types, func(a, b eval.Type) int {
		switch {
		case a.IsUnsigned() == b.IsUnsigned():
			return cmp.Compare(width(a), width(b))
		case a.IsUnsigned() == own.IsUnsigned():
			return -1
		}
		return 1
	})
	return types
}

// spellingAs returns a short literal for lit's number in the type t, which the
// implementation takes, or "". Only a binary float may be rounded.
func spellingAs(p *compile.Program, lit ast.Literal, t eval.Type) string {
	allowed := eval.Exact
	if t.Kind() == eval.FloatKind {
		allowed = eval.Rounded
	}
	want, err := p.Types.EvalWritten(lit, t)
	if err != nil || want.Loss() > allowed {
		return ""
	}
	unit := p.Types.Unit(lit)
	works := func(text string) bool {
		got, v, ok := p.Read(text)
		return ok && len(text) <= longestHint && v.Equal(want) && v.Loss() <= allowed &&
			p.Types.Unit(got) == unit && p.Rejections(got, v) == nil
	}
	// The user's own digits are best, if another suffix is all that they need.
	digits := strings.TrimRight(strings.TrimSuffix(lit.Text, lit.Suffix), string(p.Separator))
	for _, rule := range p.Types.Literals {
		if rule.Type != t && !slices.Contains(rule.Wider, t) {
			continue
		}
		text := digits
		if len(rule.Suffixes) > 0 {
			text += strings.ReplaceAll(rule.Suffixes[0], "l", "L") // as l looks like 1
		}
		if works(text) {
			return text
		}
	}
	if text, _ := p.Speller().Write(want, speller.Options{OpenSuffix: unit}); works(text) {
		return text
	}
	return ""
}
