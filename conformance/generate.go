package conformance

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
)

// Generate derives n cases from d's declaration: valid literals, near misses
// and boundary values, in turn. They want what d itself reads, so they find
// where another implementation differs from it. A seed always gives the same
// cases for one version of this module. In a type of any size, no exponent is so
// large that the number is slow to work out.
func Generate(d *grammar.Dialect, n int, seed uint64) ([]Record, error) {
	program, err := compile.Of(d)
	if err != nil {
		return nil, err
	}
	g := generator{
		Rand:     rand.New(rand.NewPCG(seed, 0)),
		dialect:  d,
		literals: program.Automaton.Texts(),
		examples: d.Examples(),
		rules:    d.Rules(),
		alphabet: alphabetOf(d),
		chars:    map[int]map[int][]rune{},
	}
	g.byRule = groupByRule(g.rules, g.examples)
	kinds := []struct {
		note string
		make func() string
	}{{"generated: valid", g.valid}, {"generated: near miss", g.nearMiss}, {"generated: boundary", g.boundary}}

	var cases []Record
	seen := map[string]bool{}
	// A small language runs out of new inputs, so a kind may miss its turn.
	for turn := 0; len(cases) < n && turn < 100*(len(cases)+10); turn++ {
		kind := kinds[turn%len(kinds)]
		for range 4 {
			input := kind.make()
			if isInput(input) && !seen[input] && !isHuge(d, g.rules, input) {
				cases = append(cases, caseOf(d, input, kind.note))
				seen[input] = true
				break
			}
		}
	}
	return cases, nil
}

// caseOf returns a case that wants what d reads.
func caseOf(d *grammar.Dialect, input, note string) Record {
	r := read(d, input)
	return Record{Input: input, Type: r.Type, Value: r.Value, Bits: r.Bits, Error: r.Error, Note: note}
}

// isHuge reports whether an exponent asks for a number of very many digits, in a
// type that would have an implementation work them all out.
func isHuge(d *grammar.Dialect, rules eval.Rules, input string) bool {
	lit, err := d.Parse(input)
	if err != nil || lit.Exponent == "" {
		return false
	}
	rule, ok := rules.RuleFor(lit)
	if !ok {
		return false
	}
	if !slices.ContainsFunc(typesOf(rule), func(t eval.Type) bool { return t.Bits() == 0 }) {
		return false
	}
	size := 0
	for _, char := range lit.Exponent {
		if '0' <= char && char <= '9' && size <= longRun {
			size = 10*size + int(char-'0')
		}
	}
	if size <= longRun {
		return false
	}
	// What is past a type's own limit in digits is refused without being worked out.
	_, err = d.EvalLiteral(lit)
	return !errors.Is(err, ast.ErrOverflow)
}

// alphabetOf returns the characters of d's literals and those that are easily
// mistaken for them.
func alphabetOf(d *grammar.Dialect) []rune {
	chars := "01289af_.+-"
	for _, e := range d.Examples() {
		chars += strings.ToLower(e.Text) + strings.ToUpper(e.Text)
		if e.Separator != 0 {
			chars += string(e.Separator)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values([]rune(chars))))
}

type generator struct {
	*rand.Rand
	dialect  *grammar.Dialect
	literals *dfa.Texts
	examples []ast.Literal
	rules    eval.Rules
	alphabet []rune
	byRule   [][]ast.Literal        // the examples of each type rule that has any
	chars    map[int]map[int][]rune // what charsFrom has returned
}

const alphanumeric = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

func pick[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

func (g *generator) valid() string {
	if len(g.examples) > 0 && g.IntN(4) == 0 {
		text := g.withAnyDigits(pick(g.Rand, g.examples))
		if g.dialect.Accepts(text) {
			return text
		}
	}
	for range 100 {
		if text := g.walk(); g.dialect.Accepts(text) {
			return text
		}
	}
	return ""
}

// withAnyDigits reaches the shapes that a walk seldom gets right, as where
// the digits must suit a written base.
func (g *generator) withAnyDigits(e ast.Literal) string {
	digits := func() string { return strconv.FormatUint(g.Uint64()>>g.IntN(64), e.Base) }
	if e.Constant != "" {
		return e.Text
	}
	return g.respell(g.withAnyWidth(e), numeral{Whole: digits(), Fraction: digits(), Exponent: g.IntN(60) - 20})
}

// walk returns the text of a random way through the automaton.
func (g *generator) walk() string {
	const longest = 120
	var text []rune
	for state := dfa.Start; len(text) < longest; {
		chars := g.charsFrom(state)
		if loop := chars[state]; len(loop) > 1 { // runs of digits are often long, and runs of one separator seldom
			for range pick(g.Rand, []int{0, 0, 0, 1, 1, 2, 3, 5, 8, 13, 16, 19, 30}) {
				text = append(text, pick(g.Rand, loop))
			}
		}
		ways := slices.Sorted(maps.Keys(chars))
		if len(ways) == 0 || g.literals.IsFinal(state) && g.IntN(min(5, 1+len(ways))) == 0 {
			break
		}
		state = pick(g.Rand, ways)
		text = append(text, pick(g.Rand, chars[state]))
	}
	return string(text)
}

// charsFrom returns some characters for each state that a state leads to.
func (g *generator) charsFrom(state int) map[int][]rune {
	if g.chars[state] == nil {
		g.chars[state] = map[int][]rune{}
		for _, char := range alphanumeric + string(g.literals.Samples) {
			if next := g.literals.Next(state, g.literals.ClassOf(char)); next != dfa.Dead {
				g.chars[state][next] = append(g.chars[state][next], char)
			}
		}
	}
	return g.chars[state]
}

// nearMiss makes one slip in a valid literal, and prefers a slip that matters.
func (g *generator) nearMiss() (miss string) {
	valid := g.valid()
	if g.IntN(3) == 0 && len(g.examples) > 0 {
		valid = pick(g.Rand, g.examples).Text
	}
	for try := 0; try < 4 && valid != "" && (miss == "" || g.dialect.Accepts(miss)); try++ {
		text := []rune(valid)
		switch at, char := g.IntN(len(text)), pick(g.Rand, g.alphabet); g.IntN(5) {
		case 0:
			text = slices.Delete(text, at, at+1)
		case 1:
			text[at] = char
		case 2:
			text = slices.Insert(text, at, text[at])
		default:
			text = slices.Insert(text, at+g.IntN(2), char)
		}
		miss = string(text)
	}
	return miss
}
