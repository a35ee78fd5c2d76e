package pattern_test

// This file proves things of a pattern's text, as package regexp reads it.

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// compileRegexp returns the texts in which the preferred match is the whole.
func compileRegexp(t *testing.T, pattern string) *dfa.Texts {
	t.Helper()
	machine, err := dfa.Compile([]string{pattern}, nil, nil)
	if err != nil {
		t.Fatalf("%s: %v", pattern, err)
	}
	return machine.Texts()
}

// probe returns a text through every move of two automata that leads to one of either.
func probe(t *testing.T, first, second *dfa.Texts) []string {
	t.Helper()
	probes, complete := dfa.Probes(first, second)
	if !complete {
		t.Fatal("the automata are too large to compare")
	}
	return append(probes, "")
}

// differences returns the texts that only the first automaton takes, and those that only
// the second does. Where a list is empty, there is no such text of any length.
func differences(t *testing.T, first, second *dfa.Texts) (onlyFirst, onlySecond []string) {
	t.Helper()
	for _, text := range probe(t, first, second) {
		switch byFirst := first.Accepts(text); {
		case byFirst == second.Accepts(text):
		case byFirst:
			onlyFirst = append(onlyFirst, text)
		default:
			onlySecond = append(onlySecond, text)
		}
	}
	return onlyFirst, onlySecond
}

func anchored(pattern string) string { return `^(?:` + pattern + `)$` }

// cutShort returns the texts that a pattern matches whole only if it is anchored. With
// none, its first match in any text is the longest, as no later one could be preferred.
func cutShort(t *testing.T, pattern string) []string {
	t.Helper()
	short, _ := differences(t, compileRegexp(t, anchored(pattern)), compileRegexp(t, pattern))
	return short
}

// isAmbiguous reports whether two ways through a pattern come to one instruction on one
// text. If not, a backtracking engine runs each instruction at most once for an offset.
func isAmbiguous(t *testing.T, pattern string) bool {
	t.Helper()
	// Capturing groups keep the parser from merging branches and repetitions.
	parsed, err := syntax.Parse(strings.NewReplacer("(?:", "(", "|", "|()").Replace(pattern), syntax.Perl)
	if err != nil {
		t.Fatal(err)
	}
	program, _ := syntax.Compile(parsed.Simplify()) // it never fails
	var ready func(pc uint32) []uint32
	ready = func(pc uint32) []uint32 {
		switch inst := program.Inst[pc]; inst.Op {
		case syntax.InstAlt:
			return append(ready(inst.Out), ready(inst.Arg)...)
		case syntax.InstCapture, syntax.InstNop:
			return ready(inst.Out)
		}
		return []uint32{pc}
	}
	chars := compileRegexp(t, pattern).Samples
	first := [2]uint32{uint32(program.Start), uint32(program.Start)}
	type ways struct {
		at       [2]uint32
		diverged bool
	}
	seen := map[ways]bool{}
	for queue := []ways{{at: first}}; len(queue) > 0; queue = queue[1:] {
		for i, a := range ready(queue[0].at[0]) {
			for j, b := range ready(queue[0].at[1]) {
				one, other := &program.Inst[a], &program.Inst[b]
				next := ways{[2]uint32{one.Out, other.Out}, queue[0].diverged || i != j}
				if next.diverged && a == b {
					return true
				}
				if !seen[next] && takeOneChar(one, other, chars) {
					seen[next] = true
					queue = append(queue, next)
				}
			}
		}
	}
	return false
}

func takeOneChar(one, other *syntax.Inst, chars []rune) bool {
	for _, char := range chars {
		if one.Op >= syntax.InstRune && other.Op >= syntax.InstRune && one.MatchRune(char) && other.MatchRune(char) {
			return true
		}
	}
	return false
}

// foreign finds what one of the three engines lacks or reads in its own way.
var foreign = regexp.MustCompile(`\(\?[^:]|\[\[|\[:[a-z]+:\]|\\[a-eg-mo-qsu-wyzA-Z0-9]|\\x\{|[\x00-\x20\x7F-\xFF\x{10000}-\x{10FFFF}]`)

// needlessGroup returns a group without which a pattern means the same, or "".
func needlessGroup(pattern string) string {
	var openings []int
	hasBranches := map[int]bool{}
	tokens := regexp.MustCompile(`\\x..|\\.|\[(?:\\.|[^\]])*\]|\(\?:|.`).FindAllString(pattern, -1)
	tokens = append(append([]string{"|"}, tokens...), "|")
	for i, token := range tokens {
		switch {
		case token == "(?:":
			openings = append(openings, i)
		case token == "|" && len(openings) > 0:
			hasBranches[openings[len(openings)-1]] = true
		case token == ")":
			opening := openings[len(openings)-1]
			openings = openings[:len(openings)-1]
			isRepeated := strings.Contains("?*+{", tokens[i+1])
			isWholeBranch := strings.Contains("|)", tokens[i+1]) && (tokens[opening-1] == "|" || tokens[opening-1] == "(?:")
			if i == opening+2 || !isRepeated && (isWholeBranch || !hasBranches[opening]) {
				return strings.Join(tokens[opening:i+1], "")
			}
		}
	}
	return ""
}

// checkForm proves all that holds of a pattern whatever its language.
func checkForm(t *testing.T, pattern string) {
	t.Helper()
	if short := cutShort(t, pattern); short != nil {
		t.Errorf("%s takes only the start of %q", pattern, short[0])
	}
	if isAmbiguous(t, pattern) {
		t.Errorf("%s matches some text in two ways", pattern)
	}
	plain := strings.NewReplacer(`\\`, "_", `\s\S`, "_").Replace(pattern)
	if found := foreign.FindString(plain); found != "" || !utf8.ValidString(pattern) {
		t.Errorf("%s has %q", pattern, found)
	}
	if group := needlessGroup(pattern); group != "" {
		t.Errorf("%s does not need the group %s", pattern, group)
	}
}

func TestTheProofsCanFail(t *testing.T) {
	onlyFirst, onlySecond := differences(t, compileRegexp(t, `1{1,40}`), compileRegexp(t, `1{1,39}|2`))
	if got := fmt.Sprint(onlyFirst[0], " ", onlySecond); got != strings.Repeat("1", 40)+" [2]" {
		t.Errorf("the differences are %s", got)
	}
	if short := cutShort(t, `[0-9]+|0x1`); len(short) != 1 || short[0] != "0x1" {
		t.Errorf("%q are cut short", short)
	}
	for _, pattern := range []string{`(?:1+)+`, `1*1*`, `12|12`, `(?:1|12)(?:23|3)`, `1?|2?`, `[0-9]*\.?[0-9]+`} {
		if !isAmbiguous(t, pattern) {
			t.Errorf("%s is found to be unambiguous", pattern)
		}
	}
	for _, pattern := range []string{`(?:1)+`, `(?:12)3`, `1|(?:2|3)`, `(?:[12])?`} {
		if needlessGroup(pattern) == "" {
			t.Errorf("%s is found to need its group", pattern)
		}
	}
}
