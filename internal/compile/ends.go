package compile

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"unicode"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/reader"
)

// End is a rule for where a number ends, whose patterns are yet to be compiled.
type End struct {
	reader.End
	Literal, Next string
}

// Check reports what is wrong with a declared rule, without compiling it.
func (r End) Check() error {
	literal, err := syntax.Parse(r.Literal, syntax.Perl)
	if err != nil {
		return fmt.Errorf("mend the pattern %q of Literal: %w", r.Literal, err)
	}
	next, err := syntax.Parse(r.Next, syntax.Perl)
	if err != nil {
		return fmt.Errorf("mend the pattern %q of Next: %w", r.Next, err)
	}
	switch {
	case r.Verdict > reader.NoLiteral:
		return fmt.Errorf("%d is no verdict: use EndsHere, GiveBack, Malformed or NoLiteral", int8(r.Verdict))
	case r.Verdict == reader.GivesBack && mayBeEmpty(literal):
		return errors.New("it may give back nothing: make Literal match the text to give back")
	case r.Verdict == reader.Spoils && mayBeEmpty(next):
		return errors.New("it may call a literal alone malformed: make Next match the text that spoils it")
	}
	return nil
}

func mayBeEmpty(re *syntax.Regexp) bool {
	switch re.Op {
	case syntax.OpLiteral, syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL, syntax.OpNoMatch:
		return false
	case syntax.OpAlternate, syntax.OpCapture, syntax.OpPlus:
		return slices.ContainsFunc(re.Sub, mayBeEmpty)
	case syntax.OpRepeat:
		return re.Min == 0 || mayBeEmpty(re.Sub[0])
	case syntax.OpConcat:
		takesText := func(sub *syntax.Regexp) bool { return !mayBeEmpty(sub) }
		return !slices.ContainsFunc(re.Sub, takesText)
	}
	return true
}

// commonEnds returns the rules that follow every declared list. They suit a host that has
// ranges and members, whatever the dialect.
func (d *Declaration) commonEnds() []End {
	const wordChar = `[_\pL\p{Nd}]`
	runsOn := reader.End{Verdict: reader.RunsOn}
	rules := []End{
		{runsOn, `\.`, `\.|` + wordChar}, // 0..10 and 42.abs()
		{runsOn, wordChar, wordChar},     // 0b12
	}
	if d.Separator != '.' {
		rules = append(rules, End{runsOn, wordChar, regexp.QuoteMeta(string(d.Separator)) + `[0-9]`})
	}
	if d.DigitNames { // the name 1.5x does not start with the literal 1
		return append(rules, End{reader.End{Verdict: reader.RunsOn, Unpointed: true}, wordChar, `\.[0-9]`})
	}
	return append(rules, End{runsOn, wordChar, d.pointInNumber()})
}

// pointInNumber is the pattern of a point that goes on with a number, as in 1.2.3, 1._5
// and 1.e-5.
func (d *Declaration) pointInNumber() string {
	minus := `-`
	if d.Minus != 0 {
		minus = `(?:-|` + regexp.QuoteMeta(string(d.Minus)) + `)`
	}
	return `\.([eE]` + minus + `?\+?)?_*[0-9]`
}

// compileSides returns the automata that read back from a literal's end and on from there.
// Each has a start for each rule, and then one for pointInNumber.
func (d *Declaration) compileSides(rules []End) (behind, ahead *dfa.DFA, err error) {
	var literals, nexts []string
	var lists [][]int
	for i, rule := range append(slices.Clip(rules), End{Next: d.pointInNumber()}) {
		literals, nexts, lists = append(literals, rule.Literal), append(nexts, rule.Next), append(lists, []int{i})
	}
	backward, behindErr := dfa.NewBackwardMatcher(literals, lists)
	ahead, aheadErr := dfa.Compile(nexts, lists, nil)
	if err = cmp.Or(behindErr, aheadErr); err == nil && backward.DFA == nil {
		err = dfa.ErrTooLarge
	}
	if err != nil {
		return nil, nil, fmt.Errorf("simplify the patterns of its ends: %w", err)
	}
	return backward.DFA, ahead, nil
}

// addSide appends the rows of an automaton to the tables, and returns those of its starts.
func (l *layout) addSide(side *dfa.DFA) (starts []uint16) {
	least := side.Minimal().Over(l.classes)
	e := &l.tables.Ends
	first := len(e.Sides) - dfa.Start // the dead state has row zero
	rowOf := func(state int) uint16 {
		if state == dfa.Dead {
			return 0
		}
		return uint16(first + state)
	}
	cell := func(next int, match int16) uint16 {
		if match == dfa.NoRule {
			return 2 * rowOf(next)
		}
		return 2*rowOf(next) + 1
	}
	for state := dfa.Start; state < least.States(); state++ {
		row := make([]uint16, reader.FirstClass, reader.FirstClass+least.End())
		row[reader.EndOfText] = cell(dfa.Dead, least.Labels[state])
		for class := range least.End() {
			row = append(row, cell(least.Next(state, class), least.Effect(state, class)))
		}
		e.Sides = append(e.Sides, row)
	}
	for _, start := range least.Starts {
		starts = append(starts, rowOf(int(start)))
	}
	return starts
}

// chance is whether a pattern matches on one side of a place, as far as is known there.
type chance uint8

const (
	may chance = 1 << iota
	mayNot
)

// chanceAhead judges by the first character alone.
func (l *layout) chanceAhead(row uint16, column int) chance {
	sides := l.tables.Ends.Sides
	switch cell := sides[row][column]; {
	case cell == 0:
		return mayNot
	case cell&1 != 0 || !slices.ContainsFunc(sides[cell>>1][reader.EndOfText:], func(next uint16) bool { return next&1 == 0 }):
		return may
	}
	return may | mayNot
}

// arrival is a move into a state.
type arrival struct{ from, column int }

// backPlace is a state, and the row of a pattern that has read back to there.
type backPlace struct {
	row   uint16
	state int
}

// chanceBehind follows a pattern back through all the texts that lead to a state.
func (l *layout) chanceBehind(row uint16, state int) (found chance) {
	queue := []backPlace{{row, state}}
	seen := map[backPlace]bool{queue[0]: true}
	for ; len(queue) > 0 && found != may|mayNot; queue = queue[1:] {
		if known := l.chances[queue[0]]; known != 0 {
			found |= known
			continue
		}
		for _, a := range l.arrivals[queue[0].state] {
			cell := l.tables.Ends.Sides[queue[0].row][a.column]
			switch before := (backPlace{cell >> 1, a.from}); {
			case cell&1 != 0:
				found |= may
			case cell == 0:
				found |= mayNot
			case !seen[before]:
				seen[before] = true
				queue = append(queue, before)
			}
		}
	}
	if found != may|mayNot { // then that holds of every place on the way
		for place := range seen {
			l.chances[place] = found
		}
	}
	return found
}

// sureEnds tells, by column, whether the literals of a state end there without asking the rules.
func (l *layout) sureEnds(state int) []bool {
	rules := l.tables.Ends.Rules
	isSure := make([]bool, reader.FirstClass+l.classes.End())
	behind := make([]chance, len(rules)) // each is found when it is first needed
	for column := reader.EndOfText; column < len(isSure); column++ {
		isSure[column] = true
		for i, rule := range rules {
			ahead := l.chanceAhead(rule.Ahead, column)
			if rule.Unit && column >= reader.FirstClass && isWordChar(l.classes.Samples[column-reader.FirstClass]) {
				isSure[column] = false // the unit may start in a suffix
				break
			}
			if ahead == mayNot {
				continue
			}
			if behind[i] == 0 {
				behind[i] = l.chanceBehind(rule.Behind, state)
			}
			if behind[i]&may != 0 && (rule.Verdict != reader.EndsHere || ahead|behind[i] == may) {
				isSure[column] = rule.Verdict == reader.EndsHere
				break
			}
		}
	}
	return isSure
}

func isWordChar(char rune) bool {
	return char == '_' || unicode.IsLetter(char) || unicode.IsDigit(char)
}
