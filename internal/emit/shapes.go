package emit

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/lane"
	"github.com/numlit/numlit/internal/settings"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/tags"
)

// partBits gives the bit that marks the start of each part that a reader cuts out. These
// are the constants of package fixed.
var partBits = map[tags.Part]int{
	tags.Sign: 0, tags.Digits: 2, tags.Fraction: 4, tags.Exponent: 6,
	tags.Base: 10, tags.Width: 12, tags.Custom: 14, tags.Suffix: 16,
}

const lateDigitsBit = 8

// shapeTables holds the rows that shapes refer to.
type shapeTables struct{ scales, constants, fractions list }

// printShapes returns, for each of the automaton's shapes, its row in the file's table.
func (p *printer) printShapes() []int {
	p.note("hasOpenSuffixes", slices.ContainsFunc(p.Types.Literals, func(r eval.Rule) bool { return r.OpenSuffix }))
	p.note("hasPrefixedPart", p.lateDigitsClash())
	rows := list{"{}"}
	tables := shapeTables{scales: list{"{}"}, constants: list{"{}"}, fractions: list{`""`}}
	var indexes []int
	comments := []string{"no literal"}
	for i := range p.Automaton.Whole.Shapes {
		shape := &p.Automaton.Whole.Shapes[i]
		index := rows.index(p.shapeRow(shape, &tables))
		indexes = append(indexes, index)
		if index == len(comments) {
			comments = append(comments, strconv.Quote(shape.Example))
		}
	}
	p.printf("\nvar shapes = [...]shape{\n")
	for i, row := range rows {
		p.printf("%s, // %s\n", row, comments[i])
	}
	p.printf("}\n\nvar scales = [...]scale{\n%s}\n", tables.scales.lines())
	p.printf("\nvar constants = [...]Number{\n%s}\n", tables.constants.lines())
	p.printf("\nvar constantFractions = [...]string{\n%s}\n", tables.fractions.lines())
	p.printBases()
	return indexes
}

// cutParts returns the bits that mark the starts of those of some parts that are cut out.
func (p *printer) cutParts(holds func(tags.Part) bool) (bits uint32) {
	for part, bit := range partBits {
		if holds(part) && (part != tags.Suffix || p.features["hasOpenSuffixes"]) {
			bits |= 1 << bit
		}
	}
	return bits
}

func (p *printer) shapeRow(shape *automaton.Shape, tables *shapeTables) string {
	if shape.Refused {
		p.note("hasRefusals", true)
		return fmt.Sprintf("{pointed: %t, refused: true}", shape.Holds(tags.Point))
	}
	lit := p.ExampleOf(shape)
	parts := p.cutParts(func(part tags.Part) bool { return part == tags.Sign || shape.Holds(part) })
	if shape.LateDigits() && p.features["hasPrefixedPart"] {
		parts = parts&^(1<<partBits[tags.Digits]) | 1<<lateDigitsBit
	}
	var f fields
	f.add("parts", fmt.Sprintf("%#x", parts))
	f.flag("pointed", shape.Holds(tags.Point))
	f.number("base", lit.Base)
	f.number("rule", p.RuleFor(lit))
	p.noteNeeds(shape, lit)
	if lit.Prefix == "" && lit.Digits != "" && p.BareZero {
		padded := lit
		padded.Digits = "00"
		if padded = p.ReadLeadingZero(padded); padded.Base != lit.Base || padded.Prefix != "" {
			f.number("zeroBase", padded.Base)
			f.number("zeroRule", p.RuleFor(padded))
			p.note("hasZeroBases", true)
			p.noteNeeds(shape, padded)
		}
	}
	if factor := p.Types.Factor(lit); factor != nil {
		f.number("scale", tables.scales.index(scaleRow(factor)))
		p.note("hasScales", true)
		p.note("hasRatios", true)
	}
	if lit.Constant != "" {
		f.number("constant", p.addConstant(lit, tables))
		first, _ := utf8.DecodeRuneInString(signs.With(p.Minus).Trim(lit.Text))
		f.flag("isName", unicode.IsLetter(first))
		p.note("hasNames", unicode.IsLetter(first))
	}
	return f.String()
}

// noteNeeds turns on the features without which a literal could not be evaluated.
func (p *printer) noteNeeds(shape *automaton.Shape, lit ast.Literal) {
	p.note("hasWrittenBases", shape.Holds(tags.Base))
	p.note("hasWidths", shape.Holds(tags.Width))
	p.note("hasCustom", shape.Holds(tags.Custom))
	p.note("hasRatios", shape.Holds(tags.Width) || shape.Holds(tags.Custom))
	isWhole := !lit.Point && lit.Exponent == ""
	exponentBase := speller.ExponentBase(lit)
	isDecimal := lit.Base == 10 && (lit.Exponent == "" || exponentBase == 10)
	isBinary := bits.OnesCount(uint(lit.Base)) == 1 && (lit.Exponent == "" || bits.OnesCount(uint(exponentBase)) == 1)
	for _, t := range p.typesOf(&p.Types.Literals[p.RuleFor(lit)]) {
		p.note("hasBinaryFloats", isFloat(t) && (isBinary || shape.Holds(tags.Base)))
		p.note("hasRatios", isFloat(t) && (!isDecimal && !isBinary || shape.Holds(tags.Base)) || isInteger(t) && !isWhole)
	}
}

// scaleRow gives a factor as a word times a power of ten too, if it is one.
func scaleRow(factor *big.Rat) string {
	var f fields
	const mostPlaces = 19
	times := new(big.Rat).Set(factor)
	tens := 0
	for ; !times.IsInt() && tens > -mostPlaces; tens-- {
		times.Mul(times, big.NewRat(10, 1))
	}
	if times.IsInt() && times.Num().IsUint64() {
		f.add("times", times.Num().String())
		f.number("tens", tens)
	}
	f.add("fraction", strconv.Quote(factor.RatString()))
	return f.String()
}

// addConstant adds the values of a named number without a minus and with one, and
// returns the index of the first.
func (p *printer) addConstant(lit ast.Literal, tables *shapeTables) int {
	p.note("hasConstants", true)
	lit.Sign = ""
	plus, plusFraction := p.constantRow(lit)
	lit.Sign = "-"
	minus, minusFraction := p.constantRow(lit)
	// The two are one line of each list, and two entries of its table, after the empty first.
	tables.constants = append(tables.constants, plus+", "+minus)
	tables.fractions = append(tables.fractions, fmt.Sprintf("%q, %q", plusFraction, minusFraction))
	return 2*len(tables.constants) - 3
}

func (p *printer) constantRow(lit ast.Literal) (row, fraction string) {
	v, err := p.Types.Eval(lit)
	if err != nil {
		p.note("hasOddConstants", true)
		return "{}", ""
	}
	var f fields
	f.add("Type", p.constantOf(v.Type()))
	switch value := v.Coefficient().Any().(type) {
	case float64:
		f.flag("negative", math.Signbit(value))
		f.add("size", fmt.Sprintf("%#x", math.Float64bits(value)&^(1<<63)))
	case *big.Rat:
		f.flag("negative", value.Sign() < 0)
		fraction = value.Abs(value).RatString()
		p.note("hasOddConstants", true)
	}
	return f.String(), fraction
}

// lateDigitsClash reports whether one mark cannot serve for all digits: whether some
// literal's digits start at another kind of mark than the last that was set.
func (p *printer) lateDigitsClash() bool {
	type place struct {
		state       int
		early, late bool // what the last mark stands for
	}
	a := p.Automaton.Whole
	seen := map[place]bool{}
	for queue := []place{{state: automaton.Start}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if index := a.ShapeAt(at.state); index >= 0 && a.Shapes[index].Holds(tags.Digits) {
			if late := a.Shapes[index].LateDigits(); late && !at.late || !late && !at.early {
				return true
			}
		}
		for class := range a.Classes().End() {
			move := a.Move(at.state, class)
			next := place{move.Next, move.Starts.Has(tags.Digits), move.StartsLateDigits}
			if !next.early && !next.late {
				next.early, next.late = at.early, at.late
			}
			if !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		}
	}
	return false
}

func (p *printer) printBases() {
	p.printf("\nconst greatestBase = %d\n", p.BaseLimit())
	if p.ExponentBase == nil {
		return
	}
	// The function may know only the bases that its literals have with an exponent.
	bases := make([]int, 37)
	for _, lit := range p.Examples {
		if lit.Exponent != "" {
			bases[lit.Base] = lit.ExponentBase
		}
	}
	for base := range bases {
		bases[base] = cmp.Or(bases[base], 2)
	}
	p.note("hasExponentBases", true)
	p.printf("\n// exponentBases tells, by the base of the digits, what an exponent is a power of.\n")
	p.printf("var exponentBases = [...]uint8{%s}\n", joined(bases))
}

// The forms of package fixed.
const pointedForm, exponentForm, groupedForm, hexForm = 2, 4, 8, 16

// plainForms has, for each form of package fixed, the spellings of it that a lane proves.
func plainForms() map[int][]lane.Form {
	forms := map[int][]lane.Form{groupedForm: {lane.Grouped}, groupedForm + 1: {lane.Grouped | lane.Negative}, hexForm: {lane.Hex}}
	for form := range lane.Form(lane.Forms) {
		_, _, marker, isDecimal := form.Marks()
		if !isDecimal {
			continue
		}
		own := int(form&lane.Negative) + pointedForm*int(form&lane.Pointed/lane.Pointed)
		if marker != "" {
			own += exponentForm
		}
		forms[own] = append(forms[own], form)
	}
	return forms
}

// printPlain prints what is proved of the shortcut, and returns the ASCII characters
// with which none of its numbers goes on.
func (p *printer) printPlain() (stops [utf8.RuneSelf]bool) {
	var outcomes []int
	for i := range p.Automaton.Whole.Shapes {
		outcomes = append(outcomes, p.plainRule(&p.Automaton.Whole.Shapes[i]))
	}
	for c := range stops {
		stops[c] = true
	}
	separator := byte(min(p.Separator, utf8.RuneSelf-1))
	const forms = hexForm + 2
	lengths, rules := make([]int, forms), make([]int, forms)
	for form, spellings := range plainForms() {
		length, rule := lane.MaxLength, -1
		formStops := stops
		for _, spelling := range spellings {
			proved := p.Automaton.Whole.Lane(spelling, separator, outcomes)
			length = min(length, proved.Longest)
			if rule >= 0 && rule != proved.Outcome {
				length = 0
			}
			rule = proved.Outcome
			for c := range stops {
				formStops[c] = formStops[c] && proved.Stops[c]
			}
		}
		isGrouped := spellings[0]&^lane.Negative == lane.Grouped
		if length == 0 || isGrouped && (p.Separator >= utf8.RuneSelf || p.Separator == '.') {
			continue
		}
		lengths[form], rules[form], stops = length, rule, formStops
		_, _, exponent, _ := spellings[0].Marks()
		p.note("hasPlain", true)
		p.note("hasPlainHex", spellings[0] == lane.Hex)
		p.note("hasPlainGroups", isGrouped)
		p.note("hasPlainExponents", exponent != "")
	}
	lengths[hexForm] = min(lengths[hexForm], len("0x")+16)
	if min(lengths[0], lengths[1]) > lane.MaxDigits && rules[0] == rules[1] {
		rule := &p.Types.Literals[rules[0]]
		p.note("hasPlainIntegers", isInteger(rule.Type) && !settings.Of(rule.Type).Unsigned && rule.Limit == nil)
		p.plainInteger = rule.Type
	}
	p.printf("\n// By its form, a plain number is a literal up to this length, and has this rule.\n")
	p.printf("var plainLengths = [...]uint8{%s}\nvar plainRules = [...]uint16{%s}\n", joined(lengths), joined(rules))
	return stops
}

// plainRule returns the index of a shape's rule, or -1 if there is more to its value
// than digits times a power of ten.
func (p *printer) plainRule(shape *automaton.Shape) int {
	if !shape.Plain {
		return -1
	}
	lit := p.ExampleOf(shape)
	index := p.RuleFor(lit)
	rule := &p.Types.Literals[index]
	isScaled := p.Types.Factor(lit) != nil || lit.Exponent != "" && speller.ExponentBase(lit) != 10
	if lit.Suffix != "" || isScaled || rule.Limit != nil && isFloat(rule.Type) {
		return -1
	}
	return index
}
