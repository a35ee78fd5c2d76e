package automaton

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/tags"
)

// signed is the declaration that docs/architecture.md follows.
type signed struct {
	Sign   string `parser:"@'-'?"`
	Digits string `parser:"@Bits"`
}

const signedRules = `Bits=[01]+ Mark=-`

type (
	// shadowed never takes its second branch.
	shadowed struct {
		Digits string `parser:"@(A | A B | B)"`
	}
	// guarded cannot start with a 0.
	guarded struct {
		Digits string `parser:"(?! '0') @(A B?)"`
	}
	inner struct {
		Suffix string `parser:"A? @B"`
	}
	// leaky keeps its Prefix when it abandons the first branch.
	leaky struct {
		Prefix string `parser:"( @A"`
		Inner  *inner `parser:"  @@"`
		Digits string `parser:"| @A )"`
	}
	// twoWays does not know what a 0 is until it sees the next character.
	twoWays struct {
		Prefix string `parser:"@'0x'?"`
		Digits string `parser:"@D"`
	}
	pieces struct {
		Digits string `parser:"@A ('_' @A)?"`
	}
)

// declare takes lexer rules as "Name=pattern Name=pattern".
func declare[G any](t *testing.T, rules string) *Declaration {
	t.Helper()
	var root []lexer.Rule
	for _, rule := range strings.Fields(rules) {
		name, pattern, _ := strings.Cut(rule, "=")
		root = append(root, lexer.Rule{Name: name, Pattern: pattern})
	}
	definition := lexer.MustStateful(lexer.Rules{"Root": root})
	parser := participle.MustBuild[G](participle.Lexer(definition), participle.UseLookahead(participle.MaxLookahead))
	grammar, err := tags.Read(reflect.TypeFor[G]())
	if err != nil {
		t.Fatal(err)
	}
	return &Declaration{
		Lexer:      definition,
		Grammar:    grammar,
		Vocabulary: Vocabulary{Bases: map[string]int{"0x": 16}, Separator: '_'},
		Ask: func(tokens []lexer.Token) (parts tags.Texts, ok bool) {
			peeking, _ := lexer.Upgrade(&replay{tokens})
			tree, err := parser.ParseFromLexer(peeking)
			parts.Collect(reflect.ValueOf(tree))
			return parts, err == nil
		},
		Accepts: func(text string) bool {
			_, err := parser.ParseString("", text)
			return err == nil
		},
	}
}

type replay struct{ tokens []lexer.Token }

func (r *replay) Next() (lexer.Token, error) {
	if len(r.tokens) == 0 {
		return lexer.EOFToken(lexer.Position{}), nil
	}
	next := r.tokens[0]
	r.tokens = r.tokens[1:]
	return next, nil
}

// results holds what each phase prints, or why it refuses the declaration.
type results struct{ tokenizer, graph, settled, product, recognizer string }

func runPhases(t *testing.T, d *Declaration) (r results) {
	t.Helper()
	show := func(result fmt.Stringer, err error) string {
		if err != nil {
			return "refused: " + err.Error()
		}
		return result.String()
	}
	tokens, err := compileLexer(d.Lexer.Rules(), d.Grammar, &d.Vocabulary)
	if err != nil {
		t.Fatal(err)
	}
	r.tokenizer = tokens.String()
	all := buildGraph(d.Grammar, tokens.kinds)
	r.graph = all.String()
	settled, _, err := settle(all, d)
	r.settled = show(settled, err)
	if err != nil {
		return r
	}
	guesses, err := explore(tokens, settled, &d.Vocabulary)
	r.product = show(guesses, err)
	recognizer, err := determinize(guesses, d.Grammar)
	r.recognizer = show(recognizer, err)
	return r
}

type printouts []struct {
	declaration *Declaration
	want        string
}

func (cases printouts) check(t *testing.T, of func(results) string) {
	for i, c := range cases {
		if got := of(runPhases(t, c.declaration)); got != strings.TrimSpace(c.want) {
			t.Errorf("declaration %d prints\n%s\nwant%s", i+1, got, c.want)
		}
	}
}

func TestCompileLexer(t *testing.T) {
	printouts{
		{declare[signed](t, signedRules), `
kinds [Bits Mark Mark'-']
s1 starts Root: [-]→s3, [01]→s2
s2 ends Bits: [01]→s2
s3 ends Mark`},
		// A 0 is digits, unless an x follows and the earlier rule wins.
		{declare[twoWays](t, `P=0x D=[01]+`), `
kinds [P D P'0x']
s1 starts Root: [0]→s3, [1]→s2
s2 ends D: [01]→s2
s3 ends D: [01]→s2, [x]→s4
s4 ends P`},
	}.check(t, func(r results) string { return r.tokenizer })
}

func TestBuildGraph(t *testing.T) {
	printouts{
		{declare[signed](t, signedRules), `
v0: Mark'-' as Sign→v1, Bits as Digits→v2
v1: Bits as Digits→v2
v2 final`},
		{declare[shadowed](t, `A=1 B=2`), `
branches preempt
v0: A as Digits→v1, A as Digits→v2, B as Digits→v1
v1 final
v2: B as Digits→v1`},
		{declare[leaky](t, `A=1 B=u`), `
branches backtrack
v0: A as Prefix→v1, A as Digits→v2
v1: A as punctuation→v3, B as Suffix→v2
v2 final
v3: B as Suffix→v2`},
		{declare[guarded](t, `A=[01] B=2`), `
v0: A as Digits→v1, A'0' as Digits→v1
v1 final: B as Digits→v2
v2 final`},
	}.check(t, func(r results) string { return r.graph })
}

func TestSettle(t *testing.T) {
	printouts{
		{declare[shadowed](t, `A=1 B=2`), `
v0: A as Digits→v1, B as Digits→v1
v1 final`},
		{declare[guarded](t, `A=[01] B=2`), `
v0: A as Digits→v2
v1 final
v2 final: B as Digits→v1`},
		{declare[leaky](t, `A=1 B=u`), `
refused: participle stores other text than a branch has matched, as it does when it abandons a branch after a nested struct: give each branch a struct of its own`},
	}.check(t, func(r results) string { return r.settled })
}

func TestExplore(t *testing.T) {
	printouts{
		{declare[signed](t, signedRules), `
t0 start: [-]→t3, [0]→t2, [1]→t1
t1 v0 s2 in Digits final: [01]→t1
t2 v0 s2 in Digits final: [01]→t1
t3 v0 s3 in Sign: [0]→t5, [1]→t4
t4 v1 s2 in Digits final: [01]→t4
t5 v1 s2 in Digits final: [01]→t4`},
		{declare[twoWays](t, `P=0x D=[01]+`), `
t0 start: [0]→t2→t3, [1]→t1
t1 v0 s2 in Digits final: [01]→t1
t2 v0 s3 in Prefix: [x]→t4
t3 v0 s3 in Digits final: [01]→t1
t4 v0 s4 in Prefix: [0]→t6, [1]→t5
t5 v1 s2 in Digits final: [01]→t5
t6 v1 s3 in Digits final: [01]→t5`},
		// After a 1, the longer rule is a rival until a second 2 fails to come.
		{declare[guarded](t, `Long=122 A=1 B=2`), `
t0 start: [1]→t1
t1 v0 s2 in Digits final: [2]→t2
t2 v2 s3 in Digits rival s4 final`},
	}.check(t, func(r results) string { return r.product })
}

func TestDeterminize(t *testing.T) {
	printouts{
		{declare[signed](t, signedRules), `
q1: [-]→q4 <Sign, [0]→q3 <Digits, [1]→q2 <Digits
q2 shape 1: [01]→q2
q3 shape 1: [01]→q2
q4: [0]→q6 Sign> <Digits, [1]→q5 Sign> <Digits
q5 shape 1: [01]→q5
q6 shape 1: [01]→q5`},
		{declare[twoWays](t, `P=0x D=[01]+`), `
q1: [0]→q3 <Prefix <Digits, [1]→q2 <Digits
q2 shape 1: [01]→q2
q3 shape 1: [01]→q2, [x]→q4
q4: [0]→q6 Prefix> <late Digits, [1]→q5 Prefix> <late Digits
q5 shape 0x1: [01]→q5
q6 shape 0x1: [01]→q5`},
		{declare[pieces](t, `A=1 M=_`), `
refused: the grammar accepts "1_1", but pieces.Digits is captured in pieces: capture the whole run at once, separators included, and allow only one sign`},
	}.check(t, func(r results) string { return r.recognizer })
}
