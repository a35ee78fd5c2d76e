package compile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/tags"
)

// FaultAt decides the cause of every text at which the automaton stops in a state,
// before a class of characters, as Stop of its Whole gives them. It sees nothing
// else of the text, so a table can stand in for it.
func (p *Program) FaultAt(state, class int) (ast.Code, reader.Anchor) {
	isRefused := p.Automaton.Whole.Refusal(state, class) != automaton.NoRefusal
	goesOn := state < len(p.places()) && p.places()[state].Goal != nil
	switch {
	case isRefused && goesOn:
		return ast.CodeRefused, reader.AtStart
	case isRefused:
		return ast.CodeRefused, reader.AtStop
	case !goesOn:
		return ast.CodeBadCharacter, reader.AtStop
	}
	s := stop{Program: p, Place: p.places()[state], point: p.point(), next: endOfText}
	s.unsigned = p.Signs().Trim(s.Text)
	s.last, _ = utf8.DecodeLastRuneInString(s.Text)
	if class < p.Automaton.End() {
		s.next = p.Automaton.Samples[class]
	}
	return s.fault()
}

const endOfText rune = -1

// stop is where a text goes wrong, told by the example of its state and by a
// sample of the next character's class.
type stop struct {
	*Program
	automaton.Place
	unsigned   string // the example without its sign
	point      rune
	last, next rune
}

func (s *stop) fault() (ast.Code, reader.Anchor) {
	switch {
	case s.hasStraySign():
		return ast.CodeBadSign, reader.AtStop
	case s.unsigned != s.Text && s.next != endOfText && s.starts(s.unsigned+string(s.next)):
		return ast.CodeBadSign, reader.AtStart
	case s.Goal.Holds(tags.Constant) && strings.ContainsFunc(s.Text, unicode.IsLetter):
		return s.faultInName()
	case s.hasLeadingZero():
		return ast.CodeLeadingZero, reader.AfterSign
	case s.next == s.Separator || s.next == '_':
		return ast.CodeBadSeparator, reader.AtStop
	case s.hasLooseSeparator():
		return ast.CodeBadSeparator, reader.BeforeStop
	case s.next == s.point:
		return ast.CodeBadPoint, reader.AtStop
	case s.hasBadPrefix() && s.starts(s.Text+strings.ToLower(string(s.next))):
		return ast.CodeBadPrefix, reader.AtStop // only its case is wrong
	case s.hasBadPrefix():
		return ast.CodeBadPrefix, reader.AfterSign
	case s.hasBadDigit():
		return ast.CodeBadDigit, reader.AtStop
	case s.unsigned == "" && (s.nextIsLetter() || s.Text == "" && s.next != endOfText):
		return ast.CodeBadCharacter, reader.AtStop
	case s.hasBadSuffix() && s.hasStem():
		return ast.CodeBadSuffix, reader.AfterStem
	case s.hasBadSuffix():
		return ast.CodeBadSuffix, reader.AtStop
	case s.Missing > 0 || s.Text == "":
		return s.codeWithinLiteral(), reader.AtStop
	}
	return s.codeAfterLiteral(), reader.AtStop
}

func (s *stop) faultInName() (ast.Code, reader.Anchor) {
	switch {
	case s.next == endOfText:
		return ast.CodeUnfinished, reader.AfterSign
	case s.Missing > 0 || automaton.DigitValue(s.next) >= 0 || s.next == '_':
		return ast.CodeBadCharacter, reader.AfterSign
	}
	return ast.CodeBadCharacter, reader.AtStop
}

func (s *stop) codeWithinLiteral() ast.Code {
	switch {
	case s.needsDigit() && s.last == s.point:
		return ast.CodeMissingDigits
	case s.Goal.Last() == tags.Exponent, s.Goal.Holds(tags.Exponent) && (s.needsDigit() || s.starts(s.Text+"+")):
		return ast.CodeBadExponent
	case s.needsDigit() || s.unsigned == "":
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
	case s.last == s.point && s.starts(s.Text+"0"+string(s.next)):
		return ast.CodeMissingDigits
	case s.nextIsMarker():
		return ast.CodeBadExponent
	case s.nextIsLetter() || s.takesSuffixApart():
		return ast.CodeBadSuffix
	}
	return ast.CodeBadCharacter
}

// hasStraySign finds a sign too many, one that the dialect lacks, and one behind an opening mark.
func (s *stop) hasStraySign() bool {
	if !s.Signs().Has(s.next) {
		return false
	}
	return s.unsigned == "" || s.isOpening(s.Text) && s.starts(string(s.next)+s.Text)
}

// isOpening reports whether a text has only marks that stand before any digits.
func (s *stop) isOpening(text string) bool {
	return !strings.ContainsFunc(text, func(char rune) bool { return automaton.DigitValue(char) >= 0 || char == s.point })
}

// hasBadPrefix finds the letter of a common prefix after a zero.
func (s *stop) hasBadPrefix() bool {
	opening, isZero := strings.CutSuffix(s.Text, "0")
	return isZero && s.isOpening(opening) && !s.Goal.Holds(tags.Prefix) && strings.ContainsRune("boxBOX", s.next)
}

// hasBadSuffix finds a fault within a suffix.
func (s *stop) hasBadSuffix() bool {
	switch {
	case !endsInSuffix(s.Goal): // a unit may start as an exponent does: 1ether
		return len(s.Types.Scales) > 0 && s.Goal.Holds(tags.Exponent) && unicode.IsLetter(s.last) && s.nextIsLetter()
	case s.Missing == 0:
		return automaton.DigitValue(s.next) >= 0
	}
	return !s.needsDigit() || automaton.DigitValue(s.last) >= 0 || s.isNearerWith(s.Text+"z")
}

// hasStem reports whether the suffix follows a literal. It does not where only a fraction or an
// exponent needs a suffix: 1 is a literal, but the suffix of 1.5x is x.
func (s *stop) hasStem() bool {
	length := reader.ReachOf(&s.Tables, s.Text).Stem
	if length == 0 || s.needsDigit() {
		return length > 0
	}
	stem := s.placeOf(s.Text[:length]).Goal
	return stem.Holds(tags.Point) == s.Goal.Holds(tags.Point) && stem.Holds(tags.Exponent) == s.Goal.Holds(tags.Exponent)
}

// takesSuffixApart finds a blank, in a dialect that has one before the suffixes of other literals.
func (s *stop) takesSuffixApart() bool {
	return s.next == ' ' && !endsInSuffix(s.Goal) && s.starts("1 ") && endsInSuffix(s.placeOf("1 ").Goal)
}

func (s *stop) hasLeadingZero() bool {
	rest, padded := strings.CutPrefix(s.unsigned, "0")
	if !padded {
		return false
	}
	if rest == "" {
		if s.next == s.Separator {
			return s.starts("1" + string(s.next) + "1")
		}
		return s.nextIsDecimal() && !s.starts(s.Text+"1")
	}
	if strings.Trim(rest, "0123456789") != "" {
		return false
	}
	// The zero may have passed so far because a point could still follow, or because none had.
	if s.next == s.point || s.nextIsMarker() {
		return s.starts("1" + string(s.next))
	}
	return s.Missing > 0 && s.Goal.Last() != tags.Digits
}

// hasLooseSeparator finds one that wants a digit after it, where none was due before.
func (s *stop) hasLooseSeparator() bool {
	return s.last == s.Separator && !s.nextIsDecimal() && s.isNearerWith(strings.TrimRight(s.Text, string(s.Separator)))
}

// hasBadDigit finds a digit or a letter among the digits of a lesser base.
func (s *stop) hasBadDigit() bool {
	switch {
	case !s.starts(s.Text+"1") || endsInSuffix(s.placeOf(s.Text+"1").Goal):
		return false
	case s.nextIsDecimal():
		return true
	case !s.nextIsLetter() || endsInSuffix(s.Goal) || s.Goal.Holds(tags.Exponent) || s.last == s.point:
		return false
	}
	hasBase := s.Goal.Holds(tags.Prefix) || s.Goal.Holds(tags.Base)
	// Where a suffix could stand, a letter is more likely meant for that.
	return hasBase && (s.Missing > 0 || !s.takesSuffix())
}

func (s *stop) takesSuffix() bool {
	return strings.ContainsFunc(s.Automaton.Follow(s.Text), func(char rune) bool {
		return endsInSuffix(s.placeOf(s.Text + string(char)).Goal)
	})
}

func endsInSuffix(shape *automaton.Shape) bool {
	return shape != nil && (shape.Last() == tags.Suffix || shape.Last() == tags.Scale)
}

// isNearerWith reports whether another text lacks less of a literal than the example.
func (s *stop) isNearerWith(text string) bool {
	return s.starts(text) && s.placeOf(text).Missing < s.Missing
}

func (s *stop) starts(text string) bool { return s.Automaton.Begins(text) }

func (s *stop) placeOf(text string) automaton.Place {
	state, _ := s.Automaton.Stop(text)
	return s.places()[state]
}

func (s *stop) nextIsDecimal() bool { return '0' <= s.next && s.next <= '9' }

func (s *stop) nextIsLetter() bool { return automaton.DigitValue(s.next) >= 10 }

func (s *stop) needsDigit() bool { return s.isNearerWith(s.Text+"1") || s.isNearerWith(s.Text+"0") }

func (s *stop) nextIsMarker() bool { return s.next == 'e' || s.next == 'E' }

// point returns what stands between digits and their fraction.
func (p *Program) point() rune {
	if p.Automaton.Begins("1,") && p.nearest("1,").Point {
		return ','
	}
	return '.'
}

// nearest returns the shortest literal that starts with a text, and has zeros where it can.
func (p *Program) nearest(text string) ast.Literal {
	state, _ := p.Automaton.Stop(text)
	places := p.places()
	for range places[state].Missing {
		for _, char := range append([]rune{'0'}, p.Automaton.Samples...) {
			next := p.Automaton.Next(state, p.Automaton.ClassOf(char))
			if places[next].Goal != nil && places[next].Missing < places[state].Missing {
				text, state = text+string(char), next
				break
			}
		}
	}
	return p.Example(text)
}

// stopFor words a fault for a generated reader, which has no room to explain it.
func (p *Program) stopFor(state, class int) reader.Stop {
	code, anchor := p.FaultAt(state, class)
	stop := reader.Stop{Code: string(code), At: anchor, Msg: briefly[code]}
	if refusal := p.Automaton.Whole.Refusal(state, class); refusal != automaton.NoRefusal {
		stop.Msg = p.Refusals[refusal].Why
	}
	return stop
}

var briefly = map[ast.Code]string{
	ast.CodeMissingDigits: "missing digits in number",
	ast.CodeBadDigit:      "invalid digit in number",
	ast.CodeBadSeparator:  "misplaced separator in number",
	ast.CodeLeadingZero:   "leading zero in number",
	ast.CodeBadSign:       "misplaced sign in number",
	ast.CodeBadPrefix:     "invalid prefix on number",
	ast.CodeBadPoint:      "misplaced point in number",
	ast.CodeBadExponent:   "malformed exponent in number",
	ast.CodeBadSuffix:     "invalid suffix on number",
	ast.CodeBadCharacter:  "invalid character in number",
	ast.CodeUnfinished:    "unfinished number",
	ast.CodeRefused:       "unexpected end of number",
}
