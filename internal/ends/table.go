package ends

import (
	"slices"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
)

// Table is a compiled list of rules. It is safe for concurrent use.
type Table struct {
	Words    Words
	Rules    []Rule
	Declared int // how many of the rules come before the default ones
	// Sides has each rule's Literal and Next, and after those the pattern of a
	// point that a malformed number takes in. It has both of its DFAs.
	Sides *dfa.Sides
	// sure is indexed by a literal's last byte, and by the byte after it.
	sure [utf8.RuneSelf][endOfText + 1]bool
}

// endOfText stands among the ASCII bytes for there being no byte.
const endOfText = utf8.RuneSelf

// Compile builds the table of the declared rules, followed by the default ones.
func Compile(declared []Rule, words Words) (*Table, error) {
	t := &Table{Words: words, Rules: slices.Concat(declared, words.defaults()), Declared: len(declared)}
	var patterns []dfa.Around
	for _, rule := range t.Rules {
		patterns = append(patterns, dfa.Around{Behind: rule.Literal, Ahead: rule.Next})
	}
	patterns = append(patterns, dfa.Around{Ahead: words.noMember()})
	var err error
	t.Sides, err = dfa.CompileSides(patterns...)
	if err != nil {
		return nil, err
	}
	if t.Sides.Backward.DFA == nil || t.Sides.Forward.DFA == nil {
		return nil, dfa.ErrTooLarge
	}
	t.fold()
	return t, nil
}

// Sure reports whether the bytes on either side of end are enough to show that
// the literal text[:end] ends there. It holds only if the dialect's automaton
// cannot take the next character. If it declines, ask [Table.Extent].
func (t *Table) Sure(text string, end int) bool {
	last := text[end-1]
	if end == len(text) {
		return last < utf8.RuneSelf && t.sure[last][endOfText]
	}
	next := text[end]
	return last < utf8.RuneSelf && next < utf8.RuneSelf && t.sure[last][next]
}

// SureAfterDigit reports whether [Table.Sure] holds for every literal that ends in a
// digit, up to base 16, and has next after it. That is one byte, or none at the text's end.
func (t *Table) SureAfterDigit(next string) bool {
	for _, last := range "0123456789abcdefABCDEF" {
		if !t.Sure(string(last)+next, 1) {
			return false
		}
	}
	return true
}

// chance is what the first byte that a pattern reads tells of its matching.
type chance uint8

const (
	never chance = iota
	maybe
	always
)

// chances has a pattern's chance for each ASCII byte, and for endOfText.
type chances [endOfText + 1]chance

// fold fills in the sure ends. It goes from the last rule to the first, so that
// each overrides those after it.
func (t *Table) fold() {
	for last := range t.sure {
		for next := range t.sure[last] {
			t.sure[last][next] = true
		}
	}
	for i, rule := range slices.Backward(t.Rules) {
		endings := chancesOf(t.Sides.Backward.DFA, i)
		followers := chancesOf(t.Sides.Forward.DFA, i)
		for last := range t.sure {
			for next, follower := range followers {
				both := min(endings[last], follower)
				switch {
				case rule.Unit && splitsWord(rune(last), rune(next)), rule.Verdict != Here && both != never:
					t.sure[last][next] = false
				case rule.Verdict == Here && both == always:
					t.sure[last][next] = true
				}
			}
		}
	}
}

func chancesOf(machine *dfa.DFA, rule int) (all chances) {
	for c := range byte(utf8.RuneSelf) {
		all[c] = chanceOf(machine, machine.Step(machine.Starts[rule], machine.ASCIIClass(c)))
	}
	all[endOfText] = chanceOf(machine, machine.Step(machine.Starts[rule], machine.End()))
	return all
}

func chanceOf(machine *dfa.DFA, first dfa.Step) chance {
	if first.Match != dfa.NoRule {
		return always
	}
	if first.Next == dfa.Dead {
		return never
	}
	for class := range machine.End() + 1 {
		if machine.Step(first.Next, class).Match == dfa.NoRule {
			return maybe
		}
	}
	return always
}
