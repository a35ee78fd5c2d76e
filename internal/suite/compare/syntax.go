package compare

// This file finds why one dialect refuses a literal of another, by ablation: it
// takes the literal's traits away one by one, the most incidental first, until the
// other reads it too. The last one taken is to blame. If that never happens, what
// is left is to blame, such as a prefix.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/speller"
)

type ablation struct {
	reader  dialect
	refuser interface{ Accepts(text string) bool }
}

// plainer is a literal without one of its traits.
type plainer struct {
	text, trait string
	spelling    string // as in a dispute
}

// blame sets the trait, the spelling and the detours of a dispute.
func (a ablation) blame(lit ast.Literal) (d dispute) {
	// The bound ends an ablation in which one step undoes another.
	maxDetours := 32 + len(lit.Text)
	for ; d.detours < maxDetours; d.detours++ {
		next, step, ok := a.simplify(lit)
		if !ok {
			break
		}
		if a.refuser.Accepts(next.Text) {
			d.trait = step.trait
			d.spelling = step.spelling
			return d
		}
		lit = next
	}
	d.trait = coreTrait(lit)
	d.spelling = lit.Constant
	return d
}

// simplify takes the first step after which the text is still the reader's.
func (a ablation) simplify(lit ast.Literal) (ast.Literal, plainer, bool) {
	order := []func(ast.Literal) []plainer{
		a.dropSigns, a.dropOpenSuffix, a.dropSeparators, a.dropLetters, a.dropDigits,
		a.dropBarePoints, a.dropExponents, a.dropPoints, a.dropMarks,
	}
	for _, steps := range order {
		for _, step := range steps(lit) {
			if lit.Minus != 0 && !strings.ContainsRune(lit.Text, lit.Minus) { // Respell would bring it in
				step.text = strings.ReplaceAll(step.text, string(lit.Minus), "-")
			}
			if step.text == lit.Text {
				continue
			}
			next, ok := a.reader.literal(step.text)
			if ok {
				return next, step, true
			}
		}
	}
	return lit, plainer{}, false
}

// lacks reports whether even a very plain text is the reader's alone. Its trait
// then needs no row for each place where it can stand.
func (a ablation) lacks(text string) bool {
	return a.reader.Accepts(text) && !a.refuser.Accepts(text)
}

func writtenSign(lit ast.Literal) string {
	if lit.Sign == "-" && lit.Minus != 0 && strings.HasPrefix(lit.Text, string(lit.Minus)) {
		return string(lit.Minus)
	}
	return lit.Sign
}

func withoutSign(lit ast.Literal) string { return strings.Replace(lit.Text, writtenSign(lit), "", 1) }

func (a ablation) dropSigns(lit ast.Literal) []plainer {
	if lit.Sign == "" {
		return nil
	}
	trait := "a sign on such a number"
	switch {
	case a.lacks(writtenSign(lit) + "1"):
		trait = "the sign " + writtenSign(lit)
	case lit.Constant != "":
		trait = "a sign before a constant"
	case lit.Prefix != "":
		trait = "a sign before a prefix"
	case lit.Digits == "":
		trait = "a sign before a point"
	}
	return []plainer{{text: withoutSign(lit), trait: trait}}
}

func separatorIn(lit ast.Literal) string { return string(cmp.Or(lit.Separator, '_')) }

func (a ablation) dropSeparators(lit ast.Literal) []plainer {
	mark := separatorIn(lit)
	if !strings.Contains(lit.Text, mark) {
		return nil
	}
	without := strings.ReplaceAll(lit.Text, mark, "")
	if a.lacks("1" + mark + "111") {
		return []plainer{{text: without, trait: "the separator " + mark}}
	}
	trimmed := func(trim func(run, mark string) string) string {
		return speller.Respell(lit, trim(lit.Digits, mark), trim(lit.Fraction, mark), trim(lit.Exponent, mark))
	}
	return []plainer{
		{text: strings.ReplaceAll(lit.Text, mark+mark, mark), trait: "separators in a row"},
		{text: trimmed(strings.TrimRight), trait: "a separator after the last digit"},
		{text: trimmed(strings.TrimLeft), trait: "a separator before the first digit"},
		{text: without, trait: "a separator in this place"},
	}
}

func withoutSuffix(lit ast.Literal) string {
	at := max(0, strings.LastIndex(lit.Text, lit.Suffix))
	return lit.Text[:at] + strings.TrimPrefix(lit.Text[at:], lit.Suffix)
}

// dropOpenSuffix comes early, as such a suffix may hold what looks like a separator.
func (a ablation) dropOpenSuffix(lit ast.Literal) []plainer {
	if a.reader.rules.Unit(lit) == "" {
		return nil
	}
	return []plainer{{text: withoutSuffix(lit), trait: "a suffix of the writer's own"}}
}

func (ablation) dropLetters(lit ast.Literal) []plainer {
	if lit.Scale != "" {
		at := max(0, strings.LastIndex(lit.Text, lit.Scale))
		return []plainer{{lit.Text[:at] + lit.Text[at+len(lit.Scale):], "a scale", lit.Scale}}
	}
	if lit.Suffix != "" {
		trait := "a suffix on an integer"
		if lit.Form() == ast.Float {
			trait = "a suffix on a float"
		}
		return []plainer{{withoutSuffix(lit), trait, lit.Suffix}}
	}
	if lit.Constant != "" {
		return nil
	}
	return []plainer{
		{text: strings.Replace(lit.Text, lit.Prefix, strings.ToLower(lit.Prefix), 1), trait: "a capital letter in a prefix"},
		{text: strings.ToLower(lit.Text), trait: "a capital letter"},
	}
}

func hasLeadingZero(lit ast.Literal) bool {
	return lit.Prefix == "0" || len(lit.Digits) > 1 && lit.Digits[0] == '0'
}

func (a ablation) dropDigits(lit ast.Literal) []plainer {
	each := func(change func(string) string) string {
		return speller.Respell(lit, change(lit.Digits), change(lit.Fraction), change(lit.Exponent))
	}
	ones := plainer{text: each(digitsToOnes), trait: "a digit that the other does not take there"}
	if !hasLeadingZero(lit) {
		return []plainer{
			ones,
			{text: each(lastDigitOnly), trait: "this many digits"},
			{text: each(zerosToOnes), trait: "a zero in this place"},
		}
	}

	unpadded := plainer{text: speller.Respell(lit, lit.Digits[1:], lit.Fraction, lit.Exponent), trait: "a leading zero"}
	if lit.Prefix == "0" {
		unpadded.text = strings.Replace(lit.Text, "0", "", 1)
	}
	if a.lacks("00") {
		return []plainer{unpadded, ones}
	}
	ones.trait = "a digit that the other refuses after a leading zero"
	if lit.Form() == ast.Float {
		unpadded.trait = "a leading zero in a float"
	}
	return []plainer{ones, unpadded}
}

func digitsToOnes(run string) string {
	return strings.Map(func(r rune) rune {
		if r != '0' && (unicode.IsDigit(r) || unicode.IsLetter(r)) {
			return '1'
		}
		return r
	}, run)
}

func zerosToOnes(run string) string { return strings.ReplaceAll(run, "0", "1") }

// lastDigitOnly keeps the sign of a run of zeros and ones.
func lastDigitOnly(run string) string {
	first := strings.IndexAny(run, "01")
	if first < 0 {
		return run
	}
	return run[:first] + run[strings.LastIndexAny(run, "01"):]
}

func (ablation) dropBarePoints(lit ast.Literal) []plainer {
	switch {
	case lit.Point && lit.Digits == "":
		return []plainer{{text: strings.Replace(lit.Text, ".", "1.", 1), trait: "a point with no digit before it"}}
	case lit.Point && lit.Fraction == "":
		trait := "a point with no digit after it"
		if lit.Exponent != "" || lit.Suffix != "" {
			trait = "a point straight before an exponent or a suffix"
		}
		return []plainer{{text: strings.Replace(lit.Text, ".", ".1", 1), trait: trait}}
	}
	return nil
}

// longestMarker is the most bytes that are taken for an exponent's marker, as in *10^.
const longestMarker = 4

func (a ablation) dropExponents(lit ast.Literal) []plainer {
	at := strings.LastIndex(lit.Text, lit.Exponent)
	if lit.Exponent == "" || at < 0 {
		return nil
	}
	trait := "an exponent"
	last, size := utf8.DecodeLastRuneInString(lit.Text[:at])
	withE := lit.Text[:at-size] + "e" + lit.Text[at:]
	switch {
	case lit.Base == 10 && a.reader.Accepts(withE) && a.refuser.Accepts(withE):
		trait = "an exponent marked by " + string(last)
	case a.refuser.Accepts(speller.Respell(lit, lit.Digits, lit.Fraction, "+1")):
		trait = "an exponent without a sign"
	case lit.Base != 10:
		trait = "an exponent in another base"
	case !lit.Point && a.refuser.Accepts(speller.Respell(lit, lit.Digits+".1", "", "+1")):
		trait = "an exponent without a point"
	}
	unsigned := strings.TrimLeftFunc(lit.Exponent, func(r rune) bool { return !unicode.IsDigit(r) })
	sign := strings.TrimSuffix(lit.Exponent, unsigned)
	steps := []plainer{{text: speller.Respell(lit, lit.Digits, lit.Fraction, unsigned), trait: "the sign " + sign + " in such an exponent"}}
	for marker := 1; marker <= min(at, longestMarker); marker++ {
		steps = append(steps, plainer{text: lit.Text[:at-marker] + lit.Text[at+len(lit.Exponent):], trait: trait})
	}
	return steps
}

func (ablation) dropPoints(lit ast.Literal) []plainer {
	if !lit.Point {
		return nil
	}
	trait := "a point"
	if lit.Base != 10 {
		trait = "a point in another base"
	}
	return []plainer{{text: strings.Replace(lit.Text, "."+lit.Fraction, "", 1), trait: trait}}
}

// dropMarks takes away punctuation that is no part of the number, such as quotes.
func (ablation) dropMarks(lit ast.Literal) []plainer {
	if hasWrittenBase(lit) || lit.Width != "" {
		return nil // without their marks, those would run into the digits
	}
	parts := "." + writtenSign(lit) + lit.Prefix + lit.Suffix + lit.Scale + lit.Constant + lit.Custom + lit.Exponent
	var kept, marks []rune
	for _, r := range lit.Text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(parts, r) {
			kept = append(kept, r)
		} else {
			marks = append(marks, r)
		}
	}
	return []plainer{{text: string(kept), trait: "punctuation", spelling: string(slices.Compact(marks))}}
}

func hasWrittenBase(lit ast.Literal) bool {
	written := strings.ReplaceAll(lit.Prefix, separatorIn(lit), "")
	return strings.TrimLeft(written, "0") == strconv.Itoa(lit.Base)
}

// coreTrait names what is left of a literal that cannot be made plainer.
func coreTrait(lit ast.Literal) string {
	switch {
	case lit.Constant != "":
		return "a constant"
	case lit.Custom != "":
		return "a part of the language's own"
	case lit.Width != "":
		return "a width"
	case hasWrittenBase(lit):
		marks := strings.FieldsFunc(lit.Text, unicode.IsDigit)
		return "a written base, marked by " + strings.Join(marks, " and ")
	case lit.Prefix != "":
		return "the prefix " + lit.Prefix
	case lit.Point:
		return "a point"
	}
	return "this spelling"
}
