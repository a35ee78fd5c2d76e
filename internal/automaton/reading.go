package automaton

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/numlit/numlit/internal/reader"
	"github.com/numlit/numlit/internal/tags"
)

// reading is what a thread remembers of the literal: enough to tell its shape,
// and what the next character means.
type reading struct {
	held   tags.PartSet
	prefix spelled // in lower case, without separators
	name   spelled // the suffix or the constant
	scale  spelled
	part   tags.Part
	// resumable is the part that only separators have followed.
	resumable tags.Part

	digit, exponentDigit bool // whether there is one yet
	zero                 bool // the digits so far are one 0, with no prefix
	strayDigit           bool // no field captures a digit, and no exponent has followed, as one does "*10^"
	lateDigits           bool // the digits follow a part that has digits of its own, as 0x does
	disordered           bool // the parts are not in their usual order
	// mark is an uncaptured character that has no purpose, unless it leads to a part.
	mark      rune
	markLeads bool // no part has begun since the mark
	flaw      flaw
	repeated  tags.Part // that is inPieces or resumed
}

func (r *reading) flag(f flaw) { r.flaw = max(r.flaw, f) }

func (r *reading) flagRepeat(f flaw, part tags.Part) {
	if f > r.flaw {
		r.flaw, r.repeated = f, part
	}
}

// forgetSign drops a leading sign, as to remember it would double every later state.
func (r *reading) forgetSign() {
	r.held = 0
	r.resumable = tags.Punctuation
}

// finalFlaw is the flaw of a literal that ends here.
func (r reading) finalFlaw() flaw {
	hasNumber := r.digit || r.held.Has(tags.Custom)
	if r.mark != 0 && !r.held.Has(tags.Custom) {
		r.flag(ignoredMark)
	}
	switch {
	case r.strayDigit:
		r.flag(uncaptured)
	case hasNumber && r.held.Has(tags.Constant):
		r.flag(twoNumbers)
	case !hasNumber && !r.held.Has(tags.Constant):
		r.flag(noDigits)
	case r.held.Has(tags.Base) && r.held.Has(tags.Prefix):
		r.flag(twoBases)
	case r.held.Has(tags.Exponent) && !r.exponentDigit:
		r.flag(oddExponent)
	case r.held.Has(tags.Fraction) && !r.held.Has(tags.Point):
		r.flag(noPoint)
	}
	return r.flaw
}

// A mark may lead to the marked parts, as an e does to an exponent. It may follow the
// leading ones, and after these enclose the digits, as in 16#FF#.
const (
	leading tags.PartSet = 1<<tags.Width | 1<<tags.Base | 1<<tags.Prefix
	marked               = leading | 1<<tags.Exponent | 1<<tags.Suffix | 1<<tags.Scale
)

// enter notes that a part begins.
func (r *reading) enter(part tags.Part) {
	switch {
	case r.resumable == part, part == tags.Sign && r.held.Has(part):
		r.flagRepeat(inPieces, part)
	case r.held.Has(part):
		r.flagRepeat(resumed, part)
	}
	if part == tags.Exponent {
		r.strayDigit = false
	}
	if r.markLeads && marked.Has(part) {
		r.mark = 0
	}
	r.markLeads = false
	signAfterPrefix := part == tags.Sign && !r.held.HasAfter(tags.Prefix)
	if r.held.Has(part) || r.held.HasAfter(part) && !signAfterPrefix {
		r.disordered = true
	}
	if part == tags.Digits {
		r.lateDigits = r.held&leading != 0
	}
	r.held = r.held.With(part)
}

// isPlain reports whether the takes give the value of a literal that starts so.
func (r *reading) isPlain() bool {
	return !r.disordered && r.held&(1<<tags.Width|1<<tags.Constant|1<<tags.Custom) == 0
}

// startOf is the mark for the start of a part. Late digits have their own, so that
// one thread can take the 0 of 017 for a prefix while another takes it for a digit.
func (r *reading) startOf(part tags.Part) marks {
	if part == tags.Digits && r.lateDigits {
		return lateDigitsStart
	}
	return startOf(part)
}

// Take is what a character is to the number, for a reader that sums the digits as it goes.
type Take struct {
	Role  reader.Role
	Base  uint8 // of a digit
	Place uint8 // one for a digit after the point
	// Pads marks a digit that follows a leading zero, which may so be a prefix.
	Pads bool

	isIdle      bool // it changes nothing, even if it is taken for a Mark
	isUnheeding bool // the thread leads to no shape that is plain, so others decide
}

var doubtful = Take{Role: reader.Doubtful}

// TakeOf returns that of a digit before the point.
func TakeOf(digit rune, base int) Take {
	take := Take{Role: reader.LoneDigit, Base: uint8(base)}
	switch {
	case DigitValue(digit) >= base:
		return doubtful
	case base == 10:
		take.Role = reader.DecimalDigit
	case base == 16:
		take.Role = reader.HexDigit
	case base == 8:
		take.Role = reader.OctalDigit
	case base == 2:
		take.Role = reader.BinaryDigit
	}
	return take
}

// and returns the take that serves two threads.
func (t Take) and(other Take) Take {
	pads := t.Pads || other.Pads
	t.Pads, other.Pads = pads, pads
	switch {
	case t == other || other.isUnheeding || t.isIdle && (other.isIdle || other == Take{Pads: pads}):
		return t
	case t.isUnheeding || other.isIdle && t == Take{Pads: pads}:
		return other
	}
	return Take{Role: reader.Doubtful, Pads: pads}
}

// observer takes characters into readings.
type observer struct {
	*Vocabulary
	names, prefixes *trie
}

func newObserver(v *Vocabulary) *observer {
	return &observer{Vocabulary: v, names: newTrie(v.Names), prefixes: newTrie(v.prefixes())}
}

func (v *observer) baseOf(r *reading) int {
	if r.prefix == 0 {
		return 10
	}
	return cmp.Or(v.Bases[v.prefixes.words[r.prefix]], 10)
}

// read takes a character of a part into r, and returns what it is to the number.
func (v *observer) read(r *reading, part tags.Part, char rune) Take {
	first := part != r.part
	if first && part != tags.Punctuation {
		r.enter(part)
	}
	r.part = part
	if part != tags.Punctuation || char != v.Separator {
		r.resumable = part
	}
	wasOctal := r.zero && v.Bases["0"] != 0
	r.zero = false

	var result Take
	switch part {
	case tags.Punctuation:
		v.readPunctuation(r, char)
	case tags.Sign:
		if !first || !v.isSign(char) {
			r.flag(oddSign)
		}
		if v.isMinus(char) {
			result = Take{Role: reader.Minus}
		}
	case tags.Prefix:
		if char != v.Separator {
			r.prefix = v.prefixes.extend(r.prefix, unicode.ToLower(char))
		}
	case tags.Width, tags.Base:
		if !isDecimal(char) && char != v.Separator {
			r.flag(oddNumeral)
		}
		if isDecimal(char) { // as it is to the thread that takes it for one of the digits
			result = Take{Role: reader.DecimalDigit, Base: 10, isIdle: first && char == '0'}
		}
	case tags.Constant:
		r.name = v.names.extend(r.name, v.fold(char))
	case tags.Suffix:
		r.name = v.names.extend(r.name, v.fold(char))
	case tags.Scale:
		r.scale = v.names.extend(r.scale, v.fold(char))
	case tags.Exponent:
		result = v.readExponent(r, char, first)
	case tags.Digits, tags.Fraction:
		result = v.readDigit(r, char, wasOctal)
	}
	if !r.isPlain() {
		return Take{Pads: result.Pads, isUnheeding: true}
	}
	return result
}

func (v *observer) readPunctuation(r *reading, char rune) {
	if char != v.Separator && (v.isMinus(char) || char == '.') {
		r.flag(uncaptured)
	}
	if isDecimal(char) {
		r.strayDigit = true
	}
	isIdle := char == v.Separator || char == '+' || unicode.IsSpace(char) || strings.ContainsRune(v.IgnoredMarks, char)
	delimits := r.held&leading != 0 && (!r.digit || !unicode.IsLetter(char))
	switch {
	case isIdle:
	case unicode.IsLetter(r.mark) && !unicode.IsLetter(char) && !r.strayDigit: // the ~ of 1e~2
		r.mark, r.markLeads = char, false
	case !delimits && r.mark == 0:
		r.mark, r.markLeads = char, true
	}
}

func (v *observer) readDigit(r *reading, char rune, wasOctal bool) Take {
	value := DigitValue(char)
	if value < 0 {
		if char != v.Separator {
			r.flag(oddDigit)
		}
		r.zero = wasOctal
		return Take{}
	}
	whole := r.part == tags.Digits
	leadingZero := char == '0' && whole && !r.digit
	r.zero = leadingZero && r.prefix == 0
	r.digit = true
	take := TakeOf(char, v.baseOf(r))
	if r.held.Has(tags.Base) {
		take, leadingZero = Take{Role: reader.WrittenDigit}, false
	}
	if !whole {
		take.Place = 1
	}
	take.Pads, take.isIdle = wasOctal && whole, leadingZero
	return take
}

func (v *observer) readExponent(r *reading, char rune, first bool) Take {
	var result Take
	switch {
	case isDecimal(char):
		r.exponentDigit = true
		result = Take{Role: reader.ExponentDigit, Base: 10}
	case first && v.isSign(char):
		result = Take{Role: reader.ExponentSign, isIdle: true}
	case char != v.Separator:
		r.flag(oddExponent)
	}
	return result
}
