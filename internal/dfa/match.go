package dfa

import "unicode/utf8"

// Matcher matches lists of patterns at the start of a text. It is safe for
// concurrent use.
type Matcher struct {
	// DFA is nil if it would be too large, or was not asked for. The NFA then
	// works out each step as it reads.
	DFA *DFA
	nfa
}

// NewMatcher takes patterns and lists as [Compile] does, but of any size.
func NewMatcher(patterns []string, lists [][]int) (*Matcher, error) {
	return newMatcher(patterns, lists, nil)
}

func newMatcher(patterns []string, lists [][]int, edit treeEdit) (*Matcher, error) {
	n, err := link(patterns, lists, edit)
	if err != nil {
		return nil, err
	}
	return &Matcher{DFA: n.determinize(nil), nfa: n}, nil
}

// NewSlowMatcher is for a pattern that is used too little to pay for a DFA.
func NewSlowMatcher(pattern string) (*Matcher, error) {
	n, err := link([]string{pattern}, nil, nil)
	return &Matcher{nfa: n}, err
}

// Match returns the pattern of a list that matches, or NoRule, and the length of
// the match. Calls that share a memo, and move on by what they match, take
// linear time together.
func (m *Matcher) Match(list int, text string, memo *Memo) (pattern, length int) {
	d := m.DFA
	if d == nil {
		return m.simulate(list, text, memo)
	}
	pattern = NoRule
	next, matches, ascii, width := d.next, d.effects, &d.ascii, d.End()
	horizon := memo.failed.horizon(text)
	i := 0
	for state := d.Starts[list]; state != Dead; {
		if i == len(text) {
			if match := d.Labels[state]; match != NoRule {
				pattern, length = int(match), i
			}
			break
		}
		cell, size := int(state)*width, 1
		if text[i] < utf8.RuneSelf {
			cell += int(ascii[text[i]])
		} else {
			var class int
			class, size = d.wideClass(text[i:])
			cell += class
		}
		if matches[cell] != NoRule {
			pattern, length = int(matches[cell]), i
		}
		state = next[cell]
		i += size
		if i < horizon && isCheckpoint(len(text)-i, size) && memo.failed.has(uint32(state), len(text)-i) {
			break
		}
	}
	if i-length > stride {
		d.retrace(list, text, length, i, &memo.failed)
	}
	return pattern, length
}

// Matches reports whether a pattern of a list matches. With a DFA, calls that
// share a memo take linear time together even if they do not move on.
func (m *Matcher) Matches(list int, text string, memo *Memo) bool {
	d := m.DFA
	if d == nil {
		pattern, _ := m.simulate(list, text, memo)
		return pattern != NoRule
	}
	outcome := &memo.failed
	i := 0
	for state := d.Starts[list]; state != Dead; {
		class, size := d.End(), 0
		if i < len(text) {
			class, size = d.Class(text, i)
		}
		step := d.Step(state, class)
		place := len(text) - i - size
		atCheckpoint := i > stride && isCheckpoint(place, size)
		if step.Match != NoRule || atCheckpoint && memo.matched.has(uint32(step.Next), place) {
			outcome = &memo.matched
			break
		}
		if atCheckpoint && memo.failed.has(uint32(step.Next), place) {
			break
		}
		state = step.Next
		i += size
	}
	if i > stride {
		d.retrace(list, text, 0, i, outcome)
	}
	return outcome == &memo.matched
}

// retrace reads text again, and adds its visits after one offset and up to another.
func (d *DFA) retrace(list int, text string, after, stop int, to *visits) {
	state := d.Starts[list]
	for i := 0; i < min(stop, len(text)); {
		class, size := d.Class(text, i)
		state = d.Step(state, class).Next
		i += size
		if i > after && isCheckpoint(len(text)-i, size) {
			to.add(uint32(state), len(text)-i)
		}
	}
}
