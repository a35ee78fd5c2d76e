package dfa

// This file matches the text on either side of a place: where a literal ends, and
// where a token of a lexer starts or ends.

// Around is two regular expressions, of which an empty one always matches.
// Each sees only its own side.
type Around struct {
	Behind string // matches up to the place
	Ahead  string // matches from the place on
}

// Sides is a compiled list of patterns. It is safe for concurrent use.
type Sides struct {
	// Each has a start for each pattern. Backward reads from right to left.
	Backward, Forward *Matcher
}

// SidesMemo keeps what a matcher has found in the suffixes of one text, so that a lexer
// that asks at every offset reads no long stretch twice. The zero value is empty.
type SidesMemo struct {
	ahead  Memo
	behind map[origin]*trail
}

// CompileSides compiles a list of patterns.
func CompileSides(patterns ...Around) (*Sides, error) {
	var behind, ahead []string
	var lists [][]int
	for i, pattern := range patterns {
		behind = append(behind, pattern.Behind)
		ahead = append(ahead, pattern.Ahead)
		lists = append(lists, []int{i})
	}
	backward, err := newMatcher(behind, lists, reverse)
	if err != nil {
		return nil, err
	}
	forward, err := NewMatcher(ahead, lists)
	return &Sides{Backward: backward, Forward: forward}, err
}

// Ahead reports whether a pattern's Ahead matches at the start of rest.
func (m *Sides) Ahead(pattern int, rest string, memo *SidesMemo) bool {
	return m.Forward.Matches(pattern, rest, &memo.ahead)
}

// AheadLength returns the length of that match, which it reads whole each time.
func (m *Sides) AheadLength(pattern int, rest string, memo *SidesMemo) int {
	_, length := m.Forward.Match(pattern, rest, &memo.ahead)
	return length
}
