package engine

import (
	"math/big"
	"math/bits"
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/ends"
	"github.com/numlit/numlit/internal/lane"
)

// shortcut holds a compiled dialect's quick ways from a text to a value or a
// literal. Each may decline.
type shortcut struct {
	lanes [lane.Forms]provedLane
	// tinyValues holds the value of each number of up to tinyLength digits.
	tinyValues []eval.Value
	tinyLength uint
	separator  byte // among a lane's groups
	// laneStops tells the ASCII characters with which no lane's number goes on.
	laneStops [utf8.RuneSelf]bool

	gatherer *automaton.Gatherer // its outcomes are indexes into shapes
	splitter *automaton.Splitter
	shapes   []shape
	// byTraits has the rules of the literals without a suffix.
	byTraits [traitSets]*shortRule
}

// shape is what the literals of one of the automaton's shapes have in common.
type shape struct {
	example ast.Literal
	plain   bool
	rule    *shortRule // nil if there is more to a value than digits times a power of ten
}

// prefixShortcut is a shortcut for the start of a larger text.
type prefixShortcut struct {
	*shortcut
	ends *ends.Table
	// stops tells the bytes before which any lane's number surely ends. tinyStops
	// is tinyLength for those, and zero for any other.
	stops     [256]bool
	tinyStops [256]uint8
	endsText  bool // the end of the text is such a stop
}

// provedLane is what holds for the plain numbers of one form, up to a length.
type provedLane struct {
	longest int
	rule    *shortRule
}

// shortRule is a type rule, for a coefficient of 64 bits.
type shortRule struct {
	// types holds the only type that could be right, by sign and by the number
	// of the coefficient's bits. A zero type declines.
	types       [2][65]eval.Type
	kind        eval.Kind // of the rule's first type
	noUnderflow bool
	// meansItsDigits says that neither a suffix nor a decimal type bears on a literal that fits.
	meansItsDigits bool
}

func newShortcut(p *compile.Program) *shortcut {
	s := &shortcut{splitter: p.Automaton.Splitter, separator: '_'}
	if p.Separator < utf8.RuneSelf {
		s.separator = byte(p.Separator)
	}
	rules := make([]*shortRule, len(p.Types.Literals)+1) // the first is for no rule
	for i := range p.Types.Literals {
		rules[i+1] = shortRuleOf(&p.Types.Literals[i])
	}
	var outcomes, gathered []int // by shape: its rule, and itself if it has one
	for i, found := range p.Automaton.Whole.Shapes {
		example := p.ExampleOf(&found) // the shortcuts decline a leading zero that counts
		outcome := -1
		if found.Plain {
			outcome = shortRuleFor(p, example)
		}
		outcomes = append(outcomes, outcome)
		gathered = append(gathered, i)
		if outcome < 0 {
			gathered[i] = -1
		}
		s.shapes = append(s.shapes, shape{example, found.Plain, rules[outcome+1]})
	}
	for traits := range s.byTraits {
		if lit := literalWith(traits); !mayNeedText(p, lit) {
			s.byTraits[traits] = rules[shortRuleFor(p, lit)+1]
		}
	}
	s.gatherer = p.Automaton.Whole.Gatherer(gathered)
	s.proveLanes(p.Automaton.Whole, outcomes, rules[1:])
	s.listTinyValues()
	return s
}

func (s *shortcut) proveLanes(a *automaton.Recognizer, outcomes []int, rules []*shortRule) {
	for c := range s.laneStops {
		s.laneStops[c] = true
	}
	for form := range s.lanes {
		proved := a.Lane(lane.Form(form), s.separator, outcomes)
		if proved.Longest == 0 {
			continue
		}
		s.lanes[form] = provedLane{proved.Longest, rules[proved.Outcome]}
		for c, stops := range proved.Stops {
			s.laneStops[c] = s.laneStops[c] && stops
		}
	}
}

func newPrefixShortcut(s *shortcut, table *ends.Table) *prefixShortcut {
	prefix := &prefixShortcut{shortcut: s, ends: table, endsText: table.SureAfterDigit("")}
	for next, stops := range s.laneStops {
		if stops && table.SureAfterDigit(string(rune(next))) {
			prefix.stops[next] = true
			prefix.tinyStops[next] = uint8(s.tinyLength)
		}
	}
	return prefix
}

// listTinyValues takes as many digits as the lane allows and the types hold.
func (s *shortcut) listTinyValues() {
	proved := &s.lanes[0]
	for past := uint64(10); s.tinyLength < uint(min(proved.longest, lane.TinyLength)); past *= 10 {
		s.tinyValues = slices.Grow(s.tinyValues, int(past)-len(s.tinyValues))
		for size := uint64(len(s.tinyValues)); size < past; size++ {
			v, ok := proved.rule.typeFor(false, size).Scaled(false, size, 0)
			if !ok {
				return
			}
			s.tinyValues = append(s.tinyValues, v)
		}
		s.tinyLength++
	}
}

// shortRuleFor returns the index of the type rule for lit's shape, or -1 if there is
// more to its value than its digits times a power of ten.
func shortRuleFor(p *compile.Program, lit ast.Literal) int {
	index := p.RuleFor(lit)
	if index < 0 {
		return -1
	}
	rule := &p.Types.Literals[index]
	switch {
	case rule.Limit != nil && (rule.Type.Kind() != eval.IntegerKind || lit.Exponent != ""):
		return -1 // the coefficient does not tell the size
	case p.Types.Factor(lit) != nil:
		return -1
	case lit.ExponentBase != 0 && lit.ExponentBase != 10:
		return -1
	case lit.Exponent != "" && rule.Type.Kind() == eval.IntegerKind && len(rule.Wider) > 0:
		return -1 // the coefficient does not tell the type
	}
	return index
}

// mayNeedText reports whether a rule with a pattern may take a literal like lit.
func mayNeedText(p *compile.Program, lit ast.Literal) bool {
	return slices.ContainsFunc(p.Types.Literals, func(rule eval.Rule) bool {
		hasPattern := rule.Pattern != ""
		rule.Pattern = ""
		return hasPattern && eval.Rules{Literals: []eval.Rule{rule}}.RuleIndex(lit) == 0
	})
}

func shortRuleOf(rule *eval.Rule) *shortRule {
	short := &shortRule{kind: rule.Type.Kind(), noUnderflow: rule.NoUnderflow}
	short.meansItsDigits = len(rule.Suffixes) == 0 && !rule.OpenSuffix && short.kind != eval.DecimalKind
	for length := range short.types[0] {
		least := uint64(1) << length >> 1
		if length == 64 {
			least = 1 << 63
		}
		if rule.Limit != nil && !surelyWithin(rule, length) {
			continue
		}
		short.types[0][length] = firstType(rule, false, least)
		short.types[1][length] = firstType(rule, rule.Negation == eval.SignFirst, least)
	}
	return short
}

// surelyWithin reports whether a rule's Limit allows every integer of so many bits, in
// whichever of its types. One that is no integer type may round it up.
func surelyWithin(rule *eval.Rule, length int) bool {
	mayRound := slices.ContainsFunc(rule.Wider, func(t eval.Type) bool { return t.Kind() != eval.IntegerKind })
	greatest := new(big.Int).SetUint64(1<<length - 1)
	return !mayRound && greatest.Cmp(rule.Limit) <= 0
}

// firstType returns the first of a rule's types that may hold an integer of
// this size, or a larger one of as many bits. Only an integer type is known to
// be too small when it declines.
func firstType(rule *eval.Rule, negative bool, least uint64) eval.Type {
	t := rule.Type
	for _, wider := range rule.Wider {
		if _, holds := t.Scaled(negative, least, 0); holds || t.Kind() != eval.IntegerKind {
			return t
		}
		if _, signed := t.Scaled(true, 1, 0); negative && !signed { // it is an error, or is passed over
			return eval.Type{}
		}
		t = wider
	}
	if _, holds := t.Scaled(negative, least, 0); !holds && t.Kind() == eval.IntegerKind {
		return eval.Type{}
	}
	return t
}

func (r *shortRule) typeFor(negative bool, coefficient uint64) eval.Type {
	return r.types[bit(negative)][bits.Len64(coefficient)]
}

func (r *shortRule) allows(v eval.Value) bool { return v.Loss() != eval.Underflow || !r.noUnderflow }

// suits reports whether the rule's literals can be read as t by Scaled alone.
func (r *shortRule) suits(t eval.Type) bool {
	return (t.Kind() == eval.ImaginaryKind) == (r.kind == eval.ImaginaryKind)
}
