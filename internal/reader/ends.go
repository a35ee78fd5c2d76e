package reader

import (
	"unicode"
)

// Ends tell where a number ends in a larger text. The automaton finds the longest
// literal, and the first rule that matches around its end gives the verdict.
type Ends struct {
	Rules    []End
	Declared int // how many of the rules come before those that all dialects have
	// Sides holds the rules' patterns, as rows by class. A cell is twice the next row, plus
	// one if the pattern matches before the character. Row zero matches nothing more.
	Sides [][]uint16
	// PointInNumber is the pattern of a point that goes on with a malformed number.
	PointInNumber uint16
	DigitNames    bool // a word that is no literal is a name, even if it starts with a digit
}

// End is a rule for where a number ends. One of its patterns reads back from the end of
// the literal, and the other reads on from there.
type End struct {
	Behind, Ahead uint16
	Verdict       Verdict
	Unpointed     bool // it holds only for a literal without a point
	Unit          bool // Ahead may also start in the literal's suffix, or after its point
}

// Verdict is what a rule makes of a literal.
type Verdict uint8

// The verdicts. If a literal runs on, the one without its point is judged instead.
const (
	EndsHere Verdict = iota
	GivesBack
	Spoils
	NoLiteral
	RunsOn
)

// Extent returns the length of the number, well formed or not, that starts a text, or zero.
func Extent[T Text](t *Tables, text T) int {
	r := ReachOf(t, text)
	if r.Viable == 0 || r.IsEnd {
		return r.Viable
	}
	length, isDecided := judge(t, t.Ends.Rules, text, r.Longest, &r)
	if !isDecided && 0 < r.Unpointed && r.Unpointed < r.Longest {
		// Declared rules speak of the longest literal only. One that lets a point
		// follow would otherwise take the 1 of 1.5x.
		length, isDecided = judge(t, t.Ends.Rules[t.Ends.Declared:], text, r.Unpointed, &r)
	}
	if isDecided {
		return length
	}
	return wordExtent(t, text, &r)
}

// judge applies the first rule that matches the literal text[:end]. If the text only
// starts like a literal, end is zero.
func judge[T Text](t *Tables, rules []End, text T, end int, r *Reach) (length int, isDecided bool) {
	for _, rule := range rules {
		if end == 0 && rule.Verdict != NoLiteral || rule.Unpointed && end != r.Unpointed {
			continue
		}
		if rule.Unit {
			if stem := beforeUnit(t, rule.Ahead, text, r); stem > 0 {
				return stem, true
			}
		}
		ahead := matchAhead(t, rule.Ahead, text, end)
		if ahead < 0 {
			continue
		}
		switch behind := matchBehind(t, rule.Behind, text, end); {
		case behind < 0:
		case rule.Verdict == EndsHere:
			return end, true
		case rule.Verdict == GivesBack:
			return end - behind, true
		case rule.Verdict == Spoils:
			return malformedEnd(t, text, end+ahead, r.Viable), true
		default:
			return 0, rule.Verdict == NoLiteral
		}
	}
	return end, end > 0 && !isUnfinished(t, text, end, r.Viable)
}

// isUnfinished reports whether digits behind a mark, as in 16#FG#, were meant for the
// same number as the literal text[:end]. A word behind a point or a blank was not.
func isUnfinished[T Text](t *Tables, text T, end, viable int) bool {
	if t.Ends.DigitNames || end >= viable || text[end] == '.' || text[end] <= ' ' {
		return false
	}
	for at := end; at < viable; at++ {
		if char, _ := charAt(text, at); isWordChar(char) {
			return true
		}
	}
	return false
}

// matchAhead returns the length of a pattern's match from an offset on, or -1.
func matchAhead[T Text](t *Tables, row uint16, text T, from int) int {
	length := -1
	for at := from; row != 0; {
		class, size := classAt(t, text, at)
		cell := t.Ends.Sides[row][class]
		if cell&1 != 0 {
			length = at - from
		}
		row, at = cell>>1, at+size
	}
	return length
}

// matchBehind returns the length of a pattern's match up to an offset, or -1.
func matchBehind[T Text](t *Tables, row uint16, text T, end int) int {
	length := -1
	for at := end; row != 0; {
		start := startBefore(text, at)
		class, _ := classAt(t, text, start)
		cell := t.Ends.Sides[row][class]
		if cell&1 != 0 {
			length = end - at
		}
		row, at = cell>>1, start
	}
	return length
}

// beforeUnit returns where the longest literal ends if a unit starts in its suffix or
// after its point, and otherwise zero.
func beforeUnit[T Text](t *Tables, unit uint16, text T, r *Reach) int {
	last := text[r.Longest-1]
	if next, _ := charAt(text, r.Longest); !isWordChar(next) || last != '.' && r.Stem == r.Longest {
		return 0
	}
	const mostSuffix = 64 // an open one may be any length
	for start := r.Stem; 0 < start && start <= lesser(r.Longest-bit(last != '.'), r.Stem+mostSuffix); start++ {
		if matchAhead(t, unit, text, start) <= 0 || ReachOf(t, text[:start]).Longest != start {
			continue
		}
		if start == r.Unpointed+1 && text[r.Unpointed] == '.' {
			return r.Unpointed
		}
		return start
	}
	return 0
}

// wordExtent returns the length of a word that is no literal if it looks like a number,
// and zero if it is a name.
func wordExtent[T Text](t *Tables, text T, r *Reach) int {
	first, sign := charAt(text, 0)
	if !t.isSign(first) {
		sign = 0
	}
	first, _ = charAt(text, sign)
	isMarked := r.Longest > 0 && !isWordChar(first) && !t.isSign(first) // as $FG is
	if t.Ends.DigitNames || r.Viable <= sign || !isMarked && !isDigitAt(text, sign+bit(first == '.')) {
		return 0
	}
	return malformedEnd(t, text, sign, r.Viable)
}

// malformedEnd finds the end of a malformed number that includes text[:at]. The automaton
// could follow it as far as viable.
func malformedEnd[T Text](t *Tables, text T, at, viable int) int {
	for at < len(text) {
		char, size := charAt(text, at)
		var joins bool
		switch {
		case char == '.':
			isRange := at+1 < len(text) && text[at+1] == '.'
			joins = at < viable && !isRange || matchAhead(t, t.Ends.PointInNumber, text, at) >= 0
		case t.isSign(char):
			joins = at < viable || isDigitAt(text, at+size) && endsInExponentMark(text[:at])
		default:
			joins = at < viable || isWordChar(char) || char == t.Separator && isDigitAt(text, at+size)
		}
		if !joins {
			break
		}
		at += size
	}
	return at
}

func endsInExponentMark[T Text](text T) bool {
	last := len(text) - 1
	return last > 0 && (text[last] == 'e' || text[last] == 'E') && !unicode.IsLetter(rune(text[last-1]))
}

func isWordChar(char rune) bool {
	return char == '_' || unicode.IsLetter(char) || unicode.IsDigit(char)
}

func isDigitAt[T Text](text T, at int) bool { return at < len(text) && DigitValue(text[at]) < 10 }
