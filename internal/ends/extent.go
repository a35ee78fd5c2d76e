package ends

import "github.com/numlit/numlit/internal/dfa"

// Reach is how far a text reads as a literal, in bytes.
type Reach struct {
	Viable    int // the most that some literal starts with
	Longest   int // the most that is a literal
	Unpointed int // the most that is a literal without a point
}

// Extent returns the length of the number, well formed or not, that starts text,
// or zero. The memo may be nil; calls that share one pass suffixes of one text.
func (t *Table) Extent(text string, reach Reach, memo *dfa.SidesMemo) int {
	if reach.Viable == 0 {
		return 0
	}
	if reach.Longest == reach.Viable && t.Sure(text, reach.Longest) {
		return reach.Longest
	}
	if memo == nil {
		memo = new(dfa.SidesMemo)
	}
	return t.extentByRules(text, reach, memo)
}

func (t *Table) extentByRules(text string, reach Reach, memo *dfa.SidesMemo) int {
	extent, decided := t.judge(0, text, reach.Longest, reach, memo)
	if !decided && 0 < reach.Unpointed && reach.Unpointed < reach.Longest {
		// Declared rules speak of the longest literal only. One that lets a point
		// follow would otherwise take the 1 of 1.5x.
		extent, decided = t.judge(t.Declared, text, reach.Unpointed, reach, memo)
	}
	if !decided {
		return t.wordExtent(text, reach, memo)
	}
	return extent
}

// judge applies the first rule, from an index on, that matches the literal
// text[:end]. It decides nothing if the literal runs on. Where the text only
// starts like a literal, end is zero, and NoLiteral alone can apply.
func (t *Table) judge(from int, text string, end int, reach Reach, memo *dfa.SidesMemo) (extent int, decided bool) {
	for i := from; i < len(t.Rules); i++ {
		rule := &t.Rules[i]
		if end == 0 && rule.Verdict != NoLiteral || rule.Unpointed && end != reach.Unpointed {
			continue
		}
		if rule.Unit {
			if stem := t.beforeUnit(i, text, reach, memo); stem > 0 {
				return stem, true
			}
		}
		if !t.Sides.Ahead(i, text[end:], memo) {
			continue
		}
		ending := t.Sides.Behind(i, text, end, memo)
		if ending == dfa.NoMatch {
			continue
		}
		switch rule.Verdict {
		case Here:
			return end, true
		case GiveBack:
			return end - ending, true
		case Malformed:
			next := t.Sides.AheadLength(i, text[end:], memo)
			return t.malformedEnd(text, end+next, reach.Viable, memo), true
		}
		return 0, rule.Verdict == NoLiteral
	}
	return end, end > 0 && !t.Words.unfinished(text, end, reach.Viable)
}
