package emit

import (
	"math/bits"
	"regexp"
	"slices"
	"strings"

	"github.com/numlit/numlit/internal/reader"
)

// featureSet has the features that are on, by their names in package reader.
type featureSet map[string]bool

func (f featureSet) note(feature string, holds bool) { f[feature] = f[feature] || holds }

func (p *printer) findFeatures(hasOpenSuffixes bool) featureSet {
	f := featureSet{"hasOpenSuffixes": hasOpenSuffixes, "hasOwnMinus": p.Minus != 0}
	for _, t := range p.types {
		f.noteType(t)
	}
	for i := range p.Rules {
		f.noteRule(&p.Rules[i])
	}
	for _, state := range p.States {
		if state.Shape != nil && state.Shape.Rule != nil {
			f.noteShape(state.Shape)
		}
	}
	for _, exact := range []string{"hasWideFloats", "hasFractions", "hasScales", "hasWidths", "hasCustom"} {
		f.note("hasRatios", f[exact])
	}
	f.note("hasBig", f["hasRatios"])
	return f
}

func (f featureSet) noteType(t *reader.Layout) {
	f.note("hasFloats", t.InWord)
	f.note("hasWideFloats", t.IsBinaryFloat() && !t.InWord)
	f.note("hasFractions", t.Kind == reader.Decimal || t.Kind == reader.Rational)
	f.note("hasBig", t.Kind == reader.Integer && (t.Bits == 0 || t.Bits > 64))
	f.note("hasRatios", t.InWord && !t.Format.IsFloat64() && !t.Format.IsFloat32()) // strconv cannot settle those
}

func (f featureSet) noteRule(rule *reader.Rule) {
	f.note("hasRatios", rule.Limit != nil)
	for _, step := range rule.Steps {
		f.note("hasSteps", true)
		f.note("hasRatios", step.Does == reader.Truncate || step.Does == reader.Saturate)
		f.note("hasRatios", step.Does == reader.Wrap && (f["hasBig"] || step.Bits > 64))
	}
}

func (f featureSet) noteShape(s *reader.Shape) {
	has := func(part reader.Part) bool { return s.Parts>>part&1 != 0 }
	f.note("hasWrittenBases", s.Base == 0)
	f.note("hasWidths", has(reader.WidthPart))
	f.note("hasCustom", has(reader.CustomPart))
	f.note("hasScales", s.Scale != nil)
	f.note("hasRanges", len(s.Beyond) > 0)
	isWhole := !s.Pointed && !has(reader.ExponentPart) && !s.IsConstant
	isDecimal := s.Base == 10 && (!has(reader.ExponentPart) || s.ExponentBase == 10)
	isBinary := bits.OnesCount8(s.Base) == 1 && (!has(reader.ExponentPart) || bits.OnesCount8(s.ExponentBase) == 1)
	for _, t := range typesOf(s.Rule) {
		f.note("hasBinaryFloats", t.InWord && (isBinary || s.Base == 0))
		f.note("hasRatios", t.InWord && !isDecimal && !isBinary || t.Kind == reader.Integer && !isWhole)
	}
}

// settings are fields, with a point before them, and constants. Only the tables give a
// reader these, so they need no feature of their own.
const settings = `.Unsigned .Raises .NoNegativeZero .Limited .Trimmed .SignLast .SignWraps .Limit .Last .On
	.Wraps .IsConstant .Suffixed .Refused .Unit .DigitNames
	Imaginary Decimal Rational ToInfinity Wrap Truncate Promote Saturate
	HexDigit OctalDigit BinaryDigit Doubtful GivesBack Spoils NoLiteral`

// lackedBy returns the settings that some printed tables do not name.
func lackedBy(tables string) map[string]bool {
	words := regexp.MustCompile(`[A-Z]\w*`).FindAllString(tables, -1)
	lacked := map[string]bool{}
	for _, setting := range strings.Fields(settings) {
		lacked[setting] = !slices.Contains(words, strings.TrimPrefix(setting, "."))
	}
	return lacked
}
