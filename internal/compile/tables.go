package compile

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/tags"
)

// Printable is a program's tables with what only a generated file needs.
type Printable struct {
	// Tables has the code and the words of every Stop, and only the marks that a value needs.
	reader.Tables
	Rules    []reader.Rule
	Alphabet *dfa.Alphabet // by which the classes go
	Patterns []End         // of the rules of its Ends
	Examples []string      // a shortest text that leads to each state
}

// Printable returns the tables to print.
func (p *Program) Printable() (*Printable, error) {
	l, err := p.layOut(true)
	if err != nil {
		return nil, err
	}
	return &Printable{l.tables, p.rules, l.classes, l.ends, l.states.Examples()}, nil
}

// layout is a program on its way to a reader's tables.
type layout struct {
	*Program
	forPrinting bool
	tables      reader.Tables
	classes     *dfa.Alphabet
	states      *dfa.Table[label, effect]
	ends        []End
	shapes      map[shapeKey]*reader.Shape
	marks       map[marksByClass]*marksByClass // which many states have in common
	chances     map[backPlace]chance           // those that are sure
	arrivals    [][]arrival                    // by state
}

type marksByClass = [math.MaxUint8 + 1]uint32

// place is a state of the automaton, and what a reader must know beside it.
type place struct {
	state int
	take  automaton.Take // of the last character
	// padded says that a zero before some digits may be a prefix, and zeroLeads that those
	// were not a width or a base.
	padded, zeroLeads bool
}

// label and effect are all that a reader can tell of a state and of a move.
type (
	label struct {
		shape   *reader.Shape
		take    automaton.Take
		refused bool
		atEnd   effect
	}
	effect struct {
		marks uint32
		stop  uint16 // an index of the Stops, if no literal goes on
	}
)

// layOut makes the tables.
func (p *Program) layOut(forPrinting bool) (*layout, error) {
	l := &layout{Program: p, forPrinting: forPrinting, ends: slices.Concat(p.Ends, p.commonEnds())}
	l.shapes, l.marks = map[shapeKey]*reader.Shape{}, map[marksByClass]*marksByClass{}
	behind, ahead, err := p.compileSides(l.ends)
	if err != nil {
		return nil, err
	}
	l.tables = reader.Tables{
		Stops:     []reader.Stop{{}},
		Separator: p.Separator, Minus: p.Minus, GreatestBase: p.BaseLimit(), ExponentBases: p.exponentBases(),
		Custom: p.readCustom,
	}
	states, complete := l.leastAutomaton()
	l.classes = dfa.Common(states.Coarsest(), dfa.Common(behind.Alphabet, ahead.Alphabet))
	if !complete || reader.FirstClass+l.classes.End() > math.MaxUint8 {
		return nil, fmt.Errorf("the declaration needs too many states, or tells more than %d kinds of character apart: allow fewer forms", math.MaxUint8-reader.FirstClass)
	}
	classes := l.classes
	l.tables.WideClass = func(char rune) uint8 { return uint8(reader.FirstClass + classes.ClassOf(char)) }
	for c := range utf8.RuneSelf {
		l.tables.Classes[c] = l.tables.WideClass(rune(c))
	}
	l.addEnds(behind, ahead)
	l.states = states.Over(l.classes)
	l.addStates()
	return l, nil
}

func (l *layout) leastAutomaton() (states *dfa.Table[label, effect], complete bool) {
	a := l.Automaton.Whole
	step := func(from place, class int) (place, effect) {
		to := place{state: a.Next(from.state, class)}
		if to.state == dfa.Dead {
			return to, effect{stop: l.stopAt(from.state, class)}
		}
		take, marks := a.Reading(from.state, class)
		to.take, to.padded = l.paddedTake(take, from.padded, a.Samples[class])
		to.zeroLeads = to.padded && (take.Pads || from.zeroLeads && marks&(1<<reader.PrefixedPart) == 0)
		return to, effect{marks: marks & l.keptMarks()}
	}
	const mostStates = reader.NoWay - 1
	places, complete := dfa.Build(a.Alphabet, mostStates, step, place{state: dfa.Start})
	return dfa.Relabel(places, func(_ int, at place) label { return l.labelOf(at) }).Minimal(), complete
}

// paddedTake takes the digits after a bare zero in that prefix's base.
func (l *layout) paddedTake(take automaton.Take, padded bool, char rune) (_ automaton.Take, isPadded bool) {
	padded = padded || take.Pads && l.BareZero
	take.Pads = false
	if padded && take.Place == 0 && (take.Role == reader.DecimalDigit || take.Role == reader.Doubtful) {
		take = automaton.TakeOf(char, l.bases[zeroPrefix])
	}
	return take, padded
}

// keptMarks returns those that the tables' user has a need for.
func (l *layout) keptMarks() uint32 {
	if !l.forPrinting {
		return math.MaxUint32
	}
	dropped := uint32(3<<reader.PrefixPart | 3<<reader.ScalePart | 3<<reader.ConstantPart)
	if !l.HasOpenSuffixes() {
		dropped |= 3 << reader.SuffixPart
	}
	return ^dropped
}

// HasOpenSuffixes reports whether some literal may have a unit.
func (p *Program) HasOpenSuffixes() bool {
	return slices.ContainsFunc(p.Types.Literals, func(r eval.Rule) bool { return r.OpenSuffix })
}

func (l *layout) labelOf(at place) label {
	a := l.Automaton.Whole
	if at.state == dfa.Dead {
		return label{}
	}
	found := label{take: at.take, refused: a.IsRefused(at.state), atEnd: effect{stop: l.stopAt(at.state, a.End())}}
	if a.IsFinal(at.state) {
		shape := &a.Shapes[a.Labels[at.state]]
		found.shape = l.shapeOf(shape, at)
		_, found.atEnd.marks = shape.Marks()
		found.atEnd.marks &= l.keptMarks()
	}
	return found
}

// stopAt returns the stop for a text that cannot go on with a class. The library finds
// out why only when it is asked.
func (l *layout) stopAt(state, class int) uint16 {
	if !l.forPrinting || state == dfa.Dead {
		return 0
	}
	return l.indexOf(l.stopFor(state, class))
}

func (l *layout) indexOf(stop reader.Stop) uint16 {
	if !slices.Contains(l.tables.Stops, stop) {
		l.tables.Stops = append(l.tables.Stops, stop)
	}
	return uint16(slices.Index(l.tables.Stops, stop))
}

func (l *layout) addEnds(behind, ahead *dfa.DFA) {
	e := &l.tables.Ends
	*e = reader.Ends{Declared: len(l.Ends), DigitNames: l.DigitNames, Sides: [][]uint16{make([]uint16, reader.FirstClass+l.classes.End())}}
	behinds, aheads := l.addSide(behind), l.addSide(ahead)
	for i, end := range l.ends {
		end.Behind, end.Ahead = behinds[i], aheads[i]
		e.Rules = append(e.Rules, end.End)
	}
	e.PointInNumber = aheads[len(l.ends)]
}

func (l *layout) addStates() {
	l.chances = map[backPlace]chance{}
	l.arrivals = make([][]arrival, l.states.States())
	l.arrivals[dfa.Start] = []arrival{{dfa.Dead, reader.EndOfText}}
	for state := range l.states.Labels {
		for class, to := range l.states.Moves(state) {
			l.arrivals[to] = append(l.arrivals[to], arrival{state, reader.FirstClass + class})
		}
	}
	for state := range l.states.Labels {
		l.tables.States = append(l.tables.States, l.stateOf(state))
	}
	for class, next := range l.tables.States[reader.Start].Next {
		if next >= reader.NoWay || l.tables.States[next].Takes == reader.Doubtful {
			next = reader.NoWay
		}
		l.tables.First[class] = next
	}
}

func (l *layout) stateOf(index int) reader.State {
	at := l.states.Labels[index]
	state := reader.State{
		Shape: at.shape, Takes: at.take.Role, Base: at.take.Base, Place: at.take.Place, Refused: at.refused,
	}
	var marks marksByClass
	var isEnd []bool
	if at.shape != nil {
		isEnd = l.sureEnds(index)
	}
	set := func(column, next int, e effect) {
		switch {
		case next == dfa.Dead && isEnd != nil && isEnd[column]:
			next = reader.SureEnd + int(e.stop)
		case next == dfa.Dead:
			next = reader.NoWay + int(e.stop)
		}
		state.Next[column], marks[column] = uint16(next), e.marks
	}
	set(reader.BeyondASCII, dfa.Dead, effect{})
	set(reader.EndOfText, dfa.Dead, at.atEnd)
	for class, next := range l.states.Row(index) {
		set(reader.FirstClass+class, int(next), l.states.Effect(index, class))
	}
	if l.marks[marks] == nil {
		shared := marks
		l.marks[marks] = &shared
	}
	state.Marks = l.marks[marks]
	state.Loops = state.Base != 0 && l.loops(&state, index)
	if state.Takes == reader.DecimalDigit {
		state.Mask = 0x0F
	}
	if state.Base != 0 && !state.Loops && state.Takes != reader.ExponentDigit {
		state.Takes = reader.LoneDigit
	}
	return state
}

// loops reports whether every digit of a state's base leads back to it, and marks nothing.
func (l *layout) loops(state *reader.State, index int) bool {
	for c, column := range l.tables.Classes {
		if reader.DigitValue(byte(c)) < int(state.Base) && (int(state.Next[column]) != index || state.Marks[column] != 0) {
			return false
		}
	}
	return true
}

// shapeKey tells which shapes are one to a reader.
type shapeKey struct {
	reader.Traits
	factor      string
	hasExponent bool
}

// shapeOf returns the reader's shape for the literals of one of the automaton's.
func (l *layout) shapeOf(whole *automaton.Shape, at place) *reader.Shape {
	key := shapeKey{hasExponent: whole.Holds(tags.Exponent)}
	key.Pointed, key.Suffixed = whole.Holds(tags.Point), whole.Holds(tags.Suffix) || whole.Holds(tags.Scale)
	var factor *big.Rat
	if !whole.Refused {
		lit := l.exampleOf(whole)
		if at.zeroLeads {
			lit.Digits = "00"
			lit = l.readLeadingZero(lit)
		}
		l.describe(&key.Traits, whole, lit, at)
		if factor = l.Types.Factor(lit); factor != nil {
			key.factor = factor.RatString()
		}
	}
	if l.shapes[key] == nil {
		l.shapes[key] = newShape(key.Traits, factor, key.hasExponent)
	}
	return l.shapes[key]
}

// describe fills in a shape from one of its literals.
func (l *layout) describe(shape *reader.Traits, whole *automaton.Shape, lit ast.Literal, at place) {
	shape.Rule = &l.rules[l.RuleFor(lit)]
	shape.Parts, _ = whole.Marks()
	shape.Parts &= l.keptMarks()
	shape.ZeroPrefix = at.zeroLeads && lit.Prefix == zeroPrefix
	shape.HasUnit = l.Types.Unit(lit) != ""
	shape.IsConstant = lit.Constant != ""
	constant, _ := l.Types.Constant(lit.Constant)
	shape.Constant = math.Float64bits(constant)
	// Padded digits were summed in the base of their zero.
	shape.Plain = whole.Plain && at.padded == shape.ZeroPrefix || shape.IsConstant
	if !whole.Holds(tags.Base) {
		shape.Base = uint8(lit.Base)
		shape.ExponentBase = uint8(cmp.Or(lit.ExponentBase, reader.UsualExponentBase(lit.Base)))
	}
}

// exponentBases returns what an exponent is a power of, by base. The declared function
// may know only the bases that its literals have with an exponent.
func (p *Program) exponentBases() []uint8 {
	bases := make([]uint8, p.BaseLimit()+1)
	for base := range bases {
		bases[base] = uint8(reader.UsualExponentBase(base))
	}
	for _, lit := range p.Examples {
		if lit.ExponentBase != 0 && lit.Base < len(bases) {
			bases[lit.Base] = uint8(lit.ExponentBase)
		}
	}
	return bases
}

func (p *Program) readCustom(parts reader.NumberParts) (*big.Rat, error) {
	lit, _, _ := p.parse(parts.Text) // the reader has found it well formed
	return p.Types.Custom(lit)
}
