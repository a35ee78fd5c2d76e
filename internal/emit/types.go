package emit

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/round"
	"github.com/numlit/numlit/internal/settings"
)

// listTypes finds the types that a literal can have, and names their constants.
func (p *printer) listTypes() error {
	for i := range p.Types.Literals {
		for _, t := range p.typesOf(&p.Types.Literals[i]) {
			if slices.Contains(p.types, t) {
				continue
			}
			name := constantFor(t.Name())
			for slices.Contains(p.typeNames, name) || slices.Contains(publicNames, name) {
				name += "Too"
			}
			p.types = append(p.types, t)
			p.typeNames = append(p.typeNames, name)
		}
	}
	if len(p.types) > math.MaxUint8 {
		return fmt.Errorf("a reader can have at most %d types", math.MaxUint8)
	}
	return nil
}

// typesOf returns those that a rule may give, with the chosen options.
func (p *printer) typesOf(rule *eval.Rule) []eval.Type {
	types := append([]eval.Type{rule.Type}, rule.Wider...)
	steps, _ := p.stepsOf(rule)
	for _, s := range steps {
		if s.on != (eval.Type{}) {
			types = append(types, s.on)
		}
	}
	return types
}

// constantFor makes NumberLongLong of "long long".
func constantFor(typeName string) string {
	name := "Number"
	for _, word := range strings.FieldsFunc(typeName, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		name += upperFirst(word)
	}
	return name
}

func (p *printer) constantOf(t eval.Type) string {
	if i := slices.Index(p.types, t); i >= 0 {
		return p.typeNames[i]
	}
	return "0"
}

func (p *printer) typeConstants() string {
	var lines []string
	for i, name := range p.typeNames {
		lines = append(lines, fmt.Sprintf("%s NumberType = %d\n", name, i+1))
	}
	return "\n// The types that a literal can have.\nconst (\n" + strings.Join(lines, "") + ")\n"
}

// step is one of package fixed. Its type is zero for the last that the rule tried.
type step struct {
	action settings.Action
	on     eval.Type
	bits   int
}

var actionNames = [...]struct{ constant, feature string }{
	settings.Infinity: {"toInfinity", "hasInfinity"},
	settings.Wrap:     {"wrap", "hasWrap"},
	settings.Truncate: {"truncate", "hasTruncate"},
	settings.Promote:  {"promote", "hasPromote"},
	settings.Saturate: {"saturate", "hasSaturate"},
}

// stepsOf returns a rule's Overflow and Lenient as one list. last is the type that
// the first of them ends by promoting to, if it does.
func (p *printer) stepsOf(rule *eval.Rule) (steps []step, last eval.Type) {
	steps, last = flatten(rule.Overflow, eval.Type{})
	if !p.Types.Lenient {
		return steps, last
	}
	lenient, promoted := flatten(rule.Lenient, last)
	steps = append(steps, lenient...)
	if isFloat(promoted) {
		steps = append(steps, step{action: settings.Infinity, on: promoted})
	}
	return steps, last
}

func flatten(leniency eval.Leniency, on eval.Type) (steps []step, last eval.Type) {
	for _, declared := range settings.Steps(leniency) {
		s := step{action: declared.Action, on: on, bits: declared.Bits}
		if t, ok := declared.Type.(eval.Type); ok && s.action != settings.Wrap {
			s.on = t
		}
		last = eval.Type{}
		if s.action == settings.Promote {
			on, last = s.on, s.on
		}
		steps = append(steps, s)
	}
	return steps, last
}

func isFloat(t eval.Type) bool { return t.Kind() == eval.FloatKind || t.Kind() == eval.ImaginaryKind }

func isInteger(t eval.Type) bool { return t.Kind() == eval.IntegerKind }

func (p *printer) printRules() {
	var rows list
	for i := range p.Types.Literals {
		rows = append(rows, p.ruleRow(&p.Types.Literals[i]))
	}
	p.printf("\n// rules and all that follows are derived from the dialect's declaration.\n")
	p.printf("var rules = [...]rule{\n%s}\n", rows.lines())
}

func (p *printer) ruleRow(rule *eval.Rule) string {
	var f fields
	f.add("first", p.constantOf(rule.Type))
	if len(rule.Wider) > 0 {
		var names []string
		for _, t := range rule.Wider {
			names = append(names, p.constantOf(t))
		}
		f.add("wider", "[]NumberType{"+strings.Join(names, ", ")+"}")
	}
	steps, last := p.stepsOf(rule)
	if len(steps) > 0 {
		f.add("steps", "[]step{"+p.stepRows(steps)+"}")
	}
	f.add("last", p.constantOf(last))
	f.flag("signLast", rule.Negation != eval.SignFirst)
	f.flag("signWraps", rule.Negation == eval.SignLastWrapping)
	f.flag("noUnderflow", rule.NoUnderflow)
	f.number("rounding", int(rule.Rounding))
	if rule.Limit != nil {
		f.add("limit", strconv.Quote(rule.Limit.String()))
		f.add("wordLimit", wordAtMost(rule.Limit))
	}
	p.note("hasWider", len(rule.Wider) > 0)
	p.note("hasSteps", len(steps) > 0)
	p.note("hasSignLast", rule.Negation != eval.SignFirst)
	p.note("hasSignWraps", rule.Negation == eval.SignLastWrapping)
	p.note("hasNoUnderflow", rule.NoUnderflow)
	p.note("hasLimits", rule.Limit != nil)
	p.note("hasRatios", rule.Limit != nil)
	return f.String()
}

func (p *printer) stepRows(steps []step) string {
	var rows []string
	for _, s := range steps {
		var f fields
		f.add("action", actionNames[s.action].constant)
		f.add("on", p.constantOf(s.on))
		f.number("bits", s.bits)
		rows = append(rows, f.String())
		p.note(actionNames[s.action].feature, true)
		p.note("hasRatios", s.action == settings.Truncate || s.bits > 64)
	}
	return strings.Join(rows, ", ")
}

func wordAtMost(n *big.Int) string {
	if n.BitLen() > 64 {
		return "1<<64 - 1"
	}
	return n.String()
}

func (p *printer) printLayouts() {
	var rows list
	for i, t := range p.types {
		rows = append(rows, p.typeNames[i]+": "+p.layoutRow(t))
	}
	p.printf("\nvar layouts = [...]layout{\n%s}\n", rows.lines())
}

func (p *printer) layoutRow(t eval.Type) string {
	set := settings.Of(t)
	kind := kindOf(t)
	var f fields
	f.add("id", p.constantOf(t))
	f.add("name", strconv.Quote(t.Name()))
	f.add("kind", kind)
	f.number("bits", t.Bits())
	switch kind {
	case "integerKind":
		f.add("most", fmt.Sprintf("1<<%d - 1", magnitudeBits(t)))
		f.flag("unsigned", set.Unsigned)
		p.note("hasUnsigned", set.Unsigned)
		p.note("hasBig", t.Bits() == 0 || t.Bits() > 64)
	case "floatKind", "wideKind":
		format := set.Format
		if !format.IsStandard() {
			format.Width = 0 // which Binary takes for no format of the processor's
		}
		f.add("format", fmt.Sprintf("Format{Width: %d, Precision: %d, MaxExponent: %d}", format.Width, format.Precision, format.MaxExponent))
		f.flag("noNegativeZero", set.NoNegativeZero)
		f.flag("imaginary", t.Kind() == eval.ImaginaryKind)
		p.note("hasImaginary", t.Kind() == eval.ImaginaryKind)
		p.note("hasFloats", kind == "floatKind")
		p.note("hasNarrowFloats", format.Width != 64)
		p.note("hasWideFloats", kind == "wideKind")
		p.note("hasNoNegativeZero", set.NoNegativeZero)
	case "decimalKind":
		f.number("before", set.Before)
		f.number("places", set.Places)
		f.number("rounding", int(set.Rounding))
		f.flag("trimmed", set.Trimmed)
		p.note("hasDecimals", true)
	}
	f.number("above", set.Above)
	f.number("below", set.Below)
	f.flag("limited", set.RefusesBelow)
	f.add("raises", strconv.Quote(set.Raises))
	p.note("hasRaises", set.Raises != "")
	p.note("hasFractions", kind == "decimalKind" || kind == "rationalKind")
	p.note("hasRatios", kind != "integerKind" && kind != "floatKind")
	return f.String()
}

// magnitudeBits returns those of the greatest value of an integer type, up to 64.
func magnitudeBits(t eval.Type) int {
	switch {
	case t.Bits() == 0:
		return 64
	case settings.Of(t).Unsigned:
		return min(t.Bits(), 64)
	}
	return min(t.Bits()-1, 64)
}

func kindOf(t eval.Type) string {
	switch {
	case isInteger(t):
		return "integerKind"
	case t.Kind() == eval.DecimalKind:
		return "decimalKind"
	case t.Kind() == eval.RationalKind:
		return "rationalKind"
	case settings.Of(t).Format.Within(round.FormatOf(64)):
		return "floatKind"
	}
	return "wideKind"
}
