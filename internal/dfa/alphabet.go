package dfa

import (
	"encoding/binary"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Alphabet sorts characters into classes that no pattern tells apart.
type Alphabet struct {
	// Samples holds a character of each class.
	Samples []rune

	ascii   [utf8.RuneSelf]uint16
	starts  []rune // of the ranges beyond ASCII
	classes []uint16
}

// asciiByPreference orders the ASCII characters by how well they suit an example.
var asciiByPreference = func() []rune {
	order := []rune("1234567890abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-+_")
	for i := range rune(utf8.RuneSelf) {
		if char := (i + '!') % utf8.RuneSelf; !slices.Contains(order, char) { // control characters last
			order = append(order, char)
		}
	}
	return order
}()

// classify returns the alphabet with a class for each signature that sign appends. Beyond
// ASCII, the signature may change only at the starts, which it sorts.
func classify(starts []rune, sign func(signature []byte, char rune) []byte) *Alphabet {
	a := &Alphabet{}
	known := map[string]uint16{}
	var signature []byte
	classOf := func(char rune) uint16 {
		signature = sign(signature[:0], char)
		class, ok := known[string(signature)]
		if !ok {
			class = uint16(len(a.Samples))
			known[string(signature)] = class
			a.Samples = append(a.Samples, char)
		}
		return class
	}
	for _, char := range asciiByPreference {
		a.ascii[char] = classOf(char)
	}
	a.starts = append(make([]rune, 0, len(starts)+1), utf8.RuneSelf)
	a.classes = append(make([]uint16, 0, len(starts)+1), classOf(utf8.RuneSelf))
	slices.Sort(starts)
	for _, char := range slices.Compact(starts) {
		if char <= utf8.RuneSelf || char > unicode.MaxRune {
			continue
		}
		if class := classOf(char); class != a.classes[len(a.classes)-1] {
			a.starts = append(a.starts, char)
			a.classes = append(a.classes, class)
		}
	}
	return a
}

// NewAlphabet returns an alphabet of which no class has characters both in and out of
// one of the sets.
func NewAlphabet(sets []string) *Alphabet { return newAlphabet(nil, sets) }

// newAlphabet also tells apart what some instructions do.
func newAlphabet(insts []syntax.Inst, sets []string) *Alphabet {
	var tests []*syntax.Inst
	var starts []rune
	for i := range insts {
		inst := &insts[i]
		isSame := func(test *syntax.Inst) bool { return test.Arg == inst.Arg && slices.Equal(test.Rune, inst.Rune) }
		if consumes(inst) && !slices.ContainsFunc(tests, isSame) {
			tests = append(tests, inst)
			starts = append(starts, boundsOf(inst)...)
		}
	}
	for _, char := range strings.Join(sets, "") {
		starts = append(starts, char, char+1)
	}
	return classify(starts, func(signature []byte, char rune) []byte {
		signature = append(signature, bit(syntax.IsWordChar(char)), bit(char == '\n'))
		for _, test := range tests {
			signature = append(signature, bit(test.MatchRune(char)))
		}
		for _, set := range sets {
			signature = append(signature, bit(strings.ContainsRune(set, char)))
		}
		return signature
	})
}

func bit(isSet bool) byte {
	if isSet {
		return 1
	}
	return 0
}

// boundsOf returns the characters at which an instruction may start or stop matching.
func boundsOf(inst *syntax.Inst) (bounds []rune) {
	if len(inst.Rune) == 1 { // it may stand for all its cases
		for char := inst.Rune[0]; !slices.Contains(bounds, char); char = unicode.SimpleFold(char) {
			bounds = append(bounds, char)
		}
		for _, char := range bounds {
			bounds = append(bounds, char+1)
		}
		return bounds
	}
	bounds = slices.Clone(inst.Rune)
	for last := 1; last < len(bounds); last += 2 {
		bounds[last]++
	}
	return bounds
}

// Common returns the alphabet that tells apart whatever either does. The order of the
// two makes no difference.
func Common(a, b *Alphabet) *Alphabet {
	if a == b {
		return a
	}
	return classify(slices.Concat(a.starts, b.starts), func(signature []byte, char rune) []byte {
		return binary.LittleEndian.AppendUint32(signature, uint32(a.ClassOf(char)<<16|b.ClassOf(char)))
	})
}

// classesOf returns the class in a of each sample of another alphabet.
func (a *Alphabet) classesOf(other *Alphabet) []int {
	classes := make([]int, other.End())
	for class, char := range other.Samples {
		classes[class] = a.ClassOf(char)
	}
	return classes
}

// End is the class of the end of the text, one past those of characters.
func (a *Alphabet) End() int { return len(a.Samples) }

// ASCIIClass returns the class of an ASCII character.
func (a *Alphabet) ASCIIClass(c byte) int { return int(a.ascii[c]) }

// WideClasses returns the classes of the characters beyond ASCII, some more than once.
func (a *Alphabet) WideClasses() []uint16 { return a.classes }

// WideStarts returns the characters beyond ASCII at which the class may change.
func (a *Alphabet) WideStarts() []rune { return a.starts }

// Class returns the class and the size of the character at text[i]. As in
// package regexp, a byte that is not UTF-8 counts as U+FFFD.
func (a *Alphabet) Class(text string, i int) (class, size int) {
	if c := text[i]; c < utf8.RuneSelf {
		return int(a.ascii[c]), 1
	}
	return a.wideClass(text[i:])
}

func (a *Alphabet) wideClass(text string) (class, size int) {
	r, size := utf8.DecodeRuneInString(text)
	return a.ClassOf(r), size
}

// ClassOf returns the class of a character.
func (a *Alphabet) ClassOf(r rune) int {
	if r < utf8.RuneSelf {
		return int(a.ascii[r])
	}
	i, found := slices.BinarySearch(a.starts, r)
	if !found {
		i--
	}
	return int(a.classes[i])
}
