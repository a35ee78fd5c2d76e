package emit

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/ends"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// machine is the automaton and the patterns of the ends, over the same classes. The
// last class is the end of the text.
type machine struct {
	classes       *dfa.Alphabet
	states, sides *graph
	examples      []string // by state
	faults        list
	// beforeDigits tells the recognizer's states that lead to a literal which is no constant.
	beforeDigits []bool
	// columns has the class that each of the file's columns stands for.
	columns  []int
	columnOf []int
}

// faultBit marks the label of an edge that leads to a fault, whose index is above it.
const faultBit = 1 << 20

var messages = map[ast.Code]string{
	ast.CodeMissingDigits: "missing digits in number",
	ast.CodeBadDigit:      "invalid digit in number",
	ast.CodeBadSeparator:  "misplaced separator in number",
	ast.CodeLeadingZero:   "number has a leading zero",
	ast.CodeBadSign:       "misplaced sign in number",
	ast.CodeBadPrefix:     "invalid prefix on number",
	ast.CodeBadPoint:      "misplaced point in number",
	ast.CodeBadExponent:   "malformed exponent in number",
	ast.CodeBadSuffix:     "invalid suffix on number",
	ast.CodeUnfinished:    "unfinished number",
}

func (p *printer) printMachine(shapes []int, stops [utf8.RuneSelf]bool) error {
	table, err := p.Ends()
	if err != nil {
		return err
	}
	if slices.ContainsFunc(table.Rules, func(rule ends.Rule) bool { return rule.Unit }) {
		return errors.New("a reader cannot have the units of WithEnds: declare them in Spec.Ends")
	}
	behind, ahead := table.Sides.Backward.DFA, table.Sides.Forward.DFA
	m := &machine{classes: dfa.Common(p.Automaton.Classes(), dfa.Common(behind.Alphabet, ahead.Alphabet))}
	stops = p.sureStops(stops, table)
	m.beforeDigits = p.statesBeforeDigits()
	p.addStates(m, shapes)
	p.noteLetters(m, table)
	starts := m.addSides(behind, ahead)
	firstStop := m.chooseColumns(stops)
	if len(m.columns) > math.MaxUint8 {
		return fmt.Errorf("a reader can tell at most %d classes of characters apart", math.MaxUint8)
	}

	cell := "uint8"
	if max(len(m.states.labels)+len(m.faults), 2*len(m.sides.labels), slices.Max(shapes)) > math.MaxUint8 {
		cell = "uint16"
	}
	p.note("hasOwnMinus", p.Minus != 0)
	p.note("hasDigitNames", p.DigitNames)
	p.printf("\ntype cell = %s\n\nconst (\nclassCount = %d\n", cell, len(m.columns))
	p.printf("firstStop = %d // a plain number ends before this class and the later ones\n", firstStop)
	p.printf("plainInteger = %s\n", p.constantOf(p.plainInteger))
	p.printf("separator = %q\nownMinus = %q\n", p.Separator, p.Minus)
	p.printf("firstDefaultEnd = %d // the rules before it are the language's own\n", table.Declared)
	p.printf("pointInNumber = %d // the pattern of a point that goes on with a malformed number\n)\n", starts[1][len(table.Rules)])
	p.printClasses(m)
	p.printStates(m)
	p.printEnds(m, table, starts)
	return nil
}

// sureStops keeps the characters before which the ends surely let a plain number end.
func (p *printer) sureStops(stops [utf8.RuneSelf]bool, table *ends.Table) [utf8.RuneSelf]bool {
	for next := range stops {
		stops[next] = stops[next] && table.SureAfterDigit(string(rune(next)))
	}
	endsText := table.SureAfterDigit("")
	p.note("plainEndsText", endsText)
	// That way takes the end of the text for a zero byte.
	p.features["hasPlainIntegers"] = p.features["hasPlainIntegers"] && endsText
	return stops
}

// classIn returns one of the machine's classes as one of a coarser alphabet.
func (m *machine) classIn(coarse *dfa.Alphabet, class int) int {
	if class == m.classes.End() {
		return coarse.End()
	}
	return coarse.ClassOf(m.classes.Samples[class])
}

// addStates leaves out the dead state, so each has one less than its own number.
func (p *printer) addStates(m *machine, shapes []int) {
	a := p.Automaton.Whole
	all := &graph{}
	for state := automaton.Start; state < a.States(); state++ {
		own := make([]edge, a.Classes().End()+1)
		for class := range own {
			own[class] = p.edgeOf(m, state, class)
		}
		var edges []edge
		for class := range m.classes.End() + 1 {
			edges = append(edges, own[m.classIn(a.Classes(), class)])
		}
		shape := 0
		if a.ShapeAt(state) >= 0 {
			shape = shapes[a.ShapeAt(state)]
		}
		all.add(strconv.Itoa(shape), edges)
	}
	m.states, _ = all.minimized()

	m.examples = make([]string, len(m.states.labels))
	for state, edges := range m.states.edges { // they are in the order of a breadth-first walk
		for class, e := range edges {
			if e.to > state && m.examples[e.to] == "" {
				m.examples[e.to] = m.examples[state] + string(m.classes.Samples[class])
			}
		}
	}
	for _, class := range m.classes.WideClasses() {
		p.note("hasWideLiterals", slices.ContainsFunc(m.states.column(int(class)), func(e edge) bool { return e.to >= 0 }))
	}
}

func (p *printer) statesBeforeDigits() []bool {
	a := p.Automaton.Whole
	before := make([]bool, a.States())
	for changed := true; changed; {
		changed = false
		for state := a.States() - 1; state >= automaton.Start; state-- {
			leads := a.ShapeAt(state) >= 0 && !a.Shapes[a.ShapeAt(state)].Holds(tags.Constant)
			for class := range a.Classes().End() {
				leads = leads || before[a.Move(state, class).Next]
			}
			changed = changed || leads != before[state]
			before[state] = leads
		}
	}
	return before
}

// noteLetters finds whether the ends may take a word that starts with a letter and is no
// literal. Of a constant they can only if they give some of it back.
func (p *printer) noteLetters(m *machine, table *ends.Table) {
	a := p.Automaton.Whole
	givesBack := slices.ContainsFunc(table.Rules, func(rule ends.Rule) bool { return rule.Verdict == ends.GiveBack })
	p.note("hasLetters", givesBack && p.features["hasNames"])
	firsts := []int{automaton.Start}
	for _, sign := range signs.With(p.Minus) {
		firsts = append(firsts, a.Move(automaton.Start, a.Classes().ClassOf(sign)).Next)
	}
	for _, state := range firsts {
		for _, char := range m.classes.Samples {
			p.note("hasLetters", unicode.IsLetter(char) && m.beforeDigits[a.Move(state, a.Classes().ClassOf(char)).Next])
		}
	}
}

// edgeOf gives a move its marks as its label, and a fault its index too.
func (p *printer) edgeOf(m *machine, state, class int) edge {
	a := p.Automaton.Whole
	if class == a.Classes().End() {
		if index := a.ShapeAt(state); index >= 0 && !a.Shapes[index].Refused {
			last := a.Shapes[index].Last()
			return edge{to: -1, label: p.marksOf(automaton.Move{Ends: tags.PartSet(0).With(last)})}
		}
	} else if move := a.Move(state, class); move.Next != automaton.Dead {
		p.note("hasLooseDigits", move.Doubtful && m.beforeDigits[move.Next])
		return edge{to: move.Next - automaton.Start, label: p.marksOf(move)}
	}
	code, _ := p.FaultAt(state, class)
	message := cmp.Or(messages[code], "malformed number")
	if refusal := a.Refusal(state, class); refusal != automaton.NoRefusal {
		message = p.Refusals[refusal].Why
	}
	return edge{to: -1, label: faultBit * m.faults.index(fmt.Sprintf("{%q, %q}", code, message))}
}

func (p *printer) marksOf(move automaton.Move) int {
	marks := p.cutParts(move.Starts.Has) | p.cutParts(move.Ends.Has)<<1
	late := partBits[tags.Digits]
	if p.features["hasPrefixedPart"] {
		late = lateDigitsBit
	}
	if move.StartsLateDigits {
		marks |= 1 << late
	}
	if move.Ends.Has(tags.Digits) {
		marks |= 2 << late
	}
	return int(marks)
}

// addSides returns the start of each pattern, by direction. Its first state is the dead one.
func (m *machine) addSides(directions ...*dfa.DFA) (starts [][]int) {
	all := &graph{}
	var firsts []int
	for _, table := range directions {
		first := len(all.labels)
		firsts = append(firsts, first)
		for state := range table.States() {
			var edges []edge
			for class := range m.classes.End() + 1 {
				step := table.Step(uint16(state), m.classIn(table.Alphabet, class))
				e := edge{to: first + int(step.Next)}
				if step.Match != dfa.NoRule {
					e.label = 1
				}
				edges = append(edges, e)
			}
			all.add("", edges)
		}
	}
	var groups []int
	m.sides, groups = all.minimized()
	starts = make([][]int, len(directions))
	for i, table := range directions {
		for _, start := range table.Starts {
			starts[i] = append(starts[i], groups[firsts[i]+int(start)])
		}
	}
	return starts
}

// chooseColumns gives one column to the classes that do the same everywhere. The end of
// the text comes first, and the stops last.
func (m *machine) chooseColumns(stops [utf8.RuneSelf]bool) (firstStop int) {
	isStop := make([]bool, m.classes.End())
	for class := range isStop {
		isStop[class] = true
	}
	for c, stops := range stops {
		class := m.classes.ASCIIClass(byte(c))
		isStop[class] = isStop[class] && stops
	}
	m.columns = []int{m.classes.End()}
	m.columnOf = make([]int, m.classes.End())
	for _, wanted := range []bool{false, true} {
		firstStop = len(m.columns)
		known := map[string]int{}
		for class := range m.columnOf {
			if isStop[class] != wanted {
				continue
			}
			key := keyOf("", slices.Concat(m.states.column(class), m.sides.column(class)))
			if _, ok := known[key]; !ok {
				known[key] = len(m.columns)
				m.columns = append(m.columns, class)
			}
			m.columnOf[class] = known[key]
		}
	}
	return firstStop
}

func (p *printer) printClasses(m *machine) {
	var samples []string
	for _, class := range m.columns[1:] {
		samples = append(samples, strconv.QuoteRune(m.classes.Samples[class]))
	}
	p.printf("\n// classes has the class of each ASCII character. From 1 up, they are those of\n// %s.\n", strings.Join(samples, " "))
	p.printf("var classes = [256]uint8{\n")
	var columns []int
	for c := range byte(utf8.RuneSelf) {
		columns = append(columns, m.columnOf[m.classes.ASCIIClass(c)])
	}
	for line := range slices.Chunk(columns, 32) {
		p.printf("%s,\n", joined(line))
	}
	p.printf("}\n\n%s", wideClassFunction(m.classes, m.columnOf))
}

func (p *printer) printStates(m *machine) {
	p.printf("\nvar states = [...]state{\n")
	for state, edges := range m.states.edges {
		var next, marks []int
		for _, class := range m.columns {
			e := edges[class]
			if e.to < 0 {
				e.to = len(m.states.edges) + e.label/faultBit
			}
			next = append(next, e.to)
			marks = append(marks, e.label%faultBit)
		}
		p.printf("{%s, row{%s}, marks{%s}}, // %q\n", m.states.labels[state], joined(next), joined(withoutLastZeros(marks)), m.examples[state])
	}
	p.printf("}\n\nvar faults = [...]struct{ code, msg string }{\n")
	for pair := range slices.Chunk(m.faults, 2) {
		p.printf("%s,\n", strings.Join(pair, ", "))
	}
	p.printf("}\n")
}

var verdicts = [...]struct{ constant, feature string }{
	ends.Here:      {"endsHere", "hasEndsHere"},
	ends.GiveBack:  {"givesBack", "hasGivesBack"},
	ends.Malformed: {"malformed", "hasMalformed"},
	ends.NoLiteral: {"noLiteral", ""},
	{"runsOn", ""},
}

func (p *printer) printEnds(m *machine, table *ends.Table, starts [][]int) {
	p.printf("\nvar ends = [...]end{\n")
	for i, rule := range table.Rules {
		var f fields
		f.number("behind", starts[0][i])
		f.number("ahead", starts[1][i])
		f.add("verdict", verdicts[rule.Verdict].constant)
		f.flag("needsNoPoint", rule.Unpointed)
		p.note(verdicts[rule.Verdict].feature, true)
		p.printf("%s, // %#q, then %#q\n", f, rule.Literal, rule.Next)
	}
	p.printf("}\n\n// sides holds the patterns of the ends. A cell is twice the next row, plus one if the\n")
	p.printf("// pattern matches before the character.\nvar sides = [...]row{\n")
	for rows := range slices.Chunk(m.sides.edges, 4) {
		for _, edges := range rows {
			var cells []int
			for _, class := range m.columns {
				cells = append(cells, 2*edges[class].to+edges[class].label)
			}
			p.printf("{%s}, ", joined(withoutLastZeros(cells)))
		}
		p.printf("\n")
	}
	p.printf("}\n")
}

func withoutLastZeros(cells []int) []int {
	for len(cells) > 0 && cells[len(cells)-1] == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells
}
