package conformance

import (
	"math/rand/v2"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Generate derives n cases from d's declaration: valid literals, near misses
// and boundary values, in turn. They want what d itself reads, so they find
// where another implementation differs from it. A seed always gives the same
// cases for one version of this module.
func Generate(d *grammar.Dialect, n int, seed uint64) ([]Record, error) {
	if err := d.Build(); err != nil {
		return nil, err
	}
	pattern, err := syntax.Parse(d.Pattern(), syntax.Perl)
	if err != nil {
		return nil, err
	}
	g := generator{rand.New(rand.NewPCG(seed, 0)), d, pattern.Simplify(), d.Examples(), d.Rules().Literals, alphabet(d)}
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
			if input := kind.make(); isInput(input) && !seen[input] {
				cases, seen[input] = append(cases, caseOf(d, input, kind.note)), true
				break
			}
		}
	}
	return cases, nil
}

func caseOf(d *grammar.Dialect, input, note string) Record {
	r := read(d, input)
	return Record{Input: input, Type: r.Type, Value: r.Value, Bits: r.Bits, Error: r.Error, Note: note}
}

// alphabet returns the characters of d's literals and those that are easily
// mistaken for them.
func alphabet(d *grammar.Dialect) []rune {
	chars := "01289af_.+-"
	examples := d.Examples()
	if len(examples) == 0 { // the compiler could not follow the declaration at all
		chars += d.Pattern()
	}
	for _, e := range examples {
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
	rules    []eval.Rule
	alphabet []rune
}

func pick[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

func (g *generator) valid() string {
	for range 100 {
		text := g.sample(g.pattern, []rune(pick(g.Rand, []string{"", "", "", "", "-", "-", "+"})))
		if g.dialect.Accepts(string(text)) {
			return string(text)
		}
	}
	return ""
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
