package automaton

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// In these tests each phase's result prints itself: a line for each of its states, with what
// holds there and then its steps, as in "s2 ends D: [0-9]→s2".

func line(head string, steps []string) string {
	if len(steps) == 0 {
		return head
	}
	return head + ": " + strings.Join(steps, ", ")
}

// steps prints what each character does, with the characters that do the same
// in one set. effectOf returns "" for a class that does nothing.
func steps(alphabet *dfa.Alphabet, effectOf func(class int) string) (printed []string) {
	var effects []string
	chars := map[string][]rune{}
	add := func(char rune, class int) {
		effect := effectOf(class)
		if effect == "" {
			return
		}
		if chars[effect] == nil {
			effects = append(effects, effect)
		}
		chars[effect] = append(chars[effect], char)
	}
	for c := range byte(utf8.RuneSelf) {
		add(rune(c), alphabet.ASCIIClass(c))
	}
	for class, char := range alphabet.Samples {
		if char >= utf8.RuneSelf {
			add(char, class)
		}
	}
	for _, effect := range effects {
		printed = append(printed, charSet(chars[effect])+effect)
	}
	return printed
}

func charSet(chars []rune) string {
	var set []rune
	for len(chars) > 0 {
		run := 1
		for run < len(chars) && chars[run] == chars[0]+rune(run) {
			run++
		}
		if run > 2 {
			set = append(set, chars[0], '-', chars[run-1])
		} else {
			set = append(set, chars[:run]...)
		}
		chars = chars[run:]
	}
	quoted := strconv.Quote(string(set))
	return "[" + quoted[1:len(quoted)-1] + "]"
}

func (k kind) String() string {
	if k.text == "" {
		return k.token
	}
	return k.token + "'" + k.text + "'"
}

func (t *tokenizer) String() string {
	lines := []string{fmt.Sprint("kinds ", t.kinds)}
	for state := uint16(dfa.Dead + 1); int(state) < t.States(); state++ {
		head := fmt.Sprint("s", state)
		for m, first := range t.Starts {
			if first == state {
				head += " starts " + t.modes[m].name
			}
		}
		for _, rule := range t.matchesIn(state) {
			head += " ends " + t.rules[rule].Name
		}
		lines = append(lines, line(head, steps(t.Alphabet, func(class int) string {
			if next := t.Step(state, class).Next; next != dfa.Dead {
				return fmt.Sprint("→s", next)
			}
			return ""
		})))
	}
	return strings.Join(lines, "\n")
}

func partName(p tags.Part) string {
	if p == tags.Punctuation {
		return "punctuation"
	}
	return p.String()
}

func (g *graph) String() string {
	var lines []string
	if g.rivalry != apart {
		lines = append(lines, [...]string{backtracking: "branches backtrack", preempting: "branches preempt"}[g.rivalry])
	}
	for i, v := range g.vertices {
		head := fmt.Sprint("v", i)
		if v.final {
			head += " final"
		}
		var edges []string
		for _, e := range v.edges {
			edges = append(edges, fmt.Sprintf("%s as %s→v%d", e.kind, partName(e.terminal.Part), e.to))
		}
		lines = append(lines, line(head, edges))
	}
	return strings.Join(lines, "\n")
}

func (t thread) String() string {
	if t.state == dfa.Dead {
		return "start"
	}
	text := fmt.Sprintf("v%d s%d in %s", t.vertex, t.state, partName(t.part))
	for _, rival := range t.rivals {
		if rival != dfa.Dead {
			text += fmt.Sprint(" rival s", rival)
		}
	}
	return text
}

// String leaves out the threads that were pruned.
func (p *product) String() string {
	var lines []string
	for id, t := range p.threads {
		head := fmt.Sprintf("t%d %s", id, t)
		if len(p.finals[id]) > 0 {
			head += " final"
		} else if len(p.arcs[id]) == 0 {
			continue
		}
		lines = append(lines, line(head, steps(p.alphabet, func(class int) (targets string) {
			for _, a := range p.arcs[id] {
				if int(a.class) == class {
					targets += fmt.Sprint("→t", a.to)
				}
			}
			return targets
		})))
	}
	return strings.Join(lines, "\n")
}

// String prints "Sign> <Digits" where a sign ends and digits start.
func (m marks) String() string {
	var ends, starts []string
	for ; m != 0; m &= m - 1 {
		bit := bits.TrailingZeros32(uint32(m))
		name := tags.Part(bit / 2).String()
		if 1<<bit == lateDigitsStart {
			name = "late Digits"
		}
		if bit%2 == 0 {
			starts = append(starts, " <"+name)
		} else {
			ends = append(ends, " "+name+">")
		}
	}
	return strings.Join(slices.Concat(ends, starts), "")
}

func (r *Recognizer) String() string {
	var lines []string
	for state := dfa.Start; state < r.States(); state++ {
		head := fmt.Sprint("q", state)
		if shape := r.Labels[state]; shape != noShape {
			head += " shape " + r.Shapes[shape].Example
		}
		lines = append(lines, line(head, steps(r.Alphabet, func(class int) string {
			next := r.Next(state, class)
			if next == dfa.Dead {
				return ""
			}
			return fmt.Sprintf("→q%d%s", next, r.Effect(state, class).marks)
		})))
	}
	return strings.Join(lines, "\n")
}
