package relex

// mostBrackets bounds the memory that a hostile text can take.
const mostBrackets = 1000

// Bracket is one that is open in code.
type Bracket struct{ Offset, Commas int }

var isPunctuation = [256]bool{'(': true, '[': true, '{': true, ')': true, ']': true, '}': true, ',': true}

// note takes note of a token of code by its last byte, as some have more before a bracket.
func (l *Lexer) note(offset int) {
	switch depth, c := len(l.Brackets), l.Text[offset]; {
	case c == '(' || c == '[' || c == '{':
		l.Brackets = append(l.Brackets[max(0, depth-mostBrackets):], Bracket{Offset: offset})
	case depth == 0:
	case c == ')' || c == ']' || c == '}':
		l.Brackets = l.Brackets[:depth-1]
	case c == ',':
		l.Brackets[depth-1].Commas++
	}
}
