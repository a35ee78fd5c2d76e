package emit

import (
	"fmt"
	"math"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/internal/reader"
)

// listTypes finds the types that a literal can have, and gives their constants names that
// the shared code does not have.
func (p *printer) listTypes(code string) error {
	for i := range p.Rules {
		for _, t := range typesOf(&p.Rules[i]) {
			indexIn(&p.types, t)
		}
	}
	if len(p.types) > math.MaxUint8 {
		return fmt.Errorf("a reader can have at most %d types", math.MaxUint8)
	}
	taken := regexp.MustCompile(`(?m)^(?:type |\t)(Number\w*) `).FindAllStringSubmatch(code, -1)
	isTaken := func(name string) bool {
		return slices.Contains(p.typeNames, name) || slices.ContainsFunc(taken, func(match []string) bool { return match[1] == name })
	}
	for _, t := range p.types {
		name := constantFor(t.Name)
		for isTaken(name) {
			name += "Too"
		}
		p.typeNames = append(p.typeNames, name)
	}
	return nil
}

// typesOf returns those that a rule may give.
func typesOf(rule *reader.Rule) []*reader.Layout {
	types := append([]*reader.Layout{rule.Type}, rule.Wider...)
	for _, step := range rule.Steps {
		if step.On != nil {
			types = append(types, step.On)
		}
	}
	return types
}

// constantFor makes NumberLongLong of "long long".
func constantFor(typeName string) string {
	isBetweenWords := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return "Number" + strings.Join(each(strings.FieldsFunc(typeName, isBetweenWords), upperFirst), "")
}

func (p *printer) typeConstants() string {
	lines := ""
	for i, name := range p.typeNames {
		lines += fmt.Sprintf("%s NumberType = %d\n", name, i+1)
	}
	return "\n// The types that a literal can have.\nconst (\n" + lines + ")\n"
}

func (p *printer) pointerTo(t *reader.Layout) string {
	if t == nil {
		return ""
	}
	return "&layouts[" + p.typeNames[slices.Index(p.types, t)] + "]"
}

// These have the names of the reader's constants.
var (
	kindNames = [...]string{reader.Integer: "Integer", "Float", "Imaginary", "Decimal", "Rational"}
	stepNames = [...]string{reader.ToInfinity: "ToInfinity", "Wrap", "Truncate", "Promote", "Saturate"}
	modeNames = [...]string{reader.HalfToEven: "HalfToEven", "HalfAwayFromZero", "AwayFromZero", "TowardZero"}
)

func (p *printer) printTypes() {
	p.printf("\n// layouts has the dialect's types.\nvar layouts = [...]Layout{\n")
	for i, t := range p.types {
		p.printf("%s: %s,\n", p.typeNames[i], layoutRow(t, p.typeNames[i]))
	}
	p.printf("}\n\n// rules has its type rules.\nvar rules = [...]Rule{\n")
	for i := range p.Rules {
		p.printf("%d: %s,\n", i, p.ruleRow(&p.Rules[i]))
	}
	p.printf("}\n")
}

func layoutRow(t *reader.Layout, id string) (f fields) {
	f.add("ID", id)
	f.text("Name", t.Name)
	f.text("Raises", t.Raises)
	f.add("Kind", kindNames[t.Kind])
	f.number("Bits", t.Bits)
	f.flag("Unsigned", t.Unsigned)
	f.add("Most", wordText(t.Most))
	if t.IsBinaryFloat() {
		f.add("Format", fmt.Sprintf("Format{Precision: %d, MaxExponent: %d}", t.Format.Precision, t.Format.MaxExponent))
	}
	f.flag("InWord", t.InWord)
	f.flag("NoNegativeZero", t.NoNegativeZero)
	f.number("Places", t.Places)
	f.flag("Limited", t.Limited)
	f.number("Before", t.Before)
	f.add("Rounding", modeNames[t.Rounding])
	f.flag("Trimmed", t.Trimmed)
	return f
}

// wordText writes a number near a power of two as that.
func wordText(n uint64) string {
	const plainBelow = 1 << 15
	switch power := bits.Len64(n); {
	case n < plainBelow:
	case n&(n-1) == 0:
		return fmt.Sprintf("1 << %d", power-1)
	case 1<<power-n <= 3:
		return fmt.Sprintf("1<<%d - %d", power, 1<<power-n)
	}
	return strconv.FormatUint(n, 10)
}

func (p *printer) ruleRow(rule *reader.Rule) (f fields) {
	f.add("Type", p.pointerTo(rule.Type))
	f.list("Wider", "*Layout", each(rule.Wider, p.pointerTo))
	f.list("Steps", "Step", each(rule.Steps, p.stepRow))
	f.add("Last", p.pointerTo(rule.Last))
	f.flag("SignLast", rule.SignLast)
	f.flag("SignWraps", rule.SignWraps)
	f.flag("NoUnderflow", rule.NoUnderflow)
	f.add("Rounding", modeNames[rule.Rounding])
	if limit := rule.Limit; limit != nil {
		f.add("Limit", fmt.Sprintf("&Limit{Word: %s, Text: %q}", wordText(limit.Word), limit.Int.String()))
	}
	return f
}

func (p *printer) stepRow(step reader.Step) string {
	var f fields
	f.add("Does", stepNames[step.Does])
	f.add("On", p.pointerTo(step.On))
	f.number("Bits", step.Bits)
	return f.String()
}

func (p *printer) printShapes() {
	p.printf("\n// shapes has each kind of literal, with an example.\nvar shapes = [...]Shape{\n")
	for i, state := range p.States {
		if known := len(p.shapes); state.Shape != nil && indexIn(&p.shapes, state.Shape) == known {
			traits := fields{"Traits: Traits" + p.traitsRow(&state.Shape.Traits).String()}
			p.printf("%d: %s\n", known, inTwoLines(traits, strconv.Quote(p.Examples[i]), p.shapeRow(state.Shape)))
		}
	}
	p.printf("}\n")
}

func (p *printer) shapeRow(s *reader.Shape) (f fields) {
	if s.Whole.Type != nil {
		f.add("Whole", "Range"+p.rangeRow(s.Whole))
	}
	if s.Scaled.Type != nil {
		f.add("Scaled", "Range"+p.rangeRow(s.Scaled))
	}
	f.list("Beyond", "Range", each(s.Beyond, p.rangeRow))
	f.add("Float", p.pointerTo(s.Float))
	if s.Scale != nil {
		f.add("Scale", fmt.Sprintf("&Scale{Times: %d, Tens: %d, Text: %q}", s.Scale.Times, s.Scale.Tens, s.Scale.Rat.RatString()))
	}
	return f
}

func (p *printer) rangeRow(r reader.Range) string {
	var f fields
	f.add("Count", "[2]uint64{"+wordText(r.Count[0])+", "+wordText(r.Count[1])+"}")
	f.add("Type", p.pointerTo(r.Type))
	if p.features["hasScales"] {
		f.add("Times", wordText(r.Times))
	}
	f.flag("Wraps", r.Wraps)
	return f.String()
}

func (p *printer) traitsRow(t *reader.Traits) (f fields) {
	for i := range p.Rules {
		if t.Rule == &p.Rules[i] {
			f.add("Rule", fmt.Sprintf("&rules[%d]", i))
		}
	}
	f.flag("Plain", t.Plain)
	f.add("Parts", fmt.Sprintf("%#x", t.Parts))
	f.number("Base", int(t.Base))
	f.number("ExponentBase", int(t.ExponentBase))
	f.flag("Pointed", t.Pointed)
	f.flag("Suffixed", t.Suffixed)
	f.flag("IsConstant", t.IsConstant)
	if t.IsConstant {
		f.add("Constant", fmt.Sprintf("%#x", t.Constant))
	}
	return f
}
