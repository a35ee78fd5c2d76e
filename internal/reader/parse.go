package reader

import (
	"errors"
	"math/big"
	"strings"
	"unicode"
)

// Result is all that there is to tell of a text.
type Result struct {
	Value  Value // beside a fault, it has only the type that could not hold the number
	Fault  Fault
	Offset int   // of a bad digit or base
	Err    error // why a text is RefusedByCustom

	Base, Width, SuffixLength int
}

// NumberParts is a literal that only a function of the dialect's own can read. They are as
// they are written, with any separators.
type NumberParts struct {
	Text                               string // all of it
	Base                               int
	Digits, Fraction, Exponent, Custom string
}

// ReadInFull reads the number at the start of a text, well formed or not, and returns
// its length. That is zero if the text starts with something else.
func ReadInFull[T Text](t *Tables, text T) (r Result, length int) {
	length = Extent(t, text)
	if length == 0 {
		return r, 0
	}
	number := string(text[:length])
	r = t.Parse(number)
	if r.Fault >= Malformed && t.MayBeName(number) {
		return Result{}, 0
	}
	return r, length
}

// MayBeName reports whether a word is a name, unless it is a literal. A dialect may have
// letters for digits.
func (t *Tables) MayBeName(word string) bool {
	first, _ := charAt(strings.TrimLeftFunc(word, t.isSign), 0)
	return unicode.IsLetter(first)
}

// Parse reads a text that is one literal and nothing else.
func (t *Tables) Parse(text string) (r Result) {
	if len(text) > MaxLength {
		return Result{Fault: TooLong}
	}
	var s Spans
	if Split(t, text, &s) < len(text) || s.Shape == nil || s.Shape.Rule == nil {
		return Result{Fault: Malformed}
	}
	shape, sign := s.Shape, s.Text(text, SignPart)
	l := Literal{Minus: t.isMinus(sign), Base: int(shape.Base), ExponentBase: int(shape.ExponentBase), Scale: shape.Scale}
	if shape.IsConstant {
		r.Value, r.Fault = shape.constant(l.Minus)
		r.Base = l.Base
		return r
	}
	l.Runs = [2]string{s.Text(text, s.Digits()), s.Text(text, FractionPart)}
	if r = t.readDigits(text, &s, &l); r.Fault != NoFault {
		return r
	}
	if hasCustom && s.Text(text, CustomPart) != "" {
		if r.Err = t.readCustom(strings.Clone(text), &s, &l); r.Err != nil {
			return Result{Value: Value{Type: shape.Rule.Type}, Fault: RefusedByCustom, Err: r.Err}
		}
	}
	if hasWidths && s.Text(text, WidthPart) != "" {
		l.Width = Numeral(s.Text(text, WidthPart))
		if l.Width < 1 || l.Width > MaxBits {
			return Result{Fault: BadWidth}
		}
	}
	r = Result{Base: l.Base, Width: l.Width, SuffixLength: len(s.Text(text, SuffixPart))}
	r.Value, r.Fault = shape.Rule.Value(&l)
	return r
}

// readDigits reads the parts of a literal that give its size.
func (t *Tables) readDigits(text string, s *Spans, l *Literal) Result {
	if hasWrittenBases && l.Base == 0 {
		l.Base = Numeral(s.Text(text, BasePart))
		if l.Base < 2 || l.Base > t.GreatestBase {
			start, _ := s.Range(BasePart)
			return Result{Fault: BadBase, Offset: start}
		}
		l.ExponentBase = int(t.ExponentBases[l.Base])
	}
	if _, bad := l.ReadRuns(t.Separator); bad != "" {
		_, end := s.Range(FractionPart)
		if strings.HasSuffix(l.Runs[0], bad) {
			_, end = s.Range(s.Digits())
		}
		return Result{Fault: BadDigit, Offset: end - len(bad)}
	}
	if hasFractions {
		l.BarePoint = s.Shape.Pointed && l.Places == 0
	}
	exponent := s.Text(text, ExponentPart)
	l.Exponent = Numeral(exponent) * (1 - 2*bit(t.isMinus(exponent)))
	return Result{}
}

// readCustom takes a text that the dialect's function may keep.
func (t *Tables) readCustom(text string, s *Spans, l *Literal) error {
	size, err := t.custom(NumberParts{
		Text: text, Base: l.Base, Digits: s.Text(text, s.Digits()), Fraction: s.Text(text, FractionPart),
		Exponent: s.Text(text, ExponentPart), Custom: s.Text(text, CustomPart),
	})
	if err == nil && (size == nil || size.Sign() < 0) {
		return errors.New("a custom number must have a size, and no sign")
	}
	l.Custom = size
	return err
}

func (t *Tables) custom(parts NumberParts) (*big.Rat, error) {
	if isLibrary {
		return t.Custom(parts)
	}
	return ReadCustomNumber(parts)
}

func (t *Tables) isSign(char rune) bool {
	return char == '-' || char == '+' || hasOwnMinus && char == t.Minus && char != 0
}

// isMinus reports whether a text starts with a minus.
func (t *Tables) isMinus(text string) bool {
	if text == "" || text[0] == '+' {
		return false
	}
	first, _ := charAt(text, 0)
	return t.isSign(first)
}
