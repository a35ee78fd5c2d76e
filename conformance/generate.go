package conformance

import (
	"errors"
	"math/rand/v2"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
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
	pattern, err := syntax.Parse(program.RoughPattern(), syntax.Perl)
	if err != nil {
		return nil, err
	}
	g := generator{
		Rand:     rand.New(rand.NewPCG(seed, 0)),
		dialect:  d,
		pattern:  pattern.Simplify(),
		examples: d.Examples(),
		rules:    d.Rules(),
		alphabet: alphabetOf(d),
		signs:    signsOf(d),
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
	types := eval.Rules{Literals: []eval.Rule{rule}}.Types()
	if !slices.ContainsFunc(types, func(t eval.Type) bool { return t.Bits() == 0 }) {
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

// signsOf returns what may go before a literal, the likelier more often.
func signsOf(d *grammar.Dialect) []string {
	all := []string{"", "", "", "", "-", "-", "+"}
	examples := d.Examples()
	if len(examples) > 0 && examples[0].Minus != 0 {
		minus := string(examples[0].Minus)
		all = append(all, minus, minus)
	}
	return all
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
	pattern  *syntax.Regexp
	examples []ast.Literal
	rules    eval.Rules
	alphabet []rune
	signs    []string
	byRule   [][]ast.Literal // the examples of each type rule that has any
}

func pick[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

func (g *generator) valid() string {
	if len(g.examples) > 0 && g.IntN(4) == 0 {
		text := g.withAnyDigits(pick(g.Rand, g.examples))
		if g.dialect.Accepts(text) {
			return text
		}
	}
	for range 100 {
		text := g.sample(g.pattern, []rune(pick(g.Rand, g.signs)))
		if g.dialect.Accepts(string(text)) {
			return string(text)
		}
	}
	return ""
}

// withAnyDigits reaches the shapes that the pattern seldom gets right, as where
// the digits must suit a written base.
func (g *generator) withAnyDigits(e ast.Literal) string {
	digits := func() string { return strconv.FormatUint(g.Uint64()>>g.IntN(64), e.Base) }
	if e.Constant != "" {
		return e.Text
	}
	return g.respell(g.withAnyWidth(e), numeral{Whole: digits(), Fraction: digits(), Exponent: g.IntN(60) - 20})
}

// sample appends a text that re matches.
func (g *generator) sample(re *syntax.Regexp, text []rune) []rune {
	subs, times := re.Sub, 1
	switch re.Op {
	case syntax.OpLiteral:
		for _, r := range re.Rune {
			if other := unicode.SimpleFold(r); re.Flags&syntax.FoldCase != 0 && g.IntN(2) == 0 {
				r = other
			}
			text = append(text, r)
		}
	case syntax.OpCharClass:
		text = append(text, g.member(re.Rune))
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		text = append(text, pick(g.Rand, g.alphabet))
	case syntax.OpAlternate:
		subs = []*syntax.Regexp{pick(g.Rand, subs)}
	case syntax.OpQuest:
		times = g.IntN(2)
	case syntax.OpStar, syntax.OpPlus:
		// Runs of digits are often long, and runs of one separator seldom.
		lengths := []int{0, 0, 1, 1, 2, 3, 5, 8, 13, 16, 19, 30}
		if subs[0].Op == syntax.OpLiteral || len(text) > 100 {
			lengths = []int{0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2}
		}
		if times = pick(g.Rand, lengths); re.Op == syntax.OpPlus {
			times++
		}
	}
	for range times {
		for _, sub := range subs {
			text = g.sample(sub, text)
		}
	}
	return text
}

// member picks from ranges of characters, evenly but for very wide ranges.
func (g *generator) member(ranges []rune) rune {
	members := make([]rune, 0, 32)
	for i := 0; i < len(ranges); i += 2 {
		for r := ranges[i]; r <= min(ranges[i+1], ranges[i]+127); r++ {
			members = append(members, r)
		}
	}
	if len(members) == 0 {
		return '?'
	}
	return pick(g.Rand, members)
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
