package compile

import (
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/signs"
	"github.com/numlit/numlit/internal/tags"
)

// CodeAt returns the code of every text at which the automaton stops in a state,
// before a class of characters, as Stop of its Whole gives them. It
// sees nothing else of the text, so a table can stand in for it.
func (p *Program) CodeAt(state, class int) ast.Code {
	if p.Automaton.Whole.Refusal(state, class) != automaton.NoRefusal {
		return ast.CodeRefused
	}
	s := stop{Program: p, Place: p.places()[state], signs: signs.With(p.Minus)}
	if s.Goal == nil {
		return ast.CodeBadCharacter
	}
	s.unsigned = s.signs.Trim(s.Text)
	s.last, _ = utf8.DecodeLastRuneInString(s.Text)
	s.next = endOfText
	if samples := p.Automaton.Alphabet(); class < len(samples) {
		s.next = samples[class]
	}
	return s.code()
}

const endOfText rune = -1

// stop is where a text goes wrong, told by the example of its state and by a
// sample of the next character's class.
type stop struct {
	*Program
	automaton.Place
	signs      signs.Set
	unsigned   string // the example without its sign
	last, next rune
}

func (s *stop) code() ast.Code {
	switch {
	case s.hasBadSign():
		return ast.CodeBadSign
	case s.hasLeadingZero():
		return ast.CodeLeadingZero
	case s.next == s.Separator || s.next == '_' || s.hasLooseSeparator():
		return ast.CodeBadSeparator
	case s.next == '.':
		return ast.CodeBadPoint
	case s.hasBadDigit():
		return ast.CodeBadDigit
	case s.unsigned == "" && (s.nextIsLetter() || s.Text == "" && s.next != endOfText):
		return ast.CodeBadCharacter
	case s.Missing > 0 || s.Text == "":
		return s.codeWithinLiteral()
	}
	return s.codeAfterLiteral()
}

func (s *stop) codeWithinLiteral() ast.Code {
	needsDigit := s.isNearerWith(s.Text+"1") || s.isNearerWith(s.Text+"0")
	switch {
	case endsInSuffix(s.Goal) && (!needsDigit || automaton.DigitValue(s.last) >= 0 || s.isNearerWith(s.Text+"z")):
		return ast.CodeBadSuffix
	case needsDigit && s.last == '.':
		return ast.CodeMissingDigits
	case s.Goal.Last() == tags.Exponent, s.Goal.Holds(tags.Exponent) && (needsDigit || s.starts(s.Text+"+")):
		return ast.CodeBadExponent
	case needsDigit || s.unsigned == "":
		return ast.CodeMissingDigits
	case s.next == endOfText:
		return ast.CodeUnfinished
	}
	return ast.CodeBadCharacter
}

func (s *stop) codeAfterLiteral() ast.Code {
	switch {
	case s.next == endOfText: // only participle finds fault with it
		return ast.CodeRefused
	case s.Goal.Holds(tags.Constant):
		return ast.CodeBadCharacter
	case endsInSuffix(s.Goal) && automaton.DigitValue(s.next) >= 0:
		return ast.CodeBadSuffix
	case s.next == 'e' || s.next == 'E':
		return ast.CodeBadExponent
	case s.nextIsLetter():
		return ast.CodeBadSuffix
	}
	return ast.CodeBadCharacter
}

// hasBadSign finds a sign too many, and one before a kind of literal that takes none.
func (s *stop) hasBadSign() bool {
	if s.unsigned == "" && s.signs.Has(s.next) {
		return true
	}
	return s.unsigned != s.Text && s.next != endOfText && s.starts(s.unsigned+string(s.next))
}

func (s *stop) hasLeadingZero() bool {
	rest, padded := strings.CutPrefix(s.unsigned, "0")
	if !padded {
		return false
	}
	if rest == "" {
		return s.nextIsDecimal() && !s.starts(s.Text+"1")
	}
	// The zero may have passed so far because a point could still follow.
	return s.Missing > 0 && s.Goal.Last() != tags.Digits && strings.Trim(rest, "0123456789") == ""
}

// hasLooseSeparator finds one that wants a digit after it, where none was due before.
func (s *stop) hasLooseSeparator() bool {
	return s.last == s.Separator && !s.nextIsDecimal() && s.isNearerWith(strings.TrimRight(s.Text, string(s.Separator)))
}

// hasBadDigit finds a digit or a letter among the digits of a lesser base.
func (s *stop) hasBadDigit() bool {
	switch {
	case !s.starts(s.Text+"1") || endsInSuffix(s.Goal):
		return false
	case s.nextIsDecimal():
		return true
	case !s.nextIsLetter() || s.Goal.Holds(tags.Exponent) || s.last == '.':
		return false
	}
	hasBase := s.Goal.Holds(tags.Prefix) || s.Goal.Holds(tags.Base)
	// Where a suffix could stand, a letter is more likely meant for that.
	return hasBase && (s.Missing > 0 || !s.takesSuffix())
}

func (s *stop) takesSuffix() bool {
	return strings.ContainsFunc(s.Automaton.Follow(s.Text), func(char rune) bool {
		goal := s.placeOf(s.Text + string(char)).Goal
		return goal != nil && endsInSuffix(goal)
	})
}

func endsInSuffix(shape *automaton.Shape) bool {
	return shape.Last() == tags.Suffix || shape.Last() == tags.Scale
}

// isNearerWith reports whether another text lacks less of a literal than the example.
func (s *stop) isNearerWith(text string) bool {
	return s.starts(text) && s.placeOf(text).Missing < s.Missing
}

func (s *stop) starts(text string) bool { return s.Automaton.Reach(text).Viable == len(text) }

func (s *stop) placeOf(text string) automaton.Place {
	state, _ := s.Automaton.Stop(text)
	return s.places()[state]
}

func (s *stop) nextIsDecimal() bool { return '0' <= s.next && s.next <= '9' }

func (s *stop) nextIsLetter() bool { return automaton.DigitValue(s.next) >= 10 }
